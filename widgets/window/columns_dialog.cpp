#include "widgets/window/columns_dialog.h"

#include "input/input_error.h"
#include "input/timestamps.h"
#include "trace/columns.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

namespace tapeyard {

namespace {

/// Only what is certain is filled in: a heading that we know, or a date.
QString evidentColumn(const QList<QStringList>& rows, int column)
{
    QString heading = rows.front().value(column).toLower();
    if (Columns::names().contains(heading))
        return heading;
    const std::optional<Timestamp> stamp = parseTimestamp(rows.back().value(column).toStdString());
    return stamp && stamp->isDate ? "time" : QString(Columns::skipMark);
}

} // namespace

ColumnsDialog::ColumnsDialog(const QString& path, const QList<QStringList>& rows, QWidget* parent) : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Name the columns"));
    constexpr qsizetype mostColumns = 100;
    const auto columnCount = static_cast<int>(std::min(rows.front().size(), mostColumns));
    auto* table = new QTableWidget(static_cast<int>(rows.size()) + 1, columnCount);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setTabKeyNavigation(false);
    table->setFocusPolicy(Qt::NoFocus);
    table->verticalHeader()->hide();
    table->horizontalHeader()->hide();
    table->horizontalHeader()->setMinimumSectionSize(theme::scaled(170));
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);

    QLabel* problem = parts::paragraph("quiet");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    const auto check = [this, problem, buttons] {
        try {
            Columns::fromList(columns());
            problem->setText(tr("On the command line: --columns %1").arg(columns()));
            buttons->button(QDialogButtonBox::Open)->setEnabled(true);
        } catch (const InputError& error) {
            problem->setText(tr("Not yet: %1.").arg(error.message()));
            buttons->button(QDialogButtonBox::Open)->setEnabled(false);
        }
    };

    const QStringList meanings{tr("time"),
                               tr("file"),
                               tr("size"),
                               tr("cassette"),
                               tr("offset"),
                               tr("busy (seconds)"),
                               tr("op (read or write)"),
                               tr("playback rate"),
                               tr("user")};
    for (int column = 0; column < columnCount; ++column) {
        auto* choice = new QComboBox;
        choice->setAccessibleName(tr("Column %1").arg(column + 1));
        choice->addItem(tr("(skip)"), QString(Columns::skipMark));
        for (int index = 0; index < meanings.size(); ++index)
            choice->addItem(meanings[index], Columns::names()[index]);
        choice->setCurrentIndex(choice->findData(evidentColumn(rows, column)));
        connect(choice, &QComboBox::currentIndexChanged, this, check);
        choices_ << choice;
        table->setCellWidget(0, column, choice);
        for (int row = 0; row < rows.size(); ++row)
            table->setItem(row + 1, column, new QTableWidgetItem(rows[row].value(column)));
    }
    check();

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(parts::paragraph(
        "", tr("%1 has no header that names its columns. Say what each one holds.").arg(QFileInfo(path).fileName())));
    layout->addWidget(table);
    layout->addWidget(problem);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(theme::scaled(760), theme::scaled(440));
}

QString ColumnsDialog::columns() const
{
    QStringList names;
    for (const QComboBox* choice : choices_)
        names << choice->currentData().toString();
    return names.join(u',');
}

} // namespace tapeyard

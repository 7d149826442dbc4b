#include "widgets/files/job_dialog.h"

#include "input/input_error.h"
#include "input/quantities.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace tapeyard {

JobDialog::JobDialog(const QString& title, const QString& explanation, const QString& yes, QWidget* parent)
    : QDialog(parent), form_(new QFormLayout), complaint_(parts::paragraph("problem"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    setMinimumWidth(theme::scaled(660));
    complaint_->setObjectName("complaint");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* start = buttons->addButton(yes, QDialogButtonBox::AcceptRole);
    start->setObjectName("start");
    parts::makeDefault(*buttons, *start);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(parts::paragraph("quiet", explanation));
    layout->addLayout(form_, 1);
    layout->addWidget(complaint_);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &JobDialog::submit);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QPlainTextEdit* JobDialog::addList(const char* name, const QString& label, const QStringList& lines)
{
    auto* list = new QPlainTextEdit(lines.join(u'\n'));
    list->setObjectName(name);
    list->setTabChangesFocus(true);
    list->setLineWrapMode(QPlainTextEdit::NoWrap);
    list->setPlaceholderText(tr("One to a line"));
    list->setFixedHeight(theme::scaled(120));
    form_->addRow(label, list);
    return list;
}

QLineEdit* JobDialog::addText(const char* name, const QString& label, const QString& text)
{
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    form_->addRow(label, field);
    return field;
}

std::optional<Time> JobDialog::dateIn(const QLineEdit& field)
{
    const QString text = field.text().trimmed();
    return text.isEmpty() ? std::nullopt : std::optional(Quantity::date(text.toStdString()));
}

QLineEdit* JobDialog::addFolder(const char* name, const QString& label, const QString& folder)
{
    auto* field = new QLineEdit(folder);
    field->setObjectName(name);
    auto* browse = new QPushButton(tr("Browse…"));
    browse->setAutoDefault(false);
    auto* row = new QHBoxLayout;
    row->addWidget(field, 1);
    row->addWidget(browse);
    auto* caption = new QLabel(label);
    caption->setBuddy(field);
    form_->addRow(caption, row);
    connect(browse, &QPushButton::clicked, this, [this, field] {
        auto* dialog = new QFileDialog(this, tr("Choose a folder"), field->text());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::Directory);
        connect(dialog, &QFileDialog::fileSelected, field, &QLineEdit::setText);
        dialog->open();
    });
    return field;
}

QStringList JobDialog::linesOf(const QPlainTextEdit& list)
{
    // toPlainText() would turn a name's no-break spaces into plain ones.
    QStringList lines = list.document()->toRawText().split(QChar::ParagraphSeparator);
    lines.removeIf([](const QString& line) { return line.trimmed().isEmpty(); });
    return lines;
}

QString JobDialog::absolutePath(const QString& text)
{
    const QString path = text == u'~' || text.startsWith("~/") ? QDir::homePath() + text.sliced(1) : text;
    if (!path.startsWith(u'/'))
        throw InputError(tr("%1 is not a whole path, beginning with /.").arg(inQuotes(text)));
    return QDir::cleanPath(path);
}

void JobDialog::submit()
{
    try {
        emit jobReady(job());
        accept();
    } catch (const InputError& error) {
        complaint_->setText(error.message());
    }
}

} // namespace tapeyard

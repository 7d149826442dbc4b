#include "widgets/import/import_dialog.h"

#include "trace/columns.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

namespace tapeyard {

namespace {

QString asCommandLine(const TraceInput& input)
{
    QStringList words;
    for (const auto& [option, value] : {std::pair("--columns", input.columns),
                                        {"--dates", input.options.dates},
                                        {"--time-zone", input.options.timeZone},
                                        {"--decimal", input.options.decimal},
                                        {"--encoding", input.options.encoding}}) {
        if (!value.isEmpty())
            words << option << value;
    }
    if (input.options.skipBadRows)
        words << "--skip-bad-rows";
    return words.join(u' ');
}

} // namespace

void ImportDialog::review(QWidget* parent, const TraceInput& input, const QString& warning, const Chosen& chosen)
{
    auto* dialog = new ImportDialog(input, warning, parent);
    connect(dialog, &QDialog::accepted, parent, [dialog, chosen] { chosen(dialog->input()); });
    dialog->open();
}

void ImportDialog::chooseFiles(QWidget* parent, const QString& folder, const Chosen& chosen, const QString& remark)
{
    // Rotated logs have names such as access_log.3.gz and xferlog, so no filter would fit.
    auto* dialog = new QFileDialog(parent, tr("Open a trace: one or more tables or logs"), folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(
        dialog, &QFileDialog::filesSelected, parent,
        [parent, chosen, remark](const QStringList& paths) { review(parent, {paths}, remark, chosen); },
        Qt::QueuedConnection);
    dialog->open();
}

ImportDialog::ImportDialog(TraceInput input, const QString& warning, QWidget* parent)
    : QDialog(parent), input_(std::move(input)), summary_(parts::paragraph("", tr("Reading the first rows…"))),
      table_(new QTableWidget), dates_(new QComboBox), zone_(new QComboBox), decimal_(new QComboBox),
      encoding_(new QComboBox), skip_(new QCheckBox(tr("&Skip bad rows"))), verdict_(parts::paragraph("quiet")),
      options_(parts::paragraph("small"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setObjectName("importDialog");
    setWindowTitle(tr("Import a trace"));
    table_->setAccessibleName(tr("The first rows"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setTabKeyNavigation(false);
    table_->setFocusPolicy(Qt::NoFocus);
    table_->setWordWrap(false);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(theme::scaled(26));
    table_->horizontalHeader()->setMinimumSectionSize(theme::scaled(150));
    table_->horizontalHeader()->setMaximumSectionSize(theme::scaled(340));
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    options_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    open_ = buttons->button(QDialogButtonBox::Open);
    open_->setEnabled(false);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(summary_);
    if (!warning.isEmpty())
        layout->addWidget(parts::paragraph("warning", warning));
    layout->addWidget(table_, 1);
    layout->addLayout(makeOptions());
    layout->addWidget(verdict_);
    layout->addWidget(options_);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(theme::scaled(1000), theme::scaled(620));
    check();
}

QLayout* ImportDialog::makeOptions()
{
    const QStringList styles{tr("Day first: 31/01/2024"),
                             tr("Month first: 1/31/2024"),
                             tr("Year first: 24/01/31"),
                             tr("A spreadsheet's days"),
                             tr("Seconds"),
                             tr("Milliseconds"),
                             tr("Microseconds"),
                             tr("Nanoseconds")};
    for (QComboBox* box : {dates_, decimal_})
        box->addItem(tr("As the file shows"), QString());
    for (int style = 0; style < styles.size(); ++style)
        dates_->addItem(styles[style], TimeReader::styles()[style]);
    decimal_->addItem(tr("Point: 1,234.5"), "point");
    decimal_->addItem(tr("Comma: 1.234,5"), "comma");
    dates_->setCurrentIndex(std::max(0, dates_->findData(input_.options.dates, Qt::UserRole, Qt::MatchFixedString)));
    decimal_->setCurrentIndex(
        std::max(0, decimal_->findData(input_.options.decimal, Qt::UserRole, Qt::MatchFixedString)));
    for (const QByteArray& zone : QTimeZone::availableTimeZoneIds())
        zone_->addItem(QString::fromUtf8(zone));
    encoding_->addItems(
        {"cp1250", "cp1251", "cp1252", "cp850", "cp932", "cp949", "euc-jp", "gbk", "big5", "macintosh"});
    for (const auto& [box, value, usual] : {std::tuple(zone_, input_.options.timeZone, QString("UTC")),
                                            {encoding_, input_.options.encoding, tr("As the file shows")}}) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setCurrentIndex(-1);
        box->setCurrentText(value);
        box->lineEdit()->setPlaceholderText(usual);
    }
    skip_->setObjectName("skipBadRows");
    skip_->setChecked(input_.options.skipBadRows);
    connect(skip_, &QCheckBox::toggled, this, &ImportDialog::check);

    auto* grid = new QGridLayout;
    int column = 0;
    for (const auto& [box, name, title] : {std::tuple(dates_, "dates", tr("&Dates")),
                                           {zone_, "timeZone", tr("Time &zone")},
                                           {decimal_, "decimal", tr("Decimal &mark")},
                                           {encoding_, "encoding", tr("&Encoding")}}) {
        QLabel* label = parts::label("quiet", title);
        label->setBuddy(box);
        box->setObjectName(name);
        connect(box, &QComboBox::currentTextChanged, this, &ImportDialog::check);
        grid->addWidget(label, 0, column);
        grid->addWidget(box, 1, column);
        grid->setColumnStretch(column++, 1);
    }
    grid->addWidget(skip_, 1, column);
    return grid;
}

TraceInput ImportDialog::input() const
{
    TraceInput chosen = input_;
    chosen.options = {encoding_->currentText().trimmed(), decimal_->currentData().toString(),
                      dates_->currentData().toString(), zone_->currentText().trimmed(), skip_->isChecked()};
    // Each file's own header is better than one list for all.
    if (preview_.format != TraceFormat::Table || preview_.namedByHeader)
        chosen.columns.clear();
    else if (chosen.columns.isEmpty())
        chosen.columns = preview_.columns.join(u',');
    return chosen;
}

void ImportDialog::check()
{
    const TraceInput trial{input_.paths, input_.columns, input().options};
    job_.start([trial](Progress& progress) { return previewTrace(trial, &progress); },
               [this](std::future<TracePreview>& result) { present(result.get()); });
}

void ImportDialog::present(TracePreview preview)
{
    const bool hasOtherRows = preview.rows != preview_.rows || preview.headings != preview_.headings;
    const bool isFirst = table_->columnCount() == 0;
    preview_ = std::move(preview);
    if (hasOtherRows)
        fillTable();
    const QString name = QFileInfo(ByteSource::nameOf(input_.paths.value(0))).fileName();
    const QString format = preview_.format == TraceFormat::WebLog        ? tr("%1 is a web server's log.")
                           : preview_.format == TraceFormat::TransferLog ? tr("%1 is an FTP server's xferlog.")
                           : preview_.namedByHeader ? tr("%1 is a table whose header names its columns.")
                                                    : tr("%1 is a table. Check what each column is taken to hold.");
    const auto others = static_cast<int>(input_.paths.size()) - 1;
    summary_->setText(format.arg(name) + (others > 0
                                              ? u' ' + tr("It is read together with %Ln more file(s).", nullptr, others)
                                              : QString()));
    verdict_->setText(verdict());
    parts::setRole(*verdict_, preview_.problem.isEmpty() ? "quiet" : "problem");
    const QString words = asCommandLine(input());
    options_->setText(words.isEmpty() ? QString() : tr("On the command line: %1").arg(words));
    open_->setEnabled(preview_.problem.isEmpty());
    if (isFirst && open_->isEnabled())
        open_->setFocus();
}

QString ImportDialog::verdict() const
{
    if (preview_.needsDates)
        return tr("%1. Here, choose that under Dates.").arg(preview_.problem);
    if (!preview_.problem.isEmpty())
        return preview_.problem;
    const QString start = preview_.firstDate
                              ? tr("The first rows read well. They begin on %1 UTC.")
                                    .arg(QLocale().toString(*preview_.firstDate, tr("d MMMM yyyy 'at' hh:mm:ss")))
                              : tr("The first rows read well. Their times are not dates, and count from the first.");
    return (QStringList{start} + preview_.notes.mid(0, 3)).join(u' ');
}

QComboBox* ImportDialog::makeChoice(int column)
{
    const QStringList meanings{tr("time"), tr("file"), tr("size"),     tr("cassette"), tr("offset"),
                               tr("busy"), tr("op"),   tr("playback"), tr("user"),     tr("date")};
    const QStringList hints{tr("When the request arrived"),
                            tr("The file's name or number"),
                            tr("Bytes, or a size with a unit"),
                            tr("The cassette's barcode"),
                            tr("Where on the cassette the file lies, in bytes"),
                            tr("Seconds of drive use"),
                            tr("Read or write"),
                            tr("Bytes a second at which the client plays the file"),
                            tr("Who asked"),
                            tr("The day, where the time column has only the time of day")};
    auto* choice = new QComboBox;
    choice->setObjectName(QString("column%1").arg(column + 1));
    choice->setAccessibleName(tr("Column %1").arg(column + 1));
    choice->setMaxVisibleItems(static_cast<int>(meanings.size()) + 1);
    choice->addItem(tr("(skip)"), QString(Columns::skipMark));
    for (int index = 0; index < meanings.size(); ++index) {
        choice->addItem(meanings[index], Columns::names()[index]);
        choice->setItemData(index + 1, hints[index], Qt::ToolTipRole);
    }
    choice->setCurrentIndex(std::max(0, choice->findData(preview_.columns[column])));
    connect(choice, &QComboBox::currentIndexChanged, this, [this] {
        QStringList names;
        for (const QComboBox* one : choices_)
            names << one->currentData().toString();
        input_.columns = names.join(u',');
        preview_.namedByHeader = false;
        check();
    });
    return choice;
}

void ImportDialog::fillTable()
{
    const bool isTable = preview_.format == TraceFormat::Table;
    const int firstRow = isTable ? 1 : 0;
    choices_.clear();
    table_->setRowCount(0);
    table_->setRowCount(static_cast<int>(preview_.rows.size()) + firstRow);
    table_->setColumnCount(static_cast<int>(preview_.columns.size()));
    QStringList headings = isTable ? preview_.headings : preview_.columns;
    QWidget* before = this;
    for (int column = 0; column < table_->columnCount(); ++column) {
        if (column >= headings.size())
            headings << tr("Column %1").arg(column + 1);
        for (int row = 0; row < preview_.rows.size(); ++row)
            table_->setItem(row + firstRow, column, new QTableWidgetItem(preview_.rows[row].value(column).left(200)));
        if (!isTable)
            continue;
        table_->setCellWidget(0, column, choices_.emplaceBack(makeChoice(column)));
        table_->setRowHeight(0, theme::scaled(34));
        if (before != this)
            setTabOrder(before, choices_.back());
        before = choices_.back();
    }
    table_->setHorizontalHeaderLabels(headings);
    table_->resizeColumnsToContents();
}

} // namespace tapeyard

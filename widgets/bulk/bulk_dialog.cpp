#include "widgets/bulk/bulk_dialog.h"

#include "widgets/shared/background.h"
#include "widgets/shared/list_view.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QPlainTextEdit>

namespace tapeyard {

BulkDialog::BulkDialog(Desk& desk, const QString& title, std::vector<ListedMove> given, QWidget* parent)
    : QDialog(parent), desk_(desk), given_(std::move(given)), trying_(new Background(this)),
      loading_(new Background(this)), text_(new QPlainTextEdit), destination_(new QComboBox), steps_(makePlanView()),
      verdict_(parts::paragraph()), skip_(new QCheckBox)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    resize(theme::scaled(given_.empty() ? 1180 : 900), theme::scaled(620));
    verdict_->setObjectName("bulkVerdict");
    skip_->setObjectName("bulkSkip");
    destination_->setObjectName("bulkDestination");
    const Site& site = *desk.present()->site;
    if (std::ranges::any_of(site.archivers(), [](const Archiver& archiver) { return !archiver.ports.empty(); }))
        destination_->addItem(tr("A port, to be taken out"), ListedMove::anyPort);
    for (const Archiver& archiver : site.archivers())
        destination_->addItem(tr("Any free slot in %1").arg(QString::fromStdString(archiver.name)),
                              QString::fromStdString(archiver.name));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    start_ = buttons->addButton(tr("Start"), QDialogButtonBox::AcceptRole);
    start_->setObjectName("bulkStart");
    start_->setProperty("role", "primary");
    // A scanner's Enter must start nothing.
    for (QAbstractButton* button : buttons->buttons())
        static_cast<QPushButton*>(button)->setAutoDefault(false);

    QLabel* toLabel = parts::label("", given_.empty() ? tr("&Where a line names no place") : tr("&Where to"));
    toLabel->setBuddy(destination_);
    auto* to = new QHBoxLayout;
    to->addWidget(toLabel);
    to->addWidget(destination_);
    to->addStretch();
    auto* planned = new QVBoxLayout;
    planned->addLayout(to);
    planned->addWidget(steps_, 1);
    auto* halves = new QHBoxLayout;
    QWidget* source = makeSource();
    halves->addWidget(source);
    halves->addLayout(planned, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(halves, 1);
    for (QWidget* part : std::initializer_list<QWidget*>{verdict_, skip_, buttons})
        layout->addWidget(part);
    source->setVisible(given_.empty());
    for (QWidget* part : std::initializer_list<QWidget*>{toLabel, destination_})
        part->setVisible(given_.empty() || given_.front().destination.isEmpty());
    (given_.empty() ? static_cast<QWidget*>(text_) : destination_)->setFocus();

    typing_.setSingleShot(true);
    typing_.setInterval(150ms);
    connect(&typing_, &QTimer::timeout, this, &BulkDialog::tryOut);
    connect(text_, &QPlainTextEdit::textChanged, this, &BulkDialog::invalidate);
    connect(destination_, &QComboBox::currentIndexChanged, this, &BulkDialog::invalidate);
    connect(skip_, &QCheckBox::toggled, this, &BulkDialog::refreshStart);
    for (const Background* work : {trying_, loading_}) {
        connect(work, &Background::failed, this, [this](const QString& message) {
            takePlan({});
            verdict_->setText(message);
            parts::setRole(*verdict_, "problem");
        });
    }
    connect(&desk, &Desk::siteChanged, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(start_, &QPushButton::clicked, this, [this] {
        emit this->planned(plan_);
        accept();
    });
    takePlan({});
    tryOut();
}

QWidget* BulkDialog::makeSource()
{
    text_->setObjectName("bulkList");
    text_->setAccessibleName(tr("List of barcodes"));
    text_->setTabChangesFocus(true);
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    text_->setPlaceholderText(tr("Paste or scan barcodes, one on each line.\n\nA place can follow each: an archiver, a "
                                 "place such as A01/slot/7, or the word export."));
    auto* open = new QPushButton(tr("&Open a CSV file…"));
    open->setAutoDefault(false);
    connect(open, &QPushButton::clicked, this, [this] {
        parts::askWhatToOpen(this, tr("Open a list of moves"), tr("Tables (*.csv *.tsv *.txt);;All files (*)"), {},
                             [this](const QString& path) { load(path); });
    });
    auto* source = new QWidget;
    source->setFixedWidth(theme::scaled(270));
    auto* layout = new QVBoxLayout(source);
    layout->setContentsMargins({});
    layout->addWidget(open);
    layout->addWidget(text_);
    return source;
}

ListView* BulkDialog::makePlanView()
{
    const auto of = [this](auto text) { return [this, text](int row) { return text(plan_.steps[row]); }; };
    using Step = const DryRun::Step&;
    const auto colour = [this](int row) {
        return plan_.steps[row].kind == Prospect::Kind::Impossible ? theme::alarm : QColor();
    };
    auto* view = new ListView(
        "bulkPlan", tr("Dry run"),
        {{tr("Barcode"), "MMM000L8", of([](Step step) { return step.move.barcode; }), Qt::AlignLeft, colour},
         {tr("From"), QString(17, u'n'), of([](Step step) { return step.from; })},
         {tr("To"), QString(17, u'n'), of([](Step step) { return step.to; })},
         {tr("Time"), Figure::duration(59min + 59s),
          of([](Step step) { return step.time > Duration{} ? Figure::duration(step.time) : QString(); }),
          Qt::AlignRight},
         {tr("Remark"), {}, of([](Step step) { return step.remark; }), Qt::AlignLeft, colour}});
    view->setWhenEmpty(tr("The whole list is checked here before anything moves."));
    return view;
}

void BulkDialog::load(const QString& path)
{
    const auto read = [path](const std::stop_token& /*stop*/) {
        constexpr qsizetype largest = 16 << 20;
        QByteArray text;
        LineReader lines(path);
        // Barcodes are ASCII, and the operator sees the text before anything moves.
        lines.tolerateAnyCodePage();
        while (const std::optional<std::string_view> line = lines.next()) {
            if (text.append(*line).append('\n').size() > largest)
                throw InputError(path, tr("this is over 16 MiB, too large to be a list of moves"));
        }
        return QString::fromUtf8(text);
    };
    loading_->run(read, [this](const QString& text) { text_->setPlainText(text); });
}

/// A plan that no longer matches what is on the screen cannot be started.
void BulkDialog::invalidate()
{
    trying_->cancel();
    typing_.start();
    refreshStart();
}

void BulkDialog::tryOut()
{
    if (!desk_.present())
        return;
    const auto plan = [given = given_, text = text_->toPlainText().toUtf8(),
                       to = destination_->currentData().toString(),
                       snapshot = desk_.sharedPresent()](const std::stop_token& stop) {
        std::vector<ListedMove> moves = given;
        for (ListedMove& move : moves)
            move.destination = move.destination.isEmpty() ? to : move.destination;
        if (!text.trimmed().isEmpty()) {
            RowReader rows(TextInMemory{tr("The list"), text});
            moves = readMoveList(rows, *snapshot, to);
        }
        return DryRun::of(moves, *snapshot, stop);
    };
    trying_->run(plan, [this](DryRun tried) { takePlan(std::move(tried)); });
    refreshStart();
}

void BulkDialog::takePlan(DryRun plan)
{
    plan_ = std::move(plan);
    steps_->setRowCount(static_cast<int>(plan_.steps.size()));
    QStringList sentences;
    if (!plan_.steps.empty())
        sentences << (plan_.moves == 0 ? tr("There is nothing to move.")
                                       : tr("%Ln move(s), one after another, in about %1.", nullptr, plan_.moves)
                                             .arg(Figure::duration(plan_.time)));
    if (plan_.portRounds > 0)
        sentences << tr("You will be asked to empty the ports %Ln time(s).", nullptr, plan_.portRounds);
    if (plan_.problems > 0) {
        const auto first = std::ranges::find(plan_.steps, Prospect::Kind::Impossible, &DryRun::Step::kind);
        sentences << tr("%L1 cannot be done, the first being: %2").arg(plan_.problems).arg(first->remark);
        steps_->scrollTo(steps_->model()->index(static_cast<int>(first - plan_.steps.begin()), 0));
    }
    verdict_->setText(sentences.join(u' '));
    parts::setRole(*verdict_, plan_.problems > 0 ? "warning" : "");
    skip_->setText(tr("&Leave out what cannot be done, and move the rest"));
    skip_->setChecked(false);
    skip_->setVisible(plan_.problems > 0 && plan_.moves > 0);
    refreshStart();
}

void BulkDialog::refreshStart()
{
    start_->setText(plan_.moves > 0 ? tr("&Start %Ln move(s)", nullptr, plan_.moves) : tr("&Start"));
    start_->setEnabled(!typing_.isActive() && !trying_->isBusy() && plan_.moves > 0 &&
                       (plan_.problems == 0 || skip_->isChecked()));
}

} // namespace tapeyard

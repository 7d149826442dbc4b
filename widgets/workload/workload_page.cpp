#include "widgets/workload/workload_page.h"

#include "input/read_errors.h"
#include "widgets/import/import_dialog.h"
#include "widgets/shared/exports.h"
#include "widgets/shared/parts.h"
#include "widgets/workload/analysis_view.h"
#include "widgets/workload/pdf_report.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QProgressBar>
#include <QScrollArea>
#include <QStackedLayout>

namespace tapeyard {

WorkloadPage::WorkloadPage(QWidget* parent)
    : QWidget(parent), view_(new AnalysisView), results_(new QStackedLayout), empty_(parts::paragraph("quiet")),
      name_(parts::paragraph("strong")), figureNames_(parts::label("quiet")), figures_(parts::label("quiet")),
      notes_(parts::paragraph("small")), status_(parts::paragraph("quiet")), progress_(new QProgressBar),
      open_(parts::action(this, "analyseTrace", tr("&Analyse a trace…"), Qt::CTRL | Qt::SHIFT | Qt::Key_T)),
      review_(parts::action(this, "reviewTrace", tr("Columns and &options…"))),
      analyseSite_(parts::action(this, "analyseSite", tr("Analyse this &site's requests"))),
      cancel_(parts::action(this, "cancelAnalysis", tr("Ca&ncel"))),
      exportPdf_(parts::action(this, "exportPdf", tr("Export a &PDF report…"))),
      job_([this](double fraction) { progress_->setValue(static_cast<int>(fraction * progress_->maximum())); })
{
    setObjectName("workloadPage");
    empty_->setAlignment(Qt::AlignCenter);
    empty_->setMargin(40);
    results_->addWidget(empty_);
    results_->addWidget(view_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeSidePanel());
    layout->addLayout(results_, 1);
    connectActions();
    present({}, tr("Open a site, or a trace by itself, to have its requests explained."));
}

WorkloadPage::~WorkloadPage() = default;

QWidget* WorkloadPage::makeSidePanel()
{
    open_->setIconText(tr("Analyse a trace…"));
    review_->setIconText(tr("Columns and options…"));
    analyseSite_->setIconText(tr("This site's requests"));
    exportPdf_->setIconText(tr("PDF report…"));
    status_->setObjectName("workloadStatus");
    progress_->setRange(0, 1000);
    progress_->setAccessibleName(tr("Progress of the analysis"));
    figures_->setAlignment(Qt::AlignRight);

    auto* facts = new QWidget;
    auto* grid = new QGridLayout(facts);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(12);
    grid->addWidget(figureNames_, 0, 0, Qt::AlignTop);
    grid->addWidget(figures_, 0, 1, Qt::AlignTop);
    grid->addWidget(notes_, 1, 0, 1, 2);
    grid->setRowStretch(2, 1);
    QScrollArea* scroller = parts::scroller(facts, Qt::NoFocus);

    auto* panel = new QFrame;
    panel->setObjectName("sidePanel");
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    column->addWidget(parts::label("title", tr("Workload")));
    column->addWidget(name_);
    column->addWidget(scroller, 1);
    column->addWidget(status_);
    column->addWidget(progress_);
    QPushButton* open = parts::button(open_, "primary");
    column->addWidget(open);
    column->addWidget(parts::button(review_));
    column->addWidget(parts::button(analyseSite_));
    auto* last = new QHBoxLayout;
    last->addWidget(parts::button(exportPdf_));
    last->addWidget(parts::button(cancel_));
    column->addLayout(last);
    setFocusProxy(open);
    return panel;
}

void WorkloadPage::connectActions()
{
    for (QAction* action : actions())
        connect(action, &QAction::triggered, this, &WorkloadPage::wantsToShow);
    connect(view_, &AnalysisView::wantsToShow, this, &WorkloadPage::wantsToShow);
    connect(open_, &QAction::triggered, this, [this] {
        const QString last = source_ ? source_->trace().paths.value(0) : QString();
        ImportDialog::chooseFiles(this, last.isEmpty() ? last : QFileInfo(last).path(),
                                  [this](const TraceInput& trace) { openTrace(trace); });
    });
    connect(review_, &QAction::triggered, this, [this] { reviewTrace({}); });
    connect(analyseSite_, &QAction::triggered, this, [this] { choose(*site_, true); });
    connect(cancel_, &QAction::triggered, this, [this] {
        if (job_.isRunning())
            empty_->setText(tr("The analysis was cancelled."));
        job_.cancel();
        report_.reset();
        say(tr("Cancelled."));
    });
    connect(exportPdf_, &QAction::triggered, this, [this] {
        askWhereToExport(this, tr("Export the report"), tr("workload") + ".pdf", [this](const QString& path) {
            if (!view_->analysis())
                return;
            report_ = std::make_unique<PdfReport>(*view_->analysis(), source_->name());
            reportPath_ = path;
            reportTimer_.start();
            say(tr("Writing the report…"));
        });
    });
    connect(&reportTimer_, &QTimer::timeout, this, &WorkloadPage::continueReport);
    connect(view_, &AnalysisView::exported, this, [this](const QString& name, const QByteArray& contents) {
        emit wantsToShow();
        askWhereToExport(this, tr("Export the chart"), name,
                         [this, contents](const QString& path) { save(path, contents); });
    });
    connect(view_, &AnalysisView::testWanted, this, [this](const analysis::Advice& advice) {
        emit testWanted(source_->runFor(*view_->analysis()), source_->name(), advice);
    });
}

void WorkloadPage::fillMenu(QMenu& menu)
{
    menu.addActions({open_, review_, analyseSite_, cancel_});
    menu.addSeparator();
    view_->fillMenu(menu);
    menu.addAction(exportPdf_);
}

void WorkloadPage::setSite(const WorkloadSource& source, const RunOptions& options, bool isSimulated)
{
    // Another policy, say, is no reason to put away a trace that was opened here.
    const bool isOtherWorkload = options.site != siteOptions_.site || options.traceInput() != siteOptions_.traceInput();
    site_ = source;
    siteOptions_ = options;
    siteIsSimulated_ = isSimulated;
    if (showsSite_ || isOtherWorkload)
        choose(source, true);
    refresh();
}

void WorkloadPage::openTrace(const TraceInput& trace, const QString& remark)
{
    choose({trace, siteIsSimulated_ ? std::optional(siteOptions_) : std::nullopt}, false);
    remark_ = remark;
}

void WorkloadPage::choose(const WorkloadSource& source, bool isSites)
{
    source_ = source;
    remark_.clear();
    showsSite_ = isSites;
    job_.cancel();
    report_.reset();
    name_->setText(source.name());
    isStale_ = source.obstacle().isEmpty();
    present({}, source.obstacle());
    if (isStale_ && isVisible())
        start();
}

void WorkloadPage::showEvent(QShowEvent* /*event*/)
{
    if (isStale_)
        start();
}

void WorkloadPage::start()
{
    isStale_ = false;
    job_.start(
        [source = *source_](Progress& progress) {
            Progress reading(&progress, 0, 0.4);
            Progress analysing(&progress, 0.4, 1);
            return analysis::analyze(source.read(reading), &analysing);
        },
        [this](std::future<analysis::Analysis>& result) { finish(result); });
    progress_->setValue(0);
    present({}, tr("Reading and analysing the requests…"));
}

void WorkloadPage::finish(std::future<analysis::Analysis>& result)
{
    try {
        present(result.get(), {});
        say(remark_);
        if (source_->isHistory())
            say(tr("As of %1.").arg(QLocale().toString(QDateTime::currentDateTime(), QLocale::ShortFormat)));
    } catch (const NoRequests& none) {
        present({}, none.message());
    } catch (const OptionNeeded& error) {
        present({}, error.message(), "problem");
        if (!source_->trace().paths.isEmpty())
            reviewTrace(error.message());
    } catch (const std::runtime_error& error) {
        present({}, QString::fromUtf8(error.what()), "problem");
    } catch (const std::bad_alloc&) {
        present({}, tr("There is not enough memory for these requests."), "problem");
    }
    emit finished();
}

void WorkloadPage::reviewTrace(const QString& problem)
{
    ImportDialog::review(this, source_->trace(), problem, [this](const TraceInput& trace) { openTrace(trace); });
}

void WorkloadPage::present(std::optional<analysis::Analysis> analysis, const QString& whyNone, const char* role)
{
    QStringList names;
    QStringList figures;
    for (const QStringList& row : analysis ? analysis->overview() : QList<QStringList>()) {
        names << row.front();
        figures << row.back();
    }
    figureNames_->setText(names.join(u'\n'));
    figures_->setText(figures.join(u'\n'));
    constexpr int mostNotes = 20;
    notes_->setText(analysis ? analysis->notes.mid(0, mostNotes).join("\n\n") : QString());
    empty_->setText(whyNone);
    parts::setRole(*empty_, role);
    results_->setCurrentIndex(analysis ? 1 : 0);
    view_->setAnalysis(std::move(analysis));
    say({});
}

void WorkloadPage::refresh()
{
    const bool hasFiles = source_ && !source_->trace().paths.isEmpty();
    parts::enableUnless(*review_, hasFiles ? QString() : tr("These requests do not come from a trace."));
    parts::enableUnless(*analyseSite_, site_ ? site_->obstacle() : tr("Open a site first."));
    parts::enableUnless(*cancel_, isWorking() ? QString() : tr("Nothing is running."));
    parts::enableUnless(*exportPdf_, !view_->analysis() ? tr("Nothing has been analysed yet.")
                                                        : (report_ ? tr("A report is being written.") : QString()));
    progress_->setVisible(isWorking());
}

void WorkloadPage::say(const QString& text, bool isProblem)
{
    status_->setText(text);
    parts::setRole(*status_, isProblem ? "problem" : "quiet");
    refresh();
}

void WorkloadPage::save(const QString& path, const QByteArray& contents)
{
    const QStringList inputs = source_->trace().paths + siteOptions_.traceInput().paths;
    const auto [text, isProblem] =
        saveExport(path, contents, inputs + QStringList{siteOptions_.site, siteOptions_.inventory});
    say(text, isProblem);
}

void WorkloadPage::continueReport()
{
    if (report_ && report_->addNextChart())
        return progress_->setValue(static_cast<int>(report_->fraction() * progress_->maximum()));
    reportTimer_.stop();
    if (const std::unique_ptr<PdfReport> done = std::move(report_))
        save(reportPath_, done->finish());
}

} // namespace tapeyard

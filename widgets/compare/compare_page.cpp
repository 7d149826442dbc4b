#include "widgets/compare/compare_page.h"

#include "control/measures.h"
#include "widgets/compare/compare_form.h"
#include "widgets/compare/comparison_view.h"
#include "widgets/shared/exports.h"
#include "widgets/shared/parts.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QProgressBar>
#include <QScrollArea>
#include <QStackedLayout>

namespace tapeyard {

namespace {

constexpr int progressSteps = 1000;

bool isReady(const std::future<Comparison>& result)
{
    return result.wait_for(0s) == std::future_status::ready;
}

} // namespace

ComparePage::ComparePage(QWidget* parent)
    : QWidget(parent), form_(new CompareForm), view_(new ComparisonView), results_(new QStackedLayout),
      empty_(parts::paragraph("quiet")), workload_(parts::paragraph("quiet")), status_(parts::paragraph("quiet")),
      progress_(new QProgressBar), run_(parts::action(this, "runComparison", tr("&Run the comparison"), Qt::Key_F5)),
      cancel_(parts::action(this, "cancelComparison", tr("&Cancel it"), Qt::SHIFT | Qt::Key_F5)),
      open_(parts::action(this, "openRun", tr("&Open the selected run on the Floor"))),
      back_(parts::action(this, "compareOpenRun", tr("&Back to the open site"))),
      exportCsv_(parts::action(this, "exportCsv", tr("Export the &figures as CSV…"))),
      exportPng_(parts::action(this, "exportPng", tr("Export the c&harts as PNG…")))
{
    setObjectName("comparePage");
    run_->setIconText(tr("Run"));
    cancel_->setIconText(tr("Cancel"));
    open_->setIconText(tr("Open on the Floor"));
    exportCsv_->setIconText(tr("CSV…"));
    exportPng_->setIconText(tr("PNG…"));

    empty_->setAlignment(Qt::AlignCenter);
    results_->addWidget(empty_);
    results_->addWidget(view_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeSidePanel());
    layout->addLayout(results_, 1);

    timer_.setInterval(50ms);
    connect(&timer_, &QTimer::timeout, this, &ComparePage::poll);
    connect(form_, &CompareForm::changed, this, [this] {
        if (!job_)
            say({});
        refresh();
    });
    connect(form_, &CompareForm::submitted, run_, &QAction::trigger);
    connect(view_, &ComparisonView::selectionChanged, this, &ComparePage::refresh);
    connect(view_, &ComparisonView::rowActivated, this, &ComparePage::openSelected);
    connect(run_, &QAction::triggered, this, &ComparePage::start);
    connect(cancel_, &QAction::triggered, this, [this] {
        cancel();
        say(tr("Cancelled."));
    });
    connect(open_, &QAction::triggered, this, &ComparePage::openSelected);
    connect(back_, &QAction::triggered, this, &ComparePage::useOpenRun);
    connect(exportCsv_, &QAction::triggered, this,
            [this] { exportTo("csv", [this] { return comparisonAsCsv(*view_->comparison()); }); });
    connect(exportPng_, &QAction::triggered, this,
            [this] { exportTo("png", [this] { return asPng(view_->picture()); }); });
    setRun(nullptr);
}

ComparePage::~ComparePage()
{
    if (job_)
        job_->work.cancel();
}

QWidget* ComparePage::makeSidePanel()
{
    QScrollArea* scroller = parts::scroller(form_, Qt::NoFocus);
    status_->setObjectName("compareStatus");
    progress_->setRange(0, progressSteps);
    progress_->setAccessibleName(tr("Progress of the comparison"));

    auto* buttons = new QGridLayout;
    buttons->addWidget(parts::button(run_, "primary"), 0, 0);
    buttons->addWidget(parts::button(cancel_), 0, 1);
    buttons->addWidget(parts::button(open_), 1, 0, 1, 2);
    buttons->addWidget(parts::button(exportCsv_), 2, 0);
    buttons->addWidget(parts::button(exportPng_), 2, 1);
    auto* panel = new QFrame;
    panel->setObjectName("sidePanel");
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    column->addWidget(parts::label("title", tr("Compare")));
    column->addWidget(workload_);
    QPushButton* back = parts::button(back_, "slim");
    connect(back_, &QAction::visibleChanged, back, [this, back] { back->setVisible(back_->isVisible()); });
    column->addWidget(back);
    column->addWidget(scroller, 1);
    column->addWidget(status_);
    column->addWidget(progress_);
    column->addLayout(buttons);
    setFocusProxy(panel->findChild<QPushButton*>("runComparisonButton"));
    return panel;
}

void ComparePage::fillMenu(QMenu& menu)
{
    menu.addActions({run_, cancel_, open_, back_});
    menu.addSeparator();
    menu.addActions({exportCsv_, exportPng_});
}

void ComparePage::setRun(const Run* run)
{
    // One of our own runs is only being looked at; what is compared stays.
    if (run && run->options == opened_)
        return;
    opened_.reset();
    openRun_ = run ? std::optional(*run) : std::nullopt;
    if (base_ && (!run || base_->site != run->options.site || base_->trace != run->options.trace))
        forgetResults();
    useOpenRun();
}

void ComparePage::test(const RunOptions& base, const QString& workload, const analysis::Advice& advice)
{
    if (job_)
        cancel();
    useOpenRun();
    if (base != base_) {
        base_ = base;
        plays_ = false;
        obstacle_.clear();
        workload_->setText(tr("The requests of %1").arg(workload));
        back_->setVisible(true);
    }
    form_->propose(advice.policies, advice.changes, advice.loads);
    view_->count(advice.changes.join(u' ').contains("cache.size") ? "cache_hit_rate" : "mounts");
    start();
}

/// They would be taken for those of the site that is open now.
void ComparePage::forgetResults()
{
    if (job_)
        cancel();
    results_->setCurrentIndex(0);
    say({}, "quiet");
}

void ComparePage::useOpenRun()
{
    const Run* run = openRun_ ? &*openRun_ : nullptr;
    back_->setVisible(false);
    const bool isOtherWorkload =
        run && (!base_ || base_->site != run->options.site || base_->trace != run->options.trace);
    base_ = run ? std::optional(run->options) : std::nullopt;
    obstacle_.clear();
    if (!run) {
        obstacle_ = tr("Comparisons are simulated. Open a simulated site, or an example, from the File menu.");
    } else if (const std::vector<Demand>& demands = run->scenario->demands; demands.empty()) {
        obstacle_ = tr("This site has no requests. Open a trace, or generate some, from the File menu.");
    } else {
        plays_ = demands.front().playback > ByteRate{};
        const QString requests = tr("%Ln request(s)", nullptr, static_cast<int>(demands.size()));
        workload_->setText(base_->trace.isEmpty() ? tr("%1, generated").arg(requests)
                                                  : tr("%1 from %2").arg(requests, QFileInfo(base_->trace).fileName()));
    }
    if (!obstacle_.isEmpty())
        workload_->setText(obstacle_);
    if (isOtherWorkload)
        form_->suggestFor(*run);
    refresh();
}

void ComparePage::refresh()
{
    const QString noResults = results_->currentWidget() == view_ ? QString() : tr("Run a comparison first.");
    parts::enableUnless(*run_, job_ ? tr("A comparison is running.") : obstacle_);
    parts::enableUnless(*cancel_, job_ ? QString() : tr("No comparison is running."));
    parts::enableUnless(*open_, !noResults.isEmpty() || view_->selectedRow() ? noResults
                                                                             : tr("Select a row of the table first."));
    parts::enableUnless(*exportCsv_, noResults);
    parts::enableUnless(*exportPng_, noResults);
    progress_->setVisible(job_ != nullptr);
    empty_->setText(job_ ? tr("Simulating. The results show here when all runs are done.")
                         : tr("Choose policies and changes on the left, and press Run.\n"
                              "Each is simulated with the same requests."));
}

void ComparePage::say(const QString& text, const char* role)
{
    status_->setText(text);
    parts::setRole(*status_, role);
}

void ComparePage::start()
{
    emit wantsToShow();
    try {
        if (!obstacle_.isEmpty())
            throw InputError(obstacle_);
        job_ = std::make_unique<Job>(form_->plan(*base_));
    } catch (const InputError& error) {
        say(error.message(), "problem");
        emit finished();
        return;
    }
    job_->result = std::async(std::launch::async, &ComparisonJob::run, &job_->work);
    progress_->setValue(0);
    say(tr("Starting…"));
    timer_.start();
    refresh();
}

/// The threads are left to notice by themselves, as waiting for them would hold up the window.
void ComparePage::cancel()
{
    job_->work.cancel();
    cancelled_.push_back(std::move(job_));
    refresh();
}

void ComparePage::poll()
{
    std::erase_if(cancelled_, [](const std::unique_ptr<Job>& job) { return isReady(job->result); });
    if (!job_) {
        if (cancelled_.empty())
            timer_.stop();
        return;
    }
    if (!isReady(job_->result)) {
        progress_->setValue(static_cast<int>(job_->work.fraction() * progressSteps));
        say(tr("%L1 of %Ln run(s) done", nullptr, job_->work.runCount()).arg(job_->work.runsDone()));
        return;
    }
    const std::unique_ptr<Job> done = std::move(job_);
    try {
        view_->setComparison(std::make_shared<const Comparison>(done->result.get()), plays_);
        results_->setCurrentWidget(view_);
        say(tr("%Ln run(s) done.", nullptr, done->work.runCount()));
    } catch (const InputError& error) {
        say(error.message(), "problem");
    } catch (const std::bad_alloc&) {
        say(tr("There is not enough memory for these runs."), "problem");
    }
    refresh();
    emit finished();
}

void ComparePage::openSelected()
{
    if (const ComparisonRow* row = view_->selectedRow()) {
        opened_ = row->trials.front().options;
        emit runChosen(*opened_);
    }
}

void ComparePage::exportTo(const QString& suffix, const std::function<QByteArray()>& contents)
{
    emit wantsToShow();
    askWhereToExport(this, tr("Export the comparison"), tr("comparison") + u'.' + suffix,
                     [this, contents](const QString& path) {
                         const RunOptions& inputs = view_->comparison()->rows.front().trials.front().options;
                         const auto [text, isProblem] =
                             saveExport(path, contents(), inputs.traceInput().paths << inputs.site << inputs.inventory);
                         say(text, isProblem ? "problem" : "quiet");
                     });
}

} // namespace tapeyard

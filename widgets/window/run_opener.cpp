#include "widgets/window/run_opener.h"

#include "input/code_page.h"
#include "trace/placement.h"
#include "widgets/import/import_dialog.h"
#include "widgets/shared/parts.h"

#include <QMetaMethod>
#include <QProgressDialog>

namespace tapeyard {

namespace {

constexpr int progressSteps = 1000;

template <typename Value>
bool isReady(const std::future<Value>& result)
{
    return result.wait_for(0s) == std::future_status::ready;
}

} // namespace

RunOpener::RunOpener(QWidget* window) : QObject(window), window_(window)
{
    timer_.setInterval(15ms);
    connect(&timer_, &QTimer::timeout, this, &RunOpener::poll);
}

RunOpener::~RunOpener()
{
    if (job_)
        job_->progress.cancel();
}

void RunOpener::open(const RunOptions& options, Cue cue, const QStringList& files)
{
    abandon();
    job_ = std::make_unique<Job>();
    job_->options = options;
    job_->cue = cue;
    job_->control = unattended_ ? Control::Watch : Control::Automatic;
    job_->result = std::async(std::launch::async, load, std::ref(*job_), files);

    progress_ = new QProgressDialog(tr("Reading the site and its requests…"), tr("Cancel"), 0, progressSteps, window_);
    progress_->setWindowTitle(tr("Opening"));
    progress_->setMinimumDuration(500);
    progress_->setAutoReset(false);
    progress_->setValue(0);
    connect(progress_, &QProgressDialog::canceled, this, &RunOpener::abandon);
    timer_.start();
}

RunOpener::Opened RunOpener::load(Job& job, const QStringList& files)
{
    job.options = withFiles(job.options, files);
    SiteFile site = readSite(job.options);
    if (!site.hardware || !job.options.trace.isEmpty() || !job.options.inventory.isEmpty())
        return loadRun(job.options, &job.progress);
    return std::make_shared<live::Ledger>(std::move(site), job.control);
}

/// The thread is left to notice by itself, as waiting for it would hold up the window.
void RunOpener::abandon()
{
    if (progress_) {
        progress_->disconnect(this);
        progress_->reset();
        progress_->hide();
        std::exchange(progress_, nullptr)->deleteLater();
    }
    if (job_) {
        job_->progress.cancel();
        abandoned_.push_back(std::move(job_));
    }
}

void RunOpener::poll()
{
    std::erase_if(abandoned_, [](const std::unique_ptr<Job>& job) { return isReady(job->result); });
    if (!job_) {
        if (abandoned_.empty())
            timer_.stop();
    } else if (isReady(job_->result)) {
        const std::unique_ptr<Job> done = std::move(job_);
        abandon();
        finish(*done);
    } else {
        progress_->setValue(static_cast<int>(job_->progress.fraction() * progressSteps));
    }
}

void RunOpener::askFor(const OptionNeeded& error, const RunOptions& options, Cue cue)
{
    const auto reopenWith = [this, options, cue](const TraceInput& input) {
        RunOptions settled = options;
        settled.setTraceInput(input);
        open(settled, cue);
    };
    TraceInput input = options.traceInput();
    if (input.paths.contains(error.path)) {
        const bool isPlainToSee = error.option == OptionNeeded::Option::Columns && input.paths.size() == 1;
        return ImportDialog::review(window_, input, isPlainToSee ? QString() : error.message(), reopenWith);
    }
    if (error.option == OptionNeeded::Option::SkipBadRows) {
        input.options.skipBadRows = true;
        return parts::confirm(window_, tr("Cannot open"), error.message(), tr("Skip bad rows"),
                              [reopenWith, input] { reopenWith(input); });
    }
    parts::askForText(window_, tr("Name the encoding"), error.message(), {},
                      [reopenWith, input](const QString& name) mutable {
                          try {
                              const CodePage known(input.options.encoding = name.trimmed());
                          } catch (const InputError& unknown) {
                              return unknown.message();
                          }
                          reopenWith(input);
                          return QString();
                      });
}

void RunOpener::finish(Job& job)
{
    try {
        const Opened result = job.result.get();
        hasOpened_ = true;
        if (const auto* run = std::get_if<Run>(&result))
            emit opened(*run, job.cue);
        else
            emit connected(std::get<std::shared_ptr<live::Ledger>>(result), job.options);
    } catch (const OptionNeeded& error) {
        // Before anything is open, a bad row is a mistake on the command line, and is answered there.
        if (unattended_ || (error.option == OptionNeeded::Option::SkipBadRows && !hasOpened_))
            emit failed(error.message());
        else
            askFor(error, job.options, job.cue);
    } catch (const TraceDoesNotFit& error) {
        if (job.options.site.startsWith(u':') && isSignalConnected(QMetaMethod::fromSignal(&RunOpener::outgrewExample)))
            emit outgrewExample(job.options.traceInput(), error.message());
        else
            emit failed(error.message());
    } catch (const InputError& error) {
        emit failed(error.message());
    } catch (const std::bad_alloc&) {
        emit failed(tr("There is not enough memory for this site and its requests."));
    }
}

} // namespace tapeyard

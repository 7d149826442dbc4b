#pragma once

#include "control/replay_session.h"
#include "control/run.h"
#include "input/read_errors.h"
#include "live/ledger.h"

#include <QObject>
#include <QTimer>

#include <future>

class QProgressDialog;

namespace tapeyard {

/// Loads a run, or takes hold of a real site, on another thread, with progress and a way to cancel. It asks for
/// what a file leaves open, such as a trace's columns.
class RunOpener : public QObject {
    Q_OBJECT

public:
    explicit RunOpener(QWidget* window);
    ~RunOpener() override;
    Q_DISABLE_COPY_MOVE(RunOpener)

    /// `files` take their places in `options` by what they hold. A load that is still going on is given up.
    void open(const RunOptions& options, Cue cue, const QStringList& files = {});
    /// With nobody at the window, missing columns are an error like any other, and a real site is only watched.
    void setUnattended() { unattended_ = true; }

signals:
    void opened(const tapeyard::Run& run, tapeyard::Cue cue);
    void connected(const std::shared_ptr<tapeyard::live::Ledger>& ledger, const tapeyard::RunOptions& options);
    /// In place of failed(), where only a bundled example stood in the way.
    void outgrewExample(const tapeyard::TraceInput& trace, const QString& cause);
    void failed(const QString& message);

private:
    using Opened = std::variant<Run, std::shared_ptr<live::Ledger>>;

    struct Job {
        RunOptions options;
        Cue cue;
        Control control = Control::Watch;
        Progress progress;
        std::future<Opened> result; ///< Last, as destroying it waits for the thread that uses the rest.
    };

    static Opened load(Job& job, const QStringList& files);
    void poll();
    void finish(Job& job);
    void askFor(const OptionNeeded& error, const RunOptions& options, Cue cue);
    void abandon();

    QWidget* window_;
    std::unique_ptr<Job> job_;
    std::vector<std::unique_ptr<Job>> abandoned_;
    QProgressDialog* progress_ = nullptr;
    QTimer timer_;
    bool unattended_ = false;
    bool hasOpened_ = false;
};

} // namespace tapeyard

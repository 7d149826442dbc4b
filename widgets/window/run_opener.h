#pragma once

#include "control/replay_session.h"
#include "control/run.h"

#include <QObject>
#include <QTimer>

#include <future>

class QProgressDialog;

namespace tapeyard {

/// Loads a run on another thread, with progress and a way to cancel. It asks for a trace's columns if it has to.
class RunOpener : public QObject {
    Q_OBJECT

public:
    explicit RunOpener(QWidget* window);
    ~RunOpener() override;
    Q_DISABLE_COPY_MOVE(RunOpener)

    /// `files` take their places in `options` by what they hold. A load that is still going on is given up.
    void open(const RunOptions& options, Cue cue, const QStringList& files = {});
    /// With this off, missing columns are an error like any other.
    void setAsksForColumns(bool asks) { asksForColumns_ = asks; }

signals:
    void opened(const tapeyard::Run& run, tapeyard::Cue cue);
    void failed(const QString& message);

private:
    struct Job {
        RunOptions options;
        Cue cue;
        Progress progress;
        std::future<Run> result; ///< Last, as destroying it waits for the thread that uses the rest.
    };

    void poll();
    void finish(Job& job);
    void abandon();

    QWidget* window_;
    std::unique_ptr<Job> job_;
    std::vector<std::unique_ptr<Job>> abandoned_;
    QProgressDialog* progress_ = nullptr;
    QTimer timer_;
    bool asksForColumns_ = true;
};

} // namespace tapeyard

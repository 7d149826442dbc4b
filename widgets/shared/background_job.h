#pragma once

#include "input/progress.h"

#include <QTimer>

#include <functional>
#include <future>
#include <memory>
#include <vector>

namespace tapeyard {

/// Runs one piece of work at a time on another thread, and calls back on this one.
template <typename Result>
class BackgroundJob {
public:
    using Done = std::function<void(std::future<Result>&)>;

    /// `progressed` is called now and then with the fraction that is done.
    explicit BackgroundJob(std::function<void(double)> progressed = {}) : progressed_(std::move(progressed))
    {
        timer_.setInterval(20);
        QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { poll(); });
    }
    ~BackgroundJob() { cancel(); }
    Q_DISABLE_COPY_MOVE(BackgroundJob)

    /// Gives up what was running. `done` gets the result, or the work's exception, from the future.
    void start(std::function<Result(Progress&)> work, Done done)
    {
        cancel();
        current_ = std::make_unique<Task>();
        current_->done = std::move(done);
        current_->result = std::async(std::launch::async, std::move(work), std::ref(current_->progress));
        timer_.start();
    }

    /// The thread is left to notice by itself, as waiting for it would hold up the window.
    void cancel()
    {
        if (!current_)
            return;
        current_->progress.cancel();
        cancelled_.push_back(std::move(current_));
    }

    bool isRunning() const { return current_ != nullptr; }

private:
    struct Task {
        bool isReady() const { return result.wait_for(std::chrono::seconds(0)) == std::future_status::ready; }

        Progress progress;
        Done done;
        std::future<Result> result; ///< Last, as destroying it waits for the thread that uses the rest.
    };

    void poll()
    {
        std::erase_if(cancelled_, [](const std::unique_ptr<Task>& task) { return task->isReady(); });
        if (current_ && current_->isReady()) {
            const std::unique_ptr<Task> task = std::move(current_);
            task->done(task->result);
        } else if (current_ && progressed_) {
            progressed_(current_->progress.fraction());
        } else if (!current_ && cancelled_.empty()) {
            timer_.stop();
        }
    }

    std::function<void(double)> progressed_;
    QTimer timer_;
    std::unique_ptr<Task> current_;
    std::vector<std::unique_ptr<Task>> cancelled_;
};

} // namespace tapeyard

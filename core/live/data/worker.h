#pragma once

#include "live/device_thread.h"
#include "tape/error.h"

namespace tapeyard::live {

/// Empty if all went well.
using Trouble = std::optional<tape::TapeError>;

/// No exception may leave a thread's task.
template <typename Work>
Trouble troubleOf(const Work& work)
{
    try {
        work();
        return {};
    } catch (const tape::TapeError& error) {
        return error;
    } catch (const scsi::DeviceError& error) {
        return tape::TapeError(tape::Problem::Drive, error.message(), error);
    } catch (const std::exception& error) {
        return tape::TapeError(tape::Problem::Disk, QString::fromUtf8(error.what()));
    }
}

/// A thread that waits for the disk, so that the site's need not.
class Worker {
public:
    explicit Worker(Mailbox& mailbox) : mailbox_(mailbox), thread_([this](const std::stop_token& stop) { serve(stop); })
    {
    }

    /// Calls `work` on this thread, after all earlier work, and then `done` on the mailbox's.
    void run(std::function<void()> work, std::function<void(const Trouble&)> done = {})
    {
        ++pending_;
        tasks_.post([this, work = std::move(work), done = std::move(done)] {
            mailbox_.post([this, done, trouble = troubleOf(work)] {
                --pending_;
                if (done)
                    done(trouble);
            });
        });
    }

    bool isBusy() const { return pending_ > 0; }
    /// Stopped when the worker is about to end.
    std::stop_token ending() const { return thread_.get_stop_token(); }

private:
    void serve(const std::stop_token& stop)
    {
        while (!stop.stop_requested()) {
            for (const auto& task : tasks_.take(stop)) {
                if (!stop.stop_requested())
                    task();
            }
        }
    }

    Mailbox& mailbox_;
    int pending_ = 0;
    TaskQueue<> tasks_;
    std::jthread thread_; ///< Last, so that it ends before what it uses.
};

} // namespace tapeyard::live

#pragma once

#include "control/task_queue.h"
#include "scsi/device.h"

#include <memory>
#include <thread>

namespace tapeyard::live {

/// The live site's own thread takes its work from here.
using Mailbox = TaskQueue<>;

template <typename Value>
struct Result {
    std::optional<Value> value;
    std::optional<scsi::DeviceError> error;
};

/// One device and the thread that waits for it, so that a device that hangs holds up nothing else.
template <typename Device>
class DeviceThread {
public:
    DeviceThread(Mailbox& mailbox, const QString& address, scsi::Access access, const scsi::Timeouts& timeouts)
        : mailbox_(mailbox), device_(address, access, timeouts),
          thread_([this](const std::stop_token& stop) { serve(stop); })
    {
    }
    ~DeviceThread() { device_.interrupt(); }
    Q_DISABLE_COPY_MOVE(DeviceThread)

    void interrupt() { device_.interrupt(); }

    /// Calls `work(device)` on this thread, after all earlier work, and then `done(Result)` on the mailbox's.
    template <typename Work, typename Done>
    void run(const Work& work, const Done& done)
    {
        tasks_.post([this, work, done] {
            Result<std::invoke_result_t<Work, Device&>> result;
            try {
                result.value = work(device_);
            } catch (const scsi::DeviceError& error) {
                result.error = error;
            }
            mailbox_.post([done, result = std::move(result)] { done(result); });
        });
    }

private:
    void serve(const std::stop_token& stop)
    {
        while (!stop.stop_requested()) {
            for (const auto& task : tasks_.take(stop))
                task();
        }
    }

    Mailbox& mailbox_;
    Device device_;
    TaskQueue<> tasks_;
    std::jthread thread_; ///< Last, so that it ends before what it uses.
};

} // namespace tapeyard::live

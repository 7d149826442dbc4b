#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <stop_token>
#include <utility>
#include <vector>

namespace tapeyard {

/// Work that any thread hands to one thread, which does it in order.
template <typename... Arguments>
class TaskQueue {
public:
    using Task = std::function<void(Arguments...)>;

    void post(Task task)
    {
        const std::scoped_lock lock(mutex_);
        tasks_.push_back(std::move(task));
        posted_.notify_one();
    }

    /// Waits for a task, until a stop is requested or `deadline` has passed, and returns all that there are.
    std::vector<Task> take(const std::stop_token& stop,
                           std::optional<std::chrono::steady_clock::time_point> deadline = {})
    {
        std::unique_lock lock(mutex_);
        const auto hasTasks = [this] { return !tasks_.empty(); };
        if (deadline)
            posted_.wait_until(lock, stop, *deadline, hasTasks);
        else
            posted_.wait(lock, stop, hasTasks);
        return std::exchange(tasks_, {});
    }

private:
    std::mutex mutex_;
    std::condition_variable_any posted_;
    std::vector<Task> tasks_;
};

} // namespace tapeyard

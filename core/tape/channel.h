#pragma once

#include "model/units.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>

namespace tapeyard::tape {

/// Hands items from one thread to another, and holds up the first while they weigh more than the bound.
template <typename Item>
class Channel {
public:
    explicit Channel(Bytes bound) : bound_(bound) {}

    /// False once it is closed.
    bool push(Item item, Bytes weight)
    {
        std::unique_lock lock(mutex_);
        // Waking only at half saves a switch of threads for each item.
        if (held_ >= bound_)
            changed_.wait(lock, [this] { return closed_ || held_ * 2 <= bound_; });
        if (closed_)
            return false;
        items_.emplace_back(std::move(item), weight);
        held_ += weight;
        changed_.notify_all();
        return true;
    }

    /// Nothing once it is closed and empty.
    std::optional<Item> pop()
    {
        std::unique_lock lock(mutex_);
        changed_.wait(lock, [this] { return closed_ || !items_.empty(); });
        if (items_.empty())
            return std::nullopt;
        auto [item, weight] = std::move(items_.front());
        items_.pop_front();
        held_ = held_ - weight;
        if (held_ * 2 <= bound_)
            changed_.notify_all();
        return std::move(item);
    }

    /// From either side.
    void close()
    {
        const std::lock_guard lock(mutex_);
        closed_ = true;
        changed_.notify_all();
    }

private:
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<std::pair<Item, Bytes>> items_;
    Bytes bound_;
    Bytes held_;
    bool closed_ = false;
};

} // namespace tapeyard::tape

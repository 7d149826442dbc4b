#pragma once

#include <atomic>
#include <exception>

namespace tapeyard {

struct Cancelled : std::exception {};

/// Shared between long work and whoever waits for it, on another thread.
class Progress {
public:
    Progress() = default;
    /// For a part of the work, which takes the whole, if there is one, from one fraction to another.
    Progress(Progress* whole, double from, double to) : whole_(whole), from_(from), to_(to) {}

    /// Called by the work; throws Cancelled once it should stop.
    void report(double fraction)
    {
        fraction_ = fraction;
        if (whole_)
            whole_->report(from_ + fraction * (to_ - from_));
        if (cancelled_)
            throw Cancelled();
    }

    /// For a second thread of the work, which leaves the reporting to the first.
    void throwIfCancelled() const
    {
        if (whole_)
            whole_->throwIfCancelled();
        if (cancelled_)
            throw Cancelled();
    }

    double fraction() const { return fraction_; }
    void cancel() { cancelled_ = true; }

private:
    Progress* whole_ = nullptr;
    double from_ = 0;
    double to_ = 1;
    std::atomic<double> fraction_ = 0;
    std::atomic<bool> cancelled_ = false;
};

} // namespace tapeyard

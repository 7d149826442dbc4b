#pragma once

#include <atomic>
#include <exception>

namespace tapeyard {

struct Cancelled : std::exception {};

/// Shared between long work and whoever waits for it, on another thread.
class Progress {
public:
    /// Called by the work; throws Cancelled once it should stop.
    void report(double fraction)
    {
        fraction_ = fraction;
        if (cancelled_)
            throw Cancelled();
    }

    double fraction() const { return fraction_; }
    void cancel() { cancelled_ = true; }

private:
    std::atomic<double> fraction_ = 0;
    std::atomic<bool> cancelled_ = false;
};

} // namespace tapeyard

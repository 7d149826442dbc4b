#pragma once

#include "model/units.h"

#include <algorithm>

namespace tapeyard {

/// A decaying access rate.
struct Heat {
    double perDay = 0;

    auto operator<=>(const Heat&) const = default;
};

/// Heat as it is stored. Instead of old accesses shrinking, new ones weigh ever more, so nothing needs updating as
/// time passes, and scores can be added and compared as they are. A HeatClock turns one into a rate.
struct HeatScore {
    double weight = 0;

    auto operator<=>(const HeatScore&) const = default;
    HeatScore& operator+=(HeatScore other)
    {
        weight += other.weight;
        return *this;
    }
    /// Rounding must not leave a sum below zero.
    HeatScore& operator-=(HeatScore other)
    {
        weight = std::max(0.0, weight - other.weight);
        return *this;
    }
    HeatScore operator*(double factor) const { return {weight * factor}; }
};

/// Reads scores at one moment, for one multiplication each.
struct HeatReader {
    double perDayPerWeight = 0;

    Heat operator()(HeatScore score) const { return {score.weight * perDayPerWeight}; }
};

class HeatClock {
public:
    explicit HeatClock(Duration halfLife = oneDay);

    /// What one access at `now` adds to a score.
    HeatScore access(Time now) const;
    HeatReader reader(Time now) const;
    /// Scores below this are cold: less than one access leaves after four half-lives.
    HeatScore warmFrom(Time now) const { return access(now) * (1.0 / 16); }

    /// Taking accesses off a score gives its past value, but beyond this, rounding swamps the result.
    Duration longestLookBack() const { return fromSeconds(20 * meanLifeSeconds_); }

    /// Weights would overflow in the end. When this is true, call rebase() and multiply every score by its result.
    bool needsRebase(Time now) const
    {
        constexpr double largestExponent = 300; // A double overflows near e^709.
        return static_cast<double>((now - epoch_).count()) > largestExponent * meanLifeSeconds_ * Duration(1s).count();
    }
    double rebase(Time now);

    bool operator==(const HeatClock&) const = default;

private:
    double growth(Time now) const { return toSeconds(now - epoch_) / meanLifeSeconds_; }

    double meanLifeSeconds_;
    Time epoch_;
};

} // namespace tapeyard

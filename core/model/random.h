#pragma once

#include "model/units.h"

#include <cstdint>

namespace tapeyard {

/// A seeded generator (SplitMix64) with its own distributions, as the standard library's differ between vendors.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next();
    /// Uniform from 0 to `bound` - 1.
    int below(int bound);
    /// Uniform in [0, 1).
    double fraction();
    bool chance(double probability) { return fraction() < probability; }
    Duration exponential(Duration mean);

    bool operator==(const Random&) const = default;

private:
    std::uint64_t state_;
};

} // namespace tapeyard

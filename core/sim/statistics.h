#pragma once

#include "engine/turn.h"

#include <vector>

namespace tapeyard {

struct Distribution {
    Duration mean{};
    Duration p50{};
    Duration p95{};
    Duration p99{};
    Duration max{};
};

/// Percentiles are by nearest rank. With no samples, everything is zero.
Distribution summarise(std::vector<Duration> samples);

/// The totals of a run.
struct Statistics {
    std::int64_t requests = 0;
    std::int64_t mounts = 0;
    std::int64_t foregroundMigrations = 0;
    std::int64_t backgroundMigrations = 0;
    std::int64_t stalls = 0; ///< Requests whose client played faster than the drive delivered.
    std::vector<Duration> responses;
    std::vector<Duration> firstBytes;

    void record(Time now, const Output& output);
    std::int64_t completed() const { return std::ssize(responses); }
};

} // namespace tapeyard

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
    std::int64_t cacheHits = 0;
    std::int64_t mounts = 0;
    std::int64_t foregroundMigrations = 0;
    std::int64_t backgroundMigrations = 0;
    std::int64_t replicas = 0;
    std::int64_t replicasRecycled = 0;
    std::int64_t stalls = 0;  ///< How often playback ran dry.
    std::int64_t refused = 0; ///< Requests for which no cassette had room.
    Time lastFinish;
    std::vector<Duration> responses;
    std::vector<Duration> firstBytes;

    void record(Time now, const Output& output);
    std::int64_t completed() const { return std::ssize(responses); }
    double completedPerHour() const;
};

} // namespace tapeyard

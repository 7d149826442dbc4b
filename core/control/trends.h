#pragma once

#include "control/history.h"
#include "sim/statistics.h"

#include <vector>

namespace tapeyard {

/// Values at even intervals, oldest first. NaN stands for an interval with nothing to measure.
using Series = std::vector<double>;

/// The strip of key figures: each value now, and how it has run over `window`.
struct KeyFigures {
    /// Response times are those of this many latest requests.
    static constexpr std::size_t responsesCounted = 200;
    static constexpr int trendPoints = 48;

    Gauges gauges;
    std::optional<Duration> meanResponse;
    std::optional<Duration> p95Response;
    std::optional<double> hitRate;
    int migrationsLastHour = 0;
    int accessesLastHour = 0;

    Duration window{};
    Series waitingTrend;
    Series responseTrend;
    Series hitTrend;
    Series busyTrend;
    Series loadedTrend;
    Series migrationTrend;
    Series accessTrend;
    Series spreadTrend;

    static KeyFigures of(const History& history, const Yard& yard, Moment now, Duration window);
};

/// A whole run from time zero, for the timeline's charts.
struct Overview {
    Duration interval{};
    Series arrivalsPerHour;
    Series responseSeconds;
    Series migrationsPerHour;
    std::vector<Time> alarms;             ///< When each was raised.
    std::optional<Distribution> response; ///< Of all requests, once the whole run is known.

    /// Covers zero to `end` in `points` intervals, of which those after `known` are left out.
    static Overview of(const History& history, Moment known, Time end, int points);
};

} // namespace tapeyard

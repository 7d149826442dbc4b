#pragma once

#include "control/run.h"
#include "sim/statistics.h"

#include <QJsonObject>

#include <functional>

namespace tapeyard {

/// What a whole simulated run came to.
struct Outcome {
    /// The mean times of the requests that arrived in one stretch of the run.
    struct Stretch {
        Time middle;
        Duration response{};
        Duration firstByte{};
    };

    Statistics totals; ///< Without the samples.
    std::int64_t completed = 0;
    double offeredPerHour = 0; ///< Zero for a closed loop.
    double completedPerHour = 0;
    Distribution response;
    Distribution firstByte;
    Bytes peakBuffer;
    std::vector<Stretch> overTime;

    /// The keys of `simulate --json` that are about the run's results.
    QJsonObject toJson() const;
};

/// Runs the scenario to its end. `observe` sees every step. Throws Cancelled.
Outcome simulateToEnd(const std::shared_ptr<const Scenario>& scenario, Progress* progress = nullptr,
                      const std::function<void(Time, const Output&)>& observe = {});

} // namespace tapeyard

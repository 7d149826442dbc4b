#include "sim/statistics.h"

#include "model/overloaded.h"

#include <algorithm>

namespace tapeyard {

Distribution summarise(std::vector<Duration> samples)
{
    if (samples.empty())
        return {};
    // Summed in seconds, as an overloaded site's microseconds could overflow.
    double total = 0;
    for (const Duration sample : samples)
        total += toSeconds(sample);
    auto sortedUpTo = samples.begin();
    const auto percentile = [&](std::ptrdiff_t percent) {
        const auto rank = samples.begin() + (std::ssize(samples) * percent + 99) / 100 - 1;
        std::nth_element(std::exchange(sortedUpTo, rank), rank, samples.end());
        return *rank;
    };
    return {fromSeconds(total / static_cast<double>(samples.size())), percentile(50), percentile(95), percentile(99),
            percentile(100)};
}

void Statistics::record(Time now, const Output& output)
{
    const Overloaded count{[&](const RequestQueued&) { ++requests; },
                           [&](const RequestRefused&) {
                               ++requests;
                               ++refused;
                           },
                           [&](const RequestFinished& finished) {
                               responses.push_back(now - finished.request.demand.arrival);
                               firstBytes.push_back(finished.firstByte - finished.request.demand.arrival);
                               cacheHits += finished.drive ? 0 : 1;
                               lastFinish = now;
                           },
                           [&](const MoveFinished& finished) {
                               mounts += finished.to.drive() ? 1 : 0;
                               foregroundMigrations += finished.reason.isForeground() ? 1 : 0;
                               backgroundMigrations += finished.reason.isBackground() ? 1 : 0;
                           },
                           [&](const PlaybackStalled&) { ++stalls; },
                           [&](const ReplicaWritten&) { ++replicas; },
                           [&](const ReplicasRecycled& recycled) { replicasRecycled += recycled.count; },
                           [](const auto&) {}};
    for (const Report& report : output.reports)
        std::visit(count, report);
}

double Statistics::completedPerHour() const
{
    const double seconds = toSeconds(lastFinish.time_since_epoch());
    return seconds > 0 ? static_cast<double>(completed()) * 3600 / seconds : 0;
}

} // namespace tapeyard

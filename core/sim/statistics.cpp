#include "sim/statistics.h"

#include "model/overloaded.h"

#include <algorithm>

namespace tapeyard {

Distribution summarise(std::vector<Duration> samples)
{
    if (samples.empty())
        return {};
    std::ranges::sort(samples);
    const auto percentile = [&](std::size_t percent) { return samples[(samples.size() * percent + 99) / 100 - 1]; };
    // Summed in seconds, as an overloaded site's microseconds could overflow.
    double total = 0;
    for (const Duration sample : samples)
        total += toSeconds(sample);
    return {fromSeconds(total / static_cast<double>(samples.size())), percentile(50), percentile(95), percentile(99),
            samples.back()};
}

void Statistics::record(Time now, const Output& output)
{
    const auto countRequest = [&](const RequestFinished& finished) {
        const Demand& demand = finished.request.demand;
        responses.push_back(now - demand.arrival);
        firstBytes.push_back(finished.firstByte - demand.arrival);
        if (demand.playback > ByteRate{} && finished.request.data.size / demand.playback < now - finished.firstByte)
            ++stalls;
    };
    const auto countMove = [&](const MoveFinished& finished) {
        mounts += finished.to.drive() ? 1 : 0;
        foregroundMigrations += finished.reason.isForeground() ? 1 : 0;
        backgroundMigrations += finished.reason.isBackground() ? 1 : 0;
    };
    for (const Report& report : output.reports) {
        std::visit(Overloaded{[&](const RequestQueued&) { ++requests; }, countRequest, countMove, [](const auto&) {}},
                   report);
    }
}

} // namespace tapeyard

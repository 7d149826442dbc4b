#include "control/snapshot.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

Heat chooseHeatScaleTop(const Yard& yard, Time now, Heat previous)
{
    constexpr int mostSampled = 4096;
    const HeatScore warm = yard.heatClock.warmFrom(now);
    std::vector<HeatScore> scores;
    for (int index = 0; index < yard.cassettes.size(); index += yard.cassettes.size() / mostSampled + 1) {
        if (const HeatScore score = yard.cassettes[CassetteId(index)].heat; score >= warm)
            scores.push_back(score);
    }
    double wanted = 1;
    if (!scores.empty()) {
        const auto nearTop = scores.begin() + std::ssize(scores) * 98 / 100;
        std::nth_element(scores.begin(), nearTop, scores.end());
        wanted = std::max(wanted, yard.heatClock.reader(now)(*nearTop).perDay);
    }
    if (wanted > previous.perDay * 0.6 && wanted < previous.perDay * 1.2)
        return previous;

    const double decade = std::pow(10, std::floor(std::log10(wanted)));
    for (const double multiple : {1, 2, 4, 6, 8}) {
        if (wanted <= multiple * decade)
            return {multiple * decade};
    }
    return {10 * decade};
}

} // namespace tapeyard

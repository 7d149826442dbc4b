#include "engine/adaptive/reuse_forecast.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

namespace {

constexpr double firstBinSeconds = 16;

} // namespace

double ReuseForecast::binOf(Duration pause)
{
    return std::min(bins - 0.5, std::log2(1 + toSeconds(pause) / firstBinSeconds));
}

double ReuseForecast::startOf(int bin)
{
    return firstBinSeconds * ((1 << bin) - 1);
}

void ReuseForecast::noteRest(CassetteId cassette, Time now, double recentRequests)
{
    if (!habits_.contains(cassette))
        habits_.resize(cassette.index() + 1);
    Habit& habit = habits_[cassette];
    habit.restingSince = now;
    if (std::exchange(habit.resting, true))
        return;
    const int popularity = std::clamp(std::ilogb(std::max(1.0, recentRequests)), 0, popularities - 1);
    habit.kind = static_cast<std::uint8_t>(static_cast<int>(habit.usualBin + 1) * popularities + popularity);
    // Halving the counts lets the forecast follow a workload that changes.
    constexpr float memory = 16'384;
    Tally& tally = tallies_[habit.kind];
    const float kept = tally.reached.front() > memory ? 0.5F : 1.0F;
    for (float& count : tally.reached)
        count = count * kept + 1;
    // Once there are many, one more changes little.
    if (++tally.changes * 32 > static_cast<int>(tally.reached.front()))
        tally.refresh();
}

void ReuseForecast::noteRequest(CassetteId cassette, Time now)
{
    if (!habits_.contains(cassette) || !std::exchange(habits_[cassette].resting, false))
        return;
    Habit& habit = habits_[cassette];
    const double bin = binOf(now - habit.restingSince);
    Tally& tally = tallies_[habit.kind];
    for (int later = static_cast<int>(bin) + 1; later <= bins; ++later)
        tally.reached[later] = std::max(0.0F, tally.reached[later] - 1);
    constexpr double weight = 0.3;
    habit.usualBin = static_cast<float>(habit.usualBin < 0 ? bin : habit.usualBin + weight * (bin - habit.usualBin));
}

void ReuseForecast::Tally::refresh()
{
    changes = 0;
    for (int first = 0; first < bins; ++first) {
        double ended = 0;
        double waited = 0;
        hazards[first] = 0;
        for (int bin = first; bin < bins; ++bin) {
            // Two made-up pauses stand in until there are real ones: a little hope, which fades with the wait.
            ended += reached[bin] - reached[bin + 1] + 0.1;
            waited += ((reached[bin] + reached[bin + 1]) / 2 + 2) * (startOf(bin + 1) - startOf(bin));
            hazards[first] = std::max(hazards[first], static_cast<float>(ended / waited));
        }
    }
}

double ReuseForecast::hazard(CassetteId cassette, Time now) const
{
    if (!habits_.contains(cassette) || !habits_[cassette].resting)
        return 0;
    const Habit& habit = habits_[cassette];
    const double exact = binOf(now - habit.restingSince);
    const int bin = static_cast<int>(exact);
    const double share = exact - bin;
    return (1 - share) * hazardIn(habit.kind, bin) + share * hazardIn(habit.kind, std::min(bins - 1, bin + 1));
}

Time ReuseForecast::whenBelow(CassetteId cassette, Time now, double level) const
{
    if (hazard(cassette, now) < level)
        return now;
    if (level <= 0)
        return Time::max();
    const Habit& habit = habits_[cassette];
    for (int bin = static_cast<int>(binOf(now - habit.restingSince)) + 1; bin < bins; ++bin) {
        if (hazardIn(habit.kind, bin) < level)
            return habit.restingSince + fromSeconds(startOf(bin)) + 1ms;
    }
    return Time::max();
}

} // namespace tapeyard

#include "engine/adaptive/slice_choice.h"

#include "engine/streams/admission.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace tapeyard {

namespace {

/// The lengths that are tried, in exchanges.
constexpr std::array sliceLengths{64.0, 45.0, 32.0, 22.0, 16.0, 11.0, 8.0, 5.6, 4.0, 2.0};

constexpr double worthOfSlack = 0.1;
constexpr double ampleSlack = 20; ///< Exchanges.

double exchangeSeconds(const Site& site)
{
    return std::max(1.0, toSeconds(longestSwitch(site)));
}

struct Rehearsed {
    double first = 0;
    double cost = 0;
    bool newcomerCameLast = false;

    Duration slice() const { return first == Rehearsal::endless ? Duration::max() : fromSeconds(first); }
};

/// Of the plans that keep every stream playing, the one that costs least. Slack is worth a little, as the next
/// newcomer will need it.
template <typename Play>
std::optional<Rehearsed> cheapestPlan(double exchange, double mountPrice, double reserve, Play play)
{
    std::optional<Rehearsed> best;
    const auto tryOut = [&](Rehearsal::Slices slices) {
        slices.reserve = reserve;
        const Rehearsal::Outcome outcome = play(slices);
        const double cost = outcome.newcomerAt + outcome.mounts * mountPrice -
                            worthOfSlack * std::min(outcome.leastSlack, ampleSlack * exchange);
        if (outcome.smooth && (!best || cost < best->cost))
            best = {slices.first, cost, outcome.newcomerCameLast};
        return outcome.smooth;
    };
    tryOut({Rehearsal::endless, Rehearsal::endless});
    for (const double length : sliceLengths) {
        if (!tryOut({length * exchange, Rehearsal::endless}))
            tryOut({length * exchange, length * exchange});
    }
    return best;
}

} // namespace

SliceChoice::SliceChoice(const Turn& turn, const LoadForecast& load, ArchiverId archiver, int othersWaiting)
    : exchange_(exchangeSeconds(turn.site)), overdueSince_(turn.now - load.longWait())
{
    // Lost time delays those who wait, and all who come before the queue has cleared; the more so the
    // busier it is, as they can less often interrupt in their turn. The factor was found by experiment.
    const double busy = std::min(0.95, load.utilisation(turn, archiver));
    const int drives = turn.yard.archivers[archiver].workingDrives;
    const double delayed = busy * busy * 6 * (othersWaiting + 1) / (1 - busy);
    // A rehearsal sees one archiver, but a newcomer that waits may soon get a drive in any other.
    const int hosts = turn.policy.foreground && !turn.yard.migrationPaused ? turn.yard.archivers.size() : 1;
    mountPrice_ = exchange_ * delayed * hosts / drives;
}

Duration SliceChoice::nextSlice(const Rehearsal& rehearsal) const
{
    const auto play = [&](Rehearsal::Slices slices) { return rehearsal.play(slices); };
    // A rehearsal allows for the worst, so a plan that is a little late in it is likely to work.
    for (const double late : {0.0, 0.5, 1.0, 2.0, 4.0, 8.0}) {
        if (const auto best = cheapestPlan(exchange_, mountPrice_, -late * exchange_, play))
            return best->slice();
    }
    return fromSeconds(sliceLengths.back() * exchange_);
}

std::optional<Duration> SliceChoice::firstSlice(const Rehearsal& rehearsal, const Stream& newcomer) const
{
    // The wait of one that is overdue counts double.
    const double price = mountPrice_ / (newcomer.request.demand.arrival <= overdueSince_ ? 2 : 1);
    const auto bestAfter = [&](int slicesBefore) {
        return cheapestPlan(exchange_, price, rehearsal.reserve(),
                            [&](Rehearsal::Slices slices) { return rehearsal.play(slices, newcomer, slicesBefore); });
    };
    const std::optional<Rehearsed> now = bestAfter(0);
    if (!now)
        return {};
    if (now->newcomerCameLast)
        return now->slice();
    // With several drives, the slack that a newcomer uses up tends to cost a mount which no rehearsal shows.
    if (rehearsal.reserve() > 0 && rehearsal.workLeft() < price)
        return {};
    // The far ones matter where many streams share the drives, as each then has many slices to go.
    for (const int slicesBefore : {1, 2, 3, 4, 5, 6, 7, 8, 16, 32, 1024}) {
        const std::optional<Rehearsed> later = bestAfter(slicesBefore);
        if (later && later->cost < now->cost)
            return {};
        if (later && later->newcomerCameLast)
            break;
    }
    return now->slice();
}

Duration SliceChoice::patience() const
{
    return fromSeconds(std::max(exchange_ / 2, mountPrice_ / 4));
}

} // namespace tapeyard

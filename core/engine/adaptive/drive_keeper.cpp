#include "engine/adaptive/drive_keeper.h"

#include "engine/moves.h"
#include "engine/planning.h"

#include <algorithm>

namespace tapeyard {

namespace {

/// The drive whose resting cassette is the least likely to be wanted, of those that are the engine's to put away.
std::pair<DriveId, double> weakestIn(const Turn& turn, const ReuseForecast& reuse, ArchiverId archiver)
{
    std::pair<DriveId, double> weakest;
    for (const DriveId id : turn.site.archiver(archiver).drives) {
        const DriveState& drive = turn.yard.drives[id];
        if (!drive.cassette || !drive.managed || !turn.yard.isFree(id) ||
            turn.yard.cassettes[drive.cassette].waiting > 0)
            continue;
        const double hazard = reuse.hazard(drive.cassette, turn.now);
        if (!weakest.first || hazard < weakest.second)
            weakest = {id, hazard};
    }
    return weakest;
}

/// Moves a cassette that must leave its drive into a neighbour's, in place of one that is far less likely to be wanted.
bool park(const Turn& turn, const ReuseForecast& reuse, ArchiverId archiver, CassetteId cassette)
{
    if (!turn.policy.background || turn.yard.migrationPaused || turn.yard.cassettes[cassette].pinned)
        return false;
    // A chance that repays the robots' four trips, and the time for which the cassette cannot be read.
    constexpr double leastGain = 0.3;
    const Duration stay = 32 * turn.site.exchangeTime();
    double lowest = ReuseForecast::chanceWithin(stay, reuse.hazard(cassette, turn.now)) - leastGain;
    if (lowest <= 0)
        return false;
    DriveId best;
    for (const WagonId wagon : turn.site.archiver(archiver).wagons) {
        const ArchiverId host = turn.site.wagon(wagon).otherEnd(archiver);
        if (!turn.yard.isUsable(turn.site, wagon) || !turn.yard.archivers[host].hasRoom())
            continue;
        const auto [drive, hazard] = weakestIn(turn, reuse, host);
        const double chance = ReuseForecast::chanceWithin(stay, hazard);
        if (drive && chance < lowest && isWayClear(turn.site, turn.yard, archiver, host)) {
            best = drive;
            lowest = chance;
        }
    }
    return best &&
           moves::mount(turn, cassette, best, {.kind = Reason::Kind::Parked, .other = turn.yard.drives[best].cassette});
}

} // namespace

void DriveKeeper::noteMount(const Turn& turn, DriveId drive)
{
    const ArchiverId archiver = turn.site.archiverOf(drive);
    Demand& demand = archivers_[archiver];
    constexpr double kept = 1 - 1.0 / 64;
    if (demand.mountsSeen > 0)
        demand.elapsed = demand.elapsed * kept + toSeconds(turn.now - demand.mounts.front());

    // With n drives kept empty, a mount waits for the unloading that began at the nth mount before it.
    const double unloading = std::max(usualUnloading_, 1.0);
    double waited = 1;
    for (int empty = 0; empty < mostKeptEmpty; ++empty) {
        const double since = empty < demand.mountsSeen ? toSeconds(turn.now - demand.mounts[empty]) : unloading;
        const double withOneMore = std::max(0.0, 1 - since / unloading);
        demand.spared[empty] = demand.spared[empty] * kept + waited - withOneMore;
        waited = withOneMore;
    }
    std::shift_right(demand.mounts.begin(), demand.mounts.end(), 1);
    demand.mounts.front() = turn.now;
    demand.mountsSeen = std::min(demand.mountsSeen + 1, mostKeptEmpty);
    noteChange(archiver);
}

void DriveKeeper::noteChange(ArchiverId archiver)
{
    nextLook_ = archivers_[archiver].nextLook = Time::min();
}

void DriveKeeper::tidy(const Turn& turn, const ReuseForecast& reuse)
{
    if (nextLook_ <= turn.now) {
        nextLook_ = Time::max();
        for (const ArchiverId archiver : archivers_.ids()) {
            if (archivers_[archiver].nextLook <= turn.now)
                tidy(turn, reuse, archiver);
            nextLook_ = std::min(nextLook_, archivers_[archiver].nextLook);
        }
    }
    turn.wakeAt(nextLook_);
}

void DriveKeeper::tidy(const Turn& turn, const ReuseForecast& reuse, ArchiverId archiver)
{
    Demand& demand = archivers_[archiver];
    const double remounting = toSeconds(turn.site.transport().robotTrip() + turn.site.drive().load);
    for (;;) {
        demand.nextLook = Time::max();
        int empty = 0;
        for (const DriveId id : turn.site.archiver(archiver).drives) {
            const DriveState& drive = turn.yard.drives[id];
            const bool empties = !drive.cassette || turn.yard.cassettes[drive.cassette].move;
            empty += drive.isWorking() && !drive.bookedFor && empties ? 1 : 0;
        }
        const auto [weakest, lowestHazard] = weakestIn(turn, reuse, archiver);
        if (!weakest || empty >= mostKeptEmpty || turn.yard.archivers[archiver].robotFailed)
            return;

        const CassetteId cassette = turn.yard.drives[weakest].cassette;
        const double unloading = toSeconds(timeToClear(turn.site, turn.yard, weakest, turn.now));
        usualUnloading_ += (unloading - usualUnloading_) / (usualUnloading_ > 0 ? 64 : 1);
        const double elapsed = demand.elapsed + toSeconds(turn.now - demand.mounts.front());
        // One that is wanted while it leaves waits for half of that too.
        const double level =
            demand.spared[empty] * unloading / std::max(1.0, elapsed) / std::max(1.0, remounting + unloading / 2);
        const Time due = reuse.whenBelow(cassette, turn.now, level);
        if (due > turn.now) {
            demand.nextLook = due;
            return;
        }
        const auto chance = static_cast<float>(ReuseForecast::chanceWithin(10min, lowestHazard));
        if (!park(turn, reuse, archiver, cassette) &&
            !moves::sendHome(turn, cassette, {.kind = Reason::Kind::Unwanted, .amount = chance}))
            return;
    }
}

} // namespace tapeyard

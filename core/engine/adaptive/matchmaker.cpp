#include "engine/adaptive/matchmaker.h"

#include "engine/moves.h"
#include "engine/planning.h"

#include <algorithm>
#include <limits>

namespace tapeyard {

namespace {

constexpr double endless = std::numeric_limits<double>::infinity();

} // namespace

void Matchmaker::match(const Turn& turn, Backlog& backlog, const ReuseForecast& reuse,
                       const Table<ArchiverId, char>& open, const std::function<void(DriveId)>& serve)
{
    const Round round{turn, backlog, reuse, open};
    int available = gather(round);
    if (candidates_.empty())
        return;
    bays_.resize(turn.yard.drives.size());
    surveyed_.resize(open.size());
    std::ranges::fill(surveyed_, 0);

    for (const Candidate& candidate : candidates_) {
        const CassetteId cassette = candidate.cassette;
        // One that came before it may have taken its drive.
        if (!turn.yard.isAtRest(cassette))
            continue;
        const DriveId mountedIn = turn.yard.cassettes[cassette].place.drive();
        const double work = workOn(round, cassette);
        const Offer offer = mountedIn ? Offer{mountedIn} : place(round, cassette);
        if (!offer.drive)
            continue;
        if (mountedIn)
            serve(mountedIn);
        Bay& bay = bays_[offer.drive];
        available -= mountedIn || bay.available ? 1 : 0;
        bay = {offer.start + work};
        if (available == 0)
            return;
    }
}

/// Returns how many drives can be given a cassette now.
int Matchmaker::gather(const Round& round)
{
    const Turn& turn = round.turn;
    candidates_.clear();
    int available = 0;
    for (const DriveId drive : turn.yard.drives.ids())
        available += turn.yard.isFree(drive) || turn.yard.isBeingEmptied(drive) ? 1 : 0;
    if (available == 0)
        return 0;
    for (const ArchiverId archiver : round.open.ids()) {
        if (!round.open[archiver] || !round.backlog.mayHaveCandidates(archiver))
            continue;
        // No more than this can get a drive in one round.
        int wanted = available + 2 * turn.yard.archivers[archiver].workingDrives;
        round.backlog.visit(turn, archiver, [&](const Candidate& candidate) {
            candidates_.push_back(candidate);
            return --wanted > 0;
        });
    }
    std::ranges::sort(candidates_);
    return available;
}

/// From when the robot takes up a cassette for a drive until that is empty again.
double Matchmaker::workOn(const Round& round, CassetteId cassette) const
{
    const Site& site = round.turn.site;
    const Request* first = round.backlog.first(cassette);
    if (!first)
        return toSeconds(site.exchangeTime());
    return toSeconds(site.exchangeTime() + round.backlog.transferTime(cassette) +
                     site.drive().timeToSeek(round.turn.yard.cassettes[cassette].position, first->data.offset) +
                     site.drive().timeToRewind(first->data.end()));
}

void Matchmaker::survey(const Round& round, ArchiverId archiver)
{
    const Turn& turn = round.turn;
    if (std::exchange(surveyed_[archiver], 1))
        return;
    const double remounting = toSeconds(turn.site.transport().robotTrip() + turn.site.drive().load);
    for (const DriveId id : turn.site.archiver(archiver).drives) {
        const DriveState& drive = turn.yard.drives[id];
        Bay& bay = bays_[id] = {toSeconds(timeToClear(turn.site, turn.yard, id, turn.now))};
        if (!drive.isAtDisposal()) {
            bay.emptyIn = endless;
        } else if (drive.bookedFor) {
            bay.emptyIn += workOn(round, drive.bookedFor);
        } else if (!drive.cassette || turn.yard.isBeingEmptied(id)) {
            bay.available = true;
        } else if (drive.isBusy()) {
            bay.emptyIn += drive.request ? toSeconds(round.backlog.transferTime(drive.cassette))
                                         : workOn(round, drive.cassette) - toSeconds(turn.site.exchangeTime());
        } else {
            bay.available = canBeUnloaded(turn.site, turn.yard, drive.cassette);
            bay.emptyIn = bay.available ? bay.emptyIn : endless;
            const double hazard = round.reuse.hazard(drive.cassette, turn.now);
            // One that is wanted now would have to be put away and fetched again.
            const bool isWanted = turn.yard.cassettes[drive.cassette].waiting > 0;
            bay.loss = remounting * (isWanted ? 2 : ReuseForecast::chanceWithin(10 * turn.site.exchangeTime(), hazard));
        }
    }
}

Matchmaker::Offer Matchmaker::bestIn(const Round& round, ArchiverId host, double travel)
{
    survey(round, host);
    Offer best{.cost = endless};
    for (const DriveId drive : round.turn.site.archiver(host).drives) {
        const Bay& bay = bays_[drive];
        const double start = std::max(travel, bay.emptyIn);
        if (start + bay.loss < best.cost && std::ranges::find(refused_, drive) == refused_.end())
            best = {drive, start, start + bay.loss, travel};
    }
    return best;
}

Matchmaker::Offer Matchmaker::bestFor(const Round& round, CassetteId cassette, double& startAtHome)
{
    const Turn& turn = round.turn;
    const CassetteState& state = turn.yard.cassettes[cassette];
    const ArchiverId home = turn.site.archiverOf(state.place);
    if (turn.yard.archivers[home].robotFailed)
        return {};
    Offer best = bestIn(round, home, 0);
    startAtHome = best.drive ? best.start : endless;
    int reach = turn.policy.foreground && !turn.yard.migrationPaused && !state.pinned ? turn.policy.foregroundLimit : 0;
    if (!best.drive)
        reach = Site::unreachable - 1;

    const double hop = toSeconds(turn.site.transport().hop());
    for (const ArchiverId host : round.open.ids()) {
        const int hops = turn.yard.distance(turn.site, home, host);
        const ArchiverState& there = turn.yard.archivers[host];
        // Wagons and robots that it uses are lost to others, and a visitor needs them again to go back.
        const double toll = hops * hop * (there.hasRoom() ? 0.1 : 3);
        if (hops == 0 || hops > reach || hops * hop + toll >= best.cost || !round.open[host] || !there.canMount())
            continue;
        Offer offer = bestIn(round, host, hops * hop);
        if (offer.cost + toll >= best.cost)
            continue;
        const Duration wait = timeToBoard(turn.site, turn.yard, home, host);
        if (wait > Duration{}) {
            offer = bestIn(round, host, hops * hop + toSeconds(wait));
            offer.wayIsClear = isWayClear(turn.site, turn.yard, home, host);
        }
        offer.cost += toll;
        best = offer.cost < best.cost ? offer : best;
    }
    return best;
}

/// The best drive that the cassette can get to. What must begin now is ordered.
Matchmaker::Offer Matchmaker::place(const Round& round, CassetteId cassette)
{
    for (refused_.clear();;) {
        double startAtHome = endless;
        const Offer offer = bestFor(round, cassette, startAtHome);
        if (!offer.drive || !bays_[offer.drive].available ||
            act(round.turn, cassette, offer, startAtHome - offer.start))
            return offer;
        refused_.push_back(offer.drive);
    }
}

/// False if the move is refused.
bool Matchmaker::act(const Turn& turn, CassetteId cassette, const Offer& offer, double saved)
{
    const ArchiverId home = turn.site.archiverOf(turn.yard.cassettes[cassette].place);
    if (turn.site.archiverOf(offer.drive) == home)
        return moves::mount(turn, cassette, offer.drive, {Reason::Kind::Requested});
    // A cassette that came early would wait on its wagon, and keep that from others.
    const Duration early = fromSeconds(offer.start - offer.travel);
    if (offer.wayIsClear && early <= 1s) {
        return moves::mount(turn, cassette, offer.drive,
                            saved == endless
                                ? Reason{Reason::Kind::NoWorkingDrive}
                                : Reason{Reason::Kind::DrivesBusy, DestinationRule::Cost, static_cast<float>(saved)});
    }
    const CassetteId resting = turn.yard.drives[offer.drive].cassette;
    if (resting && turn.yard.isAtRest(resting))
        moves::sendHome(turn, resting, {.kind = Reason::Kind::MakingRoom, .other = cassette});
    // A drive that is overdue says so itself when it is empty.
    if (offer.wayIsClear && turn.yard.drives[offer.drive].span.end > turn.now)
        turn.wakeAt(turn.now + early);
    return true;
}

} // namespace tapeyard

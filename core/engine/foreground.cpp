#include "engine/foreground.h"

#include "engine/moves.h"
#include "engine/planning.h"

#include <algorithm>

namespace tapeyard {

/// Lower is better. Distance breaks ties, and heat does for the distance rule.
std::pair<double, double> Foreground::rank(DestinationRule rule, ArchiverId from, ArchiverId to)
{
    const ArchiverState& state = turn_.yard.archivers[to];
    const double distance = turn_.yard.distance(turn_.site, from, to);
    switch (rule) {
    case DestinationRule::Random: return {random_.fraction(), distance};
    case DestinationRule::Space: return {-state.freeSlots, distance};
    case DestinationRule::Heat: return {state.heatPerDrive().weight, distance};
    case DestinationRule::Distance:
    case DestinationRule::Cost: break;
    }
    return {distance, state.heatPerDrive().weight};
}

/// `mayHost` is the quick part of what a host must meet, and `accepts` the slow.
DriveId Foreground::chooseRemoteDrive(ArchiverId from, DestinationRule rule, int limit, auto mayHost, auto accepts)
{
    DriveId best;
    std::pair<double, double> bestRank;
    for (const ArchiverId to : turn_.site.archivers().ids()) {
        if (to == from || turn_.yard.distance(turn_.site, from, to) > limit)
            continue;
        const DriveId drive = mayHost(to) ? chooseFreeDrive(turn_.site, turn_.yard, to) : DriveId();
        if (!drive || !accepts(to))
            continue;
        const auto toRank = rank(rule, from, to);
        if (!best || toRank < bestRank) {
            best = drive;
            bestRank = toRank;
        }
    }
    return best;
}

void Foreground::rescue()
{
    for (const ArchiverId archiver : turn_.yard.archivers.ids()) {
        bool hasNoDrive = turn_.yard.archivers[archiver].workingDrives == 0;
        if (turn_.yard.limitsDriveUse) {
            hasNoDrive = true;
            for (const DriveId drive : turn_.site.archiver(archiver).drives)
                hasNoDrive = hasNoDrive && !turn_.yard.drives[drive].isAtDisposal();
        }
        if (hasNoDrive && backlog_.mayHaveCandidates(archiver))
            rescue(archiver);
    }
}

void Foreground::rescue(ArchiverId archiver)
{
    while (const std::optional<Candidate> next = backlog_.best(turn_, archiver)) {
        const auto hasNothingBetter = [&](ArchiverId host) {
            const std::optional<Candidate> own = backlog_.best(turn_, host);
            return (!own || *next < *own) && !slicer_.hasStreamsIn(turn_, host);
        };
        const auto any = [](ArchiverId /*host*/) { return true; };
        const DriveId drive =
            chooseRemoteDrive(archiver, DestinationRule::Distance, Site::unreachable - 1, any, hasNothingBetter);
        if (!drive || !moves::mount(turn_, next->cassette, drive, {Reason::Kind::NoWorkingDrive}))
            return;
    }
}

bool Foreground::migrateOne(ArchiverId archiver)
{
    const std::optional<Candidate> next = backlog_.best(turn_, archiver, true);
    // One that is in a drive waits for something else than a drive.
    if (!next || turn_.yard.cassettes[next->cassette].place.drive())
        return false;
    const DestinationRule rule =
        turn_.policy.destination == DestinationRule::Cost ? DestinationRule::Distance : turn_.policy.destination;
    const auto isIdle = [&](ArchiverId host) {
        return !backlog_.mayHaveCandidates(host) && turn_.yard.archivers[host].hasRoom();
    };
    // A cassette that queued for wagons could wait far longer than it would for a drive at home.
    const auto canTakeItNow = [&](ArchiverId host) {
        return isWayClear(turn_.site, turn_.yard, archiver, host) && !slicer_.hasStreamsIn(turn_, host);
    };
    const DriveId drive = chooseRemoteDrive(archiver, rule, turn_.policy.foregroundLimit, isIdle, canTakeItNow);
    return drive && moves::mount(turn_, next->cassette, drive, {Reason::Kind::DrivesBusy, rule});
}

void Foreground::migrate(const Table<ArchiverId, char>* except)
{
    if (!turn_.policy.foreground || turn_.yard.migrationPaused)
        return;
    bool anyHost = false;
    for (const ArchiverId archiver : turn_.yard.archivers.ids())
        anyHost =
            anyHost || (!backlog_.mayHaveCandidates(archiver) && chooseFreeDrive(turn_.site, turn_.yard, archiver));
    if (!anyHost)
        return;

    // The archiver with the foremost request chooses first.
    std::vector<std::pair<Candidate, ArchiverId>> choosers;
    const auto enlist = [&](ArchiverId archiver) {
        if (const std::optional<Candidate> next = backlog_.best(turn_, archiver, true))
            choosers.emplace_back(*next, archiver);
    };
    for (const ArchiverId archiver : turn_.yard.archivers.ids()) {
        if (backlog_.mayHaveCandidates(archiver) && turn_.yard.archivers[archiver].canMount() &&
            !(except && (*except)[archiver]) && !chooseFreeDrive(turn_.site, turn_.yard, archiver))
            enlist(archiver);
    }
    while (!choosers.empty()) {
        const auto first = std::ranges::min_element(choosers);
        const ArchiverId archiver = first->second;
        choosers.erase(first);
        if (migrateOne(archiver))
            enlist(archiver);
    }
}

} // namespace tapeyard

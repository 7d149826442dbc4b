#include "engine/dispatcher.h"

#include "engine/drives.h"
#include "engine/moves.h"
#include "engine/planning.h"

#include <algorithm>
#include <utility>

namespace tapeyard {

namespace {

bool mount(const Turn& turn, PlanOrRefusal planned, Reason reason)
{
    auto* plan = std::get_if<MovePlan>(&planned);
    if (plan)
        moves::order(turn, std::move(*plan), reason);
    return plan != nullptr;
}

PlanOrRefusal planMount(const Turn& turn, CassetteId cassette, DriveId drive)
{
    return planMove(turn.site, turn.yard, {cassette, turn.site.target(drive), true});
}

/// Lower is better. Distance breaks ties, and heat does for the distance rule.
std::pair<double, double> rank(const Turn& turn, DestinationRule rule, ArchiverId from, ArchiverId to, Random& random)
{
    const ArchiverState& state = turn.yard.archivers[to];
    const double distance = turn.site.distance(from, to);
    switch (rule) {
    case DestinationRule::Random: return {random.fraction(), distance};
    case DestinationRule::Space: return {-state.freeSlots, distance};
    case DestinationRule::Heat: return {state.heatPerDrive().weight, distance};
    case DestinationRule::Distance: break;
    }
    return {distance, state.heatPerDrive().weight};
}

/// The best free drive among the other archivers within `limit` that `accepts`.
template <typename Predicate>
DriveId chooseRemoteDrive(const Turn& turn, ArchiverId from, DestinationRule rule, int limit, Random& random,
                          Predicate accepts)
{
    DriveId best;
    std::pair<double, double> bestRank;
    for (const ArchiverId to : turn.site.archivers().ids()) {
        if (to == from || turn.site.distance(from, to) > limit)
            continue;
        const DriveId drive = chooseFreeDrive(turn.site, turn.yard, to);
        if (!drive || !accepts(to))
            continue;
        const auto toRank = rank(turn, rule, from, to, random);
        if (!best || toRank < bestRank) {
            best = drive;
            bestRank = toRank;
        }
    }
    return best;
}

} // namespace

Dispatcher::Dispatcher(const Site& site, std::uint64_t seed) : candidates_(site.archivers().size()), random_(seed) {}

void Dispatcher::enqueue(const Turn& turn, const Request& request)
{
    queue_.pushBack(request);
    turn.yard.addWaiting(turn.site, request.data.cassette, 1);
    offer(turn, request.data.cassette);
}

void Dispatcher::requeue(const Turn& turn, const Request& request)
{
    queue_.pushFront(request);
    turn.yard.addWaiting(turn.site, request.data.cassette, 1);
}

void Dispatcher::offer(const Turn& turn, CassetteId cassette)
{
    const RequestId request = queue_.oldest(cassette);
    if (request && turn.yard.isAtRest(cassette))
        candidates_[turn.site.archiverOf(turn.yard.cassettes[cassette].place)].insert({request, cassette});
}

void Dispatcher::serveMounted(const Turn& turn, DriveId drive)
{
    const CassetteId cassette = turn.yard.drives[drive].cassette;
    if (!queue_.oldest(cassette))
        return;
    turn.yard.addWaiting(turn.site, cassette, -1);
    drives::serve(turn, drive, queue_.takeOldest(cassette));
}

void Dispatcher::dispatch(const Turn& turn)
{
    const auto rescueAll = [&] {
        for (const ArchiverId archiver : candidates_.ids()) {
            if (!candidates_[archiver].empty() && turn.yard.archivers[archiver].workingDrives == 0)
                rescue(turn, archiver);
        }
    };
    // Before, so that a busy neighbour's own queue cannot starve them; after, for the drives that are left.
    rescueAll();
    bool backlog = false;
    for (const ArchiverId archiver : candidates_.ids()) {
        if (!candidates_[archiver].empty()) {
            serveLocally(turn, archiver);
            backlog = backlog || !candidates_[archiver].empty();
        }
    }
    if (!backlog)
        return;
    rescueAll();
    if (turn.policy.foreground && !turn.yard.migrationPaused)
        migrateInForeground(turn);
}

bool Dispatcher::isCurrent(const Turn& turn, ArchiverId archiver, Candidate candidate) const
{
    return queue_.oldest(candidate.cassette) == candidate.request && turn.yard.isAtRest(candidate.cassette) &&
           turn.site.archiverOf(turn.yard.cassettes[candidate.cassette].place) == archiver;
}

std::optional<Dispatcher::Candidate> Dispatcher::oldest(const Turn& turn, ArchiverId archiver, bool skipPinned)
{
    std::set<Candidate>& candidates = candidates_[archiver];
    for (auto candidate = candidates.begin(); candidate != candidates.end();) {
        if (!isCurrent(turn, archiver, *candidate))
            candidate = candidates.erase(candidate);
        else if (skipPinned && turn.yard.cassettes[candidate->cassette].pinned)
            ++candidate;
        else
            return *candidate;
    }
    return {};
}

void Dispatcher::serveLocally(const Turn& turn, ArchiverId archiver)
{
    while (const std::optional<Candidate> next = oldest(turn, archiver)) {
        if (const DriveId resting = turn.yard.cassettes[next->cassette].place.drive()) {
            serveMounted(turn, resting);
            continue;
        }
        const DriveId drive = chooseFreeDrive(turn.site, turn.yard, archiver);
        if (!drive || !mount(turn, planMount(turn, next->cassette, drive), {Reason::Kind::Requested}))
            return;
    }
}

void Dispatcher::rescue(const Turn& turn, ArchiverId archiver)
{
    while (const std::optional<Candidate> next = oldest(turn, archiver)) {
        const auto hasNothingOlder = [&](ArchiverId host) {
            const std::optional<Candidate> own = oldest(turn, host);
            return !own || *next < *own;
        };
        const DriveId drive = chooseRemoteDrive(turn, archiver, DestinationRule::Distance, Site::unreachable - 1,
                                                random_, hasNothingOlder);
        if (!drive)
            return;
        PlanOrRefusal planned = turn.yard.migrationPaused ? planVisit(turn.site, turn.yard, next->cassette, drive)
                                                          : planMount(turn, next->cassette, drive);
        if (!mount(turn, std::move(planned), {Reason::Kind::NoWorkingDrive}))
            return;
    }
}

bool Dispatcher::migrateOne(const Turn& turn, ArchiverId archiver)
{
    const std::optional<Candidate> next = oldest(turn, archiver, true);
    if (!next)
        return false;
    const DestinationRule rule = turn.policy.destination;
    // A cassette that queued for wagons could wait far longer than it would for a drive at home.
    const auto canTakeItNow = [&](ArchiverId host) {
        return candidates_[host].empty() && turn.yard.archivers[host].freeSlots > 0 &&
               isClear(turn.yard, findRoute(turn.site, turn.yard, archiver, host));
    };
    const DriveId drive = chooseRemoteDrive(turn, archiver, rule, turn.policy.foregroundLimit, random_, canTakeItNow);
    return drive && mount(turn, planMount(turn, next->cassette, drive), {Reason::Kind::DrivesBusy, rule});
}

void Dispatcher::migrateInForeground(const Turn& turn)
{
    // The archiver with the oldest request chooses first.
    std::vector<std::pair<Candidate, ArchiverId>> backlog;
    const auto enlist = [&](ArchiverId archiver) {
        if (const std::optional<Candidate> next = oldest(turn, archiver, true))
            backlog.emplace_back(*next, archiver);
    };
    for (const ArchiverId archiver : candidates_.ids()) {
        if (turn.yard.archivers[archiver].workingDrives > 0)
            enlist(archiver);
    }
    while (!backlog.empty()) {
        const auto first = std::ranges::min_element(backlog);
        const ArchiverId archiver = first->second;
        backlog.erase(first);
        if (migrateOne(turn, archiver))
            enlist(archiver);
    }
}

} // namespace tapeyard

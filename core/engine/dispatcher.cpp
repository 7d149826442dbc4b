#include "engine/dispatcher.h"

#include "engine/foreground.h"
#include "engine/moves.h"
#include "engine/planning.h"

#include <algorithm>

namespace tapeyard {

namespace {

bool learns(const Policy& policy)
{
    return policy.order == Order::Adaptive || policy.dismount == Dismount::Adaptive ||
           policy.destination == DestinationRule::Cost || policy.emphasis == Emphasis::Cost;
}

} // namespace

Dispatcher::Dispatcher(const Site& site, std::uint64_t seed) : random_(seed)
{
    fit(site);
}

void Dispatcher::fit(const Site& site)
{
    backlog_.fit(site);
    slicer_.fit(site);
    load_.fit(site);
    keeper_.fit(site);
    unsliced_ = Table<ArchiverId, char>(site.archivers().size(), 1);
}

void Dispatcher::enqueue(const Turn& turn, const Request& request)
{
    if (learns(turn.policy)) {
        load_.noteRequest(turn, request);
        reuse_.noteRequest(request.data.cassette, turn.now);
    }
    hasHadStreams_ = hasHadStreams_ || isStream(turn.policy, request);
    backlog_.add(turn, request);
}

std::vector<WaitingRequest> Dispatcher::waiting(const Yard& yard) const
{
    std::vector<WaitingRequest> found;
    backlog_.list(found);
    slicer_.list(yard, found);
    return found;
}

void Dispatcher::heedPolicy(const Turn& turn)
{
    backlog_.reorder(turn);
    for (const WaitingRequest& one : waiting(turn.yard))
        hasHadStreams_ = hasHadStreams_ || isStream(turn.policy, one.request);
    for (const DriveState& drive : turn.yard.drives)
        hasHadStreams_ = hasHadStreams_ || (drive.request && isStream(turn.policy, *drive.request));
    for (const ArchiverId archiver : turn.yard.archivers.ids())
        keeper_.noteChange(archiver);
}

std::optional<Dispatcher::Served> Dispatcher::finish(const Turn& turn, const drives::Work& work)
{
    const CassetteId cassette = work.request.data.cassette;
    Served served{work.request, work.flow->start};
    if (work.request.purpose == Purpose::Slice) {
        const std::optional<Stream> ended = slicer_.endSlice(turn, cassette, work.flow);
        if (!ended)
            return {};
        served = {ended->request, *ended->firstByte};
    }
    if (learns(turn.policy) && turn.yard.cassettes[cassette].waiting == 0)
        reuse_.noteRest(cassette, turn.now,
                        turn.yard.cassettes[cassette].heat.weight / turn.yard.heatClock.access(turn.now).weight);
    return served;
}

void Dispatcher::takeBack(const Turn& turn, const drives::Work& work)
{
    if (work.request.purpose != Purpose::Slice) {
        backlog_.putBack(turn, work.request);
        return;
    }
    // Short of the last microsecond, so that it is a drive that ends the stream.
    const bool flowed = work.flow && work.flow->end - work.flow->start > 1us;
    slicer_.endSlice(turn, work.request.data.cassette,
                     flowed ? std::optional(Span{work.flow->start, work.flow->end - 1us}) : std::nullopt);
}

void Dispatcher::onDriveIdle(const Turn& turn, DriveId drive, bool justLoaded)
{
    const CassetteId cassette = turn.yard.drives[drive].cassette;
    const bool streaming = turn.yard.cassettes[cassette].streaming;
    if (justLoaded || (!streaming && backlog_.isInPass(cassette)))
        serveMounted(turn, drive);
    else if (streaming || turn.policy.dismount != Dismount::AtOnce ||
             !moves::sendHome(turn, cassette, {Reason::Kind::Served}))
        backlog_.offer(turn, cassette);
    if (turn.policy.dismount == Dismount::Adaptive && !turn.yard.drives[drive].isBusy())
        keeper_.noteChange(turn.site.archiverOf(drive));
}

void Dispatcher::serveMounted(const Turn& turn, DriveId drive)
{
    const CassetteId cassette = turn.yard.drives[drive].cassette;
    const Request* first = backlog_.first(cassette);
    if (turn.yard.cassettes[cassette].streaming || (first && isStream(turn.policy, *first))) {
        slicer_.serveMounted(turn, backlog_, drive);
    } else if (first) {
        if (ruleOf(turn.policy.order).makesPasses)
            backlog_.planPass(turn, cassette);
        drives::serve(turn, drive, backlog_.take(turn, cassette));
    }
}

void Dispatcher::dispatch(const Turn& turn)
{
    const std::uint32_t ordered = turn.yard.movesOrdered;
    // Being overtaken for so long adds nothing to the longest waits.
    backlog_.age(turn, std::max(load_.longWait(), 4 * turn.site.exchangeTime()));
    if (turn.policy.destination == DestinationRule::Cost)
        dispatchByCost(turn);
    else
        dispatchByRule(turn);
    slicer_.rescue(turn);
    if (turn.yard.detours)
        serveStuck(turn);

    if (turn.policy.dismount != Dismount::Adaptive)
        return;
    for (std::uint32_t move = ordered; move < turn.yard.movesOrdered; ++move) {
        if (const DriveId drive = turn.yard.findMove(MoveId(move))->plan.to.drive())
            keeper_.noteMount(turn, drive);
    }
}

void Dispatcher::tidy(const Turn& turn)
{
    if (turn.policy.dismount == Dismount::Adaptive)
        keeper_.tidy(turn, reuse_);
}

void Dispatcher::dispatchByRule(const Turn& turn)
{
    Foreground foreground(turn, backlog_, slicer_, random_);
    // Before, so that a busy neighbour's own queue cannot starve them; after, for the drives that are left.
    foreground.rescue();
    const std::vector<ArchiverId> awaited = slicer_.awaited(turn);
    bool backlog = false;
    for (const ArchiverId archiver : turn.yard.archivers.ids()) {
        if (backlog_.mayHaveCandidates(archiver) || std::ranges::binary_search(awaited, archiver)) {
            serveLocally(turn, archiver);
            backlog = backlog || backlog_.mayHaveCandidates(archiver);
        }
    }
    if (!backlog)
        return;
    foreground.rescue();
    foreground.migrate();
}

void Dispatcher::dispatchByCost(const Turn& turn)
{
    if (hasHadStreams_)
        dispatchStreams(turn);
    bool backlog = false;
    for (const ArchiverId archiver : unsliced_.ids())
        backlog = backlog || (unsliced_[archiver] && backlog_.mayHaveCandidates(archiver));
    if (!backlog)
        return;
    matchmaker_.match(turn, backlog_, reuse_, unsliced_, [&](DriveId drive) { serveMounted(turn, drive); });
    // What it has served may have stood before a stream.
    if (hasHadStreams_)
        dispatchStreams(turn);
}

void Dispatcher::dispatchStreams(const Turn& turn)
{
    const std::vector<ArchiverId> awaited = slicer_.awaited(turn);
    for (const ArchiverId archiver : unsliced_.ids()) {
        const bool hasWork = backlog_.mayHaveCandidates(archiver) || std::ranges::binary_search(awaited, archiver);
        unsliced_[archiver] = !hasWork || !slicer_.isInCharge(turn, backlog_, archiver);
    }
    // A drive that is free elsewhere is better than a share of one at home.
    Foreground foreground(turn, backlog_, slicer_, random_);
    foreground.rescue();
    foreground.migrate(&unsliced_);
    for (const ArchiverId archiver : unsliced_.ids()) {
        if (!unsliced_[archiver]) {
            slicer_.schedule(turn, backlog_, load_, archiver);
            unsliced_[archiver] = !slicer_.isInCharge(turn, backlog_, archiver);
        }
    }
    foreground.migrate(&unsliced_);
}

void Dispatcher::serveLocally(const Turn& turn, ArchiverId archiver)
{
    for (;;) {
        if (hasHadStreams_) {
            slicer_.schedule(turn, backlog_, load_, archiver);
            if (slicer_.isInCharge(turn, backlog_, archiver))
                return;
        }
        const std::optional<Candidate> next = backlog_.best(turn, archiver);
        if (!next)
            return;
        if (const DriveId resting = turn.yard.cassettes[next->cassette].place.drive()) {
            serveMounted(turn, resting);
            continue;
        }
        const DriveId drive = chooseFreeDrive(turn.site, turn.yard, archiver);
        if (!drive || !moves::mount(turn, next->cassette, drive, {Reason::Kind::Requested}))
            return;
    }
}

/// A cassette that a failure keeps in its drive is read there, whatever else comes before it.
void Dispatcher::serveStuck(const Turn& turn)
{
    for (const DriveId drive : turn.yard.drives.ids()) {
        const CassetteId cassette = turn.yard.drives[drive].cassette;
        if (!cassette || turn.yard.cassettes[cassette].waiting == 0 || !turn.yard.isFree(drive) ||
            canBeUnloaded(turn.site, turn.yard, cassette))
            continue;
        if (turn.yard.cassettes[cassette].streaming || isStream(turn.policy, *backlog_.first(cassette)))
            slicer_.serveStuck(turn, backlog_, drive);
        else
            serveMounted(turn, drive);
    }
}

} // namespace tapeyard

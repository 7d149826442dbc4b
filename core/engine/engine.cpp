#include "engine/engine.h"

#include "engine/drainer.h"
#include "engine/drives.h"
#include "engine/moves.h"

#include <utility>

namespace tapeyard {

Engine::Engine(std::shared_ptr<const Site> site, Yard yard, Holdings holdings, const Policy& policy, std::uint64_t seed)
    : site_(std::move(site)), policy_(policy), yard_(std::move(yard)), holdings_(std::move(holdings)), intake_(*site_),
      dispatcher_(*site_, seed), balancer_(*site_, policy)
{
    holdings_.tapes.resize(yard_.cassettes.size());
}

void Engine::handle(Time now, const Event& event, Output& output)
{
    const Turn turn = beginTurn(now, output);
    std::visit([&](const auto& chosen) { on(turn, chosen); }, event);
}

std::optional<Refusal> Engine::perform(Time now, const Action& action, Output& output)
{
    // The action may replace the site, so deciding needs a turn of its own.
    const Shared<Site> before = site_;
    const std::optional<Refusal> refusal =
        std::visit([&](const auto& chosen) { return apply(beginTurn(now, output), chosen); }, action);
    if (!refusal) {
        balancer_.noteChange();
        decide(beginTurn(now, output));
    }
    return refusal;
}

void Engine::correct(Time now, const Correction& correction, Output& output)
{
    const Turn turn = beginTurn(now, output);
    for (const Sighting& sighting : correction.sightings) {
        if (yard_.cassettes.contains(sighting.cassette) && yard_.cassettes[sighting.cassette].place.drive())
            failRequest(turn, yard_.cassettes[sighting.cassette].place.drive());
    }
    interrupted_.clear();
    // Whoever reports a failed move also decides when its cassette is tried again.
    std::vector<CassetteId> moving;
    for (const Move& move : yard_.moves) {
        if (std::ranges::count(correction.failedMoves, move.id) == 0)
            moving.push_back(move.plan.cassette);
    }
    applyCorrection(turn, correction);
    holdings_.tapes.resize(yard_.cassettes.size());
    for (const Sighting& sighting : correction.sightings)
        dispatcher_.offer(turn, sighting.cassette);
    // Their moves may have been abandoned, with requests still waiting for them.
    for (const CassetteId cassette : moving)
        dispatcher_.offer(turn, cassette);
    for (const auto& [drive, use] : correction.driveUses) {
        if (yard_.drives[drive].cassette)
            dispatcher_.offer(turn, yard_.drives[drive].cassette);
    }
    balancer_.wake();
    decide(turn);
}

std::vector<WaitingRequest> Engine::waitingRequests() const
{
    std::vector<WaitingRequest> waiting = dispatcher_.waiting(yard_);
    intake_.listFollowers(waiting);
    std::ranges::sort(waiting, {},
                      [](const WaitingRequest& one) { return std::pair(one.request.demand.arrival, one.request.id); });
    return waiting;
}

Turn Engine::beginTurn(Time now, Output& output)
{
    if (yard_.heatClock.needsRebase(now)) {
        const double factor = yard_.keepHeatInRange(now).value_or(1);
        for (FileState& file : holdings_.files)
            file.heat = file.heat * factor;
    }
    return {*site_, policy_, yard_, holdings_, now, output, alarm_, interrupted_};
}

void Engine::decide(const Turn& turn)
{
    alarm_ = Time::max();
    replicator_.giveWay(turn);
    for (; !interrupted_.empty(); interrupted_.pop_back())
        onDriveIdle(turn, interrupted_.back(), false);
    if (yard_.limitsDriveUse)
        serveKeptDrives(turn);
    dispatcher_.dispatch(turn);
    replicator_.useIdleDrives(turn, intake_.cache());
    dispatcher_.tidy(turn);
    // Moves for requests take their robots first; draining and balancing get what is still idle.
    moves::advance(turn);

    const std::uint32_t ordered = yard_.movesOrdered;
    if (!yard_.migrationPaused)
        drainArchivers(turn);
    if (yard_.balancingOnRequest || (policy_.background && !yard_.migrationPaused)) {
        const bool unfinished = balancer_.balance(turn, dispatcher_.load());
        yard_.balancingOnRequest = yard_.balancingOnRequest && unfinished;
    }
    if (yard_.movesOrdered != ordered)
        moves::advance(turn);
}

void Engine::on(const Turn& turn, const RequestArrived& event)
{
    const bool needsTape = intake_.accept(turn, dispatcher_, event);
    const bool turnedHot = replicator_.noteUse(turn, event.demand.file);
    if (needsTape)
        balancer_.noteChange();
    if (needsTape || turnedHot)
        decide(turn);
}

void Engine::on(const Turn& turn, const AlarmRang& /*event*/)
{
    decide(turn);
}

void Engine::on(const Turn& turn, const Completion& event)
{
    std::visit([&](const auto& chosen) { on(turn, chosen); }, event);
}

void Engine::on(const Turn& turn, const RobotFinished& event)
{
    const CassetteId cassette = yard_.archivers[event.archiver].robot.cassette;
    moves::finishLeg(turn, event.archiver);
    dispatcher_.offer(turn, cassette);
    decide(turn);
}

void Engine::on(const Turn& turn, const WagonArrived& event)
{
    yard_.wagons[event.wagon].travelling = false;
    // A move that is turned back here frees its drive.
    if (moves::advance(turn))
        decide(turn);
}

void Engine::on(const Turn& turn, const DriveFinished& event)
{
    const DriveState& drive = yard_.drives[event.drive];
    const bool justLoaded = drive.activity == DriveActivity::Loading;
    if (const std::optional<drives::Work> work = drives::advance(turn, event.drive))
        finishWork(turn, event.drive, *work);
    if (drive.activity == DriveActivity::Idle) {
        onDriveIdle(turn, event.drive, justLoaded);
        decide(turn);
    } else if (drive.ejected && moves::advance(turn)) {
        decide(turn);
    }
}

void Engine::on(const Turn& turn, const CacheFinished& event)
{
    intake_.finish(turn, event);
}

void Engine::finishWork(const Turn& turn, DriveId drive, const drives::Work& work)
{
    const std::optional<Dispatcher::Served> served = dispatcher_.finish(turn, work);
    if (!served)
        return;
    const Request& request = served->request;
    if (request.purpose == Purpose::Visit)
        return;
    if (request.purpose != Purpose::Client) {
        replicator_.finish(turn, dispatcher_, request);
        return;
    }
    turn.output.reports.emplace_back(RequestFinished{request, drive, served->firstByte});
    if (request.demand.operation == Operation::Read) {
        intake_.noteRead(turn, dispatcher_, request);
        replicator_.noteUse(turn, request.demand.file);
    }
}

void Engine::onDriveIdle(const Turn& turn, DriveId drive, bool justLoaded)
{
    const DriveState& state = yard_.drives[drive];
    if (yard_.cassettes[state.cassette].move || state.use == DriveUse::None)
        return;
    if (state.isWorking())
        dispatcher_.onDriveIdle(turn, drive, justLoaded);
    else if (policy_.emptiesUnusableDrives)
        moves::sendHome(turn, state.cassette, {Reason::Kind::DriveUnusable});
}

} // namespace tapeyard

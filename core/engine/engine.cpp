#include "engine/engine.h"

#include "engine/drives.h"
#include "engine/moves.h"
#include "engine/planning.h"

#include <utility>

namespace tapeyard {

Engine::Engine(std::shared_ptr<const Site> site, Yard yard, const Policy& policy, std::uint64_t seed)
    : site_(std::move(site)), policy_(policy), yard_(std::move(yard)), dispatcher_(*site_, seed),
      balancer_(*site_, policy)
{
}

void Engine::handle(Time now, const Event& event, Output& output)
{
    const Turn turn = beginTurn(now, output);
    if (const auto* arrived = std::get_if<RequestArrived>(&event))
        onRequest(turn, arrived->request);
    else
        std::visit([&](const auto& completion) { on(turn, completion); }, std::get<Completion>(event));
}

std::optional<Refusal> Engine::perform(Time now, const Action& action, Output& output)
{
    const Turn turn = beginTurn(now, output);
    const std::optional<Refusal> refusal = std::visit([&](const auto& chosen) { return apply(turn, chosen); }, action);
    if (!refusal) {
        balancer_.noteChange();
        decide(turn);
    }
    return refusal;
}

void Engine::correct(Time now, const Correction& correction, Output& output)
{
    const Turn turn = beginTurn(now, output);
    applyCorrection(turn, correction);
    for (const Sighting& sighting : correction.sightings)
        dispatcher_.offer(turn, sighting.cassette);
    balancer_.wake();
    decide(turn);
}

Turn Engine::beginTurn(Time now, Output& output)
{
    yard_.keepHeatInRange(now);
    return {*site_, policy_, yard_, now, output};
}

void Engine::decide(const Turn& turn)
{
    dispatcher_.dispatch(turn);
    // Moves for requests take their robots first; the balancer gets what is still idle.
    moves::advance(turn);
    if (yard_.balancingOnRequest || (policy_.background && !yard_.migrationPaused)) {
        const std::uint32_t ordered = yard_.movesOrdered;
        const bool unfinished = balancer_.balance(turn);
        yard_.balancingOnRequest = yard_.balancingOnRequest && unfinished;
        if (yard_.movesOrdered != ordered)
            moves::advance(turn);
    }
}

void Engine::onRequest(const Turn& turn, const Request& request)
{
    yard_.touch(*site_, request.data.cassette, request.demand.file, turn.now);
    turn.output.reports.emplace_back(RequestQueued{request.id, request.data.cassette});
    dispatcher_.enqueue(turn, request);
    balancer_.noteChange();
    decide(turn);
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
    moves::advance(turn);
}

void Engine::on(const Turn& turn, const DriveFinished& event)
{
    const DriveState& drive = yard_.drives[event.drive];
    const bool justLoaded = drive.activity == DriveActivity::Loading;
    drives::advance(turn, event.drive);
    if (drive.activity == DriveActivity::Idle) {
        onDriveIdle(turn, event.drive, justLoaded);
        decide(turn);
    } else if (drive.ejected) {
        moves::advance(turn);
    }
}

void Engine::onDriveIdle(const Turn& turn, DriveId drive, bool justLoaded)
{
    const DriveState& state = yard_.drives[drive];
    if (yard_.cassettes[state.cassette].move)
        return;
    if (!state.isWorking()) {
        if (policy_.emptiesUnusableDrives)
            moves::sendHome(turn, state.cassette, {Reason::Kind::DriveUnusable});
        return;
    }
    if (justLoaded)
        dispatcher_.serveMounted(turn, drive);
    else if (policy_.dismount == Dismount::AtOnce)
        moves::sendHome(turn, state.cassette, {Reason::Kind::Served});
    else
        dispatcher_.offer(turn, state.cassette);
}

std::optional<Refusal> Engine::apply(const Turn& turn, const MoveCassette& action)
{
    PlanOrRefusal planned = planMove(*site_, yard_, action);
    if (const auto* refusal = std::get_if<Refusal>(&planned))
        return *refusal;
    moves::order(turn, std::move(std::get<MovePlan>(planned)), {Reason::Kind::Operator});
    return {};
}

std::optional<Refusal> Engine::apply(const Turn& turn, const CancelMove& action)
{
    const std::optional<Refusal> refusal = checkCancel(yard_, action.move);
    if (!refusal)
        cancel(turn, action.move);
    return refusal;
}

std::optional<Refusal> Engine::apply(const Turn& turn, const PinCassette& action)
{
    if (!yard_.cassettes.contains(action.cassette))
        return Refusal{Refusal::Kind::NoSuchThing};
    yard_.cassettes[action.cassette].pinned = action.pinned;
    if (action.pinned) {
        cancelUnbegun(turn, [&](const Move& move) {
            return move.plan.cassette == action.cassette && move.formerHome &&
                   move.reason.kind != Reason::Kind::Operator;
        });
    }
    return {};
}

std::optional<Refusal> Engine::apply(const Turn& turn, const BalanceNow& /*action*/)
{
    balancer_.wake();
    if (!balancer_.balance(turn))
        return Refusal{Refusal::Kind::AlreadyBalanced};
    yard_.balancingOnRequest = true;
    return {};
}

std::optional<Refusal> Engine::apply(const Turn& turn, const PauseMigration& action)
{
    yard_.migrationPaused = action.paused;
    if (action.paused) {
        yard_.balancingOnRequest = false;
        cancelUnbegun(turn, [](const Move& move) { return move.reason.isBackground() || move.reason.isForeground(); });
    }
    return {};
}

std::optional<Refusal> Engine::apply(const Turn& turn, const SetDriveCondition& action)
{
    if (!yard_.drives.contains(action.drive))
        return Refusal{Refusal::Kind::NoSuchThing};
    DriveState& drive = yard_.drives[action.drive];
    if (drive.condition == action.condition)
        return {};

    int& workingDrives = yard_.archivers[site_->archiverOf(action.drive)].workingDrives;
    workingDrives -= drive.isWorking() ? 1 : 0;
    drive.condition = action.condition;
    workingDrives += drive.isWorking() ? 1 : 0;
    turn.output.reports.emplace_back(DriveConditionChanged{action.drive, action.condition});
    balancer_.wake();
    if (drive.isWorking())
        return {};

    cancelUnbegun(turn, [&](const Move& move) { return move.plan.to == action.drive; });
    // A drive that is only taken offline finishes its work first.
    if (action.condition == DriveCondition::Failed) {
        if (const std::optional<Request> cutShort = drives::abort(turn, action.drive))
            dispatcher_.requeue(turn, *cutShort);
    }
    if (drive.activity == DriveActivity::Idle)
        onDriveIdle(turn, action.drive, false);
    return {};
}

void Engine::cancel(const Turn& turn, MoveId move)
{
    const CassetteId cassette = yard_.findMove(move)->plan.cassette;
    moves::cancel(turn, move);
    dispatcher_.offer(turn, cassette);
}

template <typename Predicate>
void Engine::cancelUnbegun(const Turn& turn, Predicate matches)
{
    std::vector<MoveId> doomed;
    for (const Move& move : yard_.moves) {
        if (!move.begun && matches(move))
            doomed.push_back(move.id);
    }
    for (const MoveId move : doomed)
        cancel(turn, move);
}

} // namespace tapeyard

#include "engine/engine.h"

#include "engine/detours.h"
#include "engine/drives.h"
#include "engine/moves.h"
#include "engine/planning.h"

#include <utility>

namespace tapeyard {

std::optional<Refusal> Engine::apply(const Turn& turn, const MoveCassette& action)
{
    PlanOrRefusal planned = planMove(*site_, yard_, action);
    if (const auto* refusal = std::get_if<Refusal>(&planned))
        return *refusal;
    moves::order(turn, std::move(planned), {Reason::Kind::Operator});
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
    if (!balancer_.balance(turn, dispatcher_.load(), true))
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
    if (drive.isWorking()) {
        if (drive.cassette)
            dispatcher_.offer(turn, drive.cassette);
        Intake::redirectStranded(turn, dispatcher_);
        return {};
    }

    cancelUnbegun(turn, [&](const Move& move) { return move.plan.to == action.drive; });
    // A drive that is only taken offline finishes its work first.
    if (const auto work =
            action.condition == DriveCondition::Failed ? drives::abort(turn, action.drive) : std::nullopt) {
        if (work->request.purpose == Purpose::HotReplica)
            replicator_.giveUp(turn, work->request);
        else
            dispatcher_.takeBack(turn, *work);
    }
    if (drive.activity == DriveActivity::Idle)
        onDriveIdle(turn, action.drive, false);
    Intake::redirectStranded(turn, dispatcher_);
    return {};
}

std::optional<Refusal> Engine::apply(const Turn& turn, const SetRobotFailed& action)
{
    if (!yard_.archivers.contains(action.archiver))
        return Refusal{Refusal::Kind::NoSuchThing};
    if (std::exchange(yard_.archivers[action.archiver].robotFailed, action.failed) != action.failed) {
        using Kind = SiteChanged::Kind;
        turn.output.reports.emplace_back(
            SiteChanged{action.failed ? Kind::RobotFailed : Kind::RobotRepaired, action.archiver});
        heedTransport(turn);
    }
    return {};
}

std::optional<Refusal> Engine::apply(const Turn& turn, const SetWagonFailed& action)
{
    if (!yard_.wagons.contains(action.wagon))
        return Refusal{Refusal::Kind::NoSuchThing};
    if (std::exchange(yard_.wagons[action.wagon].failed, action.failed) != action.failed) {
        using Kind = SiteChanged::Kind;
        turn.output.reports.emplace_back(
            SiteChanged{action.failed ? Kind::WagonFailed : Kind::WagonRepaired, {}, action.wagon});
        heedTransport(turn);
    }
    return {};
}

void Engine::heedTransport(const Turn& turn)
{
    yard_.findDetours(*site_);
    cancelUnbegun(turn, [&](const Move& move) { return detours::isBroken(turn, move); });
    // A drive that is out of use may have been waiting for the robot to empty it.
    for (const DriveId drive : yard_.drives.ids()) {
        if (!yard_.drives[drive].isWorking() && yard_.drives[drive].activity == DriveActivity::Idle)
            onDriveIdle(turn, drive, false);
    }
    Intake::redirectStranded(turn, dispatcher_);
    balancer_.wake();
}

std::optional<Refusal> Engine::apply(const Turn& turn, const DrainArchiver& action)
{
    if (!yard_.archivers.contains(action.archiver))
        return Refusal{Refusal::Kind::NoSuchThing};
    if (std::exchange(yard_.archivers[action.archiver].draining, action.draining) == action.draining)
        return {};
    using Kind = SiteChanged::Kind;
    turn.output.reports.emplace_back(SiteChanged{action.draining ? Kind::Draining : Kind::Refilling, action.archiver});
    cancelUnbegun(turn, [&](const Move& move) {
        return action.draining
                   ? move.reason.isBackground() && site_->archiverOf(move.plan.to) == action.archiver
                   : move.reason.kind == Reason::Kind::Draining && site_->archiverOf(move.plan.from) == action.archiver;
    });
    balancer_.wake();
    return {};
}

std::optional<Refusal> Engine::apply(const Turn& turn, const AddArchiver& action)
{
    if (const std::optional<Refusal> refusal = checkAddition(*site_, action))
        return refusal;
    const ArchiverId added(site_->archivers().size());
    site_ = std::make_shared<const Site>(site_->with(action.archiver, action.neighbour));
    yard_.fit(*site_);
    dispatcher_.fit(*site_);
    balancer_ = Balancer(*site_, policy_);
    turn.output.reports.emplace_back(SiteChanged{SiteChanged::Kind::ArchiverAdded, added});
    return {};
}

std::optional<Refusal> Engine::apply(const Turn& turn, const Replicate& action)
{
    return replicator_.copy(turn, dispatcher_, intake_.cache(), action);
}

std::optional<Refusal> Engine::apply(const Turn& turn, const CancelRequest& action)
{
    const std::vector<WaitingRequest> waiting = waitingRequests();
    const auto found = std::ranges::find(waiting, action.request, [](const auto& one) { return one.request.id; });
    if (found == waiting.end())
        return Refusal{Refusal::Kind::NotWaiting};
    const std::optional<Refusal> refusal = checkCancel(*found);
    if (!refusal)
        intake_.cancel(turn, dispatcher_, *found);
    return refusal;
}

std::optional<Refusal> Engine::apply(const Turn& turn, const RaiseRequest& action)
{
    using enum WaitingRequest::Standing;
    const std::vector<WaitingRequest> waiting = waitingRequests();
    auto found = std::ranges::find(waiting, action.request, [](const auto& one) { return one.request.id; });
    if (found != waiting.end() && found->standing == Following) {
        found = std::ranges::find_if(waiting, [file = found->request.demand.file](const WaitingRequest& one) {
            return one.request.demand.file == file && one.request.id && one.standing != Following;
        });
    }
    if (!action.request || found == waiting.end() || found->standing == BetweenSlices)
        return Refusal{Refusal::Kind::NotWaiting};
    dispatcher_.raise(turn, found->request);
    return {};
}

std::optional<Refusal> Engine::apply(const Turn& turn, const ChangePolicy& action)
{
    const Duration halfLife = policy_.halfLife;
    policy_ = action.policy;
    policy_.halfLife = halfLife;
    dispatcher_.heedPolicy(turn);
    balancer_ = Balancer(*site_, policy_);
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

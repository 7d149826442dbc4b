#pragma once

#include "engine/actions.h"
#include "engine/balancer.h"
#include "engine/corrections.h"
#include "engine/dispatcher.h"
#include "engine/intake.h"
#include "engine/replicator.h"
#include "engine/tidings.h"
#include "engine/turn.h"

#include <memory>
#include <optional>

namespace tapeyard {

/// Decides what moves where. Events and actions go in, commands and reports come out. It has no clock and no I/O, and
/// a copy carries on exactly as the original would.
class Engine {
public:
    /// `yard` must have no moves under way.
    Engine(std::shared_ptr<const Site> site, Yard yard, Holdings holdings, const Policy& policy, std::uint64_t seed);

    void handle(Time now, const Event& event, Output& output);
    /// A refused action moves nothing.
    std::optional<Refusal> perform(Time now, const Action& action, Output& output);

    /// Real hardware can disagree with the engine, and is always right.
    void correct(Time now, const Correction& correction, Output& output);
    void hear(Time now, const Tidings& tidings, Output& output);

    /// When it wants an AlarmRang, unless something else happens first; Time::max() for never.
    Time alarm() const { return alarm_; }

    const std::shared_ptr<const Site>& site() const { return site_.pointer(); }
    const Policy& policy() const { return policy_; }
    const Yard& yard() const { return yard_; }
    const Holdings& holdings() const { return holdings_; }
    const Cache& cache() const { return intake_.cache(); }
    /// In order of arrival.
    std::vector<WaitingRequest> waitingRequests() const;

    bool operator==(const Engine&) const = default;

private:
    Turn beginTurn(Time now, Output& output);
    void decide(const Turn& turn);

    void on(const Turn& turn, const RequestArrived& event);
    void on(const Turn& turn, const AlarmRang& event);
    void on(const Turn& turn, const Completion& event);
    void on(const Turn& turn, const RobotFinished& event);
    void on(const Turn& turn, const WagonArrived& event);
    void on(const Turn& turn, const DriveFinished& event);
    void on(const Turn& turn, const CacheFinished& event);
    void finishWork(const Turn& turn, DriveId drive, const drives::Work& work);
    void onDriveIdle(const Turn& turn, DriveId drive, bool justLoaded);

    // These are in engine_tidings.cpp.
    void learn(const FileNews& news);
    void learn(const TapeNews& news);
    void completeRequest(const Turn& turn, DriveId drive);
    void failRequest(const Turn& turn, DriveId drive);
    void serveKeptDrives(const Turn& turn);

    // These are in engine_actions.cpp.
    std::optional<Refusal> apply(const Turn& turn, const MoveCassette& action);
    std::optional<Refusal> apply(const Turn& turn, const CancelMove& action);
    std::optional<Refusal> apply(const Turn& turn, const PinCassette& action);
    std::optional<Refusal> apply(const Turn& turn, const BalanceNow& action);
    std::optional<Refusal> apply(const Turn& turn, const PauseMigration& action);
    std::optional<Refusal> apply(const Turn& turn, const SetDriveCondition& action);
    std::optional<Refusal> apply(const Turn& turn, const SetRobotFailed& action);
    std::optional<Refusal> apply(const Turn& turn, const SetWagonFailed& action);
    std::optional<Refusal> apply(const Turn& turn, const DrainArchiver& action);
    std::optional<Refusal> apply(const Turn& turn, const AddArchiver& action);
    std::optional<Refusal> apply(const Turn& turn, const Replicate& action);
    std::optional<Refusal> apply(const Turn& turn, const CancelRequest& action);
    std::optional<Refusal> apply(const Turn& turn, const RaiseRequest& action);
    std::optional<Refusal> apply(const Turn& turn, const ChangePolicy& action);
    void heedTransport(const Turn& turn);
    void cancel(const Turn& turn, MoveId move);
    template <typename Predicate>
    void cancelUnbegun(const Turn& turn, Predicate matches);

    Shared<Site> site_;
    Policy policy_;
    Yard yard_;
    Holdings holdings_;
    Intake intake_;
    Dispatcher dispatcher_;
    Replicator replicator_;
    Balancer balancer_;
    Time alarm_ = Time::max();
    std::vector<DriveId> interrupted_;
};

} // namespace tapeyard

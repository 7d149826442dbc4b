#pragma once

#include "engine/actions.h"
#include "engine/balancer.h"
#include "engine/corrections.h"
#include "engine/dispatcher.h"
#include "engine/turn.h"

#include <memory>
#include <optional>

namespace tapeyard {

/// Decides what moves where. Events and actions go in, commands and reports come out. It has no clock and no I/O, and
/// a copy carries on exactly as the original would.
class Engine {
public:
    /// `yard` must have no moves under way.
    Engine(std::shared_ptr<const Site> site, Yard yard, const Policy& policy, std::uint64_t seed);

    void handle(Time now, const Event& event, Output& output);
    /// A refused action moves nothing.
    std::optional<Refusal> perform(Time now, const Action& action, Output& output);

    /// Real hardware can disagree with the engine, and is always right.
    void correct(Time now, const Correction& correction, Output& output);

    const Site& site() const { return *site_; }
    const Policy& policy() const { return policy_; }
    const Yard& yard() const { return yard_; }

    bool operator==(const Engine&) const = default;

private:
    Turn beginTurn(Time now, Output& output);
    void decide(const Turn& turn);

    void onRequest(const Turn& turn, const Request& request);
    void on(const Turn& turn, const RobotFinished& event);
    void on(const Turn& turn, const WagonArrived& event);
    void on(const Turn& turn, const DriveFinished& event);
    void onDriveIdle(const Turn& turn, DriveId drive, bool justLoaded);

    std::optional<Refusal> apply(const Turn& turn, const MoveCassette& action);
    std::optional<Refusal> apply(const Turn& turn, const CancelMove& action);
    std::optional<Refusal> apply(const Turn& turn, const PinCassette& action);
    std::optional<Refusal> apply(const Turn& turn, const BalanceNow& action);
    std::optional<Refusal> apply(const Turn& turn, const PauseMigration& action);
    std::optional<Refusal> apply(const Turn& turn, const SetDriveCondition& action);

    void cancel(const Turn& turn, MoveId move);
    template <typename Predicate>
    void cancelUnbegun(const Turn& turn, Predicate matches);

    std::shared_ptr<const Site> site_;
    Policy policy_;
    Yard yard_;
    Dispatcher dispatcher_;
    Balancer balancer_;
};

} // namespace tapeyard

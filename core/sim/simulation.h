#pragma once

#include "engine/engine.h"
#include "sim/scenario.h"
#include "sim/simulated_hardware.h"

#include <memory>
#include <optional>

namespace tapeyard {

/// The engine on simulated hardware, fed a scenario's requests and events. It is a value: a copy is a checkpoint.
class Simulation {
public:
    explicit Simulation(std::shared_ptr<const Scenario> scenario);

    /// Whether every request has ended, and only the engine's own alarm is still to come.
    bool hasOnlyTidyingLeft() const;
    /// Empty when the run is over.
    std::optional<Time> nextEventTime() const
    {
        return next_.due == Time::max() ? std::nullopt : std::optional(next_.due);
    }
    /// Handles the next event and returns it, unless it was one of the scenario's timed events. `output` is replaced
    /// with what the engine made of it.
    std::optional<Event> step(Output& output);
    /// `at` must lie between now() and the next event. A refused action leaves the simulation as it was.
    std::optional<Refusal> perform(Time at, const Action& action, Output& output);

    /// The time of the last event or action.
    Time now() const { return now_; }
    /// Events and accepted actions so far.
    std::uint64_t steps() const { return steps_; }
    const Engine& engine() const { return engine_; }
    const Yard& yard() const { return engine_.yard(); }
    const Scenario& scenario() const { return *scenario_; }

    bool operator==(const Simulation&) const = default;

private:
    /// At the same instant they come in this order, so a drive that finishes is free for the request that arrives.
    enum class Source { Hardware, Schedule, Client, Alarm };

    struct Next {
        Time due = Time::max();
        Source source = Source::Hardware;
        auto operator<=>(const Next&) const = default;
    };

    Event takeEvent();
    void finishStep(const Output& output);
    void findNext();

    std::shared_ptr<const Scenario> scenario_;
    Engine engine_;
    SimulatedHardware hardware_;
    std::size_t arrived_ = 0;
    std::size_t happened_ = 0;
    int idleClients_ = 0;
    std::uint64_t steps_ = 0;
    Time now_;
    Next next_;
};

} // namespace tapeyard

#pragma once

#include "engine/engine.h"
#include "sim/scenario.h"
#include "sim/simulated_hardware.h"

#include <memory>
#include <optional>

namespace tapeyard {

/// The engine on simulated hardware, fed a scenario's requests. It is a value: a copy is a checkpoint.
class Simulation {
public:
    explicit Simulation(std::shared_ptr<const Scenario> scenario);

    /// Empty when the run is over.
    std::optional<Time> nextEventTime() const;
    /// Handles the next event and returns it. `output` is replaced with what the engine made of it.
    Event step(Output& output);
    /// `at` must lie between now() and the next event. A refused action leaves the simulation as it was.
    std::optional<Refusal> perform(Time at, const Action& action, Output& output);

    /// The time of the last event or action.
    Time now() const { return now_; }
    /// Events and accepted actions so far.
    std::uint64_t steps() const { return steps_; }
    const Yard& yard() const { return engine_.yard(); }
    const Scenario& scenario() const { return *scenario_; }

    bool operator==(const Simulation&) const = default;

private:
    bool arrivalIsNext() const;
    void finishStep(const Output& output);

    std::shared_ptr<const Scenario> scenario_;
    Engine engine_;
    SimulatedHardware hardware_;
    std::size_t arrived_ = 0;
    std::uint64_t steps_ = 0;
    Time now_;
};

} // namespace tapeyard

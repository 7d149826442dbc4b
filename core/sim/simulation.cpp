#include "sim/simulation.h"

#include <utility>

namespace tapeyard {

Simulation::Simulation(std::shared_ptr<const Scenario> scenario)
    : scenario_(std::move(scenario)),
      engine_(scenario_->site, Yard(*scenario_->site, scenario_->catalogue, scenario_->policy.halfLife),
              scenario_->policy, scenario_->seed),
      hardware_(*scenario_->site)
{
}

bool Simulation::arrivalIsNext() const
{
    if (arrived_ == scenario_->demands.size())
        return false;
    // At the same instant, a drive that finishes is free for the request that arrives.
    const std::optional<Time> completion = hardware_.nextCompletionTime();
    return !completion || scenario_->demands[arrived_].arrival < *completion;
}

std::optional<Time> Simulation::nextEventTime() const
{
    return arrivalIsNext() ? scenario_->demands[arrived_].arrival : hardware_.nextCompletionTime();
}

Event Simulation::step(Output& output)
{
    Event event;
    if (arrivalIsNext()) {
        const Demand& demand = scenario_->demands[arrived_];
        now_ = demand.arrival;
        event = RequestArrived{{RequestId(arrived_++), demand, scenario_->catalogue.files[demand.file]}};
    } else {
        now_ = *hardware_.nextCompletionTime();
        event = hardware_.takeNextCompletion();
    }
    output.clear();
    engine_.handle(now_, event, output);
    finishStep(output);
    return event;
}

std::optional<Refusal> Simulation::perform(Time at, const Action& action, Output& output)
{
    output.clear();
    Engine changed = engine_;
    if (const std::optional<Refusal> refusal = changed.perform(at, action, output))
        return refusal;
    engine_ = std::move(changed);
    now_ = at;
    finishStep(output);
    return {};
}

void Simulation::finishStep(const Output& output)
{
    ++steps_;
    for (const Command& command : output.commands)
        hardware_.start(now_, command);
}

} // namespace tapeyard

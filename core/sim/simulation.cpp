#include "sim/simulation.h"

#include <algorithm>
#include <utility>

namespace tapeyard {

Simulation::Simulation(std::shared_ptr<const Scenario> scenario)
    : scenario_(std::move(scenario)),
      engine_(scenario_->site, Yard(*scenario_->site, scenario_->catalogue, scenario_->policy.halfLife),
              Holdings(scenario_->catalogue), scenario_->policy, scenario_->seed),
      hardware_(*scenario_->site), idleClients_(scenario_->clients)
{
    findNext();
}

void Simulation::findNext()
{
    next_ = std::min(Next{hardware_.nextCompletionTime().value_or(Time::max()), Source::Hardware},
                     Next{engine_.alarm(), Source::Alarm});
    if (happened_ < scenario_->events.size())
        next_ = std::min(next_, {scenario_->events[happened_].at, Source::Schedule});
    if (arrived_ < scenario_->demands.size() && (scenario_->clients == 0 || idleClients_ > 0))
        next_ = std::min(next_, {scenario_->clients > 0 ? now_ : scenario_->demands[arrived_].arrival, Source::Client});
}

bool Simulation::hasOnlyTidyingLeft() const
{
    return next_.source == Source::Alarm && arrived_ > 0 && arrived_ == scenario_->demands.size() &&
           happened_ == scenario_->events.size() && !hardware_.nextCompletionTime() &&
           engine_.waitingRequests().empty();
}

Event Simulation::takeEvent()
{
    if (next_.source == Source::Hardware)
        return hardware_.takeNextCompletion();
    if (next_.source == Source::Alarm)
        return AlarmRang{};
    RequestArrived arrival{RequestId(arrived_), scenario_->demands[arrived_]};
    arrival.demand.arrival = now_;
    if (!scenario_->nextUses.empty())
        arrival.nextUse = scenario_->nextUses[arrived_];
    idleClients_ -= scenario_->clients > 0 ? 1 : 0;
    ++arrived_;
    return arrival;
}

std::optional<Event> Simulation::step(Output& output)
{
    output.clear();
    now_ = next_.due;
    std::optional<Event> event;
    if (next_.source != Source::Schedule) {
        event = takeEvent();
        engine_.handle(now_, *event, output);
    } else if (const std::optional<Action> action = scenario_->events[happened_++].actionOn(*engine_.site())) {
        // The site file's events were checked, so only an operator who got there first can have one refused.
        engine_.perform(now_, *action, output);
    }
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
    if (scenario_->clients > 0) {
        idleClients_ += static_cast<int>(std::ranges::count_if(output.reports, [](const Report& report) {
            return std::holds_alternative<RequestFinished>(report) || std::holds_alternative<RequestRefused>(report) ||
                   std::holds_alternative<RequestCancelled>(report);
        }));
    }
    findNext();
}

} // namespace tapeyard

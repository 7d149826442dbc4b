#include "control/timeline.h"

#include <algorithm>
#include <ranges>

namespace tapeyard {

namespace {

Time lastArrival(const Scenario& scenario)
{
    return scenario.demands.empty() ? Time() : scenario.demands.back().arrival;
}

Duration sampleInterval(const Scenario& scenario)
{
    return std::clamp<Duration>(lastArrival(scenario).time_since_epoch() / 20'000, 1s, 10min);
}

bool isAboutMachines(const Report& report)
{
    return std::holds_alternative<DriveConditionChanged>(report) || std::holds_alternative<SiteChanged>(report);
}

/// As many as fit about 256 MB, at the yard's present size.
std::size_t mostCheckpoints(const Engine& engine)
{
    const Yard& yard = engine.yard();
    std::size_t bytes = 4096 + yard.cassettes.size() * (sizeof(CassetteState) + sizeof(TapeState) + 24) +
                        yard.slotOwners.size() * sizeof(CassetteId) +
                        engine.holdings().files.size() * (sizeof(FileState) + 8) +
                        yard.drives.size() * sizeof(DriveState);
    bytes += Gauges::of(yard).waiting * 2 * sizeof(Request);
    return std::clamp<std::size_t>((256 << 20) / bytes, 8, 256);
}

} // namespace

Timeline::Timeline(const std::shared_ptr<const Scenario>& scenario, const QString& policyName,
                   const Oversight& oversight)
    : scenario_(scenario), firstTuning_{policyName, scenario->policy, oversight}, current_(scenario),
      frontier_(current_), checkpoints_{current_}, history_(sampleInterval(*scenario))
{
    watchAlarms(Time());
}

const Tuning& Timeline::tuningAt(const Simulation& simulation) const
{
    for (const Recorded& recorded : std::views::reverse(actions_)) {
        if (recorded.tuning && recorded.after.step < simulation.steps())
            return *recorded.tuning;
    }
    return firstTuning_;
}

/// Looks at the frontier, and again whenever an alarm falls due before its next event.
void Timeline::watchAlarms(Time time)
{
    for (const Time next = nextTime(frontier_).value_or(Time::max()); time == frontier_.now() || time < next;
         time = alarms_.nextDue())
        alarms_.observe({frontier_.steps(), time}, *frontier_.engine().site(), scenario_->catalogue, frontier_.yard(),
                        tuningAt(frontier_).oversight);
}

const Timeline::Recorded* Timeline::actionDue(const Simulation& simulation) const
{
    const auto found =
        std::ranges::lower_bound(actions_, simulation.steps(), {}, [](const Recorded& one) { return one.after.step; });
    return found != actions_.end() && found->after.step == simulation.steps() ? &*found : nullptr;
}

std::optional<Time> Timeline::nextTime(const Simulation& simulation) const
{
    if (const Recorded* due = actionDue(simulation))
        return due->after.time;
    // An idle cassette may be put away months after the last request, which would squeeze the run into a corner.
    const std::optional<Time> next = simulation.nextEventTime();
    return next && *next - simulation.now() > 10min && simulation.hasOnlyTidyingLeft() ? std::nullopt : next;
}

void Timeline::advance(Simulation& simulation)
{
    if (const Recorded* due = actionDue(simulation))
        simulation.perform(due->after.time, due->action, output_);
    else
        simulation.step(output_);
}

void Timeline::index(int steps)
{
    for (; steps > 0 && !isIndexed(); --steps) {
        const bool acts = actionDue(frontier_) != nullptr;
        const std::size_t samples = history_.samples().size();
        advance(frontier_);
        history_.record(indexedUntil(), output_, frontier_.yard());
        const bool isNews =
            acts || samples != history_.samples().size() || std::ranges::any_of(output_.reports, isAboutMachines);
        watchAlarms(isNews || alarms_.nextDue() <= frontier_.now() ? frontier_.now() : alarms_.nextDue());
        if (frontier_.steps() >= checkpoints_.back().steps() + checkpointSpacing_)
            keepCheckpoint();
    }
}

void Timeline::keepCheckpoint()
{
    checkpoints_.push_back(frontier_);
    if (checkpoints_.size() <= mostCheckpoints(frontier_.engine()))
        return;
    for (std::size_t kept = 1; kept * 2 < checkpoints_.size(); ++kept)
        checkpoints_[kept] = std::move(checkpoints_[kept * 2]);
    checkpoints_.erase(checkpoints_.begin() + (std::ssize(checkpoints_) + 1) / 2, checkpoints_.end());
    checkpointSpacing_ *= 2;
}

bool Timeline::covers(Time time) const
{
    const std::optional<Time> next = nextTime(frontier_);
    return !next || *next > time;
}

Time Timeline::end() const
{
    return std::max(frontier_.now(), lastArrival(current_.scenario()));
}

void Timeline::seek(Time time)
{
    time = std::max(time, Time());
    while (!covers(time))
        index(1);
    const Simulation& checkpoint = *std::prev(std::ranges::upper_bound(checkpoints_, time, {}, &Simulation::now));
    if (current_.now() > time || current_.steps() < checkpoint.steps())
        current_ = checkpoint;
    for (auto next = nextTime(current_); next && *next <= time; next = nextTime(current_))
        advance(current_);
    now_ = time;
}

bool Timeline::stepForward()
{
    if (!nextTime(current_))
        return false;
    if (frontier_.steps() == current_.steps())
        index(1);
    advance(current_);
    now_ = current_.now();
    return true;
}

bool Timeline::stepBack()
{
    if (now_ == current_.now()) {
        if (current_.steps() == 0)
            return false;
        const std::uint64_t wanted = current_.steps() - 1;
        current_ = *std::prev(std::ranges::upper_bound(checkpoints_, wanted, {}, &Simulation::steps));
        while (current_.steps() < wanted)
            advance(current_);
    }
    now_ = current_.now();
    return true;
}

std::optional<Refusal> Timeline::perform(const Action& action)
{
    return branch({.action = action});
}

void Timeline::retune(const Tuning::Keys& changes, const QString& why)
{
    const Tuning changed = tuning().with(changes);
    branch({{}, ChangePolicy{changed.policy}, changed, Tuning::textOf(changes), why});
}

std::optional<Refusal> Timeline::branch(Recorded recorded)
{
    Simulation before = current_;
    if (const std::optional<Refusal> refusal = current_.perform(now_, recorded.action, output_))
        return refusal;
    dropAfter(before);
    recorded.after = {before.steps(), now_};
    actions_.push_back(std::move(recorded));
    index(1);
    return {};
}

void Timeline::dropAfter(const Simulation& last)
{
    const std::uint64_t steps = last.steps();
    frontier_ = last;
    std::erase_if(actions_, [&](const Recorded& recorded) { return recorded.after.step >= steps; });
    std::erase_if(checkpoints_, [&](const Simulation& checkpoint) { return checkpoint.steps() > steps; });
    history_.dropAfter({steps, last.now()});
    alarms_.dropAfter({steps, now_});
}

std::vector<Time> Timeline::actionTimes() const
{
    std::vector<Time> times;
    times.reserve(actions_.size());
    for (const Recorded& recorded : actions_)
        times.push_back(recorded.after.time);
    return times;
}

void Timeline::discardActions()
{
    if (actions_.empty())
        return;
    const std::uint64_t first = actions_.front().after.step;
    current_ = *std::prev(std::ranges::upper_bound(checkpoints_, first, {}, &Simulation::steps));
    now_ = current_.now();
    dropAfter(current_);
}

} // namespace tapeyard

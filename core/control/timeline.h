#pragma once

#include "control/history.h"
#include "sim/simulation.h"

#include <optional>
#include <vector>

namespace tapeyard {

/// A simulated run that can be entered at any moment.
///
/// One copy of the simulation, the frontier, runs ahead and leaves checkpoints and the history. The current one is
/// restored from a checkpoint and run on, so seeking gives exactly what playing through gives.
class Timeline {
public:
    explicit Timeline(const std::shared_ptr<const Scenario>& scenario);

    /// Runs the frontier on by at most `steps`.
    void index(int steps);
    bool isIndexed() const { return !nextTime(frontier_); }
    Moment indexedUntil() const { return {frontier_.steps(), frontier_.now()}; }
    /// True if seek() to there has no indexing to do first.
    bool covers(Time time) const;
    /// The time of the last event. Until the run is indexed, the latest that is known.
    Time end() const;

    const Simulation& current() const { return current_; }
    Moment now() const { return {current_.steps(), now_}; }
    const History& history() const { return history_; }

    /// Goes to just after everything that happens up to `time`.
    void seek(Time time);
    /// These go to just after the next or previous event, and return false if there is none.
    bool stepForward();
    bool stepBack();

    /// An accepted action branches the run: what had followed this moment, later actions too, is replaced.
    std::optional<Refusal> perform(const Action& action);
    std::vector<Time> actionTimes() const;
    /// Back to the run as it was loaded, at some moment before the first action.
    void discardActions();

private:
    struct Recorded {
        Moment after;
        Action action;
    };

    const Recorded* actionDue(const Simulation& simulation) const;
    std::optional<Time> nextTime(const Simulation& simulation) const;
    void advance(Simulation& simulation);
    void keepCheckpoint();
    void dropAfter(const Simulation& last);

    Simulation current_;
    Time now_;
    Simulation frontier_;
    std::vector<Simulation> checkpoints_;
    std::uint64_t checkpointSpacing_ = 4096;
    std::vector<Recorded> actions_;
    History history_;
    Output output_;
};

} // namespace tapeyard

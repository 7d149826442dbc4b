#pragma once

#include "control/alarms/run_alarms.h"
#include "sim/simulation.h"

#include <optional>
#include <vector>

namespace tapeyard {

/// A simulated run that can be entered at any moment.
///
/// One copy of the simulation, the frontier, runs ahead and leaves checkpoints and the history. The current one is
/// restored from a checkpoint and run on, so seeking gives exactly what playing through gives.
class Timeline {
    Q_DECLARE_TR_FUNCTIONS(Timeline)

public:
    struct Recorded {
        Moment after;
        Action action;
        /// These are for a change of settings.
        std::optional<Tuning> tuning;
        QString changes;
        QString why;
    };

    explicit Timeline(const std::shared_ptr<const Scenario>& scenario, const QString& policyName = {},
                      const Oversight& oversight = {});

    /// Who the log says acted, as a simulation has no users.
    static QString operatorName() { return tr("operator"); }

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
    const std::shared_ptr<const Scenario>& scenario() const { return scenario_; }
    RunAlarms& alarms() { return alarms_; }
    const RunAlarms& alarms() const { return alarms_; }
    const Tuning& tuning() const { return tuningAt(current_); }

    /// Goes to just after everything that happens up to `time`.
    void seek(Time time);
    /// These go to just after the next or previous event, and return false if there is none.
    bool stepForward();
    bool stepBack();

    /// An accepted action branches the run: what had followed this moment, later actions too, is replaced.
    std::optional<Refusal> perform(const Action& action);
    /// The same for a change of settings. Throws an InputError.
    void retune(const Tuning::Keys& changes, const QString& why);
    const std::vector<Recorded>& actions() const { return actions_; }
    std::vector<Time> actionTimes() const;
    /// Back to the run as it was loaded, at some moment before the first action.
    void discardActions();

private:
    std::optional<Refusal> branch(Recorded recorded);
    const Tuning& tuningAt(const Simulation& simulation) const;
    void watchAlarms(Time time);
    const Recorded* actionDue(const Simulation& simulation) const;
    std::optional<Time> nextTime(const Simulation& simulation) const;
    void advance(Simulation& simulation);
    void keepCheckpoint();
    void dropAfter(const Simulation& last);

    std::shared_ptr<const Scenario> scenario_;
    Tuning firstTuning_;
    RunAlarms alarms_;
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

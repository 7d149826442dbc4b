#pragma once

#include "campaign/workload.h"

namespace tapeyard::campaign {

/// What a fault can act on.
struct Scene {
    const TrialSite& site;
    Program& program;
    Record& record;
    Dice dice;
    const Library& library;
};

/// Ends a fault, and tells whether it struck: whether the product ever met it. Null if there was nothing to act on.
using Lift = std::function<bool()>;

struct FaultKind {
    enum class Lasts { SomeSteps, UntilItStrikes, AMoment };

    QString name;
    int weight = 1;
    Lasts lasts = Lasts::SomeSteps;
    Bait bait = Bait::Data;
    std::function<Lift(Scene&)> arm;
};

/// Of drives, changers and wagons.
std::vector<FaultKind> machineFaults();
/// Hands in the libraries.
std::vector<FaultKind> handFaults();
/// Kills and restarts.
std::vector<FaultKind> programFaults();

const std::vector<FaultKind>& allFaults();

/// One trial's mix of faults, and those of them that are in force.
class Faults {
public:
    Faults(const TrialSite& site, Program& program, Record& record, Dice dice);

    const FaultKind& draw(Dice& dice) const { return *dice.pick(mix_); }
    void arm(const FaultKind& kind, const Library& library, Dice dice);
    /// Lifts those whose time is up.
    void passStep();
    void liftAll();

private:
    struct Armed {
        const FaultKind* kind;
        Lift lift;
        int stepsLeft;
    };

    const TrialSite& site_;
    Program& program_;
    Record& record_;
    std::vector<const FaultKind*> mix_;
    std::vector<Armed> armed_;
};

} // namespace tapeyard::campaign

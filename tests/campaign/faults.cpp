#include "campaign/faults.h"

namespace tapeyard::campaign {

const std::vector<FaultKind>& allFaults()
{
    static const std::vector<FaultKind> all = [] {
        std::vector<FaultKind> kinds;
        for (const auto& group : {machineFaults(), handFaults(), programFaults()})
            kinds.insert(kinds.end(), group.begin(), group.end());
        return kinds;
    }();
    return all;
}

Faults::Faults(const TrialSite& site, Program& program, Record& record, Dice dice)
    : site_(site), program_(program), record_(record), mix_(dice.mix(allFaults(), dice.pick({0.1, 0.25, 0.6})))
{
}

void Faults::arm(const FaultKind& kind, const Library& library, Dice dice)
{
    const int steps = kind.lasts == FaultKind::Lasts::SomeSteps ? dice.between(1, 5) : std::numeric_limits<int>::max();
    Scene scene{site_, program_, record_, dice, library};
    record_.note(QString("FAULT %1 (%2)").arg(kind.name, library.name));
    if (Lift lift = kind.arm(scene)) {
        ++record_.faults[kind.name].tried;
        armed_.push_back({&kind, std::move(lift), steps});
    } else {
        record_.note("  it finds nothing to act on");
    }
}

void Faults::passStep()
{
    for (Armed& armed : armed_) {
        if (--armed.stepsLeft >= 0)
            continue;
        const bool struck = armed.lift();
        record_.faults[armed.kind->name].hit += struck ? 1 : 0;
        if (armed.kind->lasts != FaultKind::Lasts::AMoment)
            record_.note(QString("lifted: %1, which %2").arg(armed.kind->name, struck ? "struck" : "did not strike"));
    }
    std::erase_if(armed_, [](const Armed& armed) { return armed.stepsLeft < 0; });
}

void Faults::liftAll()
{
    for (Armed& armed : armed_)
        armed.stepsLeft = 0;
    passStep();
}

} // namespace tapeyard::campaign

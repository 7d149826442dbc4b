#include "campaign/faults.h"

namespace tapeyard::campaign {

namespace {

/// It counts as having struck only if the program was at work on a request.
std::function<Lift(Scene&)> endProgram(void (Program::*end)())
{
    return [end](Scene& scene) -> Lift {
        if (!scene.program.isRunning())
            return {};
        const bool wasAtWork = !scene.program.unanswered().isEmpty();
        (scene.program.*end)();
        return [wasAtWork] { return wasAtWork; };
    };
}

std::function<Lift(Scene&)> lightFuse(Fuse::Point point, int longest)
{
    return [=](Scene& scene) -> Lift {
        Program& program = scene.program;
        if (!program.isRunning() || program.hasBurningFuse())
            return {};
        const Fuse fuse{point, scene.dice.between(1, longest)};
        scene.record.note(QString("  at number %1").arg(fuse.length));
        const auto blown = std::make_shared<bool>(false);
        program.light(fuse, [blown] { *blown = true; });
        return [&program, blown] {
            program.light({});
            return *blown;
        };
    };
}

} // namespace

std::vector<FaultKind> programFaults()
{
    using enum FaultKind::Lasts;
    return {
        {"program is closed", 2, AMoment, Bait::Data, endProgram(&Program::quit)},
        {"program is killed", 2, AMoment, Bait::Data, endProgram(&Program::kill)},
        {"program is killed at a commit", 3, UntilItStrikes, Bait::Data, lightFuse(Fuse::Point::Commit, 60)},
        {"program is killed at a tape's write", 3, UntilItStrikes, Bait::Write, lightFuse(Fuse::Point::TapeWrite, 30)},
        {"program is killed at a flush", 2, UntilItStrikes, Bait::Data, lightFuse(Fuse::Point::Flush, 16)},
    };
}

} // namespace tapeyard::campaign

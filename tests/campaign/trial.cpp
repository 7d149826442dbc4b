#include "campaign/trial.h"

#include "campaign/command_log.h"

namespace tapeyard::campaign {

namespace {

constexpr Duration tick = 10ms;

} // namespace

Trial::Trial(std::uint64_t seed, const QString& folder, Duration patience, Record& record)
    : record_(record), dice_(Dice(seed).branch()), site_(folder, dice_.branch()), oracle_(site_),
      program_(site_.siteFile(), record, patience), attendant_(site_, program_, record),
      workload_(site_, program_, promises_, dice_.branch()), faults_(site_, program_, record, dice_.branch()),
      isConsole_(dice_.chance(0.5))
{
    record_.note(site_.describe());
    oracle_.watchTapes();
}

void Trial::ensureRunning()
{
    if (program_.isRunning())
        return;
    program_.start(isConsole_);
    // The console does so unasked.
    if (!isConsole_)
        program_.send("resume-jobs");
}

void Trial::provoke()
{
    ensureRunning();
    Dice opening = dice_.branch();
    // Most sites get their first files in peace, so that there is something to lose.
    if (opening.chance(0.15))
        faults_.arm(faults_.draw(opening), site_.drawLibrary(opening), opening.branch());
    workload_.label(site_.blanks.first(site_.makesHeatReplicas ? 4 : opening.between(2, 3)));
    letWork(600);
    ensureRunning();
    workload_.archiveNew(opening);
    letWork(300);
    if (site_.makesHeatReplicas) {
        workload_.heat(opening);
        letWork(300);
    }

    const double faultShare = dice_.pick({0.2, 0.35, 0.5});
    for (int steps = dice_.between(8, 20); steps > 0 && record_.findings.empty(); --steps)
        takeStep(dice_.branch(), faultShare);
}

void Trial::takeStep(Dice dice, double faultShare)
{
    const int commands = dice.pick({0, 0, 10, 25, 60, 200});
    if (dice.chance(faultShare)) {
        strike(dice.branch());
    } else if (dice.chance(0.2)) {
        ensureRunning();
        program_.send("status", {}, [this](const live::Answer& answer) { attendant_.tend(answer.data); });
    } else {
        ensureRunning();
        workload_.askOne(dice.branch());
    }
    letWork(commands);
    faults_.passStep();
    oracle_.watchTapes();
}

/// A fault in an idle site would seldom strike, so most come with a request.
void Trial::strike(Dice dice)
{
    const FaultKind& kind = faults_.draw(dice);
    const Library* library = &site_.drawLibrary(dice);
    const std::map<QString, Spot> spots = site_.whereabouts();
    if (const auto busiest = spots.find(site_.blanks.front()); dice.chance(0.6) && busiest != spots.end())
        library = busiest->second.library;

    const Dice forFault = dice.branch();
    if (!dice.chance(0.7))
        return faults_.arm(kind, *library, forFault);
    ensureRunning();
    const bool isSudden = kind.lasts == FaultKind::Lasts::AMoment || dice.chance(0.3);
    if (!isSudden)
        faults_.arm(kind, *library, forFault);
    workload_.askFor(kind.bait, *library, dice.branch());
    letWork(dice.between(5, 60));
    if (isSudden)
        faults_.arm(kind, *library, forFault);
}

/// Counting commands keeps the steps in pace with the product, however slow the machine is.
void Trial::letWork(int commands)
{
    const std::vector<CommandLog> logs(site_.libraries.begin(), site_.libraries.end());
    const Duration end = program_.waited() + commands * 3ms;
    program_.listen({});
    for (qint64 count = 0; count < commands && program_.waited() < end && !program_.unanswered().isEmpty();) {
        program_.listen(commands < 50 ? 2ms : tick);
        attendant_.carry();
        count = 0;
        for (const CommandLog& log : logs)
            count += log.count();
    }
}

void Trial::pause(Duration length)
{
    const bool wasAtWork = !program_.unanswered().isEmpty();
    for (const Duration end = program_.waited() + length; program_.waited() < end;) {
        program_.listen(3 * tick);
        attendant_.carry();
        if (wasAtWork && program_.unanswered().isEmpty())
            return;
    }
}

void Trial::recover()
{
    faults_.liftAll();
    record_.note("no fault is left");
    if (settle())
        recallEverything();
}

Findings Trial::unrest(const QJsonObject& status) const
{
    Findings findings = oracle_.checkCassettes(status);
    for (const QString& words : program_.unanswered())
        findings.push_back({Check::NeverEnded, words + " is not answered"});
    if (program_.unanswered().isEmpty())
        std::ranges::copy(oracle_.checkNothingIsOpen(), std::back_inserter(findings));
    return findings;
}

bool Trial::settle()
{
    // Each round has the product read every changer, so a program that is merely slow is not given up on.
    constexpr int fewestRounds = 30;
    const Duration began = program_.waited();
    for (int round = 1; record_.findings.empty(); ++round) {
        // A fuse may have blown just as it was put out.
        ensureRunning();
        const std::optional<live::Answer> status = program_.ask("status");
        if (!status && program_.isRunning())
            record_.add({{Check::NeverEnded, "status is not answered"}});
        if (!status)
            continue;
        const Findings findings = unrest(status->data);
        if (findings.empty())
            return true;
        if (round >= fewestRounds && program_.waited() - began > program_.patience()) {
            record_.note("status: " + QString::fromUtf8(QJsonDocument(status->data).toJson(QJsonDocument::Compact)));
            if (const std::optional<live::Answer> jobs = program_.ask("jobs"))
                record_.note("jobs: " + QString::fromUtf8(QJsonDocument(jobs->data).toJson(QJsonDocument::Compact)));
            record_.add(findings);
        } else {
            attendant_.tend(status->data);
            pause(std::min<Duration>(round * 80ms, program_.patience() / fewestRounds));
            oracle_.watchTapes();
        }
    }
    return false;
}

void Trial::recallEverything()
{
    oracle_.addRecorded(promises_);
    const QStringList names(promises_.archived.begin(), promises_.archived.end());
    // A reset or a changed tape that no command has met yet can cost one attempt.
    constexpr int mostAttempts = 3;
    const auto isRecalled = std::make_shared<bool>(names.isEmpty());
    for (int attempt = 0; attempt < mostAttempts && !*isRecalled; ++attempt) {
        // They must come from the tapes.
        QDir(site_.cacheFolder()).removeRecursively();
        ++record_.requests["(last recall of all)"].tried;
        workload_.recall(names, true, [this, isRecalled](const live::Answer& answer) {
            *isRecalled = answer.status == live::Answer::Status::Done;
            record_.requests["(last recall of all)"].hit += *isRecalled ? 1 : 0;
        });
        pause(200ms);
        if (!settle())
            return;
    }
    if (!*isRecalled)
        record_.add({{Check::FileLost, "the archived files cannot all be recalled"}});
}

void Trial::judge()
{
    program_.quit();
    oracle_.addRecorded(promises_);
    // A robot or a pass-through may still be at work, and a tape must not be missed on its way.
    for (const Library& library : site_.libraries) {
        library.machine.change([](scsi::VirtualState& state) {
            state.move.reset();
            state.links.clear();
        });
    }
    oracle_.watchTapes();
    record_.add(oracle_.checkFilesOnTape(promises_));
    record_.add(oracle_.checkNothingOverwritten(promises_));
    record_.add(oracle_.checkRecalls(promises_));
    record_.add(oracle_.checkNoMoveResent());
    record_.requests["(replica archives seen, and recycled)"] = oracle_.recycling();
    record_.requests["(files written, and acknowledged)"] = {std::ssize(promises_.contents),
                                                             std::ssize(promises_.archived)};
}

} // namespace tapeyard::campaign

#include "live/front_desk.h"

#include "engine/planning.h"
#include "live/jobs/job_words.h"
#include "live/status_report.h"

namespace tapeyard::live {

namespace {

constexpr Duration patienceAtStart = 3s;

Answer failure(const QString& message)
{
    return {Answer::Status::Failed, message};
}

template <typename Kind>
const Kind* actionIn(const Errand& errand)
{
    return std::get_if<Kind>(std::get_if<Action>(&errand));
}

bool isQuestion(const Errand& errand)
{
    const auto* settings = std::get_if<ChangeSettings>(&errand);
    return std::holds_alternative<ReportStatus>(errand) || std::holds_alternative<ListJobs>(errand) ||
           std::holds_alternative<ReportAlarms>(errand) || std::holds_alternative<ReportMetrics>(errand) ||
           (settings && settings->changes.empty());
}

/// These touch no machine, so a watcher may do them, and they write their own record.
bool isOversight(const Errand& errand)
{
    return std::holds_alternative<HandleAlarms>(errand) || std::holds_alternative<ChangeSettings>(errand);
}

bool isOnlySimulated(const Action& action)
{
    return std::holds_alternative<SetRobotFailed>(action) || std::holds_alternative<SetWagonFailed>(action) ||
           std::holds_alternative<DrainArchiver>(action) || std::holds_alternative<AddArchiver>(action) ||
           std::holds_alternative<ChangePolicy>(action);
}

} // namespace

void FrontDesk::take(const Instruction& instruction, const Reply& reply)
{
    Asker asker = instruction.asker(reply);
    // If no changer has answered yet, the first readings are as fresh as any could be.
    bool anyAnswered = false;
    for (const ArchiverId archiver : picture_.site().archivers().ids())
        anyAnswered = anyAnswered || plant_.changers.status(archiver).triedAt;
    asker.verb = instruction.verb;
    asker.askedAt = anyAnswered ? picture_.now() : Time();
    if (const std::optional<Errand> errand = interpretForJobs(instruction))
        return take(*errand, asker);
    waiting_.emplace_back([this, instruction, asker, reply] {
        // A barcode may stand in a slower archiver too, so that is given a moment before it is done without.
        const bool isUrgent = instruction.verb == "stop";
        if (site_.isStarting() && !isUrgent && picture_.now() < startedAt_ + patienceAtStart)
            return false;
        const SnapshotPtr snapshot = site_.snapshot();
        const std::variant<Errand, Answer> meaning = interpret(instruction, *snapshot);
        const Errand* errand = std::get_if<Errand>(&meaning);
        if (site_.isStarting() && !(errand && isFeasible(*errand)))
            return false;
        if (errand) {
            take(*errand, asker);
            return true;
        }
        // A cassette or slot that is not known may be in an archiver that could not be read.
        Answer answer = std::get<Answer>(meaning);
        if (const Answer status = describeStatus(*snapshot); status.status != Answer::Status::Done)
            answer = failure(answer.message + u'\n' + status.message);
        reply(answer);
        return true;
    });
}

bool FrontDesk::isFeasible(const Errand& errand) const
{
    if (const auto* wish = actionIn<MoveCassette>(errand))
        return !site_.orders().has(wish->cassette) &&
               std::holds_alternative<MovePlan>(planMove(picture_.site(), picture_.yard(), *wish));
    return std::holds_alternative<StopMovement>(errand) || std::holds_alternative<SetService>(errand);
}

void FrontDesk::advance()
{
    // A waiter can add others.
    for (auto waiter = waiting_.begin(); waiter != waiting_.end();)
        waiter = (*waiter)() ? waiting_.erase(waiter) : std::next(waiter);
}

void FrontDesk::take(const Errand& errand, const Asker& asker)
{
    const bool isAudited =
        !asker.dryRun && !isQuestion(errand) && !isOversight(errand) && plant_.ledger.control() != Control::Watch;
    QString what = isAudited ? auditText(errand, *site_.snapshot()) + (asker.force ? " --force" : "") : QString();
    if (!asker.verb.isEmpty())
        what.replace(0, what.section(u' ', 0, 0).size(), asker.verb);
    const Outcome outcome = admit(errand, asker);
    const bool refused = outcome && outcome->status != Answer::Status::Done;
    if (isAudited) {
        picture_.save([&](Store& store) {
            store.add(
                stored::AuditEntry{picture_.now(), asker.who, what, asker.why, refused ? outcome->message : QString()});
        });
    }
    if (outcome)
        asker.reply(*outcome);
    else if (asker.accepted)
        asker.accepted();
}

FrontDesk::Outcome FrontDesk::admit(const Errand& errand, const Asker& asker)
{
    const auto* wish = actionIn<MoveCassette>(errand);
    const bool onlyLooks = isQuestion(errand) || isOversight(errand) || (wish && asker.dryRun);
    // This is for the sake of a clear answer. What keeps a watcher from moving anything is the transport's guard.
    if (!onlyLooks && plant_.ledger.control() == Control::Watch)
        return failure(site_.snapshot()->live->watchingBecause);
    const bool moves = wish || actionIn<BalanceNow>(errand) || std::holds_alternative<ScanInventory>(errand);
    if (moves && picture_.hold(stored::stopHold))
        return failure(tr("All movement is stopped. Resume it first."));
    return std::visit([&](const auto& chosen) { return run(chosen, asker); }, errand);
}

Answer FrontDesk::saved(const QString& message)
{
    if (picture_.save())
        return {Answer::Status::Done, message};
    return failure(tr("%1 This will be forgotten when the program ends. %2.").arg(message, plant_.ledger.problem()));
}

QString FrontDesk::whyUnusable(ArchiverId archiver) const
{
    const SnapshotPtr snapshot = site_.snapshot();
    for (const Concern& concern : snapshot->live->concerns) {
        if (concern.subject == Subject(archiver))
            return concern.text;
    }
    return tr("%1 has not been read yet.").arg(picture_.narrator().name(archiver));
}

FrontDesk::Outcome FrontDesk::run(const Action& action, const Asker& asker)
{
    if (isOnlySimulated(action))
        return failure(tr("This is for simulated sites."));
    if (const auto* wish = std::get_if<MoveCassette>(&action)) {
        const PlanOrRefusal planned = planMove(picture_.site(), picture_.yard(), *wish);
        const auto* refusal = std::get_if<Refusal>(&planned);
        if (refusal && !site_.orders().has(wish->cassette)) {
            const bool isUnread =
                refusal->kind == Refusal::Kind::NoRoute && !plant_.reconciler.hasCompared(refusal->target.archiver);
            if (refusal->kind == Refusal::Kind::OutOfService || isUnread)
                return failure(whyUnusable(refusal->target.archiver));
        }
        return site_.orders().submit(*wish, asker);
    }
    if (const auto* copy = std::get_if<Replicate>(&action))
        return replicate(*copy, asker);
    if (std::holds_alternative<BalanceNow>(action))
        return balance(asker);
    if (const auto* change = std::get_if<SetDriveCondition>(&action))
        return run(SetService{picture_.site().target(change->drive), change->condition == DriveCondition::Working},
                   asker);
    if (const auto* cancel = std::get_if<CancelMove>(&action)) {
        if (const std::optional<Refusal> refusal = checkCancel(picture_.yard(), cancel->move, true))
            return failure(picture_.narrator().refusal(*refusal));
        return run(GiveUp{picture_.yard().findMove(cancel->move)->plan.cassette}, asker);
    }

    if (const std::optional<Refusal> refusal = picture_.perform(action))
        return failure(picture_.narrator().refusal(*refusal));
    if (const auto* pause = std::get_if<PauseMigration>(&action))
        picture_.setHold(stored::migrationHold, pause->paused ? std::optional(asker.why) : std::nullopt);
    return saved(picture_.narrator().done(action));
}

/// A job names one version, so files of several make several jobs.
FrontDesk::Outcome FrontDesk::replicate(const Replicate& wish, const Asker& asker)
{
    const SnapshotPtr snapshot = site_.snapshot(wish.cassette);
    std::map<int, QStringList> namesByVersion;
    for (const Details::File& file : snapshot->details->files) {
        const bool isHot = !file.isReplica && !file.hasLastingCopy && file.accesses >= snapshot->details->hotAfter;
        if (wish.file ? file.id == wish.file : isHot) {
            const tape::FileInfo& info = site_.files()[file.id].info;
            namesByVersion[info.version] << tape::readable(info.name);
        }
    }
    Outcome outcome = failure(picture_.narrator().refusal(
        {wish.file ? Refusal::Kind::NoSuchThing : Refusal::Kind::NoHotFiles, wish.cassette}));
    for (const auto& [version, names] : namesByVersion)
        outcome = site_.jobs().start({.kind = JobKind::Replicate, .operands = names, .version = version}, asker);
    return outcome;
}

FrontDesk::Outcome FrontDesk::balance(const Asker& asker)
{
    const std::size_t before = picture_.history().migrations().size();
    const bool wasPaused = picture_.yard().migrationPaused;
    if (const std::optional<Refusal> refusal = picture_.perform(BalanceNow{}))
        return Answer{Answer::Status::Done, picture_.narrator().refusal(*refusal), {{"moved", 0}}};
    waiting_.emplace_back([this, before, wasPaused, reply = asker.reply] {
        if (picture_.yard().balancingOnRequest || site_.isBusy())
            return false;
        const auto moved = static_cast<int>(picture_.history().migrations().size() - before);
        const bool cutShort = picture_.yard().migrationPaused != wasPaused || picture_.hold(stored::stopHold);
        const QString message = cutShort ? tr("Balancing was cut short after %Ln move(s).", nullptr, moved)
                                         : tr("Balancing moved %Ln cassette(s).", nullptr, moved);
        reply({cutShort ? Answer::Status::Failed : Answer::Status::Done, message, {{"moved", moved}}});
        return true;
    });
    return {};
}

void FrontDesk::answerAfterReading(const Reply& reply, Time since, const std::function<Answer()>& answer)
{
    const IdRange<ArchiverId> archivers = picture_.site().archivers().ids();
    for (const ArchiverId archiver : archivers) {
        if (plant_.changers.status(archiver).triedAt < since)
            plant_.changers.readSoon(archiver);
    }
    waiting_.emplace_back([this, archivers, reply, answer, since] {
        for (const ArchiverId archiver : archivers) {
            const Changers::Status& status = plant_.changers.status(archiver);
            // A robot can be at work for minutes, and what it is doing is known.
            const bool cannotSay = status.tripsUnderWay > 0 || (status.error && status.triedAt >= since);
            if (!cannotSay && !plant_.reconciler.isCurrent(archiver, since))
                return false;
        }
        reply(answer());
        return true;
    });
}

FrontDesk::Outcome FrontDesk::run(const ReportStatus& report, const Asker& asker)
{
    const auto status = [this] { return describeStatus(*site_.snapshot()); };
    if (!report.withHealth) {
        answerAfterReading(asker.reply, asker.askedAt, status);
        return {};
    }
    const auto asked = std::make_shared<std::set<DriveId>>();
    const auto outstanding = std::make_shared<int>(0);
    waiting_.emplace_back([this, asked, outstanding, status, reply = asker.reply] {
        bool searching = false;
        for (const DriveId drive : picture_.site().driveIds()) {
            const ArchiverId archiver = picture_.site().archiverOf(drive);
            // One that is at work on data may not answer for hours.
            if (!plant_.drives.mayReadHealth(drive) || plant_.changers.status(archiver).error ||
                picture_.yard().drives[drive].request)
                continue;
            const bool searched = plant_.drives.awaitSearch(archiver);
            searching = searching || !searched;
            if (searched && asked->insert(drive).second) {
                ++*outstanding;
                plant_.drives.readHealth(drive, [outstanding](const auto& /*error*/) { --*outstanding; });
            }
        }
        if (searching || *outstanding > 0)
            return false;
        reply(status());
        return true;
    });
    return {};
}

FrontDesk::Outcome FrontDesk::run(const ScanInventory& scan, const Asker& asker)
{
    const auto outstanding = std::make_shared<int>(0);
    const auto errors = std::make_shared<QStringList>();
    const auto finish = [this, outstanding, errors, reply = asker.reply](const QString& error) {
        if (!error.isEmpty())
            *errors << error;
        if (--*outstanding > 0)
            return;
        answerAfterReading(reply, picture_.now(), [errors] {
            return errors->isEmpty() ? Answer{Answer::Status::Done, tr("The inventory scan has finished.")}
                                     : failure(errors->join(u'\n'));
        });
    };
    for (const ArchiverId archiver : picture_.site().archivers().ids()) {
        // Somebody may have their hands in an archiver that is out of service.
        const bool isHeld = picture_.hold(picture_.textOf(Target{archiver})).has_value();
        if (scan.archiver == archiver && isHeld)
            return failure(whyUnusable(archiver));
        if ((scan.archiver && scan.archiver != archiver) || isHeld)
            continue;
        ++*outstanding;
        plant_.changers.scan(archiver, finish);
    }
    return *outstanding > 0 ? Outcome() : failure(tr("Every archiver is out of service."));
}

FrontDesk::Outcome FrontDesk::run(const SetService& service, const Asker& asker)
{
    if (!service.inService && asker.why.trimmed().isEmpty())
        return Answer{Answer::Status::BadInput, tr("Give the reason for taking it out of service.")};
    picture_.setHold(picture_.textOf(service.unit), service.inService ? std::nullopt : std::optional(asker.why));
    if (service.inService && service.unit.place.drive()) {
        picture_.setHold(picture_.textOf(service.unit) + stored::snappedHold, {});
        plant_.drives.forgetHealth(service.unit.place.drive());
    }
    plant_.changers.heedHolds();
    const QString name = picture_.narrator().name(service.unit);
    return saved((service.inService ? tr("%1 is back in service.") : tr("%1 is out of service.")).arg(name));
}

FrontDesk::Outcome FrontDesk::run(const StopMovement& stop, const Asker& asker)
{
    picture_.setHold(stored::stopHold, stop.stopped ? std::optional(asker.why) : std::nullopt);
    plant_.changers.heedHolds();
    if (!stop.stopped)
        return saved(tr("Movement is resumed."));
    site_.orders().stopAll();
    const bool robotMoves = std::ranges::any_of(picture_.yard().moves, &Move::carrying);
    return saved(robotMoves ? tr("All movement is stopped, but a robot may still be finishing the trip that it is on.")
                            : tr("All movement is stopped."));
}

FrontDesk::Outcome FrontDesk::run(const GiveUp& giveUp, const Asker& /*asker*/)
{
    return site_.orders().giveUp(giveUp.cassette).value_or(Answer{Answer::Status::Done, tr("The move is cancelled.")});
}

FrontDesk::Outcome FrontDesk::run(const StartJob& job, const Asker& asker)
{
    return site_.jobs().start(job, asker);
}

FrontDesk::Outcome FrontDesk::run(const CancelJob& cancel, const Asker& asker)
{
    return site_.jobs().cancel(cancel, asker);
}

FrontDesk::Outcome FrontDesk::run(const ListJobs& /*list*/, const Asker& /*asker*/)
{
    return Answer{Answer::Status::Done, {}, JobWords::toJson(site_.jobs().statuses())};
}

FrontDesk::Outcome FrontDesk::run(const ResumeJobs& /*resume*/, const Asker& asker)
{
    return site_.jobs().resume(asker);
}

FrontDesk::Outcome FrontDesk::run(const ReturnCassettes& /*wish*/, const Asker& asker)
{
    site_.jobs().returnKept(asker.reply);
    return {};
}

} // namespace tapeyard::live

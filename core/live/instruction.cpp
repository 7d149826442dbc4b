#include "live/instruction.h"

#include "engine/planning.h"
#include "input/input_error.h"
#include "live/jobs/job_words.h"
#include "model/overloaded.h"
#include "scsi/barcode.h"
#include "words/place_syntax.h"

#include <QJsonArray>

namespace tapeyard::live {

namespace {

/// The words make sense, but the library is not so that they can be followed.
struct Impossible : InputError {
    using InputError::InputError;
};

class Interpreter {
    Q_DECLARE_TR_FUNCTIONS(Interpreter)

public:
    Interpreter(const Instruction& instruction, const Snapshot& snapshot)
        : verb_(instruction.verb), operands_(instruction.operands), options_(instruction.options), snapshot_(snapshot),
          site_(*snapshot.site), yard_(snapshot.yard), narrator_(snapshot.narrator())
    {
    }

    Errand interpret() const
    {
        if (verb_ == "status" || verb_ == "health")
            return ReportStatus{verb_ == "health"};
        if (verb_ == "alarms")
            return ReportAlarms{};
        if (verb_ == "metrics")
            return ReportMetrics{};
        if (verb_ == "set")
            return settings();
        if (const qsizetype event = AlarmEvent::keywords().indexOf(verb_); event > 0)
            return HandleAlarms{static_cast<AlarmEvent::Kind>(event), operands_,
                                fromSeconds(options_["for_s"].toDouble())};
        if (verb_ == "scan")
            return ScanInventory{operands_.isEmpty() ? ArchiverId() : place(0).archiver};
        if (verb_ == "offline" || verb_ == "online")
            return SetService{serviceUnit(), verb_ == "online"};
        if (verb_ == "stop" || verb_ == "resume")
            return StopMovement{verb_ == "stop"};
        if (verb_ == "balance")
            return Action(BalanceNow{});
        if (verb_ == "cancel")
            return GiveUp{cassette()};
        return Action(wish());
    }

private:
    ChangeSettings settings() const
    {
        ChangeSettings wish;
        for (const QString& assignment : operands_) {
            if (!assignment.contains(u'='))
                throw InputError(tr("%1 is not SECTION.KEY=VALUE.").arg(inQuotes(assignment)));
            wish.changes[assignment.section(u'=', 0, 0).trimmed()] = assignment.section(u'=', 1);
        }
        return wish;
    }

    MoveCassette wish() const
    {
        if (verb_ == "clean")
            return cleaning();
        const bool hasPlace = operands_.size() > 1;
        const CassetteId subject = cassette();
        const Place where = yard_.cassettes[subject].place;
        const Target target = hasPlace ? PlaceSyntax::parse(site_, operands_[1], site_.archiverOf(where)) : Target{};
        if (verb_ == "move")
            return {subject, target};
        if (verb_ == "load")
            return {subject, site_.target(target.place ? drive(1) : freeDrive(subject, target.archiver))};
        if (verb_ == "unload") {
            require(static_cast<bool>(where.drive()), tr("%1 is not in a drive.").arg(narrator_.name(subject)));
            return hasPlace ? MoveCassette{subject, target} : wishToUnload(site_, yard_, subject);
        }
        if (verb_ == "import") {
            require(where.slot() && site_.isPort(where.slot()),
                    tr("%1 is not in a port.").arg(narrator_.name(subject)));
            return {subject, hasPlace ? target : Target{site_.archiverOf(where)}};
        }
        if (verb_ != "export")
            throw InputError(tr("The program in control does not know the command %1.").arg(inQuotes(verb_)));
        const MoveCassette out = wishToExport(site_, yard_, subject);
        require(static_cast<bool>(out.target.archiver),
                tr("No port can be reached from %1.").arg(narrator_.name(where)));
        const CassetteId owner = yard_.slotOwners[out.target.place.slot()];
        require(!owner || owner == subject, tr("No port is free for %1.").arg(narrator_.name(subject)));
        return out;
    }

    static void require(bool condition, const QString& complaint)
    {
        if (!condition)
            throw Impossible(complaint);
    }

    Target place(int operand) const { return PlaceSyntax::parse(site_, operands_.value(operand)); }

    DriveId drive(int operand) const
    {
        const DriveId found = place(operand).place.drive();
        if (!found)
            throw InputError(tr("%1 is not a drive; write ARCHIVER/drive/N.").arg(inQuotes(operands_.value(operand))));
        return found;
    }

    Target serviceUnit() const { return place(0).place ? site_.target(drive(0)) : place(0); }

    DriveId freeDrive(CassetteId subject, ArchiverId only) const
    {
        const ArchiverId here = site_.archiverOf(yard_.cassettes[subject].place);
        if (const DriveId loaded = yard_.cassettes[subject].place.drive(); loaded && (!only || only == here))
            return loaded;
        DriveId best;
        const auto distance = [&](DriveId id) { return here ? site_.distance(here, site_.archiverOf(id)) : 0; };
        for (const DriveId id : site_.driveIds()) {
            const bool suits = (!only || site_.archiverOf(id) == only) && yard_.drives[id].isWorking() &&
                               !yard_.drives[id].bookedFor && !yard_.drives[id].cassette &&
                               distance(id) != Site::unreachable;
            if (suits && (!best || distance(id) < distance(best)))
                best = id;
        }
        require(static_cast<bool>(best), tr("No drive is empty and in service."));
        return best;
    }

    MoveCassette cleaning() const
    {
        const DriveId dirty = drive(0);
        const DriveState& state = yard_.drives[dirty];
        const CassetteId present = state.cassette ? state.cassette : state.bookedFor;
        const CassetteId cleaner =
            present && yard_.cassettes[present].cleaning ? present : chooseCleaner(snapshot_, dirty);
        require(static_cast<bool>(cleaner),
                tr("No cleaning cassette with a use left is free to go to %1.").arg(narrator_.name(Place(dirty))));
        return {cleaner, site_.target(dirty)};
    }

    [[noreturn]] void refuseBarcode(const QString& text) const
    {
        QStringList known;
        for (const auto& record : snapshot_.catalogue->cassettes) {
            if (!record.barcode.empty())
                known << QString::fromStdString(record.barcode);
        }
        throw Impossible(known.isEmpty() ? tr("No cassette has the barcode %1.").arg(inQuotes(text))
                                         : tr("No cassette has the barcode %1; the nearest is %2.")
                                               .arg(inQuotes(text), nearestWord(text.toUpper(), known)));
    }

    /// By barcode or, for one whose barcode is unreadable or shared, by its place.
    CassetteId cassette() const
    {
        const QString text = operands_.value(0);
        std::vector<CassetteId> found;
        for (const CassetteId id : yard_.cassettes.ids()) {
            if (scsi::sameBarcode(QString::fromStdString(snapshot_.catalogue->cassettes[id].barcode), text))
                found.push_back(id);
        }
        if (found.empty() && text.contains(u'/')) {
            const Target source = place(0);
            require(static_cast<bool>(yard_.cassetteAt(source.place)), tr("%1 is empty.").arg(narrator_.name(source)));
            return yard_.cassetteAt(source.place);
        }
        if (found.empty())
            refuseBarcode(text);

        const CassetteId any = found.front();
        std::erase_if(found, [&](CassetteId id) { return !yard_.cassettes[id].place; });
        QStringList places;
        for (const CassetteId id : found)
            places << narrator_.name(yard_.cassettes[id].place);
        places.sort();
        require(found.size() <= 1,
                tr("%1 is the barcode of the cassettes in %2. Give the place of the one you mean instead.")
                    .arg(inQuotes(text), QLocale().createSeparatedList(places)));
        return found.empty() ? any : found.front();
    }

    const QString& verb_;
    const QStringList& operands_;
    const QJsonObject& options_;
    const Snapshot& snapshot_;
    const Site& site_;
    const Yard& yard_;
    Narrator narrator_;
};

QString auditTextOf(const StartJob& job)
{
    constexpr int mostOperands = 10;
    QStringList words = QStringList{JobWords::keyword(job.kind)} + job.operands.mid(0, mostOperands);
    if (job.operands.size() > mostOperands)
        words << "...";
    if (!job.dataset.isEmpty())
        words.insert(1, job.dataset);
    if (!job.columns.isEmpty())
        words << "--select" << job.columns.join(u',');
    if (!job.category.isEmpty())
        words << "--category" << job.category;
    if (job.kind == JobKind::Recall || job.kind == JobKind::ReadColumns)
        words << "--to" << job.folder;
    if (job.overwrite)
        words << "--overwrite";
    if (!job.forcedBarcode.isEmpty())
        words << "--force" << job.forcedBarcode;
    return words.join(u' ');
}

} // namespace

QJsonObject Instruction::toJson() const
{
    return {{"verb", verb},      {"operands", QJsonArray::fromStringList(operands)},
            {"who", who},        {"why", why},
            {"force", force},    {"waits", waits},
            {"dry_run", dryRun}, {"options", options}};
}

Instruction Instruction::fromJson(const QJsonObject& json)
{
    return {json["verb"].toString(),  json["operands"].toVariant().toStringList(),
            json["who"].toString(),   json["why"].toString(),
            json["force"].toBool(),   json["waits"].toBool(),
            json["dry_run"].toBool(), json["options"].toObject()};
}

std::variant<Errand, Answer> interpret(const Instruction& instruction, const Snapshot& snapshot)
{
    try {
        return Interpreter(instruction, snapshot).interpret();
    } catch (const Impossible& error) {
        return Answer{Answer::Status::Failed, error.message()};
    } catch (const InputError& error) {
        return Answer{Answer::Status::BadInput, error.message()};
    }
}

std::optional<Errand> interpretForJobs(const Instruction& instruction)
{
    if (const std::optional<JobKind> kind = JobWords::kindNamed(instruction.verb))
        return JobWords::job(*kind, instruction.operands, instruction.options);
    if (instruction.verb == "cancel-job")
        return CancelJob{instruction.operands.value(0).toLongLong()};
    if (instruction.verb == "resume-jobs")
        return ResumeJobs{};
    if (instruction.verb == "return-cassettes")
        return ReturnCassettes{};
    return instruction.verb == "jobs" ? std::optional<Errand>(ListJobs{}) : std::nullopt;
}

CassetteId chooseCleaner(const Snapshot& snapshot, DriveId drive)
{
    const Site& site = *snapshot.site;
    CassetteId best;
    std::pair<int, int> bestRank;
    for (const auto& [cleaner, left] : snapshot.live ? snapshot.live->cleaningsLeft : std::map<CassetteId, int>()) {
        const CassetteState& state = snapshot.yard.cassettes[cleaner];
        if (left == 0 || !state.place.slot() || state.move)
            continue;
        const std::pair rank(site.distance(site.archiverOf(state.place), site.archiverOf(drive)), left);
        if (rank.first != Site::unreachable && (!best || rank < bestRank)) {
            best = cleaner;
            bestRank = rank;
        }
    }
    return best;
}

QString auditText(const Errand& errand, const Snapshot& snapshot)
{
    const Site& site = *snapshot.site;
    const auto place = [&](const Target& target) {
        return target.archiver ? u' ' + PlaceSyntax::write(site, target) : QString();
    };
    const auto cassette = [&](CassetteId id) {
        const QString barcode = QString::fromStdString(snapshot.catalogue->cassettes[id].barcode);
        return barcode.isEmpty() ? place(site.target(snapshot.yard.cassettes[id].place)) : u' ' + barcode;
    };
    const auto ofAction = Overloaded{
        [&](const MoveCassette& move) { return "move" + cassette(move.cassette) + place(move.target); },
        [&](const CancelMove& cancel) {
            const Move* move = snapshot.yard.findMove(cancel.move);
            return "cancel" + (move ? cassette(move->plan.cassette) : QString());
        },
        [&](const PinCassette& pin) { return (pin.pinned ? "pin" : "unpin") + cassette(pin.cassette); },
        [](const BalanceNow&) { return QString("balance"); },
        [](const PauseMigration& pause) { return QString(pause.paused ? "pause-migration" : "resume-migration"); },
        [&](const SetDriveCondition& change) {
            return (change.condition == DriveCondition::Working ? "online" : "offline") +
                   place(site.target(change.drive));
        },
        [](const CancelRequest& cancel) { return "cancel-request " + QString::number(cancel.request.index() + 1); },
        [](const RaiseRequest& raise) { return "raise-request " + QString::number(raise.request.index() + 1); },
        [&](const Replicate& copy) {
            return "replicate " + (copy.file ? snapshot.narrator().name(copy.file) : "--hot" + cassette(copy.cassette));
        },
        [](const auto&) { return QString("simulate"); }};
    return std::visit(
        Overloaded{
            [&](const Action& action) { return std::visit(ofAction, action); },
            [](const ReportStatus& report) { return QString(report.withHealth ? "health" : "status"); },
            [&](const ScanInventory& scan) { return "scan" + place({scan.archiver}); },
            [&](const SetService& service) { return (service.inService ? "online" : "offline") + place(service.unit); },
            [](const StopMovement& stop) { return QString(stop.stopped ? "stop" : "resume"); },
            [](const StartJob& job) { return auditTextOf(job); },
            [](const CancelJob& cancel) { return "cancel-job " + QString::number(cancel.id); },
            [](const ListJobs&) { return QString("jobs"); }, [](const ResumeJobs&) { return QString("resume-jobs"); },
            [](const ReturnCassettes&) { return QString("return-cassettes"); },
            [](const HandleAlarms& wish) {
                return AlarmEvent::keywords()[static_cast<int>(wish.kind)] + u' ' + wish.keys.join(u' ');
            },
            [](const ReportAlarms&) { return QString("alarms"); },
            [](const ReportMetrics&) { return QString("metrics"); },
            [](const ChangeSettings& wish) { return "set " + Tuning::textOf(wish.changes); },
            [&](const GiveUp& giveUp) { return "cancel" + cassette(giveUp.cassette); }},
        errand);
}

} // namespace tapeyard::live

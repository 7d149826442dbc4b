#include "words/narrator.h"

#include "engine/planning.h"
#include "model/overloaded.h"
#include "words/figures.h"

#include <QStringList>

#include <cmath>

namespace tapeyard {

QString Narrator::name(CassetteId cassette) const
{
    const std::string& barcode = catalogue_.cassettes[cassette].barcode;
    return barcode.empty() ? tr("(no barcode)") : QString::fromStdString(barcode);
}

QString Narrator::name(ArchiverId archiver) const
{
    return QString::fromStdString(site_.archiver(archiver).name);
}

QString Narrator::name(FileId file) const
{
    const bool isNamed = catalogue_.fileNames.contains(file) && !catalogue_.fileNames[file].empty();
    return isNamed ? QString::fromStdString(catalogue_.fileNames[file]) : tr("file %1").arg(file.index() + 1);
}

QString Narrator::name(Place place) const
{
    if (const WagonId wagon = place.wagon())
        return tr("wagon %1–%2").arg(name(site_.wagon(wagon).ends[0]), name(site_.wagon(wagon).ends[1]));
    if (const DriveId drive = place.drive())
        return tr("%1 drive %2").arg(name(site_.archiverOf(drive)), QString::number(site_.numberOf(drive)));
    if (const SlotId slot = place.slot()) {
        return (site_.isPort(slot) ? tr("%1 port %2") : tr("%1 slot %2"))
            .arg(name(site_.archiverOf(slot)), QString::number(site_.numberOf(slot)));
    }
    return place.gripper() ? tr("the gripper of %1").arg(name(place.gripper())) : tr("outside the library");
}

QString Narrator::name(const Target& target) const
{
    return target.place ? name(target.place) : name(target.archiver);
}

QString Narrator::state(const DriveState& drive)
{
    if (drive.condition == DriveCondition::Failed)
        return tr("failed");
    if (drive.condition == DriveCondition::Offline && !drive.isBusy())
        return tr("offline");
    switch (drive.activity) {
    case DriveActivity::Empty: return tr("empty");
    case DriveActivity::Loading: return tr("loading");
    case DriveActivity::Idle: return tr("idle");
    case DriveActivity::Seeking: return tr("seeking");
    case DriveActivity::Reading: return tr("reading");
    case DriveActivity::Writing: return tr("writing");
    case DriveActivity::Rewinding: return tr("rewinding");
    case DriveActivity::Ejecting: break;
    }
    return tr("ejecting");
}

QString Narrator::means(const Route& route)
{
    const int wagons = static_cast<int>(route.size());
    const QString robots = tr("%n robot(s)", nullptr, wagons + 1);
    return wagons == 0 ? robots : tr("%1, %2").arg(robots, tr("%n wagon(s)", nullptr, wagons));
}

QString Narrator::stops(const Route& route) const
{
    QStringList names;
    for (const Hop& hop : route) {
        if (names.isEmpty())
            names << name(hop.from);
        names << name(hop.to);
    }
    return names.join(u" → ");
}

QString Narrator::what(Place from, Place to, const Reason& reason) const
{
    if (!from || !to)
        return (to ? tr("came into %1") : tr("was taken out of %1")).arg(name(to ? to : from));
    if (reason.kind == Reason::Kind::Parked)
        return tr("kept ready in %1").arg(name(to));
    if (reason.isBackground() && reason.kind != Reason::Kind::Draining)
        return tr("balanced from %1 to %2").arg(name(site_.archiverOf(from)), name(site_.archiverOf(to)));
    if (reason.isForeground())
        return tr("migrated from %1 to %2").arg(name(site_.archiverOf(from)), name(site_.archiverOf(to)));
    if (reason.kind == Reason::Kind::Operator || reason.kind == Reason::Kind::Elsewhere ||
        reason.kind == Reason::Kind::Draining || reason.kind == Reason::Kind::WayBroken)
        return tr("moved from %1 to %2").arg(name(from), name(to));
    return (to.drive() ? tr("mounted in %1") : tr("returned to %1")).arg(name(to));
}

QString Narrator::why(Place from, Place to, const Reason& reason) const
{
    const auto archiverOf = [&](Place place) {
        return site_.archiverOf(place) ? name(site_.archiverOf(place)) : name(place);
    };
    const QString source = archiverOf(from);
    const QString destination = archiverOf(to);
    const auto hotter = [&](const QString& hot, const QString& cold) {
        return std::isfinite(reason.amount)
                   ? tr("%1 was %2 hotter per working drive").arg(hot, Figure::percent(reason.amount))
                   : tr("%1 had requests and %2 had none").arg(hot, cold);
    };
    switch (reason.kind) {
    case Reason::Kind::Requested: return tr("a request was waiting");
    case Reason::Kind::MakingRoom: return tr("its drive was needed for %1").arg(name(reason.other));
    case Reason::Kind::Served: return tr("the policy dismounts at once");
    case Reason::Kind::DriveUnusable: return tr("its drive went out of use");
    case Reason::Kind::DrivesBusy: return whyDestination(reason, source, destination);
    case Reason::Kind::NoWorkingDrive: return tr("it was requested, and %1 had no working drive").arg(source);
    case Reason::Kind::Hotter: return hotter(source, destination);
    case Reason::Kind::Colder: return tr("%1; a hot cassette goes the other way").arg(hotter(destination, source));
    case Reason::Kind::Fuller:
        return tr("%1 had %n fewer free slot(s)", nullptr, static_cast<int>(reason.amount)).arg(source);
    case Reason::Kind::Stranded: return tr("it was warm, and %1 had no working drive").arg(source);
    case Reason::Kind::Elsewhere: return tr("by another program, or by hand");
    case Reason::Kind::Unwanted:
        return tr("an empty drive was worth more; its chance of a request within 10 minutes was %1")
            .arg(Figure::percent(reason.amount));
    case Reason::Kind::Parked:
        return tr("%1 needed an empty drive, and it was more likely to be wanted than %2")
            .arg(source, name(reason.other));
    case Reason::Kind::Draining: return tr("%1 was being drained").arg(source);
    case Reason::Kind::WayBroken: return tr("a robot or wagon on its way failed");
    case Reason::Kind::Operator: break;
    }
    return tr("the operator asked");
}

QString Narrator::whyDestination(const Reason& reason, const QString& from, const QString& to)
{
    switch (reason.rule) {
    case DestinationRule::Cost:
        return reason.amount >= 1
                   ? tr("it could start about %1 sooner there").arg(Figure::duration(fromSeconds(reason.amount)))
                   : tr("the cassettes in the drives of %1 were likely to be wanted again").arg(from);
    case DestinationRule::Random: return tr("every drive in %1 was busy; %2 had one free").arg(from, to);
    case DestinationRule::Space:
        return tr("every drive in %1 was busy; %2 was the emptiest with one free").arg(from, to);
    case DestinationRule::Heat: return tr("every drive in %1 was busy; %2 was the coolest with one free").arg(from, to);
    case DestinationRule::Distance: break;
    }
    return tr("every drive in %1 was busy; %2 was the nearest with one free").arg(from, to);
}

QString Narrator::progress(const Yard& yard, const Move& move) const
{
    const MovePlan& plan = move.plan;
    const ArchiverId here = move.leg == 0 ? site_.archiverOf(plan.from) : plan.route[move.leg - 1].to;
    if (move.carrying)
        return tr("the robot of %1 is carrying it").arg(name(here));
    if (yard.archivers[here].robotFailed)
        return tr("waiting for the robot of %1 to be repaired").arg(name(here));
    for (std::size_t hop = std::max(0, move.leg - 1); hop < plan.route.size(); ++hop) {
        const WagonState& wagon = yard.wagons[plan.route[hop].wagon];
        if (wagon.failed && !wagon.travelling)
            return tr("waiting for %1 to be repaired").arg(name(Place(plan.route[hop].wagon)));
    }
    if (move.leg == 0 && plan.from.drive() && !yard.drives[plan.from.drive()].ejected)
        return (move.begun ? tr("%1 is unloading it") : tr("waiting for %1 to finish")).arg(name(plan.from));
    if (move.leg > 0 && yard.wagons[plan.route[move.leg - 1].wagon].travelling)
        return tr("on the wagon to %1").arg(name(here));
    if (!move.routeBooked || (!move.onLastLeg() && !yard.wagons[plan.route[move.leg].wagon].standsAt(here)))
        return tr("waiting for a wagon");
    if (move.onLastLeg() && yard.cassetteAt(plan.to))
        return tr("waiting for %1 to be emptied").arg(name(plan.to));
    return tr("waiting for the robot of %1").arg(name(here));
}

QString Narrator::wait(const Yard& yard, const WaitingRequest& waiting) const
{
    if (waiting.standing == WaitingRequest::Standing::Following)
        return tr("another request is fetching the same file");
    const CassetteId id = waiting.request.data.cassette;
    const CassetteState& cassette = yard.cassettes[id];
    if (const Move* move = yard.findMove(cassette.move))
        return tr("its cassette is going to %1: %2").arg(name(move->plan.to), progress(yard, *move));
    if (!site_.archiverOf(cassette.place))
        return tr("its cassette is not in the library");
    if (!canReachDrive(site_, yard, id))
        return tr("no working drive can be reached from %1").arg(name(cassette.place));
    if (const DriveId drive = cassette.place.drive(); drive && yard.drives[drive].isBusy())
        return (yard.drives[drive].request ? tr("its cassette serves another request in %1")
                                           : tr("%1 is loading its cassette"))
            .arg(name(cassette.place));
    if (waiting.standing == WaitingRequest::Standing::BetweenSlices)
        return tr("waiting for its next time slice");
    const ArchiverId here = site_.archiverOf(cassette.place);
    if (yard.archivers[here].workingDrives == 0)
        return tr("%1 has no working drive; waiting for one elsewhere").arg(name(here));
    if (!chooseFreeDrive(site_, yard, here))
        return tr("every drive in %1 is in use").arg(name(here));
    return tr("the policy serves others in %1 first").arg(name(here));
}

QString Narrator::change(SiteChanged::Kind kind, Place unit) const
{
    using Kind = SiteChanged::Kind;
    switch (kind) {
    case Kind::RobotFailed: return tr("the robot of %1 failed").arg(name(unit.gripper()));
    case Kind::RobotRepaired: return tr("the robot of %1 was repaired").arg(name(unit.gripper()));
    case Kind::WagonFailed: return tr("%1 failed").arg(name(unit));
    case Kind::WagonRepaired: return tr("%1 was repaired").arg(name(unit));
    case Kind::Draining: return tr("%1 began to be drained").arg(name(unit.gripper()));
    case Kind::Refilling: return tr("%1 began to take cassettes again").arg(name(unit.gripper()));
    case Kind::ArchiverAdded: break;
    }
    return tr("%1 was added").arg(name(unit.gripper()));
}

QString Narrator::done(const Action& action) const
{
    const auto driveChanged = [&](const SetDriveCondition& change) {
        if (change.condition == DriveCondition::Working)
            return tr("%1 is back in service.").arg(name(Place(change.drive)));
        return (change.condition == DriveCondition::Failed ? tr("%1 has failed.")
                                                           : tr("%1 finishes its work, and then stays offline."))
            .arg(name(Place(change.drive)));
    };
    return std::visit(
        Overloaded{
            [&](const MoveCassette& move) {
                return tr("Ordered %1 to %2.").arg(name(move.cassette), name(move.target));
            },
            [](const CancelMove&) { return tr("The move is cancelled."); },
            [&](const PinCassette& pin) {
                return (pin.pinned ? tr("%1 is pinned, and keeps its slot.") : tr("%1 is unpinned."))
                    .arg(name(pin.cassette));
            },
            [](const BalanceNow&) { return tr("Balancing heat and free slots."); },
            [](const PauseMigration& pause) {
                return pause.paused ? tr("Automatic migration is paused.") : tr("Automatic migration is resumed.");
            },
            [&](const SetRobotFailed& robot) {
                return (robot.failed ? tr("The robot of %1 has failed.") : tr("The robot of %1 is repaired."))
                    .arg(name(robot.archiver));
            },
            [&](const SetWagonFailed& wagon) {
                return (wagon.failed ? tr("The %1 has failed.") : tr("The %1 is repaired."))
                    .arg(name(Place(wagon.wagon)));
            },
            [&](const DrainArchiver& drain) {
                return (drain.draining ? tr("Draining %1.") : tr("%1 takes cassettes again."))
                    .arg(name(drain.archiver));
            },
            [](const AddArchiver& addition) {
                return tr("%1 is added, empty.").arg(QString::fromStdString(addition.archiver.name));
            },
            [&](const Replicate& copy) {
                return copy.file ? tr("Copying %1 to another cassette.").arg(name(copy.file))
                                 : tr("Copying the hot files of %1 to other cassettes.").arg(name(copy.cassette));
            },
            [](const CancelRequest& cancel) { return tr("Request %1 is cancelled.").arg(cancel.request.index() + 1); },
            [](const RaiseRequest& raise) {
                return tr("Request %1 goes first in its archiver.").arg(raise.request.index() + 1);
            },
            [](const ChangePolicy&) { return tr("The settings are changed."); }, driveChanged},
        action);
}

QString Narrator::refusal(const Refusal& refusal) const
{
    using Kind = Refusal::Kind;
    const QString cassette = refusal.cassette ? name(refusal.cassette) : QString();
    const QString target = refusal.target.archiver ? name(refusal.target) : QString();
    switch (refusal.kind) {
    case Kind::NoSuchThing: return tr("The site has no such cassette, drive or place.");
    case Kind::NotInLibrary: return tr("%1 is not in the library.").arg(cassette);
    case Kind::AlreadyMoving: return tr("%1 is already being moved.").arg(cassette);
    case Kind::AlreadyThere: return tr("%1 is already in %2.").arg(cassette, target);
    case Kind::Pinned: return tr("%1 is pinned to its slot. Unpin it first.").arg(cassette);
    case Kind::Occupied: return tr("%1 holds %2.").arg(target, cassette);
    case Kind::Kept: return tr("%1 is kept for %2.").arg(target, cassette);
    case Kind::DriveBusy: return tr("%1 is busy with %2.").arg(target, cassette);
    case Kind::DriveFailed: return tr("%1 has failed.").arg(target);
    case Kind::DriveOffline: return tr("%1 is offline.").arg(target);
    case Kind::ArchiverFull: return tr("%1 has no free slot.").arg(name(refusal.target.archiver));
    case Kind::OutOfService: return tr("%1 is out of service.").arg(target);
    case Kind::WagonBlocked: return tr("The wagon needs %1, and %2 is in the way.").arg(target, cassette);
    case Kind::NoRoute:
        return tr("No wagons lead to %2 from the archiver that holds %1. They are set in the site file.")
            .arg(cassette, name(refusal.target.archiver));
    case Kind::MoveBegun: return tr("%1 is already on its way, so the move must finish.").arg(cassette);
    case Kind::MoveIsAutomatic:
        return tr("The engine ordered this move of %1, and would order it again.").arg(cassette);
    case Kind::MoveEnded: return tr("That move has already ended.");
    case Kind::RobotFailed: return tr("The robot of %1 has failed.").arg(target);
    case Kind::WayBroken:
        return tr("Every way from %1 to %2 needs a robot or wagon that has failed.")
            .arg(cassette, name(refusal.target.archiver));
    case Kind::Draining: return tr("%1 is being drained, and takes no cassettes.").arg(target);
    case Kind::BadName: return tr("An archiver needs a name, without a slash.");
    case Kind::NameTaken: return tr("There is already an archiver %1.").arg(target);
    case Kind::SiteTooLarge:
        return tr("A site has at most %L1 archivers and %L2 slots.").arg(mostArchivers).arg(mostSlots);
    case Kind::NoHotFiles: return tr("No file on %1 has been read often enough to be hot.").arg(cassette);
    case Kind::AlreadyCopied: return tr("A lasting copy is already there, or on its way.");
    case Kind::NoRoomForCopy: return tr("No other cassette has room for a copy, in a replica zone or as a blank.");
    case Kind::NotWaiting: return tr("A drive has begun on that request, or it has ended.");
    case Kind::NotARead:
        return tr("Only a client's read can be cancelled here. A write or a copy already has its place on tape.");
    case Kind::AlreadyBalanced: break;
    }
    return tr("No move would improve the balance.");
}

} // namespace tapeyard

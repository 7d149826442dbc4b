#include "words/narrator.h"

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
    if (reason.isBackground())
        return tr("balanced from %1 to %2").arg(name(site_.archiverOf(from)), name(site_.archiverOf(to)));
    if (reason.isForeground())
        return tr("migrated from %1 to %2").arg(name(site_.archiverOf(from)), name(site_.archiverOf(to)));
    if (reason.kind == Reason::Kind::Operator || reason.kind == Reason::Kind::Elsewhere)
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
    case Reason::Kind::DrivesBusy: return whyDestination(reason.rule, source, destination);
    case Reason::Kind::NoWorkingDrive: return tr("it was requested, and %1 had no working drive").arg(source);
    case Reason::Kind::Hotter: return hotter(source, destination);
    case Reason::Kind::Colder: return tr("%1; a hot cassette goes the other way").arg(hotter(destination, source));
    case Reason::Kind::Fuller:
        return tr("%1 had %n fewer free slot(s)", nullptr, static_cast<int>(reason.amount)).arg(source);
    case Reason::Kind::Stranded: return tr("it was warm, and %1 had no working drive").arg(source);
    case Reason::Kind::Elsewhere: return tr("by another program, or by hand");
    case Reason::Kind::Operator: break;
    }
    return tr("the operator asked");
}

QString Narrator::whyDestination(DestinationRule rule, const QString& from, const QString& to)
{
    switch (rule) {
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

QString Narrator::done(const Action& action) const
{
    const auto driveChanged = [&](const SetDriveCondition& change) {
        if (change.condition == DriveCondition::Working)
            return tr("%1 is back in service.").arg(name(Place(change.drive)));
        return (change.condition == DriveCondition::Failed ? tr("%1 has failed.")
                                                           : tr("%1 finishes its work, and then stays offline."))
            .arg(name(Place(change.drive)));
    };
    return std::visit(Overloaded{[&](const MoveCassette& move) {
                                     return tr("Ordered %1 to %2.").arg(name(move.cassette), name(move.target));
                                 },
                                 [](const CancelMove&) { return tr("The move is cancelled."); },
                                 [&](const PinCassette& pin) {
                                     return (pin.pinned ? tr("%1 is pinned, and keeps its slot.")
                                                        : tr("%1 is unpinned."))
                                         .arg(name(pin.cassette));
                                 },
                                 [](const BalanceNow&) { return tr("Balancing heat and free slots."); },
                                 [](const PauseMigration& pause) {
                                     return pause.paused ? tr("Automatic migration is paused.")
                                                         : tr("Automatic migration is resumed.");
                                 },
                                 driveChanged},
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
    case Kind::NoRoute: return tr("No wagons lead from %1 to %2.").arg(cassette, name(refusal.target.archiver));
    case Kind::MoveBegun: return tr("%1 is already on its way, so the move must finish.").arg(cassette);
    case Kind::MoveIsAutomatic:
        return tr("The engine ordered this move of %1, and would order it again.").arg(cassette);
    case Kind::MoveEnded: return tr("That move has already ended.");
    case Kind::AlreadyBalanced: break;
    }
    return tr("No move would improve the balance.");
}

} // namespace tapeyard

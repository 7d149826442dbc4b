#include "live/state_builder.h"

#include "words/figures.h"

#include <algorithm>
#include <set>

namespace tapeyard::live {

namespace {

using Level = Concern::Level;

class StateBuilder {
    Q_DECLARE_TR_FUNCTIONS(StateBuilder)

public:
    explicit StateBuilder(const Plant& plant)
        : plant_(plant), picture_(plant.picture), site_(picture_.site()), narrator_(picture_.narrator())
    {
    }

    LiveState build(const Orders& orders, const std::vector<stored::Move>& othersMoves)
    {
        addSite(othersMoves);
        for (const ArchiverId archiver : site_.archivers().ids())
            addArchiver(archiver, othersMoves);
        for (const DriveId drive : site_.driveIds())
            addDrive(drive);
        for (const WagonId wagon : site_.wagons().ids())
            state_.wagons.add(picture_.hardwareOf(wagon));
        addMissingWagons();
        addCassettes();
        orders.addConcerns(state_.concerns);
        plant_.carriers.addConcerns(state_.concerns);

        std::set<QString> said;
        std::erase_if(state_.concerns, [&](const Concern& concern) { return !said.insert(concern.text).second; });
        std::ranges::stable_sort(state_.concerns, {}, &Concern::level);
        return std::move(state_);
    }

private:
    void raise(Cause cause, const QString& text, const Subject& subject = {}, Concern::Remedy remedy = {})
    {
        const bool isGrave =
            cause == Cause::None ? remedy == Concern::Remedy::Resume : CauseRule::of(cause).priority == Priority::High;
        state_.concerns.push_back({isGrave ? Level::Alarm : Level::Warning, text, subject, remedy, cause});
    }

    static QString withReason(const QString& what, const QString& why)
    {
        return why.isEmpty() ? tr("%1.").arg(what) : tr("%1: %2").arg(what, why);
    }

    void addSite(const std::vector<stored::Move>& othersMoves)
    {
        const Ledger& ledger = plant_.ledger;
        state_.control = ledger.control();
        if (ledger.control() == Control::Watch) {
            state_.watchingBecause =
                ledger.isControlledElsewhere()
                    ? tr("Another program had control of this site when it was opened, so it is only watched.")
                    : tr("This site is only watched. To move cassettes, set its control to manual.");
        }
        // A monitoring tool often watches as a user who may not write.
        const auto isOnlyBarred = [&] {
            return ledger.control() == Control::Watch && !QFileInfo(ledger.hardware().state).isWritable();
        };
        if (!ledger.problem().isEmpty())
            raise(isOnlyBarred() ? Cause::None : Cause::Database,
                  tr("No move is made while it cannot be journalled. %1.").arg(ledger.problem()));
        if (const std::optional<QString> why = picture_.hold(stored::stopHold)) {
            state_.stopped = true;
            raise(Cause::None, withReason(tr("All movement is stopped"), *why), {}, Concern::Remedy::Resume);
        }
        if (const std::optional<QString> why = picture_.hold(stored::migrationHold); why && !why->isEmpty())
            raise(Cause::None, withReason(tr("Automatic migration is paused"), *why));
        for (const stored::Move& move : othersMoves) {
            raise(Cause::None,
                  tr("The move of %1 to %2 is not finished. The program in control, or the next one, will finish or "
                     "report it.")
                      .arg(narrator_.name(move.cassette), move.to),
                  move.cassette);
        }
    }

    void addArchiver(ArchiverId id, const std::vector<stored::Move>& othersMoves)
    {
        const Changers::Status& status = plant_.changers.status(id);
        const QString name = narrator_.name(id);
        const bool isWorking = status.doubt.isEmpty() &&
                               (status.scanning || (status.tripsUnderWay > 0 && status.readAt > picture_.now() - 2min));
        const Duration tooOld = 3 * picture_.hardware().pollInterval + 2s;
        LiveState::Archiver archiver{.address = scsi::redacted(picture_.hardware().archivers[id.index()].changer),
                                     .model = status.model,
                                     .readAt = status.readAt,
                                     .scanning = status.scanning,
                                     .problem = status.error ? status.error->message() : status.doubt,
                                     .hold = picture_.hold(name)};
        archiver.stale =
            !status.readAt || !archiver.problem.isEmpty() || (!isWorking && picture_.now() - *status.readAt > tooOld);

        // The scan comes first, as a move that is in doubt cannot be settled without it.
        if (status.error && status.error->action() == scsi::Action::OfferScan) {
            raise(Cause::NeedsScan, tr("%1 needs an inventory scan.").arg(name), id, Concern::Remedy::Scan);
        } else if (!status.doubt.isEmpty()) {
            raise(Cause::StuckMove, tr("It is not known what became of a move in %1. %2.").arg(name, status.doubt), id);
        } else if (status.error) {
            const bool isPaused = status.error->action() == scsi::Action::Pause;
            raise(isPaused ? Cause::DoorOpen : Cause::Unreachable,
                  (isPaused ? tr("%1 needs attention, and is paused. %2.") : tr("%1 cannot be read. %2."))
                      .arg(name, archiver.problem),
                  id);
        } else if (status.readAt && *status.readAt < picture_.now() - tooOld - 1min && status.tripsUnderWay == 0 &&
                   !status.scanning && !archiver.hold) {
            // The command's own timeout is minutes away.
            raise(Cause::Unreachable, tr("%1 has not answered for over a minute.").arg(name), id);
        } else if (status.inventory && status.inventory->unreported > 0) {
            raise(Cause::PlacesMissing,
                  tr("%1 does not report %Ln place(s); is a magazine out?", nullptr, status.inventory->unreported)
                      .arg(name),
                  id);
        }
        if (archiver.hold && !status.error)
            raise(Cause::None, withReason(tr("%1 is out of service").arg(name), *archiver.hold), id);
        const CassetteId stuck = picture_.yard().archivers[id].robot.stuck;
        const auto carriesIt = [&](const stored::Move& move) {
            return move.cassette == stuck && isOnATrip(move, picture_);
        };
        if (stuck && std::ranges::none_of(othersMoves, carriesIt))
            raise(Cause::StuckMove,
                  tr("%1 is in the gripper of %2. If it stays there, see that the robot is sound, put %2 back online, "
                     "and move the cassette to a slot.")
                      .arg(narrator_.name(stuck), name),
                  stuck);
        state_.archivers.add(archiver);
    }

    QString whyUnread(DriveId id, const TapeDrives::Status& status) const
    {
        if (!status.problem.isEmpty())
            return status.problem;
        if (plant_.drives.mayReadHealth(id))
            return tr("Not read yet");
        return state_.control == Control::Watch ? tr("Not read while watching; see watch.drives")
                                                : tr("Not read while another program's cassette is in it");
    }

    void addDrive(DriveId id)
    {
        const TapeDrives::Status status = plant_.drives.status(id);
        const LiveState::Drive drive{.address = status.address,
                                     .foreign = picture_.isForeign(id),
                                     .health = status.health,
                                     .healthAt = status.healthAt,
                                     .unread = whyUnread(id, status),
                                     .hold = picture_.hold(picture_.textOf(Place(id)))};
        const QString name = narrator_.name(Place(id));
        if (drive.hold && !hasFailed(status.health))
            raise(Cause::None, withReason(tr("%1 is out of service").arg(name), *drive.hold), id);
        // A library that does not answer takes its drives with it, and has the alarm.
        if (!status.problem.isEmpty())
            raise(state_.archivers[site_.archiverOf(id)].stale ? Cause::None : Cause::DriveUnread,
                  (status.address.isEmpty() ? tr("%1 is not paired, so ejecting is left to its changer. %2.")
                                            : tr("%1 cannot be read. %2."))
                      .arg(name, status.problem),
                  id);
        if (status.health && status.health->alerts) {
            for (const scsi::TapeAlert alert : *status.health->alerts) {
                if (alert.kind() != scsi::TapeAlert::Kind::WriteProtected)
                    addAlert(id, alert, status);
            }
        }
        state_.drives.add(drive);
    }

    void addAlert(DriveId drive, scsi::TapeAlert alert, const TapeDrives::Status& status)
    {
        using Kind = scsi::TapeAlert::Kind;
        const QString name = narrator_.name(Place(drive));
        const QString text = tr("%1: %2").arg(name, alert.describe());
        const bool isAboutMedia = alert.kind() == Kind::MediaError || alert.kind() == Kind::WornCassette;
        if (hasFailed(status.health)) {
            raise(hasFailed(scsi::DriveHealth{std::vector{alert}}) ? Cause::DriveFailed : Cause::None, text, drive);
        } else if (isAboutMedia && picture_.yard().cassettes.contains(status.heldThen)) {
            raise(Cause::WornMedia, tr("%1 in %2: %3").arg(narrator_.name(status.heldThen), name, alert.describe()),
                  status.heldThen);
        } else {
            raise(alert.kind() == Kind::NeedsCleaning ? Cause::CleaningDue : Cause::DriveAlert, text, drive);
        }
    }

    void addMissingWagons()
    {
        const std::vector<Wagon>& wanted = plant_.ledger.site().spec.wagons;
        for (std::size_t index = 0; index < wanted.size(); ++index) {
            for (const int end : {0, 1}) {
                const ArchiverId archiver = wanted[index].ends[end];
                const int port = picture_.hardware().wagons[index].ports[end];
                if (plant_.reconciler.isCurrent(archiver) && port > site_.archiver(archiver).ports.size()) {
                    raise(Cause::PlacesMissing,
                          tr("The wagon to %1 cannot be used: %2 has no port %3.")
                              .arg(narrator_.name(wanted[index].ends[1 - end]), narrator_.name(archiver),
                                   QString::number(port)),
                          archiver);
                }
            }
        }
    }

    void addCassettes()
    {
        const Yard& yard = picture_.yard();
        for (const CassetteId id : yard.cassettes.ids()) {
            if (!yard.cassettes[id].cleaning)
                continue;
            const int left = state_.cleaningsLeft[id] =
                std::max(0, picture_.hardware().cleanerUses - picture_.notes(id).cleanings);
            if (left == 0 && yard.cassettes[id].place)
                raise(Cause::CleanerUsedUp, tr("The cleaning cassette %1 is used up.").arg(narrator_.name(id)), id);
        }
    }

    const Plant& plant_;
    Picture& picture_;
    const Site& site_;
    Narrator narrator_;
    LiveState state_;
};

} // namespace

bool isOnATrip(const stored::Move& move, Picture& picture)
{
    return move.lastStep && !move.lastStep->ended &&
           picture.now() - move.lastStep->at < picture.hardware().timeouts.move;
}

LiveState buildLiveState(const Plant& plant, const Orders& orders, const std::vector<stored::Move>& othersMoves)
{
    return StateBuilder(plant).build(orders, othersMoves);
}

bool hasFailed(const std::optional<scsi::DriveHealth>& health)
{
    using Kind = scsi::TapeAlert::Kind;
    return health && (health->has(Kind::Hardware) || health->has(Kind::SnappedTape) || health->has(Kind::LoadFailure));
}

} // namespace tapeyard::live

#include "live/data/reach.h"

#include "engine/planning.h"
#include "scsi/barcode.h"

namespace tapeyard::live {

namespace {

/// More for a cassette, so that it gets to try a second drive.
constexpr int failuresOfADrive = 2;
constexpr int failuresOfACassette = 4;

} // namespace

DriveUse Reach::useOf(DriveId drive) const
{
    if (!plant_.drives.isPaired(drive) || picture_.isForeign(drive) ||
        keepsFailing(picture_.textOf(Place(drive)), failuresOfADrive))
        return DriveUse::None;
    const CassetteId cassette = picture_.yard().drives[drive].cassette;
    if (!cassette)
        return DriveUse::Any;
    if (picture_.yard().cassettes[cassette].cleaning || orders_.isUnsettled(cassette))
        return DriveUse::None;
    const bool isTheEngines =
        orders_.has(cassette) ? !orders_.isOperators(cassette) : picture_.notes(cassette).loadedForJob;
    return isTheEngines ? DriveUse::Any : DriveUse::OwnCassette;
}

std::vector<CassetteId> Reach::everKnownAs(const QString& barcode)
{
    if (std::exchange(indexed_, picture_.catalogue()) != picture_.catalogue()) {
        bySerial_.clear();
        for (const CassetteId id : indexed_->cassettes.ids())
            bySerial_.emplace(scsi::volumeSerial(picture_.barcodeOf(id)), id);
    }
    std::vector<CassetteId> found;
    const auto [first, last] = bySerial_.equal_range(scsi::volumeSerial(barcode));
    for (auto entry = first; entry != last; ++entry) {
        if (scsi::sameBarcode(picture_.barcodeOf(entry->second), barcode))
            found.push_back(entry->second);
    }
    return found;
}

std::vector<CassetteId> Reach::cassettesOf(const QString& barcode)
{
    std::vector<CassetteId> found = everKnownAs(barcode);
    std::erase_if(found, [this](CassetteId id) { return !picture_.yard().cassettes[id].place; });
    return found;
}

bool Reach::isUnread() const
{
    for (const ArchiverId archiver : picture_.site().archivers().ids()) {
        const Changers::Status& status = plant_.changers.status(archiver);
        if (!plant_.reconciler.isCurrent(archiver) && !status.error && status.doubt.isEmpty())
            return true;
    }
    return false;
}

std::optional<Obstacle> Reach::obstacleTo(const QString& barcode)
{
    if (isUnread())
        return Obstacle{tr("The library is being read."), true};
    const std::vector<CassetteId> found = cassettesOf(barcode);
    if (found.size() == 1)
        return obstacleTo(found.front());
    if (!found.empty())
        return Obstacle{tr("Several cassettes have the barcode %1. Please take all but one out.").arg(barcode)};

    QStringList text{tr("%1 is wanted, and is outside the library. Please put it in a port.").arg(barcode)};
    for (const ArchiverId archiver : picture_.site().archivers().ids()) {
        if (plant_.changers.status(archiver).error)
            text << obstacleIn(archiver).value_or(Obstacle{}).text;
    }
    return Obstacle{text.join(u' ')};
}

std::optional<Obstacle> Reach::obstacleTo(CassetteId cassette) const
{
    const CassetteState& state = picture_.yard().cassettes[cassette];
    const QString name = picture_.narrator().name(cassette);
    if (!state.place)
        return Obstacle{tr("%1 is wanted, and is outside the library. Please put it in a port.").arg(name)};
    if (state.cleaning)
        return Obstacle{.text = tr("%1 is a cleaning cassette.").arg(name), .isFinal = true};
    if (picture_.hold(stored::stopHold))
        return Obstacle{tr("All movement is stopped. Resume it first.")};
    if (const std::optional<QString> why = keepsFailing(picture_.barcodeOf(cassette), failuresOfACassette))
        return Obstacle{*why};

    const bool isMounted = state.place.drive() && !state.move && !orders_.has(cassette);
    if (auto obstacle =
            isMounted ? std::nullopt : obstacleIn(picture_.site().archiverOf(picture_.physicalPlace(cassette))))
        return obstacle;
    if (orders_.isUnsettled(cassette))
        return Obstacle{tr("A move of %1 is being settled.").arg(name), true};
    if (state.move)
        return {};
    if (state.place.gripper())
        return Obstacle{tr("%1 is stuck in a gripper.").arg(name)};
    if (!state.place.drive())
        return lackOfDrive(cassette);

    const DriveState& drive = picture_.yard().drives[state.place.drive()];
    if (drive.isWorking() && drive.use != DriveUse::None)
        return {};
    Obstacle obstacle = obstacleIn(state.place.drive()).value_or(Obstacle{{}, true});
    obstacle.text = tr("%1 is in a drive that cannot be used. %2").arg(name, obstacle.text);
    return obstacle;
}

std::optional<Obstacle> Reach::obstacleIn(ArchiverId archiver) const
{
    if (picture_.yard().archivers[archiver].inService)
        return {};
    const QString name = picture_.narrator().name(archiver);
    if (picture_.hold(picture_.textOf(Target{archiver})))
        return Obstacle{tr("%1 is out of service.").arg(name)};
    // A long job should outlast a changer that misses a reading or two.
    const Changers::Status& status = plant_.changers.status(archiver);
    const QString cause = status.error ? status.error->message() : status.doubt;
    const bool isRecent = status.readAt && picture_.now() - *status.readAt < picture_.hardware().timeouts.ready;
    return Obstacle{tr("%1 cannot be read. %2.").arg(name, cause), isRecent || cause.isEmpty()};
}

std::optional<Obstacle> Reach::obstacleIn(DriveId drive) const
{
    const DriveState& state = picture_.yard().drives[drive];
    if (state.isAtDisposal())
        return {};
    const ArchiverId archiver = picture_.site().archiverOf(drive);
    const QString name = picture_.narrator().name(Place(drive));
    if (!state.isWorking())
        return Obstacle{tr("%1 is out of service.").arg(name)};
    if (state.cassette && orders_.has(state.cassette))
        return Obstacle{tr("%1 is being loaded or unloaded.").arg(name), true};
    if (picture_.isForeign(drive))
        return Obstacle{tr("Another program loaded %1.").arg(name)};
    if (!plant_.drives.isPaired(drive) && !plant_.drives.awaitSearch(archiver))
        return obstacleIn(archiver).value_or(Obstacle{tr("The drives are being looked for."), true});
    if (!plant_.drives.isPaired(drive))
        return Obstacle{tr("%1 is not paired: %2.").arg(name, plant_.drives.status(drive).problem)};
    if (const std::optional<QString> why = keepsFailing(picture_.textOf(Place(drive)), failuresOfADrive))
        return Obstacle{*why};
    return Obstacle{tr("An operator loaded %1.").arg(name), useOf(drive) == DriveUse::Any};
}

std::optional<Obstacle> Reach::lackOfDrive(CassetteId cassette) const
{
    const Site& site = picture_.site();
    const Yard& yard = picture_.yard();
    const ArchiverId here = site.archiverOf(yard.cassettes[cassette].place);
    // Otherwise it could be sent away only because a neighbour's drives were found first.
    if (!plant_.drives.awaitSearch(here))
        return Obstacle{tr("The drives are being looked for."), true};

    QStringList causes;
    bool passes = false;
    for (const DriveId drive : site.driveIds()) {
        if (site.distance(here, site.archiverOf(drive)) == Site::unreachable)
            continue;
        std::optional<Obstacle> obstacle = obstacleIn(site.archiverOf(drive));
        if (!obstacle)
            obstacle = obstacleIn(drive);
        if (!obstacle && yard.isFree(drive)) {
            const PlanOrRefusal planned = planMount(site, yard, cassette, drive, picture_.engine().policy().keepsHomes);
            if (const auto* refusal = std::get_if<Refusal>(&planned))
                obstacle = {picture_.narrator().refusal(*refusal), !yard.moves.empty()};
        }
        if (!obstacle)
            return {};
        causes << obstacle->text;
        passes = passes || obstacle->passes;
    }
    causes.removeDuplicates();
    return Obstacle{tr("No drive can take %1. %2").arg(picture_.narrator().name(cassette), causes.join(u' ')).trimmed(),
                    passes};
}

void Reach::noteEnd(const stored::Move& move, const QString& message)
{
    const bool failed = !move.outcome.isEmpty();
    if (failed && (move.reason.kind == Reason::Kind::Operator || picture_.hold(stored::stopHold)))
        return;
    QStringList subjects{picture_.barcodeOf(move.cassette)};
    for (const QString& end : {move.from, move.to}) {
        if (picture_.targetOf(end).place.drive())
            subjects << end;
    }
    for (const QString& subject : subjects) {
        if (failed)
            failures_[subject] = {failures_[subject].count + 1, picture_.now(), message};
        else if (move.reason.kind == Reason::Kind::Operator || picture_.targetOf(move.to).place.drive())
            failures_.erase(subject);
    }
}

std::optional<QString> Reach::keepsFailing(const QString& subject, int often) const
{
    const auto found = failures_.find(subject);
    if (found == failures_.end() || found->second.count < often ||
        picture_.now() - found->second.last > picture_.hardware().restAfterFailures)
        return {};
    return found->second.text;
}

} // namespace tapeyard::live

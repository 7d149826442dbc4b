#include "live/tape_drives.h"

#include "live/addresses.h"

#include <future>

namespace tapeyard::live {

namespace {

constexpr Duration searchTimeout = 5s;

struct HealthReading {
    scsi::DriveHealth health;
    bool wasReset = false;
};

HealthReading readHealthOf(scsi::TapeDrive& drive)
{
    HealthReading reading{drive.health()};
    for (const scsi::Sense& notice : drive.takeNotices()) {
        reading.wasReset = reading.wasReset || notice.action() == scsi::Action::ReadGeometry;
        // A drive without TapeAlert has only this way of asking.
        constexpr scsi::TapeAlert cleanNow{20};
        if (notice.action() == scsi::Action::CleanDrive && !reading.health.alerts)
            reading.health.alerts = std::vector{cleanNow};
    }
    return reading;
}

} // namespace

std::vector<scsi::DrivePairing> pairDrivesOf(scsi::Changer& changer, const ArchiverHardware& archiver)
{
    const std::vector<scsi::DriveIdentifier> elements = changer.driveIdentifiers();
    if (archiver.tapeDrives.isEmpty())
        return scsi::pairDrives(elements, scsi::findDevices(archiver.changer, searchTimeout));

    std::vector<scsi::FoundDevice> listed;
    for (const QString& address : archiver.tapeDrives) {
        listed.push_back({address});
        try {
            listed.back().identity =
                scsi::TapeDrive(address, scsi::Access::Watch, {.status = searchTimeout, .ready = searchTimeout})
                    .identify();
        } catch (const scsi::DeviceError& error) {
            listed.back().problem = error.message();
        }
    }
    return scsi::pairDrivesAsListed(elements, listed);
}

TapeDrives::TapeDrives(Picture& picture, Changers& changers, Mailbox& mailbox, scsi::Access access)
    : picture_(picture), changers_(changers), mailbox_(mailbox), access_(access)
{
    bays_.resize(picture.hardware().archivers.size());
    // A short command that uses no drive should not have to wait for one that hangs.
    for (Bay& bay : bays_)
        bay.nextSearch = picture.now() + picture.hardware().pollInterval;
}

TapeDrives::~TapeDrives()
{
    std::vector<std::future<void>> releases;
    for (const Bay& bay : bays_) {
        for (const std::shared_ptr<Unit>& unit : bay.units) {
            if (!unit || !unit->reserved)
                continue;
            const auto released = std::make_shared<std::promise<void>>();
            releases.push_back(released->get_future());
            const auto work = [released](scsi::TapeDrive& drive) {
                drive.release();
                released->set_value();
                return true;
            };
            unit->thread.run(work, [](const auto& /*result*/) {});
        }
    }
    const auto deadline = std::chrono::steady_clock::now() + 1s;
    for (const std::future<void>& release : releases)
        release.wait_until(deadline);
}

TapeDrives::Unit* TapeDrives::unitOf(DriveId drive) const
{
    const Bay& bay = bays_[picture_.site().archiverOf(drive)];
    const int number = picture_.site().numberOf(drive);
    return number < std::ssize(bay.units) ? bay.units[number].get() : nullptr;
}

TapeDrives::Status TapeDrives::status(DriveId drive) const
{
    if (const Unit* unit = unitOf(drive))
        return unit->status;
    return {.problem = bays_[picture_.site().archiverOf(drive)].problems.value(picture_.site().numberOf(drive))};
}

bool TapeDrives::mayReadHealth(DriveId drive) const
{
    // Reading an alert can take it away from the program in control.
    return access_ != scsi::Access::Watch && !picture_.isShutOut() &&
           (picture_.hardware().pollsDrivesWhileWatching || !picture_.isForeign(drive));
}

void TapeDrives::poll()
{
    if (access_ == scsi::Access::Watch)
        return;
    for (const ArchiverId archiver : bays_.ids()) {
        const Changers::Status& changer = changers_.status(archiver);
        const Archiver& shape = picture_.site().archiver(archiver);
        if (!changer.inventory || changer.error || !matches(shape, changer.inventory->geometry))
            continue;
        if (!bays_[archiver].searching && bays_[archiver].nextSearch <= picture_.now())
            search(archiver);
        // Which drives are another program's is known only once the inventory has been taken in.
        if (!picture_.yard().archivers[archiver].inService)
            continue;
        for (const DriveId drive : shape.drives) {
            const Unit* unit = unitOf(drive);
            if (unit && !unit->readingHealth && unit->nextHealth <= picture_.now() && mayReadHealth(drive))
                readHealth(drive);
        }
    }
}

void TapeDrives::forget(ArchiverId archiver)
{
    bays_[archiver].units.clear();
    if (std::exchange(bays_[archiver].searched, false))
        bays_[archiver].nextSearch = {};
}

void TapeDrives::forgetHealth(DriveId drive)
{
    if (Unit* unit = unitOf(drive)) {
        unit->status.health.reset();
        unit->nextHealth = {};
        run(drive, std::mem_fn(&scsi::TapeDrive::forgetSnappedTape), [](const auto& /*error*/) {});
    }
}

bool TapeDrives::awaitSearch(ArchiverId archiver)
{
    Bay& bay = bays_[archiver];
    if (!bay.searched && bay.pausedSearches == 0)
        bay.nextSearch = {};
    return bay.searched;
}

void TapeDrives::search(ArchiverId archiver)
{
    const HardwareSpec& hardware = picture_.hardware();
    const ArchiverHardware& listed = hardware.archivers[archiver.index()];
    Bay& bay = bays_[archiver];
    bay.searching = true;
    if (!bay.searcher)
        bay.searcher = std::make_unique<DeviceThread<scsi::Changer>>(mailbox_, listed.changer, scsi::Access::Watch,
                                                                     hardware.timeouts);

    bay.searcher->run([listed](scsi::Changer& changer) { return pairDrivesOf(changer, listed); },
                      [this, archiver](const auto& result) { takePairings(archiver, result); });
}

/// A drive that is paired stays so. The others are looked for again, as they may only have been slow or switched off.
void TapeDrives::takePairings(ArchiverId archiver, const Result<std::vector<scsi::DrivePairing>>& result)
{
    Bay& bay = bays_[archiver];
    const int paused = bay.pausedSearches + 1;
    bay = {.units = std::move(bay.units), .searched = true, .nextSearch = Time::max()};
    bay.units.resize(picture_.site().archiver(archiver).drives.size());
    // A changer that needs a person has its own alarm, and its drives are not at fault.
    if (result.error && result.error->action() == scsi::Action::Pause) {
        // What waits for the search goes on without the drives only once the pause has lasted.
        constexpr int mostPausedSearches = 5;
        bay.pausedSearches = paused;
        bay.searched = paused >= mostPausedSearches;
        bay.nextSearch = picture_.now() + picture_.hardware().pollInterval;
        return;
    }
    for (std::size_t number = 0; number < bay.units.size(); ++number) {
        const bool answered = result.value && number < result.value->size();
        const scsi::DrivePairing pairing = answered ? (*result.value)[number] : scsi::DrivePairing{};
        bay.problems << (result.error ? result.error->message() : pairing.problem);
        if (!bay.units[number] && !pairing.address.isEmpty()) {
            bay.units[number] =
                std::make_shared<Unit>(mailbox_, pairing.address, access_, picture_.hardware().timeouts);
            bay.units[number]->status.address = scsi::redacted(pairing.address);
        }
        if (!bay.units[number])
            bay.nextSearch = picture_.now() + healthInterval();
    }
}

Duration TapeDrives::healthInterval() const
{
    return std::min<Duration>(1min, 12 * picture_.hardware().pollInterval);
}

template <typename Work>
void TapeDrives::run(DriveId drive, const Work& work, const Done& done)
{
    Unit* unit = unitOf(drive);
    if (!unit) {
        mailbox_.post([done] { done({}); });
        return;
    }
    const auto perform = [work](scsi::TapeDrive& device) {
        work(device);
        return true;
    };
    unit->thread.run(perform, [done](const Result<bool>& result) { done(result.error); });
}

void TapeDrives::use(DriveId drive, const std::function<void(scsi::TapeDrive&)>& work, const Done& done)
{
    if (isPaired(drive))
        return run(drive, work, done);
    const scsi::DeviceError unpaired(scsi::Failure::Unreachable, picture_.narrator().name(Place(drive)),
                                     tr("it is not paired"));
    mailbox_.post([done, unpaired] { done(unpaired); });
}

void TapeDrives::interrupt()
{
    for (const Bay& bay : bays_) {
        for (const std::shared_ptr<Unit>& unit : bay.units) {
            if (unit)
                unit->thread.interrupt();
        }
    }
}

void TapeDrives::reserve(DriveId drive, const Done& done)
{
    if (Unit* unit = unitOf(drive))
        unit->reserved = true;
    run(
        drive, [](scsi::TapeDrive& device) { device.reserve(); },
        [this, drive, done, site = picture_.sharedSite()](const auto& error) {
            if (error || site != picture_.sharedSite())
                return done(error);
            // So that what is about to use the drive knows whether it has failed.
            readHealth(drive, [done](const auto& /*error*/) { done({}); });
        });
}

void TapeDrives::release(DriveId drive)
{
    if (Unit* unit = unitOf(drive); unit && std::exchange(unit->reserved, false))
        run(
            drive, [](scsi::TapeDrive& device) { device.release(); }, [](const auto& /*error*/) {});
}

void TapeDrives::awaitLoad(DriveId drive, bool isCleaning, const Done& done)
{
    const auto wait = isCleaning ? &scsi::TapeDrive::waitUntilCleaned : &scsi::TapeDrive::waitUntilReady;
    run(drive, std::mem_fn(wait), done);
}

void TapeDrives::eject(DriveId drive, const Done& done)
{
    run(drive, std::mem_fn(&scsi::TapeDrive::eject), done);
}

void TapeDrives::readHealth(DriveId drive, const Done& done)
{
    const Done finish = done ? done : [](const auto& /*error*/) {};
    if (!isPaired(drive)) {
        mailbox_.post([finish] { finish({}); });
        return;
    }
    const std::weak_ptr<Unit> known = bays_[picture_.site().archiverOf(drive)].units[picture_.site().numberOf(drive)];
    unitOf(drive)->readingHealth = true;
    const CassetteId held = picture_.yard().drives[drive].cassette;
    unitOf(drive)->thread.run(&readHealthOf, [this, known, finish, held](const Result<HealthReading>& result) {
        if (const std::shared_ptr<Unit> unit = known.lock()) {
            unit->readingHealth = false;
            unit->nextHealth = picture_.now() + healthInterval();
            unit->status.problem = result.error ? result.error->message() : QString();
            if (result.value) {
                unit->status.health = result.value->health;
                unit->status.healthAt = picture_.now();
                unit->status.heldThen = held;
            }
            // A reset, or a new session, has ended the reservation.
            if (unit->reserved && (result.error || result.value->wasReset))
                unit->thread.run(std::mem_fn(&scsi::TapeDrive::reserve), [](const auto& /*result*/) {});
        }
        finish(result.error);
    });
}

} // namespace tapeyard::live

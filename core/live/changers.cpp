#include "live/changers.h"

#include "live/addresses.h"

#include <QScopeGuard>

namespace tapeyard::live {

namespace {

struct Reading {
    scsi::Inventory inventory;
    QString model;
};

/// Whether the changer answered, even if only to show that the cassette is nowhere to be seen.
bool wasReadable(const scsi::MoveResult& result)
{
    return result.outcome != scsi::MoveOutcome::Unknown ||
           (result.error && result.error->failure() == scsi::Failure::Mismatch);
}

} // namespace

Changers::Changers(Picture& picture, Mailbox& mailbox, scsi::Access access, std::function<void(ArchiverId)> onRead)
    : picture_(picture), onRead_(std::move(onRead))
{
    for (const ArchiverHardware& archiver : picture.hardware().archivers)
        units_.add(std::make_unique<Unit>(mailbox, archiver.changer, access, picture.hardware().timeouts));
}

scsi::ElementAddress Changers::addressOf(Place place) const
{
    return live::addressOf(picture_.site(), status(picture_.site().archiverOf(place)).inventory->geometry, place);
}

void Changers::poll()
{
    for (const ArchiverId archiver : units_.ids()) {
        if (!units_[archiver]->reading && units_[archiver]->nextRead <= picture_.now())
            read(archiver);
    }
}

void Changers::readSoon(ArchiverId archiver, Duration delay)
{
    units_[archiver]->nextRead = std::min(units_[archiver]->nextRead, picture_.now() + delay);
}

void Changers::heedHolds()
{
    for (const ArchiverId archiver : units_.ids())
        units_[archiver]->held = picture_.hold(stored::stopHold) || picture_.hold(picture_.textOf(Target{archiver}));
}

void Changers::read(ArchiverId archiver)
{
    Unit& unit = *units_[archiver];
    const Time asked = picture_.now();
    unit.reading = true;
    unit.nextRead = Time::max();
    const auto work = [model = unit.status.model](scsi::Changer& changer) {
        Reading reading{.model = model};
        if (model.isEmpty()) {
            const scsi::Identity identity = changer.identify();
            if (identity.kind != scsi::DeviceKind::Changer)
                throw scsi::DeviceError(scsi::Failure::Mismatch, changer.name(), tr("this device is not a changer"));
            reading.model = QStringList{identity.vendor, identity.product, identity.serial}.join(u' ').simplified();
        }
        reading.inventory = changer.inventory();
        // Geometry and inventory have just been read, which is all that a unit attention asks for.
        changer.takeNotices();
        return reading;
    };
    unit.thread.run(work, [this, archiver, asked, &unit](const Result<Reading>& result) {
        unit.reading = false;
        readSoon(archiver, picture_.hardware().pollInterval);
        Status& status = unit.status;
        status.triedAt = asked;
        status.error = result.error;
        if (result.value) {
            status.inventory = result.value->inventory;
            status.model = result.value->model;
            status.readAt = asked;
        }
        onRead_(archiver);
    });
}

template <typename Work>
void Changers::runTrip(ArchiverId archiver, const scsi::Move& move, const Work& work, const MoveDone& done)
{
    Status& status = units_[archiver]->status;
    ++status.tripsUnderWay;
    thread(archiver).run(work, [this, archiver, move, done, &status](const Result<scsi::MoveResult>& outcome) {
        --status.tripsUnderWay;
        status.tripEndedAt = picture_.now();
        const scsi::MoveResult& result = *outcome.value;
        if (wasReadable(result)) {
            status.doubt.clear();
            readSoon(archiver);
            done(result);
            return;
        }
        status.doubt = result.error ? result.error->message() : tr("The robot may still be moving");
        settle(archiver, move, {}, done);
    });
}

void Changers::move(ArchiverId archiver, const scsi::Move& move, scsi::SourceDrive source, const MoveDone& done)
{
    runTrip(
        archiver, move,
        [move, source, held = &units_[archiver]->held](scsi::Changer& changer) {
            return changer.move(move, source, held);
        },
        done);
}

void Changers::settle(ArchiverId archiver, const scsi::Move& move, Duration age, const MoveDone& done)
{
    const auto work = [move, age](scsi::Changer& changer) {
        // The time since the move was sent counts towards the time that the robot is given to act.
        const scsi::Timeouts usual = changer.timeouts();
        const auto restore = qScopeGuard([&] { changer.setTimeouts(usual); });
        scsi::Timeouts shorter = usual;
        shorter.quiet = std::clamp(usual.quiet - age, std::min(usual.quiet, 4 * usual.poll), usual.quiet);
        shorter.settle = std::clamp(usual.settle - age, std::min(usual.settle, 2 * shorter.quiet), usual.settle);
        changer.setTimeouts(shorter);
        return changer.settle(move);
    };
    runTrip(archiver, move, work, done);
}

void Changers::scan(ArchiverId archiver, const std::function<void(const QString&)>& done)
{
    Status& status = units_[archiver]->status;
    status.scanning = true;
    const auto work = [held = &units_[archiver]->held](scsi::Changer& changer) {
        if (*held)
            throw scsi::DeviceError(scsi::Failure::Forbidden, changer.name(),
                                    tr("the scan was called off before it was sent"));
        changer.scan();
        return true;
    };
    thread(archiver).run(work, [this, archiver, done, &status](const Result<bool>& result) {
        status.scanning = false;
        readSoon(archiver);
        done(result.error ? result.error->message() : QString());
    });
}

} // namespace tapeyard::live

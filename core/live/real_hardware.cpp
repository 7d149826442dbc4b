#include "live/real_hardware.h"

#include "live/state_builder.h"
#include "live/virtual_wagons.h"
#include "model/overloaded.h"

namespace tapeyard::live {

using Retry = Orders::Retry;

void RealHardware::start(Time /*now*/, const Command& command)
{
    std::visit(Overloaded{[this](const CarryCassette& chosen) { reserveAndCarry(chosen); },
                          [this](const SendWagon& chosen) { send(chosen); },
                          [this](const OperateDrive& chosen) { operate(chosen); },
                          [this](const AbortDrive& chosen) { data_.follow(chosen.drive); },
                          [this](const ReadCache& chosen) { data_.readCache(chosen); }},
               command);
}

const Move* RealHardware::moveOf(CassetteId cassette) const
{
    return cassette ? picture_.yard().findMove(picture_.yard().cassettes[cassette].move) : nullptr;
}

stored::Step RealHardware::stepBetween(stored::Step::Kind kind, Place from, Place to) const
{
    return {kind,
            picture_.now(),
            picture_.textOf(from),
            picture_.textOf(to),
            plant_.changers.addressOf(from).value,
            plant_.changers.addressOf(to).value};
}

void RealHardware::complete(MoveId move, const Completion& completion)
{
    if (picture_.yard().findMove(move))
        picture_.handle(completion);
}

void RealHardware::completeSoon(MoveId move, const Completion& completion)
{
    plant_.mailbox.post([this, move, completion] { complete(move, completion); });
}

/// An operator's order has reserved its drive before the engine hears of it; the engine's own has not.
void RealHardware::reserveAndCarry(const CarryCassette& command)
{
    const Move* move = moveOf(command.cassette);
    if (!move || !move->carrying || !command.to.drive() || move->reason.kind == Reason::Kind::Operator)
        return carry(command);
    if (!orders_.beginStep(*move, {}))
        return;
    plant_.drives.reserve(command.to.drive(), [this, command, id = move->id](const auto& error) {
        if (!picture_.yard().findMove(id))
            return;
        if (error)
            orders_.breakOff(id, error->message(), Retry::Never);
        else if (hasFailed(plant_.drives.status(command.to.drive()).health))
            orders_.breakOff(id, tr("the drive has failed"), Retry::Never);
        else
            carry(command);
    });
}

void RealHardware::carry(const CarryCassette& command)
{
    const Move* move = moveOf(command.cassette);
    if (!move || !move->carrying)
        return;
    const Site& site = picture_.site();
    const auto physical = [&](Place place) {
        return place.wagon() ? site.wagon(place.wagon()).portAt(command.archiver) : place;
    };
    const Place from = physical(command.from);
    const Place to = physical(command.to);
    try {
        if (const WagonId wagon = command.to.wagon(); wagon && !boardedWagons_.contains(picture_.indexInFile(wagon))) {
            buildVirtualPassThrough(picture_, wagon);
            boardedWagons_.insert(picture_.indexInFile(wagon));
        }
    } catch (const scsi::DeviceError& error) {
        plant_.mailbox.post(
            [this, id = move->id, cause = error.message()] { orders_.breakOff(id, cause, Retry::Never); });
        return;
    }
    // It may lie in the wagon's port already.
    if (from == to) {
        if (orders_.beginStep(*move, {}))
            completeSoon(move->id, RobotFinished{command.archiver});
        return;
    }
    if (!orders_.beginStep(*move, stepBetween(stored::Step::Kind::Robot, from, to)))
        return;

    const scsi::Move trip{plant_.changers.addressOf(from), plant_.changers.addressOf(to),
                          picture_.barcodeOf(command.cassette), static_cast<bool>(command.to.wagon())};
    const bool ejected = from.drive() && plant_.drives.isPaired(from.drive());
    plant_.changers.move(command.archiver, trip,
                         ejected ? scsi::SourceDrive::Ejected : scsi::SourceDrive::LeftToChanger,
                         [this, id = move->id, archiver = command.archiver](const scsi::MoveResult& result) {
                             takeTrip(id, archiver, result);
                         });
}

void RealHardware::takeTrip(MoveId move, ArchiverId archiver, const scsi::MoveResult& result)
{
    const Move* found = picture_.yard().findMove(move);
    if (result.outcome == scsi::MoveOutcome::Done) {
        const CassetteId cassette = found ? found->plan.cassette : CassetteId();
        complete(move, RobotFinished{archiver});
        orders_.endStep(cassette);
        return;
    }
    if (result.error)
        heed(*result.error, {archiver});
    // These say that nothing moved, and that reading the library again may well show a way.
    const scsi::Action advice = result.error ? result.error->action() : scsi::Action::Report;
    const bool mayWork =
        advice == scsi::Action::Replan || advice == scsi::Action::Wait || advice == scsi::Action::ReadInventory;
    if (found && result.outcome == scsi::MoveOutcome::NotDone)
        orders_.noteMissedTrip(found->plan.cassette);
    orders_.breakOff(
        move, result.error ? result.error->message() : tr("the changer gave no answer, and did not carry it out"),
        mayWork && result.outcome != scsi::MoveOutcome::InGripper ? Retry::FromAnywhere : Retry::Never);
}

void RealHardware::heed(const scsi::DeviceError& error, const Target& unit)
{
    if (error.action() == scsi::Action::StopAndAlarm || error.action() == scsi::Action::Pause)
        picture_.setHold(picture_.textOf(unit), error.cause());
    if (unit.place.drive() && error.sense() == scsi::TapeDrive::snappedTape)
        picture_.setHold(picture_.textOf(unit) + stored::snappedHold, QString());
    plant_.changers.heedHolds();
}

/// There is nothing to fetch, as a real wagon is its two ports. It arrives even if the move that called it is gone.
void RealHardware::fetch(WagonId wagon)
{
    plant_.mailbox.post([this, wagon] {
        const auto& wagons = picture_.yard().wagons;
        if (wagons.contains(wagon) && wagons[wagon].travelling && !wagons[wagon].cassette)
            picture_.handle(WagonArrived{wagon});
    });
}

void RealHardware::send(const SendWagon& command)
{
    if (!command.cassette)
        return fetch(command.wagon);
    const Move* move = picture_.yard().findMove(picture_.yard().wagons[command.wagon].bookedBy);
    if (!move)
        return;
    const Wagon& wagon = picture_.site().wagon(command.wagon);
    if (!orders_.beginStep(*move, stepBetween(stored::Step::Kind::Wagon, wagon.portAt(wagon.otherEnd(command.to)),
                                              wagon.portAt(command.to))))
        return;
    plant_.carriers.begin(command, move->id, [this, command, id = move->id](const QString& failure) {
        if (!failure.isEmpty())
            return orders_.breakOff(id, failure, Retry::Never);
        complete(id, WagonArrived{command.wagon});
        orders_.endStep(command.cassette);
    });
}

void RealHardware::operate(const OperateDrive& command)
{
    if (command.activity == DriveActivity::Seeking || command.activity == DriveActivity::Reading ||
        command.activity == DriveActivity::Writing)
        return data_.follow(command.drive);
    data_.noteMountChange(command.drive);
    if (command.activity == DriveActivity::Loading)
        return load(command.drive);
    const Move* move = moveOf(picture_.yard().drives[command.drive].cassette);
    if (!move || !orders_.beginStep(*move, {}))
        return;
    // A drive rewinds by itself as it ejects.
    if (command.activity == DriveActivity::Ejecting && plant_.drives.isPaired(command.drive))
        eject(command.drive, *move);
    else
        completeSoon(move->id, DriveFinished{command.drive});
}

void RealHardware::load(DriveId drive)
{
    const CassetteId cassette = picture_.yard().drives[drive].cassette;
    const Target unit = picture_.site().target(drive);
    const auto finish = [this, cassette, where = picture_.textOf(unit)](const QString& failure) {
        const DriveId current = picture_.targetOf(where).place.drive();
        const DriveState* state = current ? &picture_.yard().drives[current] : nullptr;
        if (state && state->cassette == cassette && state->activity == DriveActivity::Loading)
            picture_.handle(DriveFinished{current});
        orders_.loaded(cassette, where, failure);
    };
    plant_.drives.awaitLoad(
        drive, picture_.yard().cassettes[cassette].cleaning, [this, unit, finish](const auto& error) {
            if (error) {
                heed(*error, unit);
                return finish(error->message());
            }
            plant_.drives.readHealth(unit.place.drive(), [finish](const auto& /*error*/) { finish({}); });
        });
}

/// Looks first: since the last reading, another program may have put its own cassette in the drive.
void RealHardware::eject(DriveId drive, const Move& move)
{
    const Target unit = picture_.site().target(drive);
    const auto ejected = [this, unit, id = move.id](const std::optional<scsi::DeviceError>& error) {
        if (!error)
            return complete(id, DriveFinished{unit.place.drive()});
        heed(*error, unit);
        orders_.breakOff(id, error->message(), Retry::Never);
    };
    const auto seen = [this, drive, ejected, id = move.id,
                       barcode = picture_.barcodeOf(move.plan.cassette)](const Result<scsi::Element>& result) {
        if (result.error)
            orders_.breakOff(id, result.error->message(), Retry::Never);
        else if (!couldBe(*result.value, barcode))
            orders_.breakOff(id, {}, Retry::FromAnywhere);
        else if (picture_.yard().findMove(id))
            plant_.drives.eject(drive, ejected);
    };
    plant_.changers.thread(unit.archiver)
        .run([address = plant_.changers.addressOf(drive)](scsi::Changer& changer) { return changer.element(address); },
             seen);
}

} // namespace tapeyard::live

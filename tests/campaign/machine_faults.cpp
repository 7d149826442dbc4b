#include "campaign/command_log.h"
#include "campaign/disk.h"
#include "campaign/faults.h"

namespace tapeyard::campaign {

using scsi::Opcode;
using scsi::Quirk;
using scsi::SenseKey;
using scsi::VirtualFault;
using scsi::VirtualState;
using scsi::VirtualUnit;

namespace {

using Arm = std::function<Lift(Scene&)>;

/// `arm` gets a drive: one that is loaded, if there is one, as a fault is then the likelier to strike.
Arm inADrive(const std::function<Lift(Scene&, VirtualUnit)>& arm)
{
    return [arm](Scene& scene) -> Lift {
        const VirtualState state = scene.library.machine.state();
        const int count = state.geometry.drives.count;
        if (count == 0)
            return {};
        int drive = scene.dice.below(count);
        if (!state.cassettes.contains(state.geometry.drives[drive]))
            drive = state.cassettes.contains(state.geometry.drives[count - 1]) ? count - 1 : 0;
        scene.record.note(QString("  in drive %1").arg(drive));
        return arm(scene, {state.mirrored(drive)});
    };
}

Lift inject(const Scene& scene, const VirtualFault& fault)
{
    if (fault.only)
        scene.record.note(QString("  at %1, after %2")
                              .arg(scsi::Command{{std::uint8_t(*fault.only)}}.name(), QString::number(fault.after)));
    scene.library.machine.inject(fault);
    return [&machine = scene.library.machine, fault] {
        bool struck = true;
        machine.change([&](VirtualState& state) {
            const auto left = std::ranges::find_if(state.faults, [&](const VirtualFault& one) {
                return one.unit == fault.unit && one.sense == fault.sense && one.only == fault.only;
            });
            if (left != state.faults.end()) {
                struck = left->times < fault.times;
                state.faults.erase(left);
            }
        });
        return struck;
    };
}

/// One of these commands is answered with the sense, once.
Arm driveSense(const scsi::Sense& sense, const std::vector<Opcode>& commands)
{
    return inADrive([=](Scene& scene, VirtualUnit drive) {
        return inject(scene, {drive, sense, 1, scene.dice.pick(commands), scene.dice.pick({0, 0, 1})});
    });
}

Arm onceQuirk(Quirk quirk)
{
    return [quirk](Scene& scene) -> Lift {
        const scsi::VirtualLibrary& machine = scene.library.machine;
        if (machine.state().has(quirk))
            return {};
        machine.set(quirk);
        return [&machine, quirk] {
            bool struck = false;
            machine.change([&](VirtualState& state) { struck = !state.spend(quirk); });
            return struck;
        };
    };
}

/// It has struck if the unit has got the command meanwhile, or any command if none is given.
Arm lastingQuirk(Quirk quirk, VirtualUnit unit = scsi::virtualChanger, std::optional<Opcode> command = {})
{
    return [=](Scene& scene) -> Lift {
        scene.library.machine.set(quirk);
        return [=, &machine = scene.library.machine, log = CommandLog(scene.library)] {
            const bool struck = log.has(unit, command);
            machine.set(quirk, false);
            return struck;
        };
    };
}

/// What it is sent meanwhile is answered late, or times out.
Lift hang(Scene& scene, VirtualUnit unit)
{
    scene.library.machine.setHung(unit);
    return [unit, &machine = scene.library.machine, log = CommandLog(scene.library)] {
        const bool struck = log.has(unit);
        machine.setHung(unit, false);
        return struck;
    };
}

Lift failDrive(Scene& scene, VirtualUnit drive)
{
    const auto only = scene.dice.pick<std::optional<Opcode>>({{}, {}, Opcode::Write, Opcode::Read, Opcode::LoadUnload});
    return inject(scene, {drive, {SenseKey::HardwareError, 0x44, 0x00}, 1'000'000, only});
}

Lift raiseAlert(Scene& scene, VirtualUnit drive)
{
    constexpr int snappedTape = 14;
    constexpr int cleanNow = 20;
    constexpr int hardware = 30;
    const int flag = scene.dice.pick({snappedTape, cleanNow, hardware, hardware});
    scene.record.note(QString("  flag %1").arg(flag));
    scene.library.machine.raiseAlert(drive, flag);
    return [drive, flag, &library = scene.library, log = CommandLog(scene.library)] {
        const bool struck = log.has(drive, Opcode::LogSense) && !library.spec.quirks.contains(Quirk::NoLogPages);
        library.machine.change(
            [&](VirtualState& state) { state.drives[state.mirrored(drive.drive)].alerts.erase(flag); });
        return struck;
    };
}

Lift loseDriveReply(Scene& scene, VirtualUnit drive)
{
    using enum Opcode;
    const Opcode command = scene.dice.pick({Write, WriteFilemarks, WriteFilemarks, Read, Space, Rewind, LoadUnload});
    return inject(scene, {.unit = drive, .only = command, .after = scene.dice.pick({0, 0, 1}), .losesReply = true});
}

Lift loseMoveReply(Scene& scene)
{
    return inject(scene, {.only = Opcode::MoveMedium, .losesReply = true});
}

Lift refuseMove(Scene& scene)
{
    const auto sense = scene.dice.pick<scsi::Sense>({{SenseKey::NotReady, 0x04, 0x01},
                                                     {SenseKey::NotReady, 0x04, 0x03},
                                                     {SenseKey::UnitAttention, 0x29, 0x00},
                                                     {SenseKey::IllegalRequest, 0x3B, 0x0D},
                                                     {SenseKey::HardwareError, 0x44, 0x00},
                                                     {SenseKey::Aborted, 0x00, 0x00}});
    scene.record.note("  with " + sense.describe());
    return inject(scene, {scsi::virtualChanger, sense, 1, Opcode::MoveMedium});
}

/// Only the operator's scan ends it.
Lift forgetInventory(Scene& scene)
{
    scene.library.machine.set(Quirk::NeedsScan);
    return [log = CommandLog(scene.library)] { return log.has(scsi::virtualChanger); };
}

/// A cassette that has been waiting leaves after the new delay.
void delayPassThrough(const TrialWagon& wagon, Duration delay)
{
    for (const Spot& end : wagon.ends) {
        end.library->machine.change([&](VirtualState& state) {
            for (scsi::VirtualLink& link : state.links) {
                if (link.port != end.address)
                    continue;
                link.delay = delay;
                if (link.departs)
                    link.departs = VirtualState::after(delay);
            }
        });
    }
}

Lift jamWagon(Scene& scene)
{
    std::vector<const TrialWagon*> running;
    for (const TrialWagon& wagon : scene.site.wagons) {
        if (std::ranges::count(wagon.ends, &scene.library, &Spot::library) > 0 && !QFile::exists(wagon.jamFile))
            running.push_back(&wagon);
    }
    if (running.empty())
        return {};
    const TrialWagon& wagon = *scene.dice.pick(running);
    scene.record.note("  at " + wagon.ends[0].text());
    writeWhole(wagon.jamFile, {});
    delayPassThrough(wagon, 1h);
    return [&wagon, near = CommandLog(*wagon.ends[0].library), far = CommandLog(*wagon.ends[1].library)] {
        const bool struck = near.hasMoveTo(wagon.ends[0].address) || far.hasMoveTo(wagon.ends[1].address);
        QFile::remove(wagon.jamFile);
        delayPassThrough(wagon, {});
        return struck;
    };
}

} // namespace

std::vector<FaultKind> machineFaults()
{
    using enum FaultKind::Lasts;
    using enum Opcode;
    return {
        {"drive fails", 3, SomeSteps, Bait::Data, inADrive(failDrive)},
        {"drive raises an alert", 2, SomeSteps, Bait::Data, inADrive(raiseAlert)},
        {"drive hangs", 2, SomeSteps, Bait::Data, inADrive(hang)},
        {"drive's reply is lost", 3, UntilItStrikes, Bait::Write, inADrive(loseDriveReply)},
        {"drive is reset", 2, UntilItStrikes, Bait::Write,
         driveSense({SenseKey::UnitAttention, 0x29, 0x00}, {Write, WriteFilemarks, Read, ReadPosition})},
        {"drive is reserved elsewhere", 1, SomeSteps, Bait::Data,
         lastingQuirk(Quirk::ReservedElsewhere, {0}, TestUnitReady)},
        {"write error", 1, UntilItStrikes, Bait::Write,
         driveSense({SenseKey::MediumError, 0x0C, 0x00}, {Write, WriteFilemarks})},
        {"write error, deferred", 1, UntilItStrikes, Bait::Write,
         driveSense({SenseKey::MediumError, 0x0C, 0x00, true}, {WriteFilemarks})},
        {"read error", 2, UntilItStrikes, Bait::Data, driveSense({SenseKey::MediumError, 0x11, 0x00}, {Read})},
        {"load fails", 1, UntilItStrikes, Bait::Data, onceQuirk(Quirk::LoadFailure)},
        {"move happens late", 2, UntilItStrikes, Bait::Move, onceQuirk(Quirk::LateMove)},
        {"move is lost", 2, UntilItStrikes, Bait::Move, onceQuirk(Quirk::LostMove)},
        {"move's reply is lost", 2, UntilItStrikes, Bait::Move, loseMoveReply},
        {"move drops the connection", 1, UntilItStrikes, Bait::Move, onceQuirk(Quirk::DropsConnection)},
        {"move is refused", 2, UntilItStrikes, Bait::Move, refuseMove},
        {"move sticks in the gripper", 2, UntilItStrikes, Bait::Move, onceQuirk(Quirk::StuckInGripper)},
        {"changer hangs", 2, SomeSteps, Bait::Move, [](Scene& scene) { return hang(scene, scsi::virtualChanger); }},
        {"changer reports no slots", 1, UntilItStrikes, Bait::Move, onceQuirk(Quirk::EmptyFirstAnswer)},
        {"changer needs a scan", 1, SomeSteps, Bait::Move, forgetInventory},
        {"library is unplugged", 1, SomeSteps, Bait::Data, lastingQuirk(Quirk::Unplugged)},
        {"library is busy", 1, SomeSteps, Bait::Data, lastingQuirk(Quirk::Busy)},
        {"magazine is out", 1, SomeSteps, Bait::Move, lastingQuirk(Quirk::MagazineOut)},
        {"wagon is stuck", 5, SomeSteps, Bait::Crossing, jamWagon},
    };
}

} // namespace tapeyard::campaign

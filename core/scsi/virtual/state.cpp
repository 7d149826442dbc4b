#include "scsi/virtual/state.h"

#include <QRandomGenerator>

namespace tapeyard::scsi {

namespace {

void clean(VirtualDrive& drive, VirtualCassette& cleaner)
{
    constexpr int cleanerUsedUp = 22;
    if (cleaner.cleaningsLeft <= 0) {
        drive.alerts.insert(cleanerUsedUp);
        return;
    }
    --cleaner.cleaningsLeft;
    std::erase_if(drive.alerts, [](int flag) { return flag >= 20 && flag <= 23; });
}

void advanceMove(VirtualState& state)
{
    VirtualMove& move = *state.move;
    const ElementAddress gripper = state.geometry.grippers.first;
    if (!move.started && VirtualState::now() < move.starts)
        return;
    // A hand may have been quicker than the robot, here and at the destination.
    if (!state.cassettes.contains(move.started ? gripper : move.from)) {
        state.move.reset();
        return;
    }
    if (!std::exchange(move.started, true) && move.from != gripper) {
        if (state.cassettes.contains(gripper)) {
            state.move.reset();
            return;
        }
        state.cassettes[gripper] = state.take(move.from);
    }
    if (VirtualState::now() < move.ends)
        return;
    if (!state.cassettes.contains(move.to)) {
        VirtualCassette cassette = state.take(gripper);
        cassette.placedByHand = false;
        if (state.geometry.storage.contains(move.from) || state.geometry.ports.contains(move.from))
            cassette.source = move.from;
        state.put(move.to, cassette);
        for (VirtualLink& link : state.links) {
            if (link.port == move.to)
                link.departs = move.ends + std::chrono::ceil<Moment::duration>(link.delay);
        }
    }
    state.move.reset();
}

} // namespace

void VirtualDrive::losePosition()
{
    // Small enough for any reader of JSON.
    mount = std::int64_t(QRandomGenerator::system()->generate64() >> 12);
}

Moment VirtualState::now()
{
    return std::chrono::floor<Moment::duration>(std::chrono::system_clock::now());
}

Moment VirtualState::after(Duration delay)
{
    return now() + std::chrono::ceil<Moment::duration>(delay);
}

bool VirtualState::accessible(ElementAddress address) const
{
    if (!geometry.drives.contains(address) || !cassettes.contains(address))
        return true;
    const VirtualDrive& drive = drives[geometry.drives.offsetOf(address)];
    return drive.threaded ? !has(Quirk::NeedsEject) : now() >= drive.busyUntil;
}

void VirtualState::raiseAttention(VirtualUnit unit, std::uint8_t asc, std::uint8_t ascq)
{
    const VirtualFault attention{unit, {SenseKey::UnitAttention, asc, ascq}};
    if (std::ranges::find(faults, attention) == faults.end())
        faults.push_back(attention);
}

VirtualCassette VirtualState::take(ElementAddress address)
{
    if (geometry.drives.contains(address))
        drives[geometry.drives.offsetOf(address)].threaded = false;
    for (VirtualLink& link : links) {
        if (link.port == address)
            link.departs.reset();
    }
    return cassettes.extract(address).mapped();
}

void VirtualState::put(ElementAddress address, VirtualCassette cassette)
{
    cassettes[address] = std::move(cassette);
    if (geometry.drives.contains(address))
        thread(geometry.drives.offsetOf(address));
}

void VirtualState::thread(int drive)
{
    drives[drive].threaded = true;
    drives[drive].busyUntil = after(timing.load);
    drives[drive].losePosition();
    if (!has(Quirk::NoAttentionOnLoad))
        raiseAttention({mirrored(drive)}, 0x28, 0x00);
}

void VirtualState::advance()
{
    if (move)
        advanceMove(*this);
    for (int offset = 0; offset < geometry.drives.count; ++offset) {
        VirtualDrive& drive = drives[offset];
        const auto held = cassettes.find(geometry.drives[offset]);
        // A drive ejects a cleaning cassette by itself.
        if (held != cassettes.end() && held->second.cleaner && drive.threaded && now() >= drive.busyUntil) {
            clean(drive, held->second);
            drive.threaded = false;
        }
    }
}

} // namespace tapeyard::scsi

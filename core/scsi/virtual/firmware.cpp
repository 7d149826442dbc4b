#include "scsi/virtual/firmware.h"

namespace tapeyard::scsi::firmware {

namespace {

Answer inquiry(const VirtualState& state, VirtualUnit unit, Wire cdb)
{
    const std::uint8_t type = unit.isChanger() ? 8 : 1;
    const std::size_t limit = cdb.number(3, 2);
    if (!cdb.bit(1, 0)) {
        Buffer standard{type, 0x80, 0x05, 0x02, 31};
        standard.resize(36);
        putText(standard, 8, 8, vendor);
        putText(standard, 16, 16, unit.isChanger() ? "VIRTUAL LIBRARY" : driveProduct);
        putText(standard, 32, 4, "0001");
        return data(standard, limit);
    }
    if (cdb.byte(2) == 0x00)
        return data({type, 0x00, 0, 2, 0x00, 0x80}, limit);
    if (cdb.byte(2) != 0x80)
        return refusal(state, badField);
    constexpr std::uint8_t serialSize = 16;
    Buffer page{type, 0x80, 0, serialSize};
    page.resize(4 + serialSize);
    putText(page, 4, serialSize, unit.isChanger() ? state.serial : state.drives[state.mirrored(unit.drive)].serial);
    return data(page, limit);
}

std::optional<VirtualFault> nextFault(VirtualState& state, VirtualUnit unit, Opcode opcode)
{
    const auto applies = [&](const VirtualFault& waiting) {
        return waiting.unit == unit && waiting.only.value_or(opcode) == opcode;
    };
    // No command runs while a unit attention is pending, whatever other fault is waiting for its turn.
    auto fault = std::ranges::find_if(state.faults, [&](const VirtualFault& waiting) {
        return applies(waiting) && waiting.after == 0 && waiting.sense.key == SenseKey::UnitAttention;
    });
    if (fault == state.faults.end())
        fault = std::ranges::find_if(state.faults, applies);
    if (fault == state.faults.end())
        return std::nullopt;
    if (fault->after > 0) {
        --fault->after;
        return std::nullopt;
    }
    const VirtualFault due = *fault;
    const Sense& sense = due.sense;
    if (!unit.isChanger() && (sense.deferred || (sense.key == SenseKey::UnitAttention && sense.asc == 0x29)))
        state.drives[state.mirrored(unit.drive)].losePosition();
    if (--fault->times <= 0)
        state.faults.erase(fault);
    return due;
}

} // namespace

Answer data(Buffer bytes, std::size_t allocationLength)
{
    bytes.resize(std::min(bytes.size(), allocationLength));
    return {{Status::Good, std::move(bytes)}};
}

Buffer senseBytes(const Sense& sense, bool descriptorFormat)
{
    const auto key = std::uint8_t(sense.key);
    Buffer bytes = descriptorFormat
                       ? Buffer{0x72, key, sense.asc, sense.ascq, 0, 0, 0, 0}
                       : Buffer{0x70, 0, key, 0, 0, 0, 0, 10, 0, 0, 0, 0, sense.asc, sense.ascq, 0, 0, 0, 0};
    bytes[0] |= sense.deferred ? 1 : 0;
    return bytes;
}

Answer refusal(const VirtualState& state, const Sense& sense)
{
    return {{Status::CheckCondition, {}, senseBytes(sense, state.has(Quirk::DescriptorSense))}};
}

Answer answer(VirtualState& state, VirtualUnit unit, const Command& command, Duration timeout)
{
    if (command.opcode() == Opcode::Inquiry)
        return inquiry(state, unit, command.cdb);
    if (state.has(Quirk::Busy))
        return {{Status::Busy}};
    if (!unit.isChanger() && state.has(Quirk::ReservedElsewhere) && command.opcode() != Opcode::LogSense)
        return {{Status::ReservationConflict}};
    const std::optional<VirtualFault> fault = nextFault(state, unit, command.opcode());
    if (fault && !fault->losesReply)
        return refusal(state, fault->sense);
    Answer given = unit.isChanger() ? changerAnswer(state, command.cdb, timeout)
                                    : driveAnswer(state, state.mirrored(unit.drive), command);
    if (fault)
        given.reply = {Status::TimedOut};
    return given;
}

} // namespace tapeyard::scsi::firmware

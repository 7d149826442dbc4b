#include "scsi/virtual/firmware.h"

#include <QUuid>

namespace tapeyard::scsi::firmware {

namespace {

constexpr Sense noCassette{SenseKey::NotReady, 0x3A, 0x00};

void addParameter(Buffer& page, int code, std::size_t width, std::uint64_t value)
{
    Buffer parameter(4 + width);
    putNumber(parameter, 0, 2, code);
    putNumber(parameter, 3, 1, width);
    putNumber(parameter, 4, width, value);
    append(page, parameter);
    putNumber(page, 2, 2, page.size() - 4);
}

Answer logSense(const VirtualState& state, VirtualDrive& drive, Wire cdb)
{
    if (state.has(Quirk::NoLogPages))
        return refusal(state, unknownCommand);
    const auto code = LogPage(cdb.byte(2) & 0x3F);
    Buffer page{std::uint8_t(code), 0, 0, 0};
    if (code == LogPage::ReadErrors || code == LogPage::WriteErrors) {
        addParameter(page, 3, 4, drive.correctedErrors);
        addParameter(page, 6, 4, drive.uncorrectedErrors);
    } else if (code == LogPage::TapeAlert) {
        for (int flag = 1; flag <= 64; ++flag)
            addParameter(page, flag, 1, drive.alerts.contains(flag) ? 1 : 0);
        drive.alerts.clear();
    } else if (code == LogPage::AlertResponse && !state.has(Quirk::NoAlertResponsePage)) {
        std::uint64_t flags = 0;
        for (int flag = 1; flag <= 64; ++flag)
            flags = flags << 1 | (drive.alerts.contains(flag) ? 1 : 0);
        addParameter(page, 0, 8, flags);
    } else {
        return refusal(state, badField);
    }
    return data(page, cdb.number(7, 2));
}

Answer readiness(const VirtualState& state, const VirtualDrive& drive, ElementAddress address)
{
    if (!drive.threaded || !state.cassettes.contains(address))
        return refusal(state, noCassette);
    if (state.cassettes.at(address).cleaner)
        return refusal(state, {SenseKey::NotReady, 0x30, 0x03});
    return VirtualState::now() < drive.busyUntil ? refusal(state, {SenseKey::NotReady, 0x04, 0x01}) : Answer{};
}

TapeWork workOn(VirtualState& state, int offset)
{
    VirtualCassette& cassette = state.cassettes.at(state.geometry.drives[offset]);
    VirtualMedium& medium = cassette.medium;
    // Barcodes are not unique, and cassettes travel between libraries.
    if (medium.image.isEmpty())
        medium.image = cassette.barcode.toUtf8().toPercentEncoding({}, ".") + '-' +
                       QUuid::createUuid().toByteArray(QUuid::Id128).right(12);
    return {medium, medium.capacity.count > 0 ? medium.capacity : state.capacity, state.drives[offset].mount,
            state.quirks};
}

Answer wind(VirtualState& state, int offset)
{
    Answer answer = readiness(state, state.drives[offset], state.geometry.drives[offset]);
    if (answer.reply.status == Status::Good)
        answer.tape = workOn(state, offset);
    return answer;
}

Answer modeSense(const VirtualState& state, int offset, Wire cdb)
{
    const VirtualDrive& drive = state.drives[offset];
    const auto code = std::uint8_t(cdb.byte(2) & 0x3F);
    if (code != 0x0F && code != 0x10)
        return refusal(state, badField);
    const auto held = state.cassettes.find(state.geometry.drives[offset]);
    const bool isProtected = held != state.cassettes.end() && held->second.medium.writeProtected;
    Buffer reply{0, 0, std::uint8_t(isProtected ? 0x90 : 0x10), 0};
    if (!cdb.bit(1, 3)) {
        reply.resize(12);
        reply[3] = 8;
        reply[4] = held == state.cassettes.end() ? 0 : std::uint8_t(held->second.medium.density);
        putNumber(reply, 9, 3, drive.blockSize);
    }
    Buffer page(16);
    page[0] = code;
    page[1] = 14;
    if (code == 0x0F)
        page[2] = drive.compresses ? 0xC0 : 0x40;
    append(reply, page);
    putNumber(reply, 0, 1, reply.size() - 1);
    return data(reply, cdb.byte(4));
}

Answer modeSelect(VirtualState& state, VirtualDrive& drive, Wire cdb, Wire parameters)
{
    const Wire page = parameters.from(4 + parameters.byte(3));
    if (parameters.size() != cdb.byte(4) || (page.size() > 0 && (page.byte(0) != 0x0F || page.size() != 16)))
        return refusal(state, {SenseKey::IllegalRequest, 0x26, 0x00});
    if (parameters.byte(3) == 8)
        drive.blockSize = int(parameters.number(9, 3));
    if (page.size() > 0)
        drive.compresses = page.bit(2, 7);
    return {};
}

Answer loadOrUnload(VirtualState& state, int offset, bool load)
{
    VirtualDrive& drive = state.drives[offset];
    if (!state.cassettes.contains(state.geometry.drives[offset]) || (!load && !drive.threaded))
        return refusal(state, noCassette);
    if (load) {
        if (!drive.threaded)
            state.thread(offset);
        return {{}, drive.busyUntil};
    }
    if (state.has(Quirk::RemovalPrevented))
        return refusal(state, {SenseKey::IllegalRequest, 0x53, 0x02});
    drive.threaded = false;
    drive.busyUntil = VirtualState::after(state.timing.access);
    // Unloading flushes the buffer.
    const bool wasWound = !state.cassettes.at(state.geometry.drives[offset]).medium.image.isEmpty();
    return {.tape = wasWound ? std::optional(workOn(state, offset)) : std::nullopt};
}

Answer run(VirtualState& state, int offset, const Command& command)
{
    const Wire cdb(command.cdb);
    VirtualDrive& drive = state.drives[offset];
    const auto opcode = Opcode(cdb.byte(0));
    switch (opcode) {
    case Opcode::TestUnitReady: return readiness(state, drive, state.geometry.drives[offset]);
    case Opcode::LoadUnload: return loadOrUnload(state, offset, cdb.bit(4, 0));
    case Opcode::LogSense: return logSense(state, drive, cdb);
    case Opcode::ModeSense: return modeSense(state, offset, cdb);
    case Opcode::ModeSelect: return modeSelect(state, drive, cdb, command.dataOut);
    case Opcode::Locate: return state.has(Quirk::NoLocate) ? refusal(state, unknownCommand) : wind(state, offset);
    case Opcode::Rewind:
    case Opcode::Read:
    case Opcode::Write:
    case Opcode::WriteFilemarks:
    case Opcode::Space:
    case Opcode::RequestSense:
    case Opcode::ReadPosition: return wind(state, offset);
    case Opcode::Reserve:
    case Opcode::Release:
        if (state.has(Quirk::NoReservations))
            return refusal(state, unknownCommand);
        drive.reserved = opcode == Opcode::Reserve;
        return {};
    default: return refusal(state, unknownCommand);
    }
}

} // namespace

Answer driveAnswer(VirtualState& state, int drive, const Command& command)
{
    const std::set<int>& alerts = state.drives[drive].alerts;
    const bool advises = state.has(Quirk::CleaningAdvice) && (alerts.contains(20) || alerts.contains(21));
    Answer result = run(state, drive, command);
    if (advises && result.reply.status == Status::Good) {
        result.reply.status = Status::CheckCondition;
        result.reply.sense = refusal(state, {SenseKey::Recovered, 0x00, 0x17}).reply.sense;
    }
    return result;
}

} // namespace tapeyard::scsi::firmware

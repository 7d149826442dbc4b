#include "scsi/virtual/firmware.h"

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
    return {};
}

Answer run(VirtualState& state, int offset, Wire cdb)
{
    VirtualDrive& drive = state.drives[offset];
    const auto opcode = Opcode(cdb.byte(0));
    switch (opcode) {
    case Opcode::TestUnitReady: return readiness(state, drive, state.geometry.drives[offset]);
    case Opcode::LoadUnload: return loadOrUnload(state, offset, cdb.bit(4, 0));
    case Opcode::LogSense: return logSense(state, drive, cdb);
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

Answer driveAnswer(VirtualState& state, int drive, Wire cdb)
{
    const std::set<int>& alerts = state.drives[drive].alerts;
    const bool advises = state.has(Quirk::CleaningAdvice) && (alerts.contains(20) || alerts.contains(21));
    Answer result = run(state, drive, cdb);
    if (advises && result.reply.status == Status::Good) {
        result.reply.status = Status::CheckCondition;
        result.reply.sense = refusal(state, {SenseKey::Recovered, 0x00, 0x17}).reply.sense;
    }
    return result;
}

} // namespace tapeyard::scsi::firmware

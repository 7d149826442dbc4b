#include "scsi/codec/commands.h"

#include <scsi/sg_lib.h>

#include <array>

namespace tapeyard::scsi {

bool Command::changesNothing() const
{
    const Wire fields(cdb);
    if (cdb.empty() || !dataOut.empty())
        return false;
    switch (opcode()) {
    case Opcode::TestUnitReady:
    case Opcode::Inquiry:
    case Opcode::ModeSense:
    case Opcode::ReportLuns:
    case Opcode::ReadElementStatus: return true;
    case Opcode::LogSense: {
        const bool savesParameters = fields.bit(1, 0);
        return !savesParameters && LogPage(fields.byte(2) & 0x3F) != LogPage::TapeAlert;
    }
    default: return false;
    }
}

bool Command::needsPosition() const
{
    constexpr std::array opcodes{Opcode::Read, Opcode::Write, Opcode::WriteFilemarks, Opcode::Space, Opcode::Locate};
    return std::ranges::find(opcodes, opcode()) != opcodes.end();
}

QString Command::name() const
{
    // Opcodes are reused between kinds of device.
    const bool forDrive = needsPosition() || opcode() == Opcode::LoadUnload || opcode() == Opcode::Rewind ||
                          opcode() == Opcode::ReadPosition;
    const int deviceType = forDrive ? PDT_TAPE : PDT_MCHANGER;
    std::array<char, 80> text{};
    sg_get_opcode_name(std::uint8_t(opcode()), deviceType, text.size(), text.data());
    return QString(text.data()).toUpper();
}

namespace commands {

namespace {

Command blank(Opcode opcode, std::size_t length)
{
    Command command{Buffer(length)};
    putNumber(command.cdb, 0, 1, std::uint8_t(opcode));
    return command;
}

Command withReply(Command command, std::size_t at, std::size_t width, std::size_t limit)
{
    putNumber(command.cdb, at, width, limit);
    command.replyLimit = limit;
    return command;
}

} // namespace

Command testUnitReady()
{
    return blank(Opcode::TestUnitReady, 6);
}

Command inquiry()
{
    return withReply(blank(Opcode::Inquiry, 6), 3, 2, 36);
}

Command serialNumber()
{
    Command command = withReply(blank(Opcode::Inquiry, 6), 3, 2, 252);
    command.cdb[1] = 0x01;
    command.cdb[2] = 0x80;
    return command;
}

Command reportLuns()
{
    return withReply(blank(Opcode::ReportLuns, 12), 6, 4, 8 + 8 * 1024);
}

Command elementAddresses()
{
    Command command = withReply(blank(Opcode::ModeSense, 6), 4, 1, 252);
    command.cdb[1] = 0x08; // No block descriptors.
    command.cdb[2] = 0x1D;
    return command;
}

Command readElementStatus(const ElementQuery& query)
{
    // Some changers read only two bytes of the allocation length, and some refuse a higher count.
    constexpr std::size_t mostBytes = 0xFFFF;
    constexpr int mostElements = 1000;

    Command command = withReply(blank(Opcode::ReadElementStatus, 12), 7, 3, mostBytes);
    command.cdb[1] = std::uint8_t(query.type) | (query.barcodes ? 0x10 : 0);
    putNumber(command.cdb, 2, 2, query.range.first.value);
    putNumber(command.cdb, 4, 2, std::min(query.range.count, mostElements));
    command.cdb[6] = query.driveIdentifiers ? 0x01 : 0;
    return command;
}

Command moveMedium(ElementAddress gripper, ElementAddress from, ElementAddress to)
{
    Command command = blank(Opcode::MoveMedium, 12);
    putNumber(command.cdb, 2, 2, gripper.value);
    putNumber(command.cdb, 4, 2, from.value);
    putNumber(command.cdb, 6, 2, to.value);
    return command;
}

Command initializeElementStatus()
{
    return blank(Opcode::InitializeElementStatus, 6);
}

Command load()
{
    Command command = blank(Opcode::LoadUnload, 6);
    command.cdb[4] = 0x01;
    return command;
}

Command unload()
{
    return blank(Opcode::LoadUnload, 6);
}

Command reserve()
{
    return blank(Opcode::Reserve, 6);
}

Command release()
{
    return blank(Opcode::Release, 6);
}

Command logSense(LogPage page)
{
    Command command = withReply(blank(Opcode::LogSense, 10), 7, 2, 2048);
    command.cdb[2] = 0x40 | std::uint8_t(page); // Cumulative values.
    return command;
}

} // namespace commands

} // namespace tapeyard::scsi

#include "scsi/codec/stream.h"

namespace tapeyard::scsi::commands {

namespace {

/// Most of these commands are six bytes, with a count in the middle three.
Command counted(Opcode opcode, std::uint8_t options, std::uint64_t count)
{
    Command command{{std::uint8_t(opcode), options, 0, 0, 0, 0}};
    putNumber(command.cdb, 2, 3, count);
    return command;
}

Command modeSense(std::uint8_t options, std::uint8_t page)
{
    constexpr std::uint8_t limit = 252;
    return {{std::uint8_t(Opcode::ModeSense), options, page, 0, limit, 0}, limit};
}

Command modeSelect(Buffer parameters)
{
    constexpr std::uint8_t pageFormat = 0x10;
    Command command = counted(Opcode::ModeSelect, pageFormat, parameters.size());
    command.dataOut = std::move(parameters);
    return command;
}

} // namespace

Command rewind()
{
    return counted(Opcode::Rewind, 0, 0);
}

Command read(std::size_t size)
{
    Command command = counted(Opcode::Read, 0, size);
    command.replyLimit = size;
    return command;
}

Command write(Buffer block)
{
    Command command = counted(Opcode::Write, 0, block.size());
    command.dataOut = std::move(block);
    return command;
}

Command writeFilemarks(int count)
{
    return counted(Opcode::WriteFilemarks, 0, count);
}

Command space(SpaceOver what, int count)
{
    return counted(Opcode::Space, std::uint8_t(what), std::uint64_t(count));
}

Command locate(BlockAddress address)
{
    Command command{Buffer(10)};
    putNumber(command.cdb, 0, 1, std::uint8_t(Opcode::Locate));
    putNumber(command.cdb, 3, 4, address.value);
    return command;
}

Command readPosition()
{
    // The short form has a fixed length, and wants an allocation length of zero.
    Command command{Buffer(10), 20};
    putNumber(command.cdb, 0, 1, std::uint8_t(Opcode::ReadPosition));
    return command;
}

Command requestSense()
{
    constexpr std::uint8_t limit = 96;
    return {{std::uint8_t(Opcode::RequestSense), 0, 0, 0, limit, 0}, limit};
}

Command driveMode()
{
    // Only the header and the block descriptor are wanted, but not every drive has a page 0.
    constexpr std::uint8_t deviceConfiguration = 0x10;
    return modeSense(0, deviceConfiguration);
}

Command selectBlockSize(const DriveMode& current, std::size_t blockSize)
{
    Buffer parameters{0, 0, current.buffering, 8, current.density, 0, 0, 0, 0, 0, 0, 0};
    putNumber(parameters, 9, 3, blockSize);
    return modeSelect(std::move(parameters));
}

Command compression()
{
    constexpr std::uint8_t noBlockDescriptors = 0x08;
    return modeSense(noBlockDescriptors, 0x0F);
}

Command selectCompression(const DriveMode& mode, const Compression& current, bool enabled)
{
    Buffer parameters{0, 0, mode.buffering, 0};
    append(parameters, current.page);
    parameters.at(4) &= 0x3F; // "Saveable" is reserved on the way back.
    parameters.at(6) = (parameters.at(6) & 0x7F) | (enabled ? 0x80 : 0);
    return modeSelect(std::move(parameters));
}

} // namespace tapeyard::scsi::commands

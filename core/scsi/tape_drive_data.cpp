#include "scsi/tape_drive.h"

#include <QScopeGuard>

namespace tapeyard::scsi {

namespace {

bool meansEndOfData(Opcode opcode, const Sense& sense, bool atStart)
{
    const bool winds = opcode == Opcode::Space || opcode == Opcode::Locate;
    // Some drives report the end of data after a SPACE without BLANK CHECK.
    if (sense.key == SenseKey::NoSense)
        return winds && sense.is(0x00, 0x05);
    // To a write, BLANK CHECK is a refusal.
    if (sense.key != SenseKey::BlankCheck || !(winds || opcode == Opcode::Read))
        return false;
    // A tape that was never written has no end of data to be found.
    return !TapeDrive::doubtsEndOfData(sense) || (atStart && !winds);
}

} // namespace

bool TapeDrive::doubtsEndOfData(const Sense& sense)
{
    return (sense.key == SenseKey::BlankCheck && sense.asc == 0x14) ||
           (sense.key == SenseKey::NoSense && sense.is(0x00, 0x05));
}

bool TapeDrive::holdsPosition() const
{
    return positionedAt_ == disturbances();
}

TapeDrive::Motion TapeDrive::move(const Command& command, Duration timeout)
{
    if (!holdsPosition())
        throw error(Failure::PositionLost, tr("%1 was not sent: the tape's position is unknown").arg(command.name()));
    const std::optional<int> held = std::exchange(positionedAt_, std::nullopt);
    const bool wasAtStart = std::exchange(atStart_, false);
    Reply reply = transmit(command, timeout);
    Motion motion;
    const std::optional<Sense> sense =
        reply.status == Status::CheckCondition ? Sense::decode(reply.sense) : std::nullopt;
    if (sense && !sense->deferred) {
        motion.flags = replies::streamFlags(reply.sense);
        motion.flags.filemark = motion.flags.filemark || sense->is(0x00, 0x01);
        motion.flags.endOfMedium = motion.flags.endOfMedium || sense->is(0x00, 0x02) || sense->is(0x00, 0x04);
        motion.endOfData = meansEndOfData(command.opcode(), *sense, wasAtStart);
        // NO SENSE would otherwise pass for a block that was read.
        if (command.opcode() == Opcode::Read && !motion.endOfData && doubtsEndOfData(*sense))
            throw DeviceError(Failure::Refused, name(),
                              tr("%1 met no data, and no sure end of it: %2").arg(command.name(), sense->describe()),
                              sense);
        // These two are refused before the tape moves.
        if (sense->key == SenseKey::IllegalRequest || (sense->key == SenseKey::DataProtect && sense->asc == 0x27))
            positionedAt_ = held;
    }
    if (!motion.endOfData)
        motion.data = accept(command, std::move(reply), timeout);
    positionedAt_ = held;
    atStart_ =
        command.opcode() == Opcode::Rewind || (wasAtStart && command.opcode() == Opcode::Read && motion.endOfData);
    return motion;
}

void TapeDrive::rewind()
{
    positionedAt_.reset();
    collectAttentions();
    sendOnce(commands::rewind(), timeouts().position);
    positionedAt_ = disturbances();
    atStart_ = true;
}

void TapeDrive::returnToStart()
{
    move(commands::rewind(), timeouts().position);
}

TapeRecord TapeDrive::read(std::size_t size)
{
    Motion motion = move(commands::read(size), timeouts().transfer);
    if (motion.endOfData)
        return {TapeRecord::Kind::EndOfData};
    if (motion.flags.filemark)
        return {TapeRecord::Kind::Filemark};
    if (motion.flags.wrongLength || motion.data.size() != size)
        return {TapeRecord::Kind::OtherSize};
    return {TapeRecord::Kind::Block, std::move(motion.data)};
}

Room TapeDrive::write(Buffer& block)
{
    Command command = commands::write(std::exchange(block, {}));
    const auto giveBack = qScopeGuard([&] { block = std::move(command.dataOut); });
    return move(command, timeouts().transfer).flags.endOfMedium ? Room::EarlyWarning : Room::Plenty;
}

Room TapeDrive::writeFilemark()
{
    return move(commands::writeFilemarks(1), timeouts().transfer).flags.endOfMedium ? Room::EarlyWarning : Room::Plenty;
}

bool TapeDrive::space(SpaceOver what, std::int64_t count)
{
    return pass(what, count) == TapeRecord::Kind::Block;
}

TapeRecord::Kind TapeDrive::pass(SpaceOver what, std::int64_t count)
{
    while (count != 0) {
        const int step = int(std::clamp<std::int64_t>(count, -commands::longestSpace, commands::longestSpace));
        const Motion motion = move(commands::space(what, step), timeouts().position);
        if (motion.endOfData || (step < 0 && motion.flags.endOfMedium))
            return TapeRecord::Kind::EndOfData;
        if (what == SpaceOver::Blocks && motion.flags.filemark)
            return TapeRecord::Kind::Filemark;
        count -= step;
    }
    return TapeRecord::Kind::Block;
}

Located TapeDrive::locate(BlockAddress address)
{
    if (lacksLocate_ || address.value > std::numeric_limits<std::uint32_t>::max())
        return Located::Unsupported;
    try {
        return move(commands::locate(address), timeouts().position).endOfData ? Located::EndOfData : Located::There;
    } catch (const DeviceError& failed) {
        if (!failed.unsupported())
            throw;
        lacksLocate_ = true;
        return Located::Unsupported;
    }
}

std::optional<BlockAddress> TapeDrive::position()
{
    const std::optional<Buffer> reply = probe(commands::readPosition());
    return reply ? replies::position(*reply) : std::nullopt;
}

Room TapeDrive::flush()
{
    return move(commands::writeFilemarks(0), timeouts().transfer).flags.endOfMedium ? Room::EarlyWarning : Room::Plenty;
}

std::optional<WrapPosition> TapeDrive::wrapPosition()
{
    const std::optional<Buffer> reply = probe(commands::requestSense());
    // This command takes, as its data, the news that would have failed the next one.
    if (const auto sense = reply ? Sense::decode(*reply) : std::nullopt;
        sense && (sense->deferred || sense->key == SenseKey::UnitAttention)) {
        positionedAt_.reset();
        throw DeviceError(Failure::PositionLost, name(), sense->describe(), sense);
    }
    return reply ? replies::wrapPosition(*reply) : std::nullopt;
}

std::optional<Bytes> TapeDrive::wrapSize()
{
    switch (mode().value_or(DriveMode{}).density) {
    case 0x5C:
    case 0x5D: return megabytes(54'000);
    case 0x5E: return megabytes(57'700);
    case 0x60: return megabytes(64'300);
    default: return std::nullopt;
    }
}

std::optional<DriveMode> TapeDrive::mode()
{
    const std::optional<Buffer> reply = probe(commands::driveMode());
    return reply ? replies::driveMode(*reply) : std::nullopt;
}

bool TapeDrive::setBlockSize(std::size_t size)
{
    const std::optional<DriveMode> current = mode();
    return current && (current->blockSize == size || sendIfSupported(commands::selectBlockSize(*current, size)));
}

std::optional<Compression> TapeDrive::compression()
{
    const std::optional<Buffer> reply = probe(commands::compression());
    return reply ? replies::compression(*reply) : std::nullopt;
}

bool TapeDrive::setCompression(bool enabled)
{
    const std::optional<Compression> current = compression();
    if (!current || !current->capable)
        return !enabled;
    if (current->enabled == enabled)
        return true;
    const std::optional<DriveMode> header = mode();
    return header && sendIfSupported(commands::selectCompression(*header, *current, enabled));
}

} // namespace tapeyard::scsi

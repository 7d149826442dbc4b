#pragma once

#include "scsi/codec/commands.h"

/// The commands that move tape and data (SSC), and their replies.
namespace tapeyard::scsi {

/// A place on a tape, as LOCATE counts: every block and every filemark is one, from 0.
struct BlockAddress {
    std::int64_t value = 0;

    constexpr BlockAddress operator+(std::int64_t count) const { return {value + count}; }
    constexpr auto operator<=>(const BlockAddress&) const = default;
};

/// The values are SPACE's codes.
enum class SpaceOver : std::uint8_t { Blocks = 0, Filemarks = 1 };

/// What a drive's sense says beside its key and codes.
struct StreamFlags {
    bool filemark = false;
    bool endOfMedium = false;
    bool wrongLength = false;
    std::optional<std::int64_t> residue; ///< What was asked for, less what there was.
};

struct DriveMode {
    bool writeProtected = false;
    std::uint8_t buffering = 0; ///< With the speed, as the mode header has them.
    std::uint8_t density = 0;
    std::size_t blockSize = 0; ///< Zero if each command gives its own.
};

struct Compression {
    bool capable = false;
    bool enabled = false;
    Buffer page; ///< To be sent back with one bit changed.
};

/// Where the head is on serpentine tape.
struct WrapPosition {
    int wrap = 0;
    double share = 0; ///< Of the wrap that lies behind the head.
};

namespace commands {

/// The most that one SPACE can count, either way.
constexpr int longestSpace = 0x7FFFFF;

Command rewind();
/// One block of up to `size` bytes.
Command read(std::size_t size);
Command write(Buffer block);
/// Answered only once all buffered data is on the tape.
Command writeFilemarks(int count);
Command space(SpaceOver what, int count);
Command locate(BlockAddress address);
Command readPosition();
Command requestSense();
Command driveMode();
Command selectBlockSize(const DriveMode& current, std::size_t blockSize);
Command compression();
Command selectCompression(const DriveMode& mode, const Compression& current, bool enabled);

} // namespace commands

namespace replies {

/// From the fixed or the descriptor format.
StreamFlags streamFlags(const Buffer& sense);
/// Nothing, too, if the drive says that it does not know.
std::optional<BlockAddress> position(Wire reply);
/// From the vendor's bytes of REQUEST SENSE, where they are laid out as IBM's LTO drives have them.
std::optional<WrapPosition> wrapPosition(Wire sense);
std::optional<DriveMode> driveMode(Wire reply);
std::optional<Compression> compression(Wire reply);

} // namespace replies

} // namespace tapeyard::scsi

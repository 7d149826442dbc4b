#include "scsi/codec/stream.h"

#include <scsi/sg_lib.h>

namespace tapeyard::scsi::replies {

StreamFlags streamFlags(const Buffer& sense)
{
    StreamFlags flags;
    // libsgutils2 trusts the lengths that the bytes announce.
    Buffer padded = sense;
    padded.resize(std::max<std::size_t>(sense.size(), 520));
    sg_get_sense_filemark_eom_ili(padded.data(), int(sense.size()), &flags.filemark, &flags.endOfMedium,
                                  &flags.wrongLength);
    // It is signed, and four bytes wide in the fixed format.
    if (std::uint64_t information = 0; sg_get_sense_info_fld(padded.data(), int(sense.size()), &information))
        flags.residue = std::int32_t(information);
    return flags;
}

std::optional<BlockAddress> position(Wire reply)
{
    const bool unknown = reply.bit(0, 2);
    const bool overflowed = reply.bit(0, 1);
    if (reply.size() < 8 || unknown || overflowed)
        return std::nullopt;
    return BlockAddress{std::int64_t(reply.number(4, 4))};
}

std::optional<WrapPosition> wrapPosition(Wire sense)
{
    // LTO-7's data area, in LPOS. Later tapes are a little longer.
    constexpr double first = 2'650;
    constexpr double last = 171'144;
    const Wire announced = sense.part(0, 8 + sense.byte(7));
    const bool hasVolume = (sense.byte(0) & 0x7F) == 0x70 && announced.size() >= 34 && announced.bit(21, 0);
    const int wrap = announced.byte(29);
    const auto along = double(announced.number(30, 4));
    // FFh stands for every wrap from there on.
    if (!hasVolume || wrap == 0xFF || along < first / 2 || along > last * 1.25)
        return std::nullopt;
    const double share = std::clamp((along - first) / (last - first), 0.0, 1.0);
    return WrapPosition{wrap, wrap % 2 == 0 ? share : 1 - share};
}

std::optional<DriveMode> driveMode(Wire reply)
{
    if (reply.size() < 4)
        return std::nullopt;
    const Wire descriptor = reply.part(4, reply.byte(3));
    return DriveMode{reply.bit(2, 7), std::uint8_t(reply.byte(2) & 0x7F), descriptor.byte(0), descriptor.number(5, 3)};
}

std::optional<Compression> compression(Wire reply)
{
    const Wire page = reply.from(4 + reply.byte(3));
    const std::size_t length = 2 + page.byte(1);
    if ((page.byte(0) & 0x3F) != 0x0F || length < 4 || length > 64 || page.size() < length)
        return std::nullopt;
    Compression found{page.bit(2, 6), page.bit(2, 7)};
    for (std::size_t at = 0; at < length; ++at)
        found.page.push_back(page.byte(at));
    return found;
}

} // namespace tapeyard::scsi::replies

#pragma once

#include "tape/records.h"

#include <map>

/// One member's pax header, through libarchive. Whatever the locale, names keep their bytes.
namespace tapeyard::tape::pax {

constexpr Bytes recordSize{512};

constexpr Bytes padded(Bytes size, Bytes unit = recordSize)
{
    return unit * ((size.count + unit.count - 1) / unit.count);
}

struct Entry {
    Name name;
    Bytes size;
    Time modified;
    std::uint32_t mode = 0644;
    /// Stored as extended attributes `user.tapeyard.KEY`, which GNU tar passes over in silence. At least one.
    std::map<QByteArray, QByteArray> attributes;

    QByteArray attribute(const char* key) const
    {
        const auto found = attributes.find(key);
        return found == attributes.end() ? QByteArray() : found->second;
    }
};

/// Throws TapeError.
QByteArray encode(const Entry& entry);
/// The length of the header that starts with this record; nothing if none does.
std::optional<Bytes> headerLength(QByteArrayView firstRecord);
/// Takes any bytes at all.
std::optional<Entry> decode(QByteArrayView header);

} // namespace tapeyard::tape::pax

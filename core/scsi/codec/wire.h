#pragma once

#include <QString>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace tapeyard::scsi {

using Buffer = std::vector<std::uint8_t>;

/// A view of a device's bytes that cannot be read out of bounds: whatever lies beyond its end is zero or empty.
class Wire {
public:
    Wire(const Buffer& bytes) : bytes_(bytes) {}

    std::size_t size() const { return bytes_.size(); }
    std::uint8_t byte(std::size_t at) const { return at < size() ? bytes_[at] : 0; }
    bool bit(std::size_t at, int position) const { return (byte(at) >> position & 1) != 0; }

    /// A big-endian number of up to eight bytes.
    std::uint64_t number(std::size_t at, std::size_t width) const
    {
        std::uint64_t value = 0;
        for (std::size_t i = 0; i < width; ++i)
            value = value << 8 | byte(at + i);
        return value;
    }

    Wire part(std::size_t at, std::size_t length) const
    {
        const std::size_t start = std::min(at, size());
        return Wire(bytes_.subspan(start, std::min(length, size() - start)));
    }
    Wire from(std::size_t at) const { return part(at, size()); }

    /// ASCII without its padding. Unprintable bytes become spaces, so a device cannot write to a terminal.
    QString text() const
    {
        QString result;
        result.reserve(qsizetype(size()));
        for (const std::uint8_t code : bytes_)
            result += QLatin1Char(code > ' ' && code < 0x7F ? char(code) : ' ');
        return result.trimmed();
    }

private:
    explicit Wire(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

    std::span<const std::uint8_t> bytes_;
};

/// Writes a big-endian number into a buffer that has room for it.
inline void putNumber(Buffer& buffer, std::size_t at, std::size_t width, std::uint64_t value)
{
    for (std::size_t i = width; i-- > 0; value >>= 8)
        buffer.at(at + i) = std::uint8_t(value);
}

/// Writes ASCII padded with spaces into a buffer that has room for it.
inline void putText(Buffer& buffer, std::size_t at, std::size_t width, const QString& text)
{
    const QByteArray padded = text.toLatin1().leftJustified(qsizetype(width), ' ', true);
    for (const char code : padded)
        buffer.at(at++) = std::uint8_t(code);
}

inline void append(Buffer& buffer, const Buffer& more)
{
    for (const std::uint8_t byte : more)
        buffer.push_back(byte);
}

} // namespace tapeyard::scsi

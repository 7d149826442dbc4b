#pragma once

#include "model/units.h"

#include <QCoreApplication>

#include <cstdint>
#include <optional>
#include <string_view>

namespace tapeyard {

/// Reads numbers and quantities as people write them. What cannot be read throws an InputError with the cause.
class Quantity {
    Q_DECLARE_TR_FUNCTIONS(Quantity)

public:
    /// Longer times could overflow when they are added up.
    static constexpr Duration longestDuration = 36'500 * oneDay;

    static std::optional<double> tryNumber(std::string_view text);
    static std::int64_t wholeNumber(std::string_view text, std::int64_t least, std::int64_t most);

    /// `35s`, `2min`, `1d12h`
    static Duration duration(std::string_view text);
    /// A duration, or a bare number of seconds.
    static Duration seconds(std::string_view text);
    /// `2026-03-01`, `2026-03-01T12:00+01:00`; in UTC unless it says otherwise. The result counts from 1970.
    static Time date(std::string_view text);
    /// `100MB`, `128MiB`
    static Bytes size(std::string_view text);
    /// A size, or a bare number of bytes.
    static Bytes bytes(std::string_view text);
    /// `25MB/s`
    static ByteRate rate(std::string_view text);
    /// A rate, or a bare number of bytes a second.
    static ByteRate bytesPerSecond(std::string_view text);
    /// `126/h`, `3/s`
    static double perHour(std::string_view text);
    /// `20%` or `0.2`
    static double share(std::string_view text);
};

inline std::string_view trimmed(std::string_view text)
{
    const auto isBlank = [](char letter) { return letter == ' ' || letter == '\t'; };
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

} // namespace tapeyard

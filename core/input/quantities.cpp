#include "input/quantities.h"

#include "input/timestamps.h"

#include "input/input_error.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <span>

namespace tapeyard {

namespace {

struct Unit {
    std::string_view symbol;
    double factor;
};

constexpr std::array timeUnits{Unit{"ns", 1e-9}, Unit{"us", 1e-6}, Unit{"ms", 1e-3}, Unit{"s", 1},
                               Unit{"min", 60},  Unit{"m", 60},    Unit{"h", 3600},  Unit{"d", 86400}};

// Letter case is kept, because Mb is not MB.
constexpr std::array sizeUnits{Unit{"B", 1},        Unit{"kB", 1e3},     Unit{"KB", 1e3},     Unit{"MB", 1e6},
                               Unit{"GB", 1e9},     Unit{"TB", 1e12},    Unit{"PB", 1e15},    Unit{"KiB", 0x1p10},
                               Unit{"MiB", 0x1p20}, Unit{"GiB", 0x1p30}, Unit{"TiB", 0x1p40}, Unit{"PiB", 0x1p50}};

std::optional<double> factorOf(std::string_view symbol, std::span<const Unit> units)
{
    const auto unit = std::ranges::find(units, symbol, &Unit::symbol);
    return unit == units.end() ? std::nullopt : std::optional(unit->factor);
}

/// Takes one number and its unit from the front of `text`.
std::optional<double> takeTerm(std::string_view& text, std::span<const Unit> units)
{
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || !std::isfinite(number) || number < 0)
        return {};
    text = trimmed(text.substr(end - text.data()));
    const std::size_t length = std::min(text.find_first_of("0123456789 "), text.size());
    const std::optional<double> factor = factorOf(text.substr(0, length), units);
    text = trimmed(text.substr(length));
    return factor ? std::optional(number * *factor) : std::nullopt;
}

std::optional<double> onlyTerm(std::string_view text, std::span<const Unit> units)
{
    text = trimmed(text);
    const std::optional<double> value = takeTerm(text, units);
    return text.empty() ? value : std::nullopt;
}

double bounded(double value, double most, std::string_view text)
{
    if (value < 0)
        throw InputError(Quantity::tr("%1 is negative").arg(inQuotes(text)));
    if (value > most)
        throw InputError(Quantity::tr("%1 is too large").arg(inQuotes(text)));
    return value;
}

Duration boundedDuration(double seconds, std::string_view text)
{
    return fromSeconds(bounded(seconds, toSeconds(Quantity::longestDuration), text));
}

constexpr double mostBytes = 1e18;

} // namespace

std::optional<double> Quantity::tryNumber(std::string_view text)
{
    text = trimmed(text);
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number))
        return {};
    return number;
}

std::int64_t Quantity::wholeNumber(std::string_view text, std::int64_t least, std::int64_t most)
{
    text = trimmed(text);
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || number < least || number > most) {
        throw InputError(tr("%1 is not a whole number from %2 to %3")
                             .arg(inQuotes(text), QString::number(least), QString::number(most)));
    }
    return number;
}

Duration Quantity::duration(std::string_view text)
{
    double total = 0;
    std::string_view rest = trimmed(text);
    do {
        const std::optional<double> term = takeTerm(rest, timeUnits);
        if (!term)
            throw InputError(tr("%1 is not a time with a unit, such as 35s, 2min, 6h or 3d").arg(inQuotes(text)));
        total += *term;
    } while (!rest.empty());
    return boundedDuration(total, text);
}

Duration Quantity::seconds(std::string_view text)
{
    const std::optional<double> number = tryNumber(text);
    return number ? boundedDuration(*number, text) : duration(text);
}

Time Quantity::date(std::string_view text)
{
    const std::optional<Timestamp> read = parseTimestamp(trimmed(text));
    if (!read || !read->isDate)
        throw InputError(tr("%1 is not a date such as 2026-03-01 or 2026-03-01T12:00").arg(inQuotes(text)));
    return Time(read->sinceEpoch);
}

Bytes Quantity::size(std::string_view text)
{
    const std::optional<double> count = onlyTerm(text, sizeUnits);
    if (!count)
        throw InputError(tr("%1 is not a size with a unit, such as 100MB or 128MiB").arg(inQuotes(text)));
    return {std::llround(bounded(*count, mostBytes, text))};
}

Bytes Quantity::bytes(std::string_view text)
{
    const std::optional<double> number = tryNumber(text);
    if (!number)
        return size(text);
    if (*number != std::floor(*number))
        throw InputError(tr("%1 is not a whole number of bytes; add a unit, such as MB").arg(inQuotes(text)));
    return {std::llround(bounded(*number, mostBytes, text))};
}

ByteRate Quantity::rate(std::string_view text)
{
    text = trimmed(text);
    const std::optional<double> count =
        text.ends_with("/s") ? onlyTerm(text.substr(0, text.size() - 2), sizeUnits) : std::nullopt;
    if (!count || *count < 1)
        throw InputError(tr("%1 is not a speed above zero, such as 25MB/s").arg(inQuotes(text)));
    return {bounded(*count, mostBytes, text)};
}

ByteRate Quantity::bytesPerSecond(std::string_view text)
{
    const std::optional<double> number = tryNumber(text);
    if (number && (*number == 0 || *number >= 1))
        return {bounded(*number, mostBytes, text)};
    return rate(text);
}

double Quantity::perHour(std::string_view text)
{
    const std::size_t slash = text.find('/');
    const std::optional<double> count = tryNumber(text.substr(0, slash));
    const std::optional<double> period =
        slash == std::string_view::npos ? std::nullopt : factorOf(trimmed(text.substr(slash + 1)), timeUnits);
    if (!count || !period)
        throw InputError(tr("%1 is not a rate, such as 126/h or 3/min").arg(inQuotes(text)));
    return bounded(*count * 3600 / *period, 1e9, text);
}

double Quantity::share(std::string_view text)
{
    text = trimmed(text);
    const bool percent = text.ends_with('%');
    const std::optional<double> number = tryNumber(percent ? text.substr(0, text.size() - 1) : text);
    // A bare 20 could mean 20 % or twenty times.
    if (!number || *number < 0 || (!percent && *number > 1))
        throw InputError(tr("%1 is not a share, such as 20% or 0.2").arg(inQuotes(text)));
    return percent ? *number / 100 : *number;
}

} // namespace tapeyard

#pragma once

#include <chrono>
#include <compare>
#include <cstdint>

namespace tapeyard {

using namespace std::chrono_literals;

/// Whole microseconds, so that sums are exact and every run repeats.
using Duration = std::chrono::microseconds;

/// A site's own clock. In a simulation its zero is the first request.
struct SiteClock {};
using Time = std::chrono::time_point<SiteClock, Duration>;

constexpr Duration oneDay = 24h;

constexpr double toSeconds(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

constexpr Duration fromSeconds(double seconds)
{
    return Duration(static_cast<std::int64_t>(seconds * 1e6 + (seconds < 0 ? -0.5 : 0.5)));
}

/// From when to when something runs, or is expected to.
struct Span {
    Time start;
    Time end;

    /// How much of the span has passed at `now`, from 0 to 1.
    double progress(Time now) const;
    bool operator==(const Span&) const = default;
};

/// An amount of data, or a position on a tape counted from its start.
struct Bytes {
    std::int64_t count = 0;

    constexpr auto operator<=>(const Bytes&) const = default;
    constexpr Bytes operator+(Bytes other) const { return {count + other.count}; }
    constexpr Bytes operator-(Bytes other) const { return {count - other.count}; }
    constexpr Bytes operator*(std::int64_t factor) const { return {count * factor}; }
    constexpr Bytes& operator+=(Bytes other) { return *this = *this + other; }
};

constexpr Bytes megabytes(std::int64_t count)
{
    return {count * 1'000'000};
}

constexpr Bytes distanceBetween(Bytes one, Bytes other)
{
    return one < other ? other - one : one - other;
}

struct ByteRate {
    double bytesPerSecond = 0;

    constexpr auto operator<=>(const ByteRate&) const = default;
};

constexpr Duration operator/(Bytes amount, ByteRate rate)
{
    return fromSeconds(static_cast<double>(amount.count) / rate.bytesPerSecond);
}

} // namespace tapeyard

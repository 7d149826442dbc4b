#include "model/serpentine.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

namespace {

// LTO-7's geometry, and the locate times that CERN's tape archive (CTA) fitted to it.
constexpr int bands = 4;
constexpr double length = 171'144 - 2'650;
constexpr double anyLocate = 4.29;
constexpr double wrapChange = 6.69;
constexpr double bandChange = 3.2;
constexpr double halfChange = -6.04;
constexpr double directionChange = 5.22;
constexpr double stepBack = 11.32;
constexpr double perPosition = 0.0006192;
/// The fit goes negative on a short hop across the middle.
constexpr double quickestLocate = 1;

bool runsForwards(int wrap)
{
    return wrap % 2 == 0;
}

} // namespace

Serpentine::Point Serpentine::pointOf(Bytes position) const
{
    const int index = static_cast<int>(std::min<std::int64_t>(position.count / wrap.count, wraps - 1));
    const double share =
        std::min(1.0, static_cast<double>((position - wrap * index).count) / static_cast<double>(wrap.count));
    return {index, index * bands / wraps, (runsForwards(index) ? share : 1 - share) * length};
}

double Serpentine::secondsBetween(const Point& from, const Point& to)
{
    const double travel = to.along - from.along;
    if (from.wrap == to.wrap && travel == 0)
        return 0;
    double seconds = anyLocate + perPosition * std::abs(travel);
    if (from.wrap != to.wrap)
        seconds += wrapChange;
    else if ((travel < 0) == runsForwards(from.wrap))
        seconds += stepBack;
    seconds += from.band != to.band ? bandChange : 0;
    seconds += (from.along < length / 2) != (to.along < length / 2) ? halfChange : 0;
    seconds += runsForwards(from.wrap) != runsForwards(to.wrap) ? directionChange : 0;
    return std::max(quickestLocate, seconds);
}

Duration Serpentine::timeToLocate(Bytes from, Bytes to) const
{
    return fromSeconds(secondsBetween(pointOf(from), pointOf(to)));
}

Duration Serpentine::timeToRewind(Bytes position) const
{
    return position == Bytes{} ? Duration{} : fromSeconds(anyLocate + perPosition * pointOf(position).along);
}

} // namespace tapeyard

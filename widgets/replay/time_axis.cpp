#include "widgets/replay/time_axis.h"

#include <algorithm>
#include <array>

namespace tapeyard {

double TimeAxis::xOf(Time time) const
{
    return end > start ? left + (right - left) * Span{start, end}.progress(time) : left;
}

Time TimeAxis::timeAt(double x) const
{
    if (x >= right)
        return end;
    return start + fromSeconds(toSeconds(end - start) * std::max(0.0, (x - left) / (right - left)));
}

std::vector<Time> TimeAxis::ticks(const Calendar& calendar, double spacing) const
{
    constexpr std::array<Duration, 13> steps{1s, 5s, 15s, 1min, 5min,   15min,     30min,
                                             1h, 3h, 6h,  12h,  oneDay, 2 * oneDay};
    const Duration least = timeAt(left + spacing) - start;
    const auto* const fitting = std::ranges::lower_bound(steps, least);
    Duration step = fitting == steps.end() ? 5 * oneDay : *fitting;
    while (step < least)
        step *= 2;

    std::vector<Time> times;
    for (Time time = calendar.firstTick(start, step); time <= end; time += step)
        times.push_back(time);
    return times;
}

} // namespace tapeyard

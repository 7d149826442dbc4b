#pragma once

#include "words/figures.h"

#include <vector>

namespace tapeyard {

/// Time from `start` to `end`, laid along the pixels from `left` to `right`.
struct TimeAxis {
    double left = 0;
    double right = 1;
    Time end;
    Time start;

    double xOf(Time time) const;
    /// Points beyond either end give that end.
    Time timeAt(double x) const;
    /// Round times that lie at least `spacing` pixels apart.
    std::vector<Time> ticks(const Calendar& calendar, double spacing) const;
};

} // namespace tapeyard

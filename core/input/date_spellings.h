#pragma once

#include "input/timestamps.h"

namespace tapeyard {

enum class DateOrder { Unknown, DayFirst, MonthFirst, YearFirst };

struct SpelledTime {
    WrittenTime time;
    DateOrder shows = DateOrder::Unknown; ///< The only order in which its numbers make a date.
    bool isAmbiguous = false;             ///< It was read with the day first, which nothing bears out.
};

/// Reads dates as people and programs spell them: `4 Mar 2024 2:15 PM`, `04/03/2024`, `Mon Mar 4 10:00:01 CET 2024`.
std::optional<SpelledTime> scanSpelledTime(std::string_view text, DateOrder order);

} // namespace tapeyard

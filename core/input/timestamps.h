#pragma once

#include "model/units.h"

#include <optional>
#include <string_view>

namespace tapeyard {

struct Timestamp {
    Duration sinceEpoch{}; ///< Since 1970 in UTC, or since whatever a bare number counts from.
    bool isDate = false;   ///< Written as a date, and not as a number.
};

/// A date and time as it was written.
struct WrittenTime {
    Duration onTheClock{}; ///< Since 1970, as if it were in UTC.
    std::optional<Duration> utcOffset;
    std::string_view zoneName;
};

/// ISO 8601, in extended or basic form.
std::optional<WrittenTime> scanIsoTime(std::string_view text);

/// Reads seconds, or an ISO 8601 date and time in extended or basic form. With no zone, it is taken as UTC.
/// QDateTime is not used: it takes several microseconds a value, and traces have millions.
std::optional<Timestamp> parseTimestamp(std::string_view text);

} // namespace tapeyard

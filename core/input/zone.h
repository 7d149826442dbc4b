#pragma once

#include "model/units.h"

#include <QCoreApplication>
#include <QTimeZone>

#include <optional>
#include <unordered_map>

namespace tapeyard {

/// A time zone that is quick enough for millions of times, all counted from 1970. It remembers what it has looked up,
/// so each thread needs its own copy.
class Zone {
    Q_DECLARE_TR_FUNCTIONS(Zone)

public:
    explicit Zone(Duration utcOffset = {}) : fixed_(utcOffset) {}

    /// `Europe/Berlin`, `+09:00`, or an abbreviation that means only one offset.
    static std::optional<Zone> named(const QString& name);
    /// For --time-zone, which may be empty. Throws an InputError.
    static Zone fromOption(const QString& name);

    QString name() const;
    Duration offsetAt(Duration utc);
    /// In the hour that the end of summer time repeats, the first reading that does not go back from `previous`.
    Duration toUtc(Duration onTheClock, Duration previous);

private:
    Duration lookUp(Duration utc) const;

    Duration fixed_;
    std::optional<QTimeZone> rules_;
    std::unordered_map<std::int64_t, std::optional<Duration>> byDay_; ///< Empty for a day on which it changes.
};

} // namespace tapeyard

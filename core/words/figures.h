#pragma once

#include "model/heat.h"
#include "model/units.h"

#include <QCoreApplication>
#include <QDateTime>

#include <optional>

namespace tapeyard {

/// Quantities in human units, in the user's locale.
class Figure {
    Q_DECLARE_TR_FUNCTIONS(Figure)

public:
    static QString count(std::int64_t number);
    /// With as many decimals as it takes to show two digits: 0.04, 9.4, 120.
    static QString brief(double number);
    /// The two largest units: 42s, 6m 02s, 3h 10m, 2d 4h.
    static QString duration(Duration time);
    static QString size(Bytes bytes);
    static QString heat(Heat heat);
    static QString percent(double share);
};

/// Turns a site's time into dates where its zero is known, and otherwise into days from the start.
class Calendar {
    Q_DECLARE_TR_FUNCTIONS(Calendar)

public:
    Calendar() = default;
    /// `origin` is time zero, counted from 1970. Dates are shown `utcOffset` ahead of UTC.
    explicit Calendar(std::optional<Duration> origin, Duration utcOffset = {});

    /// For times that count from 1970, shown in this computer's zone.
    static Calendar local()
    {
        return Calendar(Duration{}, std::chrono::seconds(QDateTime::currentDateTime().offsetFromUtc()));
    }

    /// "day 12" or "2011-08-23"
    QString day(Time time) const;
    /// "14:32:07"
    QString timeOfDay(Time time) const;
    /// "day 12  14:32:07"
    QString moment(Time time) const;
    /// Reads what moment() writes, or a time since zero such as 3d12h. Throws an InputError.
    Time parse(const QString& text) const;
    /// The same, but a time of day alone is the latest such time up to `now`.
    Time parse(const QString& text, Time now) const;
    /// "14:32" on the day of `now`, and with the day before that.
    QString recent(Time time, Time now) const;
    /// "day 12" or "23 Aug" at midnight, otherwise "14:00".
    QString tick(Time time) const;
    /// The first time from `earliest` on that is a whole number of `step`s after a midnight.
    Time firstTick(Time earliest, Duration step) const;

private:
    Duration wallTime(Time time) const { return time.time_since_epoch() + origin_.value_or(Duration{}); }
    QDateTime dateTime(Time time) const;
    QString shortDay(Time time) const;

    std::optional<Duration> origin_;
};

} // namespace tapeyard

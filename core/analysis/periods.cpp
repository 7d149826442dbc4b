#include "analysis/chart_text.h"
#include "analysis/survey.h"
#include "words/figures.h"

#include <QLocale>

namespace tapeyard::analysis {

namespace {

/// Johnson's tables 4 and 5. Periods follow the calendar, or in a trace without dates count from its first request.
class PeriodStudy {
    Q_DECLARE_TR_FUNCTIONS(PeriodStudy)

public:
    PeriodStudy(const Survey& survey, Period period)
        : survey_(survey), period_(period), dated_(survey.trace.origin.has_value())
    {
    }

    QList<Chart> run() const
    {
        const QString unit = QStringList{tr("Minute"), tr("Hour"),    tr("Day"), tr("Week"),
                                         tr("Month"),  tr("Quarter"), tr("Year")}[static_cast<int>(period_)];
        const Series x{"start_s", dated_ ? tr("%1 (%2)").arg(unit, survey_.summary.zone)
                                         : tr("%1, from the first request").arg(unit)};
        Chart references{.key = "references_by_period",
                         .title = tr("Total and unique references"),
                         .yTitle = tr("References"),
                         .x = x,
                         .series = {{"total", tr("Total")},
                                    {"unique", survey_.hasFiles ? tr("Unique files") : tr("Unique cassettes")}}};
        Chart users{.key = "users_by_period",
                    .topic = Topic::Users,
                    .title = tr("Users by period"),
                    .yTitle = tr("Users"),
                    .x = x,
                    .series = {{"users", tr("Active")}, {"new_users", tr("Seen for the first time")}}};
        users.require("user", survey_.hasUsers);
        count(references, users);

        const double repeats = 1 - ratio(double(survey_.subjectCount()), double(survey_.trace.size()));
        references.reading =
            (survey_.hasFiles ? tr("%1 of all requests are for a file that was requested before.")
                              : tr("%1 of all requests are for a cassette that was requested before. With the "
                                   "column “file”, files would be counted."))
                .arg(inWords(repeats, Unit::Share));
        if (survey_.hasUsers) {
            users.reading = tr("Users in all: %1. In the busiest period: %2.")
                                .arg(Figure::count(survey_.summary.users),
                                     inWords(std::ranges::max(users.values("users")), Unit::Count));
        }
        return {references, users};
    }

private:
    struct Counts {
        double total = 0;
        double unique = 0;
        double users = 0;
        double newUsers = 0;
    };

    void count(Chart& references, Chart& users) const
    {
        const Duration origin = survey_.clockAt(Time());
        Duration start = startOf(origin);
        Duration end = after(start);
        std::size_t firstRow = 0;
        Table<UserId, std::uint32_t> lastRow(survey_.trace.userNames.size(), Survey::never);
        Counts counts;
        const auto close = [&] {
            const auto [label, tick] = namesOf(start);
            references.addBar(toSeconds(start - origin), label, tick, {counts.total, counts.unique});
            if (survey_.hasUsers)
                users.addBar(toSeconds(start - origin), label, tick, {counts.users, counts.newUsers});
            counts = {};
        };
        const auto isFirstInPeriod = [&](std::uint32_t before) { return before == Survey::never || before < firstRow; };
        survey_.forEachRow([&](std::size_t row) {
            for (const Duration clock = survey_.clockAt(survey_.trace.times[row]); clock >= end; firstRow = row) {
                close();
                start = std::exchange(end, after(end));
            }
            ++counts.total;
            counts.unique += isFirstInPeriod(survey_.previous[row]) ? 1 : 0;
            if (const UserId user = survey_.trace.users[row]) {
                counts.newUsers += lastRow[user] == Survey::never ? 1 : 0;
                counts.users += isFirstInPeriod(std::exchange(lastRow[user], row)) ? 1 : 0;
            }
        });
        close();
    }

    static QDateTime dateOf(Duration clock)
    {
        return QDateTime::fromSecsSinceEpoch(std::chrono::floor<std::chrono::seconds>(clock).count(), Qt::UTC);
    }
    static Duration clockOf(QDate date) { return QDate(1970, 1, 1).daysTo(date) * oneDay; }
    int months() const { return period_ == Period::Month ? 1 : (period_ == Period::Quarter ? 3 : 12); }

    Duration startOf(Duration clock) const
    {
        const QDate date = dateOf(clock).date();
        if (!dated_)
            return {};
        switch (period_) {
        case Period::Minute: return std::chrono::floor<std::chrono::minutes>(clock);
        case Period::Hour: return std::chrono::floor<std::chrono::hours>(clock);
        case Period::Day: return clockOf(date);
        case Period::Week: return clockOf(date.addDays(1 - date.dayOfWeek()));
        default: return clockOf(date.addDays(1 - date.day()).addMonths(-((date.month() - 1) % months())));
        }
    }

    Duration after(Duration start) const
    {
        if (period_ < Period::Month)
            return start + std::array<Duration, 4>{1min, 1h, oneDay, 7 * oneDay}[static_cast<int>(period_)];
        return dated_ ? clockOf(dateOf(start).date().addMonths(months())) : start + months() * 30 * oneDay;
    }

    /// In full, and for an axis.
    std::pair<QString, QString> namesOf(Duration start) const
    {
        if (!dated_)
            return {tr("from %1").arg(Figure::duration(start)), QString::number(start / after({}))};
        const QDateTime date = dateOf(start);
        const QLocale locale;
        const QString day = locale.toString(date, tr("d MMM"));
        const QString minute = date.toString("hh:mm");
        const QString year = QString::number(date.date().year());
        switch (period_) {
        case Period::Minute: return {date.toString("yyyy-MM-dd hh:mm"), minute};
        case Period::Hour: return {date.toString("yyyy-MM-dd hh:mm"), tr("%1 %2").arg(day, minute)};
        case Period::Day: return {date.toString("yyyy-MM-dd"), day};
        case Period::Week: return {tr("week of %1").arg(date.toString("yyyy-MM-dd")), date.toString("yyyy-MM-dd")};
        case Period::Month: return {date.toString("yyyy-MM"), locale.toString(date, tr("MMM yyyy"))};
        case Period::Quarter: {
            const QString quarter = tr("%1 Q%2").arg(year).arg(date.date().month() / 3 + 1);
            return {quarter, quarter};
        }
        case Period::Year: break;
        }
        return {year, year};
    }

    const Survey& survey_;
    Period period_;
    bool dated_;
};

} // namespace

QList<Chart> studyPeriods(const Survey& survey, Period period)
{
    return PeriodStudy(survey, period).run();
}

} // namespace tapeyard::analysis

#include "analysis/chart_text.h"
#include "analysis/survey.h"

#include <QLocale>

#include <algorithm>

#include <queue>

namespace tapeyard::analysis {

namespace {

/// Johnson's figures 10 to 12: the seconds of service that were asked for, over the seconds that passed. Every hour of
/// the clock from the first request's to the last's counts as passed.
class LoadStudy {
    Q_DECLARE_TR_FUNCTIONS(LoadStudy)

public:
    explicit LoadStudy(const Survey& survey) : survey_(survey)
    {
        const TraceTable& trace = survey.trace;
        const Duration clock = survey.clockAt(Time());
        Time hour(std::chrono::floor<std::chrono::hours>(clock) - clock);
        Sums sums;
        std::priority_queue<Time, std::vector<Time>, std::greater<>> ends; // Of work that outlasts its hour.
        survey.forEachRow([&](std::size_t row) {
            while (trace.times[row] >= hour + 1h) {
                addHour(hour, std::exchange(sums, {}));
                for (hour += 1h; !ends.empty() && ends.top() <= hour + 1h; ends.pop())
                    sums.busySeconds += toSeconds(ends.top() - hour);
                sums.busySeconds += 3600 * static_cast<double>(ends.size());
            }
            const Time end = trace.times[row] + std::max(trace.busy[row], Duration{});
            if (end > hour + 1h)
                ends.push(end);
            ++sums.requests;
            sums.busySeconds += toSeconds(std::min(end, hour + 1h) - trace.times[row]);
            sums.bytes += static_cast<double>(std::max(trace.sizeAt(row), Bytes{}).count);
        });
        addHour(hour, sums);
    }

    Chart byMonth() const
    {
        return chartOf("month", tr("Load by month"), tr("Month"), months_, 1, [](int month) {
            return std::pair(QLocale().standaloneMonthName(month),
                             QLocale().standaloneMonthName(month, QLocale::ShortFormat));
        });
    }

    Chart byWeekday() const
    {
        return chartOf("weekday", tr("Load by weekday"), tr("Weekday"), weekdays_, 1, [](int day) {
            return std::pair(QLocale().standaloneDayName(day), QLocale().standaloneDayName(day, QLocale::ShortFormat));
        });
    }

    Chart byHour() const
    {
        const QString axis = survey_.trace.origin ? tr("Hour of the day (%1)").arg(survey_.summary.zone)
                                                  : tr("Hour of the day, with the first request at 0");
        return chartOf("hour", tr("Load by hour"), axis, hours_, 0,
                       [](int hour) { return std::pair(QTime(hour, 0).toString("hh:mm"), QString::number(hour)); });
    }

private:
    struct Sums {
        double hours = 0;
        double requests = 0;
        double busySeconds = 0;
        double bytes = 0;
    };

    void addHour(Time start, const Sums& sums)
    {
        using namespace std::chrono;
        const Duration clock = survey_.clockAt(start);
        const sys_days day(floor<days>(clock));
        for (Sums* total :
             {&months_[unsigned(year_month_day(day).month()) - 1], &weekdays_[weekday(day).iso_encoding() - 1],
              &hours_[(clock - day.time_since_epoch()) / 1h]}) {
            *total = {total->hours + 1, total->requests + sums.requests, total->busySeconds + sums.busySeconds,
                      total->bytes + sums.bytes};
        }
    }

    Chart chartOf(const QString& key, const QString& title, const QString& xTitle, const std::vector<Sums>& classes,
                  int first, const std::function<std::pair<QString, QString>(int)>& namesOf) const
    {
        const bool timed = !survey_.trace.busy.empty();
        Chart chart{.key = "load_by_" + key,
                    .topic = Topic::Load,
                    .title = title,
                    .yTitle = timed ? tr("Drives busy, on average") : tr("Requests an hour"),
                    .x = {key, xTitle},
                    .series = {{"requests_per_hour", tr("Requests an hour"), Unit::Number, {}, !timed}}};
        if (!survey_.trace.origin && key != "hour") {
            chart.needs = QStringList{"time"};
            chart.reading = tr("This needs dates in the column “time”, which holds only seconds.");
            return chart;
        }
        if (timed)
            chart.series.push_back({"drives_busy", tr("Drives busy"), Unit::Number});
        if (survey_.hasSizes)
            chart.series.push_back({"bytes_per_hour", tr("Data an hour"), Unit::Size, {}, false});
        std::pair<double, QString> peak{-1, {}};
        for (int index = 0; index < std::ssize(classes); ++index) {
            const Sums& sums = classes[index];
            std::vector values{ratio(sums.requests, sums.hours)};
            if (timed)
                values.push_back(ratio(sums.busySeconds, sums.hours * 3600));
            const auto [label, tick] = namesOf(first + index);
            if (values.back() > peak.first)
                peak = {values.back(), label};
            values.push_back(ratio(sums.bytes, sums.hours));
            chart.addBar(first + index, label, tick, values);
        }
        chart.reading =
            (timed ? tr("The peak is %1, with %2 drives busy.")
                   : tr("The peak is %1, with %2 requests an hour. With the column “busy”, drives would be counted."))
                .arg(peak.second, inWords(peak.first, Unit::Number));
        if (const std::int64_t hours = survey_.summary.length / 1h + 1; survey_.summary.hoursWithRequests * 4 < hours) {
            chart.reading +=
                u' ' +
                tr("Only %L1 of the %L2 hours have any request.").arg(survey_.summary.hoursWithRequests).arg(hours);
        }
        return chart;
    }

    const Survey& survey_;
    std::vector<Sums> months_ = std::vector<Sums>(12);
    std::vector<Sums> weekdays_ = std::vector<Sums>(7);
    std::vector<Sums> hours_ = std::vector<Sums>(24);
};

} // namespace

QList<Chart> studyLoad(const Survey& survey)
{
    const LoadStudy study(survey);
    return {study.byHour(), study.byWeekday(), study.byMonth()};
}

} // namespace tapeyard::analysis

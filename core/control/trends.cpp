#include "control/trends.h"

#include "sim/statistics.h"

#include <cmath>

namespace tapeyard {

namespace {

/// Intervals of a history, as it is known at `known`.
struct Intervals {
    const History& history;
    Moment known;
    Time start;
    Duration length;
    int count;

    /// Calls `measure` with the index range of each interval's records.
    template <typename Record, typename Measure>
    Series measure(const Log<Record>& log, Measure measure) const
    {
        Series series;
        std::size_t first = log.countUpTo(start - 1us, known);
        for (int index = 1; index <= count; ++index) {
            const std::size_t last = log.countUpTo(start + index * length, known);
            series.push_back(measure(first, last));
            first = last;
        }
        return series;
    }

    template <typename Record>
    Series perHour(const Log<Record>& log) const
    {
        return measure(log, [&](std::size_t first, std::size_t last) {
            return static_cast<double>(last - first) * 3600 / toSeconds(length);
        });
    }

    Series meanResponse() const
    {
        return measure(history.responses(), [&](std::size_t first, std::size_t last) {
            return first == last ? NAN : history.responseSeconds(first, last) / static_cast<double>(last - first);
        });
    }

    template <typename Value>
    Series meanGauge(Value Gauges::*gauge) const
    {
        return measure(history.samples(), [&](std::size_t first, std::size_t last) {
            double sum = 0;
            for (std::size_t index = first; index < last; ++index)
                sum += history.samples()[index].gauges.*gauge;
            return first == last ? NAN : sum / static_cast<double>(last - first);
        });
    }
};

} // namespace

KeyFigures KeyFigures::of(const History& history, const Yard& yard, Moment now, Duration window)
{
    KeyFigures figures{.gauges = Gauges::of(yard), .window = window};

    const std::size_t answered = history.responses().countUpTo(now.step);
    std::vector<Duration> latest;
    for (std::size_t index = answered - std::min(answered, responsesCounted); index < answered; ++index)
        latest.push_back(fromSeconds(history.responseSeconds(index, index + 1)));
    if (!latest.empty()) {
        const Distribution responses = summarise(std::move(latest));
        figures.meanResponse = responses.mean;
        figures.p95Response = responses.p95;
        figures.hitRate = history.hitRate(answered - std::min(answered, responsesCounted), answered);
    }
    const auto inLastHour = [&](const auto& log) {
        return static_cast<int>(log.countUpTo(now.step) - log.countUpTo(now.time - 1h, now));
    };
    figures.migrationsLastHour = inLastHour(history.migrations());
    figures.accessesLastHour = inLastHour(history.accesses());

    // The intervals lie on a fixed grid, so that a trend scrolls and does not shimmer.
    const Duration length = window / trendPoints;
    const std::int64_t elapsed = now.time.time_since_epoch() / length;
    const int count = static_cast<int>(std::min<std::int64_t>(trendPoints, elapsed));
    const Intervals past{history, now, Time((elapsed - count) * length), length, count};
    figures.waitingTrend = past.meanGauge(&Gauges::waiting);
    figures.responseTrend = past.meanResponse();
    figures.hitTrend = past.measure(history.responses(),
                                    [&](std::size_t first, std::size_t last) { return history.hitRate(first, last); });
    figures.busyTrend = past.meanGauge(&Gauges::busyDrives);
    figures.loadedTrend = past.meanGauge(&Gauges::loadedDrives);
    figures.migrationTrend = past.perHour(history.migrations());
    figures.accessTrend = past.perHour(history.accesses());
    figures.spreadTrend = past.meanGauge(&Gauges::heatSpread);
    return figures;
}

Overview Overview::of(const History& history, Moment known, Time end, int points)
{
    const Duration length = end.time_since_epoch() / points + 1us;
    const int count = static_cast<int>(std::min<std::int64_t>(points, known.time.time_since_epoch() / length + 1));
    const Intervals run{history, known, Time(), length, count};
    return {length, run.perHour(history.accesses()), run.meanResponse(), run.perHour(history.migrations())};
}

} // namespace tapeyard

#include "widgets/compare/comparison_plots.h"

#include "widgets/compare/comparison_model.h"

namespace tapeyard {

ComparisonPlots::ComparisonPlots(const Comparison& comparison, QString times)
    : comparison_(comparison), times_(std::move(times)), variants_(variantsOf(comparison))
{
}

QString ComparisonPlots::name() const
{
    return times_ == "response" ? tr("Response") : tr("First byte");
}

PlotData::Curve ComparisonPlots::curveFor(const ComparisonRow& row) const
{
    return {row.variant(), static_cast<int>(variants_.indexOf(row.variant()))};
}

PlotData ComparisonPlots::againstLoad(const Measure& measure, const QString& yTitle) const
{
    const bool isClosedLoop = comparison_.rows.front().estimate(&Outcome::offeredPerHour).mean == 0;
    PlotData plot{.title = tr("%1, against load").arg(measure.title),
                  .xTitle = isClosedLoop ? tr("Load factor") : tr("Requests an hour"),
                  .yTitle = yTitle};
    const double scale = measure.unit == Measure::Unit::Share ? 100 : (measure.unit == Measure::Unit::Size ? 1e-9 : 1);
    for (const ComparisonRow& row : comparison_.rows) {
        if (plot.curves.isEmpty() || plot.curves.back().name != row.variant())
            plot.curves << curveFor(row);
        const Estimate estimate = row.estimate(measure.of);
        const double x = isClosedLoop ? row.trials.front().options.load : row.estimate(&Outcome::offeredPerHour).mean;
        const QString value = measure.unit == Measure::Unit::Seconds ? tr("%1 s").arg(measure.format(estimate))
                                                                     : measure.format(estimate);
        plot.curves.back().points << PlotData::Point{x, estimate.mean * scale, estimate.margin.value_or(0) * scale,
                                                     tr("%1 at load %L2×").arg(value).arg(row.load)};
    }
    // With one load there are no curves to follow. Bars have only five colours, and no intervals.
    constexpr int mostBars = 5;
    const ComparisonRow& first = comparison_.rows.front();
    if (plot.curves.size() == std::ssize(comparison_.rows) && plot.curves.size() <= mostBars &&
        first.trials.size() == 1) {
        plot.title = measure.title;
        plot.xTitle.clear();
        plot.categories = QStringList{tr("Load %L1×").arg(first.load)};
        plot.shape = PlotData::Shape::Bars;
        plot.mayBeLogarithmic = false;
        for (PlotData::Curve& curve : plot.curves)
            curve.points.front().x = PlotData::barWidth * ((curve.style + 0.5) / double(plot.curves.size()) - 0.5);
    }
    return plot;
}

PlotData ComparisonPlots::againstLoad() const
{
    return againstLoad(Measure::called(times_ + "_mean_s"), tr("Seconds"));
}

PlotData ComparisonPlots::counted(const Measure& measure) const
{
    using Unit = Measure::Unit;
    return againstLoad(measure, measure.unit == Unit::Share     ? tr("Percent")
                                : measure.unit == Unit::Size    ? tr("GB")
                                : measure.unit == Unit::PerHour ? tr("Requests an hour")
                                                                : tr("In the whole run"));
}

PlotData ComparisonPlots::overTime(double load) const
{
    Time end;
    for (const ComparisonRow& row : comparison_.rows) {
        if (row.load == load && !row.trials.front().outcome.overTime.empty())
            end = std::max(end, row.trials.front().outcome.overTime.back().middle);
    }
    const bool inDays = end > Time(3 * oneDay);
    PlotData plot{.title = tr("%1 over time, at load %L2×").arg(name()).arg(load),
                  .xTitle = inDays ? tr("Day of arrival") : tr("Hour of arrival"),
                  .yTitle = tr("Mean seconds"),
                  .marksPoints = false};
    for (const ComparisonRow& row : comparison_.rows) {
        if (row.load != load)
            continue;
        plot.curves << curveFor(row);
        for (const Outcome::Stretch& stretch : row.trials.front().outcome.overTime) {
            const Duration time = times_ == "response" ? stretch.response : stretch.firstByte;
            const Duration since = stretch.middle.time_since_epoch();
            plot.curves.back().points << PlotData::Point{
                toSeconds(since) / toSeconds(inDays ? oneDay : 1h), toSeconds(time), 0,
                tr("%1 after %2, with the first seed").arg(Figure::duration(time), Figure::duration(since))};
        }
    }
    return plot;
}

PlotData ComparisonPlots::percentiles(double load) const
{
    PlotData plot{.title = tr("%1 by percentile, at load %L2×").arg(name()).arg(load),
                  .xTitle = tr("Percentile"),
                  .yTitle = tr("Seconds"),
                  .categories = {tr("50th"), tr("95th"), tr("99th"), tr("longest")}};
    for (const ComparisonRow& row : comparison_.rows) {
        if (row.load != load)
            continue;
        plot.curves << curveFor(row);
        for (const char* part : {"_p50_s", "_p95_s", "_p99_s", "_max_s"}) {
            const Measure measure = Measure::called(times_ + part);
            const Estimate estimate = row.estimate(measure.of);
            QList<PlotData::Point>& points = plot.curves.back().points;
            points << PlotData::Point{static_cast<double>(points.size()), estimate.mean, estimate.margin.value_or(0),
                                      tr("%1: %2 s").arg(measure.title, measure.format(estimate))};
        }
    }
    return plot;
}

} // namespace tapeyard

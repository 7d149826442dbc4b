#include "widgets/workload/chart_plot.h"

#include "analysis/chart_text.h"

#include <cmath>

namespace tapeyard {

namespace {

/// What an axis counts in.
struct AxisUnit {
    Q_DECLARE_TR_FUNCTIONS(AxisUnit)

public:
    AxisUnit(analysis::Unit unit, double most)
    {
        if (unit == analysis::Unit::Share) {
            factor = 100;
            symbol = "%";
        } else if (unit == analysis::Unit::Size) {
            const QStringList symbols{tr("bytes"), "kB", "MB", "GB", "TB", "PB"};
            const int power = std::clamp(static_cast<int>(std::log10(std::max(most, 1.0)) / 3), 0, 5);
            factor = std::pow(1000, -power);
            symbol = symbols[power];
        }
    }

    QString title(const QString& name) const { return symbol.isEmpty() ? name : tr("%1 (%2)").arg(name, symbol); }

    double factor = 1;
    QString symbol;
};

QString describeChartRow(const analysis::Chart& chart, qsizetype row)
{
    const auto line = [row](const analysis::Series& series) {
        return AxisUnit::tr("%1: %2").arg(series.name, inWords(series.values[row], series.unit));
    };
    QStringList lines{chart.labels.value(row).left(200)};
    if (chart.ticks.isEmpty())
        lines << line(chart.x);
    for (const analysis::Series& series : chart.series)
        lines << line(series);
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace

PlotData plotOf(const analysis::Chart& chart)
{
    using Kind = analysis::Chart::Kind;
    PlotData plot{.title = chart.title, .categories = chart.ticks, .whenEmpty = chart.reading};
    if (chart.rowCount() == 0)
        return plot;

    std::vector<const analysis::Series*> drawn;
    double most = 0;
    for (const analysis::Series& series : chart.series) {
        if (!series.drawn)
            continue;
        drawn.push_back(&series);
        for (const double value : series.values)
            most = std::fmax(most, value);
    }
    const bool isCategorical = !chart.ticks.isEmpty();
    const AxisUnit x(isCategorical ? analysis::Unit::Count : chart.x.unit, chart.x.values.back());
    const AxisUnit y(drawn.front()->unit, most);
    for (const analysis::Series* series : drawn) {
        PlotData::Curve curve{series->name, static_cast<int>(plot.curves.size())};
        for (std::size_t row = 0; row < chart.rowCount(); ++row) {
            const double value = std::isnan(series->values[row]) ? 0 : series->values[row];
            curve.points << PlotData::Point{isCategorical ? double(row) : chart.x.values[row] * x.factor,
                                            value * y.factor};
        }
        plot.curves << curve;
    }
    plot.xTitle = chart.tickMeaning.isEmpty() ? x.title(chart.x.name)
                                              : AxisUnit::tr("%1 (%2)").arg(chart.x.name, chart.tickMeaning);
    plot.yTitle = y.title(chart.yTitle);
    plot.shape = chart.kind == Kind::Bars ? PlotData::Shape::Bars
                                          : (chart.kind == Kind::Dots ? PlotData::Shape::Dots : PlotData::Shape::Lines);
    plot.marksPoints = isCategorical;
    plot.mayBeLogarithmic = false;
    plot.hasKey = drawn.size() > 1 || chart.kind == Kind::Lines;
    plot.describeRow = [chart](qsizetype row) { return describeChartRow(chart, row); };
    return plot;
}

} // namespace tapeyard

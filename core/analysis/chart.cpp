#include "analysis/chart.h"

#include <QLocale>

#include <algorithm>
#include <limits>

namespace tapeyard::analysis {

void Chart::addRow(double at, const std::vector<double>& values)
{
    x.values.push_back(at);
    for (std::size_t index = 0; index < series.size(); ++index)
        series[index].values.push_back(values.at(index));
}

void Chart::addBar(double at, const QString& label, const QString& tick, const std::vector<double>& values)
{
    addRow(at, values);
    labels << label;
    ticks << tick;
}

const std::vector<double>& Chart::values(const QString& seriesKey) const
{
    return series.at(std::ranges::find(series, seriesKey, &Series::key) - series.begin()).values;
}

bool Chart::require(const QString& column, bool present)
{
    if (!present) {
        needs << column;
        reading = needs.size() == 1
                      ? tr("This needs the column “%1”, which the trace lacks.").arg(column)
                      : tr("This needs the columns “%1” and “%2”, which the trace lacks.").arg(needs.front(), column);
    }
    return needs.isEmpty();
}

double ratio(double part, double whole)
{
    return whole > 0 ? part / whole : std::numeric_limits<double>::quiet_NaN();
}

} // namespace tapeyard::analysis

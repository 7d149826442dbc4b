#include "analysis/chart_text.h"

#include "words/csv.h"
#include "words/figures.h"

#include <QJsonArray>
#include <QLocale>

#include <cmath>

namespace tapeyard::analysis {

QString inWords(double value, Unit unit)
{
    if (std::isnan(value))
        return "–";
    constexpr double largest = 9e18;
    switch (unit) {
    case Unit::Count: return Figure::count(std::llround(value));
    case Unit::Number: return value > 0 && value < 0.1 ? QLocale().toString(value, 'g', 2) : Figure::brief(value);
    case Unit::Share:
        return Chart::tr("%1 %").arg(QLocale().toString(100 * value, 'f', value > 0 && value < 0.001 ? 3 : 1));
    case Unit::Size: return value < largest ? Figure::size({std::llround(value)}) : Chart::tr("%L1 bytes").arg(value);
    case Unit::Seconds: return Figure::duration(fromSeconds(value));
    }
    return {};
}

QString rowName(const Chart& chart, std::size_t row)
{
    return chart.labels.isEmpty() ? inWords(chart.x.values[row], chart.x.unit) : chart.labels[qsizetype(row)];
}

QByteArray asCsv(const Chart& chart)
{
    const auto number = [](double value) {
        return std::isnan(value) ? QByteArray() : QByteArray::number(value, 'f', QLocale::FloatingPointShortest);
    };
    const bool named = !chart.labels.isEmpty();
    QByteArray text = (named ? "label," : "") + chart.x.key.toUtf8();
    for (const Series& series : chart.series)
        text += ',' + series.key.toUtf8();
    for (std::size_t row = 0; row < chart.rowCount(); ++row) {
        text += '\n';
        if (named)
            text += QByteArray::fromStdString(csvText(rowName(chart, row).toStdString())) + ',';
        text += number(chart.x.values[row]);
        for (const Series& series : chart.series)
            text += ',' + number(series.values[row]);
    }
    return text + '\n';
}

QJsonObject asJson(const Chart& chart)
{
    QJsonArray rows;
    for (std::size_t row = 0; row < chart.rowCount(); ++row) {
        QJsonObject object{{chart.x.key, chart.x.values[row]}};
        if (!chart.labels.isEmpty())
            object["label"] = rowName(chart, row);
        for (const Series& series : chart.series)
            object[series.key] = std::isnan(series.values[row]) ? QJsonValue() : series.values[row];
        rows << object;
    }
    return {{"rows", rows}, {"reading", chart.reading}, {"needs", QJsonArray::fromStringList(chart.needs)}};
}

} // namespace tapeyard::analysis

#include "widgets/shared/plot_axes.h"

#include <QCategoryAxis>
#include <QFontMetrics>
#include <QLogValueAxis>

#include <cmath>

namespace tapeyard::axes {

namespace {

struct Extent {
    double least = std::numeric_limits<double>::max();
    double most = 0;
    bool isWhole = true;
};

template <typename Value>
Extent extentOf(const PlotData& data, Value value)
{
    Extent extent;
    for (const PlotData::Curve& curve : data.curves) {
        for (const PlotData::Point& point : curve.points) {
            const double at = value(point);
            extent = {std::min(extent.least, at), std::max(extent.most, at), extent.isWhole && at == std::floor(at)};
        }
    }
    return extent;
}

/// 1, 2 or 5 times a power of ten, which parts `span` into about five.
double roundStep(double span)
{
    const double decade = std::pow(10, std::floor(std::log10(span / 5)));
    const double ratio = span / 5 / decade;
    return decade * (ratio < 1.5 ? 1 : (ratio < 3.5 ? 2 : (ratio < 7.5 ? 5 : 10)));
}

QValueAxis* linearAxis(double most, bool isWhole)
{
    auto* axis = new QValueAxis;
    const auto fitTicks = [axis, isWhole](double from, double to) {
        const double step = std::max(isWhole ? 1.0 : 0.0, roundStep(std::max(1e-6, to - from)));
        axis->setTickInterval(step);
        axis->setLabelFormat(QString("%.%1f").arg(std::max(0, -static_cast<int>(std::floor(std::log10(step))))));
    };
    QObject::connect(axis, &QValueAxis::rangeChanged, axis, fitTicks);
    fitTicks(0, most);
    axis->setRange(0, most);
    axis->setTickType(QValueAxis::TicksDynamic);
    return axis;
}

} // namespace

QAbstractAxis* horizontal(const PlotData& data)
{
    if (!data.categories.isEmpty()) {
        auto* axis = new QCategoryAxis;
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setGridLineVisible(data.shape != PlotData::Shape::Bars);
        const double room = data.shape == PlotData::Shape::Bars ? 0.6 : 0.3;
        axis->setRange(-room, static_cast<double>(data.categories.size()) - 1 + room);
        return axis;
    }
    const Extent extent = extentOf(data, [](const PlotData::Point& point) { return point.x; });
    return linearAxis(extent.most > 0 ? extent.most * 1.04 : 1, extent.isWhole);
}

QAbstractAxis* vertical(const PlotData& data)
{
    const auto [least, most, isWhole] = extentOf(data, [](const PlotData::Point& point) { return point.y; });
    constexpr double widestLinear = 30;
    const double top = extentOf(data, [](const PlotData::Point& point) { return point.y + point.margin; }).most;
    if (!data.mayBeLogarithmic || least <= 0 || most < least * widestLinear)
        return linearAxis(most > 0 ? std::min(top, most * 1.5) * 1.08 : 1, isWhole);
    auto* axis = new QLogValueAxis;
    axis->setLabelFormat(least < 1 ? "%.7g" : "%.0f");
    axis->setMinorTickCount(8);
    axis->setRange(std::pow(10, std::floor(std::log10(least))), std::min(top, most * 3) * 1.2);
    return axis;
}

void nameCategories(QCategoryAxis& axis, const QStringList& names, double width)
{
    const QFontMetrics metrics(axis.labelsFont());
    double widest = 0;
    int before = 0;
    for (const QString& name : names) {
        const int advance = metrics.horizontalAdvance(name);
        widest = std::max(widest, (std::exchange(before, advance) + advance) / 2.0);
    }
    const double pitch = std::max(width, 1.0) / (axis.max() - axis.min());
    const auto step = static_cast<qsizetype>(std::ceil((widest + 0.4 * metrics.height()) / pitch));

    QStringList labels;
    QList<qsizetype> places;
    for (qsizetype index = 0; index < names.size(); index += std::max<qsizetype>(step, 1)) {
        if (static_cast<double>(index) < axis.min() || static_cast<double>(index) > axis.max())
            continue;
        // The axis takes no name twice, but does not show a comment.
        labels << QString("<!--%1-->").arg(index) + "<span>" + names[index].toHtmlEscaped() + "</span>";
        places << index;
    }
    if (labels == axis.categoriesLabels())
        return;
    for (const QString& label : axis.categoriesLabels())
        axis.remove(label);
    axis.setStartValue(-1);
    for (qsizetype index = 0; index < labels.size(); ++index)
        axis.append(labels[index], static_cast<double>(places[index]));
}

} // namespace tapeyard::axes

#include "widgets/replay/lane_chart.h"

#include "widgets/shared/theme.h"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

#include <cmath>

namespace tapeyard {

namespace {

QAbstractSeries* makeLine(const Series& series, double top, const QColor& color)
{
    QList<QPointF> points;
    for (std::size_t index = 0; index < series.size(); ++index) {
        if (!std::isnan(series[index]))
            points << QPointF(static_cast<double>(index) + 0.5, std::min(series[index], top));
    }
    auto* line = new QLineSeries;
    line->replace(points);
    line->setPen(QPen(color, 1.5 * theme::scale()));
    return line;
}

/// One stepped area, as a QBarSeries makes an item for each bar and takes many times as long.
QAbstractSeries* makeBars(const Series& series, double top, const QColor& color)
{
    QList<QPointF> points;
    for (std::size_t index = 0; index < series.size(); ++index) {
        const auto start = static_cast<double>(index);
        const double height = std::min(series[index], top);
        points << QPointF(start, 0) << QPointF(start, height) << QPointF(start + 0.75, height)
               << QPointF(start + 0.75, 0);
    }
    auto* bars = new QAreaSeries;
    auto* outline = new QLineSeries(bars);
    outline->replace(points);
    bars->setUpperSeries(outline);
    bars->setPen(QPen(Qt::transparent, 0));
    bars->setBrush(color);
    return bars;
}

} // namespace

void paintLane(QPainter& painter, const QRectF& area, const Series& series, double intervals, double top, LaneForm form,
               const QColor& color)
{
    if (series.empty() || area.isEmpty())
        return;
    QGraphicsScene scene;
    auto* chart = new QChart;
    scene.addItem(chart);
    chart->legend()->hide();
    chart->setBackgroundVisible(false);
    chart->setMargins({});
    chart->layout()->setContentsMargins(0, 0, 0, 0);

    QAbstractSeries* drawn = form == LaneForm::Line ? makeLine(series, top, color) : makeBars(series, top, color);
    chart->addSeries(drawn);
    for (const auto& [side, most] : {std::pair(Qt::AlignBottom, intervals), {Qt::AlignLeft, top * 1.03}}) {
        auto* axis = new QValueAxis;
        axis->setVisible(false);
        chart->addAxis(axis, side);
        drawn->attachAxis(axis);
        axis->setRange(0, most);
    }

    const QRectF plot(QPointF(), area.size());
    chart->setGeometry(plot);
    chart->setPlotArea(plot);
    chart->layout()->activate();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    scene.render(&painter, area, plot);
    painter.restore();
}

} // namespace tapeyard

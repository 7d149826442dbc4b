#include "widgets/shared/plot.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QToolTip>

#include <array>
#include <cmath>

namespace tapeyard {

namespace {

struct Extent {
    double least = std::numeric_limits<double>::max();
    double most = 0;
};

template <typename Value>
Extent extentOf(const PlotData& data, Value value)
{
    Extent extent;
    for (const PlotData::Curve& curve : data.curves) {
        for (const PlotData::Point& point : curve.points)
            extent = {std::min(extent.least, value(point)), std::max(extent.most, value(point))};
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

QValueAxis* linearAxis(double least, double most)
{
    auto* axis = new QValueAxis;
    axis->setTickType(QValueAxis::TicksDynamic);
    const auto fitTicks = [axis](double from, double to) {
        const double step = roundStep(std::max(1e-6, to - from));
        axis->setTickInterval(step);
        axis->setLabelFormat(QString("%.%1f").arg(std::max(0, -static_cast<int>(std::floor(std::log10(step))))));
    };
    QObject::connect(axis, &QValueAxis::rangeChanged, axis, fitTicks);
    fitTicks(least, most);
    axis->setRange(least, most);
    return axis;
}

} // namespace

Plot::Plot(QWidget* parent) : QChartView(parent)
{
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setBackgroundBrush(theme::background);
    setRubberBand(RectangleRubberBand);
    setMouseTracking(true);
    setFocusPolicy(Qt::NoFocus);
    chart()->legend()->hide();
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setBackgroundBrush(theme::panel);
    chart()->setBackgroundPen(QPen(theme::border));
    chart()->setBackgroundRoundness(6);
    chart()->setTitleBrush(theme::text);
    chart()->setLocalizeNumbers(true);
}

QPen Plot::penOf(int style)
{
    // Red and amber are kept for what is wrong.
    const std::array colors{theme::accent, QColor(0x6f, 0x9c, 0xf5), theme::text, QColor(0xcc, 0x8f, 0xd9),
                            QColor(0xa9, 0xd1, 0x6b)};
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    const auto index = static_cast<std::size_t>(style);
    return {colors[index % colors.size()], 2 * theme::scale(), dashes[index / colors.size() % dashes.size()]};
}

void Plot::setData(PlotData data)
{
    data_ = std::move(data);
    setAccessibleName(data_.title);
    rebuild();
}

QAbstractAxis* Plot::makeXAxis() const
{
    if (!data_.categories.isEmpty()) {
        auto* axis = new QCategoryAxis;
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        for (int index = 0; index < data_.categories.size(); ++index)
            axis->append(data_.categories[index].toHtmlEscaped(), index);
        axis->setRange(-0.3, static_cast<double>(data_.categories.size()) - 0.7);
        return axis;
    }
    const double most = extentOf(data_, [](const PlotData::Point& point) { return point.x; }).most;
    return linearAxis(0, most > 0 ? most * 1.04 : 1);
}

QAbstractAxis* Plot::makeYAxis() const
{
    const auto [least, most] = extentOf(data_, [](const PlotData::Point& point) { return point.y; });
    constexpr double widestLinear = 30;
    const double top = extentOf(data_, [](const PlotData::Point& point) { return point.y + point.margin; }).most;
    if (least <= 0 || most < least * widestLinear)
        return linearAxis(0, most > 0 ? std::min(top, most * 1.5) * 1.08 : 1);
    auto* axis = new QLogValueAxis;
    axis->setLabelFormat(least < 1 ? "%.2f" : "%.0f");
    axis->setMinorTickCount(8);
    axis->setMinorGridLinePen(QPen(theme::translucent(theme::border, 0.45)));
    axis->setRange(std::pow(10, std::floor(std::log10(least))), std::min(top, most * 3) * 1.2);
    return axis;
}

void Plot::rebuild()
{
    QChart& drawn = *chart();
    drawn.zoomReset();
    drawn.removeAllSeries();
    for (QAbstractAxis* axis : drawn.axes()) {
        drawn.removeAxis(axis);
        delete axis;
    }
    drawn.setMargins(QMargins(4, 6, 12, 2) * theme::scale());
    drawn.setTitleFont(theme::font(theme::scaled(14), QFont::DemiBold));
    drawn.setTitle(data_.title.toHtmlEscaped());
    if (data_.curves.isEmpty())
        return;

    QAbstractAxis* const y = makeYAxis();
    const QString yTitle = qobject_cast<QLogValueAxis*>(y) ? tr("%1 (log scale)").arg(data_.yTitle) : data_.yTitle;
    for (const auto& [axis, side, title] :
         {std::tuple(makeXAxis(), Qt::AlignBottom, data_.xTitle), {y, Qt::AlignLeft, yTitle}}) {
        axis->setTitleText(title.toHtmlEscaped());
        axis->setTitleFont(theme::font(theme::scaled(12)));
        axis->setLabelsFont(theme::font(theme::scaled(12)));
        axis->setTitleBrush(theme::quietText);
        axis->setLabelsBrush(theme::quietText);
        axis->setLinePen(QPen(theme::track));
        axis->setGridLinePen(QPen(theme::border));
        axis->setTruncateLabels(false);
        drawn.addAxis(axis, side);
    }
    for (const PlotData::Curve& curve : data_.curves) {
        auto* line = new QLineSeries;
        for (const PlotData::Point& point : curve.points)
            line->append(point.x, point.y);
        line->setPen(penOf(curve.style));
        drawn.addSeries(line);
        for (QAbstractAxis* axis : drawn.axes())
            line->attachAxis(axis);
    }
}

QPoint Plot::positionOf(const PlotData::Point& point) const
{
    return mapFromScene(chart()->mapToPosition({point.x, point.y}));
}

void Plot::drawForeground(QPainter* painter, const QRectF& /*rect*/)
{
    if (data_.curves.isEmpty()) {
        painter->setPen(theme::quietText);
        painter->setFont(theme::font(theme::scaled(13)));
        painter->drawText(chart()->geometry().adjusted(20, 20, -20, -20), Qt::AlignCenter | Qt::TextWordWrap,
                          data_.whenEmpty);
        return;
    }
    const QRectF area = chart()->plotArea();
    const double radius = 3.5 * theme::scale();
    painter->setClipRect(area.adjusted(-radius, -radius, radius, radius));
    for (const PlotData::Curve& curve : data_.curves) {
        const QColor color = penOf(curve.style).color();
        painter->setPen(QPen(color, theme::scale()));
        painter->setBrush(color);
        for (const PlotData::Point& point : curve.points) {
            const QPointF centre = chart()->mapToPosition({point.x, point.y});
            if (data_.marksPoints || curve.points.size() == 1)
                painter->drawEllipse(centre, radius, radius);
            if (point.margin <= 0)
                continue;
            const QPointF top = chart()->mapToPosition({point.x, point.y + point.margin});
            const QPointF bottom = point.y > point.margin ? chart()->mapToPosition({point.x, point.y - point.margin})
                                                          : QPointF(centre.x(), area.bottom());
            const QPointF cap(radius * 1.4, 0);
            painter->drawLines(QList<QLineF>{{top, bottom}, {top - cap, top + cap}, {bottom - cap, bottom + cap}});
        }
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event)
{
    QChartView::mouseMoveEvent(event);
    QString nearest;
    int least = theme::scaled(24);
    for (const PlotData::Curve& curve : data_.curves) {
        for (const PlotData::Point& point : curve.points) {
            if (const int distance = (positionOf(point) - event->pos()).manhattanLength(); distance < least) {
                nearest = curve.name + u'\n' + point.description;
                least = distance;
            }
        }
    }
    QToolTip::showText(event->globalPosition().toPoint(), event->buttons() ? QString() : parts::tooltip(nearest), this);
}

/// Qt's own answer to the right button zooms out without end.
void Plot::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::RightButton)
        chart()->zoomReset();
    else
        QChartView::mouseReleaseEvent(event);
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    chart()->zoomReset();
}

void Plot::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        rebuild();
    QChartView::changeEvent(event);
}

} // namespace tapeyard

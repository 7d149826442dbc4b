#include "widgets/shared/plot.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/plot_axes.h"
#include "widgets/shared/theme.h"

#include <QBarSeries>
#include <QBarSet>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QToolTip>

#include <array>
#include <cmath>

namespace tapeyard {

namespace {

QPen penOn(const QColor& ground, int style)
{
    // Red and amber are kept for what is wrong.
    constexpr std::array<QRgb, 5> onDark{0x7fd6cd, 0x6f9cf5, 0xe8eaee, 0xcc8fd9, 0xa9d16b};
    constexpr std::array<QRgb, 5> onLight{0x0f8a7e, 0x2f5fd0, 0x30353c, 0x9a4bb0, 0x6a9419};
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    const auto& colors = ground.lightness() > 128 ? onLight : onDark;
    const auto index = static_cast<std::size_t>(style);
    return {QColor(colors[index % colors.size()]), 2 * theme::scale(), dashes[index / colors.size() % dashes.size()]};
}

bool isPlotKey(int key)
{
    return key == Qt::Key_Plus || key == Qt::Key_Minus || key == Qt::Key_0 ||
           (key >= Qt::Key_Left && key <= Qt::Key_Down);
}

} // namespace

Plot::Plot(Setting setting, QWidget* parent) : QChartView(parent), setting_(setting)
{
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);

    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);

    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setBackgroundRoundness(6);
    chart()->setLocalizeNumbers(true);
    chart()->legend()->setAlignment(Qt::AlignTop);
    chart()->legend()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    rebuild();
}

Plot::Ink Plot::ink() const
{
    if (setting_ == Setting::Paper)
        return {Qt::white, QColor(0xdd, 0xe0, 0xe4), Qt::black, QColor(0x44, 0x4a, 0x52)};
    return {theme::panel, theme::border, theme::text, theme::quietText};
}

QPen Plot::penOf(int style)
{
    return penOn(theme::panel, style);
}

QPen Plot::pen(int style) const
{
    return penOn(ink().ground, style);
}

void Plot::setData(PlotData data)
{
    data_ = std::move(data);

    rebuild();
}

void Plot::rebuild()
{
    setAccessibleName(data_.title.isEmpty() ? tr("Chart") : data_.title);
    // Bars that are cut off at the top or the foot would mislead.
    setRubberBand(data_.shape == PlotData::Shape::Bars ? HorizontalRubberBand : RectangleRubberBand);
    QChart& drawn = *chart();
    drawn.zoomReset();
    drawn.removeAllSeries();
    for (QAbstractAxis* axis : drawn.axes()) {
        drawn.removeAxis(axis);
        delete axis;
    }
    setBackgroundBrush(setting_ == Setting::Window ? theme::background : ink().ground);
    drawn.setBackgroundBrush(ink().ground);
    drawn.setBackgroundPen(setting_ == Setting::Window ? QPen(ink().grid) : QPen(Qt::NoPen));
    drawn.setMargins(QMargins(4, 6, 12, 2) * theme::scale());
    drawn.setTitleBrush(ink().text);
    drawn.setTitleFont(theme::font(theme::scaled(14), QFont::DemiBold));
    drawn.setTitle(data_.title.toHtmlEscaped());
    drawn.legend()->setVisible(data_.hasKey);
    drawn.legend()->setFont(theme::font(theme::scaled(12)));
    drawn.legend()->setLabelColor(ink().quietText);
    drawn.legend()->setMarkerShape(data_.shape == PlotData::Shape::Lines ? QLegend::MarkerShapeFromSeries
                                                                         : QLegend::MarkerShapeRectangle);
    viewport()->update();
    if (data_.curves.isEmpty())
        return;
    addAxes();
    addSeries();
    fitCategories();
}

void Plot::addAxes()
{
    QAbstractAxis* const y = axes::vertical(data_);
    const QString yTitle = qobject_cast<QLogValueAxis*>(y) ? tr("%1 (log scale)").arg(data_.yTitle) : data_.yTitle;
    for (const auto& [axis, side, title] :
         {std::tuple(axes::horizontal(data_), Qt::AlignBottom, data_.xTitle), {y, Qt::AlignLeft, yTitle}}) {
        axis->setTitleText(title.toHtmlEscaped());
        axis->setTitleFont(theme::font(theme::scaled(12)));
        axis->setLabelsFont(theme::font(theme::scaled(12)));
        axis->setTitleBrush(ink().quietText);
        axis->setLabelsBrush(ink().quietText);
        axis->setLinePen(QPen(theme::translucent(ink().quietText, 0.3)));
        axis->setGridLinePen(QPen(ink().grid));
        axis->setMinorGridLinePen(QPen(theme::translucent(ink().grid, 0.45)));
        axis->setTruncateLabels(false);
        chart()->addAxis(axis, side);
        if (auto* categories = qobject_cast<QCategoryAxis*>(axis))
            connect(categories, &QValueAxis::rangeChanged, this, &Plot::fitCategories, Qt::QueuedConnection);
    }
}

void Plot::addSeries()
{
    const auto add = [this](QAbstractSeries* series) {
        chart()->addSeries(series);
        for (QAbstractAxis* axis : chart()->axes())
            series->attachAxis(axis);
    };
    if (data_.shape == PlotData::Shape::Bars) {
        auto* bars = new QBarSeries;
        bars->setBarWidth(PlotData::barWidth);
        for (const PlotData::Curve& curve : data_.curves) {
            auto* set = new QBarSet(curve.name.toHtmlEscaped());
            for (const PlotData::Point& point : curve.points)
                set->append(point.y);
            set->setBrush(pen(curve.style).color());
            set->setPen(Qt::NoPen);
            bars->append(set);
        }
        return add(bars);
    }
    for (const PlotData::Curve& curve : data_.curves) {
        auto* line = new QLineSeries;
        // Qt would make an item of each dot, which is too slow; the empty line only holds their axes.
        for (qsizetype index = 0; data_.shape == PlotData::Shape::Lines && index < curve.points.size(); ++index)
            line->append(curve.points[index].x, curve.points[index].y);
        line->setName(curve.name.toHtmlEscaped());
        line->setPen(pen(curve.style));
        add(line);
    }
}

void Plot::fitCategories()
{
    const int besideTheAxis = theme::scaled(100);
    if (auto* axis = qobject_cast<QCategoryAxis*>(chart()->axes(Qt::Horizontal).value(0)))
        axes::nameCategories(*axis, data_.categories, width() - besideTheAxis);
}

QPoint Plot::positionOf(const PlotData::Point& point) const
{
    return mapFromScene(chart()->mapToPosition({point.x, point.y}));
}

QImage Plot::picture()
{
    constexpr int sharpness = 2;
    QImage image(size() * sharpness, QImage::Format_RGB32);
    image.setDevicePixelRatio(sharpness);
    image.fill(ink().ground);
    QWidget::render(&image);
    return image;
}

void Plot::print(QPainter& painter, const QRect& target)
{
    setAttribute(Qt::WA_DontShowOnScreen);
    resize(target.size() * theme::scale());
    show();
    QCoreApplication::sendPostedEvents(chart(), QEvent::LayoutRequest);
    QGraphicsView::render(&painter, target);
}

void Plot::drawForeground(QPainter* painter, const QRectF& /*rect*/)
{
    painter->save();
    if (hasFocus()) {
        painter->setPen(theme::accent);
        painter->drawRoundedRect(chart()->geometry().adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    }
    if (data_.curves.isEmpty()) {
        painter->setPen(ink().quietText);
        painter->setFont(theme::font(theme::scaled(13)));
        painter->drawText(chart()->geometry().adjusted(20, 20, -20, -20), Qt::AlignCenter | Qt::TextWordWrap,
                          data_.whenEmpty);
    }
    for (const PlotData::Curve& curve : data_.curves) {
        if (data_.shape == PlotData::Shape::Lines)
            drawMarks(*painter, curve);
        else if (data_.shape == PlotData::Shape::Dots)
            drawDots(*painter, curve);
    }
    painter->restore();
}

void Plot::drawMarks(QPainter& painter, const PlotData::Curve& curve) const
{
    const QRectF area = chart()->plotArea();
    const double radius = 3.5 * theme::scale();
    painter.setClipRect(area.adjusted(-radius, -radius, radius, radius));
    const QColor color = pen(curve.style).color();
    painter.setPen(QPen(color, theme::scale()));
    painter.setBrush(color);
    for (const PlotData::Point& point : curve.points) {
        const QPointF centre = chart()->mapToPosition({point.x, point.y});
        if (data_.marksPoints || curve.points.size() == 1)
            painter.drawEllipse(centre, radius, radius);
        if (point.margin <= 0)
            continue;
        const QPointF top = chart()->mapToPosition({point.x, point.y + point.margin});
        const QPointF bottom = point.y > point.margin ? chart()->mapToPosition({point.x, point.y - point.margin})
                                                      : QPointF(centre.x(), area.bottom());
        const QPointF cap(radius * 1.4, 0);
        painter.drawLines(QList<QLineF>{{top, bottom}, {top - cap, top + cap}, {bottom - cap, bottom + cap}});
    }
}

/// The more dots are in sight, the smaller and fainter, so that their density shows.
void Plot::drawDots(QPainter& painter, const PlotData::Curve& curve) const
{
    const QRectF area = chart()->plotArea().adjusted(-1, -1, 1, 1);
    QList<QPointF> centres;
    for (const PlotData::Point& point : curve.points) {
        if (const QPointF centre = chart()->mapToPosition({point.x, point.y}); area.contains(centre))
            centres << centre;
    }
    const double room = std::sqrt(area.width() * area.height() / static_cast<double>(centres.size() + 1));
    const double side = std::clamp(std::round(room / 4), 1.0, 5 * theme::scale());
    const QColor color = theme::translucent(pen(curve.style).color(), std::clamp(room / 5, 0.25, 0.85));
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const QPointF centre : centres)
        painter.fillRect(QRectF(centre.x() - side / 2, centre.y() - side / 2, side, side), color);
}

QString Plot::describe(QPoint position) const
{
    if (data_.curves.isEmpty() || !chart()->plotArea().adjusted(-8, -8, 8, 8).contains(position))
        return {};
    // In a table of lines or bars, the pointer picks a row at any height.
    const bool byRow = data_.describeRow && data_.shape != PlotData::Shape::Dots;
    int least = byRow ? width() : theme::scaled(24);
    const PlotData::Curve* nearest = nullptr;
    qsizetype row = 0;
    for (const PlotData::Curve& curve : data_.curves) {
        for (qsizetype index = 0; index < curve.points.size(); ++index) {
            const QPoint away = positionOf(curve.points[index]) - position;
            if (const int distance = byRow ? std::abs(away.x()) : away.manhattanLength(); distance < least)
                std::tie(least, nearest, row) = std::tuple(distance, &curve, index);
        }
    }
    if (!nearest)
        return {};
    return data_.describeRow ? data_.describeRow(row) : nearest->name + u'\n' + nearest->points[row].description;
}

void Plot::mouseMoveEvent(QMouseEvent* event)
{
    QChartView::mouseMoveEvent(event);
    QToolTip::showText(event->globalPosition().toPoint(),
                       event->buttons() ? QString() : parts::tooltip(describe(event->pos())), this);
}

/// Qt's own answer to the right button zooms out without end.
void Plot::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::RightButton)
        chart()->zoomReset();
    else
        QChartView::mouseReleaseEvent(event);
    viewport()->update();
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    chart()->zoomReset();
    viewport()->update();
}

void Plot::keyPressEvent(QKeyEvent* event)
{
    const QSizeF step = chart()->plotArea().size() / 5;
    const bool keepsHeight = data_.shape == PlotData::Shape::Bars;
    const auto zoom = [&](double factor) {
        const QRectF area = chart()->plotArea();
        const QPointF margin = QPointF(area.width(), keepsHeight ? 0 : area.height()) * (1 - 1 / factor) / 2;
        chart()->zoomIn(area.adjusted(margin.x(), margin.y(), -margin.x(), -margin.y()));
    };
    switch (event->key()) {
    case Qt::Key_Plus: zoom(1.5); break;
    case Qt::Key_Minus: zoom(chart()->isZoomed() ? 1 / 1.5 : 1); break;
    case Qt::Key_0: chart()->zoomReset(); break;
    case Qt::Key_Left: chart()->scroll(-step.width(), 0); break;
    case Qt::Key_Right: chart()->scroll(step.width(), 0); break;
    case Qt::Key_Up: chart()->scroll(0, step.height()); break;
    case Qt::Key_Down: chart()->scroll(0, -step.height()); break;
    default: event->ignore();
    }
    viewport()->update();
}

void Plot::resizeEvent(QResizeEvent* event)
{
    QChartView::resizeEvent(event);
    fitCategories();
}

/// Once the pointer rests, the scene would replace the value that is showing with its own empty tooltip.
bool Plot::viewportEvent(QEvent* event)
{
    return event->type() == QEvent::ToolTip || QChartView::viewportEvent(event);
}

bool Plot::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::FontChange || type == QEvent::StyleChange || type == QEvent::PaletteChange)
        rebuild();
    if (type == QEvent::FocusIn || type == QEvent::FocusOut)
        viewport()->update();
    // The floor has the same keys.
    if (type == QEvent::ShortcutOverride && isPlotKey(static_cast<QKeyEvent*>(event)->key())) {
        event->accept();
        return true;
    }
    return QChartView::event(event);
}

} // namespace tapeyard

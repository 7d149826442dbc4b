#include "widgets/history/past_timeline.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

namespace tapeyard {

PastTimeline::PastTimeline(QWidget* parent) : QWidget(parent)
{
    setObjectName("pastTimeline");
    setAccessibleName(tr("Timeline"));
    setToolTip(parts::tooltip(tr("Drag back to see the floor as it was.\nBars are moves and requests, and triangles "
                                 "are alarms. Where it is hatched, Tapeyard was not running.")));
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::SizeHorCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

QSize PastTimeline::sizeHint() const
{
    return {theme::scaled(400), theme::scaled(46)};
}

void PastTimeline::setOverview(live::PastOverview overview, const Calendar& calendar)
{
    overview_ = std::move(overview);
    calendar_ = calendar;
    update();
}

void PastTimeline::setPlayhead(std::optional<Time> time)
{
    if (std::exchange(playhead_, time) != time)
        update();
}

TimeAxis PastTimeline::axis() const
{
    return {static_cast<double>(theme::scaled(8)), static_cast<double>(width() - theme::scaled(8)), overview_.span.end,
            overview_.span.start};
}

void PastTimeline::paintEvent(QPaintEvent* /*event*/)
{
    if (overview_.moves.empty())
        return;
    QPainter painter(this);
    const TimeAxis time = axis();
    const QRectF lane(QPointF(time.left, 0), QPointF(time.right, height() - theme::scaled(17)));
    painter.fillRect(lane, QBrush(theme::track, Qt::BDiagPattern));
    for (const Span& watched : overview_.watched)
        painter.fillRect(QRectF(QPointF(time.xOf(watched.start), 0), QPointF(time.xOf(watched.end), lane.bottom())),
                         theme::well);
    const bool showsSeconds = time.end - time.start < 15min;
    for (const Time tick : time.ticks(calendar_, theme::scaled(110))) {
        const double x = std::round(time.xOf(tick));
        painter.fillRect(QRectF(x, 0, 1, lane.bottom() + 2), theme::border);
        if (x > theme::scaled(30) && x < width() - theme::scaled(30))
            text_.draw(painter, QRectF(x - 60, lane.bottom() + 2, 120, theme::scaled(15)),
                       showsSeconds ? calendar_.timeOfDay(tick) : calendar_.tick(tick),
                       {theme::scaled(12), theme::quietText}, Qt::AlignHCenter);
    }

    Series work(overview_.moves.size());
    std::ranges::transform(overview_.moves, overview_.requests, work.begin(), std::plus());
    const double top = std::max(3.0, std::ranges::max(work));
    const double pitch = lane.width() / static_cast<double>(work.size());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    const auto marker = [&](double x, const QColor& colour) {
        const double size = theme::scaled(5);
        painter.setBrush(colour);
        painter.drawPolygon(QPolygonF({QPointF(x - size, 0), QPointF(x + size, 0), QPointF(x, 1.4 * size)}));
    };
    for (std::size_t index = 0; index < work.size(); ++index) {
        const double left = lane.left() + pitch * static_cast<double>(index);
        const double tall = work[index] > 0 ? std::max(2.0, lane.height() * 0.8 * work[index] / top) : 0;
        painter.fillRect(QRectF(left, lane.bottom() - tall, std::max(1.0, pitch - 1), tall), theme::machine);
        if (overview_.alarms[index] > 0)
            marker(left + pitch / 2, theme::warning);
    }

    const double x = std::round(time.xOf(playhead_.value_or(time.end)));
    const QColor playhead = hasFocus() ? theme::accent : theme::text;
    painter.fillRect(QRectF(x - 1, 0, 2, lane.bottom() + 2), playhead);
    marker(x, playhead);
}

void PastTimeline::choose(Time time)
{
    emit chosen(time < overview_.span.end ? std::optional(std::max(time, overview_.span.start)) : std::nullopt);
}

void PastTimeline::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
}

void PastTimeline::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton))
        choose(axis().timeAt(event->position().x()));
}

void PastTimeline::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right)
        return event->ignore();
    const Duration step = (overview_.span.end - overview_.span.start) / 100;
    choose(playhead_.value_or(overview_.span.end) + (event->key() == Qt::Key_Left ? -step : step));
}

} // namespace tapeyard

#include "widgets/replay/timeline_view.h"

#include "widgets/replay/lane_chart.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/sparkline.h"
#include "widgets/shared/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <array>
#include <cmath>

namespace tapeyard {

namespace {

struct Lane {
    QString name;
    Series Overview::*series;
    LaneForm form;

    QString format(double value) const
    {
        if (std::isnan(value))
            return "–";
        return form == LaneForm::Line ? Figure::duration(fromSeconds(value))
                                      : TimelineView::tr("%1 / h").arg(Figure::brief(value));
    }
};

constexpr int laneCount = 3;

std::array<Lane, laneCount> lanes()
{
    return {Lane{TimelineView::tr("Arrivals"), &Overview::arrivalsPerHour, LaneForm::Bars},
            Lane{TimelineView::tr("Response"), &Overview::responseSeconds, LaneForm::Line},
            Lane{TimelineView::tr("Migrations"), &Overview::migrationsPerHour, LaneForm::Bars}};
}

/// A lone spike is cut off, so that it does not flatten all the rest.
double laneTop(const Series& series, LaneForm form)
{
    const double highest = quantile(series, 1);
    if (form == LaneForm::Line)
        return 1.3 * std::min(highest, 2 * quantile(series, 0.9));
    const double usual = quantile(series, 0.98);
    return usual > 0 ? std::min(highest, 1.5 * usual) : highest;
}

} // namespace

TimelineView::TimelineView(const Desk& desk, QWidget* parent) : QWidget(parent), desk_(desk)
{
    setObjectName("timeline");
    setAccessibleName(tr("Timeline"));
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::SizeHorCursor);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(&desk, &Desk::snapshotChanged, this, &TimelineView::takeSnapshot);
}

QSize TimelineView::sizeHint() const
{
    // On a small screen, the floor needs the height more.
    return {theme::scaled(600), theme::scaled(theme::scale() < 1 ? 92 : 140)};
}

const Playback* TimelineView::playback() const
{
    return desk_.snapshot() && desk_.snapshot()->playback ? &*desk_.snapshot()->playback : nullptr;
}

TimeAxis TimelineView::axis() const
{
    return {static_cast<double>(theme::scaled(92)), static_cast<double>(width() - theme::scaled(104)), playback()->end};
}

QRectF TimelineView::laneRect(int lane) const
{
    const int pitch = (height() - theme::scaled(20)) / laneCount;
    return {QPointF(axis().left, lane * pitch + theme::scaled(4)), QPointF(axis().right, (lane + 1) * pitch)};
}

void TimelineView::takeSnapshot()
{
    if (!playback())
        return;
    const int x = static_cast<int>(axis().xOf(desk_.snapshot()->now));
    if (std::exchange(playheadX_, x) != x || playback()->overview != charted_ || playback()->end != chartedEnd_)
        update();
}

void TimelineView::drawCharts()
{
    charted_ = playback()->overview;
    chartedEnd_ = playback()->end;
    charts_ = QPixmap(size() * devicePixelRatioF());
    charts_.setDevicePixelRatio(devicePixelRatioF());
    charts_.fill(theme::panel);
    QPainter painter(&charts_);
    const TimeAxis time = axis();
    const TextStyle small{theme::scaled(12), theme::quietText};

    const double labelTop = laneRect(laneCount - 1).bottom();
    for (const Time tick : time.ticks(desk_.snapshot()->calendar, theme::scaled(130))) {
        const double x = std::round(time.xOf(tick));
        painter.fillRect(QRectF(x, 0, 1, labelTop + theme::scaled(4)), theme::border);
        text_.draw(painter, QRectF(x - 60, labelTop + theme::scaled(4), 120, theme::scaled(16)),
                   desk_.snapshot()->calendar.tick(tick), small, Qt::AlignHCenter);
    }

    const double intervals = toSeconds(chartedEnd_.time_since_epoch()) / toSeconds(charted_->interval);
    int index = 0;
    for (const Lane& lane : lanes()) {
        const QRectF area = laneRect(index++);
        const Series& series = (*charted_).*lane.series;
        const double top = laneTop(series, lane.form);
        painter.fillRect(QRectF(area.left(), area.bottom(), area.width(), 1), theme::border);
        text_.draw(painter, QRectF(0, area.top(), area.left() - 4, area.height()), lane.name,
                   {theme::scaled(13), theme::quietText});
        if (top <= 0)
            continue;
        paintLane(painter, area, series, intervals, top, lane.form,
                  lane.form == LaneForm::Line ? theme::accent : theme::machine.darker(125));
        const double highest = quantile(series, 1);
        text_.draw(painter, QRectF(area.right() + 4, area.top() - 2, width() - area.right() - 4, theme::scaled(14)),
                   (highest > top ? tr("over %1") : tr("up to %1")).arg(lane.format(std::min(highest, top))), small,
                   Qt::AlignRight);
    }
}

void TimelineView::paintEvent(QPaintEvent* /*event*/)
{
    if (playback() && (playback()->overview != charted_ || playback()->end != chartedEnd_ ||
                       charts_.size() != size() * devicePixelRatioF()))
        drawCharts();
    QPainter painter(this);
    if (!playback()) {
        painter.fillRect(rect(), theme::panel);
        return;
    }
    painter.drawPixmap(0, 0, charts_);
    const TimeAxis time = axis();
    const double bottom = laneRect(laneCount - 1).bottom();
    const double x = std::round(time.xOf(desk_.snapshot()->now));
    painter.fillRect(QRectF(x, 0, time.right - x + 1, bottom), theme::translucent(theme::panel, 0.55));

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    const auto marker = [&](double at, double size, const QColor& color) {
        painter.setBrush(color);
        painter.drawPolygon(QPolygonF({QPointF(at - size, 0), QPointF(at + size, 0), QPointF(at, 1.4 * size)}));
    };
    for (const Time alarm : charted_->alarms)
        marker(time.xOf(alarm), theme::scaled(4), theme::warning);
    for (const Time action : playback()->actions)
        marker(time.xOf(action), theme::scaled(5), theme::accent);
    const QColor playhead = hasFocus() ? theme::accent : theme::text;
    painter.fillRect(QRectF(x - theme::scaled(1), 0, 2 * theme::scaled(1), bottom + theme::scaled(4)), playhead);
    marker(x, theme::scaled(4), playhead);
}

void TimelineView::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
}

void TimelineView::mouseMoveEvent(QMouseEvent* event)
{
    if (!playback() || !event->buttons().testFlag(Qt::LeftButton))
        return;
    emit seekRequested(axis().timeAt(event->position().x()));
}

void TimelineView::keyPressEvent(QKeyEvent* event)
{
    if (!playback() || (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right)) {
        event->ignore();
        return;
    }
    const Duration step = playback()->end.time_since_epoch() / 200;
    emit seekRequested(
        std::min(playback()->end, desk_.snapshot()->now + (event->key() == Qt::Key_Left ? -step : step)));
}

QString TimelineView::describeAt(double x) const
{
    const Overview& overview = *playback()->overview;
    const Time time = axis().timeAt(x);
    const auto index = static_cast<std::size_t>(time.time_since_epoch() / overview.interval);
    QStringList lines{desk_.snapshot()->calendar.moment(time)};
    for (const Lane& lane : lanes()) {
        if (const Series& series = overview.*lane.series; index < series.size())
            lines << tr("%1: %2").arg(lane.name, lane.format(series[index]));
    }
    return lines.join(u'\n');
}

bool TimelineView::event(QEvent* event)
{
    if (event->type() == QEvent::StyleChange)
        charts_ = {};
    if (event->type() != QEvent::ToolTip || !playback())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), parts::tooltip(describeAt(help->x())), this);
    return true;
}

} // namespace tapeyard

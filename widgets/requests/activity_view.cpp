#include "widgets/requests/activity_view.h"

#include "widgets/shared/heat_scale.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QScrollBar>
#include <QToolTip>

namespace tapeyard {

namespace {

int activityRowHeight()
{
    return theme::scaled(20);
}

int activityHeadHeight()
{
    return theme::scaled(54);
}

/// Each differs in height as well as in colour.
struct BarLook {
    QColor colour;
    double height;

    static BarLook of(Activity activity)
    {
        switch (activity) {
        case Activity::Holding: return {theme::track, 0.15};
        case Activity::Mounting: return {theme::machine, 0.4};
        case Activity::Winding: return {HeatScale::rgbAt(0.45), 0.6};
        case Activity::Reading: return {theme::accent, 0.8};
        case Activity::Writing: return {QColor(0x9f8cf0), 0.95};
        case Activity::Down: return {theme::alarm, 0.25};
        default: return {theme::quietText, 0.7};
        }
    }

    QRectF within(const QRectF& cell) const
    {
        const double tall = std::max(2.0, std::round(cell.height() * height));
        return {cell.left(), std::round(cell.center().y() - tall / 2), std::max(1.0, cell.width()), tall};
    }
};

} // namespace

ActivityView::ActivityView(Desk& desk, QWidget* parent)
    : QAbstractScrollArea(parent), desk_(desk),
      zoomIn_(parts::action(this, "activityIn", tr("Zoom &in on the activity"))),
      zoomOut_(parts::action(this, "activityOut", tr("Zoom &out of the activity"))),
      follow_(parts::action(this, "activityNow", tr("Back to &now")))
{
    setObjectName("activity");
    setAccessibleName(tr("Activity of drives, robots and wagons"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setMinimumHeight(120);
    zoomIn_->setIconText("+");
    zoomOut_->setIconText("−");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QAction* action : {follow_, zoomOut_, zoomIn_})
        buttons->addWidget(parts::button(action, "flat"));
    auto* layout = new QVBoxLayout(viewport());
    layout->setContentsMargins(0, 2, 4, 0);
    layout->addLayout(buttons);
    layout->addStretch();

    connect(zoomIn_, &QAction::triggered, this, [this] { zoomBy(2, viewport()->width()); });
    connect(zoomOut_, &QAction::triggered, this, [this] { zoomBy(0.5, viewport()->width()); });
    connect(follow_, &QAction::triggered, this, [this] { moveEndTo(Time::max()); });
    connect(&desk, &Desk::siteChanged, this, [this] {
        units_ = static_cast<int>(ActivityChart::unitsOf(*desk_.snapshot()->site).size());
        moveEndTo(Time::max());
    });
    connect(&desk, &Desk::snapshotChanged, this, [this] {
        if (isVisible() && std::exchange(drawn_, desk_.snapshot()->digest) != desk_.snapshot()->digest)
            viewport()->update();
    });
    ask();
}

void ActivityView::fillMenu(QMenu& menu) const
{
    menu.addActions({zoomIn_, zoomOut_, follow_});
}

TimeAxis ActivityView::axis() const
{
    return {static_cast<double>(theme::scaled(150)), static_cast<double>(viewport()->width() - theme::scaled(10)),
            chart().span.end, chart().span.start};
}

int ActivityView::rowTop(int row) const
{
    return activityHeadHeight() + (row - verticalScrollBar()->value()) * activityRowHeight();
}

void ActivityView::ask()
{
    const int inView = std::max(1, (viewport()->height() - activityHeadHeight()) / activityRowHeight());
    verticalScrollBar()->setRange(0, std::max(0, units_ - inView));
    verticalScrollBar()->setPageStep(inView);
    parts::enableUnless(*follow_, end_ ? QString() : tr("The chart follows the clock."));
    parts::enableUnless(*zoomIn_, length_ > 30s ? QString() : tr("This is as close as it goes."));
    parts::enableUnless(*zoomOut_, length_ < 60 * oneDay ? QString() : tr("This is as far as it goes."));
    Interest interest = desk_.interest();
    interest.activity = {length_, end_, verticalScrollBar()->value(), inView + 1, viewport()->width()};
    desk_.follow(interest);
}

void ActivityView::moveEndTo(Time end)
{
    end_ = desk_.snapshot() && end < desk_.snapshot()->now ? std::optional(std::max(end, Time())) : std::nullopt;
    ask();
}

void ActivityView::zoomBy(double factor, double x)
{
    if (!desk_.snapshot())
        return;
    const double afterPointer = std::clamp((axis().right - x) / (axis().right - axis().left), 0.0, 1.0);
    const Duration former =
        std::exchange(length_, std::clamp<Duration>(fromSeconds(toSeconds(length_) / factor), 30s, 60 * oneDay));
    const Duration shift = fromSeconds(toSeconds(length_ - former) * afterPointer);
    moveEndTo(end_ || shift < Duration{} ? end_.value_or(desk_.snapshot()->now) + shift : Time::max());
}

QString ActivityView::nameOf(Place unit) const
{
    const Narrator narrator = desk_.snapshot()->narrator();
    return unit.gripper() ? tr("%1 robot").arg(narrator.name(unit.gripper())) : narrator.name(unit);
}

QString ActivityView::nameOf(Activity activity)
{
    return QStringList{tr("resting"), tr("idle"),  tr("load, eject"), tr("seek, rewind"),
                       tr("read"),    tr("write"), tr("moving"),      tr("out of use")}[static_cast<int>(activity)];
}

const ActivityChart::Row* ActivityView::rowAt(int y) const
{
    if (!desk_.snapshot() || y < activityHeadHeight())
        return nullptr;
    const int index =
        (y - activityHeadHeight()) / activityRowHeight() + verticalScrollBar()->value() - chart().firstRow;
    return index >= 0 && index < std::ssize(chart().rows) ? &chart().rows[index] : nullptr;
}

QString ActivityView::describeAt(QPoint point) const
{
    const ActivityChart::Row* row = rowAt(point.y());
    if (!row || point.x() < axis().left)
        return tr(
            "Drag to look back. Hold Ctrl and turn the wheel to zoom. A double click shows the machine on the Floor.");
    const Time time = axis().timeAt(point.x());
    const auto bar =
        std::ranges::upper_bound(row->bars, time, {}, [](const ActivityChart::Bar& one) { return one.span.end; });
    const bool rests = bar == row->bars.end() || bar->span.start > time;
    QStringList lines{desk_.snapshot()->calendar.moment(time),
                      tr("%1: %2").arg(nameOf(row->unit), nameOf(rests ? Activity::Resting : bar->activity))};
    if (!rests && bar->cassette)
        lines << desk_.snapshot()->narrator().name(bar->cassette);
    if (!rests)
        lines << Figure::duration(bar->span.end - bar->span.start);
    return lines.join(u'\n');
}

bool ActivityView::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), parts::tooltip(describeAt(help->pos())), viewport());
    return true;
}

void ActivityView::paintLegend(QPainter& painter)
{
    const TextStyle style{theme::scaled(12), theme::quietText};
    QRectF cell(theme::scaled(12), theme::scaled(8), theme::scaled(130), theme::scaled(18));
    text_.draw(painter, cell, tr("Activity, %1").arg(Figure::duration(length_)),
               {theme::scaled(13), theme::text, QFont::DemiBold});
    cell.moveLeft(axis().left);
    using enum Activity;
    for (const Activity activity : {Reading, Writing, Winding, Mounting, Holding, Carrying, Down}) {
        const BarLook look = BarLook::of(activity);
        painter.fillRect(look.within({cell.topLeft(), QSizeF(theme::scaled(14), cell.height())}), look.colour);
        cell.translate(theme::scaled(19), 0);
        cell.translate(text_.draw(painter, cell, nameOf(activity), style) + theme::scaled(16), 0);
    }
}

void ActivityView::paintRow(QPainter& painter, const ActivityChart::Row& row, int top)
{
    const TimeAxis time = axis();
    text_.draw(painter, QRectF(theme::scaled(12), top, time.left - theme::scaled(16), activityRowHeight()),
               nameOf(row.unit), {theme::scaled(12), row.unit.drive() ? theme::text : theme::quietText});
    for (const ActivityChart::Bar& bar : row.bars) {
        const double left = std::round(time.xOf(bar.span.start));
        const QRectF cell(left, top + 1, std::round(time.xOf(bar.span.end)) - left, activityRowHeight() - 2);
        const BarLook look = BarLook::of(bar.activity);
        painter.fillRect(look.within(cell), look.colour);
        if (bar.cassette && look.height > 0.65 && cell.width() > theme::scaled(72))
            text_.draw(painter, cell, desk_.snapshot()->narrator().name(bar.cassette),
                       {theme::scaled(11), HeatScale::inkOn(look.colour.rgb())}, Qt::AlignHCenter);
    }
}

void ActivityView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme::panel);
    if (!desk_.snapshot() || chart().rows.empty())
        return;
    paintLegend(painter);
    const TimeAxis time = axis();
    const Calendar& calendar = desk_.snapshot()->calendar;
    for (const Time tick : time.ticks(calendar, theme::scaled(110))) {
        if (tick < Time())
            continue;
        const double x = std::round(time.xOf(tick));
        painter.fillRect(QRectF(x, activityHeadHeight() - 3, 1, height()), theme::border);
        if (x < time.right - theme::scaled(20))
            text_.draw(painter, QRectF(x - 60, activityHeadHeight() - theme::scaled(20), 120, theme::scaled(16)),
                       length_ < 15min ? calendar.timeOfDay(tick) : calendar.tick(tick),
                       {theme::scaled(12), theme::quietText}, Qt::AlignHCenter);
    }
    painter.setClipRect(viewport()->rect().adjusted(0, activityHeadHeight(), 0, 0));
    int index = chart().firstRow;
    for (const ActivityChart::Row& row : chart().rows)
        paintRow(painter, row, rowTop(index++));
}

void ActivityView::resizeEvent(QResizeEvent* /*event*/)
{
    ask();
}

void ActivityView::scrollContentsBy(int /*dx*/, int /*dy*/)
{
    viewport()->update();
    ask();
}

void ActivityView::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomBy(std::pow(1.4, event->angleDelta().y() / 120.0), event->position().x());
    else
        QAbstractScrollArea::wheelEvent(event);
}

void ActivityView::mousePressEvent(QMouseEvent* event)
{
    if (desk_.snapshot())
        grabbed_.emplace(event->position().x(), end_.value_or(desk_.snapshot()->now));
}

void ActivityView::mouseMoveEvent(QMouseEvent* event)
{
    if (desk_.snapshot() && grabbed_ && event->buttons().testFlag(Qt::LeftButton))
        moveEndTo(grabbed_->second - fromSeconds(toSeconds(length_) * (event->position().x() - grabbed_->first) /
                                                 (axis().right - axis().left)));
}

void ActivityView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const ActivityChart::Row* row = rowAt(event->pos().y()))
        emit desk_.floorWanted(subjectOf(desk_.snapshot()->site->target(row->unit)));
}

void ActivityView::keyPressEvent(QKeyEvent* event)
{
    if (desk_.snapshot() && (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right))
        moveEndTo(end_.value_or(desk_.snapshot()->now) + (event->key() == Qt::Key_Left ? -length_ : length_) / 4);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

} // namespace tapeyard

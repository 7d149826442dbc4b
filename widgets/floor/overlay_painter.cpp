#include "widgets/floor/overlay_painter.h"

#include "widgets/alarms/alarm_sign.h"
#include "widgets/floor/floor_painter.h"

#include "widgets/floor/rack_painter.h"
#include "widgets/shared/theme.h"
#include <ranges>

namespace tapeyard {

namespace {

/// A ring that stays visible around the smallest slot, and on the brightest.
void paintRing(const Frame& frame, const QRectF& floorRect, const QColor& color, Qt::PenStyle style = Qt::SolidLine)
{
    if (floorRect.isNull())
        return;
    QRectF rect = frame.camera.toView(floorRect);
    const QPointF middle = rect.center();
    const double unit = frame.scene.layout.unit;
    rect.setSize(rect.size().expandedTo(QSizeF(8, 8) * unit));
    rect.moveCenter(middle);
    rect = rect.adjusted(-2, -2, 1, 1) & frame.viewport.adjusted(-20, -20, 20, 20);
    frame.painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(theme::well, 4.5 * unit), QPen(color, 2 * unit, style)}) {
        frame.painter.setPen(pen);
        frame.painter.drawRoundedRect(rect, 3 * unit, 3 * unit);
    }
}

/// A triangle on the corner of what it is about: filled until it is acknowledged.
void paintAlarm(const Frame& frame, const Alarm& alarm)
{
    const Subject subject = readSubject(frame.site(), frame.yard(), alarm.subject);
    if (frame.scene.rectOf(subject).isNull())
        return;
    const QRectF rect = frame.camera.toView(frame.scene.rectOf(subject));
    const double size = std::max(9 * frame.scene.layout.unit, frame.length(9));
    const QPointF middle = idOf<ArchiverId>(subject) ? QPointF(rect.center().x(), rect.top() + size * 1.5)
                                                     : rect.topRight() + QPointF(-size / 2, 0);
    paintAlarmSign(frame.painter, middle, size, alarm);
}

void paintRoute(const Frame& frame, const MovePlan& plan)
{
    const QColor color = theme::accent;
    QList<QLineF> legs;
    QPointF from = frame.scene.rectOf(plan.from).center();
    for (const Hop& hop : plan.route) {
        const auto& doors = frame.scene.layout.tracks[hop.wagon].doors;
        const bool forwards = frame.site().wagon(hop.wagon).ends[0] == hop.from;
        legs << QLineF(frame.camera.toView(from), frame.camera.toView(doors[forwards ? 0 : 1]));
        paintTrack(frame, hop.wagon, color);
        from = doors[forwards ? 1 : 0];
    }
    legs << QLineF(frame.camera.toView(from), frame.camera.toView(frame.scene.rectOf(plan.to).center()));
    const double unit = frame.scene.layout.unit;
    for (const QPen& pen :
         {QPen(theme::translucent(theme::well, 0.7), 4.5 * unit), QPen(color, 2 * unit, Qt::DotLine)}) {
        frame.painter.setPen(pen);
        frame.painter.drawLines(legs);
    }
}

void paintCallout(const Frame& frame, QPointF pointer, const Preview& preview)
{
    const TextStyle headline{theme::scaled(13), theme::text, QFont::DemiBold};
    const TextStyle verdict{theme::scaled(13), preview.plan ? theme::quietText : theme::alarm};
    const double padding = theme::scaled(9);
    const double line = theme::scaled(19);
    const double width =
        std::max(frame.text.width(preview.headline, headline), frame.text.width(preview.verdict, verdict));
    QRectF box(pointer + QPointF(2, 2) * padding, QSizeF(width + 2 * padding + 1, 2 * line + padding));
    box.moveRight(std::min(box.right(), frame.viewport.right() - 2));
    if (box.bottom() > frame.viewport.bottom())
        box.moveBottom(pointer.y() - 2 * padding);
    frame.box(box, theme::scaled(5), theme::well, preview.plan ? theme::accent : theme::alarm);

    const QRectF first(box.left() + padding, box.top() + padding / 2, width + 1, line);
    frame.text.draw(frame.painter, first, preview.headline, headline);
    frame.text.draw(frame.painter, first.translated(0, line), preview.verdict, verdict);
}

void paintDraft(const Frame& frame, const Desk& desk, QPointF pointer)
{
    const Draft& draft = *desk.draft();
    const std::optional<Preview> preview = desk.preview();
    const QRectF source = frame.scene.rectOf(Subject(draft.cassette));
    if (preview && preview->plan) {
        paintRoute(frame, *preview->plan);
        paintRing(frame, frame.scene.rectOf(preview->plan->to), theme::accent);
    } else if (preview) {
        paintRing(frame, frame.scene.rectOf(*draft.target), preview->possible ? theme::accent : theme::alarm);
    }
    paintRing(frame, source, theme::text);
    if (!draft.dragging)
        return;

    // Beside the pointer, so that it does not hide the slot that is aimed at.
    const QRectF ghost(pointer + QPointF(theme::scaled(12), -theme::scaled(30)),
                       QSizeF(theme::scaled(74), theme::scaled(24)));
    frame.box(ghost.adjusted(-1, -1, 1, 1), 3, theme::text);
    paintCassette(frame, ghost, draft.cassette);
    if (preview)
        paintCallout(frame, pointer, *preview);
}

} // namespace

void paintOverlay(const Frame& frame, const Desk& desk, QPointF pointer)
{
    for (const Move& move : frame.yard().moves) {
        const bool selected = Subject(move.plan.cassette) == desk.subject();
        for (int hop = std::max(0, move.leg - 1); selected && hop < std::ssize(move.plan.route); ++hop)
            paintTrack(frame, move.plan.route[hop].wagon, theme::translucent(theme::accent, 0.6));
        if (selected || move.reason.kind == Reason::Kind::Operator)
            paintRing(frame, frame.scene.rectOf(move.plan.to), theme::accent, Qt::DotLine);
    }
    for (const CassetteId cassette :
         desk.marked().size() > 1 ? std::span(desk.marked()) : std::span<const CassetteId>()) {
        // Plain, as there can be thousands.
        const QRectF rect = frame.camera.toView(frame.scene.rectOf(Subject(cassette)));
        if (rect.intersects(frame.viewport))
            frame.painter.fillRect(
                QRectF(rect.left(), rect.top(), std::max(1.0, rect.width() / 4), std::max(1.0, rect.height() - 1))
                    .toRect(),
                theme::text);
    }
    paintRing(frame, frame.scene.rectOf(desk.subject()), theme::text);
    for (const Alarm& alarm : std::views::reverse(*frame.snapshot().alarms)) {
        if (alarm.sounds(frame.snapshot().now))
            paintAlarm(frame, alarm);
    }
    if (desk.draft())
        paintDraft(frame, desk, pointer);
}

} // namespace tapeyard

#include "widgets/alarms/alarm_sign.h"

#include "widgets/shared/theme.h"

namespace tapeyard {

QColor colourOf(const Alarm& alarm)
{
    return alarm.rule().priority == Priority::High ? theme::alarm : theme::warning;
}

void paintAlarmSign(QPainter& painter, QPointF middle, double radius, const Alarm& alarm)
{
    const auto at = [&](double x, double y) { return middle + QPointF(x, y) * radius; };
    const auto pen = [&](const QColor& colour, double width) {
        return QPen(colour, radius * width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    };
    const QPolygonF triangle{at(0, -0.95), at(1.05, 0.85), at(-1.05, 0.85)};
    const QColor colour = colourOf(alarm);
    painter.setBrush(alarm.acknowledgedBy ? theme::panel : colour);
    for (const QPen& edge : {pen(theme::panel, 0.55), pen(colour, 0.18)}) {
        painter.setPen(edge);
        painter.drawPolygon(triangle);
    }
    painter.setPen(pen(alarm.acknowledgedBy ? colour : theme::panel, 0.24));
    painter.drawLine(at(0, -0.3), at(0, 0.15));
    painter.drawPoint(at(0, 0.53));
}

} // namespace tapeyard

#pragma once

#include "control/alarms/alarm_book.h"

#include <QColor>

class QPainter;

namespace tapeyard {

/// Red for a high priority, and otherwise amber.
QColor colourOf(const Alarm& alarm);

/// A warning triangle, which is filled until the alarm is acknowledged.
void paintAlarmSign(QPainter& painter, QPointF middle, double radius, const Alarm& alarm);

} // namespace tapeyard

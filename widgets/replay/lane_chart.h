#pragma once

#include "control/trends.h"

#include <QColor>
#include <QRectF>

class QPainter;

namespace tapeyard {

enum class LaneForm { Bars, Line };

/// Draws one of the timeline's series with Qt Charts. `intervals` of them would fill the width, and `top` the height.
/// This is too slow for every frame, so draw into a pixmap and keep it.
void paintLane(QPainter& painter, const QRectF& area, const Series& series, double intervals, double top, LaneForm form,
               const QColor& color);

} // namespace tapeyard

#pragma once

#include "control/trends.h"

#include <QColor>
#include <QRectF>

class QPainter;

namespace tapeyard {

/// Draws a trend between two faint rules that show its normal range: where the middle four fifths of its values lie.
void paintSparkline(QPainter& painter, const QRectF& box, const Series& series, const QColor& color);

/// The value that `share` of the series' measured values lie below; zero if it has none.
double quantile(const Series& series, double share);

} // namespace tapeyard

#pragma once

#include "widgets/shared/plot_data.h"

class QAbstractAxis;
class QCategoryAxis;

/// Axes that fit a plot's data, and keep round ticks when it is zoomed.
namespace tapeyard::axes {

QAbstractAxis* horizontal(const PlotData& data);
QAbstractAxis* vertical(const PlotData& data);

/// Names every category in sight or, where their names would collide in `width` pixels, every second, third and so on.
void nameCategories(QCategoryAxis& axis, const QStringList& names, double width);

} // namespace tapeyard::axes

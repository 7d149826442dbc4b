#include "widgets/floor/cell_grid.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

namespace {

/// Whole pixels keep small cells even, where rounding each one would give stripes.
double snapped(double length)
{
    return length >= 2 ? std::floor(length) : length;
}

} // namespace

CellGrid CellGrid::fitted(const QRectF& area, int count, QSizeF largest)
{
    CellGrid best{.count = count};
    double bestScore = 0;
    const double squareColumns = std::sqrt(count * area.width() / area.height());
    const int most = std::clamp(static_cast<int>(squareColumns * 1.5) + 1, 1, std::max(1, count));
    for (int columns = std::clamp(static_cast<int>(squareColumns / 2), 1, most); columns <= most; ++columns) {
        const int rows = std::max(1, (count + columns - 1) / columns);
        double width = std::min(area.width() / columns, largest.width());
        double height = std::min(area.height() / rows, largest.height());
        width = snapped(std::min(width, height * 2.2));
        height = snapped(std::min(height, width));
        // Full rows look tidier, and cells wider than high have room for a barcode.
        const double score = width * height * (count % columns == 0 ? 1.12 : 1) * (width >= height * 1.25 ? 1.1 : 1);
        if (score > bestScore) {
            bestScore = score;
            best.columns = columns;
            best.pitch = {width, height};
        }
    }
    const QSizeF spare = area.size() - best.bounds().size();
    best.origin = {std::round(area.left() + spare.width() / 2), std::round(area.top() + spare.height() / 2)};
    return best;
}

QRectF CellGrid::cell(int index) const
{
    const int row = index / columns;
    return {origin + QPointF((index % columns) * pitch.width(), row * pitch.height()), pitch};
}

int CellGrid::indexAt(QPointF point) const
{
    if (count == 0 || !bounds().contains(point))
        return -1;
    const int index = nearestIndex(point);
    return cell(index).contains(point) ? index : -1;
}

int CellGrid::nearestIndex(QPointF point) const
{
    const QPointF offset = point - origin;
    const int column = static_cast<int>(std::clamp(offset.x() / pitch.width(), 0.0, columns - 1.0));
    const int row = static_cast<int>(std::clamp(offset.y() / pitch.height(), 0.0, rows() - 1.0));
    return std::min(row * columns + column, count - 1);
}

} // namespace tapeyard

#pragma once

#include <QRectF>

namespace tapeyard {

/// Equal cells in rows, counted from the top left: a rack's slots, or an archiver's drives.
struct CellGrid {
    QPointF origin;
    QSizeF pitch;
    int columns = 1;
    int count = 0;

    /// The largest cells of a cassette's shape that fit `area`, up to `largest`, centred in it.
    static CellGrid fitted(const QRectF& area, int count, QSizeF largest);

    int rows() const { return (count + columns - 1) / columns; }
    QRectF bounds() const { return {origin, QSizeF(columns * pitch.width(), rows() * pitch.height())}; }
    QRectF cell(int index) const;
    /// -1 if the point is on no cell.
    int indexAt(QPointF point) const;
    /// The grid must not be empty.
    int nearestIndex(QPointF point) const;
};

} // namespace tapeyard

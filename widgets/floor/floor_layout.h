#pragma once

#include "widgets/floor/arrangement.h"
#include "widgets/floor/cell_grid.h"

#include <QPolygonF>

namespace tapeyard {

/// Where one archiver's parts are drawn.
struct CardLayout {
    QRectF frame;
    QRectF title;
    QRectF heatBar;
    QRectF rail;
    QRectF driveArea;
    QRectF portLabel;
    CellGrid storage;
    CellGrid ports;
    CellGrid drives;
};

/// A wagon's way, from its first end to its second.
struct TrackLayout {
    QPolygonF points;
    std::array<QPointF, 2> doors; ///< On the edge of each end's card, beside where the wagon stops.

    QPointF pointAt(double fraction) const;
};

/// The floor's geometry, shared by painting and hit-testing. Its units are pixels at a zoom of 1.
struct FloorLayout {
    QSizeF size;
    double unit = 1; ///< What lengths given for 1920x1080 are multiplied by.
    Table<ArchiverId, CardLayout> cards;
    Table<WagonId, TrackLayout> tracks;

    QRectF rectOf(const Site& site, SlotId slot) const;
    QRectF rectOf(const Site& site, DriveId drive) const;
    QRectF wagonRect(WagonId wagon, double fraction) const;
};

/// Picks the arrangement that suits the viewport best, and fills the viewport with it. A site that would not be legible
/// at that size gets a larger floor, to be zoomed out.
FloorLayout layOutFloor(const Site& site, const std::vector<Arrangement>& arrangements, QSizeF viewport, double unit);

} // namespace tapeyard

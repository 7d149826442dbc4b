#pragma once

#include <QColor>
#include <QImage>

#include <map>
#include <tuple>

class QPainter;

namespace tapeyard {

/// Draws rounded boxes from plain rectangles and corners that it keeps. Tracing each outline anew took a quarter of
/// the time of a frame.
class BoxPainter {
public:
    /// The outline is one pixel wide and lies inside `rect`. An invalid outline means none. Colours are opaque.
    void draw(QPainter& painter, const QRect& rect, int radius, const QColor& fill, const QColor& outline);

private:
    /// A box that is all corners, with sides of twice the radius.
    const QImage& corners(int radius, int ratio, const QColor& fill, const QColor& outline);

    std::map<std::tuple<int, int, QRgb, QRgb>, QImage> corners_;
};

} // namespace tapeyard

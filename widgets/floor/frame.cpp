#include "widgets/floor/frame.h"

namespace tapeyard {

void Frame::box(const QRectF& rect, double radius, const QColor& fill, const QColor& outline) const
{
    // Zoomed in, a box can be far larger than the view, and the rasteriser would trace all of it.
    const double slack = radius + 4;
    const QRectF whole = QRectF(rect.toRect()) & viewport.adjusted(-slack, -slack, slack, slack);
    if (whole.isEmpty())
        return;
    painter.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
    painter.setPen(outline.isValid() ? QPen(outline) : QPen(Qt::NoPen));
    painter.drawRoundedRect(outline.isValid() ? whole.adjusted(0.5, 0.5, -0.5, -0.5) : whole, radius, radius);
}

} // namespace tapeyard

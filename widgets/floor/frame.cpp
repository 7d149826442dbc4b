#include "widgets/floor/frame.h"

namespace tapeyard {

void Frame::box(const QRectF& rect, double radius, const QColor& fill, const QColor& outline) const
{
    // Zoomed in, a box can be far larger than the view.
    const double slack = radius + 4;
    const QRect shown = (rect & viewport.adjusted(-slack, -slack, slack, slack)).toRect();
    if (!shown.isEmpty())
        boxes.draw(painter, shown, qRound(radius), fill, outline);
}

} // namespace tapeyard

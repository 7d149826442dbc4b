#include "widgets/floor/camera.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

namespace {

QPointF middleOf(QSizeF size)
{
    return {size.width() / 2, size.height() / 2};
}

} // namespace

void Camera::setBounds(QSizeF floor, QSizeF viewport, double closest)
{
    const double relativeZoom = zoom_ / fittedZoom();
    const QPointF middle = toFloor(middleOf(viewport_));
    const QPointF share(middle.x() / floor_.width(), middle.y() / floor_.height());
    floor_ = floor;
    viewport_ = viewport.expandedTo({1, 1});
    closest_ = std::max(closest, fittedZoom());
    zoom_ = std::clamp(relativeZoom * fittedZoom(), fittedZoom(), closest_);
    offset_ = middleOf(viewport_) - QPointF(share.x() * floor.width(), share.y() * floor.height()) * zoom_;
    keepInSight();
}

double Camera::fittedZoom() const
{
    return std::min({1.0, viewport_.width() / floor_.width(), viewport_.height() / floor_.height()});
}

void Camera::fit()
{
    zoom_ = fittedZoom();
    keepInSight();
}

void Camera::zoomBy(double factor, QPointF fixedInView)
{
    const QPointF fixed = toFloor(fixedInView);
    zoom_ = std::clamp(zoom_ * factor, fittedZoom(), closest_);
    // In and out by the same steps must come back to fitting, whatever rounding did.
    if (zoom_ < fittedZoom() * 1.001)
        zoom_ = fittedZoom();
    offset_ = fixedInView - fixed * zoom_;
    keepInSight();
}

void Camera::panBy(QPointF pixels)
{
    offset_ += pixels;
    keepInSight();
}

void Camera::reveal(const QRectF& rect)
{
    const QRectF shown = toView(rect);
    const auto shift = [](double start, double end, double extent) {
        const double margin = std::clamp((extent - (end - start)) / 2, 0.0, extent / 8);
        return start < margin ? margin - start : std::max(margin - start, std::min(0.0, extent - margin - end));
    };
    panBy({shift(shown.left(), shown.right(), viewport_.width()),
           shift(shown.top(), shown.bottom(), viewport_.height())});
}

void Camera::keepInSight()
{
    const auto limit = [](double offset, double spare) {
        return std::round(spare >= 0 ? spare / 2 : std::clamp(offset, spare, 0.0));
    };
    const QSizeF spare = viewport_ - floor_ * zoom_;
    offset_ = {limit(offset_.x(), spare.width()), limit(offset_.y(), spare.height())};
}

} // namespace tapeyard

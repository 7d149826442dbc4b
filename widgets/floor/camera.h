#pragma once

#include <QRectF>

namespace tapeyard {

/// Which part of the floor the view shows, and how large. It never lets the floor slip out of sight.
class Camera {
public:
    /// Keeps the middle of the view, and the zoom relative to fitting. `closest` is the largest zoom.
    void setBounds(QSizeF floor, QSizeF viewport, double closest);

    void fit();
    void zoomBy(double factor, QPointF fixedInView);
    void panBy(QPointF pixels);
    /// Pans just enough to bring this part of the floor into view.
    void reveal(const QRectF& rect);

    double zoom() const { return zoom_; }
    bool isFitted() const { return zoom_ <= fittedZoom(); }
    bool isClosest() const { return zoom_ >= closest_; }

    QPointF toView(QPointF point) const { return point * zoom_ + offset_; }
    QRectF toView(const QRectF& rect) const { return {toView(rect.topLeft()), rect.size() * zoom_}; }
    QPointF toFloor(QPointF point) const { return (point - offset_) / zoom_; }

private:
    double fittedZoom() const;
    void keepInSight();

    QSizeF floor_{1, 1};
    QSizeF viewport_{1, 1};
    double closest_ = 1;
    double zoom_ = 1;
    QPointF offset_;
};

} // namespace tapeyard

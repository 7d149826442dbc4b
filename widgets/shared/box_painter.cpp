#include "widgets/shared/box_painter.h"

#include <QPainter>

#include <algorithm>

namespace tapeyard {

namespace {

void trace(QPainter& painter, const QRectF& rect, int radius, const QColor& fill, const QColor& outline)
{
    painter.setBrush(fill);
    painter.setPen(outline.isValid() ? QPen(outline) : QPen(Qt::NoPen));
    painter.drawRoundedRect(outline.isValid() ? rect.adjusted(0.5, 0.5, -0.5, -0.5) : rect, radius, radius);
}

} // namespace

const QImage& BoxPainter::corners(int radius, int ratio, const QColor& fill, const QColor& outline)
{
    constexpr std::size_t mostKept = 2000;
    if (corners_.size() > mostKept)
        corners_.clear();
    QImage& image = corners_[{radius, ratio, fill.rgba(), outline.isValid() ? outline.rgba() : 0}];
    if (image.isNull()) {
        image = QImage(2 * radius * ratio, 2 * radius * ratio, QImage::Format_ARGB32_Premultiplied);
        image.setDevicePixelRatio(ratio);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        trace(painter, QRectF(0, 0, 2 * radius, 2 * radius), radius, fill, outline);
    }
    return image;
}

void BoxPainter::draw(QPainter& painter, const QRect& rect, int radius, const QColor& fill, const QColor& outline)
{
    radius = std::min({std::max(radius, 1), rect.width() / 2, rect.height() / 2});
    const double exactRatio = painter.device()->devicePixelRatioF();
    const int ratio = static_cast<int>(exactRatio);
    // At a fractional ratio the parts would not meet on whole pixels, and seams would show.
    if (radius == 0 || ratio != exactRatio) {
        trace(painter, rect, radius, fill, outline);
        return;
    }

    const QImage& image = corners(radius, ratio, fill, outline);
    const int right = rect.left() + rect.width() - radius;
    const int bottom = rect.top() + rect.height() - radius;
    for (const int column : {0, 1}) {
        for (const int row : {0, 1}) {
            painter.drawImage(QPoint(column == 0 ? rect.left() : right, row == 0 ? rect.top() : bottom), image,
                              QRect(QPoint(column, row) * radius * ratio, QSize(radius, radius) * ratio));
        }
    }
    const auto block = [&](int x, int y, int width, int height, const QColor& color) {
        if (width > 0 && height > 0 && color.isValid())
            painter.fillRect(QRect(x, y, width, height), color);
    };
    const int across = rect.width() - 2 * radius;
    const int down = rect.height() - 2 * radius;
    block(rect.left(), rect.top() + radius, rect.width(), down, fill);
    block(rect.left() + radius, rect.top(), across, radius, fill);
    block(rect.left() + radius, bottom, across, radius, fill);
    for (const int y : {rect.top(), rect.bottom()})
        block(rect.left() + radius, y, across, 1, outline);
    for (const int x : {rect.left(), rect.right()})
        block(x, rect.top() + radius, 1, down, outline);
}

} // namespace tapeyard

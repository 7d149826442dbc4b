#pragma once

#include "model/serpentine.h"

#include <QRectF>

namespace tapeyard {

/// Where the first wraps of a tape are drawn: one below another, with the start of the tape on the left.
struct WrapGeometry {
    QRectF rowOf(int number) const
    {
        const double pitch = area.height() / wraps;
        const double gap = pitch >= 8 ? pitch * 0.14 : 0;
        return {area.left(), area.top() + number * pitch + gap, area.width(), pitch - 2 * gap};
    }

    QPointF pointOf(int number, Bytes into) const
    {
        const double share = double(into.count) / double(wrap.count);
        return {area.left() + (number % 2 == 0 ? share : 1 - share) * area.width(), rowOf(number).center().y()};
    }

    QPointF pointOf(Bytes position) const
    {
        const int number = std::min(int(position.count / wrap.count), wraps - 1);
        return pointOf(number, position - wrap * number);
    }

    /// Calls `take` with a rectangle, at least a pixel wide, for each wrap that the bytes reach into.
    template <typename Take>
    void forEachRect(Bytes from, Bytes to, const Take& take) const
    {
        for (int number = int(from.count / wrap.count); from < to; from = wrap * ++number) {
            const double one = pointOf(number, from - wrap * number).x();
            const double other = pointOf(number, std::min(to - wrap * number, wrap)).x();
            const QRectF row = rowOf(number);
            take(QRectF(std::min(one, other), row.top(), std::max(1.0, std::abs(other - one)), row.height()));
        }
    }

    std::optional<Bytes> positionAt(QPointF point) const
    {
        if (!area.contains(point))
            return std::nullopt;
        const int number = std::min(int((point.y() - area.top()) / area.height() * wraps), wraps - 1);
        const double share = (point.x() - area.left()) / area.width();
        return wrap * number + Bytes{std::int64_t((number % 2 == 0 ? share : 1 - share) * double(wrap.count))};
    }

    QRectF area;
    Bytes wrap;
    int wraps = 1;
};

} // namespace tapeyard

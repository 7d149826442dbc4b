#pragma once

#include "model/heat.h"

#include <QColor>

#include <array>
#include <cmath>

namespace tapeyard {

/// Heat as colour: from a blue that is near the ground, through teal, to what stands out most from it. So it reads
/// without colour vision, and it has no red or amber. It follows the square root, as a few cassettes are far hotter
/// than the rest.
class HeatScale {
public:
    /// Scores are read with `reader`; `top` and above get the brightest colour.
    HeatScale(HeatReader reader, Heat top) : perWeight_(reader.perDayPerWeight / top.perDay) {}

    QRgb rgb(HeatScore score) const { return rgbAt(std::sqrt(score.weight * perWeight_)); }
    QColor color(HeatScore score) const { return rgb(score); }

    /// `position` runs from 0 to 1 along the legend.
    static QRgb rgbAt(double position) { return ramp()[static_cast<int>(std::clamp(position, 0.0, 1.0) * 255)]; }
    static Heat heatAt(double position, Heat top) { return {top.perDay * position * position}; }
    /// Black or white, whichever reads on `color`.
    static QColor inkOn(QRgb color);

private:
    static const std::array<QRgb, 256>& ramp();
    double perWeight_;
};

} // namespace tapeyard

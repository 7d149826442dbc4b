#include "widgets/shared/heat_scale.h"

#include "widgets/shared/theme.h"

namespace tapeyard {

namespace {

constexpr std::array<QRgb, 256> makeRamp()
{
    constexpr std::array<QRgb, 7> stops{0x2d3352, 0x313b68, 0x38508e, 0x3579a8, 0x38aaab, 0x6ed4b2, 0xe2f7e6};
    constexpr int segments = stops.size() - 1;
    std::array<QRgb, 256> ramp{};
    for (int index = 0; index < 256; ++index) {
        const int segment = std::min(index * segments / 255, segments - 1);
        const int along = index * segments - segment * 255;
        const auto mix = [&](int (*channel)(QRgb)) {
            return (channel(stops[segment]) * (255 - along) + channel(stops[segment + 1]) * along) / 255;
        };
        ramp[index] = qRgb(mix(qRed), mix(qGreen), mix(qBlue));
    }
    return ramp;
}

} // namespace

constinit const std::array<QRgb, 256> HeatScale::ramp = makeRamp();

QColor HeatScale::inkOn(QRgb color)
{
    return qGreen(color) > 140 ? theme::well : theme::text;
}

} // namespace tapeyard

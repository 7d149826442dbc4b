#include "widgets/shared/heat_scale.h"

#include "widgets/shared/theme.h"

namespace tapeyard {

namespace {

constexpr std::array<QRgb, 256> makeRamp(const std::array<QRgb, 7>& stops)
{
    constexpr int segments = 6;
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

const std::array<QRgb, 256>& HeatScale::ramp()
{
    static constexpr auto onDark = makeRamp({0x2d3352, 0x313b68, 0x38508e, 0x3579a8, 0x38aaab, 0x6ed4b2, 0xe2f7e6});
    static constexpr auto onLight = makeRamp({0xccd5e8, 0xb5c9e6, 0x86b8d8, 0x47a3b8, 0x1f8391, 0x165a70, 0x0e2748});
    return theme::look() == theme::Look::Dark ? onDark : onLight;
}

QColor HeatScale::inkOn(QRgb color)
{
    return qGreen(color) > 140 ? QColor(0x14161a) : QColor(0xeef1f4);
}

} // namespace tapeyard

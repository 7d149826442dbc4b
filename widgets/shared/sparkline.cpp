#include "widgets/shared/sparkline.h"

#include "widgets/shared/theme.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace tapeyard {

double quantile(const Series& series, double share)
{
    Series measured = series;
    std::erase_if(measured, [](double value) { return std::isnan(value); });
    if (measured.empty())
        return 0;
    const auto wanted = measured.begin() + std::lround(share * static_cast<double>(measured.size() - 1));
    std::nth_element(measured.begin(), wanted, measured.end());
    return *wanted;
}

void paintSparkline(QPainter& painter, const QRectF& box, const Series& series, const QColor& color)
{
    if (series.size() < 2)
        return;
    // A least range keeps a steady value from being drawn as wild swings.
    const double highest = quantile(series, 1);
    const double lowest = std::min(quantile(series, 0), highest * 0.8);
    const auto heightOf = [&](double value) {
        return box.bottom() - 1 - (highest > lowest ? (value - lowest) / (highest - lowest) : 0) * (box.height() - 2);
    };
    for (const double share : {0.1, 0.9}) {
        painter.fillRect(QRect(qRound(box.left()), qRound(heightOf(quantile(series, share))), qRound(box.width()), 1),
                         theme::translucent(color, 0.22));
    }

    QPolygonF line;
    for (std::size_t index = 0; index < series.size(); ++index) {
        const double along = static_cast<double>(index) / static_cast<double>(series.size() - 1);
        if (!std::isnan(series[index]))
            line << QPointF(box.left() + along * box.width(), heightOf(series[index]));
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(color, std::max(1.0, std::floor(theme::scale()))));
    painter.drawPolyline(line);
    painter.restore();
}

} // namespace tapeyard

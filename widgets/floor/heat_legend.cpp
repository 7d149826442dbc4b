#include "widgets/floor/heat_legend.h"

#include "widgets/shared/heat_scale.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QLocale>
#include <QPainter>

namespace tapeyard {

HeatLegend::HeatLegend(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Heat legend"));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setToolTip(parts::tooltip(tr("A cassette's heat is its recent rate of requests; older ones count for less.\n"
                                 "A dark slot is empty, and an outlined one is kept for a cassette that is away.")));
}

void HeatLegend::setTop(Heat top)
{
    if (std::exchange(top_, top) != top)
        update();
}

QSize HeatLegend::sizeHint() const
{
    return {theme::scaled(190), theme::scaled(20)};
}

void HeatLegend::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    for (int x = 0; x < width(); ++x)
        painter.fillRect(x, 0, 1, height(), QColor(HeatScale::rgbAt(x / (width() - 1.0))));

    const QRectF box = QRectF(rect()).adjusted(theme::scaled(6), 0, -theme::scaled(6), 0);
    for (const auto& [position, alignment] :
         {std::pair(0.0, Qt::AlignLeft), {0.5, Qt::AlignHCenter}, {1.0, Qt::AlignRight}}) {
        const QString value = QLocale().toString(HeatScale::heatAt(position, top_).perDay, 'g', 6);
        text_.draw(painter, box, position < 1 ? value : tr("%1+").arg(value),
                   {theme::scaled(12), HeatScale::inkOn(HeatScale::rgbAt(position)), QFont::Medium}, alignment);
    }
}

} // namespace tapeyard

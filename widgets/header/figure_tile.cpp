#include "widgets/header/figure_tile.h"

#include "widgets/shared/sparkline.h"
#include "widgets/shared/theme.h"

#include <QPainter>

#include <cmath>

namespace tapeyard {

FigureTile::FigureTile(const QString& name, QString widest, QWidget* parent)
    : QWidget(parent), widest_(std::move(widest))
{
    setAccessibleName(name);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

TextStyle FigureTile::valueStyle()
{
    return {theme::scaled(24), theme::text, QFont::DemiBold};
}

void FigureTile::setFigure(const QString& value, const Series& trend)
{
    const auto same = [](double one, double other) { return one == other || (std::isnan(one) && std::isnan(other)); };
    if (value == value_ && std::ranges::equal(trend, trend_, same))
        return;
    value_ = value;
    trend_ = trend;
    setAccessibleDescription(value);
    update();
}

QSize FigureTile::minimumSizeHint() const
{
    const double name = text_.width(accessibleName(), {theme::scaled(13)});
    return {static_cast<int>(std::max(text_.width(widest_, valueStyle()), name)) + theme::scaled(12),
            theme::scaled(52)};
}

QSize FigureTile::sizeHint() const
{
    return {static_cast<int>(text_.width(widest_, valueStyle())) + theme::scaled(140), theme::scaled(52)};
}

void FigureTile::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const int split = theme::scaled(20);
    text_.draw(painter, QRectF(0, 0, width(), split), accessibleName(), {theme::scaled(13), theme::quietText});
    const QRectF lower(0, split, width(), height() - split);
    const double used = std::max(text_.draw(painter, lower, value_, valueStyle()), text_.width(widest_, valueStyle()));

    QRectF trend = lower.adjusted(used + theme::scaled(10), theme::scaled(4), -theme::scaled(18), -theme::scaled(4));
    trend.setWidth(std::min<double>(trend.width(), theme::scaled(120)));
    if (trend.width() >= theme::scaled(28))
        paintSparkline(painter, trend, trend_, theme::quietText);
}

} // namespace tapeyard

#include "widgets/floor/colour_legend.h"

#include "widgets/floor/cassette_colours.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

namespace tapeyard {

ColourLegend::ColourLegend(const Desk& desk, QWidget* parent) : QWidget(parent), desk_(desk)
{
    setAccessibleName(tr("Legend"));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    for (const auto signal : {&Desk::snapshotChanged, &Desk::colouringChanged})
        connect(&desk, signal, this, &ColourLegend::refresh);
    refresh();
}

void ColourLegend::refresh()
{
    const Heat top = desk_.snapshot() ? desk_.snapshot()->heatScaleTop : Heat{1};
    const auto heatAt = [&](double position) {
        return QLocale().toString(HeatScale::heatAt(position, top).perDay, 'g', 6);
    };
    QStringList marks;
    QString meaning;
    switch (desk_.colouring()) {
    case Colouring::Heat:
        marks = {heatAt(0), heatAt(0.5), tr("%1+").arg(heatAt(1))};
        meaning = tr("A cassette's heat is its recent rate of requests; older ones count for less.");
        break;
    case Colouring::Fill:
        marks = {Figure::percent(0), Figure::percent(0.5), Figure::percent(1)};
        meaning = tr("How much of a cassette is written. Grey where that is not known.");
        break;
    case Colouring::LastUse:
        marks = {tr("30 days"), tr("3 hours"), tr("now")};
        meaning = tr("How long ago a cassette was last requested. Grey if it never was.");
        break;
    case Colouring::Health:
        marks = {tr("sound"), tr("look into"), tr("worn")};
        meaning = tr("What drives and barcode readers have reported. Sound means that nothing is known against it.");
        break;
    }
    if (std::exchange(marks_, marks) == marks)
        return;
    setToolTip(
        parts::tooltip(meaning + u'\n' +
                       tr("A slot with no colour is empty, and an outlined one is kept for a cassette that is away.")));
    setAccessibleDescription(meaning);
    update();
}

QSize ColourLegend::sizeHint() const
{
    return {theme::scaled(220), theme::scaled(20)};
}

void ColourLegend::paintEvent(QPaintEvent* /*event*/)
{
    const bool isStepped = desk_.colouring() == Colouring::Health;
    const auto rgbAt = [&](double position) {
        const std::array steps{HeatScale::rgbAt(0.2), theme::warning.rgb(), theme::alarm.rgb()};
        return isStepped ? steps[std::min(2, static_cast<int>(position * 3))] : HeatScale::rgbAt(position);
    };
    QPainter painter(this);
    for (int x = 0; x < width(); ++x)
        painter.fillRect(x, 0, 1, height(), QColor(rgbAt(x / (width() - 1.0))));

    const QRectF whole = QRectF(rect()).adjusted(theme::scaled(6), 0, -theme::scaled(6), 0);
    for (int index = 0; index < 3; ++index) {
        const QRectF third(index * width() / 3.0, 0, width() / 3.0, height());
        text_.draw(painter, isStepped ? third : whole, marks_[index],
                   {theme::scaled(12), HeatScale::inkOn(rgbAt(index / 2.0)), QFont::Medium},
                   isStepped ? Qt::AlignHCenter : std::array{Qt::AlignLeft, Qt::AlignHCenter, Qt::AlignRight}[index]);
    }
}

} // namespace tapeyard

#include "widgets/layout/wrap_lane.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"
#include "words/figures.h"

#include <QHelpEvent>
#include <QToolTip>

namespace tapeyard {

namespace {

double shareOf(const layout::ReadPass::Leg& leg, Duration time)
{
    return leg.end > leg.start ? std::clamp(toSeconds(time - leg.start) / toSeconds(leg.end - leg.start), 0.0, 1.0) : 1;
}

Bytes reachedIn(const layout::ReadPass::Leg& leg, double share)
{
    return leg.from + Bytes{std::llround(share * double((leg.to - leg.from).count))};
}

} // namespace

WrapLane::WrapLane(QWidget* parent) : QFrame(parent)
{
    setProperty("role", "card");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

QColor WrapLane::colourOf(std::size_t rank)
{
    // Red and amber are kept for what is wrong.
    constexpr std::array<QRgb, 7> onDark{0xe8eaee, 0x7fd6cd, 0x6f9cf5, 0xcc8fd9, 0xa9d16b, 0x4fb0e0, 0x9d94ff};
    constexpr std::array<QRgb, 7> onLight{0x30353c, 0x0f8a7e, 0x2f5fd0, 0x9a4bb0, 0x6a9419, 0x1788bd, 0x6252d9};
    return (theme::look() == theme::Look::Dark ? onDark : onLight).at(rank % onDark.size());
}

void WrapLane::setContent(Content content)
{
    content_ = std::move(content);
    const layout::ReadPass& pass = content_.study->pass;
    setAccessibleName(content_.title);
    setAccessibleDescription(
        tr("reading %1, seeking %2").arg(Figure::duration(pass.reading), Figure::duration(pass.seeking)));
    tape_ = {};
    update();
}

void WrapLane::setTime(Duration time)
{
    if (std::exchange(time_, time) != time)
        update();
}

WrapGeometry WrapLane::wrapGeometry() const
{
    return {QRectF(rect()).marginsRemoved(QMarginsF(52, 58, 18, 12) * theme::scale()), content_.study->tape.wrap,
            content_.wraps};
}

std::size_t WrapLane::currentLeg() const
{
    const std::vector<Leg>& legs = content_.study->pass.legs;
    return std::ranges::upper_bound(legs, time_, {}, &Leg::end) - legs.begin();
}

QPointF WrapLane::head() const
{
    const WrapGeometry place = wrapGeometry();
    const std::vector<Leg>& legs = content_.study->pass.legs;
    if (legs.empty())
        return place.pointOf({});
    const Leg& leg = legs[std::min(currentLeg(), legs.size() - 1)];
    const double share = shareOf(leg, time_);
    if (leg.streams)
        return place.pointOf(std::max(leg.from, reachedIn(leg, share) - Bytes{1}));
    return place.pointOf(leg.from) * (1 - share) + place.pointOf(leg.to) * share;
}

void WrapLane::drawTape()
{
    const layout::ColumnStudy& study = *content_.study;
    colours_ = Table<layout::ColumnId, QColor>(content_.set->names.size());
    for (std::size_t rank = 0; rank < content_.set->selected.size(); ++rank)
        colours_[content_.set->selected[rank]] = colourOf(rank);

    tape_ = QPixmap(size() * devicePixelRatio());
    tape_.setDevicePixelRatio(devicePixelRatio());
    tape_.fill(Qt::transparent);
    legsDrawn_ = 0;
    QPainter painter(&tape_);
    const WrapGeometry place = wrapGeometry();
    QRect last;
    const auto fill = [&](Bytes from, Bytes to, const QColor& colour) {
        place.forEachRect(from, to, [&](const QRectF& rect) {
            // Thousands of columns can share a pixel.
            if (std::exchange(last, rect.toRect()) != rect.toRect())
                painter.fillRect(rect, colour);
        });
    };

    const int labelEvery = int(std::ceil(theme::scaled(14) * place.wraps / std::max(1.0, place.area.height())));
    for (int number = 0; number < place.wraps; ++number) {
        const QRectF row = place.rowOf(number);
        painter.fillRect(row, theme::well);
        if (number % labelEvery == 0)
            text_.draw(painter, {0, row.top(), row.left() - theme::scaled(8), row.height()},
                       QString::number(number) + (number % 2 == 0 ? " →" : " ←"), {theme::scaled(11), theme::quietText},
                       Qt::AlignRight);
    }
    fill({}, study.size, theme::border);
    const QColor shade = theme::translucent(theme::track, 0.7);
    for (const layout::Stretch& stretch : study.all) {
        const double pixels = double(stretch.size.count) / double(place.wrap.count) * place.area.width();
        if (stretch.column.index() % 2 == 1 && pixels >= 3)
            fill(stretch.offset, stretch.end(), shade);
    }
    for (const layout::Stretch& stretch : study.wanted)
        fill(stretch.offset, stretch.end(), theme::translucent(colours_[stretch.column], 0.3));
}

void WrapLane::drawLeg(QPainter& painter, const Leg& leg, double share) const
{
    const WrapGeometry place = wrapGeometry();
    const QColor trail = theme::translucent(theme::text, 0.5);
    if (leg.streams) {
        place.forEachRect(leg.from, reachedIn(leg, share), [&](const QRectF& rect) {
            const QRectF line(rect.left(), std::floor(rect.center().y()), rect.width(), 1);
            painter.fillRect(leg.reads ? rect : line, leg.reads ? colours_[leg.column] : trail);
        });
        return;
    }
    const QPointF from = place.pointOf(leg.from);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(trail, 1, Qt::DashLine));
    painter.drawLine(from, from * (1 - share) + place.pointOf(leg.to) * share);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void WrapLane::drawFigures(QPainter& painter)
{
    const layout::ReadPass& pass = content_.study->pass;
    Duration reading{};
    for (const Leg& leg : pass.legs) {
        if (leg.start >= time_)
            break;
        reading += leg.reads ? std::min(leg.end, time_) - leg.start : Duration{};
    }
    const Duration taken = std::min(time_, pass.total());

    const QRectF area = wrapGeometry().area;
    QRectF line(theme::scaled(16), theme::scaled(8), area.right() - theme::scaled(16), theme::scaled(28));
    line.setRight(line.right() - theme::scaled(18) -
                  text_.draw(painter, line, Figure::duration(taken), {theme::scaled(20), theme::text, QFont::DemiBold},
                             Qt::AlignRight));
    // They are the key to the bar below.
    for (const auto& [words, colour] :
         {std::pair(tr("seeking %1").arg(Figure::duration(taken - reading)), theme::machine),
          {tr("reading %1").arg(Figure::duration(reading)), theme::accent}}) {
        line.setRight(line.right() -
                      text_.draw(painter, line, words, {theme::scaled(13), theme::quietText}, Qt::AlignRight));
        painter.fillRect(QRectF(line.right() - theme::scaled(14), line.center().y() - theme::scaled(4),
                                theme::scaled(8), theme::scaled(8)),
                         colour);
        line.setRight(line.right() - theme::scaled(28));
    }
    text_.draw(painter, line, content_.title, {theme::scaled(15), theme::text, QFont::DemiBold});

    const QRectF bar(area.left(), theme::scaled(40), area.width(), theme::scaled(8));
    const auto upTo = [&](Duration time) {
        return QRectF(bar.topLeft(), QSizeF(bar.width() * toSeconds(time) / std::max(1e-6, toSeconds(content_.longest)),
                                            bar.height()));
    };
    painter.fillRect(upTo(pass.total()), theme::well);
    painter.fillRect(upTo(taken), theme::machine);
    painter.fillRect(upTo(reading), theme::accent);
    text_.draw(painter, {0, bar.top(), bar.left() - theme::scaled(8), bar.height()}, tr("time"),
               {theme::scaled(11), theme::quietText}, Qt::AlignRight);
}

void WrapLane::paintEvent(QPaintEvent* event)
{
    QFrame::paintEvent(event);
    if (!content_.study)
        return;
    const std::vector<Leg>& legs = content_.study->pass.legs;
    const std::size_t current = currentLeg();
    if (tape_.size() != size() * devicePixelRatio() || current < legsDrawn_)
        drawTape();
    for (QPainter onTape(&tape_); legsDrawn_ < current; ++legsDrawn_)
        drawLeg(onTape, legs[legsDrawn_], 1);

    QPainter painter(this);
    painter.drawPixmap(0, 0, tape_);
    if (current < legs.size())
        drawLeg(painter, legs[current], shareOf(legs[current], time_));
    drawFigures(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme::well, 2 * theme::scale()));
    painter.setBrush(theme::text);
    painter.drawEllipse(head(), 6 * theme::scale(), 6 * theme::scale());
}

QString WrapLane::describe(QPointF point) const
{
    const std::optional<Bytes> position = content_.study ? wrapGeometry().positionAt(point) : std::nullopt;
    if (!position || *position >= content_.study->size)
        return {};
    const layout::ColumnStudy& study = *content_.study;
    const QString wrap = tr("Wrap %1").arg(position->count / study.tape.wrap.count);
    const auto after = std::ranges::upper_bound(study.all, *position, {}, &layout::Stretch::offset);
    if (after == study.all.begin())
        return tr("%1, file %2")
            .arg(wrap, Figure::count(std::ranges::upper_bound(study.fileStarts, *position) - study.fileStarts.begin()));
    const layout::Stretch& stretch = *std::prev(after);
    return tr("%1: %2, %3")
        .arg(wrap, QString::fromStdString(content_.set->names[stretch.column]), Figure::size(stretch.size));
}

bool WrapLane::event(QEvent* event)
{
    if (event->type() == QEvent::StyleChange)
        tape_ = {};
    if (event->type() != QEvent::ToolTip)
        return QFrame::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), parts::tooltip(describe(help->pos())), this);
    return true;
}

} // namespace tapeyard

#include "widgets/floor/rack_painter.h"

#include "widgets/shared/theme.h"

#include <vector>

namespace tapeyard {

namespace {

/// The cells along one axis that are in view, and the device pixels that each covers.
struct Bands {
    int first = 0;
    std::vector<std::pair<int, int>> spans;

    Bands(double origin, double pitch, int count, double extent, int gap = 0)
    {
        first = static_cast<int>(std::clamp(-origin / pitch, 0.0, static_cast<double>(count)));

        for (int index = first; index < count && origin + index * pitch < extent; ++index) {
            const int start = static_cast<int>(std::lround(origin + index * pitch));
            const int end = std::max(start + 1, static_cast<int>(std::lround(origin + (index + 1) * pitch)) - gap);
            spans.emplace_back(std::max(start, 0), std::clamp(end, 0, static_cast<int>(std::ceil(extent)) + 1));
        }
    }

    int start() const { return spans.front().first; }
    int length() const { return spans.back().second - start(); }
};

const QRgb emptySlot = theme::well.rgb();

void fill(QImage& image, const QRect& rect, QRgb color)
{
    for (int y = rect.top(); y <= rect.bottom(); ++y) {
        QRgb* const pixels = reinterpret_cast<QRgb*>(image.scanLine(y)) + rect.left();
        std::fill_n(pixels, rect.width(), color);
    }
}

/// Sets pixels directly, which is several times faster than a call to the painter for each slot.
void paintBlocks(const Frame& frame, const CellGrid& grid, IdRange<SlotId> ids, const QRectF& bounds)
{
    const double ratio = frame.painter.device()->devicePixelRatioF();
    const QSizeF pitch = grid.pitch * frame.camera.zoom() * ratio;
    const int gap = pitch.height() < 3 ? 0 : std::max(1, static_cast<int>(pitch.height() / 8));
    const Bands columns(bounds.left() * ratio, pitch.width(), grid.columns, frame.viewport.right() * ratio, gap);
    const Bands rows(bounds.top() * ratio, pitch.height(), grid.rows(), frame.viewport.bottom() * ratio, gap);
    if (columns.spans.empty() || rows.spans.empty() || columns.length() <= 0 || rows.length() <= 0)
        return;

    QImage image(columns.length(), rows.length(), QImage::Format_RGB32);
    const bool sharesPixels = std::min(pitch.width(), pitch.height()) < 1;
    image.fill(sharesPixels ? theme::well : theme::panel);
    const bool showsMarks = pitch.height() >= 6;
    const Yard& yard = frame.yard();
    for (int row = 0; row < std::ssize(rows.spans); ++row) {
        const auto [top, bottom] = rows.spans[row];
        const int firstIndex = (rows.first + row) * grid.columns + columns.first;
        const int shown = std::min(static_cast<int>(columns.spans.size()), grid.count - firstIndex);
        for (int column = 0; column < shown; ++column) {
            const auto [left, right] = columns.spans[column];
            const QRect cell(left - columns.start(), top - rows.start(), right - left, bottom - top);
            const SlotId slot = ids[firstIndex + column];
            const CassetteId owner = yard.slotOwners[slot];
            const CassetteState* cassette = owner ? &yard.cassettes[owner] : nullptr;
            const bool present = cassette && cassette->place == slot && (!cassette->move || frame.scene.shownAt(slot));
            if (cell.isEmpty())
                continue;
            if (!present) {
                if (sharesPixels)
                    continue;
                fill(image, cell, cassette && showsMarks ? theme::track.rgb() : emptySlot);
                if (cassette && showsMarks)
                    fill(image, cell.adjusted(1, 1, -1, -1), emptySlot);
                continue;
            }
            const QRgb color = cassette->cleaning ? theme::track.rgb() : frame.heat.rgb(cassette->heat);
            // Where slots share a pixel the hottest shows, so that none is lost by zooming out.
            if (!sharesPixels || qGreen(color) > qGreen(image.pixel(cell.topLeft())))
                fill(image, cell, color);
            if (cassette->pinned && showsMarks)
                fill(image, QRect(cell.center() - QPoint(1, 1), QSize(3, 3)) & cell, HeatScale::inkOn(color).rgb());
        }
    }
    image.setDevicePixelRatio(ratio);
    frame.painter.drawImage(QPointF(columns.start(), rows.start()) / ratio, image);
}

TextStyle labelStyle(const Frame& frame, const QRectF& rect, const QColor& color)
{
    const double pixels = std::min({rect.height() * 0.55, rect.width() / 5.8, 16 * frame.scene.layout.unit});
    return {static_cast<int>(pixels), color, QFont::Medium};
}

void paintLargeSlot(const Frame& frame, const QRectF& cell, SlotId slot)
{
    const double gap = std::min(cell.height() / 9, frame.length(4));
    const QRectF rect = cell.adjusted(0, 0, -gap, -gap);
    const CassetteId cassette = frame.scene.shownAt(slot);
    if (cassette)
        paintCassette(frame, rect, cassette);
    else
        frame.box(rect, frame.length(2), theme::well, frame.yard().slotOwners[slot] ? theme::track : QColor());

    const QColor ink = cassette ? HeatScale::inkOn(frame.colorOf(cassette).rgb()) : theme::quietText;
    TextStyle style = labelStyle(frame, rect, theme::translucent(ink, 0.65));
    style.pixels = std::min(style.pixels, frame.fontSize(10));
    const QString number = QString::number(frame.site().numberOf(slot));
    if (style.pixels < smallestFont)
        return;
    if (!cassette)
        frame.text.draw(frame.painter, rect, number, style, Qt::AlignCenter);
    else if (rect.height() >= style.pixels * 4.2)
        frame.text.draw(frame.painter, QRectF(rect.left() + 5, rect.top() + 3, rect.width(), style.pixels * 1.2),
                        number, style);
}

} // namespace

void paintCassette(const Frame& frame, const QRectF& rect, CassetteId cassette)
{
    const CassetteState& state = frame.yard().cassettes[cassette];
    const QColor color = state.cleaning ? theme::track : frame.colorOf(cassette);
    frame.box(rect, std::min(frame.length(2), rect.height() / 4), color);

    const TextStyle style = labelStyle(frame, rect, HeatScale::inkOn(color.rgb()));
    if (style.pixels >= smallestFont)
        frame.text.draw(frame.painter, rect, frame.snapshot().narrator().name(cassette), style, Qt::AlignCenter);
    if (state.pinned) {
        const double radius = std::clamp(rect.height() / 12, 1.5, frame.length(3));
        frame.painter.setPen(Qt::NoPen);
        frame.painter.setBrush(style.color);
        frame.painter.drawEllipse(rect.topRight() + QPointF(-2, 2) * radius, radius, radius);
    }
}

void paintRack(const Frame& frame, const CellGrid& grid, IdRange<SlotId> ids)
{
    const QRectF bounds = frame.camera.toView(grid.bounds());
    if (grid.count == 0 || !bounds.intersects(frame.viewport))
        return;
    const QSizeF pitch = grid.pitch * frame.camera.zoom();
    if (pitch.width() < 50 * std::max(1.0, theme::scale()) || pitch.height() < 18) {
        paintBlocks(frame, grid, ids, bounds);
        return;
    }
    const Bands columns(bounds.left(), pitch.width(), grid.columns, frame.viewport.right());
    const Bands rows(bounds.top(), pitch.height(), grid.rows(), frame.viewport.bottom());
    for (int row = rows.first; row < rows.first + std::ssize(rows.spans); ++row) {
        for (int column = columns.first; column < columns.first + std::ssize(columns.spans); ++column) {
            if (const int index = row * grid.columns + column; index < grid.count)
                paintLargeSlot(frame, frame.camera.toView(grid.cell(index)), ids[index]);
        }
    }
}

} // namespace tapeyard

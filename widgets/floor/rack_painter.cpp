#include "widgets/floor/rack_painter.h"

#include "widgets/shared/theme.h"

#include <vector>

namespace tapeyard {

namespace {

/// The cells along one axis that are in view, and the device pixels that each covers.
struct Bands {
    int first = 0;
    std::vector<std::pair<int, int>> spans;

    Bands(double origin, double pitch, int count, int extent, int gap = 0)
    {
        first = static_cast<int>(std::clamp(-origin / pitch, 0.0, static_cast<double>(count)));

        for (int index = first; index < count && origin + index * pitch < extent; ++index) {
            const int start = static_cast<int>(std::lround(origin + index * pitch));
            const int end = std::max(start + 1, static_cast<int>(std::lround(origin + (index + 1) * pitch)) - gap);
            spans.emplace_back(std::clamp(start, 0, extent), std::clamp(end, 0, extent));
        }
    }

    int start() const { return spans.front().first; }
    int length() const { return spans.back().second - start(); }
};

/// An image's pixels, without the checks that QImage makes at every access.
class Pixels {
public:
    explicit Pixels(QImage& image) : bits_(reinterpret_cast<QRgb*>(image.bits())), stride_(image.bytesPerLine() / 4) {}

    QRgb at(QPoint point) const { return bits_[point.y() * stride_ + point.x()]; }

    void fill(const QRect& rect, QRgb color) const
    {
        QRgb* row = bits_ + rect.top() * stride_ + rect.left();
        for (int left = rect.height(); left > 0; --left, row += stride_)
            std::fill_n(row, rect.width(), color);
    }

private:
    QRgb* bits_;
    qsizetype stride_;
};

/// How a slot that is too small for a barcode is drawn.
struct Block {
    QRgb edge;
    QRgb inside;
    QRgb middle;
};

class BlockPainter {
public:
    BlockPainter(const Frame& frame, QImage& image, QSizeF pitch)
        : frame_(frame), yard_(frame.yard()), pixels_(image), showsMarks_(pitch.height() >= 6)
    {
    }

    /// Leaves alone a slot that looks as it did in the last frame, which nearly all do.
    void update(const QRect& cell, SlotId slot) const
    {
        const Block block = blockOf(slot);
        if (pixels_.at(cell.topLeft()) == block.edge && pixels_.at(cell.center()) == block.middle)
            return;
        pixels_.fill(cell, block.edge);
        if (block.inside != block.edge)
            pixels_.fill(cell.adjusted(1, 1, -1, -1), block.inside);
        if (block.middle != block.inside)
            pixels_.fill(QRect(cell.center() - QPoint(1, 1), QSize(3, 3)) & cell, block.middle);
    }

    /// Where slots share a pixel the hottest shows, so that none is lost by zooming out.
    void merge(const QRect& cell, SlotId slot) const
    {
        if (const QRgb color = blockOf(slot).edge; contrastOf(color) > contrastOf(pixels_.at(cell.topLeft())))
            pixels_.fill(cell, color);
    }

    void clear(const QRect& area) const { pixels_.fill(area, dark_); }

private:
    int contrastOf(QRgb color) const { return std::abs(qGreen(color) - qGreen(dark_)); }

    Block blockOf(SlotId slot) const
    {
        const CassetteId owner = yard_.slotOwners[slot];
        if (!owner)
            return {dark_, dark_, dark_};
        const CassetteState& cassette = yard_.cassettes[owner];
        if (cassette.place != slot || (cassette.move && !frame_.scene.shownAt(slot)))
            return {showsMarks_ ? grey_ : dark_, dark_, dark_};
        const QRgb color = cassette.cleaning ? grey_ : frame_.colours.rgb(owner);
        return {color, color, cassette.pinned && showsMarks_ ? HeatScale::inkOn(color).rgb() : color};
    }

    const Frame& frame_;
    const Yard& yard_;
    Pixels pixels_;
    bool showsMarks_;
    QRgb grey_ = theme::track.rgb();
    QRgb dark_ = theme::well.rgb();
};

bool showsBarcodes(const Frame& frame, const CellGrid& grid)
{
    const QSizeF pitch = grid.pitch * frame.camera.zoom();
    return pitch.width() >= 50 * std::max(1.0, theme::scale()) && pitch.height() >= 18;
}

TextStyle labelStyle(const Frame& frame, const QRectF& rect, const QColor& color)
{
    const double pixels = std::min({rect.height() * 0.55, rect.width() / 5.8, 16 * frame.scene.layout.unit});
    return {static_cast<int>(pixels), color, QFont::Medium};
}

/// Its number and, for a wagon's port, where the wagon goes if that fits.
QString labelOfEmpty(const Frame& frame, SlotId slot, const TextStyle& style, double room)
{
    const Site& site = frame.site();
    QString number = QString::number(site.numberOf(slot));
    const WagonId wagon = site.wagonOf(slot);
    if (!wagon)
        return number;
    const ArchiverId beyond = site.wagon(wagon).otherEnd(site.archiverOf(slot));
    const QString way = number + " ↔ " + frame.snapshot().narrator().name(beyond);
    return frame.text.width(way, style) <= room ? way : number;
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
    if (style.pixels < smallestFont)
        return;
    if (!cassette)
        frame.text.draw(frame.painter, rect, labelOfEmpty(frame, slot, style, rect.width() - 4), style,
                        Qt::AlignCenter);
    else if (rect.height() >= style.pixels * 4.2)
        frame.text.draw(frame.painter, QRectF(rect.left() + 5, rect.top() + 3, rect.width(), style.pixels * 1.2),
                        QString::number(frame.site().numberOf(slot)), style);
}

} // namespace

void paintCassette(const Frame& frame, const QRectF& rect, CassetteId cassette)
{
    const CassetteState& state = frame.yard().cassettes[cassette];
    const QColor color = state.cleaning ? theme::track : frame.colorOf(cassette);
    frame.box(rect, std::min(frame.length(2), rect.height() / 4), color);

    TextStyle style = labelStyle(frame, rect, HeatScale::inkOn(color.rgb()));
    if (style.pixels >= smallestFont) {
        // A long barcode, or one of wide letters, is made smaller before it is cut.
        const QString barcode = frame.snapshot().narrator().name(cassette);
        const double margin = rect.width() / 25;
        const QRectF room = rect.adjusted(margin, 0, -margin, 0);
        while (style.pixels > smallestFont && frame.text.width(barcode, style) > room.width())
            --style.pixels;
        frame.text.draw(frame.painter, style.pixels > smallestFont ? room : rect, barcode, style, Qt::AlignCenter);
    }
    if (state.pinned) {
        const double radius = std::clamp(rect.height() / 12, 1.5, frame.length(3));
        frame.painter.setPen(Qt::NoPen);
        frame.painter.setBrush(style.color);
        frame.painter.drawEllipse(rect.topRight() + QPointF(-2, 2) * radius, radius, radius);
    }
}

void updateSmallSlots(const Frame& frame, QImage& backdrop, const CellGrid& grid, IdRange<SlotId> ids)
{
    if (grid.count == 0 || showsBarcodes(frame, grid))
        return;
    const double ratio = backdrop.devicePixelRatio();
    const QPointF origin = frame.camera.toView(grid.origin) * ratio;
    const QSizeF pitch = grid.pitch * frame.camera.zoom() * ratio;
    const int gap = pitch.height() < 3 ? 0 : std::max(1, static_cast<int>(pitch.height() / 8));
    const Bands columns(origin.x(), pitch.width(), grid.columns, backdrop.width(), gap);
    const Bands rows(origin.y(), pitch.height(), grid.rows(), backdrop.height(), gap);
    if (columns.spans.empty() || rows.spans.empty())
        return;

    const BlockPainter blocks(frame, backdrop, pitch);
    const bool sharePixels = std::min(pitch.width(), pitch.height()) < 1;
    if (sharePixels)
        blocks.clear(QRect(columns.start(), rows.start(), columns.length(), rows.length()));
    for (int row = 0; row < std::ssize(rows.spans); ++row) {
        const auto [top, bottom] = rows.spans[row];
        const int firstIndex = (rows.first + row) * grid.columns + columns.first;
        const int shown = std::min(static_cast<int>(columns.spans.size()), grid.count - firstIndex);
        for (int column = 0; column < shown; ++column) {
            const auto [left, right] = columns.spans[column];
            const QRect cell(left, top, right - left, bottom - top);
            if (cell.isEmpty())
                continue;
            if (sharePixels)
                blocks.merge(cell, ids[firstIndex + column]);
            else
                blocks.update(cell, ids[firstIndex + column]);
        }
    }
}

void paintLargeSlots(const Frame& frame, const CellGrid& grid, IdRange<SlotId> ids)
{
    if (!showsBarcodes(frame, grid))
        return;
    const QPointF origin = frame.camera.toView(grid.origin);
    const QSizeF pitch = grid.pitch * frame.camera.zoom();
    const Bands columns(origin.x(), pitch.width(), grid.columns, qRound(frame.viewport.width()));
    const Bands rows(origin.y(), pitch.height(), grid.rows(), qRound(frame.viewport.height()));
    for (int row = rows.first; row < rows.first + std::ssize(rows.spans); ++row) {
        for (int column = columns.first; column < columns.first + std::ssize(columns.spans); ++column) {
            if (const int index = row * grid.columns + column; index < grid.count)
                paintLargeSlot(frame, frame.camera.toView(grid.cell(index)), ids[index]);
        }
    }
}

} // namespace tapeyard

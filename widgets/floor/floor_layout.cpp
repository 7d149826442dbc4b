#include "widgets/floor/floor_layout.h"

#include <QLineF>

#include <algorithm>
#include <cmath>
#include <set>

namespace tapeyard {

namespace {

constexpr QSizeF smallestCard(84, 84);
constexpr QSizeF largestSlot(132, 76);
constexpr double laneWidth = 24;
constexpr double extraLaneWidth = 14;
constexpr int mostExtraLanes = 3;

/// The largest archiver's needs. All cards are divided alike, so that their parts line up.
struct Needs {
    int storage = 1;
    int drives = 0;
    int ports = 0;

    explicit Needs(const Site& site)
    {
        for (const Archiver& archiver : site.archivers()) {
            storage = std::max(storage, archiver.storage.size());
            drives = std::max(drives, archiver.drives.size());
            ports = std::max(ports, archiver.ports.size());
        }
    }
};

/// Drives get rows of full height while that leaves the rack most of the card, and share rows beyond that.
CellGrid driveGrid(const QRectF& inner, int count, const Needs& needs, double unit)
{
    // An autoloader's card is low, and its one row of drives would be dwarfed by its few large slots.
    const bool isAutoloader = needs.storage <= 16 && needs.drives * 170 * unit <= inner.width();
    // Lettering this large is for reading from afar, and the drives' words must keep up with it.
    const double lowest = (unit > 1.5 ? 27 : 19) * unit;
    const double rowHeight = std::round(std::clamp(inner.height() / (isAutoloader ? 6 : 10.5), lowest, 40 * unit));
    const int mostRows = std::max(1, static_cast<int>(inner.height() * 0.3 / rowHeight));
    const int roomyColumns = std::clamp(static_cast<int>(inner.width() / (170 * unit)), 1, std::max(1, count));
    CellGrid grid{.columns = std::max(roomyColumns, (count + mostRows - 1) / mostRows), .count = std::max(1, count)};
    grid.pitch = {inner.width() / grid.columns, rowHeight};
    grid.origin = {inner.left(), inner.bottom() - grid.bounds().height()};
    return grid;
}

CardLayout layOutCard(const QRectF& frame, const Archiver& archiver, const Needs& needs, double unit)
{
    const auto scaled = [&](double length) { return std::round(length * unit); };
    const bool isLow = frame.height() < scaled(200);
    const double padding = scaled(isLow || frame.width() < scaled(170) ? 6 : 10);
    QRectF inner = frame.adjusted(padding, scaled(isLow ? 3 : 6), -padding, -scaled(isLow ? 3 : 7));

    CardLayout card{.frame = frame};
    card.title = QRectF(inner.topLeft(), QSizeF(inner.width(), scaled(isLow ? 18 : 22)));
    // In a wide card the heat bar goes between the name and the queue, and leaves the height to the rack.
    const bool barInTitle = isLow && inner.width() > scaled(240);
    const double barHeight = scaled(5);
    card.heatBar = barInTitle ? QRectF(inner.left() + inner.width() * 0.27, card.title.center().y() - barHeight / 2,
                                       inner.width() * 0.4, barHeight)
                              : QRectF(inner.left(), card.title.bottom() + scaled(2), inner.width(), barHeight);

    card.driveArea = driveGrid(inner, needs.drives, needs, unit).bounds();
    card.drives = driveGrid(inner, archiver.drives.size(), needs, unit);
    card.drives.origin = card.driveArea.topLeft();
    card.drives.count = archiver.drives.size();
    inner.setTop(barInTitle ? card.title.bottom() + scaled(1) : card.heatBar.bottom() + scaled(isLow ? 4 : 8));
    inner.setBottom(card.driveArea.top() - scaled(isLow ? 1 : 4));
    card.rail = QRectF(inner.right() - scaled(8), inner.top(), scaled(8), inner.height());
    inner.setRight(card.rail.left() - scaled(2));

    if (needs.ports > 0) {
        const double height = std::round(std::clamp(inner.height() / 7, scaled(14), scaled(48)));
        QRectF row(inner.left(), inner.bottom() - height, inner.width(), height);
        inner.setBottom(row.top() - scaled(4));
        card.portLabel = QRectF(row.topLeft(), QSizeF(std::min(scaled(52), row.width() / 3), height));
        row.setLeft(card.portLabel.right());
        card.ports = CellGrid::fitted(row, archiver.ports.size(), largestSlot * unit);
        card.ports.origin.setX(row.left());
    }
    card.storage = CellGrid::fitted(inner, archiver.storage.size(), largestSlot * unit);
    return card;
}

class FloorPlanner {
public:
    FloorPlanner(const Site& site, const Arrangement& arrangement, QSizeF viewport, double unit)
        : site_(site), arrangement_(arrangement), needs_(site), unit_(unit)
    {
        assignLanes();
        const double extra = std::min(extraWagons_, mostExtraLanes) * extraLaneWidth;
        const bool hasWagons = !site.wagons().empty();
        gap_ = QSizeF(std::round(((hasInnerSideTracks_ || extra > 0 ? laneWidth : 12) + extra) * unit),
                      std::round(((hasWagons ? laneWidth + 4 : 12) + extra) * unit));
        margin_ = std::round(((arrangement.rows > 1 && hasWagons ? laneWidth : 4) + extra) * unit);
        sizeCards(viewport);
    }

    /// How large slots come out on screen, less for wagons that detour and for gaps in the grid.
    double merit(QSizeF viewport) const
    {
        const double zoom = std::min({1.0, viewport.width() / size_.width(), viewport.height() / size_.height()});
        const double rackArea = std::max(1.0, card_.width() - 30 * unit_) * std::max(1.0, card_.height() - 90 * unit_);
        const double shape = std::max(card_.width() / card_.height() / 1.5, card_.height() / card_.width() / 2.2);
        const double detour = 1 + 4.0 * arrangement_.detour / std::max(1, site_.wagons().size());
        return rackArea * zoom * zoom / std::sqrt(std::max(1.0, shape)) / detour;
    }

    /// A few large cards have room for larger lettering, which reads from further away.
    double spareScale() const
    {
        return std::clamp(std::min(card_.width() / 360, card_.height() / 260) / unit_, 1.0, 1.4);
    }

    FloorLayout layOut() const
    {
        FloorLayout layout{.size = size_, .unit = unit_};
        for (const ArchiverId id : site_.archivers().ids())
            layout.cards.add(layOutCard(frameOf(id), site_.archiver(id), needs_, unit_));
        Table<ArchiverId, int> doorsUsed(site_.archivers().size());
        for (const WagonId id : site_.wagons().ids())
            layout.tracks.add(lanes_[id] == 0 ? directTrack(site_.wagon(id)) : detourTrack(id, doorsUsed));
        return layout;
    }

private:
    /// The first wagon between two neighbours gets lane 0; all others take turns on the extra lanes.
    void assignLanes()
    {
        std::set<std::pair<ArchiverId, ArchiverId>> joined;
        for (const Wagon& wagon : site_.wagons()) {
            const QPoint one = arrangement_.cells[wagon.ends[0]];
            const QPoint other = arrangement_.cells[wagon.ends[1]];
            const bool isDirect =
                (one - other).manhattanLength() == 1 && joined.insert(std::minmax(wagon.ends[0], wagon.ends[1])).second;
            lanes_.add(isDirect ? 0 : 1 + extraWagons_++ % mostExtraLanes);
            if (isDirect && one.x() == other.x() && one.x() > 0 && one.x() < arrangement_.columns - 1)
                hasInnerSideTracks_ = true;
        }
    }

    void sizeCards(QSizeF viewport)
    {
        const int columns = arrangement_.columns;
        const int rows = arrangement_.rows;
        const QSizeF gaps(2 * margin_ + (columns - 1) * gap_.width(), 2 + rows * gap_.height());
        card_ = QSizeF((viewport.width() - gaps.width()) / columns, (viewport.height() - gaps.height()) / rows);

        // A small autoloader is not blown up to fill a wall.
        const double across = std::ceil(std::sqrt(needs_.storage * 1.2));
        const QSizeF enough(std::max(3.0, across) * largestSlot.width() + 32,
                            std::ceil(needs_.storage / across) * largestSlot.height() + (needs_.ports > 0 ? 170 : 120));
        card_ = card_.boundedTo(enough * unit_).expandedTo(smallestCard * unit_);
        card_ = {std::floor(card_.width()), std::floor(card_.height())};
        size_ = gaps + QSizeF(columns * card_.width(), rows * card_.height());
    }

    QRectF frameOf(ArchiverId archiver) const
    {
        const QPoint cell = arrangement_.cells[archiver];
        return {QPointF(margin_ + cell.x() * (card_.width() + gap_.width()),
                        2 + cell.y() * (card_.height() + gap_.height())),
                card_};
    }

    /// Neighbours in a row are joined below their cards, and neighbours in a column beside them.
    TrackLayout directTrack(const Wagon& wagon) const
    {
        const bool inRow = arrangement_.cells[wagon.ends[0]].y() == arrangement_.cells[wagon.ends[1]].y();
        const bool onLeft =
            arrangement_.cells[wagon.ends[0]].x() == 0 && arrangement_.columns > 1 && !hasInnerSideTracks_;
        const double offset = std::round(laneWidth * unit_ / 2);
        const double reach = std::min(inRow ? card_.width() / 2 - 20 * unit_ : card_.height() / 3.5, 90 * unit_);
        TrackLayout track;
        for (int end = 0; end < 2; ++end) {
            const QRectF own = frameOf(wagon.ends[end]);
            const QRectF far = frameOf(wagon.ends[1 - end]);
            if (inRow) {
                track.doors[end] = {far.left() > own.left() ? own.right() - reach : own.left() + reach, own.bottom()};
                track.points << track.doors[end] + QPointF(0, offset + 2 * unit_);
            } else {
                track.doors[end] = {onLeft ? own.left() : own.right(),
                                    far.top() > own.top() ? own.bottom() - reach : own.top() + reach};
                track.points << track.doors[end] + QPointF(onLeft ? -offset : offset, 0);
            }
        }
        return track;
    }

    /// Runs along the gaps between cards, so that it crosses none.
    TrackLayout detourTrack(WagonId id, Table<ArchiverId, int>& doorsUsed) const
    {
        const Wagon& wagon = site_.wagon(id);
        const double offset = std::round((laneWidth / 2 + lanes_[id] * extraLaneWidth) * unit_);
        TrackLayout track;
        std::array<QPointF, 2> stops;
        for (int end = 0; end < 2; ++end) {
            const QRectF frame = frameOf(wagon.ends[end]);
            const int door = doorsUsed[wagon.ends[end]]++;
            const int stepsOut = (door + 1) / 2 * (door % 2 == 0 ? 1 : -1);
            const double shift = std::fmod(stepsOut * 34 * unit_, frame.width() / 2 - 16 * unit_);
            track.doors[end] = {frame.center().x() + shift, frame.bottom()};
            stops[end] = track.doors[end] + QPointF(0, offset + 4 * unit_);
        }
        track.points << stops[0];
        if (stops[0].y() != stops[1].y()) {
            const double turn = std::min(frameOf(wagon.ends[0]).right(), frameOf(wagon.ends[1]).right()) + offset;
            track.points << QPointF(turn, stops[0].y()) << QPointF(turn, stops[1].y());
        }
        track.points << stops[1];
        return track;
    }

    const Site& site_;
    const Arrangement& arrangement_;
    Needs needs_;
    double unit_;
    Table<WagonId, int> lanes_;
    int extraWagons_ = 0;
    bool hasInnerSideTracks_ = false;
    QSizeF gap_;
    double margin_ = 0;
    QSizeF card_;
    QSizeF size_;
};

} // namespace

QPointF TrackLayout::pointAt(double fraction) const
{
    double length = 0;
    for (qsizetype index = 1; index < points.size(); ++index)
        length += QLineF(points[index - 1], points[index]).length();
    double remaining = length * fraction;
    for (qsizetype index = 1; index < points.size(); ++index) {
        const QLineF stretch(points[index - 1], points[index]);
        if (remaining < stretch.length())
            return stretch.pointAt(remaining / stretch.length());
        remaining -= stretch.length();
    }
    return points.back();
}

QRectF FloorLayout::rectOf(const Site& site, SlotId slot) const
{
    const CardLayout& card = cards[site.archiverOf(slot)];
    return (site.isPort(slot) ? card.ports : card.storage).cell(site.numberOf(slot) - 1);
}

QRectF FloorLayout::rectOf(const Site& site, DriveId drive) const
{
    return cards[site.archiverOf(drive)].drives.cell(site.numberOf(drive));
}

QRectF FloorLayout::wagonRect(WagonId wagon, double fraction) const
{
    const TrackLayout& track = tracks[wagon];
    const bool upright = track.points.size() == 2 && track.points[0].x() == track.points[1].x();
    QRectF rect(QPointF(), (upright ? QSizeF(16, 28) : QSizeF(30, 17)) * unit);
    rect.moveCenter(track.pointAt(fraction));
    return rect;
}

FloorLayout layOutFloor(const Site& site, const std::vector<Arrangement>& arrangements, QSizeF viewport, double unit)
{
    const auto best = std::ranges::max_element(arrangements, {}, [&](const Arrangement& arrangement) {
        return FloorPlanner(site, arrangement, viewport, unit).merit(viewport);
    });
    const double spare = FloorPlanner(site, *best, viewport, unit).spareScale();
    return FloorPlanner(site, *best, viewport, unit * spare).layOut();
}

} // namespace tapeyard

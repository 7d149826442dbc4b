#include "widgets/floor/floor_scene.h"

#include "model/overloaded.h"

#include <QLineF>

#include <algorithm>
#include <limits>

namespace tapeyard {

namespace {

/// The end of a trip, in which the hand goes back to the rail.
constexpr double withdrawing = 0.12;

double eased(double fraction)
{
    return fraction * fraction * (3 - 2 * fraction);
}

QPointF between(QPointF from, QPointF to, double fraction)
{
    return QLineF(from, to).pointAt(eased(fraction));
}

/// The start of a trip, in which the hand goes to the cassette. Kept visible even where it takes no time.
double approaching(const TransportTiming& timing)
{
    const double trip = toSeconds(timing.robotTrip());
    return std::clamp(trip > 0 ? toSeconds(timing.robotMove) / trip : 0, 0.2, 0.5);
}

bool isHolding(const Snapshot& snapshot, const RobotState& robot)
{
    return robot.move && robot.span.progress(snapshot.now) >= approaching(snapshot.site->transport());
}

/// The archiver whose robot has the cassette in its hand, if any has.
ArchiverId holderOf(const Snapshot& snapshot, CassetteId cassette)
{
    const CassetteState& state = snapshot.yard.cassettes[cassette];
    if (!state.move)
        return {};
    const WagonId wagon = state.place.wagon();
    const ArchiverId archiver = wagon ? snapshot.yard.wagons[wagon].at : snapshot.site->archiverOf(state.place);
    if (!archiver)
        return {};
    const RobotState& robot = snapshot.yard.archivers[archiver].robot;
    return robot.cassette == cassette && isHolding(snapshot, robot) ? archiver : ArchiverId();
}

QSizeF heldSize(const FloorLayout& layout, ArchiverId archiver)
{
    return layout.cards[archiver]
        .storage.pitch.expandedTo(QSizeF(9, 6) * layout.unit)
        .boundedTo(QSizeF(64, 34) * layout.unit);
}

/// Calls `visit` with each of a card's grids, and the ids of its cells.
template <typename Visit>
void forEachGrid(const CardLayout& card, const Archiver& archiver, Visit visit)
{
    visit(card.storage, archiver.storage);
    visit(card.ports, archiver.ports);
    visit(card.drives, archiver.drives);
}

} // namespace

QRectF FloorScene::rectOf(Place place) const
{
    if (place.slot())
        return layout.rectOf(*snapshot.site, place.slot());
    if (place.drive())
        return layout.rectOf(*snapshot.site, place.drive());
    if (const ArchiverId archiver = place.gripper()) {
        QRectF held(QPointF(), heldSize(layout, archiver));
        // The foot of the rail is where it is least likely to hide a slot.
        held.moveBottomRight(layout.cards[archiver].rail.bottomRight());
        return held;
    }
    return place.wagon() ? layout.wagonRect(place.wagon(), positionOf(place.wagon())) : QRectF();
}

QRectF FloorScene::rectOf(const Target& target) const
{
    return target.place ? rectOf(target.place) : layout.cards[target.archiver].frame;
}

QRectF FloorScene::rectOf(const Subject& subject) const
{
    const auto ofCassette = [&](CassetteId cassette) {
        const ArchiverId holder = holderOf(snapshot, cassette);
        if (!holder)
            return rectOf(snapshot.yard.cassettes[cassette].place);
        QRectF held(QPointF(), heldSize(layout, holder));
        held.moveCenter(poseOf(holder).hand);
        return held;
    };
    return std::visit(Overloaded{[](std::monostate) { return QRectF(); }, ofCassette,
                                 [&](ArchiverId archiver) { return layout.cards[archiver].frame; },
                                 [&](auto place) { return rectOf(Place(place)); }},
                      subject);
}

double FloorScene::positionOf(WagonId wagon) const
{
    const WagonState& state = snapshot.yard.wagons[wagon];
    // On hardware nobody knows how far it has come, so it waits half-way until it is seen to arrive.
    const double travelled =
        state.travelling ? eased(state.span.progress(snapshot.now)) * (snapshot.live ? 0.5 : 1) : 1;
    return state.at == snapshot.site->wagon(wagon).ends[1] ? travelled : 1 - travelled;
}

RobotPose FloorScene::poseOf(ArchiverId archiver) const
{
    const RobotState& robot = snapshot.yard.archivers[archiver].robot;
    const QRectF& rail = layout.cards[archiver].rail;
    const auto onRail = [&](double height) {
        const double inset = std::min(7 * layout.unit, rail.height() / 2);
        return QPointF(rail.center().x(), std::clamp(height, rail.top() + inset, rail.bottom() - inset));
    };
    // A wagon is served where it stops at this archiver, wherever it has gone since.
    const auto pointOf = [&](Place place) {
        if (const WagonId wagon = place.wagon())
            return layout.tracks[wagon].pointAt(snapshot.site->wagon(wagon).ends[0] == archiver ? 0 : 1);
        return place ? rectOf(place).center() : rail.center();
    };

    QPointF hand = onRail(pointOf(robot.to).y());
    if (robot.move) {
        const double progress = robot.span.progress(snapshot.now);
        const double pickUp = approaching(snapshot.site->transport());
        if (progress < pickUp)
            hand = between(onRail(pointOf(robot.start).y()), pointOf(robot.from), progress / pickUp);
        else
            hand = between(pointOf(robot.from), pointOf(robot.to), (progress - pickUp) / (1 - pickUp));
    } else if (robot.to && !snapshot.live) { // A quiet live site sends no snapshots to draw the arm back with.
        const Duration pause = fromSeconds(toSeconds(robot.span.end - robot.span.start) * withdrawing);
        hand = between(pointOf(robot.to), hand, Span{robot.span.end, robot.span.end + pause}.progress(snapshot.now));
    }
    return {onRail(hand.y()), hand, isHolding(snapshot, robot) ? robot.cassette : CassetteId()};
}

CassetteId FloorScene::shownAt(Place place) const
{
    const CassetteId cassette = snapshot.yard.cassetteAt(place);
    return cassette && !holderOf(snapshot, cassette) ? cassette : CassetteId();
}

Subject FloorScene::subjectAt(QPointF point) const
{
    for (const WagonId wagon : layout.tracks.ids()) {
        if (rectOf(Place(wagon)).contains(point))
            return wagon;
    }
    for (const ArchiverId id : layout.cards.ids()) {
        const CardLayout& card = layout.cards[id];
        if (!card.frame.contains(point))
            continue;
        if (const CassetteId stuck = shownAt(Place::gripperOf(id));
            stuck && rectOf(Place::gripperOf(id)).contains(point))
            return stuck;
        Subject found = id;
        forEachGrid(card, snapshot.site->archiver(id), [&](const CellGrid& grid, const auto& ids) {
            if (const int index = grid.indexAt(point); index >= 0)
                found = ids[index];
        });
        return found;
    }
    return {};
}

Subject FloorScene::neighbour(const Subject& subject, QPoint direction) const
{
    const auto selected = idOf<ArchiverId>(subject);
    const QRectF from = selected ? layout.cards[selected].title : rectOf(subject);
    if (from.isNull())
        return ArchiverId(0);

    const bool sideways = direction.x() != 0;
    const QPointF probe =
        from.center() + QPointF(direction.x() * (from.width() / 2 + 0.1), direction.y() * (from.height() / 2 + 0.1));
    Subject best = subject;
    double bestCost = std::numeric_limits<double>::infinity();
    const auto consider = [&](const Subject& candidate, const QRectF& rect) {
        const QPointF nearest(std::clamp(probe.x(), rect.left(), rect.right()),
                              std::clamp(probe.y(), rect.top(), rect.bottom()));
        const QPointF way = nearest - probe;
        const bool isAhead = QPointF::dotProduct(rect.center() - probe, direction) > 0;
        const double cost = std::abs(sideways ? way.x() : way.y()) + 3 * std::abs(sideways ? way.y() : way.x());
        if (isAhead && cost < bestCost) {
            best = candidate;
            bestCost = cost;
        }
    };
    for (const ArchiverId id : layout.cards.ids()) {
        consider(id, layout.cards[id].title);
        forEachGrid(layout.cards[id], snapshot.site->archiver(id), [&](const CellGrid& grid, const auto& ids) {
            if (grid.count > 0)
                consider(ids[grid.nearestIndex(probe)], grid.cell(grid.nearestIndex(probe)));
        });
    }
    // A wagon is met anywhere between the middles of its archivers, as it would be easy to step past.
    for (const WagonId wagon : layout.tracks.ids()) {
        QRectF reach = rectOf(Place(wagon));
        const auto& ends = snapshot.site->wagon(wagon).ends;
        const QRectF middles =
            QRectF(layout.cards[ends[0]].frame.center(), layout.cards[ends[1]].frame.center()).normalized();
        if (!sideways && middles.height() == 0)
            reach = QRectF(middles.left(), reach.top(), middles.width(), reach.height());
        else if (sideways && middles.width() == 0)
            reach = QRectF(reach.left(), middles.top(), reach.width(), middles.height());
        consider(wagon, reach);
    }
    return best;
}

std::optional<Target> FloorScene::targetOf(const Subject& subject) const
{
    if (const auto archiver = idOf<ArchiverId>(subject))
        return Target{archiver};
    const auto drive = idOf<DriveId>(subject);
    const Place place = drive ? Place(drive) : Place(idOf<SlotId>(subject));
    return place ? std::optional(snapshot.site->target(place)) : std::nullopt;
}

} // namespace tapeyard

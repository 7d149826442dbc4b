#include "engine/moves.h"

#include "engine/drives.h"
#include "engine/planning.h"

#include <algorithm>
#include <utility>

namespace tapeyard::moves {

namespace {

/// A visitor has no slot at the far end. It keeps its wagons to the last, in case it has to turn back.
bool isVisit(const Site& site, const MovePlan& plan)
{
    return site.archiverOf(plan.home) != site.archiverOf(plan.to);
}

void forget(const Turn& turn, const Move& move)
{
    for (const Hop& hop : move.plan.route) {
        if (turn.yard.wagons[hop.wagon].bookedBy == move.id)
            turn.yard.wagons[hop.wagon].bookedBy = {};
    }
    turn.yard.cassettes[move.plan.cassette].move = {};
    turn.yard.moves.erase(turn.yard.moves.begin() + (&move - turn.yard.moves.data()));
}

MoveId book(const Turn& turn, MovePlan plan, Reason reason)
{
    Yard& yard = turn.yard;
    Move move{.id = MoveId(yard.movesOrdered++), .reason = reason, .ordered = turn.now};
    CassetteState& cassette = yard.cassettes[plan.cassette];
    cassette.move = move.id;
    if (plan.home != cassette.home) {
        move.formerHome = cassette.home;
        yard.setSlotOwner(turn.site, plan.home, plan.cassette);
        yard.setHome(turn.site, plan.cassette, plan.home);
    }
    if (plan.to.drive())
        yard.drives[plan.to.drive()].bookedFor = plan.cassette;
    move.routeBooked = plan.route.empty();
    move.plan = std::move(plan);
    yard.moves.push_back(std::move(move));
    return yard.moves.back().id;
}

/// False while the source drive still has the cassette inside.
bool prepareSource(const Turn& turn, Move& move)
{
    const DriveId source = move.plan.from.drive();
    if (move.leg > 0 || !source)
        return true;
    if (turn.yard.drives[source].activity == DriveActivity::Idle) {
        move.begun = true;
        drives::unload(turn, source);
    }
    return turn.yard.drives[source].ejected;
}

bool destinationWillClear(const Yard& yard, const Move& move)
{
    const CassetteId occupant = yard.cassetteAt(move.plan.to);
    return !occupant || yard.findMove(yard.cassettes[occupant].move)->routeBooked;
}

/// `claimed` holds the wagons that older moves are waiting for.
bool bookRoute(const Turn& turn, Move& move, std::vector<WagonId>& claimed)
{
    if (move.routeBooked)
        return true;
    if (!destinationWillClear(turn.yard, move))
        return false;
    move.routeBooked = std::ranges::none_of(move.plan.route, [&](const Hop& hop) {
        return turn.yard.wagons[hop.wagon].bookedBy || std::ranges::find(claimed, hop.wagon) != claimed.end();
    });
    for (const Hop& hop : move.plan.route) {
        if (move.routeBooked)
            turn.yard.wagons[hop.wagon].bookedBy = move.id;
        else
            claimed.push_back(hop.wagon);
    }
    return move.routeBooked;
}

/// Sends the loaded wagon on, and fetches the empty ones that lie ahead.
void positionWagons(const Turn& turn, const Move& move)
{
    const Route& route = move.plan.route;
    for (int index = std::max(0, move.leg - 1); index < static_cast<int>(route.size()); ++index) {
        const Hop& hop = route[index];
        WagonState& wagon = turn.yard.wagons[hop.wagon];
        const ArchiverId wanted = index < move.leg ? hop.to : hop.from;
        if (!wagon.travelling && wagon.at != wanted) {
            wagon.at = wanted;
            wagon.travelling = true;
            wagon.span = turn.issue(SendWagon{hop.wagon, wanted, wagon.cassette});
        }
    }
}

/// The destination drive went out of use while the cassette was on its way.
void divertHome(const Turn& turn, Move& move)
{
    MovePlan& plan = move.plan;
    turn.yard.drives[plan.to.drive()].bookedFor = {};
    if (isVisit(turn.site, plan)) {
        std::ranges::reverse(plan.route);
        for (Hop& hop : plan.route)
            std::swap(hop.from, hop.to);
        move.leg = 1;
        move.reason = {Reason::Kind::DriveUnusable};
    }
    plan.to = plan.home;
}

void startLeg(const Turn& turn, Move& move)
{
    const Route& route = move.plan.route;
    const Place from = move.leg == 0 ? move.plan.from : route[move.leg - 1].wagon;
    const Place to = move.onLastLeg() ? move.plan.to : route[move.leg].wagon;
    const ArchiverId archiver = move.leg == 0 ? turn.site.archiverOf(from) : route[move.leg - 1].to;
    const auto inReach = [&](Place place) {
        return !place.wagon() || turn.yard.wagons[place.wagon()].standsAt(archiver);
    };
    RobotState& robot = turn.yard.archivers[archiver].robot;
    if (robot.move || !inReach(from) || !inReach(to) || turn.yard.cassetteAt(to))
        return;

    move.begun = true;
    move.carrying = true;
    robot = {.move = move.id,
             .cassette = move.plan.cassette,
             .start = robot.to,
             .from = from,
             .to = to,
             .stuck = robot.stuck};
    robot.span = turn.issue(CarryCassette{archiver, move.plan.cassette, from, to});
}

void vacate(const Turn& turn, Move& move, Place from)
{
    if (from.drive())
        drives::release(turn, from.drive());
    if (from.gripper())
        turn.yard.archivers[from.gripper()].robot.stuck = {};
    if (from.wagon()) {
        WagonState& wagon = turn.yard.wagons[from.wagon()];
        wagon.cassette = {};
        if (!isVisit(turn.site, move.plan))
            wagon.bookedBy = {};
    }
    if (move.formerHome)
        turn.yard.setSlotOwner(turn.site, std::exchange(move.formerHome, {}), {});
}

} // namespace

MoveId order(const Turn& turn, MovePlan plan, Reason reason)
{
    if (plan.displaced)
        sendHome(turn, plan.displaced, {.kind = Reason::Kind::MakingRoom, .other = plan.cassette});
    return book(turn, std::move(plan), reason);
}

void sendHome(const Turn& turn, CassetteId cassette, Reason reason)
{
    PlanOrRefusal planned = planMove(turn.site, turn.yard, wishToUnload(turn.site, turn.yard, cassette));
    if (auto* plan = std::get_if<MovePlan>(&planned))
        book(turn, std::move(*plan), reason);
}

void cancel(const Turn& turn, MoveId move)
{
    const Move& cancelled = *turn.yard.findMove(move);
    const MovePlan& plan = cancelled.plan;
    if (cancelled.formerHome) {
        turn.yard.setSlotOwner(turn.site, plan.home, {});
        turn.yard.setHome(turn.site, plan.cassette, cancelled.formerHome);
    }
    if (plan.to.drive())
        turn.yard.drives[plan.to.drive()].bookedFor = {};
    forget(turn, cancelled);
}

void abandon(const Turn& turn, MoveId move)
{
    Yard& yard = turn.yard;
    const CassetteId cassette = yard.findMove(move)->plan.cassette;
    for (ArchiverState& archiver : yard.archivers) {
        if (archiver.robot.move == move)
            archiver.robot = {.stuck = archiver.robot.stuck};
    }
    Place place = yard.cassettes[cassette].place;
    if (place.wagon())
        place = yard.lastPortOf(turn.site, place.wagon());
    for (WagonState& wagon : yard.wagons)
        wagon.travelling = wagon.travelling && wagon.bookedBy != move;
    cancel(turn, move);

    if (yard.cassettes[cassette].place.wagon()) {
        yard.setSlotOwner(turn.site, yard.cassettes[cassette].home, {});
        yard.setHome(turn.site, cassette, place.slot());
        yard.setSlotOwner(turn.site, place.slot(), cassette);
    }
    // This also takes back an ejection, as the drive can simply be told to eject again.
    if (!place.drive() || yard.drives[place.drive()].activity != DriveActivity::Loading)
        yard.setPlace(cassette, place, turn.now);
    turn.output.reports.emplace_back(MoveAbandoned{move, cassette});
}

void advance(const Turn& turn)
{
    std::vector<WagonId> claimed;
    for (Move& move : turn.yard.moves) {
        if (move.carrying) {
            positionWagons(turn, move);
            continue;
        }
        if (!prepareSource(turn, move) || !bookRoute(turn, move, claimed))
            continue;
        const DriveId drive = move.plan.to.drive();
        if (move.onLastLeg() && drive && !turn.yard.drives[drive].isWorking())
            divertHome(turn, move);
        positionWagons(turn, move);
        startLeg(turn, move);
    }
}

void finishLeg(const Turn& turn, ArchiverId archiver)
{
    RobotState& robot = turn.yard.archivers[archiver].robot;
    Move& move = *turn.yard.findMove(std::exchange(robot.move, {}));
    const CassetteId cassette = std::exchange(robot.cassette, {});
    vacate(turn, move, robot.from);
    turn.yard.cassettes[cassette].place = robot.to;

    if (robot.to.wagon()) {
        turn.yard.wagons[robot.to.wagon()].cassette = cassette;
        move.carrying = false;
        ++move.leg;
        return;
    }
    if (robot.to.drive())
        drives::load(turn, robot.to.drive(), cassette);
    turn.output.reports.emplace_back(
        MoveFinished{move.id, cassette, move.plan.from, move.plan.to, move.reason, move.plan.route});
    forget(turn, move);
}

} // namespace tapeyard::moves

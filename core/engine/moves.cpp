#include "engine/moves.h"

#include "engine/detours.h"
#include "engine/drives.h"

#include <algorithm>
#include <span>
#include <utility>

namespace tapeyard::moves {

namespace {

void forget(const Turn& turn, const Move& move)
{
    for (const Hop& hop : move.plan.route) {
        if (turn.yard.wagons[hop.wagon].bookedBy == move.id)
            turn.yard.wagons[hop.wagon].bookedBy = {};
    }
    turn.yard.cassettes[move.plan.cassette].move = {};
    turn.yard.moves.erase(turn.yard.moves.begin() + (&move - turn.yard.moves.data()));
}

void book(const Turn& turn, MovePlan plan, Reason reason)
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
        if (!wagon.travelling && !wagon.failed && wagon.at != wanted) {
            wagon.at = wanted;
            wagon.travelling = true;
            wagon.span = turn.issue(SendWagon{hop.wagon, wanted, wagon.cassette});
        }
    }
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
    if (robot.move || turn.yard.archivers[archiver].robotFailed || !inReach(from) || !inReach(to) ||
        turn.yard.cassetteAt(to))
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

/// It empties a drive that nothing is waiting for.
bool canWait(const Turn& turn, const Move& move)
{
    return move.reason.kind == Reason::Kind::Unwanted && move.plan.route.empty() &&
           !turn.yard.drives[move.plan.from.drive()].bookedFor;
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
        if (!move.plan.isVisit(turn.site))
            wagon.bookedBy = {};
    }
    if (move.formerHome)
        turn.yard.setSlotOwner(turn.site, std::exchange(move.formerHome, {}), {});
}

} // namespace

bool order(const Turn& turn, PlanOrRefusal planned, Reason reason)
{
    auto* plan = std::get_if<MovePlan>(&planned);
    if (!plan)
        return false;
    if (plan->displaced)
        sendHome(turn, plan->displaced, {.kind = Reason::Kind::MakingRoom, .other = plan->cassette});
    book(turn, std::move(*plan), reason);
    return true;
}

bool mount(const Turn& turn, CassetteId cassette, DriveId drive, Reason reason)
{
    return order(turn, planMount(turn.site, turn.yard, cassette, drive, turn.policy.keepsHomes), reason);
}

bool sendHome(const Turn& turn, CassetteId cassette, Reason reason)
{
    // Room is made in such a drive only for an operator's move.
    const DriveId drive = turn.yard.cassettes[cassette].place.drive();
    if (drive && turn.yard.drives[drive].use != DriveUse::Any && reason.kind != Reason::Kind::MakingRoom)
        return false;
    return order(turn, planMove(turn.site, turn.yard, wishToUnload(turn.site, turn.yard, cassette)), reason);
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
    const DriveState* drive = place.drive() ? &yard.drives[place.drive()] : nullptr;
    if (!drive || (drive->activity != DriveActivity::Loading && !drive->request))
        yard.setPlace(cassette, place, turn.now);
    turn.output.reports.emplace_back(MoveAbandoned{move, cassette});
}

bool advance(const Turn& turn)
{
    std::vector<WagonId> claimed;
    bool freedDrive = false;
    bool deferred = false;
    for (Move& move : turn.yard.moves) {
        if (move.carrying) {
            positionWagons(turn, move);
            continue;
        }
        const DriveId drive = move.plan.to.drive();
        if (detours::isBroken(turn, move)) {
            detours::cutShort(turn, move);
            freedDrive = freedDrive || drive;
            if (move.leg == 0 && detours::isBroken(turn, move))
                continue;
        }
        if (!prepareSource(turn, move) || !bookRoute(turn, move, claimed))
            continue;
        if (move.onLastLeg() && move.plan.to.drive() && !turn.yard.drives[drive].isWorking())
            detours::makeForHome(turn, move);
        positionWagons(turn, move);
        if (canWait(turn, move))
            deferred = true;
        else
            startLeg(turn, move);
    }
    for (Move& move : deferred ? std::span(turn.yard.moves) : std::span<Move>()) {
        if (canWait(turn, move) && !move.carrying && turn.yard.drives[move.plan.from.drive()].ejected)
            startLeg(turn, move);
    }
    return freedDrive;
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
    if (robot.to.drive()) {
        drives::load(turn, robot.to.drive(), cassette);
        turn.yard.drives[robot.to.drive()].managed = move.reason.kind != Reason::Kind::Operator;
    }
    turn.output.reports.emplace_back(
        MoveFinished{move.id, cassette, move.plan.from, move.plan.to, move.reason, move.plan.route});
    forget(turn, move);
}

} // namespace tapeyard::moves

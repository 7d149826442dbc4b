#include "engine/planning.h"

#include <algorithm>
#include <tuple>

namespace tapeyard {

namespace {

using Why = Refusal::Kind;

std::optional<Refusal> checkCassette(const Site& site, const Yard& yard, const MoveCassette& wish)
{
    const Target& target = wish.target;
    const bool targetExists = site.archivers().contains(target.archiver) &&
                              (!target.place || (site.contains(target.place) && site.target(target.place) == target));
    if (!yard.cassettes.contains(wish.cassette) || !targetExists)
        return Refusal{Why::NoSuchThing};

    if (const std::optional<Refusal> refusal = checkMovable(site, yard, wish.cassette))
        return refusal;

    const CassetteState& cassette = yard.cassettes[wish.cassette];
    const ArchiverId source = site.archiverOf(cassette.place);
    if (!yard.archivers[source].inService)
        return Refusal{Why::OutOfService, {}, {source}};
    const bool stored = cassette.place.slot() && !site.isPort(cassette.place.slot());
    if (target.place ? target.place == cassette.place : stored && target.archiver == source)
        return Refusal{Why::AlreadyThere, wish.cassette, target};
    if (site.distance(source, target.archiver) == Site::unreachable)
        return Refusal{Why::NoRoute, wish.cassette, target};
    return {};
}

std::optional<Refusal> checkDrive(const Yard& yard, const MoveCassette& wish)
{
    const DriveState& drive = yard.drives[wish.target.place.drive()];
    if (!drive.isWorking())
        return Refusal{
            drive.condition == DriveCondition::Failed ? Why::DriveFailed : Why::DriveOffline, {}, wish.target};
    if (drive.bookedFor)
        return Refusal{Why::Kept, drive.bookedFor, wish.target};
    if (!drive.cassette)
        return {};
    if (!yard.isAtRest(drive.cassette))
        return Refusal{Why::DriveBusy, drive.cassette, wish.target};
    if (!wish.displace || !yard.cassettes[drive.cassette].home)
        return Refusal{Why::Occupied, drive.cassette, wish.target};
    return {};
}

std::optional<Refusal> checkSlot(const Site& site, const Yard& yard, const MoveCassette& wish)
{
    if (const WagonId wagon = site.wagonOf(wish.target.place.slot())) {
        for (const Move& move : yard.moves) {
            if (std::ranges::count(move.plan.route, wagon, &Hop::wagon) > 0)
                return Refusal{Why::Kept, move.plan.cassette, wish.target};
        }
    }
    const CassetteId owner = yard.slotOwners[wish.target.place.slot()];
    if (!owner || owner == wish.cassette)
        return {};
    return Refusal{yard.cassetteAt(wish.target.place) ? Why::Occupied : Why::Kept, owner, wish.target};
}

/// Why `cassette` cannot take this hop, if it cannot.
std::optional<Refusal> checkHop(const Site& site, const Yard& yard, const Hop& hop, CassetteId cassette)
{
    if (!yard.archivers[hop.to].inService)
        return Refusal{Why::OutOfService, {}, {hop.to}};
    for (const SlotId port : site.wagon(hop.wagon).ports) {
        const CassetteId owner = port ? yard.slotOwners[port] : CassetteId();
        if (owner && owner != cassette)
            return Refusal{Why::WagonBlocked, owner, site.target(port)};
    }
    return {};
}

/// The slot that the cassette will own after the move, or null if there is none.
SlotId chooseHome(const Site& site, const Yard& yard, const MoveCassette& wish, bool onlyVisits)
{
    if (wish.target.place.slot())
        return wish.target.place.slot();

    const CassetteState& cassette = yard.cassettes[wish.cassette];
    const ArchiverId homeArchiver = site.archiverOf(Place(cassette.home));
    const bool toDrive = static_cast<bool>(wish.target.place);
    // A port is a poor home: it is where the next cassette comes in. A wagon's is none at all.
    const bool hasRoom = yard.archivers[wish.target.archiver].freeSlots > 0;
    if (cassette.home && site.isPort(cassette.home) && site.wagonOf(cassette.home))
        return yard.firstFreeSlot(site.archiver(wish.target.archiver));
    if (homeArchiver == wish.target.archiver && (!site.isPort(cassette.home) || (toDrive && !hasRoom)))
        return cassette.home;

    // A visit must start from the home archiver, so that it can turn back along its own route.
    const bool mayVisit = toDrive && homeArchiver == site.archiverOf(cassette.place);
    if (mayVisit && (onlyVisits || cassette.pinned || !hasRoom))
        return cassette.home;
    return hasRoom && !onlyVisits ? yard.firstFreeSlot(site.archiver(wish.target.archiver)) : SlotId();
}

PlanOrRefusal plan(const Site& site, const Yard& yard, const MoveCassette& wish, bool onlyVisits)
{
    std::optional<Refusal> refusal = checkCassette(site, yard, wish);
    if (!refusal && wish.target.place)
        refusal = wish.target.place.drive() ? checkDrive(yard, wish) : checkSlot(site, yard, wish);
    if (refusal)
        return *refusal;

    const CassetteState& cassette = yard.cassettes[wish.cassette];
    const SlotId home = chooseHome(site, yard, wish, onlyVisits);
    if (!home)
        return Refusal{Why::ArchiverFull, wish.cassette, wish.target};
    if (cassette.pinned && cassette.home && home != cassette.home)
        return Refusal{Why::Pinned, wish.cassette};

    Route route = findRoute(site, yard, site.archiverOf(cassette.place), wish.target.archiver, wish.cassette);
    for (const Hop& hop : route) {
        if (const std::optional<Refusal> obstacle = checkHop(site, yard, hop, wish.cassette))
            return *obstacle;
    }
    const Place to = wish.target.place ? wish.target.place : home;
    const CassetteId displaced = yard.cassetteAt(to);
    if (displaced) {
        const PlanOrRefusal wayHome = plan(site, yard, wishToUnload(site, yard, displaced), false);
        if (const auto* obstacle = std::get_if<Refusal>(&wayHome))
            return *obstacle;
    }
    return MovePlan{wish.cassette, cassette.place, to, home, std::move(route), displaced};
}

/// Until the drive has finished its work and ejected its cassette.
Duration timeToEject(const Site& site, const Yard& yard, DriveId id, Time now)
{
    const DriveState& drive = yard.drives[id];
    const DriveTiming& timing = site.drive();
    Duration rest = drive.isBusy() ? std::max(Duration{}, drive.span.end - now) : Duration{};
    Bytes position = yard.cassettes[drive.cassette].position;
    if (drive.request) {
        position = drive.request->data.end();
        if (drive.activity == DriveActivity::Seeking)
            rest += drive.request->demand.busy.value_or(drive.request->data.size / timing.rate);
    }
    return rest + timing.timeToRewind(position) + timing.eject;
}

/// Until the last robot on the route can take the cassette.
Duration timeToLastLeg(const Site& site, const Yard& yard, const Route& route)
{
    if (route.empty())
        return {};
    const TransportTiming& transport = site.transport();
    const bool wagonIsThere = yard.wagons[route.front().wagon].standsAt(route.front().from);
    return (wagonIsThere ? Duration{} : transport.wagonTravel) +
           static_cast<int>(route.size()) * (transport.robotTrip() + transport.wagonTravel);
}

} // namespace

PlanOrRefusal planMove(const Site& site, const Yard& yard, const MoveCassette& wish)
{
    return plan(site, yard, wish, false);
}

std::optional<Refusal> checkMovable(const Site& site, const Yard& yard, CassetteId cassette)
{
    if (yard.cassettes[cassette].move)
        return Refusal{Why::AlreadyMoving, cassette};
    if (!site.archiverOf(yard.cassettes[cassette].place))
        return Refusal{Why::NotInLibrary, cassette};
    return {};
}

PlanOrRefusal planVisit(const Site& site, const Yard& yard, CassetteId cassette, DriveId drive)
{
    return plan(site, yard, {cassette, site.target(drive), true}, true);
}

MoveCassette wishToUnload(const Site& site, const Yard& yard, CassetteId cassette)
{
    const CassetteState& state = yard.cassettes[cassette];
    return {cassette, state.home ? site.target(state.home) : Target{site.archiverOf(state.place)}};
}

MoveCassette wishToExport(const Site& site, const Yard& yard, CassetteId cassette)
{
    const ArchiverId here = site.archiverOf(yard.cassettes[cassette].place);
    // The first port stands in where none is free, so that the refusal can say what is in the way.
    const auto drawbacks = [&](SlotId port) {
        const CassetteId owner = yard.slotOwners[port];
        return std::tuple(owner && owner != cassette, static_cast<bool>(site.wagonOf(port)),
                          here ? site.distance(here, site.archiverOf(port)) : 0, !owner);
    };
    SlotId best;
    for (const Archiver& archiver : site.archivers()) {
        for (const SlotId port : archiver.ports) {
            const bool reachable = !here || site.distance(here, site.archiverOf(port)) != Site::unreachable;
            if (reachable && (!best || drawbacks(port) < drawbacks(best)))
                best = port;
        }
    }
    return {cassette, best ? site.target(best) : Target{}};
}

DriveId chooseFreeDrive(const Site& site, const Yard& yard, ArchiverId archiver)
{
    DriveId idleLongest;
    for (const DriveId id : site.archiver(archiver).drives) {
        if (!yard.isFree(id))
            continue;
        const DriveState& drive = yard.drives[id];
        if (!drive.cassette)
            return id;
        if (!idleLongest || drive.span.start < yard.drives[idleLongest].span.start)
            idleLongest = id;
    }
    return idleLongest;
}

Route findRoute(const Site& site, const Yard& yard, ArchiverId from, ArchiverId to, CassetteId cassette)
{
    const auto drawbacks = [&](const Hop& hop) {
        return std::pair(checkHop(site, yard, hop, cassette).has_value(),
                         static_cast<bool>(yard.wagons[hop.wagon].bookedBy));
    };
    Route route;
    while (from != to) {
        Hop best;
        for (const WagonId wagon : site.archiver(from).wagons) {
            const Hop hop{wagon, from, site.wagon(wagon).otherEnd(from)};
            if (site.distance(hop.to, to) < site.distance(from, to) &&
                (!best.wagon || drawbacks(hop) < drawbacks(best)))
                best = hop;
        }
        route.push_back(best);
        from = best.to;
    }
    return route;
}

bool isClear(const Yard& yard, const Route& route)
{
    return std::ranges::none_of(route, [&](const Hop& hop) {
        return yard.wagons[hop.wagon].bookedBy || std::ranges::any_of(yard.moves, [&](const Move& move) {
                   return !move.routeBooked && std::ranges::count(move.plan.route, hop.wagon, &Hop::wagon) > 0;
               });
    });
}

Duration estimateMove(const Site& site, const Yard& yard, const MovePlan& plan, Time now)
{
    const Duration robotTrip = site.transport().robotTrip();
    Duration lastLegStarts = timeToLastLeg(site, yard, plan.route);
    if (plan.from.drive())
        lastLegStarts += timeToEject(site, yard, plan.from.drive(), now);
    if (plan.displaced)
        lastLegStarts = std::max(lastLegStarts, timeToEject(site, yard, plan.to.drive(), now) + robotTrip);
    return lastLegStarts + robotTrip + (plan.to.drive() ? site.drive().load : Duration{});
}

std::optional<Refusal> checkCancel(const Yard& yard, MoveId move)
{
    const Move* found = yard.findMove(move);
    if (!found)
        return Refusal{Why::MoveEnded};
    if (found->begun)
        return Refusal{Why::MoveBegun, found->plan.cassette};
    // The engine would only order its own move again.
    if (found->reason.kind != Reason::Kind::Operator)
        return Refusal{Why::MoveIsAutomatic, found->plan.cassette};
    return {};
}

} // namespace tapeyard

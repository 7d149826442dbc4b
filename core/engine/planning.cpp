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
    for (const ArchiverId end : {source, target.archiver}) {
        if (yard.archivers[end].robotFailed)
            return Refusal{Why::RobotFailed, {}, {end}};
    }
    if (yard.distance(site, source, target.archiver) == Site::unreachable)
        return Refusal{Why::WayBroken, wish.cassette, target};
    const bool movesIn = !target.place.drive() && site.archiverOf(Place(cassette.home)) != target.archiver;
    if (yard.archivers[target.archiver].draining && movesIn && target.archiver != source)
        return Refusal{Why::Draining, {}, {target.archiver}};
    return {};
}

/// What the engine may ask for beyond an operator's wish.
struct Manner {
    bool onlyVisits = false;
    bool follows = false; ///< Takes a drive that is being emptied.
};

std::optional<Refusal> checkDrive(const Yard& yard, const MoveCassette& wish, Manner manner)
{
    const DriveState& drive = yard.drives[wish.target.place.drive()];
    if (!drive.isWorking())
        return Refusal{
            drive.condition == DriveCondition::Failed ? Why::DriveFailed : Why::DriveOffline, {}, wish.target};
    if (drive.bookedFor)
        return Refusal{Why::Kept, drive.bookedFor, wish.target};
    if (!drive.cassette || (manner.follows && yard.isBeingEmptied(wish.target.place.drive())))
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
    if (mayVisit && (onlyVisits || cassette.pinned || !yard.archivers[wish.target.archiver].hasRoom()))
        return cassette.home;
    return hasRoom && !onlyVisits ? yard.firstFreeSlot(site.archiver(wish.target.archiver)) : SlotId();
}

PlanOrRefusal plan(const Site& site, const Yard& yard, const MoveCassette& wish, Manner manner)
{
    std::optional<Refusal> refusal = checkCassette(site, yard, wish);
    if (!refusal && wish.target.place)
        refusal = wish.target.place.drive() ? checkDrive(yard, wish, manner) : checkSlot(site, yard, wish);
    if (refusal)
        return *refusal;

    const CassetteState& cassette = yard.cassettes[wish.cassette];
    SlotId home = chooseHome(site, yard, wish, manner.onlyVisits);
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
    const CassetteId occupant = yard.cassetteAt(to);
    const CassetteId displaced = occupant && !yard.cassettes[occupant].move ? occupant : CassetteId();
    if (displaced) {
        const PlanOrRefusal wayHome = plan(site, yard, wishToUnload(site, yard, displaced), {});
        if (const auto* obstacle = std::get_if<Refusal>(&wayHome))
            return *obstacle;
        // One that is cut off from its own archiver takes the first free slot here.
        if (std::get<MovePlan>(wayHome).home == home)
            home = yard.firstFreeSlot(site.archiver(wish.target.archiver), home);
        if (!home)
            return Refusal{Why::ArchiverFull, wish.cassette, wish.target};
    }
    return MovePlan{wish.cassette, cassette.place, to, home, std::move(route), displaced};
}

/// Until the drive has finished its work and ejected its cassette.
Duration timeToEject(const Site& site, const Yard& yard, DriveId id, Time now)
{
    const DriveState& drive = yard.drives[id];
    const DriveTiming& timing = site.drive();
    Duration rest = drive.isBusy() ? std::max(Duration{}, drive.span.end - now) : Duration{};
    if (drive.activity == DriveActivity::Ejecting)
        return rest;
    const CassetteState& cassette = yard.cassettes[drive.cassette];
    if (drive.activity == DriveActivity::Seeking)
        rest += drive.request->transferTime(timing.rate);
    if (drive.activity != DriveActivity::Rewinding && cassette.isRewoundToEject(timing))
        rest += timing.timeToRewind(drive.request ? drive.request->data.end() : cassette.position);
    return rest + timing.eject;
}

/// Until the last robot on the route can take the cassette.
Duration timeToLastLeg(const Site& site, const Yard& yard, const Route& route)
{
    if (route.empty())
        return {};
    const TransportTiming& transport = site.transport();
    const bool wagonIsThere = yard.wagons[route.front().wagon].standsAt(route.front().from);
    return (wagonIsThere ? Duration{} : transport.wagonTravel) + static_cast<int>(route.size()) * transport.hop();
}

} // namespace

PlanOrRefusal planMove(const Site& site, const Yard& yard, const MoveCassette& wish)
{
    return plan(site, yard, wish, {});
}

std::optional<Refusal> checkMovable(const Site& site, const Yard& yard, CassetteId cassette)
{
    if (yard.cassettes[cassette].move)
        return Refusal{Why::AlreadyMoving, cassette};
    if (!site.archiverOf(yard.cassettes[cassette].place))
        return Refusal{Why::NotInLibrary, cassette};
    return {};
}

PlanOrRefusal planMount(const Site& site, const Yard& yard, CassetteId cassette, DriveId drive, bool keepsHome)
{
    return plan(site, yard, {cassette, site.target(drive), true}, {keepsHome || yard.migrationPaused, true});
}

MoveCassette wishToUnload(const Site& site, const Yard& yard, CassetteId cassette)
{
    const CassetteState& state = yard.cassettes[cassette];
    const ArchiverId here = site.archiverOf(state.place);
    const bool isCutOff =
        state.home && here && yard.distance(site, here, site.archiverOf(state.home)) == Site::unreachable;
    return {cassette, state.home && !isCutOff ? site.target(state.home) : Target{here}};
}

bool canBeUnloaded(const Site& site, const Yard& yard, CassetteId cassette)
{
    const CassetteState& state = yard.cassettes[cassette];
    if (!state.home)
        return false;
    // Planning is slow, and only a failure or a cassette in a wagon's port can bar its way.
    const ArchiverId here = site.archiverOf(state.place);
    const auto hasPorts = [&](WagonId wagon) { return static_cast<bool>(site.wagon(wagon).ports[0]); };
    const bool mayBeBarred = yard.detours || (here != site.archiverOf(state.home) &&
                                              std::ranges::any_of(site.archiver(here).wagons, hasPorts));
    return !mayBeBarred || std::holds_alternative<MovePlan>(planMove(site, yard, wishToUnload(site, yard, cassette)));
}

bool canReachDrive(const Site& site, const Yard& yard, CassetteId cassette)
{
    const CassetteState& state = yard.cassettes[cassette];
    if (state.place.drive() && !state.move && yard.drives[state.place.drive()].isWorking())
        return true;
    const ArchiverId here = site.archiverOf(state.move ? Place(state.home) : state.place);
    if (!here || yard.archivers[here].canMount())
        return static_cast<bool>(here);
    for (const ArchiverId there : yard.archivers.ids()) {
        if (yard.archivers[there].canMount() && yard.distance(site, here, there) != Site::unreachable)
            return true;
    }
    return false;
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
    // A stream that is put away must be fetched again.
    const auto drawbacks = [&](DriveId id) {
        const DriveState& drive = yard.drives[id];
        return std::pair(yard.cassettes[drive.cassette].streaming, drive.span.start);
    };
    DriveId idleLongest;
    for (const DriveId id : site.archiver(archiver).drives) {
        if (!yard.isFree(id))
            continue;
        const CassetteId resting = yard.drives[id].cassette;
        if (!resting)
            return id;
        if ((!idleLongest || drawbacks(id) < drawbacks(idleLongest)) && canBeUnloaded(site, yard, resting))
            idleLongest = id;
    }
    return idleLongest;
}

DriveId nearestFreeDrive(const Site& site, const Yard& yard, ArchiverId from)
{
    DriveId nearest;
    int nearestDistance = Site::unreachable;
    for (const ArchiverId archiver : site.archivers().ids()) {
        if (yard.distance(site, from, archiver) >= nearestDistance)
            continue;
        if (const DriveId drive = chooseFreeDrive(site, yard, archiver)) {
            nearest = drive;
            nearestDistance = yard.distance(site, from, archiver);
        }
    }
    return nearest;
}

Duration timeToClear(const Site& site, const Yard& yard, DriveId drive, Time now)
{
    if (!yard.drives[drive].cassette)
        return {};
    const RobotState& robot = yard.archivers[site.archiverOf(drive)].robot;
    if (robot.move && robot.from == drive)
        return std::max(Duration{}, robot.span.end - now);
    return timeToEject(site, yard, drive, now) + site.transport().robotTrip();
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

std::optional<Refusal> checkCancel(const Yard& yard, MoveId move, bool onHardware)
{
    const Move* found = yard.findMove(move);
    if (!found)
        return Refusal{Why::MoveEnded};
    if (onHardware ? found->carrying : found->begun)
        return Refusal{Why::MoveBegun, found->plan.cassette};
    // The engine would only order its own move again.
    if (found->reason.kind != Reason::Kind::Operator)
        return Refusal{Why::MoveIsAutomatic, found->plan.cassette};
    return {};
}

std::optional<Refusal> checkCancel(const WaitingRequest& waiting)
{
    if (waiting.standing == WaitingRequest::Standing::BetweenSlices)
        return Refusal{Why::NotWaiting};
    if (waiting.request.purpose != Purpose::Client || waiting.request.demand.operation != Operation::Read)
        return Refusal{Why::NotARead};
    return {};
}

std::optional<Refusal> checkAddition(const Site& site, const AddArchiver& addition)
{
    const ArchiverSpec& archiver = addition.archiver;
    if (!site.archivers().contains(addition.neighbour) || archiver.storage < 1 || archiver.drives < 0 ||
        archiver.ports < 0)
        return Refusal{Why::NoSuchThing};
    if (archiver.name.empty() || archiver.name.find('/') != std::string::npos)
        return Refusal{Why::BadName};
    if (const ArchiverId namesake = site.findArchiver(archiver.name))
        return Refusal{Why::NameTaken, {}, {namesake}};
    if (site.archivers().size() >= mostArchivers || site.wagons().size() >= mostWagons ||
        archiver.drives > mostDrivesEach || archiver.storage > mostSlots - site.slotIds().size() - archiver.ports)
        return Refusal{Why::SiteTooLarge};
    return {};
}

} // namespace tapeyard

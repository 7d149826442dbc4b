#include "engine/routes.h"

#include <algorithm>

namespace tapeyard {

namespace {

Hop nextHop(const Site& site, const Yard& yard, ArchiverId from, ArchiverId to, CassetteId cassette = {})
{
    const auto drawbacks = [&](const Hop& hop) {
        return std::pair(checkHop(site, yard, hop, cassette).has_value(),
                         static_cast<bool>(yard.wagons[hop.wagon].bookedBy));
    };
    Hop best;
    for (const WagonId wagon : site.archiver(from).wagons) {
        const Hop hop{wagon, from, site.wagon(wagon).otherEnd(from)};
        if (yard.distance(site, hop.to, to) < yard.distance(site, from, to) && !yard.wagons[wagon].failed &&
            (!best.wagon || drawbacks(hop) < drawbacks(best)))
            best = hop;
    }
    return best;
}

bool isWanted(const Yard& yard, WagonId wagon)
{
    return yard.wagons[wagon].bookedBy || std::ranges::any_of(yard.moves, [&](const Move& move) {
               return !move.routeBooked && std::ranges::count(move.plan.route, wagon, &Hop::wagon) > 0;
           });
}

} // namespace

std::optional<Refusal> checkHop(const Site& site, const Yard& yard, const Hop& hop, CassetteId cassette)
{
    if (!yard.archivers[hop.to].inService)
        return Refusal{Refusal::Kind::OutOfService, {}, {hop.to}};
    for (const SlotId port : site.wagon(hop.wagon).ports) {
        const CassetteId owner = port ? yard.slotOwners[port] : CassetteId();
        if (owner && owner != cassette)
            return Refusal{Refusal::Kind::WagonBlocked, owner, site.target(port)};
    }
    return {};
}

Route findRoute(const Site& site, const Yard& yard, ArchiverId from, ArchiverId to, CassetteId cassette)
{
    Route route;
    for (; from != to; from = route.back().to)
        route.push_back(nextHop(site, yard, from, to, cassette));
    return route;
}

bool isWayClear(const Site& site, const Yard& yard, ArchiverId from, ArchiverId to)
{
    while (from != to) {
        const Hop hop = nextHop(site, yard, from, to);
        if (isWanted(yard, hop.wagon))
            return false;
        from = hop.to;
    }
    return true;
}

Duration timeToBoard(const Site& site, const Yard& yard, ArchiverId from, ArchiverId to)
{
    const TransportTiming& transport = site.transport();
    if (!isWayClear(site, yard, from, to))
        return transport.hop() + transport.robotTrip();
    return yard.wagons[nextHop(site, yard, from, to).wagon].standsAt(from) ? Duration{} : transport.wagonTravel;
}

} // namespace tapeyard

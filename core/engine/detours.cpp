#include "engine/detours.h"

#include <algorithm>
#include <utility>

namespace tapeyard::detours {

namespace {

/// The archiver whose robot has the leg.
ArchiverId stopOf(const Site& site, const MovePlan& plan, int leg)
{
    return leg == 0 ? site.archiverOf(plan.from) : plan.route[leg - 1].to;
}

void endRouteAt(const Turn& turn, Move& move, int leg)
{
    Route& route = move.plan.route;
    for (auto hop = route.begin() + leg; hop != route.end(); ++hop) {
        if (turn.yard.wagons[hop->wagon].bookedBy == move.id)
            turn.yard.wagons[hop->wagon].bookedBy = {};
    }
    route.resize(leg);
    move.routeBooked = move.routeBooked || route.empty();
}

} // namespace

bool isBroken(const Turn& turn, const Move& move)
{
    const Route& route = move.plan.route;
    if (!turn.yard.detours)
        return false;
    if (turn.yard.archivers[stopOf(turn.site, move.plan, move.leg)].robotFailed)
        return true;
    if (move.leg > 0) {
        const Hop& aboard = route[move.leg - 1];
        const WagonState& wagon = turn.yard.wagons[aboard.wagon];
        if (wagon.failed && wagon.at != aboard.to)
            return true;
    }
    return std::any_of(route.begin() + move.leg, route.end(),
                       [&](const Hop& hop) { return !turn.yard.isUsable(turn.site, hop.wagon); });
}

void makeForHome(const Turn& turn, Move& move)
{
    MovePlan& plan = move.plan;
    turn.yard.drives[plan.to.drive()].bookedFor = {};
    if (plan.isVisit(turn.site)) {
        endRouteAt(turn, move, move.leg);
        std::ranges::reverse(plan.route);
        for (Hop& hop : plan.route)
            std::swap(hop.from, hop.to);
        move.leg = std::min(move.leg, 1);
        move.reason = {Reason::Kind::DriveUnusable};
    }
    plan.to = plan.home;
}

void cutShort(const Turn& turn, Move& move)
{
    MovePlan& plan = move.plan;
    Yard& yard = turn.yard;
    if (plan.to.drive()) {
        makeForHome(turn, move);
        move.reason = {Reason::Kind::WayBroken};
    }
    if (yard.cassettes[plan.cassette].pinned || !isBroken(turn, move))
        return;
    for (int leg = move.leg; leg < std::ssize(plan.route); ++leg) {
        const ArchiverId stop = stopOf(turn.site, plan, leg);
        const bool keptItsSlot = move.formerHome && turn.site.archiverOf(move.formerHome) == stop;
        const SlotId slot =
            keptItsSlot ? std::exchange(move.formerHome, {}) : yard.firstFreeSlot(turn.site.archiver(stop));
        if (!slot)
            continue;
        endRouteAt(turn, move, leg);
        yard.setSlotOwner(turn.site, plan.home, {});
        yard.setSlotOwner(turn.site, slot, plan.cassette);
        yard.setHome(turn.site, plan.cassette, slot);
        plan.to = plan.home = slot;
        move.reason = {Reason::Kind::WayBroken};
        return;
    }
}

} // namespace tapeyard::detours

#include "model/yard.h"

#include <algorithm>
#include <utility>

namespace tapeyard {

Yard::Yard(const Site& site, const Catalogue& catalogue, Duration halfLife) : heatClock(halfLife)
{
    fit(site);
    for (const CassetteRecord& record : catalogue.cassettes) {
        const CassetteId id = cassettes.add({.cleaning = record.cleaning, .blank = record.blank});
        setHome(site, id, record.home);
        if (record.home)
            setSlotOwner(site, record.home, id);
        setPlace(id, record.start, {});
    }
    // Where tapes are not rewound, writing the replicas has left the head behind them.
    for (const ReplicaRecord& replica : catalogue.replicas) {
        if (site.drive().rewind == Rewind::Never)
            cassettes[replica.data.cassette].position = replica.data.end();
    }
}

void Yard::fit(const Site& site)
{
    slotOwners.resize(site.slotIds().size());
    drives.resize(site.driveIds().size());
    while (archivers.size() < site.archivers().size()) {
        const Archiver& archiver = site.archiver(ArchiverId(archivers.size()));
        archivers.add({.freeSlots = archiver.storage.size(), .workingDrives = archiver.drives.size()});
    }
    while (wagons.size() < site.wagons().size())
        wagons.add({.at = site.wagon(WagonId(wagons.size())).ends[0]});
    findDetours(site);
}

bool Yard::isUsable(const Site& site, WagonId wagon) const
{
    const auto& [one, other] = site.wagon(wagon).ends;
    return !wagons[wagon].failed && !archivers[one].robotFailed && !archivers[other].robotFailed;
}

void Yard::findDetours(const Site& site)
{
    detours = {};
    if (std::ranges::none_of(wagons, &WagonState::failed) &&
        std::ranges::none_of(archivers, &ArchiverState::robotFailed))
        return;
    std::vector<Distances::Link> links;
    for (const WagonId wagon : wagons.ids()) {
        if (isUsable(site, wagon))
            links.push_back(site.wagon(wagon).ends);
    }
    detours = std::make_shared<const Distances>(archivers.size(), links);
}

CassetteId Yard::cassetteAt(Place place) const
{
    if (place.drive())
        return drives[place.drive()].cassette;
    if (place.wagon())
        return wagons[place.wagon()].cassette;
    if (place.gripper())
        return archivers[place.gripper()].robot.stuck;
    const CassetteId owner = place.slot() ? slotOwners[place.slot()] : CassetteId();
    return owner && cassettes[owner].place == place ? owner : CassetteId();
}

const Move* Yard::findMove(MoveId id) const
{
    const auto found = std::ranges::lower_bound(moves, id, {}, &Move::id);
    return found != moves.end() && found->id == id ? &*found : nullptr;
}

Move* Yard::findMove(MoveId id)
{
    return const_cast<Move*>(std::as_const(*this).findMove(id));
}

SlotId Yard::firstFreeSlot(const Archiver& archiver, SlotId except) const
{
    for (const SlotId slot : archiver.storage) {
        if (!slotOwners[slot] && slot != except)
            return slot;
    }
    return {};
}

Place Yard::lastPortOf(const Site& site, WagonId wagon) const
{
    const WagonState& state = wagons[wagon];
    return site.wagon(wagon).portAt(state.travelling ? site.wagon(wagon).otherEnd(state.at) : state.at);
}

void Yard::setPlace(CassetteId cassette, Place place, Time now)
{
    const auto fill = [&](Place where, CassetteId content) {
        if (where.wagon())
            wagons[where.wagon()].cassette = content;
        if (where.gripper())
            archivers[where.gripper()].robot.stuck = content;
        if (where.drive()) {
            DriveState& drive = drives[where.drive()];
            drive.cassette = content;
            drive.activity = content ? DriveActivity::Idle : DriveActivity::Empty;
            drive.ejected = false;
            drive.managed = false;
            drive.span = {now, now};
        }
    };
    fill(std::exchange(cassettes[cassette].place, place), {});
    fill(place, cassette);
}

void Yard::setSlotOwner(const Site& site, SlotId slot, CassetteId owner)
{
    if (!site.isPort(slot))
        archivers[site.archiverOf(slot)].freeSlots += (slotOwners[slot] ? 1 : 0) - (owner ? 1 : 0);
    slotOwners[slot] = owner;
}

void Yard::setHome(const Site& site, CassetteId cassette, SlotId home)
{
    CassetteState& state = cassettes[cassette];
    if (state.home) {
        ArchiverState& former = archivers[site.archiverOf(state.home)];
        former.heat -= state.heat;
        former.waiting -= state.waiting;
        former.blanks -= state.blank ? 1 : 0;
    }
    state.home = home;
    if (home) {
        ArchiverState& current = archivers[site.archiverOf(home)];
        current.heat += state.heat;
        current.waiting += state.waiting;
        current.blanks += state.blank ? 1 : 0;
    }
}

void Yard::addWaiting(const Site& site, CassetteId cassette, int change)
{
    CassetteState& state = cassettes[cassette];
    state.waiting += change;
    if (state.home)
        archivers[site.archiverOf(state.home)].waiting += change;
}

void Yard::markWritten(const Site& site, CassetteId cassette)
{
    CassetteState& state = cassettes[cassette];
    if (std::exchange(state.blank, false) && state.home)
        --archivers[site.archiverOf(state.home)].blanks;
}

void Yard::touch(const Site& site, CassetteId cassette, Time now)
{
    const HeatScore access = heatClock.access(now);
    CassetteState& state = cassettes[cassette];
    state.heat += access;
    state.lastUse = now;
    if (state.home)
        archivers[site.archiverOf(state.home)].heat += access;
}

std::optional<double> Yard::keepHeatInRange(Time now)
{
    if (!heatClock.needsRebase(now))
        return {};
    const double factor = heatClock.rebase(now);
    for (CassetteState& cassette : cassettes)
        cassette.heat = cassette.heat * factor;
    for (ArchiverState& archiver : archivers)
        archiver.heat = archiver.heat * factor;
    return factor;
}

} // namespace tapeyard

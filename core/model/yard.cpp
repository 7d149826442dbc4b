#include "model/yard.h"

#include <algorithm>
#include <utility>

namespace tapeyard {

Yard::Yard(const Site& site, const Catalogue& catalogue, Duration halfLife)
    : slotOwners(site.slotIds().size()), drives(site.driveIds().size()), fileHeat(catalogue.files.size()),
      heatClock(halfLife)
{
    for (const Archiver& archiver : site.archivers())
        archivers.add({.freeSlots = archiver.storage.size(), .workingDrives = archiver.drives.size()});
    for (const Wagon& wagon : site.wagons())
        wagons.add({.at = wagon.ends[0]});
    for (const CassetteRecord& record : catalogue.cassettes) {
        const CassetteId id = cassettes.add({.home = record.home, .cleaning = record.cleaning});
        if (record.home)
            setSlotOwner(site, record.home, id);
        setPlace(id, record.start, {});
    }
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

SlotId Yard::firstFreeSlot(const Archiver& archiver) const
{
    for (const SlotId slot : archiver.storage) {
        if (!slotOwners[slot])
            return slot;
    }
    return {};
}

Place Yard::lastPortOf(const Site& site, WagonId wagon) const
{
    const WagonState& state = wagons[wagon];
    return site.wagon(wagon).portAt(state.travelling ? site.wagon(wagon).otherEnd(state.at) : state.at);
}

bool Yard::isAtRest(CassetteId cassette) const
{
    const CassetteState& state = cassettes[cassette];
    if (state.move || !state.place)
        return false;
    return !state.place.drive() || drives[state.place.drive()].activity == DriveActivity::Idle;
}

bool Yard::isFree(DriveId drive) const
{
    const DriveState& state = drives[drive];
    return state.isWorking() && !state.bookedFor && (!state.cassette || isAtRest(state.cassette));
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
    }
    state.home = home;
    if (home) {
        ArchiverState& current = archivers[site.archiverOf(home)];
        current.heat += state.heat;
        current.waiting += state.waiting;
    }
}

void Yard::addWaiting(const Site& site, CassetteId cassette, int change)
{
    CassetteState& state = cassettes[cassette];
    state.waiting += change;
    if (state.home)
        archivers[site.archiverOf(state.home)].waiting += change;
}

void Yard::touch(const Site& site, CassetteId cassette, FileId file, Time now)
{
    const HeatScore access = heatClock.access(now);
    CassetteState& state = cassettes[cassette];
    state.heat += access;
    if (state.home)
        archivers[site.archiverOf(state.home)].heat += access;
    if (file)
        fileHeat[file] += access;
}

void Yard::keepHeatInRange(Time now)
{
    if (!heatClock.needsRebase(now))
        return;
    const double factor = heatClock.rebase(now);
    for (CassetteState& cassette : cassettes)
        cassette.heat = cassette.heat * factor;
    for (ArchiverState& archiver : archivers)
        archiver.heat = archiver.heat * factor;
    for (HeatScore& file : fileHeat)
        file = file * factor;
}

} // namespace tapeyard

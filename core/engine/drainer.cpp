#include "engine/drainer.h"

#include "engine/moves.h"
#include "engine/planning.h"

#include <algorithm>

namespace tapeyard {

namespace {

CassetteId hottestThatCanLeave(const Turn& turn, ArchiverId archiver)
{
    CassetteId best;
    for (const SlotId slot : turn.site.archiver(archiver).storage) {
        const CassetteId id = turn.yard.slotOwners[slot];
        if (!id)
            continue;
        const CassetteState& cassette = turn.yard.cassettes[id];
        const bool canLeave = !cassette.pinned && cassette.waiting == 0 && turn.yard.isAtRest(id) &&
                              turn.site.archiverOf(cassette.place) == archiver;
        if (canLeave && (!best || cassette.heat > turn.yard.cassettes[best].heat))
            best = id;
    }
    return best;
}

ArchiverId chooseDestination(const Turn& turn, ArchiverId from)
{
    // An archiver's last slots are taken last, as foreground migration needs them.
    const auto drawbacks = [&](ArchiverId id) {
        const ArchiverState& archiver = turn.yard.archivers[id];
        return std::tuple(archiver.freeSlots <= turn.policy.slotThreshold, archiver.workingDrives == 0,
                          turn.yard.distance(turn.site, from, id), archiver.heatPerDrive());
    };
    ArchiverId best;
    for (const ArchiverId id : turn.yard.archivers.ids()) {
        const bool suits = turn.yard.archivers[id].hasRoom() && turn.yard.archivers[id].inService &&
                           turn.yard.distance(turn.site, from, id) != Site::unreachable;
        if (suits && (!best || drawbacks(id) < drawbacks(best)))
            best = id;
    }
    return best;
}

} // namespace

void drainArchivers(const Turn& turn)
{
    for (const ArchiverId id : turn.yard.archivers.ids()) {
        const ArchiverState& archiver = turn.yard.archivers[id];
        if (!archiver.draining || archiver.robot.move || archiver.freeSlots == turn.site.archiver(id).storage.size())
            continue;
        const ArchiverId destination = chooseDestination(turn, id);
        if (!destination || !isWayClear(turn.site, turn.yard, id, destination))
            continue;
        if (const CassetteId cassette = hottestThatCanLeave(turn, id))
            moves::order(turn, planMove(turn.site, turn.yard, {cassette, {destination}}), {Reason::Kind::Draining});
    }
}

int cassettesThatWouldStay(const Site& site, const Yard& yard, ArchiverId archiver)
{
    int room = 0;
    for (const ArchiverId id : yard.archivers.ids()) {
        if (id != archiver && yard.archivers[id].hasRoom() && yard.distance(site, archiver, id) != Site::unreachable)
            room += yard.archivers[id].freeSlots;
    }
    int staying = 0;
    for (const SlotId slot : site.archiver(archiver).storage) {
        const CassetteId owner = yard.slotOwners[slot];
        if (owner && yard.cassettes[owner].home == slot)
            staying += yard.cassettes[owner].pinned || --room < 0 ? 1 : 0;
    }
    return staying;
}

} // namespace tapeyard

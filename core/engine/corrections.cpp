#include "engine/corrections.h"

#include "engine/moves.h"

#include <algorithm>

namespace tapeyard {

namespace {

void setHome(const Turn& turn, CassetteId cassette, SlotId home)
{
    if (const SlotId former = turn.yard.cassettes[cassette].home)
        turn.yard.setSlotOwner(turn.site, former, {});
    turn.yard.setHome(turn.site, cassette, home);
    if (home)
        turn.yard.setSlotOwner(turn.site, home, cassette);
}

void abandon(const Turn& turn, MoveId move);

void abandonMovesOver(const Turn& turn, WagonId wagon)
{
    for (const Move& move : std::vector(turn.yard.moves)) {
        const auto ahead = move.plan.route.begin() + std::max(0, move.leg - 1);
        if (std::ranges::count(ahead, move.plan.route.end(), wagon, &Hop::wagon) > 0)
            abandon(turn, move.id);
    }
}

/// The move may have ended already. A cassette that it leaves in a wagon's port bars the way of those behind it.
void abandon(const Turn& turn, MoveId move)
{
    const Move* found = turn.yard.findMove(move);
    if (!found)
        return;
    const WagonId wagon = turn.yard.cassettes[found->plan.cassette].place.wagon();
    moves::abandon(turn, move);
    if (wagon)
        abandonMovesOver(turn, wagon);
}

void abandonMoveOf(const Turn& turn, CassetteId cassette)
{
    abandon(turn, turn.yard.cassettes[cassette].move);
}

void abandonMovesThatNeed(const Turn& turn, Place place)
{
    Yard& yard = turn.yard;
    if (const DriveId drive = place.drive(); drive && yard.drives[drive].bookedFor)
        abandonMoveOf(turn, yard.drives[drive].bookedFor);
    const SlotId slot = place.slot();
    if (!slot)
        return;
    if (yard.slotOwners[slot])
        abandonMoveOf(turn, yard.slotOwners[slot]);
    if (const WagonId wagon = turn.site.wagonOf(slot))
        abandonMovesOver(turn, wagon);
}

/// A move into a drive counts on the cassette there leaving.
void abandonBlockedMoves(const Turn& turn)
{
    for (const Move& move : std::vector(turn.yard.moves)) {
        const CassetteId occupant = turn.yard.cassetteAt(move.plan.to);
        if (occupant && !turn.yard.cassettes[occupant].move)
            abandon(turn, move.id);
    }
}

void lift(const Turn& turn, const Sighting& sighting)
{
    turn.yard.setPlace(sighting.cassette, {}, turn.now);
    const SlotId home = turn.yard.cassettes[sighting.cassette].home;
    // A wagon's port that stayed its home would keep the wagon from everyone else.
    const bool keepsHome = home && !sighting.place.slot() && !turn.site.wagonOf(home) &&
                           turn.site.archiverOf(home) == turn.site.archiverOf(sighting.place);
    if (!keepsHome)
        setHome(turn, sighting.cassette, {});
}

void putDown(const Turn& turn, const Sighting& sighting)
{
    if (const SlotId slot = sighting.place.slot()) {
        if (const CassetteId ousted = turn.yard.slotOwners[slot]) {
            // One that was only taken to be in a port is not there after all.
            if (turn.yard.cassetteAt(slot) == ousted)
                turn.yard.setPlace(ousted, {}, turn.now);
            setHome(turn, ousted, {});
        }
        setHome(turn, sighting.cassette, slot);
    }
    turn.yard.setPlace(sighting.cassette, sighting.place, turn.now);
}

/// Every cassette in a drive gets a slot to return to, if there is one: the one hinted at, or else the first.
void houseLoadedCassettes(const Turn& turn, const std::vector<Sighting>& sightings)
{
    Yard& yard = turn.yard;
    for (const Sighting& sighting : sightings) {
        const SlotId hint = sighting.cameFrom;
        if (sighting.place.drive() && !yard.cassettes[sighting.cassette].home && hint && !yard.slotOwners[hint] &&
            !turn.site.isPort(hint))
            setHome(turn, sighting.cassette, hint);
    }
    for (const DriveId drive : yard.drives.ids()) {
        const CassetteId cassette = yard.drives[drive].cassette;
        if (cassette && !yard.cassettes[cassette].home)
            setHome(turn, cassette, yard.firstFreeSlot(turn.site.archiver(turn.site.archiverOf(drive))));
    }
}

} // namespace

void applyCorrection(const Turn& turn, const Correction& correction)
{
    Yard& yard = turn.yard;
    for (const auto& [archiver, inService] : correction.inService)
        yard.archivers[archiver].inService = inService;
    for (const auto& [drive, use] : correction.driveUses) {
        yard.drives[drive].use = use;
        yard.limitsDriveUse = true;
    }
    for (const MoveId move : correction.failedMoves)
        abandon(turn, move);
    for (const Sighting& sighting : correction.sightings) {
        if (!yard.cassettes.contains(sighting.cassette))
            yard.cassettes.add({});
        yard.cassettes[sighting.cassette].cleaning = sighting.cleaning;
        abandonMoveOf(turn, sighting.cassette);
        abandonMovesThatNeed(turn, sighting.place);
    }
    // All are lifted before any is put down, as two may have changed places.
    for (const Sighting& sighting : correction.sightings)
        lift(turn, sighting);
    for (const Sighting& sighting : correction.sightings)
        putDown(turn, sighting);
    abandonBlockedMoves(turn);
    houseLoadedCassettes(turn, correction.sightings);
    for (const CassetteId cassette : correction.mounted)
        yard.touch(turn.site, cassette, turn.now);
}

} // namespace tapeyard

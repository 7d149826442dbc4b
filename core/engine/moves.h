#pragma once

#include "engine/planning.h"
#include "engine/turn.h"

/// Carries cassettes from place to place, sharing out robots and wagons.
///
/// No move can wait for another in a circle:
/// - its cassette and destination are booked when it is ordered;
/// - it books all the wagons of its route at once or none, and only when nothing that needs a wagon stands between it
///   and its destination;
/// - it takes a robot only for a trip that can be finished, so a robot never waits with a cassette in its hand.
/// None starves either, since an older move has the first claim on wagons and robots. Only a cassette that is put away
/// unasked lets later ones go first, and those run out of drives in the end.
namespace tapeyard::moves {

/// Books the move, and sends home a cassette that it displaces. It starts at the next advance(). These three return
/// false, and do nothing, if the move is refused.
bool order(const Turn& turn, PlanOrRefusal planned, Reason reason);
/// Orders a cassette into a drive that is free or being emptied. While migration is paused, it keeps its slot.
bool mount(const Turn& turn, CassetteId cassette, DriveId drive, Reason reason);
/// Orders a cassette from its drive to its slot, if it has or can get one.
bool sendHome(const Turn& turn, CassetteId cassette, Reason reason);
/// Undoes the bookings of a move that has not begun.
void cancel(const Turn& turn, MoveId move);
/// Ends a move where it stands. A cassette on a wagon is taken to lie in the port that it was last known to be in.
void abandon(const Turn& turn, MoveId move);

/// Starts whatever the moves under way can start now. Returns true if one has given up its drive.
bool advance(const Turn& turn);
void finishLeg(const Turn& turn, ArchiverId archiver);

} // namespace tapeyard::moves

#pragma once

#include "engine/turn.h"

/// Carries cassettes from place to place, sharing out robots and wagons.
///
/// No move can wait for another in a circle:
/// - its cassette and destination are booked when it is ordered;
/// - it books all the wagons of its route at once or none, and only when nothing that needs a wagon stands between it
///   and its destination;
/// - it takes a robot only for a trip that can be finished, so a robot never waits with a cassette in its hand.
/// None starves either, since an older move has the first claim on wagons and robots.
namespace tapeyard::moves {

/// Books the move, and sends home a cassette that it displaces. It starts at the next advance().
MoveId order(const Turn& turn, MovePlan plan, Reason reason);
/// Orders a cassette from its drive to its slot, if it has or can get one.
void sendHome(const Turn& turn, CassetteId cassette, Reason reason);
/// Undoes the bookings of a move that has not begun.
void cancel(const Turn& turn, MoveId move);
/// Ends a move where it stands. A cassette on a wagon is taken to lie in the port that it was last known to be in.
void abandon(const Turn& turn, MoveId move);

/// Starts whatever the moves under way can start now.
void advance(const Turn& turn);
void finishLeg(const Turn& turn, ArchiverId archiver);

} // namespace tapeyard::moves

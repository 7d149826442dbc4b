#pragma once

#include "engine/turn.h"

/// Changes a move that cannot end as it was planned.
namespace tapeyard::detours {

/// True if what is left of the move needs a robot or wagon that has failed.
bool isBroken(const Turn& turn, const Move& move);

/// Gives up the destination drive, and makes for the cassette's slot. No robot may be carrying it.
void makeForHome(const Turn& turn, Move& move);

/// Ends a broken move at the first archiver on its way that has a slot for the cassette, so that it holds no more
/// than it must until the repair. No robot may be carrying it.
void cutShort(const Turn& turn, Move& move);

} // namespace tapeyard::detours

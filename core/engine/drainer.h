#pragma once

#include "engine/turn.h"

namespace tapeyard {

/// Orders the moves that can start now to empty the archivers that are draining: the hottest cassettes first, each to
/// the nearest archiver with room.
void drainArchivers(const Turn& turn);

/// How many of an archiver's cassettes could not leave it, being pinned or having nowhere to go.
int cassettesThatWouldStay(const Site& site, const Yard& yard, ArchiverId archiver);

} // namespace tapeyard

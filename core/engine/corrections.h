#pragma once

#include "engine/turn.h"

#include <vector>

namespace tapeyard {

/// A cassette is not where the engine has it.
struct Sighting {
    CassetteId cassette; ///< One beyond the last adds a cassette.
    Place place;         ///< Null if it has left the library.
    SlotId cameFrom;     ///< For one in a drive that has no home there: the library's hint, which may be wrong.
    bool cleaning = false;
};

/// What real hardware has shown, beyond finishing what it was told.
struct Correction {
    std::vector<MoveId> failedMoves;
    /// Whatever lay in the places named here must have a sighting too.
    std::vector<Sighting> sightings;
    std::vector<CassetteId> mounted; ///< Each counts as one access.
    std::vector<std::pair<ArchiverId, bool>> inService;
    std::vector<std::pair<DriveId, DriveUse>> driveUses;
};

/// Brings the yard in line, and abandons every move that can then no longer finish.
void applyCorrection(const Turn& turn, const Correction& correction);

} // namespace tapeyard

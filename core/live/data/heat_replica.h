#pragma once

#include "store/file_catalogue.h"
#include "tape/mounted_tape.h"

namespace tapeyard::live {

/// A replica that the engine has decided on.
struct HeatReplica {
    tape::VolumeId volume;
    tape::Source source; ///< In the cache.
    int displaces = 0;   ///< So many of the last replicas on the tape make room for it.
};

/// Closes the cassette's originals, or recycles, as need be, and appends the replica. Whatever the engine believes,
/// only what both the catalogue and the tape show to be spare replicas is overwritten. Throws a TapeError, which is
/// BadCopy if the cached file is at fault.
void writeHeatReplica(tape::MountedTape& tape, FileCatalogue& catalogue, const HeatReplica& replica,
                      const tape::Observer& observer);

} // namespace tapeyard::live

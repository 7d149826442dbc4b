#pragma once

#include "control/snapshot.h"
#include "live/errands.h"

namespace tapeyard::live {

/// The JSON of `tapeyard-cli status`. It fails if an archiver could not be read. Takes a simulated snapshot too.
Answer describeStatus(const Snapshot& snapshot);

/// The answer to a dry run.
Answer describePlan(const Site& site, const Catalogue& catalogue, const Yard& yard, const MovePlan& plan, Time now);

/// A drive's alerts and error counts, a sentence or less each.
QStringList describeHealth(const scsi::DriveHealth& health);

} // namespace tapeyard::live

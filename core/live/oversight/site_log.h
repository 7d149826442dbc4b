#pragma once

#include "control/log.h"
#include "control/snapshot.h"

namespace tapeyard::live {

/// The log in a live site's database, put into words with the snapshot's names.
LogReader logOfSite(const SnapshotPtr& snapshot);

} // namespace tapeyard::live

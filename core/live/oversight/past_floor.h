#pragma once

#include "control/snapshot.h"

namespace tapeyard::live {

// These read the database through a connection of their own, on any thread, and throw a StoreError.

/// The site as it was at `time`, in its present shape. What was not being watched then is marked as stale.
SnapshotPtr pastFloor(const Snapshot& present, Time time);

/// What happened on a live site, for its timeline.
struct PastOverview {
    Span span;
    Series moves; ///< These three are counts for each interval.
    Series requests;
    Series alarms;
    std::vector<Span> watched;

    /// Up to now, and back for `length` or to the start of the records, whichever is shorter.
    static PastOverview of(const Snapshot& present, Duration length);
};

} // namespace tapeyard::live

#pragma once

#include "store/records.h"
#include "store/state_database.h"

namespace tapeyard {

/// What the program in control leaves of its requests, for watchers and for the next one. Throws StoreError.
class TrafficLog {
public:
    explicit TrafficLog(StateDatabase& database) : database_(database) {}

    stored::Traffic load();
    /// Adds its responses and accesses, puts its queues in place of the former ones, and drops what is too old to show.
    void add(const stored::Traffic& news);

private:
    StateDatabase& database_;
};

} // namespace tapeyard

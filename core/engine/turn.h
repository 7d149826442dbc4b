#pragma once

#include "engine/hardware.h"
#include "engine/reports.h"

#include "model/holdings.h"

#include <algorithm>
#include <vector>

namespace tapeyard {

/// What comes out of the engine in one turn. The caller clears it, and may reuse it.
struct Output {
    std::vector<Command> commands;
    std::vector<Report> reports;
    std::vector<FileId> evicted; ///< From the cache.

    void clear()
    {
        commands.clear();
        reports.clear();
        evicted.clear();
    }
};

/// What the engine's parts work on while one event or action is handled.
struct Turn {
    const Site& site;
    const Policy& policy;
    Yard& yard;
    Holdings& holdings;
    Time now;
    Output& output;
    Time& alarm;
    std::vector<DriveId>& interrupted; ///< Stopped in mid-work, and not yet given anything else.

    /// Asks for another turn by then. It holds only until the engine next decides.
    void wakeAt(Time time) const { alarm = std::min(alarm, time); }

    /// Sends a command, and returns when it is expected to run.
    Span issue(const Command& command) const
    {
        output.commands.push_back(command);
        return {now, now + expectedDuration(site, command)};
    }
};

} // namespace tapeyard

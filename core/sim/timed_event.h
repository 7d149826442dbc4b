#pragma once

#include "engine/actions.h"

#include <optional>
#include <string>

namespace tapeyard {

/// Something that a site file has happen during a run. It names its machines, since an operator who adds an archiver
/// changes the ids of those that are added later.
struct TimedEvent {
    enum class Verb { Fail, Repair, Drain, Refill, Add };
    enum class Unit { Archiver, Drive, Robot, Wagon };

    Time at;
    Verb verb = Verb::Fail;
    Unit unit = Unit::Archiver;
    std::string archiver; ///< For Add, the neighbour.
    int drive = 0;
    std::string otherEnd;
    ArchiverSpec added;

    /// Empty if the site has no such machine.
    std::optional<Action> actionOn(const Site& site) const;
};

} // namespace tapeyard

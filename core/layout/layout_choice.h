#pragma once

#include "model/ids.h"

#include <span>

namespace tapeyard::layout {

/// Where one file can be read from.
struct Holders {
    CassetteId inTimeOrder;
    std::vector<CassetteId> others;
};

/// The same bytes are read from either layout, so the cheaper is the one with fewer mounts.
struct LayoutChoice {
    static LayoutChoice cheapest(std::span<const Holders> files);

    std::vector<CassetteId> sources; ///< For each file.
    int mounts = 0;
    int mountsInTimeOrder = 0;
};

} // namespace tapeyard::layout

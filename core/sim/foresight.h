#pragma once

#include "model/disk.h"
#include "model/request.h"
#include "model/site.h"

#include <span>
#include <vector>

/// What can be worked out only because a trace's whole future is known.
namespace tapeyard {

/// For each demand, when its file is next asked for; Time::max() if never.
std::vector<Time> findNextUses(std::span<const Demand> demands, int files);

/// Gives each file that is read at least `hotAfter` times a replica on its own cassette, the most read first, as far as
/// the replica zones hold them.
void replicateHotFiles(const Site& site, std::span<const Demand> demands, int hotAfter, Catalogue& catalogue);

} // namespace tapeyard

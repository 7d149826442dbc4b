#pragma once

#include "live/orders.h"

namespace tapeyard::live {

/// The state of the machines, and everything that is wrong with them. `othersMoves` are open in the journal, and are
/// not this program's to finish.
LiveState buildLiveState(const Plant& plant, const Orders& orders, const std::vector<stored::Move>& othersMoves);

/// Whether another program's move has a trip that may well be under way.
bool isOnATrip(const stored::Move& move, Picture& picture);

/// Whether the drive's alerts say that no cassette should be put in it.
bool hasFailed(const std::optional<scsi::DriveHealth>& health);

} // namespace tapeyard::live

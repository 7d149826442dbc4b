#pragma once

#include "control/log.h"
#include "control/timeline.h"

namespace tapeyard {

/// The log of a simulated run, up to where its timeline stands. The reader has its own copy.
LogReader logOfRun(const Timeline& timeline);

} // namespace tapeyard

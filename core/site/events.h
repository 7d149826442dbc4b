#pragma once

#include "sim/timed_event.h"
#include "site/settings.h"

#include <vector>

namespace tapeyard {

/// Reads the [[event]] sections, in order of time, and checks each against the site as it will then be.
std::vector<TimedEvent> readEvents(const SiteSettings& settings, const SiteSpec& spec);

} // namespace tapeyard

#pragma once

#include "live/jobs/job.h"

namespace tapeyard::live {

/// For a recall by category: the volume to read each item from, so that the fewest cassettes are mounted. The job is
/// told what that saves.
std::map<stored::ItemKey, tape::VolumeId> chooseCheaperLayout(Job& job, const std::vector<stored::JobItem>& items);

} // namespace tapeyard::live

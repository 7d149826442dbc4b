#pragma once

#include "sim/generator.h"
#include "site/section_reader.h"

namespace tapeyard {

/// Reads [workload].
WorkloadSpec readWorkloadKeys(SectionReader& keys, const CassetteFormat& cassette);

/// For when the site's machines are known.
void checkWorkload(const SectionReader& keys, const WorkloadSpec& workload, const SiteSpec& site);

} // namespace tapeyard

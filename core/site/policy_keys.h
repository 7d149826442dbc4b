#pragma once

#include "model/disk.h"
#include "model/policy.h"
#include "site/section_reader.h"

namespace tapeyard {

/// Reads [policy]: the preset, with the parts that the other keys override.
PolicyPreset readPolicyKeys(SectionReader& keys);

/// Reads [cache] and [buffer]. `cacheSize` is for a site that sets none.
DiskSpec readDiskKeys(SectionReader& keys, Bytes cacheSize);

} // namespace tapeyard

#pragma once

#include "model/disk.h"
#include "model/policy.h"
#include "site/section_reader.h"

namespace tapeyard {

/// Reads [policy]: the preset, with the parts that the other keys override.
PolicyPreset readPolicyKeys(SectionReader& keys);

/// The keys of [policy] but for the preset, as readPolicyKeys() takes them.
std::map<QString, QString> writePolicyKeys(const Policy& policy);

/// Empty for a key that takes a number.
QStringList policyChoices(const QString& key);

/// Reads [cache] and [buffer]. `cacheSize` is for a site that sets none.
DiskSpec readDiskKeys(SectionReader& keys, Bytes cacheSize);

} // namespace tapeyard

#pragma once

#include "model/disk.h"
#include "model/request.h"

#include <functional>
#include <span>

namespace tapeyard {

/// What a cache alone makes of a trace, with no tape behind it.
struct CacheOutcome {
    std::int64_t hits = 0;
    std::int64_t misses = 0;
    std::int64_t notKept = 0; ///< Misses for which there was no room.
    Bytes fetched;

    std::int64_t requests() const { return hits + misses; }
    double hitRate() const { return hits > 0 ? static_cast<double>(hits) / static_cast<double>(requests()) : 0; }
};

/// Every demand counts as a reference, writes too. `sizes` has one for each; a file keeps that with which it came in.
CacheOutcome runCache(const CacheSpec& spec, std::span<const Demand> demands, std::span<const Bytes> sizes,
                      const std::function<void(double)>& reportProgress = {});

struct Reference {
    Time at;
    FileId file;
    Bytes size;
};

/// The least space that keeps every file for `residency` after each of its requests.
Bytes spaceForResidency(Duration residency, std::span<const Demand> demands, std::span<const Bytes> sizes);
/// The same, for `count` references to so many files, which are asked for by their index.
Bytes spaceForResidency(Duration residency, std::size_t count, int fileCount,
                        const std::function<Reference(std::size_t)>& referenceAt);

} // namespace tapeyard

#pragma once

#include "model/units.h"

#include <array>
#include <string_view>

namespace tapeyard {

enum class CachePolicy { Lru, Stws, Stbin, Weighted, Residency, Gopt };

/// In the order of CachePolicy.
constexpr std::array<std::string_view, 6> cachePolicyNames{"lru", "stws", "stbin", "weighted", "residency", "gopt"};

struct CacheSpec {
    Bytes size; ///< Zero for no cache.
    CachePolicy policy = CachePolicy::Lru;
    ByteRate rate{10e6};
    double exponent = 0.5;           ///< The c of the weighted policy's P·S^c.
    Duration residency = 3 * oneDay; ///< How long the residency policy keeps a file after each request.

    bool operator==(const CacheSpec&) const = default;
};

/// The disks in front of the tapes.
struct DiskSpec {
    CacheSpec cache;
    Bytes buffer; ///< For data that is read and not yet played. Zero for no limit.

    bool operator==(const DiskSpec&) const = default;
};

} // namespace tapeyard

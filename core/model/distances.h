#pragma once

#include "model/ids.h"

#include <array>
#include <span>
#include <vector>

namespace tapeyard {

/// The fewest wagons between any two archivers.
class Distances {
public:
    using Link = std::array<ArchiverId, 2>;
    static constexpr int unreachable = 0xFFFF;

    Distances() = default;
    Distances(int archivers, std::span<const Link> links);

    int between(ArchiverId from, ArchiverId to) const { return hops_[from.index() * count_ + to.index()]; }

    bool operator==(const Distances&) const = default;

private:
    std::size_t count_ = 0;
    std::vector<std::uint16_t> hops_;
};

} // namespace tapeyard

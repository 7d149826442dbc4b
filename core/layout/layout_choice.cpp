#include "layout/layout_choice.h"

#include <algorithm>
#include <map>
#include <set>

namespace tapeyard::layout {

LayoutChoice LayoutChoice::cheapest(std::span<const Holders> files)
{
    LayoutChoice plain;
    std::map<CassetteId, std::vector<std::size_t>> uncovered;
    for (std::size_t index = 0; index < files.size(); ++index) {
        plain.sources.push_back(files[index].inTimeOrder);
        uncovered[files[index].inTimeOrder].push_back(index);
        for (const CassetteId other : files[index].others)
            uncovered[other].push_back(index);
    }
    plain.mounts = plain.mountsInTimeOrder = int(std::set(plain.sources.begin(), plain.sources.end()).size());

    // Always the cassette with the most files that are left. So what has no copy yet is read where it is.
    LayoutChoice mixed{std::vector<CassetteId>(files.size()), 0, plain.mounts};
    for (; !uncovered.empty(); ++mixed.mounts) {
        const auto best = std::ranges::max_element(uncovered, {}, [](const auto& one) { return one.second.size(); });
        for (const std::size_t index : best->second)
            mixed.sources[index] = best->first;
        for (auto& [cassette, left] : uncovered)
            std::erase_if(left, [&](std::size_t index) { return bool(mixed.sources[index]); });
        std::erase_if(uncovered, [](const auto& one) { return one.second.empty(); });
    }
    return mixed.mounts < plain.mounts ? mixed : plain;
}

} // namespace tapeyard::layout

#include "model/distances.h"

namespace tapeyard {

Distances::Distances(int archivers, std::span<const Link> links)
    : count_(archivers), hops_(count_ * count_, unreachable)
{
    Table<ArchiverId, std::vector<ArchiverId>> neighbours(count_);
    for (const auto& [one, other] : links) {
        neighbours[one].push_back(other);
        neighbours[other].push_back(one);
    }
    for (const ArchiverId start : neighbours.ids()) {
        std::uint16_t* const row = &hops_[start.index() * count_];
        row[start.index()] = 0;
        std::vector<ArchiverId> reached{start};
        for (std::size_t next = 0; next < reached.size(); ++next) {
            const ArchiverId here = reached[next];
            for (const ArchiverId there : neighbours[here]) {
                if (row[there.index()] == unreachable) {
                    row[there.index()] = row[here.index()] + 1;
                    reached.push_back(there);
                }
            }
        }
    }
}

} // namespace tapeyard

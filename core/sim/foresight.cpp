#include "sim/foresight.h"

#include <algorithm>
#include <utility>

namespace tapeyard {

std::vector<Time> findNextUses(std::span<const Demand> demands, int files)
{
    Table<FileId, Time> next(files, Time::max());
    std::vector<Time> uses(demands.size());
    for (std::size_t index = demands.size(); index-- > 0;) {
        const Demand& demand = demands[index];
        // What is about to be written anew is of no more use.
        uses[index] =
            std::exchange(next[demand.file], demand.operation == Operation::Read ? demand.arrival : Time::max());
    }
    return uses;
}

void replicateHotFiles(const Site& site, std::span<const Demand> demands, int hotAfter, Catalogue& catalogue)
{
    Table<FileId, int> reads(catalogue.files.size());
    Table<CassetteId, char> isWritten(catalogue.cassettes.size());
    for (const Demand& demand : demands) {
        if (demand.operation == Operation::Read)
            ++reads[demand.file];
        else if (const CassetteId cassette = catalogue.files[demand.file].cassette)
            isWritten[cassette] = 1;
    }
    std::vector<FileId> hot;
    for (const FileId id : reads.ids()) {
        const FileRecord& file = catalogue.files[id];
        if (reads[id] >= hotAfter && file.cassette && !isWritten[file.cassette] && file.size > Bytes{})
            hot.push_back(id);
    }
    std::ranges::stable_sort(hot, std::greater(), [&](FileId id) { return reads[id]; });

    Table<CassetteId, Bytes> ends(catalogue.cassettes.size(), site.cassette().originals);
    for (const FileId id : hot) {
        const FileRecord& file = catalogue.files[id];
        const FileRecord copy{file.cassette, std::max(ends[file.cassette], catalogue.cassettes[file.cassette].used),
                              file.size};
        if (copy.end() <= site.cassette().capacity) {
            catalogue.replicas.push_back({id, copy});
            ends[file.cassette] = copy.end();
        }
    }
}

} // namespace tapeyard

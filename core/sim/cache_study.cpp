#include "sim/cache_study.h"

#include "engine/cache/cache.h"
#include "sim/foresight.h"

#include <algorithm>

namespace tapeyard {

CacheOutcome runCache(const CacheSpec& spec, std::span<const Demand> demands, const Table<FileId, Bytes>& sizes,
                      const std::function<void(double)>& reportProgress)
{
    std::vector<Time> nextUses;
    if (spec.policy == CachePolicy::Gopt) {
        std::vector<Demand> references(demands.begin(), demands.end());
        for (Demand& reference : references)
            reference.operation = Operation::Read;
        nextUses = findNextUses(references, sizes.size());
    }
    Cache cache(spec);
    CacheOutcome outcome;
    for (std::size_t index = 0; index < demands.size(); ++index) {
        const Demand& demand = demands[index];
        if (cache.touch(demand.file, demand.arrival, nextUses.empty() ? Time::max() : nextUses[index])) {
            ++outcome.hits;
        } else {
            ++outcome.misses;
            outcome.fetched += sizes[demand.file];
            outcome.notKept += cache.insert(demand.file, sizes[demand.file], demand.arrival) ? 0 : 1;
        }
        if (index % 65'536 == 0 && reportProgress)
            reportProgress(static_cast<double>(index) / static_cast<double>(demands.size()));
    }
    return outcome;
}

Bytes spaceForResidency(Duration residency, std::span<const Demand> demands, const Table<FileId, Bytes>& sizes)
{
    Table<FileId, int> recentRequests(sizes.size());
    Bytes held;
    Bytes most;
    auto oldest = demands.begin();
    for (const Demand& demand : demands) {
        for (; &*oldest != &demand && demand.arrival - oldest->arrival >= residency; ++oldest)
            held = --recentRequests[oldest->file] == 0 ? held - sizes[oldest->file] : held;
        held += recentRequests[demand.file]++ == 0 ? sizes[demand.file] : Bytes{};
        most = std::max(most, held);
    }
    return most;
}

} // namespace tapeyard

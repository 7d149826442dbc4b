#include "sim/cache_study.h"

#include "engine/cache/cache.h"
#include "sim/foresight.h"

#include <algorithm>

namespace tapeyard {

namespace {

int countFiles(std::span<const Demand> demands)
{
    return demands.empty() ? 0 : static_cast<int>(std::ranges::max(demands, {}, &Demand::file).file.index()) + 1;
}

} // namespace

CacheOutcome runCache(const CacheSpec& spec, std::span<const Demand> demands, std::span<const Bytes> sizes,
                      const std::function<void(double)>& reportProgress)
{
    std::vector<Time> nextUses;
    if (spec.policy == CachePolicy::Gopt) {
        std::vector<Demand> references(demands.begin(), demands.end());
        for (Demand& reference : references)
            reference.operation = Operation::Read;
        nextUses = findNextUses(references, countFiles(demands));
    }
    Cache cache(spec);
    CacheOutcome outcome;
    for (std::size_t index = 0; index < demands.size(); ++index) {
        const Demand& demand = demands[index];
        if (cache.touch(demand.file, demand.arrival, nextUses.empty() ? Time::max() : nextUses[index])) {
            ++outcome.hits;
        } else {
            ++outcome.misses;
            outcome.fetched += sizes[index];
            // An empty file is cached like any other.
            outcome.notKept += cache.insert(demand.file, std::max(sizes[index], Bytes{1}), demand.arrival) ? 0 : 1;
        }
        if (index % 65'536 == 0 && reportProgress)
            reportProgress(static_cast<double>(index) / static_cast<double>(demands.size()));
    }
    return outcome;
}

Bytes spaceForResidency(Duration residency, std::span<const Demand> demands, std::span<const Bytes> sizes)
{
    struct Resident {
        int recentRequests = 0;
        Bytes size;
    };
    Table<FileId, Resident> files(countFiles(demands));
    Bytes held;
    Bytes most;
    for (std::size_t index = 0, oldest = 0; index < demands.size(); ++index) {
        for (; oldest < index && demands[index].arrival - demands[oldest].arrival >= residency; ++oldest) {
            if (Resident& file = files[demands[oldest].file]; --file.recentRequests == 0)
                held = held - file.size;
        }
        if (Resident& file = files[demands[index].file]; file.recentRequests++ == 0)
            held += file.size = sizes[index];
        most = std::max(most, held);
    }
    return most;
}

} // namespace tapeyard

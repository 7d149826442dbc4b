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
    return spaceForResidency(residency, demands.size(), countFiles(demands), [&](std::size_t index) {
        return Reference{demands[index].arrival, demands[index].file, sizes[index]};
    });
}

Bytes spaceForResidency(Duration residency, std::size_t count, int fileCount,
                        const std::function<Reference(std::size_t)>& referenceAt)
{
    struct Resident {
        int recentRequests = 0;
        Bytes size;
    };
    Table<FileId, Resident> files(fileCount);
    Bytes held;
    Bytes most;
    Reference expiring = count > 0 ? referenceAt(0) : Reference();
    for (std::size_t index = 0, oldest = 0; index < count; ++index) {
        const Reference now = referenceAt(index);
        for (; oldest < index && now.at - expiring.at >= residency; expiring = referenceAt(++oldest)) {
            if (Resident& file = files[expiring.file]; --file.recentRequests == 0)
                held = held - file.size;
        }
        if (Resident& file = files[now.file]; file.recentRequests++ == 0)
            held += file.size = now.size;
        most = std::max(most, held);
    }
    return most;
}

} // namespace tapeyard

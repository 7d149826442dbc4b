#include "sim/generator.h"

#include "model/random.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace tapeyard {

namespace {

// Each use of the seed gets a stream of its own.
constexpr std::uint64_t stockStream = 0x51;
constexpr std::uint64_t demandStream = 0xD3;

Random streamOf(std::uint64_t seed, std::uint64_t stream)
{
    return Random(Random(seed).next() ^ stream);
}

/// Moves `count` items, chosen at random, from `items` to `taken`.
template <typename Item>
void takeAtRandom(std::vector<Item>& items, int count, Random& random, std::vector<Item>& taken)
{
    for (; count > 0 && !items.empty(); --count) {
        std::swap(items[random.below(static_cast<int>(items.size()))], items.back());
        taken.push_back(items.back());
        items.pop_back();
    }
}

int shareOf(std::size_t count, double share)
{
    return std::max(1, static_cast<int>(std::lround(static_cast<double>(count) * share)));
}

std::int64_t filesPerCassette(const Site& site, const WorkloadSpec& spec)
{
    return std::max<std::int64_t>(1, site.cassette().originals.count / spec.fileSize.count);
}

struct Population {
    std::vector<CassetteId> hot;
    std::vector<CassetteId> cold;
};

Population splitByHeat(const Site& site, const WorkloadSpec& spec, const Catalogue& catalogue, Random& random)
{
    Table<ArchiverId, std::vector<CassetteId>> held(site.archivers().size());
    for (const CassetteId id : catalogue.cassettes.ids()) {
        const CassetteRecord& cassette = catalogue.cassettes[id];
        if (!cassette.cleaning)
            held[site.archiverOf(cassette.start)].push_back(id);
    }
    Population population;
    for (const ArchiverId archiver : held.ids()) {
        if (!spec.hotCassettes.empty())
            takeAtRandom(held[archiver], spec.hotCassettes[archiver.index()], random, population.hot);
        population.cold.insert(population.cold.end(), held[archiver].begin(), held[archiver].end());
    }
    if (spec.hotCassettes.empty())
        takeAtRandom(population.cold, shareOf(population.cold.size(), spec.locality.cassettes), random, population.hot);
    return population;
}

} // namespace

void stockArchivers(const Site& site, const WorkloadSpec& spec, std::uint64_t seed, Catalogue& catalogue)
{
    Random random = streamOf(seed, stockStream);
    for (const Archiver& archiver : site.archivers()) {
        std::vector<SlotId> empty;
        for (const SlotId slot : archiver.storage)
            empty.push_back(slot);
        std::vector<SlotId> filled;
        takeAtRandom(empty, shareOf(empty.size(), spec.fill), random, filled);
        std::ranges::sort(filled);
        for (const SlotId slot : filled) {
            catalogue.cassettes.add({.barcode = madeUpBarcode(catalogue.cassettes.size() + 1),
                                     .start = slot,
                                     .home = slot,
                                     .used = spec.fileSize * filesPerCassette(site, spec)});
        }
    }
}

std::vector<Demand> generateDemands(const Site& site, const WorkloadSpec& spec, std::uint64_t seed,
                                    Catalogue& catalogue, const std::function<void(double)>& reportProgress)
{
    Random random = streamOf(seed, demandStream);
    const Population population = splitByHeat(site, spec, catalogue, random);
    const std::int64_t files = filesPerCassette(site, spec);
    for (CassetteRecord& cassette : catalogue.cassettes)
        cassette.used = cassette.cleaning ? Bytes{} : spec.fileSize * files;

    const Duration meanGap = fromSeconds(3600 / spec.requestsPerHour);
    std::map<std::pair<CassetteId, Bytes>, FileId> known;
    std::vector<Demand> demands;
    demands.reserve(spec.requests);
    for (Time arrival; std::ssize(demands) < spec.requests; arrival += random.exponential(meanGap)) {
        const bool hot = population.cold.empty() || (!population.hot.empty() && random.chance(spec.locality.requests));
        const std::vector<CassetteId>& group = hot ? population.hot : population.cold;
        const CassetteId cassette = group[random.below(static_cast<int>(group.size()))];
        const Bytes offset = spec.fileSize * static_cast<std::int64_t>(random.fraction() * static_cast<double>(files));
        FileId& file = known[{cassette, offset}];
        if (!file)
            file = catalogue.files.add({cassette, offset, spec.fileSize});
        demands.push_back({.arrival = arrival, .file = file});
        if (demands.size() % 4096 == 0)
            reportProgress(static_cast<double>(demands.size()) / spec.requests);
    }
    return demands;
}

} // namespace tapeyard

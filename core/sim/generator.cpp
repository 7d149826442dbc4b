#include "sim/generator.h"

#include "model/random.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <ranges>
#include <unordered_map>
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
    return std::max<std::int64_t>(1, site.cassette().originals.count / spec.largestFile.count);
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
        if (!spec.hotCassettes.empty() && !spec.filesAreHot)
            takeAtRandom(held[archiver], spec.hotCassettes[archiver.index()], random, population.hot);
        population.cold.insert(population.cold.end(), held[archiver].begin(), held[archiver].end());
    }
    if (spec.hotCassettes.empty() && !spec.filesAreHot)
        takeAtRandom(population.cold, shareOf(population.cold.size(), spec.locality.data), random, population.hot);
    return population;
}

/// One of a cassette's files.
struct Pick {
    CassetteId cassette;
    std::int64_t index = 0;
    std::optional<std::int64_t> hotIndex; ///< Among the cassette's hot files, if it is one.
};

Pick pickByCassette(const Population& population, const Locality& locality, std::int64_t files, Random& random)
{
    const bool hot = population.cold.empty() || (!population.hot.empty() && random.chance(locality.requests));
    const std::vector<CassetteId>& group = hot ? population.hot : population.cold;
    const CassetteId cassette = group[random.below(static_cast<int>(group.size()))];
    return {cassette, static_cast<std::int64_t>(random.fraction() * static_cast<double>(files))};
}

/// The hot files are spread evenly through all files, counted from one cassette to the next.
Pick pickByFile(const std::vector<CassetteId>& cassettes, const Locality& locality, std::int64_t files, Random& random)
{
    const std::int64_t all = files * std::ssize(cassettes);
    const auto hotBefore = [&](std::int64_t number) {
        return static_cast<std::int64_t>(std::ceil(static_cast<double>(number) * locality.data));
    };
    const bool hot = hotBefore(all) == all || random.chance(locality.requests);
    const std::int64_t count = hot ? hotBefore(all) : all - hotBefore(all);
    const auto wanted = static_cast<std::int64_t>(random.fraction() * static_cast<double>(count));
    const std::int64_t number =
        *std::ranges::partition_point(std::views::iota(std::int64_t{0}, all), [&](std::int64_t last) {
            return (hot ? hotBefore(last + 1) : last + 1 - hotBefore(last + 1)) <= wanted;
        });
    return {cassettes[number / files], number % files,
            hot ? std::optional(wanted - hotBefore(number - number % files)) : std::nullopt};
}

FileId addFile(const Site& site, const WorkloadSpec& spec, const Pick& pick, Random& random, Catalogue& catalogue)
{
    Bytes size = spec.fileSize;
    if (spec.largestFile > size)
        size += {std::llround(random.fraction() * static_cast<double>((spec.largestFile - size).count))};
    const FileId file = catalogue.files.add({pick.cassette, spec.largestFile * pick.index, size});
    if (spec.replicated && pick.hotIndex) {
        const FileRecord copy{pick.cassette, site.cassette().originals + spec.largestFile * *pick.hotIndex, size};
        if (copy.end() <= site.cassette().capacity)
            catalogue.replicas.push_back({file, copy});
    }
    return file;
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
                                     .used = spec.largestFile * filesPerCassette(site, spec)});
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
        cassette.used = cassette.cleaning ? Bytes{} : spec.largestFile * files;

    const Duration meanGap = spec.requestsPerHour > 0 ? fromSeconds(3600 / spec.requestsPerHour) : Duration{};
    Table<CassetteId, std::unordered_map<std::int64_t, FileId>> known(catalogue.cassettes.size());
    std::vector<Demand> demands;
    demands.reserve(spec.requests);
    for (Time arrival; std::ssize(demands) < spec.requests; arrival += random.exponential(meanGap)) {
        const Pick pick = spec.filesAreHot ? pickByFile(population.cold, spec.locality, files, random)
                                           : pickByCassette(population, spec.locality, files, random);
        FileId& file = known[pick.cassette][pick.index];
        if (!file)
            file = addFile(site, spec, pick, random, catalogue);
        demands.push_back({.arrival = arrival, .file = file, .playback = spec.playback});
        if (demands.size() % 4096 == 0)
            reportProgress(static_cast<double>(demands.size()) / spec.requests);
    }
    std::ranges::stable_sort(catalogue.replicas, {}, [](const ReplicaRecord& replica) { return replica.data.offset; });
    return demands;
}

} // namespace tapeyard

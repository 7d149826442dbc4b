#include "engine/cache/cache.h"
#include "model/random.h"
#include "sim/cache_study.h"
#include "support/test_main.h"
#include "support/test_site.h"

#include <bit>
#include <cmath>

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

struct References {
    std::vector<Demand> demands;
    Table<FileId, Bytes> sizes;
    std::vector<Bytes> requestedSizes;
};

/// No two times or sizes are alike, so that no policy meets a tie.
References randomReferences(int files, int count)
{
    Random random(7);
    References made;
    for (int file = 0; file < files; ++file)
        made.sizes.add({static_cast<std::int64_t>(std::pow(2, 10 + 9 * random.fraction())) / files * files + file + 1});
    Time now;
    for (int index = 0; index < count; ++index) {
        now += 1ms + random.exponential(60s);
        made.demands.push_back({now, FileId(static_cast<int>(files * std::pow(random.fraction(), 2.5)))});
        made.requestedSizes.push_back(made.sizes[made.demands.back().file]);
    }
    return made;
}

/// Johnson's definitions as they stand, looking at every file for each eviction.
std::int64_t missesByDefinition(const CacheSpec& spec, const References& references)
{
    const std::vector<Demand>& demands = references.demands;
    std::map<FileId, Time> cached;
    Bytes used;
    std::int64_t misses = 0;
    for (auto demand = demands.begin(); demand != demands.end(); ++demand) {
        const auto binOf = [&](FileId file) {
            return std::bit_width(static_cast<std::uint64_t>(references.sizes[file].count + 1023) / 1024);
        };
        const auto cost = [&](const std::pair<const FileId, Time>& file) {
            const auto size = static_cast<double>(references.sizes[file.first].count);
            const double age = toSeconds(demand->arrival - file.second);
            const auto isOlderInBin = [&](const auto& other) {
                return other.second < file.second && binOf(other.first) == binOf(file.first);
            };
            switch (spec.policy) {
            case CachePolicy::Stws: return age * size;
            case CachePolicy::Weighted: return age * std::pow(size, spec.exponent);
            case CachePolicy::Stbin: return std::ranges::any_of(cached, isOlderInBin) ? 0 : age * size;
            case CachePolicy::Gopt: break;
            default: return age;
            }
            const auto next = std::ranges::find(demand, demands.end(), file.first, &Demand::file);
            return size * (next == demands.end() ? 1e20 : toSeconds(next->arrival - demand->arrival));
        };
        if (!cached.contains(demand->file)) {
            ++misses;
            for (used += references.sizes[demand->file]; used > spec.size;) {
                const auto victim = std::ranges::max_element(cached, {}, cost);
                used = used - references.sizes[victim->first];
                cached.erase(victim);
            }
        }
        cached[demand->file] = demand->arrival;
    }
    return misses;
}

SiteSpec siteWithCache(Bytes size)
{
    SiteSpec spec = chainOf(1, 5, 1);
    spec.disk.cache.size = size;
    return spec;
}

} // namespace

class CacheTest : public QObject {
    Q_OBJECT

private slots:
    void evictsExactlyAsEachPolicyIsDefined()
    {
        const References references = randomReferences(120, 1500);
        std::set<std::int64_t> outcomes;
        for (const CachePolicy policy :
             {CachePolicy::Lru, CachePolicy::Stws, CachePolicy::Stbin, CachePolicy::Weighted, CachePolicy::Gopt}) {
            const CacheSpec spec{{1'200'000}, policy};
            const std::int64_t misses = runCache(spec, references.demands, references.requestedSizes).misses;
            QCOMPARE(misses, missesByDefinition(spec, references));
            outcomes.insert(misses);
        }
        QCOMPARE(outcomes.size(), 5U);
    }

    void tournamentDoesNotLookAtEveryFile()
    {
        constexpr int files = 50'000;
        Random random(1);
        Tournament tournament;
        for (int entry = 0; entry < files; ++entry)
            tournament.set(CacheEntryId(entry), 1 + random.below(1'000'000), entry);
        tournament.highest(files);
        const std::int64_t before = tournament.matchesPlayed();
        for (int now = files; now < 2 * files; ++now)
            tournament.set(tournament.highest(now), 1 + random.below(1'000'000), now);
        QVERIFY(tournament.matchesPlayed() - before < 4 * std::log2(files) * files);
    }

    void residencyKeepsAFileForItsTimeEvenIfAnotherMustDoWithout()
    {
        Cache cache({.size = {100}, .policy = CachePolicy::Residency, .residency = 1h});
        QVERIFY(cache.insert(FileId(0), {80}, Time()));
        QVERIFY(!cache.insert(FileId(1), {30}, Time(59min)));
        QVERIFY(cache.touch(FileId(0), Time(59min)));
        QVERIFY(!cache.insert(FileId(1), {30}, Time(90min)));
        QVERIFY(cache.insert(FileId(1), {30}, Time(119min)));
        QVERIFY(!cache.contains(FileId(0)));
    }

    void residencyNeedsTheMostThatOneWindowHolds()
    {
        const std::vector<Bytes> sizes(4, {10});
        const std::vector<Demand> demands{
            {Time(0h), FileId(0)}, {Time(1h), FileId(0)}, {Time(2h), FileId(1)}, {Time(4h), FileId(2)}};
        QCOMPARE(spaceForResidency(1h, demands, sizes).count, 10);
        QCOMPARE(spaceForResidency(3h, demands, sizes).count, 20);
        QCOMPARE(spaceForResidency(4h, demands, sizes).count, 30);
    }

    void fileLargerThanTheCacheEvictsNothing()
    {
        Cache cache({.size = {100}});
        cache.insert(FileId(0), {60}, Time());
        QVERIFY(!cache.insert(FileId(1), {101}, Time()));
        QVERIFY(cache.contains(FileId(0)));
    }

    void hitTakesNoTapeAndRequestsShareAFetch()
    {
        TestSite site(siteWithCache(megabytes(150)));
        const FileId file = site.request(0s, site.stock(0)).file;
        site.again(10s, file);
        site.again(1h, file);
        FINISH(site);
        QCOMPARE(site.totals.cacheHits, 2);
        // The fetch takes 16 + 35 + 200 s, and the disk 10 s.
        QCOMPARE(site.totals.responses, (std::vector<Duration>{251s, 251s, 10s}));
        QCOMPARE(site.totals.firstBytes.back(), 0s);
    }

    void evictedFileComesFromTapeAgain()
    {
        TestSite site(siteWithCache(megabytes(150)));
        const CassetteId cassette = site.stock(0);
        const FileId file = site.request(0s, cassette).file;
        site.request(1h, cassette, megabytes(100));
        site.again(2h, file);
        FINISH(site);
        QCOMPARE(site.totals.cacheHits, 0);
        QCOMPARE(site.yard().cacheUsed, megabytes(100));
    }
};

TAPEYARD_TEST(CacheTest);
#include "cache_test.moc"

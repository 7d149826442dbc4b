#include "sim/satellite.h"

#include "model/random.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace tapeyard::satellite {

namespace {

/// April 1996 to October 1998.
constexpr Duration length = 943 * oneDay;
constexpr double latestShare = 0.45;
constexpr double burstShare = 0.40;

/// One satellite's images, in the order in which they were received and stored.
struct Series {
    const char* name;
    int first;
    int count;
    int ingested; ///< The last of them, during the run.
    int cassettes;
    Bytes size;

    int atStart() const { return count - ingested; }
    Time receivedAt(int image) const { return Time(length / ingested * (image - atStart())); }
    int countAt(Time time) const
    {
        return std::min(count, atStart() + 1 + static_cast<int>(time.time_since_epoch() / (length / ingested)));
    }
};

constexpr std::array<Series, 2> allSeries{
    {{"NOAA", 0, 29'800, 8'400, 570, megabytes(94)}, {"GMS", 29'800, 28'837, 19'600, 94, megabytes(20)}}};

/// The first satellite's cassettes fill all archivers but the last evenly, and the second's lie in the last.
std::vector<SlotId> chooseSlots(const Site& site)
{
    const int archivers = site.archivers().size();
    Table<ArchiverId, int> taken(archivers);
    std::vector<SlotId> chosen;
    for (int index = 0; index < cassettes; ++index) {
        int archiver =
            index < allSeries[0].cassettes ? index * (archivers - 1) / allSeries[0].cassettes : archivers - 1;
        while (taken[ArchiverId(archiver)] == site.archiver(ArchiverId(archiver)).storage.size())
            archiver = (archiver + 1) % archivers;
        chosen.push_back(site.archiver(ArchiverId(archiver)).storage[taken[ArchiverId(archiver)]++]);
    }
    return chosen;
}

void stock(const Site& site, Catalogue& catalogue)
{
    const std::vector<SlotId> slots = chooseSlots(site);
    for (const Series& series : allSeries) {
        for (int index = 0, image = 0; index < series.cassettes; ++index) {
            const SlotId slot = slots[catalogue.cassettes.size()];
            const CassetteId cassette = catalogue.cassettes.add(
                {.barcode = series.name[0] + madeUpBarcode(index + 1).substr(1), .start = slot, .home = slot});
            for (Bytes offset; image < (index + 1) * series.count / series.cassettes; ++image, offset += series.size) {
                catalogue.files.add({cassette, offset, series.size});
                catalogue.fileNames.add(series.name + ('-' + madeUpBarcode(image + 1).substr(1)));
                if (image < series.atStart())
                    catalogue.cassettes[cassette].used = offset + series.size;
            }
        }
    }
}

class Clients {
public:
    Clients(std::uint64_t seed, std::vector<Demand>& demands) : random_(seed), demands_(demands) {}

    /// Most want an image of the last few hours, and some one of the last few days.
    void readLatest()
    {
        const Time time = anyTime();
        const Series& series = allSeries[random_.chance(0.3) ? 0 : 1];
        const Duration age = random_.exponential(random_.chance(0.8) ? Duration(3h) : 4 * oneDay);
        read(time, series, std::max(0, series.countAt(time) - 1 - static_cast<int>(age / (length / series.ingested))));
    }

    /// One client fetches a run of images: of 10 to 10,000, each tenfold being as likely.
    void readRun(int most)
    {
        Time time = anyTime();
        const Series& series = allSeries[random_.below(2)];
        const int there = series.countAt(time);
        const int count = std::min({most, there, static_cast<int>(10 * std::pow(1000, random_.fraction()))});
        const int first = random_.below(there - count + 1);
        for (int image = first; image < first + count; ++image, time += random_.exponential(10s))
            read(time, series, image);
    }

    void readAny()
    {
        const Time time = anyTime();
        const Series& series = allSeries[random_.below(2)];
        read(time, series, random_.below(series.countAt(time)));
    }

private:
    Time anyTime() { return Time(fromSeconds(random_.fraction() * toSeconds(length))); }

    void read(Time time, const Series& series, int image)
    {
        demands_.push_back({.arrival = time, .file = FileId(series.first + image)});
    }

    Random random_;
    std::vector<Demand>& demands_;
};

} // namespace

std::vector<Demand> generate(const Site& site, int requests, std::uint64_t seed, Catalogue& catalogue)
{
    stock(site, catalogue);
    std::vector<Demand> demands;
    demands.reserve(requests);
    for (const Series& series : allSeries) {
        for (int image = series.atStart(); image < series.count; ++image)
            demands.push_back({series.receivedAt(image), FileId(series.first + image), Operation::Write});
    }
    Clients clients(Random(seed).next(), demands);
    const auto until = [&](double share) {
        return writes + static_cast<int>(share * (requests - writes)) - static_cast<int>(demands.size());
    };
    while (until(latestShare) > 0)
        clients.readLatest();
    while (until(latestShare + burstShare) > 0)
        clients.readRun(until(latestShare + burstShare));
    while (until(1) > 0)
        clients.readAny();
    std::ranges::stable_sort(demands, {}, &Demand::arrival);
    return demands;
}

} // namespace tapeyard::satellite

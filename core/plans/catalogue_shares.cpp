#include "plans/catalogue_shares.h"

#include "input/input_error.h"
#include "store/file_catalogue.h"

namespace tapeyard::plans {

CatalogueShares CatalogueShares::read(const QString& database, const SiteSpec& spec)
{
    constexpr std::size_t mostCategories = 1000;
    StateDatabase state(database);
    std::vector<stored::CategoryTally> tallies = FileCatalogue(state).categories();
    double total = 0;
    for (const stored::CategoryTally& tally : tallies)
        total += double(tally.size.count);
    std::erase_if(tallies,
                  [](const stored::CategoryTally& tally) { return tally.category.isEmpty() || tally.size == Bytes{}; });
    if (tallies.empty())
        throw InputError(tr("No archived file has a category yet. Give one when you archive."));
    std::ranges::stable_sort(tallies, {}, &stored::CategoryTally::size);
    if (tallies.size() > mostCategories)
        tallies.erase(tallies.begin(), tallies.end() - mostCategories);

    CatalogueShares found{.exchange = exchangeTimeOf(spec.drive, spec.transport),
                          .readMedium = spec.cassette.originals / spec.drive.rate};
    Span times = tallies.front().times;
    for (const stored::CategoryTally& tally : tallies) {
        found.names << tally.category;
        found.shares.push_back(double(tally.size.count) / total);
        times = {std::min(times.start, tally.times.start), std::max(times.end, tally.times.end)};
    }
    const double days = std::max(1.0, toSeconds(times.end - times.start) / toSeconds(oneDay));
    found.mediaPerDay = total / double(spec.cassette.originals.count) / days;
    return found;
}

} // namespace tapeyard::plans

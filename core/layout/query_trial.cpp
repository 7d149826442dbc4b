#include "layout/query_trial.h"

#include "layout/layout_choice.h"
#include "model/random.h"
#include "sim/simulation.h"
#include "sim/statistics.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace tapeyard::layout {

namespace {

/// Moments count in the media that all the data up to then fills.
class TrialLibrary {
public:
    TrialLibrary(const SecondLayout& model, const SecondLayout::Choice& replicated)
        : model_(model), replicated_(replicated)
    {
    }

    void ask(CategoryId category, double from)
    {
        const double share = model_.categories()[category].share;
        const bool isCopied = std::ranges::count(replicated_, category) > 0;
        const double until = from + model_.retrieval().media;
        // A file here is the category's data between two moments at which a medium of either layout ends.
        std::vector<Holders> files;
        std::vector<double> sizes;
        for (double at = from; at < until;) {
            constexpr double hairsBreadth = 1e-9;
            const double medium = std::floor(at + hairsBreadth);
            const double copy = std::floor(at * share + hairsBreadth);
            const double end = std::min({until, medium + 1, isCopied ? (copy + 1) / share : until});
            files.push_back({cassetteOf({}, medium)});
            if (isCopied)
                files.back().others.push_back(cassetteOf(category, copy));
            sizes.push_back((end - at) * share);
            at = end;
        }
        const LayoutChoice choice = LayoutChoice::cheapest(files);
        std::map<CassetteId, double> reads;
        for (std::size_t index = 0; index < files.size(); ++index)
            reads[choice.sources[index]] += sizes[index];
        for (const auto& [cassette, media] : reads) {
            demands_.push_back({.file = catalogue_.files.add({cassette, {}, {1}}),
                                .busy = fromSeconds(media * toSeconds(model_.retrieval().readMedium))});
        }
    }

    QueryTrial::Totals simulate()
    {
        // The model knows only the exchange, so the other motions take no time.
        constexpr ByteRate instant{1e15};
        const auto site = std::make_shared<Site>(
            SiteSpec{.drive = {.load = model_.retrieval().exchange, .seek = instant, .rate = instant},
                     .cassette = {megabytes(1), megabytes(1)},
                     .archivers = {{"A", int(cassettes_.size()), 1}}});
        for (const SlotId slot : site->archiver(ArchiverId(0)).storage)
            catalogue_.cassettes.add({madeUpBarcode(catalogue_.cassettes.size() + 1), slot, slot, megabytes(1)});

        Simulation simulation(std::make_shared<Scenario>(
            Scenario{.site = site, .catalogue = std::move(catalogue_), .demands = std::move(demands_), .clients = 1}));
        Statistics statistics;
        for (Output output; simulation.nextEventTime(); statistics.record(simulation.now(), output))
            simulation.step(output);
        return {statistics.mounts, statistics.lastFinish.time_since_epoch() / QueryTrial::queries};
    }

private:
    CassetteId cassetteOf(CategoryId category, double number)
    {
        return cassettes_.try_emplace({category, number}, cassettes_.size()).first->second;
    }

    const SecondLayout& model_;
    const SecondLayout::Choice& replicated_;
    std::map<std::pair<CategoryId, double>, CassetteId> cassettes_;
    Catalogue catalogue_;
    std::vector<Demand> demands_;
};

CategoryId drawCategory(const SecondLayout& model, Random& random)
{
    CategoryId drawn;
    double seen = 0;
    for (const CategoryId id : model.categories().ids()) {
        const double frequency = model.categories()[id].frequency;
        seen += frequency;
        if (frequency > 0 && random.chance(frequency / seen))
            drawn = id;
    }
    return drawn;
}

} // namespace

std::optional<QueryTrial> QueryTrial::run(const SecondLayout& model, const SecondLayout::Choice& replicated)
{
    const Retrieval& retrieval = model.retrieval();
    const double longest = queries * (retrieval.media + 2) * toSeconds(retrieval.exchange + retrieval.readMedium);
    // Beyond that, the simulated clock would overflow.
    if (retrieval.media > mostMedia || longest > toSeconds(36'500 * oneDay))
        return std::nullopt;
    const auto simulate = [&](const SecondLayout::Choice& copied) {
        // So long that a query seldom finds its cassette still in the drive.
        constexpr double periodsKept = 100;
        Random random(1);
        TrialLibrary library(model, copied);
        for (int query = 0; query < queries; ++query) {
            const CategoryId category = drawCategory(model, random);
            library.ask(category, random.fraction() * periodsKept * std::max(retrieval.media, 10.0));
        }
        return library.simulate();
    };
    return QueryTrial{simulate({}), simulate(replicated)};
}

} // namespace tapeyard::layout

#include "analysis/advice.h"

#include "analysis/analysis.h"
#include "analysis/chart_text.h"
#include "analysis/survey.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tapeyard::analysis {

namespace {

class Adviser {
    Q_DECLARE_TR_FUNCTIONS(Adviser)

public:
    explicit Adviser(const Analysis& analysis) : analysis_(analysis), hits_(analysis.chart("cache_hit_rate")) {}

    QList<Advice> advise()
    {
        if (hits_.rowCount() > 0) {
            cacheSize();
            cachePolicy();
            residency();
        }
        if (analysis_.summary.cassettes > 0) {
            hotCassettes();
            quickReuse();
        }
        peak();
        return advice_;
    }

private:
    static QString share(double value) { return inWords(value, Unit::Share); }
    static QString size(double bytes) { return inWords(bytes, Unit::Size); }

    static QString cacheOf(double bytes, const QString& policy)
    {
        return QString("%1: cache.size=%2B; cache.policy=%3")
            .arg(tr("Cache of %1, %2").arg(size(bytes), policy), QString::number(std::llround(bytes)), policy);
    }

    /// Of the policies that a real cache can follow.
    const Series& bestAt(std::size_t row) const
    {
        return *std::ranges::max_element(
            hits_.series, {}, [&](const Series& policy) { return policy.key == "gopt" ? -1 : policy.values[row]; });
    }

    void cacheSize()
    {
        const double possible = 1 - double(analysis_.summary.files) / double(analysis_.summary.requests);
        const std::vector<double>& sizes = hits_.x.values;
        if (possible < 0.05) {
            advice_ << Advice{
                "no_cache",
                tr("A cache would help little."),
                tr("Even one that held everything would hit only %1 of the requests.").arg(share(possible)),
                {"plain"},
                {cacheOf(sizes.back(), "lru")}};
            return;
        }
        std::size_t row = 0;
        while (row + 1 < sizes.size() && bestAt(row).values[row] < ampleHits * possible)
            ++row;
        const Series& best = bestAt(row);
        advice_ << Advice{
            "cache_size",
            tr("The cache stops helping at about %1.").arg(size(std::min(sizes[row], analysis_.summary.distinctBytes))),
            tr("At that size %1 hits %2 of the requests, and no cache can hit more than %3.")
                .arg(best.key, share(best.values[row]), share(possible)),
            {"plain"},
            {cacheOf(std::ceil(sizes[row] / 4), best.key), cacheOf(sizes[row], best.key),
             cacheOf(std::min(sizes[row] * 4, 1e18), best.key)}};
    }

    void cachePolicy()
    {
        const std::vector<double>& lru = hits_.values("lru");
        const auto leadAt = [&](std::size_t row) { return bestAt(row).values[row] - lru[row]; };
        std::size_t row = 0;
        for (std::size_t other = 1; other < lru.size(); ++other)
            row = leadAt(other) > leadAt(row) ? other : row;
        if (leadAt(row) < 0.02)
            return;
        const Series& best = bestAt(row);
        const Chart& moved = analysis_.chart("cache_bytes_moved");
        const double bytes = hits_.x.values[row];
        advice_ << Advice{"cache_policy",
                          tr("In a cache of %1, %2 hits more than lru.").arg(size(bytes), best.key),
                          tr("It hits %1 against %2, and fetches %3 from tape against %4.")
                              .arg(share(best.values[row]), share(lru[row]), size(moved.values(best.key)[row]),
                                   size(moved.values("lru")[row])),
                          {"plain"},
                          {cacheOf(bytes, "lru"), cacheOf(bytes, best.key)}};
    }

    void residency()
    {
        const Chart& space = analysis_.chart("residency_space");
        const auto row = std::ranges::find(space.x.values, toSeconds(3 * oneDay)) - space.x.values.begin();
        const double bytes = space.values("bytes")[row];
        if (analysis_.summary.length < 3 * oneDay || bytes == 0)
            return;
        advice_ << Advice{"residency",
                          tr("Set aside %1 if files must stay on disk for three days.").arg(size(bytes)),
                          tr("That is the peak of this trace. Those files alone would serve %1 of the requests.")
                              .arg(share(analysis_.chart("residency_hit_rate").values("hit_rate")[row])),
                          {"plain"},
                          {cacheOf(bytes, "residency") + "; cache.residency=3d"}};
    }

    void hotCassettes()
    {
        const double fifth = analysis_.chart("locality").values("cassettes")[20];
        if (fifth < 0.5 || analysis_.summary.cassettes < 10)
            return;
        advice_ << Advice{"declustering",
                          tr("Spread the hot cassettes over the archivers."),
                          tr("A fifth of the cassettes gets %1 of the requests, so the archivers that hold them can "
                             "queue while others idle.")
                              .arg(share(fifth)),
                          {"plain", "declustering", "adaptive"}};
    }

    void quickReuse()
    {
        const Chart& gaps = analysis_.chart("cassette_gaps");
        double soon = 0;
        for (std::size_t row = 0; row < gaps.rowCount() && gaps.x.values[row] < toSeconds(10min); ++row)
            soon += gaps.values("requests")[row] / double(analysis_.summary.requests);
        if (soon < 0.2)
            return;
        advice_ << Advice{
            "keep_mounted",
            tr("Leave cassettes in their drives, and serve their requests together."),
            tr("%1 of the requests are for a cassette that was requested in the ten minutes before.").arg(share(soon)),
            {"plain", "busiest"},
            {tr("Dismount at once") + ": policy.dismount=at-once"}};
    }

    void peak()
    {
        if (analysis_.summary.length < 2 * oneDay || analysis_.summary.hoursWithRequests < 12)
            return;
        const Chart& hours = analysis_.chart("load_by_hour");
        const Series& drawn = *std::ranges::find(hours.series, true, &Series::drawn);
        const std::vector<double>& load = drawn.values;
        const auto highest = std::ranges::max_element(load);
        const double factor = ratio(*highest * 24, std::accumulate(load.begin(), load.end(), 0.0));
        // Less would not fill half a drive. Dates with no time of day all fall in one hour.
        const double worthADrive = drawn.key == "drives_busy" ? 0.5 : 15;
        if (!(factor >= 1.5) || *highest < worthADrive || std::ranges::count(load, 0.0) == 23)
            return;
        advice_ << Advice{
            "peak",
            tr("Count drives for the peak at %1, not for the mean.").arg(hours.labels[highest - load.begin()]),
            tr("That hour of the day has %1 times the mean load.").arg(inWords(factor, Unit::Number)),
            {"plain", "adaptive"},
            {tr("Two more drives each") + ": archiver.drives+=2"},
            "1, 2"};
    }

    const Analysis& analysis_;
    const Chart& hits_;
    QList<Advice> advice_;
};

} // namespace

QList<Advice> adviseOn(const Analysis& analysis)
{
    return Adviser(analysis).advise();
}

} // namespace tapeyard::analysis

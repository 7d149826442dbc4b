#include "analysis/chart_text.h"
#include "analysis/survey.h"
#include "sim/cache_study.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace tapeyard::analysis {

namespace {

/// A long trace is tried on a share of its files, in a cache of that share of the size, as in Waldspurger's SHARDS. The
/// misses that no cache avoids are known exactly, so only the others are scaled up.
class CacheSample {
public:
    explicit CacheSample(const Survey& survey) : survey_(survey)
    {
        const TraceTable& trace = survey.trace;
        constexpr double leastFiles = 5000;
        const auto budget = static_cast<double>(survey.effort.cacheRequests);
        const double wanted = std::max(budget / double(trace.size()), leastFiles / trace.files.size());
        const Table<FileId, FileId> renumbered = chooseFiles(std::min(wanted, 1.0));
        double distinctInAll = 0;
        // Where a few files get all the requests, a sample of files is not short enough, and only its start is used.
        for (; rowsSeen_ < trace.size() && demands_.size() < 2 * survey.effort.cacheRequests; ++rowsSeen_) {
            survey.keepGoing(rowsSeen_);
            const FileId file = trace.fileIds[rowsSeen_];
            const Bytes size = std::max(trace.sizeAt(rowsSeen_), Bytes{});
            const bool isFirst = survey.previous[rowsSeen_] == Survey::never;
            distinctInAll += isFirst ? 1 : 0;
            if (!renumbered[file])
                continue;
            if (isFirst) {
                ++files_;
                distinctBytes_ += size;
            }
            demands_.push_back({trace.times[rowsSeen_], renumbered[file]});
            sizes_.push_back(size);
        }
        share_ = files_ > 0 ? double(files_) / distinctInAll : 1;
    }

    bool isWhole() const { return demands_.size() == survey_.trace.size(); }
    double shareOfRequests() const { return double(demands_.size()) / double(survey_.trace.size()); }

    /// The hit rate, and the bytes fetched.
    std::pair<double, double> run(double size, CachePolicy policy) const
    {
        const CacheOutcome outcome = runCache({{std::llround(size * share_)}, policy}, demands_, sizes_,
                                              [this](double /*fraction*/) { survey_.keepGoing(0); });
        const Summary& whole = survey_.summary;
        const double scale = double(whole.requests) / double(rowsSeen_) / share_;
        const double misses = double(whole.files) + scale * double(outcome.misses - files_);
        const double fetched = whole.distinctBytes + scale * double((outcome.fetched - distinctBytes_).count);
        return {std::max(0.0, double(whole.requests) - misses) / double(whole.requests),
                std::min(fetched, whole.bytes)};
    }

private:
    /// Takes the share from each class of popularity, as chance would take too many or too few of the hottest files.
    Table<FileId, FileId> chooseFiles(double share) const
    {
        Table<FileId, std::uint32_t> requests(survey_.trace.files.size());
        survey_.forEachRow([&](std::size_t row) { ++requests[survey_.trace.fileIds[row]]; });
        std::array<double, 64> owed{};
        owed.fill(0.5);
        Table<FileId, FileId> renumbered(requests.size());
        std::size_t chosen = 0;
        for (const FileId file : requests.ids()) {
            double& due = owed[static_cast<std::size_t>(2 * std::log2(requests[file]))];
            due += share;
            // Not at even steps, which could keep time with a pattern in the trace.
            if (share == 1 || due >= 0.5 + scatter(file.index())) {
                renumbered[file] = FileId(chosen++);
                --due;
            }
        }
        return renumbered;
    }

    const Survey& survey_;
    std::vector<Demand> demands_;
    std::vector<Bytes> sizes_;
    std::size_t rowsSeen_ = 0;
    std::int64_t files_ = 0;
    Bytes distinctBytes_;
    double share_ = 1;
};

/// Johnson's tables 1 to 3.
class CacheSweep {
    Q_DECLARE_TR_FUNCTIONS(CacheSweep)

public:
    explicit CacheSweep(const Survey& survey) : survey_(survey) {}

    QList<Chart> againstSize(Progress& progress) const
    {
        Chart hits = blank("cache_hit_rate", tr("Hit rate against cache size"), tr("Hit rate"));
        Chart moved = blank("cache_bytes_moved", tr("Bytes moved against cache size"), tr("Fetched from tape"));
        for (const std::string_view name : cachePolicyNames) {
            hits.series.push_back({QString::fromUtf8(name), QString::fromUtf8(name), Unit::Share});
            moved.series.push_back({QString::fromUtf8(name), QString::fromUtf8(name), Unit::Size});
        }
        for (Chart* chart : {&hits, &moved}) {
            chart->kind = Chart::Kind::Lines;
            chart->x = {"size_bytes", tr("Cache size"), Unit::Size};
            chart->tickMeaning = tr("in steps of 1, 2 and 5");
        }
        if (!hits.reading.isEmpty())
            return {hits, moved};

        const CacheSample sample(survey_);
        for (const Trial& trial : trySizes(sample, progress)) {
            const QString name = QLocale().formattedDataSize(std::llround(trial.size), 0, QLocale::DataSizeSIFormat);
            hits.addBar(trial.size, name, name, trial.hitRates);
            moved.addBar(trial.size, name, name, trial.fetched);
        }
        const Summary& whole = survey_.summary;
        hits.reading = tr("No cache can hit more than %1; gopt knows the future.")
                           .arg(inWords(1 - double(whole.files) / double(whole.requests), Unit::Share));
        moved.reading = tr("With no cache %1 is fetched, and with any at least %2.")
                            .arg(inWords(whole.bytes, Unit::Size), inWords(whole.distinctBytes, Unit::Size));
        if (!sample.isWhole()) {
            for (Chart* chart : {&hits, &moved})
                chart->reading +=
                    u' ' + tr("Estimated from %1 of the requests.").arg(inWords(sample.shareOfRequests(), Unit::Share));
        }
        return {hits, moved};
    }

    QList<Chart> againstResidency() const
    {
        Chart space = blank("residency_space", tr("Space that minimum residency needs"), tr("Disk space at the peak"));
        Chart hits = blank("residency_hit_rate", tr("Hit rate under minimum residency"), tr("Hit rate"));
        space.x = hits.x = {"residency_s", tr("Time that a file stays after each request"), Unit::Seconds};
        space.series = {{"bytes", tr("Space"), Unit::Size}};
        hits.series = {{"hit_rate", tr("Hit rate"), Unit::Share}};
        if (!space.reading.isEmpty())
            return {space, hits};

        const TraceTable& trace = survey_.trace;
        constexpr std::array<Duration, 6> times{1h, 6h, oneDay, 3 * oneDay, 7 * oneDay, 30 * oneDay};
        for (const Duration residency : times) {
            const Bytes needed = spaceForResidency(residency, trace.size(), trace.files.size(), [&](std::size_t row) {
                survey_.keepGoing(row);
                return Reference{trace.times[row], trace.fileIds[row], std::max(trace.sizeAt(row), Bytes{})};
            });
            double hit = 0;
            survey_.forEachRow([&](std::size_t row) {
                hit += survey_.previous[row] != Survey::never && survey_.gapBefore(row) < residency ? 1 : 0;
            });
            const QString name = inWords(toSeconds(residency), Unit::Seconds);
            space.addBar(toSeconds(residency), name, name, {double(needed.count)});
            hits.addBar(toSeconds(residency), name, name, {hit / double(trace.size())});

            if (residency != CacheSpec().residency)
                continue;
            space.reading =
                tr("To keep every file for three days takes %1.").arg(inWords(double(needed.count), Unit::Size));
            hits.reading = tr("Three days' residency alone hits %1 of the requests.")
                               .arg(inWords(hit / double(trace.size()), Unit::Share));
        }
        return {space, hits};
    }

private:
    /// Its reading is empty unless it cannot be made.
    Chart blank(const QString& key, const QString& title, const QString& yTitle) const
    {
        Chart chart{.key = key, .topic = Topic::Cache, .title = title, .yTitle = yTitle};
        chart.require("file", survey_.hasFiles);
        constexpr double mostBytes = 3e18;
        if (chart.require("size", survey_.hasSizes) && survey_.summary.bytes > mostBytes)
            chart.reading = tr("The requests add up to more than 3 EB, which is too much to simulate.");
        return chart;
    }

    struct Trial {
        double size = 0;
        std::vector<double> hitRates; ///< For each policy.
        std::vector<double> fetched;
    };

    /// Of 1, 2, 5, 10 and so on up to the first that holds everything, the largest nine; and smaller ones for as long
    /// as they lose next to nothing.
    std::deque<Trial> trySizes(const CacheSample& sample, Progress& progress) const
    {
        constexpr std::size_t usualCount = 9;
        std::vector<double> sizes{1};
        while (sizes.back() < survey_.summary.distinctBytes)
            sizes.push_back(sizes.back() * (sizes.size() % 3 == 2 ? 2.5 : 2));
        std::deque<Trial> trials;
        // One size alone can fall short because the largest files just fit in it, and push out all the others.
        for (int shortInARow = 0; !sizes.empty() && (shortInARow < 2 || trials.size() < usualCount); sizes.pop_back()) {
            Trial& trial = trials.emplace_front(Trial{sizes.back()});
            double best = 0;
            for (std::size_t policy = 0; policy < cachePolicyNames.size(); ++policy) {
                const auto [hitRate, fetched] = sample.run(trial.size, static_cast<CachePolicy>(policy));
                trial.hitRates.push_back(hitRate);
                trial.fetched.push_back(fetched);
                best = std::max(best, cachePolicyNames[policy] == "gopt" ? 0 : hitRate);
            }
            shortInARow = best > 0 && best >= ampleHits * trials.back().hitRates.front() ? 0 : shortInARow + 1;
            progress.report(double(std::min(trials.size(), usualCount)) / usualCount);
        }
        return trials;
    }

    const Survey& survey_;
};

} // namespace

QList<Chart> studyCaches(const Survey& survey, Progress& progress)
{
    return CacheSweep(survey).againstSize(progress);
}

QList<Chart> studyResidency(const Survey& survey)
{
    return CacheSweep(survey).againstResidency();
}

} // namespace tapeyard::analysis

#include "analysis/chart_text.h"
#include "analysis/histogram.h"
#include "analysis/survey.h"

#include <algorithm>
#include <numeric>

namespace tapeyard::analysis {

namespace {

class CassetteStudy {
    Q_DECLARE_TR_FUNCTIONS(CassetteStudy)

public:
    explicit CassetteStudy(const Survey& survey)
        : survey_(survey), trace_(survey.trace), requests_(trace_.cassetteNames.size())
    {
        Table<CassetteId, Time> last(trace_.cassetteNames.size());
        survey.forEachRow([&](std::size_t row) {
            const CassetteId cassette = trace_.cassetteAt(row);
            if (!cassette)
                return;
            if (requests_[cassette]++ > 0)
                gaps_.add((trace_.times[row] - last[cassette]).count());
            last[cassette] = trace_.times[row];
        });
    }

    /// Johnson's figure 9.
    Chart requestsForEach() const
    {
        Chart chart = blank("requests_per_cassette", tr("Requests for each cassette"), tr("Requests for the cassette"),
                            {"cassettes", tr("Cassettes")});
        if (!survey_.hasCassettes)
            return chart;
        Histogram cassettes(Histogram::Of::Counts);
        for (const std::uint32_t count : requests_)
            cassettes.add(count, count);
        cassettes.fill(chart, [](const Histogram::Class& one) { return std::vector{one.count}; });
        chart.reading = tr("Requests for each cassette: %1 on average. %2 of the cassettes were requested only once.")
                            .arg(inWords(cassettes.total().weight / cassettes.total().count, Unit::Number),
                                 inWords(cassettes.shareBelow(2), Unit::Share));
        return chart;
    }

    Chart hottest() const
    {
        Chart chart = blank("hottest_cassettes", tr("The most requested cassettes"), tr("Cassette"),
                            {"requests", tr("Requests")});
        chart.x.key = "rank";
        if (!survey_.hasCassettes)
            return chart;
        std::vector<CassetteId> order;
        for (const CassetteId id : requests_.ids())
            order.push_back(id);
        constexpr int mostShown = 8;
        const auto shown = order.begin() + std::min(mostShown, requests_.size());
        std::ranges::partial_sort(order, shown, {}, [&](CassetteId id) {
            return std::pair(-std::int64_t{requests_[id]}, trace_.cassetteNames[id]);
        });
        double sum = 0;
        for (auto id = order.begin(); id != shown; ++id) {
            const QString barcode = QString::fromUtf8(trace_.cassetteNames[*id]);
            chart.addBar(double(chart.rowCount() + 1), barcode, barcode.left(12), {double(requests_[*id])});
            sum += requests_[*id];
        }
        chart.reading =
            tr("Together they get %1 of the requests.").arg(inWords(sum / double(trace_.size()), Unit::Share));
        return chart;
    }

    Chart gaps() const
    {
        Chart chart = blank("cassette_gaps", tr("Time until a cassette is wanted again"),
                            tr("Time since its last request"), {"requests", tr("Requests")});
        gaps_.fill(chart, [](const Histogram::Class& one) { return std::vector{one.count}; });
        if (chart.rowCount() > 0) {
            const double soon = gaps_.shareBelow(Duration(10min).count()) * gaps_.total().count;
            chart.reading = tr("%1 of all requests are for a cassette that was requested in the ten minutes before.")
                                .arg(inWords(soon / double(trace_.size()), Unit::Share));
        } else if (survey_.hasCassettes) {
            chart.reading = tr("No cassette was requested twice.");
        }
        return chart;
    }

    /// Johnson's figure 8. His users order many files at once, which a trace shows as requests in quick succession.
    Chart clustering() const
    {
        Chart chart = blank("files_against_cassettes", tr("Files against cassettes, for each user request"),
                            tr("Files in the user request"), {"cassettes", tr("Cassettes")});
        chart.kind = Chart::Kind::Dots;
        chart.x.key = "files";
        chart.series.push_back({"user_requests", tr("User requests"), Unit::Count, {}, false});
        if (!chart.require("user", survey_.hasUsers))
            return chart;
        double orders = 0;
        double files = 0;
        double cassettes = 0;
        for (const auto& [spread, count] : countOrders()) {
            chart.addRow(spread.first, {double(spread.second), count});
            orders += count;
            files += count * spread.first;
            cassettes += count * spread.second;
        }
        chart.reading = tr("The mean user request has %1 files on %2 cassettes. A pause of over five minutes ends one.")
                            .arg(inWords(files / orders, Unit::Number), inWords(cassettes / orders, Unit::Number));
        return chart;
    }

private:
    Chart blank(const QString& key, const QString& title, const QString& xTitle, const Series& series) const
    {
        return blankChart(Topic::Cassettes, "cassette", survey_.hasCassettes, key, title, xTitle, series);
    }

    std::vector<std::uint32_t> rowsByUser() const
    {
        std::vector<std::uint32_t> next(trace_.userNames.size() + 1);
        survey_.forEachRow([&](std::size_t row) {
            if (const UserId user = trace_.users[row])
                ++next[user.index() + 1];
        });
        std::partial_sum(next.begin(), next.end(), next.begin());
        std::vector<std::uint32_t> rows(next.back());
        survey_.forEachRow([&](std::size_t row) {
            if (const UserId user = trace_.users[row])
                rows[next[user.index()]++] = row;
        });
        return rows;
    }

    /// How many orders there are with each number of files and of cassettes.
    std::map<std::pair<int, int>, double> countOrders() const
    {
        const std::vector<std::uint32_t> rows = rowsByUser();
        Table<FileId, std::uint32_t> fileIn(trace_.files.size());
        Table<CassetteId, std::uint32_t> cassetteIn(trace_.cassetteNames.size());
        std::map<std::pair<int, int>, double> counts;
        std::pair<int, int> spread;
        std::uint32_t order = 1;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            survey_.keepGoing(index);
            const std::uint32_t row = rows[index];
            // Where files have no names, each request is for another.
            if (std::exchange(fileIn[trace_.fileIds[row]], order) != order || !survey_.hasFiles)
                ++spread.first;
            if (const CassetteId id = trace_.cassetteAt(row); id && std::exchange(cassetteIn[id], order) != order)
                ++spread.second;
            if (index + 1 == rows.size() || trace_.users[rows[index + 1]] != trace_.users[row] ||
                trace_.times[rows[index + 1]] - trace_.times[row] > 5min) {
                ++counts[std::exchange(spread, {})];
                ++order;
            }
        }
        return counts;
    }

    const Survey& survey_;
    const TraceTable& trace_;
    Table<CassetteId, std::uint32_t> requests_;
    Histogram gaps_{Histogram::Of::Gaps};
};

} // namespace

QList<Chart> studyCassettes(const Survey& survey)
{
    const CassetteStudy study(survey);
    return {study.requestsForEach(), study.hottest(), study.gaps(), study.clustering()};
}

} // namespace tapeyard::analysis

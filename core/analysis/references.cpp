#include "analysis/chart_text.h"
#include "analysis/histogram.h"
#include "analysis/survey.h"
#include "words/figures.h"

#include <algorithm>
#include <numeric>

namespace tapeyard::analysis {

namespace {

class ReferenceStudy {
    Q_DECLARE_TR_FUNCTIONS(ReferenceStudy)

public:
    explicit ReferenceStudy(const Survey& survey) : survey_(survey), trace_(survey.trace) {}

    /// Johnson's figure 1.
    Chart gaps() const
    {
        Chart chart{.key = "reference_gaps",
                    .title = survey_.hasFiles ? tr("Time between references to a file")
                                              : tr("Time between references to a cassette"),
                    .yTitle = tr("Repeated references"),
                    .x = {.name = tr("Time since the last reference")},
                    .series = {{"references", tr("References")}}};
        Histogram gaps(Histogram::Of::Gaps);
        survey_.forEachRow([&](std::size_t row) {
            if (survey_.previous[row] != Survey::never)
                gaps.add(survey_.gapBefore(row).count(), toSeconds(survey_.gapBefore(row)));
        });
        gaps.fill(chart, [](const Histogram::Class& one) { return std::vector{one.count}; });
        chart.reading = chart.rowCount() == 0
                            ? tr("Nothing was requested twice.")
                            : tr("%1 of the repeats come within an hour, and %2 within a day. The mean gap is %3.")
                                  .arg(inWords(gaps.shareBelow(Duration(1h).count()), Unit::Share),
                                       inWords(gaps.shareBelow(oneDay.count()), Unit::Share),
                                       inWords(gaps.total().weight / gaps.total().count, Unit::Seconds));
        return chart;
    }

    /// Nemoto and Kitsuregawa's figure 15.
    Chart locality() const
    {
        Chart chart{.key = "locality",
                    .kind = Chart::Kind::Lines,
                    .title = tr("Locality"),
                    .yTitle = tr("Share of requests"),
                    .x = {"hottest_share", tr("The most requested share"), Unit::Share}};
        std::vector<std::uint32_t> byFile(survey_.hasFiles ? trace_.files.size() : 0);
        std::vector<std::uint32_t> byCassette(trace_.cassetteNames.size());
        survey_.forEachRow([&](std::size_t row) {
            if (survey_.hasFiles)
                ++byFile[trace_.fileIds[row].index()];
            if (const CassetteId cassette = trace_.cassetteAt(row))
                ++byCassette[cassette.index()];
        });
        std::vector<Locality> curves;
        QStringList readings;
        const auto add = [&](std::vector<std::uint32_t>& counts, const Series& series, const QString& reading) {
            if (counts.empty())
                return;
            chart.series.push_back(series);
            readings << reading.arg(inWords(curves.emplace_back(std::move(counts)).at(0.2), Unit::Share));
        };
        add(byFile, {"files", tr("Files"), Unit::Share}, tr("The hottest fifth of the files gets %1 of the requests."));
        add(byCassette, {"cassettes", tr("Cassettes"), Unit::Share},
            tr("The hottest fifth of the cassettes gets %1 of the requests."));
        for (int percent = 0; percent <= 100; ++percent) {
            std::vector<double> shares(curves.size());
            std::ranges::transform(curves, shares.begin(),
                                   [&](const Locality& one) { return one.at(percent / 100.0); });
            chart.addRow(percent / 100.0, shares);
        }
        chart.reading = readings.join(u' ');
        return chart;
    }

    /// Nemoto and Kitsuregawa's figure 13.
    Chart againstTime() const
    {
        const bool inDays = survey_.summary.length >= 2 * oneDay;
        const bool byPlace = std::ranges::all_of(trace_.files, [](const auto& file) { return bool(file.cassette); });
        Chart chart{.key = "files_against_time",
                    .kind = Chart::Kind::Dots,
                    .title = survey_.hasFiles ? tr("Files against time") : tr("Cassettes against time"),
                    .yTitle = !survey_.hasFiles ? tr("Cassette, by barcode")
                              : byPlace         ? tr("File, by place on tape")
                                                : tr("File, by first request"),
                    .x = {inDays ? "day" : "hour",
                          inDays ? tr("Days from the first request") : tr("Hours from the first request"),
                          Unit::Number},
                    .series = {{"number", tr("Number")}}};
        const std::vector<std::uint32_t> numbers = byPlace ? numberByPlace() : std::vector<std::uint32_t>();
        const double shown = ratio(double(survey_.effort.dots), double(trace_.size()));
        survey_.forEachRow([&](std::size_t row) {
            if (scatter(row) >= shown)
                return;
            const std::uint32_t subject = survey_.subjectAt(row);
            chart.addRow(toSeconds(trace_.times[row].time_since_epoch()) / toSeconds(inDays ? oneDay : 1h),
                         {1.0 + (byPlace ? numbers[subject] : subject)});
            const TraceTable::File& file = trace_.files[trace_.fileIds[row]];
            chart.labels << QString::fromUtf8(file.name ? trace_.fileNames[file.name]
                                                        : trace_.cassetteNames[file.cassette]);
        });
        chart.reading =
            (shown < 1 ? tr("A dot for %1 of the requests, drawn at random.").arg(inWords(shown, Unit::Share))
                       : tr("A dot for each request.")) +
            u' ' + tr("Level lines are favourites; upright ones are bulk reads.");
        return chart;
    }

private:
    template <typename Key>
    std::vector<std::uint32_t> ranksBy(std::size_t count, Key keyOf) const
    {
        std::vector<std::pair<decltype(keyOf(0)), std::uint32_t>> order(count);
        for (std::uint32_t index = 0; index < count; ++index)
            order[index] = {keyOf(index), index};
        std::size_t steps = 0;
        std::ranges::sort(order, [&](const auto& one, const auto& other) {
            survey_.keepGoing(++steps);
            return one < other;
        });
        std::vector<std::uint32_t> ranks(count);
        for (std::uint32_t rank = 0; rank < count; ++rank)
            ranks[order[rank].second] = rank;
        return ranks;
    }

    std::vector<std::uint32_t> numberByPlace() const
    {
        std::vector<std::uint32_t> cassettes = ranksBy(
            trace_.cassetteNames.size(), [&](std::uint32_t index) { return trace_.cassetteNames[CassetteId(index)]; });
        if (!survey_.hasFiles)
            return cassettes;
        return ranksBy(trace_.files.size(), [&](std::uint32_t index) {
            const TraceTable::File& file = trace_.files[FileId(index)];
            return std::pair(cassettes[file.cassette.index()], file.offset);
        });
    }

    const Survey& survey_;
    const TraceTable& trace_;
};

} // namespace

QList<Chart> studyReferences(const Survey& survey)
{
    const ReferenceStudy study(survey);
    return {study.gaps(), study.locality(), study.againstTime()};
}

} // namespace tapeyard::analysis

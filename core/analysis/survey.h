#pragma once

#include "analysis/analysis.h"

namespace tapeyard::analysis {

/// What every analysis starts from.
struct Survey {
    static constexpr std::uint32_t never = std::numeric_limits<std::uint32_t>::max();

    Survey(const TraceTable& table, Progress* watcher, Effort limits);

    /// What a request refers to: its file or, in a trace that tells no files apart, its cassette.
    std::uint32_t subjectAt(std::size_t row) const
    {
        return hasFiles ? trace.fileIds[row].index() : trace.cassetteAt(row).index();
    }
    std::size_t subjectCount() const { return hasFiles ? trace.files.size() : trace.cassetteNames.size(); }
    Duration gapBefore(std::size_t row) const { return trace.times[row] - trace.times[previous[row]]; }
    /// As the trace's zone shows it, since 1970; or for a trace without dates, since the first request. Unlike the
    /// rest, this is for one thread at a time.
    Duration clockAt(Time time) const;

    /// Calls `visit(row)` for each request in order of time. Throws Cancelled.
    template <typename Visit>
    void forEachRow(Visit visit) const
    {
        for (std::size_t row = 0; row < trace.size(); ++row) {
            keepGoing(row);
            visit(row);
        }
    }
    void keepGoing(std::size_t step) const
    {
        if (step % 65'536 == 0 && progress)
            progress->throwIfCancelled();
    }

    const TraceTable& trace;
    Progress* progress;
    Effort effort;
    bool hasFiles = false;
    bool hasSizes = false;
    bool hasCassettes = false;
    bool hasUsers = false;
    Summary summary;
    std::vector<std::uint32_t> previous; ///< For each request, the last one for the same subject, or `never`.

private:
    mutable Zone zone_;
};

/// A cache that gets this share of the possible hits is large enough.
constexpr double ampleHits = 0.95;

/// One that is yet to be filled, with a single series. It needs a column, which the trace may lack.
inline Chart blankChart(Topic topic, const QString& column, bool hasColumn, const QString& key, const QString& title,
                        const QString& xTitle, const Series& series)
{
    Chart chart{
        .key = key, .topic = topic, .title = title, .yTitle = series.name, .x = {.name = xTitle}, .series = {series}};
    chart.require(column, hasColumn);
    return chart;
}

/// Each returns its charts, with or without rows.
QList<Chart> studyPeriods(const Survey& survey, Period period);
QList<Chart> studyReferences(const Survey& survey);
QList<Chart> studySizes(const Survey& survey);
QList<Chart> studyUsers(const Survey& survey);
QList<Chart> studyCassettes(const Survey& survey);
QList<Chart> studyLoad(const Survey& survey);
/// Moves `progress` from 0 to 1.
QList<Chart> studyCaches(const Survey& survey, Progress& progress);
QList<Chart> studyResidency(const Survey& survey);

/// Of the requests, the share that goes to the most requested share of things, along a curve from 0 to 1.
class Locality {
public:
    explicit Locality(std::vector<std::uint32_t> counts);
    double at(double shareOfThings) const;

private:
    std::vector<std::uint32_t> cumulative_;
};

/// So that a sample is the same every time, and has no pattern in common with the trace.
inline double scatter(std::uint64_t number)
{
    number = (number + 1) * 0x9E37'79B9'7F4A'7C15;
    number = (number ^ number >> 31) * 0xBF58'476D'1CE4'E5B9;
    return static_cast<double>((number ^ number >> 29) >> 11) * 0x1p-53;
}

} // namespace tapeyard::analysis

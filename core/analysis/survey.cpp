#include "analysis/survey.h"

#include "words/figures.h"

#include <algorithm>
#include <numeric>

namespace tapeyard::analysis {

Survey::Survey(const TraceTable& table, Progress* watcher, Effort limits)
    : trace(table), progress(watcher), effort(limits), hasSizes(!table.sizes.empty()),
      hasCassettes(table.cassetteNames.size() > 0), hasUsers(table.userNames.size() > 0), previous(table.size()),
      zone_(table.zone)
{
    hasFiles = std::ranges::any_of(
        trace.files, [](const TraceTable::File& file) { return file.name || file.offset != TraceTable::noBytes; });
    summary = {.requests = std::ssize(trace.times),
               .files = hasFiles ? trace.files.size() : 0,
               .cassettes = trace.cassetteNames.size(),
               .users = trace.userNames.size(),
               .skipped = trace.skipped,
               .length = trace.times.back().time_since_epoch()};
    if (trace.origin) {
        summary.firstDay = Calendar(clockAt(Time())).day(Time());
        summary.zone = zone_.name();
    }
    const Duration firstClock = clockAt(Time());
    const auto hourOf = [&](std::size_t row) { return (trace.times[row].time_since_epoch() + firstClock) / 1h; };
    std::vector<std::uint32_t> last(subjectCount(), never);
    forEachRow([&](std::size_t row) {
        previous[row] = std::exchange(last[subjectAt(row)], row);
        const auto size = static_cast<double>(std::max(trace.sizeAt(row), Bytes{}).count);
        summary.bytes += size;
        summary.hoursWithRequests += row == 0 || hourOf(row) != hourOf(row - 1) ? 1 : 0;
        summary.distinctBytes += hasFiles && previous[row] == never ? size : 0;
        summary.writes += trace.operations[row] == Operation::Write ? 1 : 0;
    });
}

Duration Survey::clockAt(Time time) const
{
    const Duration utc = time.time_since_epoch() + trace.origin.value_or(Duration{});
    return trace.origin ? utc + zone_.offsetAt(utc) : utc;
}

Locality::Locality(std::vector<std::uint32_t> counts) : cumulative_(std::move(counts))
{
    std::ranges::sort(cumulative_, std::greater());
    std::partial_sum(cumulative_.begin(), cumulative_.end(), cumulative_.begin());
    cumulative_.insert(cumulative_.begin(), 0);
}

double Locality::at(double shareOfThings) const
{
    if (cumulative_.size() < 2)
        return ratio(0, 0);
    const double things = shareOfThings * static_cast<double>(cumulative_.size() - 1);
    const auto whole = std::min(static_cast<std::size_t>(things), cumulative_.size() - 2);
    const double part = (things - static_cast<double>(whole)) * (cumulative_[whole + 1] - cumulative_[whole]);
    return ratio(cumulative_[whole] + part, cumulative_.back());
}

} // namespace tapeyard::analysis

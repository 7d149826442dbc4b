#include "trace/trace_builder.h"

#include "input/input_error.h"

#include <algorithm>

namespace tapeyard {

void TraceBuilder::add(const Demand& demand, std::optional<Bytes> size)
{
    const std::optional<Bytes> usual = trace.files[demand.file].size;
    const bool differs = size && size != usual;
    if (differs && trace.rowSizes.empty())
        trace.rowSizes = trace.requestedSizes();
    if (!trace.rowSizes.empty())
        trace.rowSizes.push_back(size.value_or(usual.value_or(Bytes{})));
    trace.demands.push_back(demand);
}

void TraceBuilder::sortByTime()
{
    std::vector<std::pair<Time, Bytes>> sizes(trace.rowSizes.size());
    for (std::size_t index = 0; index < sizes.size(); ++index)
        sizes[index] = {trace.demands[index].arrival, trace.rowSizes[index]};
    std::ranges::stable_sort(sizes, {}, &std::pair<Time, Bytes>::first);
    std::ranges::transform(sizes, trace.rowSizes.begin(), &std::pair<Time, Bytes>::second);
    std::ranges::stable_sort(trace.demands, {}, &Demand::arrival);
}

Trace TraceBuilder::finish(bool hasDates)
{
    std::vector<Demand>& demands = trace.demands;
    if (demands.empty())
        throw InputError(trace.path, tr("the trace holds no requests"));
    if (!std::ranges::is_sorted(demands, {}, &Demand::arrival)) {
        sortByTime();
        renumberFiles();
    }
    const Duration origin = demands.front().arrival.time_since_epoch();
    if (!hasDates)
        noteDateLookalikes(origin, demands.back().arrival.time_since_epoch());
    for (Demand& demand : demands)
        demand.arrival -= origin;
    // Small numbers count from the start of the log; large ones from 1970.
    constexpr Duration earliestEpochTime = 3650 * oneDay;
    if (hasDates || origin > earliestEpochTime)
        trace.origin = origin;
    return std::move(trace);
}

void TraceBuilder::renumberFiles()
{
    Table<FileId, FileId> renumbered(trace.files.size());
    Table<FileId, TraceFile> files;
    for (Demand& demand : trace.demands) {
        if (!renumbered[demand.file])
            renumbered[demand.file] = files.add(std::move(trace.files[demand.file]));
        demand.file = renumbered[demand.file];
    }
    trace.files = std::move(files);
}

/// Bare numbers are seconds, but two ways of writing dates look the same.
void TraceBuilder::noteDateLookalikes(Duration earliest, Duration latest)
{
    const auto within = [&](double least, double most) {
        return toSeconds(earliest) >= least && toSeconds(latest) <= most;
    };
    const bool couldBeDates = within(19'700'101, 20'991'231) && earliest % 1s == Duration{};
    const bool couldBeSpreadsheetDays = within(30'000, 60'000);
    if (latest - earliest < 1h && (couldBeDates || couldBeSpreadsheetDays)) {
        trace.notes << tr("The times were read as seconds, so the trace lasts %L1 s. If they are dates, write them "
                          "as in 2024-03-01T10:00.")
                           .arg(toSeconds(latest - earliest));
    }
}

} // namespace tapeyard

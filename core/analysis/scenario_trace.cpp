#include "analysis/scenario_trace.h"

#include "trace/trace_builder.h"

namespace tapeyard::analysis {

TraceTable traceOf(const Scenario& scenario, Progress* progress)
{
    const Catalogue& catalogue = scenario.catalogue;
    TraceBuilder builder;
    builder.startSource(QString::fromStdString(scenario.site->name()));
    for (const Demand& demand : scenario.demands) {
        if (const std::size_t done = builder.size(); progress && done % 65'536 == 0)
            progress->report(static_cast<double>(done) / static_cast<double>(scenario.demands.size()));
        const FileRecord& file = catalogue.files[demand.file];
        const bool isNamed = catalogue.fileNames.contains(demand.file) && !catalogue.fileNames[demand.file].empty();
        builder.add({.time = demand.arrival.time_since_epoch(),
                     .file = isNamed ? catalogue.fileNames[demand.file] : "#" + std::to_string(demand.file.index()),
                     .cassette = file.cassette ? catalogue.cassettes[file.cassette].barcode : std::string(),
                     .size = file.size,
                     .offset = file.offset,
                     .busy = demand.busy.value_or(TraceTable::noDuration),
                     .operation = demand.operation});
    }
    return builder.finish(false, progress);
}

} // namespace tapeyard::analysis

#include "sites.h"

#include "model/random.h"
#include "trace/trace_reader.h"

#include <QTemporaryDir>

#include <cmath>

namespace tapeyard::bench {

namespace {

/// A year of requests by 5,000 users, for files drawn from so many with a strong bias.
QString writeArchiveTrace(const QTemporaryDir& folder, int requests, int files)
{
    QFile trace(folder.filePath("archive.csv"));
    if (!trace.open(QIODevice::WriteOnly))
        return {};
    trace.write("time,file,size,cassette,user\n");
    Random random(1);
    QByteArray day;
    for (std::int64_t row = 0, today = -1; row < requests; ++row) {
        const std::int64_t second = row * 365 * 86'400 / requests;
        if (std::exchange(today, second / 86'400) != second / 86'400)
            day = QDate(2023, 1, 1).addDays(today).toString(Qt::ISODate).toUtf8();
        const auto file = static_cast<int>(std::pow(random.fraction(), 3) * files);
        std::array<char, 128> line{};
        const int length =
            std::snprintf(line.data(), line.size(), "%sT%02d:%02d:%02d,/project%d/run%08d.dat,%lld,T%05d,user%d\n",
                          day.constData(), int(second / 3600 % 24), int(second / 60 % 60), int(second % 60), file % 40,
                          file, (1000LL + file % 997) << file % 19, file / 500, int(random.fraction() * 5000));
        trace.write(line.data(), length);
    }
    return trace.fileName();
}

void readRows(benchmark::State& state, int files)
{
    constexpr int rows = 2'000'000;
    const QTemporaryDir folder;
    const TraceInput input{{writeArchiveTrace(folder, rows, files)}};
    for ([[maybe_unused]] const auto iteration : state)
        state.counters["files"] = readTraceTable(input).files.size();
    state.counters["million_per_s"] = {rows / 1e6, benchmark::Counter::kIsIterationInvariantRate};
    state.SetLabel("million_per_s>=2");
}

void analyzeTenMillion(benchmark::State& state, int files)
{
    const QTemporaryDir folder;
    timeProgram(state, {"analyze", writeArchiveTrace(folder, 10'000'000, files), "--json"}, "0-1");
    state.SetLabel("ms<=30000 peak_MB<=1500");
}

BENCHMARK_CAPTURE(readRows, few_files, 60'000)->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(readRows, many_files, 2'000'000)->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(analyzeTenMillion, few_files, 60'000)->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(analyzeTenMillion, many_files, 20'000'000)->UseRealTime()->Iterations(1);

} // namespace

} // namespace tapeyard::bench

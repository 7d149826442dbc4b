#include "sites.h"

#include "control/outcome.h"

#include <QElapsedTimer>
#include <QTemporaryDir>

namespace tapeyard::bench {

namespace {

/// The satellite archive's requests as a CSV trace, `copies` times in a row.
QString writeSatelliteTrace(const QTemporaryDir& folder, int copies)
{
    const std::shared_ptr<const Scenario> scenario = loadRun({.site = ":/examples/satellite.toml"}).scenario;
    const Catalogue& catalogue = scenario->catalogue;
    QFile trace(folder.filePath("trace.csv"));
    QFile inventory(folder.filePath("inventory.csv"));
    if (!trace.open(QIODevice::WriteOnly) || !inventory.open(QIODevice::WriteOnly))
        return {};
    inventory.write("cassette,archiver\n");
    for (const CassetteRecord& cassette : catalogue.cassettes)
        inventory.write(
            (cassette.barcode + ',' + scenario->site->archiver(scenario->site->archiverOf(cassette.home)).name + '\n')
                .c_str());
    trace.write("time,file,size,cassette,offset,op\n");
    const double length = toSeconds(scenario->demands.back().arrival.time_since_epoch());
    for (int copy = 0; copy < copies; ++copy) {
        for (const Demand& demand : scenario->demands) {
            const FileRecord& file = catalogue.files[demand.file];
            // Without the example's slow-down of 5, which it applies again.
            const double time = (toSeconds(demand.arrival.time_since_epoch()) + copy * length) / 5;
            trace.write((std::to_string(time) + ',' + catalogue.fileNames[demand.file] + ',' +
                         std::to_string(file.size.count) + ',' + catalogue.cassettes[file.cassette].barcode + ',' +
                         std::to_string(file.offset.count) +
                         (demand.operation == Operation::Write ? ",write\n" : ",read\n"))
                            .c_str());
        }
    }
    return trace.fileName();
}

const QString examples = TAPEYARD_SOURCE_DIR "/resources/examples/";

constexpr int usualRequests = 489'000;
constexpr const char* linear = "times_as_long<=12";

/// Also counts the requests a second and, for ten times the usual, how much longer they take than the usual did.
void timeSimulation(benchmark::State& state, const QString& name, int copies, const QStringList& arguments)
{
    static std::map<QString, double> usualSeconds;
    QElapsedTimer time;
    time.start();
    timeProgram(state, arguments);
    const double seconds = double(time.nsecsElapsed()) * 1e-9 / double(state.iterations());
    state.counters["thousand_per_s"] = copies * usualRequests / seconds / 1000;
    if (copies == 1)
        usualSeconds[name] = seconds;
    else if (usualSeconds.contains(name))
        state.counters["times_as_long"] = seconds / usualSeconds[name];
}

void satellite(benchmark::State& state, const char* policy, int copies, const char* target)
{
    const QTemporaryDir folder;
    // Ten times over and slowed down five times, it would last more than the 100 years that a run may.
    const QString slowdown = copies > 1 ? "workload.slowdown=3" : "workload.slowdown=5";
    timeSimulation(state, QString("satellite") + policy, copies,
                   {"simulate", examples + "satellite.toml", "--trace", writeSatelliteTrace(folder, copies),
                    "--inventory", folder.filePath("inventory.csv"), "--policy", policy, "--set", slowdown});
    state.SetLabel(target);
}

/// The engine and the simulated hardware, with the requests already in memory.
void simulateAlone(benchmark::State& state, const char* policy)
{
    const auto scenario = loadRun({.site = ":/examples/satellite.toml", .policy = policy}).scenario;
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(simulateToEnd(scenario));
    state.counters["thousand_per_s"] = {usualRequests / 1e3, benchmark::Counter::kIsIterationInvariantRate};
    state.SetLabel("thousand_per_s>=1000");
}

/// So many requests an hour that well over 100,000 come to wait.
void overloaded(benchmark::State& state, const char* policy, int copies)
{
    timeSimulation(state, QString("overloaded") + policy, copies,
                   {"simulate", examples + "sixteen.toml", "--policy", policy, "--set", "workload.rate=1000/h", "--set",
                    QString("workload.requests=%1").arg(copies * usualRequests)});
    state.SetLabel(linear);
}

BENCHMARK_CAPTURE(simulateAlone, declustering, "declustering")->UseRealTime()->Iterations(5);
BENCHMARK_CAPTURE(simulateAlone, adaptive, "adaptive")->UseRealTime()->Iterations(5);
BENCHMARK_CAPTURE(satellite, declustering, "declustering", 1, "ms<=1500 peak_MB<=300")->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(satellite, adaptive, "adaptive", 1, "ms<=3000 peak_MB<=300")->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(satellite, declustering_tenfold, "declustering", 10, linear)->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(satellite, adaptive_tenfold, "adaptive", 10, linear)->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(overloaded, declustering, "declustering", 1)->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(overloaded, adaptive, "adaptive", 1)->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(overloaded, declustering_tenfold, "declustering", 10)->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(overloaded, adaptive_tenfold, "adaptive", 10)->UseRealTime()->Iterations(1);

} // namespace

} // namespace tapeyard::bench

#pragma once

#include "control/run.h"

#include <QFile>
#include <QProcess>

#include <benchmark/benchmark.h>

namespace tapeyard::bench {

inline RunOptions sixteen()
{
    return {.site = ":/examples/sixteen.toml"};
}

inline RunOptions hundredThousandSlots()
{
    return {.site = ":/examples/sixteen.toml",
            .settings = {"archiver.slots=6250", "archiver.drives=12", "workload.hot_cassettes=", "workload.rate=800/h",
                         "workload.requests=100000"}};
}

inline RunOptions ecmwf()
{
    return {.site = TAPEYARD_SOURCE_DIR "/../shared/sites/ecmwf.toml",
            .trace = TAPEYARD_SOURCE_DIR "/../shared/data/ecmwf/mounts.csv.gz",
            .columns = "cassette,time,busy"};
}

inline bool isAvailable(benchmark::State& state, const RunOptions& options)
{
    if (!QFile::exists(options.site))
        state.SkipWithError("skipped: the folder of outside data is not beside this checkout");
    return !state.error_occurred();
}

/// The whole of `tapeyard-cli`, from its start to its exit, on one core unless more are named.
inline void timeProgram(benchmark::State& state, const QStringList& arguments, const char* cores = "0")
{
    for ([[maybe_unused]] const auto iteration : state) {
        QProcess process;
        process.start("/usr/bin/time", QStringList{"--format=%M", "taskset", "--cpu-list", cores,
                                                   QCoreApplication::applicationDirPath() + "/tapeyard-cli"} +
                                           arguments);
        if (!process.waitForFinished(-1) || process.exitCode() != 0)
            return state.SkipWithError(("failed: " + process.readAllStandardError()).constData());
        state.counters["peak_MB"] = process.readAllStandardError().trimmed().split('\n').back().toDouble() * 1.024e-3;
    }
}

} // namespace tapeyard::bench

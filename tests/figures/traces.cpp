#include "report.h"

#include "sim/cache_study.h"
#include "trace/trace_reader.h"

namespace tapeyard::figures {

void reportEcmwf(Report& report)
{
    report.heading(
        "A real tape trace",
        "150,000 requests that ECMWF logged in August 2011, as published in maesker/RoboticTapeLibrary, on a "
        "site of 40,352 slots and 170 drives whose timings are assumed. Neither is part of Tapeyard. The "
        "references come from a small independent model, and are held to 5 % and 15 %. The aim for `adaptive` "
        "is 12 s; its constants were chosen with this trace in view, among the other workloads here.");
    report.table({"Policy", "Mean first byte, s", "Its p99", "Mean response, s", "Mounts", "Migrations"});
    double p99 = 0;
    for (const QString name : {"plain", "at-once", "foreground", "declustering", "replication", "adaptive"}) {
        const bool atOnce = name == "at-once";
        const ComparisonRow run =
            simulate({.site = outsidePath("sites/ecmwf.toml"),
                      .trace = outsidePath("data/ecmwf/mounts.csv.gz"),
                      .columns = "cassette,time,busy",
                      .policy = atOnce ? "plain" : name,
                      .settings = atOnce ? QStringList{"policy.dismount=at-once"} : QStringList()},
                     1);
        const Estimate mean = measure(run, "first_byte_mean_s");
        const Estimate tail = measure(run, "first_byte_p99_s");
        QStringList cells{atOnce ? "`plain`, dismount `at-once`" : '`' + name + '`', number(mean), number(tail)};
        if (name == "plain" || atOnce)
            cells[1] = atOnce ? report.near(mean, 409, 0.15) : report.near(mean, 29.2, 0.05);
        if (name == "adaptive")
            cells = {cells.front(), report.atMost(mean, 17), report.atMost(tail, 1.1 * p99)};
        p99 = name == "declustering" ? tail.mean : p99;
        const Statistics& totals = run.trials.front().outcome.totals;
        report.row(cells << number(measure(run, "response_mean_s")) << Figure::count(totals.mounts)
                         << Figure::count(totals.foregroundMigrations + totals.backgroundMigrations));
    }
}

void reportCaches(Report& report)
{
    report.heading(
        "Caches",
        "Misses on two traces that are not part of Tapeyard: CloudPhysics, 113,872 requests as published with "
        "libCacheSim, whose LRU must be met exactly; and 6,394 requests of NASA's web log of July 1995, from "
        "the Internet Traffic Archive. Johnson's own log is not public. On it, STWS and STbin miss less than "
        "LRU. `weighted` has c = 0.5, and GOPT knows the future.");
    report.table({"Trace", "Size", "`lru`", "`stws`", "`stbin`", "`weighted`", "`gopt`"});
    const auto study = [&](const char* name, const Trace& trace, std::initializer_list<std::pair<int, int>> cases) {
        const std::vector<Bytes> sizes = trace.requestedSizes();
        for (const auto& [mebibytes, reference] : cases) {
            QStringList cells{name, QString("%1 MiB").arg(mebibytes)};
            for (const CachePolicy policy :
                 {CachePolicy::Lru, CachePolicy::Stws, CachePolicy::Stbin, CachePolicy::Weighted, CachePolicy::Gopt}) {
                const std::int64_t misses = runCache({Bytes{1 << 20} * mebibytes, policy}, trace.demands, sizes).misses;
                cells << Figure::count(misses);
                if (policy == CachePolicy::Lru && reference > 0)
                    cells.back() =
                        report.judge(cells.back() + " (" + Figure::count(reference) + ')', misses == reference);
            }
            report.row(cells);
        }
    };
    study("CloudPhysics", readTrace(outsidePath("data/cloudphysics/requests.csv"), "_,time,_,size,file"),
          {{16, 95'032}, {128, 93'151}, {1024, 71'702}});
    study("NASA", readTrace(outsidePath("data/nasa/july-1995.log"), {}), {{2, 0}, {8, 0}});
}

} // namespace tapeyard::figures

#include "report.h"

namespace tapeyard::figures {

namespace {

constexpr int archiverSeeds = 4;

ComparisonRow sixteen(const QString& policy, double perHour, const QString& settings = {})
{
    return simulate("sixteen", policy, QString("workload.rate=%1/h ").arg(perHour) + settings, archiverSeeds);
}

Estimate response(const ComparisonRow& row)
{
    return measure(row, "response_mean_s");
}

void reportDeclustering(Report& report)
{
    report.heading(
        "The scalable tape archiver",
        "Nemoto and Kitsuregawa's sixteen archivers, `resources/examples/sixteen.toml`: the mean response in "
        "seconds of 50,000 requests, over 4 seeds. The paper gives a minimum cycle of 479 s (held to 3 %) and "
        "about 600 s for foreground migration at 126 an hour. The other references come from a small "
        "independent model of the same rules, and are held to 7 %; ours are lower mainly because the far drive "
        "is emptied while the cassette travels. The last column is held to +10 %.");
    report.table({"Requests an hour", "`plain`", "`foreground`", "`declustering`", "`adaptive`",
                  "Its p99 against `declustering`'s"});
    struct Row {
        double perHour;
        std::array<double, 3> references; ///< Zero for none, and negative for "above".
        double tolerance;
        double bound;
    };
    for (const Row& row : {Row{3.6, {479, 479, 479}, 0.03, 350},
                           {72, {580, 493, 490}, 0.07, 358},
                           {126, {-1500, 521, 513}, 0.07, 370},
                           {198, {-1500, 0, 0}, 0, 460}}) {
        QStringList cells{QString::number(row.perHour)};
        ComparisonRow run;
        for (int index = 0; index < 3; ++index) {
            run = sixteen(QString::fromUtf8(policyPresets()[index].name), row.perHour);
            const double reference = row.references[index];
            if (reference < 0)
                cells << report.judge(number(response(run)) + " (saturated)", response(run).mean > -reference);
            else
                cells << (reference > 0 ? report.near(response(run), reference, row.tolerance) : number(response(run)));
        }
        const ComparisonRow adaptive = sixteen("adaptive", row.perHour, "policy.replication=false");
        const double ours = measure(adaptive, "response_p99_s").mean;
        const double theirs = measure(run, "response_p99_s").mean;
        report.row(cells << report.atMost(response(adaptive), row.bound)
                         << report.judge(change(ours, theirs), ours <= 1.1 * theirs));
    }
    report.paragraph("With dismount `at-once`, `plain` answers 3.6 requests an hour in " +
                     report.near(response(sixteen("plain", 3.6, "policy.dismount=at-once")), 345, 0.01) +
                     ". A mean of hours shows a saturated site, and grows with the length of the run.");
}

void reportReplication(Report& report)
{
    report.heading(
        "Hot replication",
        "The same site under `replication` at 36 requests an hour, with `drive.rewind=never`, `cache.size=0`, "
        "`workload.hot=files` and `workload.locality=90/10`; without and with `workload.replicated=true`. The "
        "paper saves about 40 s (held to 15 %), and a larger share with smaller files.");
    report.table({"Files", "No replicas", "Replicated", "Seconds saved", "Share saved"});
    double largerShare = 0;
    for (const char* size : {"100MB", "20MB"}) {
        const QString settings =
            QString("drive.rewind=never cache.size=0 workload.hot=files workload.locality=90/10 workload.file_size=") +
            size;
        const Estimate without = response(sixteen("replication", 36, settings));
        const Estimate with = response(sixteen("replication", 36, settings + " workload.replicated=true"));
        const double share = 1 - with.mean / without.mean;
        report.row({size, number(without), number(with), report.near({without.mean - with.mean}, 40, 0.15),
                    largerShare == 0 ? number(100 * share) + " %"
                                     : report.judge(number(100 * share) + " %", share > largerShare)});
        largerShare = share;
    }
}

void reportSatellite(Report& report)
{
    report.heading(
        "A synthetic satellite archive",
        "`resources/examples/satellite.toml` has the counts of the paper's archive, but its requests are "
        "**synthetic** and not fitted to the paper's results, so nothing here is held to them. On its real log "
        "the paper's declustering cuts the mean response to a third, and replication without declustering by "
        "30 to 50 %. The last two columns are `replication` with no migration and drives that do not rewind, "
        "first with only its cache. Seed 1.");
    report.table({"Slow-down", "`plain`", "`declustering`", "`adaptive`", "40 GB cache", "Cache and replicas"});
    for (const int slowdown : {1, 2, 5, 10}) {
        const auto mean = [&](const char* policy, const QString& settings = {}) {
            return response(simulate("satellite", policy, QString("workload.slowdown=%1 ").arg(slowdown) + settings, 1))
                .mean;
        };
        const auto against = [](double ours, double base) {
            return QString("%1 (%2)").arg(number(ours), change(ours, base));
        };
        const QString still = "drive.rewind=never policy.foreground=false policy.background=false";
        const double plain = mean("plain");
        const double cached = mean("replication", still + " policy.replication=false");
        report.row({QString::number(slowdown), number(plain), against(mean("declustering"), plain),
                    against(mean("adaptive"), plain), number(cached), against(mean("replication", still), cached)});
    }
}

} // namespace

void reportNemoto(Report& report)
{
    reportDeclustering(report);
    reportReplication(report);
    reportSatellite(report);
}

} // namespace tapeyard::figures

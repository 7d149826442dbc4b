#include "control/run.h"
#include "sim/invariant_checker.h"
#include "sim/simulation.h"
#include "sim/statistics.h"
#include "support/files.h"
#include "support/test_main.h"

#include <cmath>

using namespace tapeyard;

namespace {

/// With the checker watching every command, and auditing now and then.
Statistics simulateChecked(const RunOptions& options)
{
    const std::shared_ptr<const Scenario> scenario = loadRun(options).scenario;
    Simulation simulation(scenario);
    InvariantChecker checker(*scenario->site, scenario->catalogue);
    Statistics totals;
    for (Output output; simulation.nextEventTime();) {
        checker.observe(simulation.step(output));
        checker.fit(*simulation.engine().site());
        checker.observe(output);
        totals.record(simulation.now(), output);
        if (simulation.steps() % 20'000 == 0)
            checker.audit(simulation.yard());
    }
    checker.auditEnd(simulation.yard());
    if (!checker.violations().empty())
        qFatal("%s", checker.violations().front().c_str());
    return totals;
}

RunOptions nemoto(const QString& policy, const QStringList& settings)
{
    return {.site = test::sourcePath("resources/examples/sixteen.toml"), .policy = policy, .settings = settings};
}

} // namespace

#define VERIFY_WITHIN(time, least, most)                                                                               \
    QVERIFY2(toSeconds(time) >= (least) && toSeconds(time) <= (most), QByteArray::number(toSeconds(time)))

/// The results of docs/papers.md that must not slip.
class FiguresTest : public QObject {
    Q_OBJECT

private slots:
    void generatorFollowsItsRateLocalityAndSeed()
    {
        const auto scenario = loadRun(nemoto("plain", {})).scenario;
        const std::vector<Demand>& demands = scenario->demands;
        QCOMPARE(scenario->catalogue.cassettes.size(), 16 * 190);
        VERIFY_WITHIN(demands.back().arrival.time_since_epoch() / demands.size(), 28.2, 29.0);

        int longGaps = 0;
        int toHotArchivers = 0;
        for (std::size_t index = 1; index < demands.size(); ++index) {
            longGaps += demands[index].arrival - demands[index - 1].arrival > 1h / 126.0 ? 1 : 0;
            const Place start =
                scenario->catalogue.cassettes[scenario->catalogue.files[demands[index].file].cassette].start;
            const std::uint32_t archiver = scenario->site->archiverOf(start).index();
            toHotArchivers += archiver >= 5 && archiver <= 10 ? 1 : 0;
        }
        QVERIFY(std::abs(longGaps / 50'000.0 - std::exp(-1)) < 0.01);
        QVERIFY(std::abs(toHotArchivers / 50'000.0 - (0.8 * 528 / 608 + 0.2 * 612 / 2432)) < 0.01);
        QVERIFY(loadRun(nemoto("plain", {})).scenario->demands == demands);
        QVERIFY(loadRun(nemoto("plain", {"seed=2"})).scenario->demands != demands);
    }

    void scalableTapeArchiver_data()
    {
        QTest::addColumn<QString>("policy");
        QTest::addColumn<QStringList>("settings");
        QTest::addColumn<double>("least");
        QTest::addColumn<double>("most");
        const auto row = [](const char* policy, const char* settings, double least, double most) {
            QTest::addRow("%s %s", policy, settings) << policy << QString(settings).split(u' ') << least << most;
        };
        for (const char* policy : {"plain", "foreground", "declustering"})
            row(policy, "workload.rate=3.6/h", 479 * 0.97, 479 * 1.03);
        row("plain", "workload.rate=3.6/h policy.dismount=at-once", 345 * 0.99, 345 * 1.01);
        row("plain", "workload.rate=72/h", 580 * 0.95, 580 * 1.05);
        row("foreground", "workload.rate=72/h", 493 * 0.95, 493 * 1.05);
        row("declustering", "workload.rate=72/h", 490 * 0.95, 490 * 1.05);
        row("plain", "workload.rate=126/h", 1500, 1e9);
        row("foreground", "workload.rate=126/h", 470, 620);
        row("declustering", "workload.rate=126/h", 470, 620);
        row("adaptive", "workload.rate=3.6/h", 340, 350);
        row("adaptive", "workload.rate=72/h", 340, 358);
        row("adaptive", "workload.rate=126/h", 340, 370);
        row("adaptive", "workload.rate=198/h", 340, 460);
    }

    void scalableTapeArchiver()
    {
        QFETCH(const QString, policy);
        QFETCH(const QStringList, settings);
        QFETCH(const double, least);
        QFETCH(const double, most);
        const Statistics totals = simulateChecked(nemoto(policy, settings));
        QCOMPARE(totals.completed(), 50'000);
        VERIFY_WITHIN(summarise(totals.responses).mean, least, most);
    }

    void hotReplicationSavesASeek()
    {
        const QStringList settings{"workload.rate=36/h", "drive.rewind=never", "cache.size=0", "workload.hot=files",
                                   "workload.locality=90/10"};
        const auto mean = [&](const QStringList& more) {
            return summarise(simulateChecked(nemoto("replication", settings + more)).responses).mean;
        };
        VERIFY_WITHIN(mean({}) - mean({"workload.replicated=true"}), 34, 46);
    }

    void videoServer_data()
    {
        QTest::addColumn<QString>("policy");
        QTest::addColumn<double>("least");
        QTest::addColumn<double>("most");
        for (const auto& [policy, paper, tolerance] : {std::tuple("fcfs", 196.5, 0.08),
                                                       {"sjf", 186.8, 0.08},
                                                       {"rr1", 89.4, 0.2},
                                                       {"rr2", 71.2, 0.08},
                                                       {"least-slack", 70.7, 0.08}})
            QTest::newRow(policy) << policy << paper * (1 - tolerance) << paper * (1 + tolerance);
        QTest::newRow("adaptive") << "adaptive" << 15.0 << 43.4;
    }

    void videoServer()
    {
        QFETCH(const QString, policy);
        QFETCH(const double, least);
        QFETCH(const double, most);
        const Statistics totals = simulateChecked(
            {.site = test::sourcePath("resources/examples/video.toml"),
             .policy = policy,
             .settings = {"workload.rate=1.5/h", "workload.requests=20000", "policy.dismount=at-once"}});
        VERIFY_WITHIN(summarise(totals.firstBytes).mean, least, most);
        QVERIFY(policy.startsWith("rr") || totals.stalls == 0);
    }

    void streamsDoNotStallWhereEverySwitchRewinds()
    {
        const QStringList settings{"workload.rate=60/h", "workload.requests=2000", "workload.playback=100KB/s",
                                   "workload.file_size=600MB"};
        const Statistics adaptive = simulateChecked(nemoto("adaptive", settings));
        QCOMPARE(adaptive.stalls, 0);
        const Distribution ours = summarise(adaptive.firstBytes);
        const Distribution papers = summarise(simulateChecked(nemoto("declustering", settings)).firstBytes);
        QVERIFY(ours.mean < papers.mean && ours.p99 < papers.p99 * 11 / 10);
    }

    void satelliteArchiveHasThePapersCounts()
    {
        RunOptions options{.site = test::sourcePath("resources/examples/satellite.toml"), .policy = "replication"};
        const auto scenario = loadRun(options).scenario;
        QCOMPARE(scenario->catalogue.cassettes.size(), 664);
        QCOMPARE(scenario->catalogue.files.size(), 58'637);
        QCOMPARE(scenario->demands.size(), 489'000U);
        QCOMPARE(std::ranges::count(scenario->demands, Operation::Write, &Demand::operation), 28'000);

        options.settings = {"workload.requests=150000", "drive.rewind=never", "cache.policy=gopt",
                            "cassette.capacity=6.2GB"};
        const Statistics totals = simulateChecked(options);
        QCOMPARE(totals.completed(), 150'000);
        QVERIFY(totals.cacheHits > 0 && totals.replicas > 0 && totals.replicasRecycled > 0);
    }

    void exampleWithFailuresServesEveryRequest()
    {
        for (const PolicyPreset& preset : policyPresets()) {
            const Statistics totals = simulateChecked({.site = test::sourcePath("resources/examples/failures.toml"),
                                                       .policy = QString::fromUtf8(preset.name)});
            QCOMPARE(totals.completed(), 12'000);
        }
    }

    void ecmwf()
    {
        SKIP_WITHOUT_SHARED_DATA();
        RunOptions options{.site = test::sharedPath("sites/ecmwf.toml"),
                           .trace = test::sharedPath("data/ecmwf/mounts.csv.gz"),
                           .columns = "cassette,time,busy",
                           .policy = "plain"};
        QCOMPARE(loadRun(options).cassettesAdded, 2);
        const Statistics plain = simulateChecked(options);
        QCOMPARE(plain.completed(), 150'000);
        VERIFY_WITHIN(summarise(plain.firstBytes).mean, 29.2 * 0.95, 29.2 * 1.05);

        options.policy = "declustering";
        QVERIFY(summarise(simulateChecked(options).firstBytes).mean < summarise(plain.firstBytes).mean);

        options.policy = "adaptive";
        VERIFY_WITHIN(summarise(simulateChecked(options).firstBytes).mean, 0, 12.5);

        options.policy = "plain";
        options.settings << "policy.dismount=at-once";
        VERIFY_WITHIN(summarise(simulateChecked(options).firstBytes).mean, 409 * 0.85, 409 * 1.15);
    }
};

TAPEYARD_TEST(FiguresTest);
#include "figures_test.moc"

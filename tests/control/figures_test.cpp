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

/// The results that docs/figures.md compares with.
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

        options.policy = "plain";
        options.settings << "policy.dismount=at-once";
        VERIFY_WITHIN(summarise(simulateChecked(options).firstBytes).mean, 409 * 0.85, 409 * 1.15);
    }
};

TAPEYARD_TEST(FiguresTest);
#include "figures_test.moc"

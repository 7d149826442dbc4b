#include "control/measures.h"
#include "support/files.h"
#include "support/test_main.h"

#include <future>

using namespace tapeyard;

class ComparisonTest : public QObject {
    Q_OBJECT

    const RunOptions small_{.site = test::sourcePath("resources/examples/sixteen.toml"),
                            .settings = {"workload.requests=500"}};

private slots:
    void intervalIsStudents()
    {
        const Estimate three = Estimate::of(std::array{1.0, 2.0, 3.0});
        QCOMPARE(three.mean, 2.0);
        QVERIFY(std::abs(*three.margin - 2.484) < 1e-3);
        std::vector<double> many(21, 0.0);
        many.front() = 21;
        QVERIFY(std::abs(*Estimate::of(many).margin - 2.086) < 2e-3);
        QVERIFY(!Estimate::of(std::array{1.0}).margin);
    }

    void readsAChange()
    {
        const SiteChange change = SiteChange::parse("More: archiver.drives+=2; load=1.5; name=a:b");
        QCOMPARE(change.name, "More");
        QCOMPARE(change.settings, QStringList({"archiver.drives+=2", "name=a:b"}));
        QCOMPARE(change.load, 1.5);
        QCOMPARE(SiteChange::parse("load=2").name, "load=2");
        VERIFY_CONTAINS(test::errorOf([] { SiteChange::parse("two more drives"); }), "is not a change such as");
        VERIFY_CONTAINS(test::errorOf([] { SiteChange::parseLoads("1, 0"); }), "“0” is not a factor");
    }

    void everyTrialIsTheRunThatItsOptionsMake()
    {
        const Comparison comparison =
            ComparisonJob({small_, {"plain", "sjf"}, {SiteChange::parse("archiver.drives+=2")}, {1, 2}, 2}).run();
        QCOMPARE(comparison.rows.size(), 8U);
        const ComparisonRow& last = comparison.rows.back();
        QCOMPARE(last.variant(), "sjf, archiver.drives+=2");
        const Run run = loadRun(last.trials[1].options);
        QCOMPARE(run.scenario->seed, 2U);
        QCOMPARE(run.scenario->site->driveIds().size(), 64);
        QCOMPARE(run.scenario->policy.order, Order::Sjf);
        QCOMPARE(simulateToEnd(run.scenario).toJson(), last.trials[1].outcome.toJson());
        const auto rate = [&](int row) { return comparison.rows[row].estimate(&Outcome::offeredPerHour).mean; };
        QVERIFY(std::abs(rate(1) / rate(0) - 2) < 1e-6);
    }

    void changeOutranksThePolicyAndTheSeed()
    {
        RunOptions base = small_;
        base.seed = "1";
        const Comparison comparison =
            ComparisonJob({base, {"rr1"}, {SiteChange::parse("policy.order=sjf; seed=7;")}}).run();
        const Run run = loadRun(comparison.rows.back().trials.front().options);
        QCOMPARE(run.scenario->policy.order, Order::Sjf);
        QCOMPARE(run.scenario->seed, 7U);
    }

    void traceIsRunOnceWhateverTheSeeds()
    {
        const test::Scratch scratch;
        RunOptions options = small_;
        options.trace = scratch.write("trace.csv", "time,file\n0,a\n5,b\n");
        const Comparison comparison = ComparisonJob({.base = options, .seeds = 5}).run();
        QCOMPARE(comparison.rows.front().trials.size(), 1U);
        VERIFY_CONTAINS(comparison.notes.join(u' '), "no confidence interval");
    }

    void mistakeInAChangeIsNamedBeforeAnythingRuns()
    {
        ComparisonJob job({small_, {"plain"}, {SiteChange::parse("Fewer: archiver.drives-=3")}});
        VERIFY_CONTAINS(test::errorOf([&] { job.run(); }),
                        "Fewer: --set archiver.drives-=3: “-1” is not a whole number");
        QCOMPARE(job.runsDone(), 0);
    }

    void cancellingStopsEveryThread()
    {
        ComparisonJob job({{.site = small_.site}, {"plain", "adaptive"}, {}, {1}, 100});
        auto result = std::async(std::launch::async, [&] { return job.run(); });
        QTRY_VERIFY(job.fraction() > 0);
        job.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, result.get());
        QVERIFY(job.runsDone() < 200);
    }

    void csvKeepsANameAsText()
    {
        const Comparison comparison =
            ComparisonJob({small_, {"plain"}, {SiteChange::parse("@sum, more: load=2")}}).run();
        const QList<QByteArray> lines = comparisonAsCsv(comparison).split('\n');
        QVERIFY(lines[0].startsWith("policy,change,load,seeds,response_mean_s,response_mean_s_ci95,"));
        QVERIFY2(lines[2].startsWith("plain,\"'@sum, more\",1,1,"), lines[2]);
        QCOMPARE(lines[1].count(','), lines[0].count(','));
    }

    void slowdownStretchesATrace()
    {
        const test::Scratch scratch;
        const Run run = loadRun({.site = small_.site,
                                 .trace = scratch.write("trace.csv", "time,file\n10,a\n30,b\n"),
                                 .settings = {"workload.slowdown=2.5"}});
        QCOMPARE(run.scenario->demands.back().arrival, Time(50s));
    }

    void tracesNewFilesGetBlankCassettes()
    {
        const test::Scratch scratch;
        QByteArray text = "time,file,size,op\n0,old,1GB,read\n";
        for (int file = 0; file < 40; ++file)
            text += QString("%1,f%2,1GB,write\n%1,f%2,1GB,read\n").arg(file * 3000).arg(file).toUtf8();
        const Outcome outcome =
            simulateToEnd(loadRun({.site = small_.site, .trace = scratch.write("trace.csv", text)}).scenario);
        QCOMPARE(outcome.completed, 81);
    }
};

TAPEYARD_TEST(ComparisonTest);
#include "comparison_test.moc"

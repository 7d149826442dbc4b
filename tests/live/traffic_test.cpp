#include "support/data_site.h"
#include "support/test_main.h"

using namespace tapeyard;
using test::Controller;
using test::DataSite;

/// The figures of requests, in programs other than the one that served them.
class TrafficTest : public QObject {
    Q_OBJECT

    static bool archiveThreeFiles(DataSite& site)
    {
        for (const char* name : {"in/one", "in/two", "in/three"})
            site.write(name, 1000);
        return site.label(1).isEmpty() && site.failureOf("archive in").isEmpty();
    }

    static KeyFigures figuresOf(const Controller& program)
    {
        const SnapshotPtr snapshot = program.session.snapshot();
        return snapshot ? snapshot->figures : KeyFigures();
    }

private slots:
    void aWatcherAndALaterProgramShowWhatTheOneInControlShowed()
    {
        DataSite site;
        const Controller watcher(site.path, {"control=watch"});
        KeyFigures served;
        {
            const Controller controller(site.path);
            QVERIFY(archiveThreeFiles(site));
            QTRY_VERIFY(figuresOf(controller).accessesLastHour > 0);
            const int writes = figuresOf(controller).accessesLastHour;
            VERIFY_EMPTY(site.differenceIn({"in"}));
            QTRY_COMPARE(figuresOf(controller).accessesLastHour, writes + 3);
            served = figuresOf(controller);
        }
        QVERIFY(served.meanResponse);
        const Controller later(site.path);
        for (const Controller* program : {&watcher, &later}) {
            QTRY_COMPARE(figuresOf(*program).accessesLastHour, served.accessesLastHour);
            QTRY_VERIFY(std::chrono::abs(figuresOf(*program).meanResponse.value_or(1h) - *served.meanResponse) < 50ms);
        }
    }

    void aWatcherCountsWhatWaitsForAsLongAsItsProgramLives()
    {
        DataSite site;
        QVERIFY(archiveThreeFiles(site));
        site.library->change([](scsi::VirtualState& state) { state.timing.move = 1h; });
        const Controller watcher(site.path, {"control=watch"});
        QProcess recall;
        site.start(recall, "recall in --to out");
        QTRY_COMPARE_WITH_TIMEOUT(figuresOf(watcher).gauges.waiting, 3, 30'000);
        recall.kill();
        recall.waitForFinished();
        QTRY_COMPARE(figuresOf(watcher).gauges.waiting, 0);
    }
};

TAPEYARD_TEST(TrafficTest);
#include "traffic_test.moc"

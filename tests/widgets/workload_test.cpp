#include "live_console.h"
#include "store/request_log.h"
#include "support/test_main.h"
#include "widgets/compare/compare_page.h"
#include "widgets/import/import_dialog.h"
#include "widgets/shared/plot.h"
#include "widgets/workload/workload_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QTableView>
#include <QToolTip>

using namespace tapeyard;
using test::Console;

class WorkloadTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

    static Plot& plotOf(Console& console, const char* chart)
    {
        Console::settle();
        return *console.part<QWidget>(chart).findChild<Plot*>();
    }

    static QPushButton& buttonOf(Console& console, const char* chart, const char* name)
    {
        return *console.part<QWidget>(chart).findChild<QPushButton*>(name);
    }

private slots:
    void aTraceThatOutgrowsTheExampleIsAnalysedByItself()
    {
        Console console;
        RunOptions options = MainWindow::demoOptions();
        options.trace = scratch_.write("large.csv", "time,file,size\n0,a,14GB\n5,a,14GB\n");
        console.window.opener().open(options, {});
        TRY_VERIFY_SHOWS(console, "workloadStatus", "does not fit the example site");
        VERIFY_CONTAINS(console.textOf("workloadPage"), "50.0 % of all requests");

        Plot& bars = plotOf(console, "references_by_period");
        const PlotData::Point top = bars.data().curves.front().points.front();
        Console::settle();
        const int height = bars.positionOf(top).y();
        console.click(bars);
        console.key(Qt::Key_Plus);
        QVERIFY(bars.chart()->isZoomed());
        QCOMPARE(bars.positionOf(top).y(), height);
    }

    void importsATraceWithNoSiteAndExportsItsCharts()
    {
        Console console;
        console.clickButton("workloadScreenButton");
        const QString path =
            scratch_.write("log.txt", "03/04/2024 10:00;<b>a.dat;5000;ann\n03/05/2024 10:00;<b>a.dat;5000;bob\n"
                                      "03/05/2024 11:00;c.dat;big;bob\n03/06/2024 10:00;c.dat;7000;ann\n");
        QVERIFY(console.chooseFile(console.part<QPushButton>("analyseTraceButton"), path));
        QTRY_VERIFY(console.shown<ImportDialog>());
        ImportDialog& dialog = *console.shown<ImportDialog>();
        QPushButton* open = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Open);
        TRY_VERIFY_SHOWS(console, "importDialog", "line 3, column 3: “big”");
        QVERIFY(!open->isEnabled());
        QTest::mouseClick(&console.part<QCheckBox>("skipBadRows"), Qt::LeftButton, {}, {6, 10});
        TRY_VERIFY_SHOWS(console, "importDialog", "no date shows which part");
        QTest::keyClicks(&console.part<QComboBox>("dates"), "Month");
        TRY_VERIFY_SHOWS(console, "importDialog", "4 March 2024 at 10:00");
        QCOMPARE(dialog.input().columns, "time,file,size,user");
        QTest::keyClick(&console.part<QComboBox>("column4"), Qt::Key_Home);
        TRY_VERIFY_SHOWS(console, "importDialog", "--columns time,file,size,_ --dates mdy --skip-bad-rows");
        QTest::mouseClick(open, Qt::LeftButton);
        console.refocus();
        TRY_VERIFY_SHOWS(console, "workloadPage", "33.3 % of all requests are for a file");

        Plot& dots = plotOf(console, "files_against_time");
        const PlotData::Point dot = dots.data().curves.front().points[1];
        const QPoint before = dots.positionOf(dot);
        QTest::mouseMove(console.handle(), dots.mapTo(&console.window, before));
        QTRY_VERIFY(QToolTip::text().contains("&lt;b&gt;a.dat"));
        QHelpEvent rest(QEvent::ToolTip, before, dots.mapToGlobal(before));
        QApplication::sendEvent(dots.viewport(), &rest);
        QTest::qWait(400);
        QVERIFY(QToolTip::isVisible());
        QToolTip::hideText();
        console.drag(dots.mapTo(&console.window, before - QPoint(20, 20)),
                     dots.mapTo(&console.window, before + QPoint(90, 30)));
        QVERIFY(dots.positionOf(dot).x() < before.x() - 30);
        dots.setFocus();
        console.key(Qt::Key_0, Qt::ControlModifier);
        Console::settle();
        QCOMPARE(dots.positionOf(dot), before);

        QTest::keyClick(&console.part<QComboBox>("period"), Qt::Key_Down);
        QVERIFY(console.chooseFile(buttonOf(console, "references_by_period", "chartCsvButton"), scratch_.path("days")));
        QCOMPARE(test::contentOf(scratch_.path("days.csv")),
                 "label,start_s,total,unique\n2024-03-04,-36000,1,1\n2024-03-05,50400,1,1\n2024-03-06,136800,1,1\n");
        QVERIFY(console.chooseFile(buttonOf(console, "locality", "chartPngButton"), scratch_.path("locality.png")));
        QCOMPARE(QImage(scratch_.path("locality.png")).size(), plotOf(console, "locality").size() * 2);
        QVERIFY(console.chooseFile(console.part<QPushButton>("exportPdfButton"), scratch_.path("report")));
        TRY_VERIFY_SHOWS(console, "workloadStatus", "Saved report.pdf");
        QVERIFY(test::contentOf(scratch_.path("report.pdf")).count("/Type /Page\n") >= 5);

        console.clickButton("usersTopicButton");
        VERIFY_CONTAINS(plotOf(console, "user_gaps").data().whenEmpty, "needs the column “user”");
        QVERIFY(!buttonOf(console, "user_gaps", "chartCsvButton").isEnabled());

        console.clickButton("adviceTopicButton");
        console.clickButton("cache_sizeTestButton");
        TRY_VERIFY_SHOWS(console, "compareStatus", "4 runs done.");
        VERIFY_CONTAINS(console.textOf("comparePage"), "A stand-in site");
        QCOMPARE(console.part<QTableView>("comparisonTable").model()->index(2, 0).data(),
                 "plain, Cache of 5.0 kB, lru");
        console.clickButton("compareOpenRunButton");
        QVERIFY(!console.part<QPushButton>("runComparisonButton").isEnabled());
    }

    void explainsARealSitesHistory()
    {
        const test::VirtualSite site;
        Console console;
        QVERIFY(test::openLive(console, site.path));
        console.clickButton("workloadScreenButton");
        TRY_VERIFY_SHOWS(console, "workloadPage", "Nothing has been archived or recalled");
        StateDatabase database(site.scratch.path("state.sqlite"));
        const Time now(QDateTime::currentSecsSinceEpoch() * 1s);
        for (const Duration ago : {30s, 20s, 10s, 5s})
            RequestLog(database).add({.at = now - ago, .file = "a", .size = {5000}, .cassette = "AAA001L8"});
        console.clickButton("analyseSiteButton");
        TRY_VERIFY_SHOWS(console, "workloadPage", "75.0 % of all requests");
        console.clickButton("adviceTopicButton");
        console.clickButton("keep_mountedTestButton");
        TRY_VERIFY_SHOWS(console, "compareStatus", "4 runs done.");
    }

    void explainsTheOpenRunOnceItIsLookedAt()
    {
        Console console;
        QVERIFY(console.open({.site = ":/examples/ring.toml", .settings = {"workload.requests=600"}}));
        QVERIFY(!console.window.workload().isWorking());
        console.clickButton("workloadScreenButton");
        TRY_VERIFY_SHOWS(console, "workloadPage", "The hottest fifth of the cassettes");
        console.clickButton("cacheTopicButton");
        QCOMPARE(plotOf(console, "cache_hit_rate").data().curves.size(), 6);

        console.window.workload().openTrace(
            {{scratch_.write("long.csv", "time,file,size\n" + QByteArray("1,a,5\n").repeated(3'000'000))}});
        console.clickButton("cancelAnalysisButton");
        TRY_VERIFY_SHOWS(console, "workloadPage", "The analysis was cancelled");
        console.clickButton("analyseSiteButton");
        TRY_VERIFY_SHOWS(console, "workloadPage", "No cache can hit more than");
    }
};

TAPEYARD_TEST(WorkloadTest);
#include "workload_test.moc"

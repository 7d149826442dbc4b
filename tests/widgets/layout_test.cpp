#include "live_console.h"
#include "support/data_site.h"
#include "support/parquet_sample.h"
#include "support/test_main.h"
#include "widgets/files/job_dialog.h"
#include "widgets/layout/disk_pattern.h"
#include "widgets/layout/layout_page.h"
#include "widgets/layout/wrap_lane.h"

#include <QComboBox>
#include <QSlider>
#include <QTabBar>
#include <QTreeView>

using namespace tapeyard;
using test::Console;

class LayoutTest : public QObject {
    Q_OBJECT

    static void showTab(Console& console, int index)
    {
        console.key(Qt::Key_9, Qt::ControlModifier);
        Console::settle();
        const QTabBar& bar = *console.part<LayoutPage>().tabBar();
        console.click(bar.mapTo(&console.window, bar.tabRect(index).center()));
    }

    static void retype(Console& console, const char* name, const QByteArray& text)
    {
        console.click(*console.part<LayoutPage>().currentWidget()->findChild<QLineEdit*>(name));
        console.key(Qt::Key_A, Qt::ControlModifier);
        console.key(Qt::Key_Delete);
        console.type(text);
    }

    static bool submit(Console& console, const char* button, const QList<std::pair<const char*, QString>>& fields)
    {
        if (!Console::waitFor([&] { return console.part<QPushButton>(button).isEnabled(); }))
            return false;
        console.clickButton(button);
        auto* dialog = console.shown<JobDialog>();
        for (const auto& [name, text] : fields)
            QTest::keyClicks(dialog->findChild<QLineEdit*>(name), text);
        QTest::mouseClick(dialog->findChild<QPushButton*>("start"), Qt::LeftButton);
        console.refocus();
        return true;
    }

    static bool finishes(Console& console, JobKind kind)
    {
        return Console::waitFor([&] {
            const std::vector<JobStatus>& jobs = console.snapshot().live->jobs;
            return !jobs.empty() && jobs.front().kind == kind && jobs.front().state == JobStatus::State::Done;
        });
    }

private slots:
    void racesTheHeads()
    {
        Console console;
        showTab(console, 0);
        TRY_VERIFY_SHOWS(console, "columnsVerdict", "wrap-aware takes");
        WrapLane& lane = *console.window.findChildren<WrapLane*>().at(1);
        const QString planned = lane.accessibleDescription();
        VERIFY_CONTAINS(lane.describe(lane.wrapGeometry().pointOf(megabytes(3000))), "Wrap 0: timestamp");
        VERIFY_CONTAINS(lane.describe(lane.wrapGeometry().pointOf(megabytes(105'000))), "Wrap 1: timestamp");

        console.clickButton("playHeadsButton");
        auto& slider = console.part<QSlider>("headTime");
        QTRY_VERIFY(slider.value() > 0 && slider.value() < slider.maximum());
        const QPointF before = lane.head();
        QTRY_VERIFY(lane.head() != before);
        console.key(Qt::Key_F6);
        QCOMPARE(console.part<QPushButton>("playHeadsButton").text(), "Play the heads");
        slider.setFocus();
        console.key(Qt::Key_Home);
        QCOMPARE(slider.value(), 0);
        QCOMPARE(lane.head(), lane.wrapGeometry().pointOf({}));

        console.click(console.part<QWidget>("naive").mapTo(&console.window, QPoint(8, 10)));
        QTRY_VERIFY(lane.accessibleDescription() != planned);
        auto& list = console.part<QTreeView>("columnList");
        for (int row = 0; row < 6; ++row)
            console.click(list.viewport()->mapTo(
                &console.window, list.visualRect(list.model()->index(row, 0)).topLeft() + QPoint(8, 10)));
        TRY_VERIFY_SHOWS(console, "columnsVerdict", "Tick the columns");
        VERIFY_CONTAINS(console.part<QPushButton>("writeDatasetButton").toolTip(), "real libraries");
    }

    void plansASecondLayout()
    {
        Console console;
        showTab(console, 1);
        TRY_VERIFY_SHOWS(console, "secondVerdict", "31.0 % quicker, at a capacity efficiency of 91.2 %");
        TRY_VERIFY_SHOWS(console, "secondVerdict", "Simulated: 200 queries");
        QTest::keyClick(&console.part<QComboBox>("way"), Qt::Key_End);
        TRY_VERIFY_SHOWS(console, "secondVerdict", "7 to 8 times as likely");
        retype(console, "days", "<b>x");
        TRY_VERIFY_SHOWS(console, "secondVerdict", "Days: ");
    }

    void drawsAndExportsTheStriping()
    {
        Console console;
        showTab(console, 2);
        TRY_VERIFY_SHOWS(console, "stripingVerdict", "Order on tape: 0.0, 0.1");
        const DiskPattern::Content& shown = console.part<DiskPattern>("retrieval").content();
        std::set<std::pair<std::int64_t, int>> cells;
        for (const auto& side : {shown.own, shown.other}) {
            for (const layout::Transfer& transfer : side)
                cells.emplace(transfer.unit, transfer.disk);
        }
        QCOMPARE(cells.size(), 5U * DiskPattern::units);

        const test::Scratch scratch;
        QVERIFY(test::saveAs(console, "exportOrderButton", scratch.path("order.csv")));
        TRY_VERIFY_SHOWS(console, "stripingStatus", "Wrote");
        QCOMPARE(test::contentOf(scratch.path("order.csv")).count('\n'), 31);
        retype(console, "disks", "3");
        TRY_VERIFY_SHOWS(console, "stripingVerdict", "at least 5 disks");
        QVERIFY(!console.part<QPushButton>("exportOrderButton").isEnabled());
    }

    void worksOnALibrary()
    {
        test::DataSite site;
        test::ParquetSample sample;
        QDir().mkpath(site.scratch.path("in"));
        site.scratch.write("in/a.parquet", sample.build());
        site.write("log", 100);
        site.write("video", 5000);
        VERIFY_EMPTY(site.label(3));
        VERIFY_EMPTY(site.failureOf("archive video"));
        Console console;
        QVERIFY(test::openLive(console, site.path));
        console.key(Qt::Key_4, Qt::ControlModifier);
        QTRY_VERIFY(console.part<QPushButton>("archiveButton").isEnabled());
        VERIFY_EMPTY(site.failureOf("archive log --category <i>logs"));

        showTab(console, 0);
        QVERIFY(submit(console, "writeDatasetButton", {{"datasetName", "cars"}, {"source", site.scratch.path("in")}}));
        QVERIFY(finishes(console, JobKind::WriteColumns));
        showTab(console, 0);
        QTRY_COMPARE(console.part<QTreeView>("columnList").model()->rowCount(), 4);
        QVERIFY(submit(console, "readColumnsButton", {{"target", site.scratch.path("out")}}));
        QVERIFY(finishes(console, JobKind::ReadColumns));
        QVERIFY(test::contentOf(site.scratch.path("out/a.parquet")) == sample.only({"time"}));

        showTab(console, 1);
        retype(console, "media-per-day", "1");
        QTRY_VERIFY(console.part<QPushButton>("applyLayoutButton").isEnabled());
        console.clickButton("applyLayoutButton");
        VERIFY_CONTAINS(test::agree(console), "<i>logs");
        QVERIFY(finishes(console, JobKind::Regroup));
        QCOMPARE(site.copiesOf("log").size(), 2);
        QVERIFY(submit(console, "recallButton",
                       {{"category", "<i>logs"}, {"from", "2001-01-01"}, {"target", site.scratch.path("out")}}));
        QVERIFY(finishes(console, JobKind::Recall));
        QVERIFY(test::contentOf(site.scratch.path("out/log")) == site.contents["log"]);
    }
};

TAPEYARD_TEST(LayoutTest);
#include "layout_test.moc"

#include "console.h"
#include "sim/simulation.h"
#include "support/test_main.h"
#include "widgets/import/import_dialog.h"
#include "widgets/replay/timeline_view.h"
#include "widgets/shared/theme.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressDialog>

using namespace tapeyard;
using test::Console;

namespace {

const RunOptions shortDemo{.site = ":/examples/sixteen.toml", .settings = {"workload.requests=4000"}};

void drop(Console& console, const QStringList& paths)
{
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls << QUrl::fromLocalFile(path);
    QMimeData files;
    files.setUrls(urls);
    QDragEnterEvent enter({600, 400}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(console.handle(), &enter);
    QDropEvent dropped({600, 400}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(console.handle(), &dropped);
}

} // namespace

class ReplayTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

private slots:
    void theDemoIsAlreadyMoving()
    {
        Console console;
        QVERIFY(console.open(MainWindow::demoOptions(), MainWindow::demoCue()));
        const Time start = console.snapshot().now;
        const QImage before = console.floor().grab().toImage();
        QVERIFY(console.snapshot().figures.gauges.busyDrives > 0);
        QTRY_VERIFY(console.snapshot().now > start + 2s);
        QVERIFY(console.floor().grab().toImage() != before);
        QVERIFY(!console.textOf(nullptr).contains("(s)"));
    }

    /// Slots stay drawn from one frame to the next, so a stale one would show here.
    void aFrameDoesNotDependOnTheOnesBefore()
    {
        Console console;
        QVERIFY(console.open(shortDemo, {.at = Time(2h), .playing = false}));
        const QImage early = console.floor().grab().toImage();
        console.key(Qt::Key_End);
        QTRY_COMPARE(console.snapshot().now, console.snapshot().playback->end);
        const QImage updated = console.floor().grab().toImage();
        QVERIFY(updated != early);
        console.floor().fit();
        QCOMPARE(console.floor().grab().toImage(), updated);
    }

    void playsPausesAndSteps()
    {
        Console console;
        QVERIFY(console.open(shortDemo));
        console.key(Qt::Key_Space);
        QTRY_VERIFY(console.snapshot().now > Time(3s));
        console.clickButton("playButton");
        QTRY_VERIFY(!console.snapshot().playback->playing);

        Simulation reference(loadRun(shortDemo).scenario);
        Output output;
        std::vector<Time> events;
        while (events.size() < 2) {
            reference.step(output);
            if (reference.now() > console.snapshot().now)
                events.push_back(reference.now());
        }
        console.clickButton("stepOnButton");
        console.key(Qt::Key_Period);
        QTRY_COMPARE(console.snapshot().now, events[1]);
        console.key(Qt::Key_Comma);
        QTRY_COMPARE(console.snapshot().now, events[0]);
    }

    void takesAnySpeedUpToFlatOut()
    {
        Console console;
        QVERIFY(console.open(shortDemo));
        for (const char* typed : {"250x", "slow"}) {
            console.click(*console.part<QComboBox>("speed").lineEdit());
            console.key(Qt::Key_A, Qt::ControlModifier);
            console.type(typed);
            console.key(Qt::Key_Return);
            QTRY_COMPARE(console.snapshot().playback->speed.factor, 250.0);
        }
        TRY_VERIFY_SHOWS(console, "toast", "“slow” is not a speed");
        while (console.snapshot().playback->speed != Speed::flatOut()) {
            const Speed before = console.snapshot().playback->speed;
            console.key(Qt::Key_BracketRight);
            QTRY_VERIFY(console.snapshot().playback->speed > before);
        }
        console.key(Qt::Key_Space);
        QTRY_COMPARE(console.snapshot().now, console.snapshot().playback->end);
    }

    void dragsTheTimelineBothWays()
    {
        Console console;
        QVERIFY(console.open(shortDemo));
        auto& timeline = console.part<TimelineView>();
        const auto at = [&](int x) { return timeline.mapTo(&console.window, QPoint(x, 20)); };
        console.drag(at(300), at(900));
        QTRY_COMPARE(console.snapshot().now, timeline.axis().timeAt(900));
        console.drag(at(900), at(400));
        QTRY_COMPARE(console.snapshot().now, timeline.axis().timeAt(400));

        Simulation played(loadRun(shortDemo).scenario);
        for (Output output; *played.nextEventTime() <= console.snapshot().now;)
            played.step(output);
        QVERIFY(console.yard() == played.yard());

        const QImage chart = timeline.grab().toImage();
        int responseLine = 0;
        for (int y = 0; y < chart.height(); ++y)
            responseLine += qGreen(chart.pixel(250, y)) > qRed(chart.pixel(250, y)) + 30 ? 1 : 0;
        QVERIFY(responseLine > 0);
    }

    void anActionBranchesTheReplayUntilItIsDiscarded()
    {
        Console console;
        QVERIFY(console.open(shortDemo, {.at = Time(5h), .playing = false}));
        const auto lateMigrations = [&] {
            const Series& series = console.snapshot().playback->overview->migrationsPerHour;
            return console.snapshot().playback->indexed ? *std::max_element(series.begin() + 100, series.end()) : -1;
        };
        const double original = lateMigrations();
        QVERIFY(original > 0);
        console.key(Qt::Key_M, Qt::ControlModifier);
        TRY_VERIFY_SHOWS(console, "replayStatus", "Branched at day 0  05:00:00 by 1 action");
        QTRY_COMPARE(lateMigrations(), 0.0);
        console.clickButton("discardButton");
        QTRY_COMPARE(lateMigrations(), original);
        QCOMPARE(console.snapshot().now, Time(5h));
    }

    void changesPolicyAtTheSameMoment()
    {
        Console console;
        RunOptions balanced = shortDemo;
        balanced.policy = "declustering";
        QVERIFY(console.open(balanced, {.at = Time(20h), .playing = false}));
        const double spread = console.snapshot().figures.gauges.heatSpread;
        auto& policy = console.part<QComboBox>("policy");
        console.click(policy);
        QTRY_VERIFY(policy.view()->isVisible());
        for (const Qt::Key key : {Qt::Key_Home, Qt::Key_Return})
            QTest::keyClick(policy.view(), key);
        QTRY_COMPARE(console.snapshot().policyName, "plain");
        QTRY_COMPARE(console.snapshot().now, Time(20h));
        QVERIFY(console.snapshot().figures.gauges.heatSpread > 1.5 * spread);
    }

    void opensASiteFromTheMenuAndGeneratesRequests()
    {
        Console console;
        console.key(Qt::Key_O, Qt::ControlModifier);
        QTRY_VERIFY(console.shown<QFileDialog>());
        auto* name = console.shown<QFileDialog>()->findChild<QLineEdit*>("fileNameEdit");
        QTest::keyClicks(name, test::writeSmallSite(scratch_));
        QTest::keyClick(name, Qt::Key_Return);
        TRY_VERIFY_SHOWS(console, "replayStatus", "This site has no requests.");

        console.part<QAction>("generate").trigger();
        QTRY_VERIFY(console.shown<QDialog>());
        QTest::keyClick(console.shown<QDialog>(), Qt::Key_Return);
        TRY_VERIFY_SHOWS(console, "replayStatus", "50,000 requests, generated with seed 1");
    }

    void opensDroppedFilesAndAsksForMissingColumns()
    {
        Console console;
        drop(console, {scratch_.write("mounts.csv", "T1;20110819T001558;304\nT4;20110819T001601;188\n"),
                       test::writeSmallSite(scratch_)});
        QTRY_VERIFY(console.shown<ImportDialog>());
        auto* dialog = console.shown<ImportDialog>();
        QPushButton* open = dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Open);
        QTRY_VERIFY(open->isEnabled());
        QCOMPARE(dialog->input().columns, "cassette,time,busy");
        QTest::mouseClick(open, Qt::LeftButton);
        TRY_VERIFY_SHOWS(console, "replayStatus", "2 requests from mounts.csv. Whole run's response: mean");
        VERIFY_CONTAINS(console.part<QWidget>("siteTitle").accessibleName(), "Small, REPLAY · simulated, 2011-08-19");
    }

    void aBadFileLeavesTheRunAsItWas()
    {
        Console console;
        QVERIFY(console.open(shortDemo));
        const Site* before = &console.site();
        drop(console, {scratch_.write("bad.csv", "time,file\n1,a\n<b>2</b>,b\n")});
        QTRY_VERIFY(console.shown<ImportDialog>());
        VERIFY_CONTAINS(console.textOf("importDialog"), "bad.csv, line 3, column 1: “<b>2</b>”");
        QTest::keyClick(console.shown<ImportDialog>(), Qt::Key_Escape);
        drop(console, {scratch_.write("<b>none.csv", "time,file\n")});
        QTRY_VERIFY(console.shown<QMessageBox>());
        QCOMPARE(console.shown<QMessageBox>()->textFormat(), Qt::PlainText);
        QCOMPARE(&console.site(), before);
    }

    void aLoadCanBeCancelled()
    {
        Console console;
        QVERIFY(console.open(shortDemo));
        const Site* before = &console.site();
        console.window.opener().open({.site = shortDemo.site, .settings = {"workload.requests=50000000"}}, {});
        auto& progress = console.part<QProgressDialog>();
        progress.show();
        QTest::mouseClick(progress.findChild<QPushButton*>(), Qt::LeftButton);
        QTRY_VERIFY(!console.window.findChild<QProgressDialog*>());
        QCOMPARE(&console.site(), before);
    }

    void usersTextIsNeverMarkup()
    {
        Console console;
        QVERIFY(console.open({.site = test::writeSmallSite(scratch_),
                              .inventory = scratch_.write("odd.csv", "cassette,archiver\n<h1>%2&amp;,A01\n")}));
        console.click(CassetteId(0));
        QCOMPARE(console.textOf("inspectorTitle"), "<h1>%2&amp;");
        for (const QLabel* label : console.window.findChildren<QLabel*>())
            QCOMPARE(label->textFormat(), Qt::PlainText);
    }

    void fitsEveryScreenFromLaptopTo4K()
    {
        for (const auto& [size, scale] :
             {std::pair(QSize(1366, 700), 0.84), {{1920, 1080}, 1.0}, {{3840, 2160}, 2.0}}) {
            Console console(size);
            QVERIFY(console.open(shortDemo));
            console.click(DriveId(0));
            console.clickButton("failButton");
            TRY_VERIFY_SHOWS(console, "condition", "failed");
            Console::settle();
            QCOMPARE(console.window.size(), size);
            QCOMPARE(theme::scale(), scale);
            QCOMPARE(console.floor().camera().zoom(), 1.0);
        }
    }
};

TAPEYARD_TEST(ReplayTest);
#include "replay_test.moc"

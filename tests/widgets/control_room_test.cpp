#include "live_console.h"
#include "support/test_main.h"
#include "widgets/alarms/shelve_dialog.h"
#include "widgets/bulk/bulk_dialog.h"
#include "widgets/history/past_timeline.h"
#include "widgets/settings/settings_dialog.h"
#include "widgets/shared/list_view.h"
#include "widgets/shared/preferences.h"
#include "widgets/wall/wall_window.h"
#include "widgets/window/look_menu.h"

#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>

using namespace tapeyard;
using test::Console;

/// A shift's work, done with the mouse and keys.
class ControlRoomTest : public QObject {
    Q_OBJECT

    using Library = scsi::VirtualLibrary;

    test::Scratch scratch_;

private slots:
    void aDriveFailsIsAcknowledgedAndTakenOutAndTheSiteRebalances()
    {
        const QString site =
            scratch_.write("failing.toml", "drive.model = 'exabyte-8505'\npolicy.preset = 'declustering'\n"
                                           "workload.rate = '8/h'\nworkload.requests = 600\n"
                                           "[[archiver]]\nname = 'A'\ncount = 3\nslots = 40\ndrives = 2\n"
                                           "[[event]]\nat = '20h'\nfail = 'A02/drive/1'\n");
        Console console;
        QVERIFY(console.open({.site = site}, {.at = Time(20h + 1s), .playing = false}));
        const ArchiverId struck(1);
        const auto share = [&] {
            return console.yard().archivers[struck].heat.weight / console.yard().archivers[ArchiverId(0)].heat.weight;
        };
        QVERIFY(share() > 0.8);
        TRY_VERIFY_SHOWS(console, "condition", "1 alarm, not acknowledged\nA02 drive 1 has failed.");

        console.click(console.part<QWidget>("condition"));
        TRY_VERIFY_SHOWS(console, "alarmPanel", "Keep the drive out of service");
        console.key(Qt::Key_A);
        TRY_VERIFY_SHOWS(console, "condition", "1 alarm, acknowledged");
        QTRY_COMPARE(test::cellsOf(console, "alarmList", 1), QStringList{"Acknowledged"});

        console.clickButton("serviceRemedy");
        TRY_VERIFY_SHOWS(console, "condition", "A02 drive 1 is offline");
        QTRY_COMPARE(console.part<ListView>("alarmList").rowCount(), 0);
        console.clickButton("floorScreenButton");
        QTRY_VERIFY(console.snapshot().playback->indexed);
        console.key(Qt::Key_End);
        QTRY_VERIFY(console.snapshot().now > Time(60h));
        QVERIFY2(share() < 0.7, qPrintable(QString::number(share())));
        console.click(struck);
        TRY_VERIFY_SHOWS(console, "inspector", "balanced from A02");

        console.clickButton("historyScreenButton");
        console.key(Qt::Key_F, Qt::ControlModifier);
        console.type("a02 drive failed");
        QTRY_COMPARE(test::cellsOf(console, "log", 2),
                     QStringList({"Cleared: A02 drive 1 has failed.", "Acknowledged: A02 drive 1 has failed.",
                                  "Raised: A02 drive 1 has failed."}));
        QVERIFY(test::saveAs(console, "exportHistoryButton", scratch_.path("log.csv")));
        QTRY_COMPARE(test::contentOf(scratch_.path("log.csv")).count("alarm,"), 3);
    }

    void twentyCassettesAreExportedFromAPastedList()
    {
        const test::Scratch folder;
        QStringList barcodes;
        for (int number = 101; number <= 122; ++number)
            barcodes << QString("OFF%1L8").arg(number);
        const Library library =
            Library::create(folder.path("a"), {.slotCount = 24, .portCount = 8, .barcodes = barcodes});
        Console console;
        QVERIFY(test::openLive(
            console, folder.write("site.toml", "state = 'state.sqlite'\ncontrol = 'manual'\n" + test::briskTimings +
                                                   "[[archiver]]\nname = 'A'\nchanger = 'virtual:a'\n")));

        console.key(Qt::Key_L, Qt::ControlModifier);
        QTRY_VERIFY(console.shown<BulkDialog>());
        auto& dialog = *console.shown<BulkDialog>();
        QApplication::clipboard()->setText(barcodes.mid(0, 20).join(u'\n') + "\nOFF999L8\n");
        QTest::keyClick(dialog.findChild<QPlainTextEdit*>(), Qt::Key_V, Qt::ControlModifier);
        TRY_VERIFY_SHOWS(console, "bulkVerdict",
                         "20 moves, one after another, in about 3m 40s. You will be asked to empty the ports 2 times.");
        VERIFY_CONTAINS(console.textOf("bulkVerdict"), "Line 21: no cassette has the barcode");
        QVERIFY(!console.part<QPushButton>("bulkStart").isEnabled());
        QCOMPARE(test::VirtualSite::count(library, scsi::Opcode::MoveMedium), 0);
        QTest::keyClick(&console.part<QWidget>("bulkSkip"), Qt::Key_Space);
        QTest::mouseClick(&console.part<QPushButton>("bulkStart"), Qt::LeftButton);
        console.refocus();

        QStringList takenOut;
        for (const int moved : {8, 16}) {
            TRY_VERIFY_SHOWS(console, "bulkPanel",
                             QString("The ports are full. Please empty them.\n%1 of 21 moved").arg(moved));
            if (moved == 8)
                console.clickButton("bulkPauseButton");
            for (int port = 1; port <= 8; ++port)
                takenOut << library.remove(Library::port(port));
            if (moved == 8) {
                QTRY_VERIFY(!console.yard().cassettes[console.cassette("OFF108L8")].place);
                VERIFY_CONTAINS(console.textOf("bulkPanel"), "8 of 21 moved · 1 left out · paused");
                console.clickButton("bulkPauseButton");
            }
        }
        TRY_VERIFY_SHOWS(console, "bulkPanel", "20 of 21 moved");
        QStringList inPorts;
        for (int port = 1; port <= 8; ++port)
            inPorts << library.peek(Library::port(port)).value_or(QString());
        inPorts.removeAll({});
        QCOMPARE(takenOut + inPorts, barcodes.mid(0, 20));

        // The last four go straight back, and then it asks for the others.
        console.clickButton("bulkBackButton");
        QTRY_VERIFY(console.shown<BulkDialog>() &&
                    console.shown<BulkDialog>()->findChild<QPushButton*>("bulkStart")->isEnabled());
        QTest::mouseClick(console.shown<BulkDialog>()->findChild<QPushButton*>("bulkStart"), Qt::LeftButton);
        console.refocus();
        TRY_VERIFY_SHOWS(console, "bulkPanel", "Please put OFF116L8 in a port.");
        library.insert(Library::port(3), "OFF116L8");
        TRY_VERIFY_SHOWS(console, "bulkPanel", "Please put OFF115L8 in a port.");
        console.clickButton("bulkCancelButton");
        TRY_VERIFY_SHOWS(console, "bulkPanel", "5 of 20 moved · 15 cancelled");
        QCOMPARE(library.peek(Library::slot(16)), "OFF116L8");
        QCOMPARE(library.peek(Library::slot(20)), "OFF120L8");
    }

    void aPastMomentIsReviewedAndLeftAgain()
    {
        const test::VirtualSite site;
        Console console;
        QVERIFY(test::openLive(console, site.path));
        auto& timeline = console.part<PastTimeline>();
        const Time before = console.snapshot().now + 700ms;
        QTRY_VERIFY(console.snapshot().now > before + 700ms);
        console.drag(console.cassette("AAA001L8"), DriveId(0));
        console.key(Qt::Key_Return);
        QTRY_COMPARE(console.placeOf("AAA001L8"), "A drive 0");
        const Time loaded = console.snapshot().now;
        QTRY_VERIFY(timeline.axis().end > loaded);

        const auto pointAt = [&](Time time) {
            return timeline.mapTo(&console.window, QPoint(qRound(timeline.axis().xOf(time)), 10));
        };
        console.drag(pointAt(Time::max()), pointAt(before));
        QTRY_COMPARE(console.placeOf("AAA001L8"), "A slot 1");
        VERIFY_CONTAINS(console.part<QWidget>("siteTitle").accessibleName(), "THE PAST");

        // Nothing can be moved from here, but what goes wrong now still shows, and can be stopped.
        console.click(console.cassette("AAA002L8"));
        VERIFY_CONTAINS(console.part<QAction>("move").toolTip(), "This is the past");
        QVERIFY(console.part<QAction>("stop").isEnabled());
        site.b.insert(Library::slot(5), {});
        TRY_VERIFY_SHOWS(console, "condition", "1 alarm");
        QVERIFY(console.snapshot().isPast && console.snapshot().alarms->empty());

        console.clickButton("toNowButton");
        QCOMPARE(console.placeOf("AAA001L8"), "A drive 0");
        VERIFY_CONTAINS(console.part<QWidget>("siteTitle").accessibleName(), "LIVE");
    }

    void aNewAlarmRunsTheCommandOnceAndCanBeShelved()
    {
        const test::VirtualSite site;
        Console console;
        QVERIFY(test::openLive(console, site.path));
        console.key(Qt::Key_Comma, Qt::ControlModifier);
        QTRY_VERIFY(console.shown<SettingsDialog>());
        const QString said = site.scratch.path("said");
        QTest::keyClicks(&console.part<QLineEdit>("alarmCommand"),
                         QString(R"(sh -c "echo $1: $2 >>%1" sh {priority} {text})").arg(said));
        QTest::mouseClick(&console.part<QPushButton>("applySettings"), Qt::LeftButton);
        console.refocus();

        site.b.insert(Library::slot(5), "$(A)01L8");
        site.a.insert(Library::slot(7), "$(A)01L8");
        QTRY_VERIFY(test::contentOf(said).startsWith("medium: $(A)01L8 is the barcode of the cassettes in"));
        console.clickButton("alarmsScreenButton");
        console.key(Qt::Key_S);
        QTRY_VERIFY(console.shown<ShelveDialog>());
        auto* reason = console.shown<ShelveDialog>()->findChild<QLineEdit*>();
        QTest::keyClicks(reason, "<b>relabel</b> on Monday");
        QTest::keyClick(reason, Qt::Key_Return);
        TRY_VERIFY_SHOWS(console, "alarmPanel", "Shelved because: <b>relabel</b> on Monday");
        QVERIFY(!console.part<QWidget>("condition").isVisible());
        QCOMPARE(test::contentOf(said).count('\n'), 1);
        preferences::set(preferences::alarmCommand, {});
    }

    void theWallKeepsTryingAndSaysWhenItIsStale()
    {
        const test::VirtualSite site("automatic");
        const QString later = site.scratch.path("later.toml");
        WallWindow wall;
        wall.resize(1920, 1080);
        wall.show();
        wall.watch({.site = later}, {}, 50ms);
        QTRY_VERIFY(wall.staleness().contains("later.toml"));
        QFile::copy(site.path, later);
        QTRY_COMPARE(wall.staleness(), QString());
        QCOMPARE(wall.desk().snapshot()->live->control, Control::Watch);
        const QPoint slot = wall.findChild<FloorView*>()->mapTo(
            &wall, wall.findChild<FloorView*>()->rectOf(SlotId(0)).center().toPoint());
        QTest::mouseClick(wall.windowHandle(), Qt::LeftButton, {}, slot);
        QVERIFY(wall.desk().subject() == Subject());

        const auto banner = [&] { return wall.grab().toImage().pixelColor(60, 540); };
        const QColor calm = banner();
        site.b.setHung(scsi::virtualChanger);
        QTRY_VERIFY_WITH_TIMEOUT(wall.staleness().startsWith("STALE DATA\nLast read"), 20'000);
        QVERIFY(banner() != calm && banner().red() > 200);
        site.b.setHung(scsi::virtualChanger, false);
        QTRY_COMPARE_WITH_TIMEOUT(wall.staleness(), QString(), 20'000);
    }

    void theWallBesideTheWindowFollowsItsSite()
    {
        Console console;
        QVERIFY(console.open({.site = test::writeSmallSite(scratch_)}));
        console.key(Qt::Key_F11, Qt::ShiftModifier);
        WallWindow* wall = console.part<LookMenu>().wall();
        QVERIFY(wall && wall->isFullScreen());
        VERIFY_CONTAINS(wall->findChild<QWidget*>("wallHead")->accessibleName(), "Small SIMULATED");
        console.window.open({.site = ":/examples/autoloader.toml"});
        QTRY_VERIFY(!wall->findChild<QWidget*>("wallHead")->accessibleName().contains("Small"));
        const auto* hint = wall->findChild<QLabel*>("wallHint");
        QVERIFY(!hint->isVisible());
        QTest::mouseMove(wall->windowHandle(), wall->rect().center());
        QVERIFY(hint->isVisible());
        VERIFY_CONTAINS(hint->text(), "Escape");
        QTest::keyClick(wall, Qt::Key_Escape);
        QVERIFY(!wall->isVisible());
    }
};

TAPEYARD_TEST(ControlRoomTest);
#include "control_room_test.moc"

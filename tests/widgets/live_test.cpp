#include "live_console.h"
#include "support/data_site.h"
#include "support/test_main.h"
#include "support/tgt_site.h"
#include "widgets/live/connect_dialog.h"
#include "widgets/shared/theme.h"
#include "widgets/wall/wall_window.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QMessageBox>
#include <QTreeWidget>

using namespace tapeyard;
using test::Console;
using test::VirtualSite;
using Library = scsi::VirtualLibrary;

class LiveTest : public QObject {
    Q_OBJECT

private slots:
    void aDragMovesACassetteInTgtOnceItsCommandIsAllowed()
    {
        const test::TgtRig rig;
        const test::Scratch scratch;
        const QString site = test::writeTgtSite(scratch, rig);
        {
            Console console;
            QVERIFY(openLive(console, site));
            VERIFY_CONTAINS(console.part<QWidget>("siteTitle").accessibleName(), "LIVE · in control");
            console.drag(console.cassette("010001L8"), console.site().archiver(ArchiverId(0)).storage[7]);
            console.clickButton("confirmMove");
            TRY_VERIFY_SHOWS(console, "toast", "010001L8 is in 1 slot 8.");
            QCOMPARE(rig.peek(1, 1007), "010001L8");

            console.drag(console.cassette("010002L8"), ArchiverId(1));
            console.key(Qt::Key_Return);
            TRY_VERIFY_SHOWS(console, "livePanel", "The site file wants to run this");
            QCOMPARE(rig.peek(1, 1001), "010002L8");
            console.clickButton("remedy");
            VERIFY_CONTAINS(agree(console), "carry " + rig.folder());
            TRY_VERIFY_SHOWS(console, "toast", "010002L8 is in 2 slot 6.");
            QCOMPARE(rig.peek(2, 1005), "010002L8");
        }
        Console later;
        QVERIFY(openLive(later, site));
        later.drag(later.cassette("010003L8"), ArchiverId(1));
        later.key(Qt::Key_Return);
        TRY_VERIFY_SHOWS(later, "toast", "010003L8 is in 2 slot 7.");
    }

    void aWatcherCannotMoveUntilItTakesControl()
    {
        const VirtualSite site("watch");
        Console console;
        QVERIFY(openLive(console, site.path, Control::Watch));
        VERIFY_CONTAINS(console.part<QWidget>("siteTitle").accessibleName(), "LIVE · watching");
        console.drag(console.cassette("AAA001L8"), DriveId(0));
        TRY_VERIFY_SHOWS(console, "verdict", "only watched");
        console.key(Qt::Key_Escape);

        site.a.insert(Library::slot(8), site.a.remove(Library::slot(1)));
        TRY_VERIFY_SHOWS(console, "inspector", "by another program, or by hand");

        QTest::keyClick(&console.part<QComboBox>("controlLevel"), Qt::Key_Down);
        VERIFY_CONTAINS(agree(console), "backup program");
        QVERIFY(awaitLive(console, Control::Manual));
        console.click(console.cassette("AAA001L8"));
        console.key(Qt::Key_X);
        console.key(Qt::Key_Return);
        QTRY_COMPARE(site.a.peek(Library::port(1)), "AAA001L8");
    }

    void aCassetteInTheGripperIsRedOnlyOnceItIsStuck()
    {
        const VirtualSite site;
        site.a.change([](scsi::VirtualState& state) { state.timing.move = 1h; });
        test::Controller mover(site.path, {"timeout.move=1h"});
        mover.begin("move AAA001L8 slot/7");
        QTRY_VERIFY(site.a.state().move);
        site.a.change([](scsi::VirtualState& state) {
            if (state.cassettes.contains(Library::slot(1)))
                state.put(Library::gripper, state.take(Library::slot(1)));
        });
        for (const bool isOverdue : {false, true}) {
            Console console;
            console.window.open({.site = site.path,
                                 .settings = {"control=watch", isOverdue ? "timeout.move=10ms" : "timeout.move=1h"}});
            QVERIFY(awaitLive(console, Control::Watch));
            QTRY_VERIFY(console.yard().cassettes[console.cassette("AAA001L8")].place.gripper());
            const auto isFramedInRed = [&] {
                const QImage window = console.window.grab().toImage();
                const QPoint middle = console.pointOf(console.cassette("AAA001L8"));
                for (int right = 0; right < 40; ++right) {
                    if (window.pixelColor(middle + QPoint(right, 0)) == theme::alarm)
                        return true;
                }
                return false;
            };
            QTRY_COMPARE(isFramedInRed(), isOverdue);
        }
    }

    void recallsOfEarlierProgramsAreListedAndSearched()
    {
        test::DataSite site;
        site.write("in/north", 1000);
        site.write("in/south", 1000);
        VERIFY_EMPTY(site.label(1));
        VERIFY_EMPTY(site.failureOf("archive in"));
        VERIFY_EMPTY(site.differenceIn({"in"}));

        Console console;
        QVERIFY(openLive(console, site.path));
        console.clickButton("requestsScreenButton");
        QTRY_COMPARE(cellsOf(console, "requestList", 5), QStringList({"in/south", "in/north"}));
        VERIFY_EMPTY(site.differenceIn({"in/north"}));
        console.key(Qt::Key_F, Qt::ControlModifier);
        console.type("nor");
        QTRY_COMPARE(cellsOf(console, "requestList", 5), QStringList({"in/north", "in/north"}));
        TRY_VERIFY_SHOWS(console, "requestsSummary", "2 finished · mean");

        const test::Scratch scratch;
        QVERIFY(console.open({.site = test::writeSmallSite(scratch)}));
        console.clickButton("requestsScreenButton");
        QTRY_COMPARE(console.part<QLineEdit>("requestsSearch").text(), "");
    }

    void theWallNamesALibraryOutOfServiceAndTheReasonOfAStop()
    {
        const VirtualSite site;
        test::Controller controller(site.path);
        WallWindow wall;
        wall.show();
        wall.watch({.site = site.path}, {}, 50ms);
        const auto foot = [&] { return wall.findChild<QWidget*>("wallFoot")->accessibleName(); };
        VERIFY_DONE(controller, "offline B", {.why = "service"});
        QTRY_COMPARE(foot(), "No alarms · B is out of service");
        VERIFY_DONE(controller, "stop", {.why = "smoke"});
        QTRY_VERIFY2(foot().contains("smoke"), qPrintable(foot()));
    }

    void thePreviewTellsOfANewSlot()
    {
        const VirtualSite site;
        Console console;
        QVERIFY(openLive(console, site.path));
        console.drag(console.cassette("AAA001L8"), DriveId(2));
        TRY_VERIFY_SHOWS(console, "inspector", "Its slot will then be B slot 2.");
    }

    void explainsAWagonsPort()
    {
        const VirtualSite site;
        Console console;
        QVERIFY(openLive(console, site.path));
        console.click(console.snapshot().site->wagon(WagonId(0)).ports[0]);
        TRY_VERIFY_SHOWS(console, "inspector", "kept free for wagon A–B");
    }

    void offersToPauseMigrationOnlyWhereItRuns()
    {
        for (const Control control : {Control::Manual, Control::Automatic}) {
            const VirtualSite site(control == Control::Manual ? "manual" : "automatic");
            Console console;
            QVERIFY(openLive(console, site.path, control));
            QCOMPARE(console.part<QWidget>("pauseMigrationButton").isEnabled(), control == Control::Automatic);
        }
    }

    void cancelsAMoveWhoseWagonDoesNotGo()
    {
        const VirtualSite site;
        Console console;
        QVERIFY(openLive(console, site.path));
        console.drag(console.cassette("AAA001L8"), ArchiverId(1));
        console.key(Qt::Key_Return);
        TRY_VERIFY_SHOWS(console, "livePanel", "set the wagon's carrier");
        auto* cancel = console.part<QWidget>("orderList").findChild<QPushButton*>();
        QTRY_VERIFY(cancel->isVisible() && cancel->isEnabled());
        QTest::mouseClick(cancel, Qt::LeftButton);
        TRY_VERIFY_SHOWS(console, "toast", "the move was cancelled. It is in A port 2.");
    }

    void keepsItsSizeWhenASimulatedSiteFollows()
    {
        const VirtualSite site;
        Console console({1366, 768});
        QVERIFY(openLive(console, site.path));
        console.window.open({.site = ":/examples/sixteen.toml"});
        QVERIFY(Console::waitFor([&] { return console.desk().snapshot() && console.snapshot().playback; }));
        Console::settle();
        QCOMPARE(console.window.size(), QSize(1366, 768));
    }

    void asksAnOperatorToCarryAndStopsOnRequest()
    {
        const VirtualSite site;
        Console console;
        QVERIFY(openLive(console, site.path));
        console.drag(console.cassette("AAA001L8"), ArchiverId(1));
        TRY_VERIFY_SHOWS(console, "movePanel", "You will be asked to carry it");
        console.key(Qt::Key_Return);
        TRY_VERIFY_SHOWS(console, "livePanel", "Please carry AAA001L8 from A port 2 to B port 2.");
        QVERIFY(!console.window.close());
        QTest::keyClick(console.shown<QMessageBox>(), Qt::Key_Escape);
        console.refocus();

        site.a.carry(Library::port(2), site.b, Library::port(2));
        TRY_VERIFY_SHOWS(console, "toast", "AAA001L8 is in B slot 2.");
        console.clickButton("stopButton");
        TRY_VERIFY_SHOWS(console, "condition", "All movement is stopped");
        console.clickButton("remedy");
        TRY_VERIFY_SHOWS(console, "livePanel", "Nothing needs attention.");
    }

    void showsHealthCleansAndTakesADriveOutOfService()
    {
        const VirtualSite site;
        site.a.raiseAlert({0}, 20);
        Console console;
        QVERIFY(openLive(console, site.path));
        TRY_VERIFY_SHOWS(console, "livePanel", "Warning: A drive 0:");
        console.click(DriveId(0));
        TRY_VERIFY_SHOWS(console, "inspector", "Read errors: 0 corrected");
        console.clickButton("cleanButton");
        console.clickButton("confirmMove");
        TRY_VERIFY_SHOWS(console, "toast", "A drive 0 has been cleaned; CLN001CU has 49 uses left.");

        console.clickButton("serviceButton");
        QTRY_VERIFY(console.shown<QDialog>());
        auto* reason = console.shown<QDialog>()->findChild<QLineEdit*>();
        QTest::keyClick(reason, Qt::Key_Return);
        QVERIFY(reason->isVisible());
        QTest::keyClicks(reason, "<b>noisy</b>");
        QTest::keyClick(reason, Qt::Key_Return);
        TRY_VERIFY_SHOWS(console, "livePanel", "A drive 0 is out of service: <b>noisy</b>");
    }

    void asksBeforeEjectingAnotherProgramsCassette()
    {
        const VirtualSite site;
        site.a.change([](scsi::VirtualState& state) { state.put(Library::drive(1), state.take(Library::slot(1))); });
        Console console;
        QVERIFY(openLive(console, site.path));
        console.click(DriveId(1));
        console.key(Qt::Key_U);
        VERIFY_CONTAINS(agree(console), "Another program loaded AAA001L8 into A drive 1");
        QTRY_COMPARE(site.a.peek(Library::slot(1)), "AAA001L8");
    }

    void showsTheAgeOfStaleData()
    {
        const VirtualSite site("watch");
        Console console;
        QVERIFY(openLive(console, site.path, Control::Watch));
        site.b.setHung(scsi::virtualChanger);
        TRY_VERIFY_SHOWS(console, "condition", "Data is ");
        site.b.setHung(scsi::virtualChanger, false);
        QTRY_VERIFY(!console.part<QWidget>("condition").isVisible());
    }

    void connectsOverIscsiWithoutEditingAFile()
    {
        const test::TgtRig rig({"--libraries", "1"});
        rig.vtl("chap", {"1", "operator", "s3cret-s3cret"});
        Console console;
        console.key(Qt::Key_K, Qt::ControlModifier);
        QTRY_VERIFY(console.shown<ConnectDialog>());
        QTest::keyClicks(&console.part<QLineEdit>("address"), rig.portal().section(u'/', -1));
        QTest::keyClicks(&console.part<QLineEdit>("user"), "operator");
        QTest::keyClicks(&console.part<QLineEdit>("secret"), "s3cret-s3cret");
        QTest::keyClick(&console.part<QLineEdit>("secret"), Qt::Key_Return);
        auto& devices = console.part<QTreeWidget>();
        QTRY_COMPARE(devices.topLevelItemCount(), 1);
        QCOMPARE(devices.topLevelItem(0)->text(1), "8 slots · 2 drives · 2 ports · " + rig.changer(1));
        const QList<QComboBox*> pairs = devices.findChildren<QComboBox*>();
        VERIFY_CONTAINS(pairs[0]->currentText(), "LIB1D0");
        QTest::keyClick(pairs[1], Qt::Key_End);

        const QString path = console.part<QLineEdit>("sitePath").text();
        QTest::mouseClick(&console.part<QPushButton>("connect"), Qt::LeftButton);
        QVERIFY(awaitLive(console, Control::Watch));
        QCOMPARE(console.placeOf("010005L8"), "L1 slot 5");
        QCOMPARE(readSite({.site = path}).hardware->archivers[0].tapeDrives.size(), 2);
        QVERIFY(!QFileInfo(path).permission(QFile::ReadOther));
    }

    void saysWhatIsWrongWithALocalChanger()
    {
        const test::Scratch root;
        QDir().mkpath(root.path("sys/class/scsi_generic/sg4/device"));
        root.write("sys/class/scsi_generic/sg4/device/type", "8\n");
        root.write("sys/class/scsi_generic/sg4/device/model", "AUTOLOADER\n");
        Console console;
        (new ConnectDialog(&console.window, root.path()))->open();
        QTRY_COMPARE(console.part<QTreeWidget>().topLevelItemCount(), 1);
        QCOMPARE(console.part<QTreeWidget>().topLevelItem(0)->text(0), "AUTOLOADER");
        QCOMPARE(console.part<QLabel>("connectMessage").property("role"), "problem");
        QVERIFY(!console.part<QPushButton>("connect").isEnabled());
    }

    void triesAVirtualLibrary()
    {
        Console console;
        console.key(Qt::Key_K, Qt::ControlModifier);
        QTRY_VERIFY(console.shown<ConnectDialog>());
        QTest::mouseClick(&console.part<QPushButton>("tryVirtual"), Qt::LeftButton);
        QVERIFY(awaitLive(console, Control::Manual));
        console.refocus();
        console.drag(console.yard().cassetteAt(SlotId(0)), ArchiverId(1));
        console.key(Qt::Key_Return);
        TRY_VERIFY_SHOWS(console, "toast", "is in East slot 17.");
    }
};

TAPEYARD_TEST(LiveTest);
#include "live_test.moc"

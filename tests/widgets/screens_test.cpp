#include "console.h"
#include "support/test_main.h"
#include "widgets/bulk/bulk_dialog.h"
#include "widgets/requests/activity_view.h"
#include "widgets/settings/settings_dialog.h"
#include "widgets/settings/site_editor.h"
#include "widgets/shared/theme.h"
#include "widgets/window/screens.h"

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QComboBox>
#include <QHeaderView>
#include <QMenuBar>
#include <QTableWidget>

using namespace tapeyard;
using test::cellsOf;
using test::Console;

class ScreensTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

    /// At two minutes, T1 and T2 are being read in A01's two drives, and three requests wait.
    bool openBusySite(Console& console, Duration at = 2min) const
    {
        const QString trace =
            scratch_.write("trace.csv", "time,file,size,cassette\n0,one,100MB,T1\n1,two,100MB,T2\n2,three,100MB,T3\n"
                                        "3,<b>four</b>,100MB,T1\n4,five,100MB,T3\n");
        return console.open({.site = test::writeSmallSite(scratch_), .trace = trace},
                            {.at = Time(at), .playing = false});
    }

    static void clickRow(Console& console, const char* list, int row, Qt::KeyboardModifiers modifiers = {})
    {
        auto& view = console.part<ListView>(list);
        Console::settle();
        QTest::mouseClick(
            console.handle(), Qt::LeftButton, modifiers,
            view.viewport()->mapTo(&console.window, view.visualRect(view.model()->index(row, 1)).center()));
    }

    /// As a scanner types: with Shift for capitals.
    static void scan(Console& console, const QByteArray& barcode, Qt::Key end)
    {
        for (const char letter : barcode)
            QTest::keyClick(console.handle(), letter, QChar(letter).isUpper() ? Qt::ShiftModifier : Qt::NoModifier);
        console.key(end);
    }

private slots:
    void requestsSayWhatTheyWaitForAndAreRaisedAndCancelled()
    {
        Console console;
        QVERIFY(openBusySite(console));
        const QAbstractItemModelTester tester(console.part<ListView>("requestList").model());
        console.clickButton("requestsScreenButton");
        QTRY_COMPARE(cellsOf(console, "requestList", 5), QStringList({"three", "<b>four</b>", "five", "one", "two"}));
        QCOMPARE(cellsOf(console, "requestList", 8).mid(0, 4),
                 QStringList({"Waits: every drive in A01 is in use",
                              "Waits: its cassette serves another request in A01 drive 0",
                              "Waits: every drive in A01 is in use", "A01 drive 0: reading"}));

        clickRow(console, "requestList", 2);
        console.clickButton("raiseRequestButton");
        QTRY_VERIFY(cellsOf(console, "requestList", 8).at(2).startsWith("Raised"));
        clickRow(console, "requestList", 0);
        console.clickButton("cancelRequestButton");
        VERIFY_CONTAINS(test::agree(console), "three will not be read");
        QTRY_COMPARE(cellsOf(console, "requestList", 5), QStringList({"<b>four</b>", "five", "one", "two"}));
    }

    void finishedRequestsAreListedUpToTheMomentShown()
    {
        Console console;
        QVERIFY(openBusySite(console, 270s));
        console.clickButton("requestsScreenButton");
        const auto finished = [&] { return cellsOf(console, "requestList", 8).filter("Finished"); };
        QTRY_COMPARE(finished().size(), 2);
        QCOMPARE(cellsOf(console, "requestList", 5).mid(3), QStringList({"two", "one"}));
        QCOMPARE(cellsOf(console, "requestList", 3).at(4), Figure::duration(251s));
        VERIFY_CONTAINS(finished().value(1), "Finished in A01 drive 0");
        clickRow(console, "requestList", 4);
        VERIFY_CONTAINS(console.part<QAction>("cancelRequest").toolTip(), "It has finished.");

        console.key(Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(&console.part<QLineEdit>("requestsSearch"), "O");
        QTRY_COMPARE(cellsOf(console, "requestList", 5), QStringList({"<b>four</b>", "two", "one"}));
        QVERIFY(console.part<QLineEdit>("requestsSearch").hasFocus());

        console.key(Qt::Key_G, Qt::ControlModifier);
        QTRY_VERIFY(console.shown<QDialog>());
        QTest::keyClicks(console.shown<QDialog>()->findChild<QLineEdit*>(), "0:02");
        QTest::keyClick(console.shown<QDialog>(), Qt::Key_Return);
        QTRY_COMPARE(console.snapshot().now, Time(2min));
        QTRY_COMPARE(finished().size(), 0);
    }

    void theActivityChartZoomsAndTellsWhatEachMachineDid()
    {
        Console console({1920, 1080});
        QVERIFY(openBusySite(console));
        console.clickButton("requestsScreenButton");
        auto& chart = console.part<ActivityView>();
        QTRY_COMPARE(console.snapshot().digest->activity.rows.size(), 11U);
        for (int click = 0; click < 4; ++click)
            console.clickButton("activityInButton");
        QTRY_COMPARE(chart.axis().end - chart.axis().start, Duration(225s));
        const auto at = [&](Duration time, int row) {
            return QPoint(qRound(chart.axis().xOf(Time(time))), chart.rowTop(row) + 5);
        };
        VERIFY_CONTAINS(chart.describeAt(at(30s, 0)), "A01 drive 0: load, eject\nT1\n35s");
        VERIFY_CONTAINS(chart.describeAt(at(100s, 0)), "A01 drive 0: read");
        VERIFY_CONTAINS(chart.describeAt(at(20s, 2)), "A01 robot: moving\nT2");
        VERIFY_CONTAINS(chart.describeAt(at(20s, 3)), "wagon A01–A02: resting");

        console.drag(chart.viewport()->mapTo(&console.window, at(0s, 5)),
                     chart.viewport()->mapTo(&console.window, at(60s, 5)));
        QTRY_VERIFY(std::chrono::abs(chart.axis().end - Time(60s)) < 1s);
        console.clickButton("activityNowButton");
        QTRY_COMPARE(chart.axis().end, Time(2min));
    }

    void cassettesAreSortedFilteredAndSelectedWithTheFloor()
    {
        Console console;
        QVERIFY(openBusySite(console));
        console.click(console.cassette("T3"));
        QTest::mouseClick(console.handle(), Qt::LeftButton, Qt::ControlModifier,
                          console.pointOf(console.cassette("T4")));
        console.clickButton("cassettesScreenButton");
        auto& list = console.part<ListView>("cassetteList");
        QTRY_COMPARE(list.selectedRows(), std::vector({2, 3}));

        QHeaderView& header = *list.horizontalHeader();
        for (int click = 0; click < 2; ++click) {
            console.click(header.mapTo(&console.window, QPoint(header.sectionViewportPosition(5) + 20, 8)));
            QTest::qWait(QApplication::doubleClickInterval() / 8);
        }
        QTRY_COMPARE(cellsOf(console, "cassetteList", 0), QStringList({"T3", "T1", "T4", "T2"}));
        QCOMPARE(list.selectedRows(), std::vector({0, 2}));

        console.key(Qt::Key_F, Qt::ControlModifier);
        console.type("a02");
        QTRY_COMPARE(cellsOf(console, "cassetteList", 0), QStringList{"T4"});
        clickRow(console, "cassetteList", 0);
        QCOMPARE(console.desk().marked(), std::vector{console.cassette("T4")});
        console.clickButton("moveSelectedButton");
        TRY_VERIFY_SHOWS(console, "bulkVerdict", "1 move,");
        QTest::mouseClick(&console.part<QPushButton>("bulkStart"), Qt::LeftButton);
        console.refocus();
        console.clickButton("floorScreenButton");
        QVERIFY(console.playOut());
        TRY_VERIFY_SHOWS(console, "bulkPanel", "1 of 1 moved");
        QVERIFY(console.placeOf("T4").startsWith("A01 slot"));
    }

    void aScannerOrAFileNameFindsTheCassette()
    {
        scratch_.write("scanned.csv", "cassette,archiver\nPUX001L8,A\n000042,A\n");
        Console console;
        QVERIFY(console.open(
            {.site = scratch_.write("scanned.toml",
                                    "inventory = 'scanned.csv'\n[[archiver]]\nname = 'A'\nslots = 4\ndrives = 1\n"),
             .trace = scratch_.write("named.csv", "time,file,size,cassette\n0,maps/north.tif,1MB,PUX001L8\n")}));
        console.clickButton("alarmsScreenButton");
        scan(console, "000042L8", Qt::Key_Return);
        QCOMPARE(console.window.screens().current(), "floor");
        QVERIFY(console.desk().subject() == Subject(console.cassette("000042")));
        // Its letters are the keys for pinning, unloading and exporting.
        scan(console, "PUX001L8", Qt::Key_Tab);
        QVERIFY(console.desk().subject() == Subject(console.cassette("PUX001L8")));
        QVERIFY(!console.desk().draft() && console.snapshot().playback->actions.empty());

        console.key(Qt::Key_Escape);
        console.key(Qt::Key_F, Qt::ControlModifier);
        console.type("NORTH\r");
        TRY_VERIFY_SHOWS(console, "toast", "maps/north.tif is on PUX001L8.");
        QVERIFY(console.desk().subject() == Subject(console.cassette("PUX001L8")));
    }

    void theFloorTakesOtherColoursAndALightTheme()
    {
        Console console;
        QVERIFY(openBusySite(console));
        const auto colourOf = [&](const char* barcode) {
            const QRectF slot = console.floor().rectOf(console.cassette(barcode));
            return console.floor().grab().toImage().pixelColor((slot.bottomLeft() + QPointF(6, -9)).toPoint());
        };
        const QColor cold = colourOf("T4");
        console.key(Qt::Key_3, Qt::AltModifier);
        QCOMPARE(colourOf("T4"), theme::track);
        QVERIFY(colourOf("T3").lightness() > 150);
        console.key(Qt::Key_4, Qt::AltModifier);
        QCOMPARE(colourOf("T3"), colourOf("T4"));

        console.key(Qt::Key_1, Qt::AltModifier);
        console.key(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(colourOf("T4").lightness() > 180 &&
                console.window.grab().toImage().pixelColor(3, 400).lightness() > 200);
        console.key(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(colourOf("T4"), cold);
    }

    void settingsApplyWhileRunningAndAreLogged()
    {
        Console console;
        QVERIFY(openBusySite(console));
        console.key(Qt::Key_Comma, Qt::ControlModifier);
        QTRY_VERIFY(console.shown<SettingsDialog>());
        QTest::keyClick(&console.part<QComboBox>("policy.preset"), Qt::Key_Down);
        auto& reach = console.part<QLineEdit>("policy.foreground_limit");
        QTest::keyClicks(&reach, "x");
        VERIFY_CONTAINS(console.textOf("settingsVerdict"), "Foreground reach: ");
        QVERIFY(!console.part<QPushButton>("applySettings").isEnabled());
        QTest::keyClick(&reach, Qt::Key_Backspace);
        QTest::keyClicks(&console.part<QLineEdit>("settingsReason"), "a queue");
        QTest::mouseClick(&console.part<QPushButton>("applySettings"), Qt::LeftButton);
        console.refocus();

        QTRY_COMPARE(console.snapshot().policyName, "foreground");
        QVERIFY(console.snapshot().now == Time(2min) && console.yard().cassettes[console.cassette("T3")].move);
        console.clickButton("historyScreenButton");
        QTRY_COMPARE(cellsOf(console, "log", 2).value(0), "Changed the settings: policy.preset=foreground");
        QCOMPARE(cellsOf(console, "log", 3).value(0), "a queue");
    }

    void aSiteIsMadeInTheEditorAndFoundAgainOnTheStartScreen()
    {
        const QString path = scratch_.path("mine.toml");
        {
            Console console({1500, 800});
            console.window.restore();
            console.clickButton("startScreenButton");
            console.clickButton("newSiteButton");
            QTRY_VERIFY(console.shown<SiteEditor>());
            QTest::mouseClick(&console.part<QPushButton>("archiverRowsAddButton"), Qt::LeftButton);
            VERIFY_CONTAINS(console.textOf("siteVerdict"), "Archivers, row 2");
            auto* cell = console.part<QTableWidget>("archiverRows").findChild<QLineEdit*>();
            QTest::keyClicks(cell, "Annex \"B\"");
            QTest::keyClick(cell, Qt::Key_Return);
            TRY_VERIFY_SHOWS(console, "siteVerdict", "5 archivers · 580 slots · 10 drives · 4 wagons");
            console.shown<SiteEditor>()->saveAs(path);
            QTRY_VERIFY(console.desk().snapshot() && console.site().findArchiver("Annex \"B\""));
            console.refocus();
            console.clickButton("cassettesScreenButton");
            console.window.close();
        }
        Console later;
        later.window.restore();
        QCOMPARE(later.window.screens().current(), "cassettes");
        later.clickButton("startScreenButton");
        QCOMPARE(later.part<QPushButton>("recentButton").text(), "mine.toml");
        later.clickButton("recentButton");
        QTRY_VERIFY(later.desk().snapshot() && later.site().archivers().size() == 5);
    }

    void theEditorKeepsWhatItDoesNotShow()
    {
        for (const QFileInfo& example : QDir(":/examples").entryInfoList()) {
            SiteEditor editor(example.filePath(), nullptr);
            editor.setAttribute(Qt::WA_DeleteOnClose, false);
            editor.saveAs(scratch_.path("copy.toml"));
            const SiteFile original = readSite({.site = example.filePath()});
            const SiteFile copy = readSite({.site = scratch_.path("copy.toml")});
            QVERIFY2(Site(copy.spec) == Site(original.spec) && copy.tuning() == original.tuning() &&
                         copy.events.size() == original.events.size() &&
                         copy.workload.requests == original.workload.requests,
                     qPrintable(example.fileName()));
        }
    }

    void aScreenReaderMeetsTheFloorAndEveryControl()
    {
        Console console;
        QVERIFY(openBusySite(console));
        QAccessibleInterface* floor = QAccessible::queryAccessibleInterface(&console.floor());
        QCOMPARE(floor->childCount(), 5);
        const QAccessibleInterface* archiver = floor->child(0);
        VERIFY_CONTAINS(archiver->child(0)->text(QAccessible::Name), "A01 drive 0, reading");
        QAccessibleInterface* slot = archiver->child(4);
        VERIFY_CONTAINS(slot->text(QAccessible::Name), "T3, A01 slot 3");
        QVERIFY(slot->parent() == archiver &&
                archiver->childAt(slot->rect().center().x(), slot->rect().center().y()) == slot);
        slot->actionInterface()->doAction(QAccessibleActionInterface::pressAction());
        QVERIFY(console.desk().subject() == Subject(console.cassette("T3")) && floor->focusChild() == slot);

        for (QWidget* widget : console.window.findChildren<QWidget*>()) {
            const bool isInner = widget->parentWidget()->inherits("QComboBox") ||
                                 widget->parentWidget()->inherits("QAbstractSpinBox") ||
                                 widget->window() != &console.window;
            if ((widget->focusPolicy() & Qt::TabFocus) && !isInner && !widget->inherits("QScrollArea") &&
                !widget->focusProxy() && widget->isVisibleTo(widget->parentWidget()))
                QVERIFY2(!QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                         qPrintable(widget->metaObject()->className() + widget->objectName()));
        }
    }

    void theListOfShortcutsComesFromTheMenus()
    {
        Console console;
        console.key(Qt::Key_F1, Qt::ShiftModifier);
        const QStringList keys = cellsOf(console, "shortcuts", 2);
        QCOMPARE(cellsOf(console, "shortcuts", 1).value(keys.indexOf("Ctrl+.")), "Stop all movement");
        QVERIFY(keys.size() > 40);
    }
};

TAPEYARD_TEST(ScreensTest);
#include "screens_test.moc"

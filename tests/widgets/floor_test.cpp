#include "console.h"
#include "support/test_main.h"
#include "widgets/floor/finder.h"

#include <QMenu>
#include <QWheelEvent>

using namespace tapeyard;
using test::Console;

class FloorTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;
    std::unique_ptr<Console> console_;

    SlotId slot(int archiver, int number)
    {
        return console_->site().archiver(ArchiverId(archiver)).storage[number - 1];
    }

    static void chooseEntry(QMenu& menu, const QString& text)
    {
        for (QAction* action : menu.actions()) {
            if (action->text().remove(u'&').startsWith(text)) {
                QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(action).center());
                return;
            }
        }
        QFAIL(qPrintable("The menu has no " + text));
    }

    static QMenu* openMenu() { return qobject_cast<QMenu*>(QApplication::activePopupWidget()); }

private slots:
    void init()
    {
        console_ = std::make_unique<Console>();
        QVERIFY(console_->open({.site = test::writeSmallSite(scratch_)}));
    }

    void cleanup() { console_.reset(); }

    void inspectsWhatIsClicked()
    {
        Console& console = *console_;
        for (const auto& [subject, title] : std::vector<std::pair<Subject, QString>>{{console.cassette("T2"), "T2"},
                                                                                     {DriveId(3), "A02 drive 1"},
                                                                                     {ArchiverId(2), "A03"},
                                                                                     {WagonId(1), "Wagon A02–A03"},
                                                                                     {slot(2, 5), "A03 slot 5"}}) {
            console.click(subject);
            QCOMPARE(console.textOf("inspectorTitle"), title);
        }
        console.key(Qt::Key_Escape);
        QCOMPARE(console.textOf("inspectorTitle"), "The site");
    }

    void dragShowsRouteAndTimeAndMovesOnlyOnceConfirmed()
    {
        Console& console = *console_;
        console.drag(console.cassette("T1"), slot(2, 7));
        TRY_VERIFY_SHOWS(console, "movePanel",
                         "A01 slot 1 → A03 slot 7\n3 robots, 2 wagons, about 1m 06s\nA01 → A02 → A03");
        QVERIFY(console.snapshot().playback->actions.empty());

        console.clickButton("confirmMove");
        TRY_VERIFY_SHOWS(console, "toast", "Ordered T1 to A03 slot 7. The clock is paused");
        QVERIFY(console.playOut());
        QCOMPARE(console.placeOf("T1"), "A03 slot 7");
        QCOMPARE(console.snapshot().now, Time(66s));
        TRY_VERIFY_SHOWS(console, "inspector", "moved from A01 slot 1 to A03 slot 7\nthe operator asked");
        QVERIFY(console.part<QWidget>("tapePanel").isVisible());
    }

    void dragsToADriveAndFromThereToAnArchiver()
    {
        Console& console = *console_;
        console.drag(console.cassette("T1"), DriveId(1));
        console.key(Qt::Key_Return);
        QVERIFY(console.playOut());
        QCOMPARE(console.placeOf("T1"), "A01 drive 1");

        console.drag(DriveId(1), ArchiverId(1));
        console.key(Qt::Key_Return);
        QVERIFY(console.playOut());
        QCOMPARE(console.placeOf("T1"), "A02 slot 2");
    }

    void aLongNoticeLeavesFindInView()
    {
        Console& console = *console_;
        emit console.desk().notice(QString("T1 cannot be moved. ").repeated(12), true);
        const auto& toast = console.part<QLabel>("toast");
        QVERIFY(toast.isVisible());
        QVERIFY(!toast.geometry().intersects(console.part<Finder>().geometry()));
        QCOMPARE(toast.height(), toast.heightForWidth(toast.width()));
    }

    void refusesAnImpossibleMoveWithTheReason()
    {
        Console& console = *console_;
        console.drag(console.cassette("T1"), console.cassette("T4"));
        TRY_VERIFY_SHOWS(console, "verdict", "A02 slot 1 holds T4.");
        QVERIFY(!console.part<QPushButton>("confirmMove").isEnabled());
        console.key(Qt::Key_Return);
        TRY_VERIFY_SHOWS(console, "toast", "A02 slot 1 holds T4.");

        console.click(slot(1, 2));
        QVERIFY(console.part<QPushButton>("confirmMove").isEnabled());
        console.clickButton("dropMove");
        QVERIFY(!console.part<QWidget>("movePanel").isVisible());
        QVERIFY(console.snapshot().playback->actions.empty());
    }

    void escapeEndsADrag()
    {
        Console& console = *console_;
        console.pressAndMove(console.pointOf(console.cassette("T1")), console.pointOf(slot(1, 5)));
        QVERIFY(console.desk().draft());
        console.key(Qt::Key_Escape);
        console.release(console.pointOf(slot(1, 5)));
        QVERIFY(!console.desk().draft());
    }

    void movesByKeyboardAlone()
    {
        Console& console = *console_;
        console.key(Qt::Key_F, Qt::ControlModifier);
        console.type("t1");
        console.key(Qt::Key_Return);
        console.key(Qt::Key_Right);
        QCOMPARE(console.textOf("inspectorTitle"), "T2");

        console.key(Qt::Key_M);
        console.type("A02/drive/9");
        TRY_VERIFY_SHOWS(console, "verdict", "A02 has drives 0 to 1");
        console.key(Qt::Key_Backspace);
        console.type("0");
        console.key(Qt::Key_Return);
        QVERIFY(console.playOut());
        QCOMPARE(console.placeOf("T2"), "A02 drive 0");

        console.key(Qt::Key_U);
        QVERIFY(console.playOut());
        QCOMPARE(console.placeOf("T2"), "A02 slot 2");

        console.key(Qt::Key_L);
        TRY_VERIFY_SHOWS(console, "movePanel", "A02 slot 2 → A02 drive 0");
        console.key(Qt::Key_Escape);
        console.key(Qt::Key_M);
        console.key(Qt::Key_Right);
        TRY_VERIFY_SHOWS(console, "movePanel", "A02 slot 2 → A02 slot 3");
        console.key(Qt::Key_PageDown);
        TRY_VERIFY_SHOWS(console, "movePanel", "A02 slot 2 → A03 slot 1");
    }

    void movesByTheContextMenu()
    {
        Console& console = *console_;
        console.click(console.pointOf(console.cassette("T3")), Qt::RightButton);
        QTRY_VERIFY(openMenu());
        QMenu* first = openMenu();
        chooseEntry(*first, "Migrate to");
        QTRY_VERIFY(openMenu() != first);
        QVERIFY(!openMenu()->actions().front()->isEnabled());
        VERIFY_CONTAINS(openMenu()->actions().front()->toolTip(), "T3 is already in A01.");
        chooseEntry(*openMenu(), "A03");
        console.clickButton("confirmMove");
        QVERIFY(console.playOut());
        QCOMPARE(console.placeOf("T3"), "A03 slot 1");
    }

    void cancelsAMoveThatHasNotBegun()
    {
        Console& console = *console_;
        for (const char* barcode : {"T1", "T2"}) {
            console.drag(console.cassette(barcode), ArchiverId(2));
            console.key(Qt::Key_Return);
            TRY_VERIFY_SHOWS(console, "orderList", barcode);
        }
        TRY_VERIFY_SHOWS(console, "orderList", "waiting for a wagon");
        const QList<QPushButton*> cancels = console.part<QWidget>("orderList").findChildren<QPushButton*>();
        QVERIFY(!cancels[0]->isEnabled());
        VERIFY_CONTAINS(cancels[0]->toolTip(), "already on its way");
        console.click(*cancels[1]);
        TRY_VERIFY_SHOWS(console, "toast", "cancelled");
        QVERIFY(console.playOut());
        QCOMPARE(console.placeOf("T1"), "A03 slot 1");
        QCOMPARE(console.placeOf("T2"), "A01 slot 2");
    }

    void pinsAndSaysWhyAnActionIsDisabled()
    {
        Console& console = *console_;
        console.click(console.cassette("T1"));
        QVERIFY(!console.part<QPushButton>("unloadButton").isEnabled());
        VERIFY_CONTAINS(console.part<QPushButton>("unloadButton").toolTip(), "not in a drive");
        console.clickButton("pinButton");
        TRY_VERIFY_SHOWS(console, "inspector", "Pinned");
        console.drag(console.cassette("T1"), ArchiverId(1));
        TRY_VERIFY_SHOWS(console, "verdict", "T1 is pinned to its slot.");
    }

    void balancesAndPausesMigration()
    {
        Console& console = *console_;
        console.clickButton("balanceButton");
        TRY_VERIFY_SHOWS(console, "toast", "No move would improve the balance.");

        Console uneven;
        QVERIFY(uneven.open({.site = test::writeSmallSite(scratch_), .settings = {"policy.slot_threshold=1"}}));
        uneven.clickButton("balanceButton");
        QVERIFY(uneven.playOut());
        TRY_VERIFY_SHOWS(uneven, "inspector", "balanced from A01 to A02\nA01 had 2 fewer free slots");
        uneven.clickButton("pauseMigrationButton");
        TRY_VERIFY_SHOWS(uneven, "condition", "Migration is paused");
    }

    void showsAFailedDrive()
    {
        Console& console = *console_;
        console.click(DriveId(2));
        console.clickButton("failButton");
        TRY_VERIFY_SHOWS(console, "condition", "A02 drive 0 has failed");
        const QPoint inside = console.floor().rectOf(DriveId(2)).center().toPoint() + QPoint(30, 0);
        const QColor drawn = console.floor().grab().toImage().pixelColor(inside);
        QVERIFY(drawn.red() > 1.5 * drawn.blue());
        console.clickButton("failButton");
        QTRY_VERIFY(!console.part<QWidget>("condition").isVisible());
    }

    void zoomsAtThePointerPansAndFits()
    {
        Console& console = *console_;
        const Subject watched = console.cassette("T4");
        const QRectF fitted = console.floor().rectOf(watched);
        QWheelEvent wheel(fitted.center(), {}, {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&console.floor(), &wheel);
        const QRectF zoomed = console.floor().rectOf(watched);
        QVERIFY(zoomed.width() > 1.9 * fitted.width());
        QVERIFY(std::abs(zoomed.center().x() - fitted.center().x()) <= 1);

        const QPoint empty = console.pointOf(slot(1, 2));
        console.drag(empty, empty + QPoint(40, 0));
        QCOMPARE(console.floor().rectOf(watched).left(), zoomed.left() + 40);
        console.key(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(console.floor().rectOf(watched), fitted);
        QVERIFY(!console.part<QPushButton>("fitButton").isEnabled());
    }
};

TAPEYARD_TEST(FloorTest);
#include "floor_test.moc"

#include "console.h"
#include "support/test_main.h"
#include "widgets/floor/add_archiver_dialog.h"
#include "widgets/inspector/replicate_dialog.h"

#include <QLineEdit>
#include <QMessageBox>

using namespace tapeyard;
using test::Console;

class WhatIfTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

private slots:
    void wagonAndRobotFailAndAreRepaired()
    {
        Console console;
        QVERIFY(console.open({.site = test::writeSmallSite(scratch_)}));
        console.click(WagonId(0));
        console.key(Qt::Key_F);
        TRY_VERIFY_SHOWS(console, "condition", "The wagon A01–A02 has failed");
        TRY_VERIFY_SHOWS(console, "inspector", "wagon A01–A02 failed");

        console.drag(console.cassette("T1"), ArchiverId(2));
        TRY_VERIFY_SHOWS(console, "movePanel", "needs a robot or wagon that has failed");
        console.key(Qt::Key_Escape);

        console.click(ArchiverId(1));
        console.clickButton("failButton");
        TRY_VERIFY_SHOWS(console, "condition", "2 alarms");
        console.clickButton("failButton");
        TRY_VERIFY_SHOWS(console, "inspector", "the robot of A02 was repaired");
    }

    void archiverIsAddedAndAnotherDrainedIntoIt()
    {
        Console console;
        QVERIFY(console.open({.site = test::writeSmallSite(scratch_), .settings = {"archiver.slots=3"}}));
        console.click(ArchiverId(0));
        console.clickButton("addArchiverButton");
        QTRY_VERIFY(console.shown<AddArchiverDialog>());
        auto* name = console.shown<AddArchiverDialog>()->findChild<QLineEdit*>();
        QCOMPARE(name->text(), "A04");
        QTest::keyClicks(name, "A02");
        QTest::keyClick(name, Qt::Key_Return);
        TRY_VERIFY_SHOWS(console, "complaint", "There is already an archiver A02");
        name->selectAll();
        QTest::keyClicks(name, "<b>New");
        QTest::keyClick(name, Qt::Key_Return);
        QTRY_COMPARE(console.yard().archivers.size(), 4);
        QCOMPARE(console.site().distance(ArchiverId(0), ArchiverId(3)), 1);
        console.refocus();

        console.click(ArchiverId(3));
        TRY_VERIFY_SHOWS(console, "inspector", "<b>New was added");
        console.click(ArchiverId(0));
        console.clickButton("drainButton");
        TRY_VERIFY_SHOWS(console, "condition", "A01 is draining");
        QVERIFY(console.playOut());
        TRY_VERIFY_SHOWS(console, "condition", "A01 is drained");
        QVERIFY(console.yard().archivers[ArchiverId(3)].freeSlots < 3);

        // Going back to before it was added, while it is selected.
        console.click(ArchiverId(3));
        console.clickButton("discardButton");
        QTRY_COMPARE(console.yard().archivers.size(), 3);
        QVERIFY(console.desk().subject() == Subject());
    }

    void drainingAsksFirstIfSomeWouldStay()
    {
        Console console;
        QVERIFY(console.open({.site = test::writeSmallSite(scratch_)}));
        console.click(console.cassette("T1"));
        console.key(Qt::Key_P);
        QTRY_VERIFY(console.yard().cassettes[console.cassette("T1")].pinned);
        console.click(ArchiverId(0));
        console.clickButton("drainButton");
        QTRY_VERIFY(console.shown<QMessageBox>());
        VERIFY_CONTAINS(console.shown<QMessageBox>()->text(), "1 cassette will stay in A01");
        QVERIFY(!console.yard().archivers[ArchiverId(0)].draining);
    }

    void operatorReplicatesAFileAndThenTheHotOnes()
    {
        QByteArray trace = "time,file,size,cassette\n0,cold,10MB,T1\n";
        for (int count = 0; count < 11; ++count)
            trace += count < 6 ? "1,hottest,20MB,T1\n" : "2,hot,30MB,T1\n";
        Console console;
        QVERIFY(console.open({.site = test::writeSmallSite(scratch_),
                              .trace = scratch_.write("trace.csv", trace + "3,other,1MB,T4\n"),
                              .settings = {"cassette.originals=4.8GB"}},
                             {.at = Time(1h), .playing = false}));
        const auto copyBy = [&](const char* button) {
            console.click(console.cassette("T1"));
            QTRY_VERIFY(console.snapshot().details->cassette == console.cassette("T1"));
            console.key(Qt::Key_R);
            QTRY_VERIFY(console.shown<ReplicateDialog>());
            QTest::mouseClick(console.shown<ReplicateDialog>()->findChild<QPushButton*>(button), Qt::LeftButton);
            console.refocus();
            QTRY_VERIFY(console.yard().copiesUnderWay == 1 && console.snapshot().playback->indexed);
            console.key(Qt::Key_End);
            QTRY_COMPARE(console.yard().copiesUnderWay, 0);
            console.key(Qt::Key_F, Qt::ControlModifier);
            console.type("T4\r");
        };
        copyBy("copySelected");
        QTRY_COMPARE(console.snapshot().details->replicated, megabytes(20));
        copyBy("copyHot");
        QTRY_COMPARE(console.snapshot().details->replicated, megabytes(50));
        TRY_VERIFY_SHOWS(console, "inspector", "took lasting copies of 2 files");
    }
};

TAPEYARD_TEST(WhatIfTest);
#include "what_if_test.moc"

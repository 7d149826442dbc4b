#include "control/bulk/move_queue.h"
#include "control/player.h"
#include "control/replay_session.h"
#include "support/files.h"
#include "support/test_main.h"

using namespace tapeyard;

class BulkTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

    /// A01 holds T1 to T3 and A02 holds T4, of four slots and a port each.
    Run smallRun() const
    {
        scratch_.write("inventory.csv", "cassette,archiver,slot\nT1,A01,1\nT2,A01,2\nT3,A01,3\nT4,A02,1\n");
        return loadRun({.site = scratch_.write(
                            "site.toml", "inventory = 'inventory.csv'\npolicy.preset = 'plain'\n"
                                         "[[archiver]]\nname = 'A'\ncount = 2\nslots = 4\ndrives = 1\nports = 1\n")});
    }

    static DryRun tryOut(const Snapshot& snapshot, const QByteArray& list, const QString& otherwise = "A02")
    {
        RowReader rows(TextInMemory{"list", list});
        return DryRun::of(readMoveList(rows, snapshot, otherwise), snapshot);
    }

    static QStringList outcomes(const DryRun& run)
    {
        QStringList lines;
        for (const DryRun::Step& step : run.steps)
            lines << step.move.barcode + ": " + (step.remark.isEmpty() ? step.to : step.remark);
        return lines;
    }

private slots:
    void readsListsAsPeoplePasteThem_data()
    {
        QTest::addColumn<QByteArray>("list");
        QTest::newRow("lines") << QByteArray("T1\n\n t2 \r\nT3 A01/slot/4\n");
        QTest::newRow("one line") << QByteArray("T1, t2\nT3, A01 slot 4");
        QTest::newRow("spreadsheet") << QByteArray(
            "Tape;Library;Slot no.\r\nT1;A02;\r\nt2;A02;-\r\nTape;Library;Slot no.\r\n"
            "T3;A01;4,0\r\nTotal;3;\r\n");
        QTest::newRow("spaces") << QByteArray("T1 t2\nT3 A01 slot 4");
        QTest::newRow("header") << QByteArray(
            "Offsite, week 12\nNote;Destination;Barcode\nx;;T1\n;a02;t2\n;A01/slot/4;T3\n");
    }

    void readsListsAsPeoplePasteThem()
    {
        QFETCH(const QByteArray, list);
        QCOMPARE(outcomes(tryOut(*Player(smallRun()).snapshot(), list)),
                 QStringList({"T1: A02 slot 2", "t2: A02 slot 3", "T3: A01 slot 4"}));
    }

    void aRowThatCannotBeSplitIsOneProblemAmongTheMoves()
    {
        const DryRun run = tryOut(*Player(smallRun()).snapshot(), "\"T1,A02\nT2,A02\n");
        QVERIFY(run.moves == 1 && run.problems == 1);
        VERIFY_CONTAINS(run.steps.front().remark, "line 1, column 1: the quote is not closed");
    }

    void eachMoveIsTriedOnWhatTheEarlierOnesLeave()
    {
        const SnapshotPtr snapshot = Player(smallRun()).snapshot();
        const DryRun run =
            tryOut(*snapshot, "T1,A01/slot/2\nT2,export\nT1,A01/slot/2\nT3,export\nT4,export\nT9\nT4,A03\nT4,A02\n");
        QCOMPARE(outcomes(run).mid(0, 6),
                 QStringList({"T1: A01 slot 2 holds T2.", "T2: A01 port 1", "T1: A01 slot 2", "T3: A02 port 1",
                              "T4: No port is free.",
                              "T9: Line 6: no cassette has the barcode " + inQuotes(QString("T9"))}));
        VERIFY_CONTAINS(run.steps[6].remark, "Line 7: ");
        QCOMPARE(run.steps[7].kind, Prospect::Kind::Needless);
        QVERIFY(run.moves == 3 && run.problems == 4);
    }

    void theQueueTakesTheTimeThatWasShownAndCanMoveBack()
    {
        ReplaySession session(smallRun(), {.speed = Speed::flatOut()});
        QTRY_VERIFY(session.snapshot());
        const Yard before = session.snapshot()->yard;
        MoveQueue queue;
        queue.attach(&session);
        const DryRun plan = tryOut(*session.snapshot(), "T1\nT2,A01/slot/1\nT4,A01/slot/2\nT3,A02\n");
        queue.start(plan);
        QTRY_COMPARE(queue.count(MoveQueue::Item::State::Done), 4);
        QCOMPARE(session.snapshot()->now.time_since_epoch(), plan.time);

        queue.start(DryRun::of(queue.wayBack(), *session.snapshot()));
        QTRY_VERIFY(!queue.isActive());
        QVERIFY(session.snapshot()->yard.slotOwners == before.slotOwners);
    }

    void aFailurePausesAndCancellingDropsTheRest()
    {
        using State = MoveQueue::Item::State;
        ReplaySession session(smallRun(), {.speed = Speed::flatOut()});
        QTRY_VERIFY(session.snapshot());
        MoveQueue queue;
        queue.attach(&session);
        const DryRun plan = tryOut(*session.snapshot(), "T1\nT2\nT3\n");
        session.perform(PinCassette{CassetteId(1)});
        queue.start(plan);
        QTRY_VERIFY(queue.isPaused());
        VERIFY_CONTAINS(queue.holdup(), "T2 is pinned");
        queue.cancel();
        QVERIFY(!queue.isActive() && queue.count(State::Done) == 1 && queue.count(State::Failed) == 1 &&
                queue.count(State::Cancelled) == 1);
        QCOMPARE(queue.wayBack().size(), 1U);
    }
};

TAPEYARD_TEST(BulkTest);
#include "bulk_test.moc"

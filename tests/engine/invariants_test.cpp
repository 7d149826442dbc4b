#include "support/random_site.h"
#include "support/test_main.h"

using namespace tapeyard;
using namespace tapeyard::test;

class InvariantsTest : public QObject {
    Q_OBJECT

    /// Two archivers with a cassette each, and a checker that has seen nothing yet.
    struct Bench {
        TestSite site{chainOf(2, 2, 1)};
        CassetteId one = site.stock(0);
        CassetteId other = site.stock(1);
        InvariantChecker checker{site.site(), site.scenario()->catalogue};

        QString found() const
        {
            return checker.violations().empty() ? QString() : checker.violations().front().c_str();
        }
    };

    static QString verdictOn(const std::vector<Command>& commands)
    {
        Bench bench;
        bench.checker.observe(Output{commands});
        return bench.found();
    }

    template <typename Spoil>
    static QString verdictOnYard(Spoil spoil)
    {
        Bench bench;
        Yard yard = bench.site.yard();
        spoil(yard);
        bench.checker.audit(yard);
        return bench.found();
    }

private slots:
    void initTestCase() { seedProperties(1500); }

    void holdOverRandomSitesWorkloadsAndActions()
    {
        QVERIFY(rc::check([] {
            TestSite site(randomSpec(), randomPolicy());
            fillAtRandom(site);
            for (int left = pick(0, 60); left > 0; --left) {
                site.runUntil(site.now().time_since_epoch() + (coin() ? 0 : pick(0, 120)) * 1s);
                site.perform(randomAction(site.site(), site.yard()));
            }
            // A stream that is cut off keeps its share of the buffer, for which others may wait.
            if (site.site().disk().buffer == Bytes{} && coin())
                site.finish();
            repairEverything(site);
            site.finish();
            RC_ASSERT(site.violations() == "");
            RC_ASSERT(site.site().disk().buffer == Bytes{} ||
                      site.yard().peakBuffer <= site.site().disk().buffer + Bytes{100});
            RC_ASSERT(!site.simulation().nextEventTime());
            RC_ASSERT(!site.yard().balancingOnRequest);
        }));
    }

    void checkerRejectsImpossibleCommands()
    {
        const ArchiverId a(0);
        const CassetteId one(0);
        const CarryCassette toWagon{a, one, SlotId(0), WagonId(0)};
        QCOMPARE(verdictOn({toWagon}), "");
        QCOMPARE(verdictOn({toWagon, toWagon}), "booked twice: robot 0");
        QCOMPARE(verdictOn({toWagon, SendWagon{WagonId(0), ArchiverId(1)}}), "left under a robot's hand: wagon 0");
        QCOMPARE(verdictOn({SendWagon{WagonId(0), ArchiverId(1)}, toWagon}), "sent out of its reach: robot 0");
        QCOMPARE(verdictOn({CarryCassette{a, one, SlotId(1), DriveId(0)}}),
                 "sent for a cassette that is elsewhere: robot 0");
        QCOMPARE(verdictOn({CarryCassette{a, one, SlotId(0), SlotId(2)}}), "sent to a full place: robot 0");
        QCOMPARE(verdictOn({OperateDrive{DriveId(0)}}), "works with no cassette: drive 0");
    }

    void checkerRejectsAWrongYard()
    {
        QCOMPARE(verdictOnYard([](Yard&) {}), "");
        QCOMPARE(verdictOnYard([](Yard& yard) { yard.cassettes[CassetteId(0)].place = SlotId(1); }),
                 "misplaced: cassette 0");
        QCOMPARE(verdictOnYard([](Yard& yard) { yard.drives[DriveId(1)].cassette = CassetteId(0); }),
                 "wrong content: drive 1");
        QCOMPARE(verdictOnYard([](Yard& yard) { yard.slotOwners[SlotId(1)] = CassetteId(0); }),
                 "kept for no reason: slot 1");
        QCOMPARE(verdictOnYard([](Yard& yard) { yard.wagons[WagonId(0)].bookedBy = MoveId(4); }),
                 "booked for no move: wagon 0");
        QCOMPARE(verdictOnYard([](Yard& yard) { yard.archivers[ArchiverId(1)].heat = {1}; }),
                 "wrong totals: archiver 1");
    }

    void checkerRejectsLostAndMisreadData()
    {
        const CassetteId one(0);
        const FileRecord copy{one, megabytes(4800), megabytes(100)};
        const auto checker = [] { return DataChecker(Bench().site.scenario()->catalogue); };
        QCOMPARE(checker().check(ReplicaWritten{FileId(0), {one, megabytes(4700), megabytes(100)}}),
                 "overwrites an original: cassette");

        const RequestFinished read{{RequestId(0), {.file = FileId(0)}, copy}};
        for (const bool lasting : {false, true}) {
            DataChecker data = checker();
            QVERIFY(!data.check(ReplicaWritten{FileId(0), copy, lasting}));
            QVERIFY(!data.check(read));
            QCOMPARE(data.beginWrite(one, copy.offset) != nullptr, lasting);
            QCOMPARE(data.check(read), "read where the file is not: cassette");
        }
    }

    void checkerNoticesARequestThatEndsTwiceOrNever()
    {
        Bench twice;
        twice.checker.observe(Output{{}, {RequestFinished{{RequestId(7), {}, {twice.one}}, DriveId(0)}}});
        QCOMPARE(twice.found(), "ended twice, or never arrived: request 7");

        Bench never;
        never.checker.observe(RequestArrived{RequestId(7)});
        never.checker.observe(Output{{}, {RequestQueued{RequestId(7), never.one}}});
        Yard yard = never.site.yard();
        yard.addWaiting(never.site.site(), never.one, 1);
        never.checker.auditEnd(yard);
        QCOMPARE(never.found(), "never ended: request 7");
    }
};

TAPEYARD_TEST(InvariantsTest);
#include "invariants_test.moc"

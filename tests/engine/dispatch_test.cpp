#include "support/test_main.h"
#include "support/test_site.h"

#include <set>

using namespace tapeyard;
using test::chainOf;
using test::TestSite;

Q_DECLARE_METATYPE(DestinationRule)

class DispatchTest : public QObject {
    Q_OBJECT

    /// Archiver 2 of five is busy when a second request comes for it. Archiver 0 is the emptiest, 4 the coolest, and 1
    /// is the cooler of the two nearest.
    static int destinationUnder(const Policy& policy, std::uint64_t seed = 1)
    {
        TestSite site(chainOf(5, 5, 1), policy);
        site.scenario()->seed = seed;
        const std::vector<CassetteId> first{site.stock(0), site.stock(1, 3), site.stock(2), site.stock(3, 3),
                                            site.stock(4, 3)};
        const CassetteId second = site.stock(2);
        for (const int archiver : {0, 0, 1, 3, 3})
            site.request({}, first[archiver]);
        site.request(1h, first[2]);
        site.request(1h + 1s, second);
        site.finish();
        return site.violations().empty() ? site.archiverOf(second) : -1;
    }

private slots:
    void driveGoesThroughItsStates()
    {
        TestSite site(chainOf(1, 2, 1), {.dismount = Dismount::AtOnce});
        const CassetteId cassette = site.stock(0);
        site.request({}, cassette, megabytes(1000));
        site.request(1000s, cassette).operation = Operation::Write;
        using enum DriveActivity;
        for (const auto& [time, activity] : std::vector<std::pair<Duration, DriveActivity>>{{15s, Empty},
                                                                                            {50s, Loading},
                                                                                            {90s, Seeking},
                                                                                            {290s, Reading},
                                                                                            {334s, Rewinding},
                                                                                            {370s, Ejecting},
                                                                                            {371s, Empty},
                                                                                            {1100s, Writing}}) {
            site.runUntil(time);
            QCOMPARE(site.yard().drives[site.drive(0, 0)].activity, activity);
        }
        FINISH(site);
        QCOMPARE(site.totals.firstBytes.front(), Duration(91s));
        QCOMPARE(site.totals.responses.front(), Duration(291s));
    }

    void readsARestingCassetteWhereItIs()
    {
        TestSite site(chainOf(1, 2, 2));
        const CassetteId cassette = site.stock(0);
        site.request({}, cassette);
        site.request(1h, cassette, megabytes(600));
        FINISH(site);
        QCOMPARE(site.totals.mounts, 1);
        QCOMPARE(site.totals.firstBytes.back(), Duration(20s));
    }

    void usesAnEmptyDriveAndThenTheOneIdleLongest()
    {
        TestSite site(chainOf(1, 3, 2));
        site.stock(0, 3);
        for (const auto& [hour, cassette] : {std::pair(0, 0), {1, 1}, {2, 0}, {3, 2}})
            site.request(hour * 1h, CassetteId(cassette));
        FINISH(site);
        QVERIFY(site.placeOf(CassetteId(0)) == site.drive(0, 0));
        QVERIFY(site.placeOf(CassetteId(2)) == site.drive(0, 1));
    }

    void servesInOrderOfArrivalEvenIfThatCostsAMount()
    {
        TestSite site(chainOf(1, 2, 1));
        site.stock(0, 2);
        for (const int cassette : {0, 1, 0})
            site.request({}, CassetteId(cassette));
        FINISH(site);
        QVERIFY(std::ranges::is_sorted(site.served, {}, [](const RequestFinished& one) { return one.request.id; }));
        QCOMPARE(site.totals.mounts, 3);
    }

    void keepsItsPositionWithoutARewind()
    {
        SiteSpec spec = chainOf(1, 1, 1);
        spec.drive.rewind = Rewind::Never;
        TestSite site(spec, {.dismount = Dismount::AtOnce});
        const CassetteId cassette = site.stock(0);
        site.request({}, cassette, megabytes(4000));
        site.request(1h, cassette, megabytes(4100));
        FINISH(site);
        QCOMPARE(site.totals.firstBytes.back(), Duration(51s));
    }

    void foregroundChoosesByItsRule_data()
    {
        QTest::addColumn<DestinationRule>("rule");
        QTest::addColumn<int>("limit");
        QTest::addColumn<int>("expected");
        QTest::newRow("space") << DestinationRule::Space << 5 << 0;
        QTest::newRow("heat") << DestinationRule::Heat << 5 << 4;
        QTest::newRow("distance") << DestinationRule::Distance << 5 << 1;
        QTest::newRow("heat, within 1") << DestinationRule::Heat << 1 << 1;
        QTest::newRow("within 0") << DestinationRule::Heat << 0 << 2;
    }

    void foregroundChoosesByItsRule()
    {
        QFETCH(const DestinationRule, rule);
        QFETCH(const int, limit);
        QTEST(destinationUnder({.foreground = true, .destination = rule, .foregroundLimit = limit}), "expected");
    }

    void randomRuleReachesEveryCandidate()
    {
        std::set<int> reached;
        for (int seed = 1; seed <= 40; ++seed)
            reached.insert(destinationUnder({.foreground = true, .destination = DestinationRule::Random}, seed));
        QCOMPARE(reached, (std::set{0, 1, 3, 4}));
    }

    void plainNeverMigrates() { QCOMPARE(destinationUnder({}), 2); }

    void foregroundNeedsAFreeSlotAndNoPause()
    {
        for (const bool paused : {false, true}) {
            TestSite site(chainOf(2, 2, 1), {.foreground = true});
            site.stock(0, 2);
            site.stock(1, paused ? 0 : 2);
            site.request({}, CassetteId(0));
            site.request(1s, CassetteId(1));
            site.perform(PauseMigration{paused});
            FINISH(site);
            QCOMPARE(site.totals.foregroundMigrations, 0);
        }
    }

    void servesAnArchiverWithoutDrivesEvenWhenEveryOtherIsFull()
    {
        SiteSpec spec = chainOf(3, 2, 0);
        spec.archivers[2].drives = 1;
        TestSite site(spec);
        site.stock(0, 2);
        site.stock(1, 2);
        const CassetteId local = site.stock(2, 2);
        for (const CassetteId cassette : {CassetteId(0), CassetteId(1), local})
            site.request({}, cassette);
        FINISH(site);
        QCOMPARE(site.totals.completed(), 3);
        QVERIFY(site.placeOf(CassetteId(0)) == site.slot(0, 1));
    }

    void failedDriveHandsItsRequestBack()
    {
        TestSite site(chainOf(1, 1, 2));
        site.request({}, site.stock(0));
        site.runUntil(100s);
        site.perform(SetDriveCondition{site.drive(0, 0), DriveCondition::Failed});
        FINISH(site);
        QCOMPARE(site.served.size(), 1U);
        QVERIFY(site.served.front().drive == site.drive(0, 1));
    }

    void offlineDriveFinishesFirst()
    {
        TestSite site(chainOf(1, 1, 2));
        const CassetteId cassette = site.stock(0);
        site.request({}, cassette);
        site.runUntil(100s);
        site.perform(SetDriveCondition{site.drive(0, 0), DriveCondition::Offline});
        FINISH(site);
        QCOMPARE(site.totals.responses, std::vector<Duration>{251s});
        QVERIFY(site.placeOf(cassette) == site.slot(0, 1));
    }

    void countsAStallWhenPlaybackOutrunsTheDrive()
    {
        TestSite site(chainOf(1, 1, 1));
        const CassetteId cassette = site.stock(0);
        site.request({}, cassette).playback = {0.4e6};
        site.request({}, cassette).playback = {0.6e6};
        FINISH(site);
        QCOMPARE(site.totals.stalls, 1);
    }
};

TAPEYARD_TEST(DispatchTest);
#include "dispatch_test.moc"

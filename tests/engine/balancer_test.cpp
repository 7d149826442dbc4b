#include "support/test_main.h"
#include "support/test_site.h"

using namespace tapeyard;
using test::chainOf;
using test::TestSite;

namespace {

/// Requests each of the cassettes at time zero, so that all get the same heat.
void warm(TestSite& site, CassetteId first, int count)
{
    for (int index = 0; index < count; ++index)
        site.request({}, CassetteId(first.index() + index)).busy = 1s;
}

int freeSlots(TestSite& site, int archiver)
{
    return site.yard().archivers[ArchiverId(archiver)].freeSlots;
}

/// Lets the requests pass, and only then balances. False if there was nothing to do.
bool settleAndBalance(TestSite& site)
{
    site.finish();
    site.moves.clear();
    const bool accepted = !site.perform(BalanceNow{});
    site.finish();
    return accepted;
}

const Policy atOnce{.dismount = Dismount::AtOnce};

} // namespace

class BalancerTest : public QObject {
    Q_OBJECT

private slots:
    void evensOutHeat()
    {
        TestSite site(chainOf(2, 30, 1), atOnce);
        warm(site, site.stock(0, 25), 20);
        site.stock(1, 25);
        QVERIFY(settleAndBalance(site));
        FINISH(site);
        const auto& archivers = site.yard().archivers;
        QVERIFY(archivers[ArchiverId(0)].heat.weight <= 1.2 * archivers[ArchiverId(1)].heat.weight);
        QVERIFY(std::abs(freeSlots(site, 0) - freeSlots(site, 1)) <= 3);
        QCOMPARE(site.moves.front().reason.kind, Reason::Kind::Hotter);
        QCOMPARE(site.moves[1].reason.kind, Reason::Kind::Colder);
        QVERIFY(!site.yard().balancingOnRequest);
    }

    void actsOnlyBeyondTheHeatThreshold()
    {
        for (const auto& [hotter, threshold, acts] : {std::tuple(23, 0.2, false), {25, 0.2, true}, {25, 0.3, false}}) {
            Policy policy = atOnce;
            policy.heatThreshold = threshold;
            TestSite site(chainOf(2, 30, 1), policy);
            warm(site, site.stock(0, 25), hotter);
            warm(site, site.stock(1, 25), 20);
            QCOMPARE(settleAndBalance(site), acts);
        }
    }

    void actsOnlyBeyondTheSlotThreshold()
    {
        for (const auto& [more, threshold, moves] : {std::tuple(3, 3, 0), {4, 3, 1}, {9, 3, 3}, {9, 9, 0}}) {
            TestSite site(chainOf(2, 20, 1), {.slotThreshold = threshold});
            site.stock(0, 5 + more);
            site.stock(1, 5);
            settleAndBalance(site);
            QCOMPARE(site.totals.backgroundMigrations, moves);
        }
    }

    void countsHeatForEachWorkingDrive()
    {
        TestSite site(chainOf(2, 30, 2), atOnce);
        warm(site, site.stock(0, 25), 12);
        warm(site, site.stock(1, 25), 12);
        QVERIFY(!settleAndBalance(site));
        site.perform(SetDriveCondition{site.drive(0, 1), DriveCondition::Failed});
        QVERIFY(settleAndBalance(site));
        QCOMPARE(site.moves.front().reason.amount, 1.0F);
        QVERIFY(site.site().archiverOf(site.moves.front().from) == ArchiverId(0));
    }

    void emphasisDecidesWhichPairGoesFirst()
    {
        for (const auto& [emphasis, partner] : {std::pair(Emphasis::Heat, 0), {Emphasis::Space, 2}}) {
            Policy policy = atOnce;
            policy.emphasis = emphasis;
            TestSite site(chainOf(3, 30, 1), policy);
            warm(site, site.stock(0, 20), 2);
            warm(site, site.stock(1, 20), 10);
            warm(site, site.stock(2, 10), 10);
            QVERIFY(settleAndBalance(site));
            QVERIFY(site.site().archiverOf(site.moves.front().to) == ArchiverId(partner));
        }
    }

    void reachesOnlyAsFarAsItsLimit()
    {
        for (const auto& [limit, moves] : {std::pair(1, 0), {2, 2}}) {
            TestSite site(chainOf(3, 20, 1), {.backgroundLimit = limit});
            site.stock(0, 11);
            site.stock(1, 8);
            site.stock(2, 5);
            settleAndBalance(site);
            QCOMPARE(site.totals.backgroundMigrations, moves);
        }
    }

    void warmCassettesLeaveAnArchiverWithNoWorkingDriveAndNeverEnterIt()
    {
        TestSite site(chainOf(2, 12, 1), atOnce);
        const CassetteId firstWarm = site.stock(0, 4);
        warm(site, firstWarm, 4);
        warm(site, site.stock(1, 11), 5);
        site.finish();
        site.perform(SetDriveCondition{site.drive(0, 0), DriveCondition::Failed});
        QVERIFY(settleAndBalance(site));
        FINISH(site);
        for (const CassetteId id : site.yard().cassettes.ids()) {
            if (site.yard().cassettes[id].heat > HeatScore{})
                QCOMPARE(site.archiverOf(id), 1);
        }
    }

    void leavesPinnedCassettes()
    {
        TestSite site(chainOf(2, 20, 1));
        site.stock(0, 10);
        for (int index = 0; index < 9; ++index)
            site.perform(PinCassette{CassetteId(index)});
        QVERIFY(settleAndBalance(site));
        QCOMPARE(site.moves.size(), 1U);
        QVERIFY(site.moves.front().cassette == CassetteId(9));
    }

    void runsByItselfUnlessPaused()
    {
        TestSite site(chainOf(2, 20, 1), {.background = true});
        site.request({}, site.stock(0, 10));
        site.perform(PauseMigration{true});
        FINISH(site);
        QCOMPARE(site.totals.backgroundMigrations, 0);
        site.perform(PauseMigration{false});
        FINISH(site);
        QCOMPARE(site.totals.backgroundMigrations, 4);
    }
};

TAPEYARD_TEST(BalancerTest);
#include "balancer_test.moc"

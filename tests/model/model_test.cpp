#include "model/heat.h"
#include "model/random.h"
#include "model/yard.h"
#include "support/test_main.h"
#include "support/test_site.h"

using namespace tapeyard;

class ModelTest : public QObject {
    Q_OBJECT

private slots:
    void clampsProgressToTheSpan()
    {
        const Span span{Time(10s), Time(30s)};
        QCOMPARE(span.progress(Time(5s)), 0.0);
        QCOMPARE(span.progress(Time(15s)), 0.25);
        QCOMPARE(span.progress(Time(99s)), 1.0);
        QCOMPARE((Span{Time(1s), Time(1s)}.progress(Time(1s))), 1.0);
    }

    void rangeHoldsOnlyItsOwnIds()
    {
        const IdRange<SlotId> range(10, 5);
        QVERIFY(range.contains(SlotId(10)) && range.contains(SlotId(14)));
        QVERIFY(!range.contains(SlotId(9)) && !range.contains(SlotId(15)) && !range.contains(SlotId()));
    }

    void distanceFollowsTheWagons()
    {
        SiteSpec spec = test::chainOf(5, 1, 1);
        spec.wagons.pop_back();
        spec.wagons.push_back({{ArchiverId(0), ArchiverId(3)}});
        const Site site(spec);
        QCOMPARE(site.distance(ArchiverId(0), ArchiverId(3)), 1);
        QCOMPARE(site.distance(ArchiverId(1), ArchiverId(3)), 2);
        QCOMPARE(site.distance(ArchiverId(0), ArchiverId(4)), Site::unreachable);
    }

    void heatHalvesInAHalfLife()
    {
        const HeatClock clock(6h);
        const HeatScore score = clock.access(Time(1h));
        QCOMPARE(clock.reader(Time(7h))(score).perDay, clock.reader(Time(1h))(score).perDay / 2);
    }

    void heatOfCassetteAndArchiverSettlesAtTheRequestRate()
    {
        test::TestSite built(test::chainOf(1, 4, 2));
        const CassetteId one = built.stock(0);
        const CassetteId other = built.stock(0);
        Yard yard(built.site(), built.scenario()->catalogue, 6h);

        // Far enough for the scores to be rebased several times.
        Time now;
        for (; now < Time(400 * oneDay); now += 10min) {
            yard.keepHeatInRange(now);
            yard.touch(built.site(), one, now);
            yard.touch(built.site(), one, now);
            yard.touch(built.site(), other, now);
        }
        const HeatReader read = yard.heatClock.reader(now - 5min);
        QCOMPARE(qRound(read(yard.cassettes[one].heat).perDay), 288);
        ArchiverState& archiver = yard.archivers[ArchiverId(0)];
        QCOMPARE(qRound(read(archiver.heatPerDrive()).perDay), 216);
        archiver.workingDrives = 1;
        QCOMPARE(qRound(read(archiver.heatPerDrive()).perDay), 432);
    }

    void heatOfAFileSettlesAtItsRequestRate()
    {
        test::TestSite site(test::chainOf(1, 4, 2), {.halfLife = 2h});
        const FileId file = site.request({}, site.stock(0)).file;
        // Far enough for the scores to be rebased.
        for (Duration at = 30min; at <= 40 * oneDay; at += 30min)
            site.again(at, file);
        site.finish();
        QCOMPARE(
            qRound(site.yard().heatClock.reader(Time(40 * oneDay + 15min))(site.holdings().files[file].heat).perDay),
            48);
    }

    void randomMatchesSplitMix64()
    {
        Random random(0);
        QCOMPARE(random.next(), 0xE220A8397B1DCDAFU);
        QCOMPARE(random.next(), 0x6E789E6AA1B965F4U);
    }
};

TAPEYARD_TEST(ModelTest);
#include "model_test.moc"

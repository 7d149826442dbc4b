#include "model/random.h"
#include "support/test_main.h"
#include "support/test_site.h"

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

const Policy adaptive = defaultPolicyPreset().policy;

} // namespace

class AdaptiveTest : public QObject {
    Q_OBJECT

private slots:
    void learnsToEmptyTheDriveWhereCassettesDoNotComeBack()
    {
        TestSite site(chainOf(1, 100, 1), adaptive);
        for (int index = 0; index < 100; ++index)
            site.request(index * 1h, site.stock(0));
        FINISH(site);
        QCOMPARE(site.totals.firstBytes.back(), 16s + 35s);
    }

    void learnsToKeepACassetteForAsLongAsItComesBack()
    {
        // Each cassette is asked for twice, ten minutes apart.
        TestSite site(chainOf(1, 100, 1), adaptive);
        for (int index = 0; index < 100; ++index) {
            const CassetteId cassette = site.stock(0);
            site.request(index * 5h, cassette);
            site.request(index * 5h + 10min, cassette, megabytes(100));
        }
        FINISH(site);
        QCOMPARE(site.totals.firstBytes[198], 16s + 35s);
        QCOMPARE(site.totals.firstBytes[199], 0s);
    }

    void leavesACassetteThatAnOperatorLoaded()
    {
        TestSite site(chainOf(1, 50, 2), adaptive);
        const CassetteId loaded = site.stock(0);
        for (int index = 1; index < 30; ++index)
            site.request(index * 1h, site.stock(0));
        site.runUntil(40h);
        site.perform(MoveCassette{loaded, site.site().target(site.drive(0, 0)), true});
        FINISH(site);
        QCOMPARE(site.placeOf(loaded), Place(site.drive(0, 0)));
    }

    void migratesOnlyIfThatIsSoonerThanWaiting()
    {
        for (const auto& [busy, archiver] : {std::pair(1000s, 2), {5s, 0}}) {
            SiteSpec spec = chainOf(3, 20, 1);
            spec.archivers[1].drives = 0;
            spec.drive.eject = 0s;
            TestSite site(spec, adaptive);
            site.request(0s, site.stock(0)).busy = busy;
            site.scenario()->catalogue.files[FileId(0)].size = {};
            site.request(52s, site.stock(0));
            FINISH(site);
            QCOMPARE(
                std::ranges::find(site.served, RequestId(1), [](const auto& one) { return one.request.id; })->drive,
                site.drive(archiver, 0));
        }
    }

    void doesNotChaseNoiseInHeat()
    {
        const auto movesUnder = [](const Policy& policy) {
            TestSite site(chainOf(3, 40, 2), policy);
            for (int archiver = 0; archiver < 3; ++archiver)
                site.stock(archiver, 30);
            Random random(1);
            for (int index = 0; index < 300; ++index)
                site.request(index * 2h, CassetteId(random.below(90)));
            site.finish();
            return site.totals.backgroundMigrations;
        };
        QVERIFY(movesUnder({.background = true}) > 50);
        QCOMPARE(movesUnder(adaptive), 0);
    }

    void decidesFromThePastAlone()
    {
        const auto commandsUntil = [](int requests, Duration end) {
            TestSite site(chainOf(3, 20, 2), adaptive);
            for (int archiver = 0; archiver < 3; ++archiver)
                site.stock(archiver, 15);
            Random random(1);
            for (int index = 0; index < requests; ++index)
                site.request(index * 80s, CassetteId(random.below(45)), megabytes(random.below(40) * 100));
            site.runUntil(end);
            std::vector<Time> times;
            times.reserve(site.commands.size());
            for (const auto& command : site.commands)
                times.push_back(command.first);
            return times;
        };
        QCOMPARE(commandsUntil(200, 199 * 80s), commandsUntil(400, 199 * 80s));
    }
};

TAPEYARD_TEST(AdaptiveTest);
#include "adaptive_test.moc"

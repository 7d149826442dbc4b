#include "support/test_main.h"
#include "support/test_site.h"

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

constexpr Bytes zone = megabytes(4800);
const Policy replicating{.replication = Replication::On};

/// Its cache holds one file, and its replica zones `replicas`.
SiteSpec siteWithZones(int archivers, int replicas = 3)
{
    SiteSpec spec = chainOf(archivers, 6, 1);
    spec.drive.rewind = Rewind::Never;
    spec.cassette.capacity = zone + megabytes(100) * replicas;
    spec.disk.cache.size = megabytes(100);
    return spec;
}

FileId readOften(TestSite& site, Duration from, CassetteId cassette, Bytes offset, int times = 5)
{
    const FileId file = site.request(from, cassette, offset).file;
    for (int count = 1; count < times; ++count)
        site.again(from + 10min + count * 1s, file);
    return file;
}

std::vector<FileId> replicasOn(TestSite& site, CassetteId cassette)
{
    std::vector<FileId> files;
    for (const Replica& replica : site.holdings().replicasOn(cassette))
        files.push_back(replica.file);
    return files;
}

} // namespace

class ReplicationTest : public QObject {
    Q_OBJECT

private slots:
    void fileIsCopiedOnceItIsHot()
    {
        for (const auto& [reads, hotAfter, replicas] : {std::tuple(4, 5, 0), {5, 5, 1}, {2, 2, 1}}) {
            Policy policy = replicating;
            policy.hotAfter = hotAfter;
            TestSite site(siteWithZones(1), policy);
            readOften(site, 0s, site.stock(0), {}, reads);
            FINISH(site);
            QCOMPARE(site.totals.replicas, replicas);
            QCOMPARE(site.totals.mounts, 1);
        }
    }

    void nothingIsCopiedWithoutTheCacheOrBeforeTheOriginalsAreClosed()
    {
        SiteSpec spec = siteWithZones(1);
        spec.disk = {};
        TestSite uncached(spec, replicating);
        readOften(uncached, 0s, uncached.stock(0), {});
        FINISH(uncached);
        QCOMPARE(uncached.totals.replicas, 0);

        TestSite open(siteWithZones(1), replicating);
        open.stockBlank(0);
        const FileId file = open.write(0s).file;
        for (int count = 0; count < 6; ++count)
            open.again(1h, file);
        FINISH(open);
        QCOMPARE(open.totals.replicas, 0);
    }

    void adaptiveCopiesOnlyWhereDrivesDoNotRewind()
    {
        for (const Rewind rewind : {Rewind::Always, Rewind::Never}) {
            SiteSpec spec = siteWithZones(1);
            spec.drive.rewind = rewind;
            TestSite site(spec, {.replication = Replication::WhereItPays});
            readOften(site, 0s, site.stock(0), {});
            FINISH(site);
            QCOMPARE(site.totals.replicas, rewind == Rewind::Never ? 1 : 0);
        }
    }

    void requestDoesNotWaitForAReplica()
    {
        TestSite site(siteWithZones(1), replicating);
        readOften(site, 0s, site.stock(0), {});
        site.request(10min + 250s, site.stock(0));
        site.runUntil(10min + 249s);
        QCOMPARE(site.yard().drives[site.drive(0, 0)].activity, DriveActivity::Writing);
        FINISH(site);
        QCOMPARE(site.totals.firstBytes.back(), 20s + 16s + 16s + 35s);
        QVERIFY(replicasOn(site, CassetteId(0)).empty());
    }

    void readTakesTheCopyInTheDriveOverTheOneInTheRack()
    {
        TestSite site(siteWithZones(1));
        const CassetteId shelved = site.stock(0);
        const CassetteId mounted = site.stock(0);
        site.request(0s, mounted, megabytes(4700));
        const FileId file = site.request(1h, shelved, megabytes(2000)).file;
        site.scenario()->catalogue.replicas.push_back({file, {mounted, zone, megabytes(100)}});
        FINISH(site);
        QCOMPARE(site.served.back().request.data.cassette, mounted);
        QCOMPARE(site.totals.mounts, 1);
    }

    void readTakesTheOriginalWhereTheTapeIsRewound()
    {
        TestSite site(chainOf(1, 5, 1));
        const CassetteId cassette = site.stock(0);
        const FileId file = site.request(0s, cassette, megabytes(2000)).file;
        site.scenario()->catalogue.replicas.push_back({file, {cassette, zone, megabytes(100)}});
        FINISH(site);
        QCOMPARE(site.served.back().request.data.offset, megabytes(2000));
    }

    void waitingRequestTurnsToAReplicaWhenARobotFails()
    {
        TestSite site(chainOf(2, 5, 1));
        site.request(0s, site.stock(0));
        const FileId file = site.request(1s, site.stock(0)).file;
        const CassetteId other = site.stock(1);
        site.scenario()->catalogue.replicas.push_back({file, {other, zone, megabytes(100)}});
        site.runUntil(60s);
        site.perform(SetRobotFailed{ArchiverId(0)});
        FINISH(site);
        QCOMPARE(site.served.back().request.data.cassette, other);
    }

    void zoneIsRecycledFromItsEndAndOnlyForHotterFiles()
    {
        TestSite site(siteWithZones(1, 2), replicating);
        const CassetteId cassette = site.stock(0);
        const FileId first = readOften(site, 0h, cassette, megabytes(0));
        const FileId second = readOften(site, 1h, cassette, megabytes(100));
        readOften(site, 2h, cassette, megabytes(200));
        const FileId hotter = readOften(site, 3h, cassette, megabytes(300), 12);
        const FileId later = readOften(site, 30 * oneDay, cassette, megabytes(400));
        site.runUntil(170min);
        QCOMPARE(replicasOn(site, cassette), (std::vector{first, second}));
        site.runUntil(5h);
        QCOMPARE(replicasOn(site, cassette), (std::vector{first, hotter}));
        FINISH(site);
        QCOMPARE(replicasOn(site, cassette), std::vector{later});
        QCOMPARE(site.totals.replicasRecycled, 3);
    }

    void operatorsCopyGoesToAnotherArchiverAndIsNeverRecycled()
    {
        TestSite site(siteWithZones(2, 1), replicating);
        const CassetteId source = site.stock(0, 2);
        const CassetteId far = site.stock(1);
        const FileId file = site.request(0s, source).file;
        site.request(1h, source, megabytes(100));
        readOften(site, 30 * oneDay, far, {}, 20);
        site.runUntil(2h);
        QVERIFY(!site.perform(Replicate{source, file}));
        QCOMPARE(site.perform(Replicate{source, file})->kind, Refusal::Kind::AlreadyCopied);
        FINISH(site);
        QCOMPARE(replicasOn(site, far), std::vector{file});
        QCOMPARE(site.totals.completed(), 22);
        QCOMPARE(site.yard().copiesUnderWay, 0);
    }

    void operatorCopiesACassettesHotFiles()
    {
        TestSite site(siteWithZones(1));
        const CassetteId source = site.stock(0, 2);
        const FileId one = readOften(site, 0h, source, megabytes(0));
        readOften(site, 1h, source, megabytes(100), 4);
        const FileId other = readOften(site, 2h, source, megabytes(200));
        QCOMPARE(site.perform(Replicate{source})->kind, Refusal::Kind::NoHotFiles);
        site.runUntil(3h);
        QVERIFY(!site.perform(Replicate{source}));
        FINISH(site);
        QCOMPARE(replicasOn(site, CassetteId(1)), (std::vector{other, one}));
    }

    void copyIsRefusedWhereNoOtherCassetteHasRoom()
    {
        TestSite site(siteWithZones(1, 0));
        const FileId file = site.request(0s, site.stock(0, 2)).file;
        QCOMPARE(site.perform(Replicate{{}, file})->kind, Refusal::Kind::NoRoomForCopy);
    }

    void newDataGoesToTheCoolerArchiverAndIsAppended()
    {
        TestSite site(chainOf(2, 6, 1));
        const CassetteId busy = site.stock(0);
        site.stockBlank(0);
        const CassetteId cool = site.stockBlank(1);
        for (int count = 0; count < 8; ++count)
            site.request(0s, busy);
        const FileId file = site.write(1h).file;
        site.write(1h);
        site.again(1h, file);
        site.again(2h, file).operation = Operation::Write;
        FINISH(site);
        QCOMPARE(site.served[9].request.data, (FileRecord{cool, megabytes(100), megabytes(100)}));
        QCOMPARE(site.served[10].request.data, site.served[8].request.data);
        QCOMPARE(site.holdings().files[file].original, (FileRecord{cool, megabytes(200), megabytes(100)}));
    }

    void fullCassetteIsClosedAndAWriteWithNoRoomIsRefused()
    {
        SiteSpec spec = chainOf(1, 6, 1);
        spec.cassette.originals = megabytes(250);
        TestSite site(spec);
        site.stockBlank(0);
        site.stockBlank(0);
        for (int count = 0; count < 5; ++count)
            site.write(count * 1s);
        FINISH(site);
        QCOMPARE(site.served[2].request.data, (FileRecord{CassetteId(1), {}, megabytes(100)}));
        QVERIFY(site.holdings().tapes[CassetteId(0)].closed);
        QCOMPARE(site.totals.refused, 1);
    }
};

TAPEYARD_TEST(ReplicationTest);
#include "replication_test.moc"

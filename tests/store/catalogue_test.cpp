#include "store/file_catalogue.h"
#include "store/job_queue.h"
#include "store/request_log.h"
#include "store/store.h"
#include "support/files.h"
#include "support/test_main.h"
#include "tape/sha256.h"

#include <future>

using namespace tapeyard;
using namespace tapeyard::tape;

namespace {

constexpr Time noon(1'700'000'000s);
const VolumeId one{"one"};
const VolumeId two{"two"};

struct Records {
    explicit Records(const QString& fixture = {})
        : database(scratch.write(
              "state.sqlite",
              fixture.isEmpty() ? QByteArray() : test::contentOf(test::sourcePath("tests/store/formats/" + fixture)))),
          catalogue(database)
    {
        catalogue.addVolume({one, "ONE001L8"});
        catalogue.addVolume({two, "TWO002L8"});
    }

    /// The archive that would be written next.
    Archive next(const VolumeId& volume, CopyKind kind, const QByteArrayList& names)
    {
        const Mark last = catalogue.volume(volume)->last;
        Archive archive{{volume, last.sequence + 1, {QString::number(++archives)}, last.end, last.end + 3}, kind};
        for (const Name& name : names) {
            FileInfo file{.name = name, .size = {10}, .sha256 = Sha256::of(name + Name::number(archives))};
            catalogue.assignVersion(file, noon);
            archive.members.push_back({kind == CopyKind::Original ? file : catalogue.newest(name)->info,
                                       kind,
                                       {archive.mark.sequence, last.end, {2048 * std::ssize(archive.members)}}});
        }
        return archive;
    }

    Archive write(const VolumeId& volume, CopyKind kind, const QByteArrayList& names)
    {
        Archive archive = next(volume, kind, names);
        catalogue.record(archive);
        return archive;
    }

    std::vector<stored::Copy> copies(const Name& name)
    {
        return catalogue.copiesOf(catalogue.newest(name).value().key);
    }

    test::Scratch scratch;
    StateDatabase database;
    FileCatalogue catalogue;
    int archives = 0;
};

QString listed(const std::vector<stored::File>& files)
{
    QStringList words;
    for (const stored::File& file : files)
        words << readable(file.info.name) + u'@' + QString::number(file.info.version);
    return words.join(u' ');
}

} // namespace

class CatalogueTest : public QObject {
    Q_OBJECT

private slots:
    void migratesSchema1()
    {
        Records site("state-1.sqlite");
        QCOMPARE(site.database.number("PRAGMA user_version"), StateDatabase::schemaVersion);
        site.write(one, CopyKind::Original, {"notes"});
        QCOMPARE(listed(site.catalogue.search("ote").files), "notes@1");
        QCOMPARE(Store(site.scratch.path("state.sqlite")).load().cassettes.size(), 34);
    }

    void aMigrationThatFailsLeavesSchema1()
    {
        const test::Scratch scratch;
        const QString path =
            scratch.write("old.sqlite", test::contentOf(test::sourcePath("tests/store/formats/state-1.sqlite")));
        Database(path).script("CREATE TABLE requests (inTheWay)");
        QVERIFY_THROWS_EXCEPTION(StoreError, StateDatabase{path});
        QCOMPARE(Database(path).number("PRAGMA user_version"), 1);
        QCOMPARE(Database(path).number("SELECT count(*) FROM sqlite_schema WHERE name = 'volumes'"), 0);
    }

    /// The fixture is the catalogue of the tape in tests/tape/formats.
    void opensSchema2()
    {
        Records site("state-2.sqlite");
        const stored::Volume volume = site.catalogue.volumes().at(0);
        QVERIFY(volume.label.barcode == "AAA001L8" && volume.closed && volume.last.sequence == 4);
        QCOMPARE(listed(site.catalogue.under({})), "notes.txt@2 zeros@1 観測/\\xFF@1");
        QCOMPARE(listed(site.catalogue.search("OTES").files), "notes.txt@2");
        const FileInfo first = site.catalogue.versions("notes.txt").at(1).info;
        QVERIFY(first.sha256 == Sha256::of("first\n") && first.category == "log" && first.time == noon - 1h);
        QCOMPARE(site.copies("notes.txt").at(1).member.kind, CopyKind::Replica);
        JobQueue queue(site.database);
        const stored::Job job = queue.open().at(0);
        QVERIFY(job.kind == "recall" && job.options["to"] == "out");
        QCOMPARE(queue.items(job.key, stored::ItemState::Failed).at(0).error, "no such file");
        QStringList users;
        RequestLog(site.database).forEach([&](const stored::Request& request) { users << request.user; });
        QCOMPARE(users, QStringList{"kim"});
    }

    void looksUpByNameFolderAndCassette()
    {
        Records site;
        FileCatalogue& catalogue = site.catalogue;
        site.write(one, CopyKind::Original, {"a/x", "a.b", "a0", "a/y/\xFF", "ab/x", "a"});
        const Archive second = site.write(two, CopyKind::Original, {"a/x"});
        QCOMPARE(listed(catalogue.versions("a/x")), "a/x@2 a/x@1");
        QCOMPARE(listed(catalogue.under("a")), "a@1 a/x@2 a/y/\\xFF@1");
        QCOMPARE(listed(catalogue.under("a", "a", 1)), "a/x@2");
        QCOMPARE(listed(catalogue.under({}, "a0")), "ab/x@1");
        QVERIFY(!catalogue.newest("a/y") && catalogue.nameCount() == 6);
        QVERIFY(catalogue.copiesOn(one).size() == 6 && catalogue.copiesOn(two, 1).at(0).member == second.members[0]);
        QVERIFY(catalogue.volume(two)->last == second.mark && !catalogue.volume({"three"}));
        QVERIFY(catalogue.file(site.copies("a/x").at(0).file)->info == second.members[0].file);
        catalogue.forgetVolume(two);
        QVERIFY(site.copies("a/x").empty() && catalogue.volumes().size() == 1);
    }

    void searchesInPages()
    {
        Records site;
        site.write(one, CopyKind::Original, {"Report 1", "x/report \"2\"", "観測データ", "100%", "report 3", "a_b"});
        site.write(one, CopyKind::Original, {"report 3"});
        const auto found = [&](const QString& text) {
            QStringList pages;
            for (std::optional<qlonglong> from = 0; from;) {
                const stored::SearchPage page = site.catalogue.search(text, 2, *from);
                pages << listed(page.files);
                from = page.next;
            }
            return pages.join(u'|');
        };
        QCOMPARE(found("REPORT"), "Report 1@1 x/report \"2\"@1|report 3@2");
        QCOMPARE(found("rt"), found("REPORT"));
        QCOMPARE(found("t \"2"), "x/report \"2\"@1");
        QCOMPARE(found("測デー") + found("観測"), "観測データ@1観測データ@1");
        QCOMPARE(found("%") + found("_") + found("report OR a"), "100%@1a_b@1");
    }

    void recordsAnArchiveWithItsJobOrNotAtAll()
    {
        Records site;
        JobQueue queue(site.database);
        const stored::JobKey job = queue.add({.kind = "archive"}, {{.subject = "a"}});
        const stored::ItemKey item = queue.items(job, stored::ItemState::Waiting).at(0).key;
        const Archive archive = site.next(one, CopyKind::Original, {"a"});
        const auto recordTimes = [&](int times) {
            site.database.transaction([&] {
                queue.setState(item, stored::ItemState::Done);
                for (int time = 0; time < times; ++time)
                    site.catalogue.record(archive);
            });
        };
        const auto seenElsewhere = [&] {
            return std::async(std::launch::async,
                              [&] {
                                  StateDatabase second(site.scratch.path("state.sqlite"));
                                  return listed(FileCatalogue(second).under({})) +
                                         QString(" open %1").arg(JobQueue(second).open().size());
                              })
                .get();
        };
        QVERIFY_THROWS_EXCEPTION(StoreError, recordTimes(2));
        QCOMPARE(seenElsewhere(), " open 1");
        recordTimes(1);
        QCOMPARE(seenElsewhere(), "a@1 open 0");
    }

    void adoptsInAnyOrderAndAnyNumberOfTimes()
    {
        Records site;
        const std::vector archives{site.write(one, CopyKind::Original, {"a", "b"}),
                                   site.write(one, CopyKind::Original, {"a"}),
                                   site.write(two, CopyKind::Lasting, {"a", "b"})};
        Records rebuilt;
        for (const int index : {2, 0, 1, 0, 2, 1})
            rebuilt.catalogue.adopt(archives[index], {});
        QCOMPARE(listed(rebuilt.catalogue.versions("a")), "a@2 a@1");
        QVERIFY(rebuilt.copies("a").size() == 2 && rebuilt.copies("b").size() == 2);
        QVERIFY(rebuilt.catalogue.volume(one)->last == archives[1].mark);

        // An outdated database gave out version 1 again, later.
        Archive again = rebuilt.next(two, CopyKind::Original, {"a"});
        again.members[0].file.version = 1;
        rebuilt.catalogue.adopt(again, {});
        QCOMPARE(listed(rebuilt.catalogue.versions("a")), "a@1 a@2 a@1");
    }

    void anUnverifiedCopyBecomesGoodOnlyByAnothersChecksum()
    {
        Records site;
        Archive original = site.write(one, CopyKind::Original, {"a"});
        const Archive copy = site.write(two, CopyKind::Lasting, {"a"});
        original.members[0].condition = Condition::Unverified;
        Records rebuilt;
        rebuilt.catalogue.adopt(original, {});
        const stored::CopyKey key = rebuilt.copies("a").at(0).key;
        rebuilt.catalogue.setCondition(key, Condition::Good);
        QCOMPARE(rebuilt.copies("a").at(0).member.condition, Condition::Unverified);
        rebuilt.catalogue.adopt(copy, {});
        QCOMPARE(rebuilt.copies("a").at(0).barcode, "TWO002L8");
        rebuilt.catalogue.setCondition(key, Condition::Good);
        QCOMPARE(rebuilt.catalogue.copiesOn(one).at(0).member.condition, Condition::Good);
    }

    void copyingAnUnverifiedFileDoesNotSealIt()
    {
        Records site;
        Archive original = site.next(one, CopyKind::Original, {"a"});
        original.members[0].condition = Condition::Unverified;
        site.catalogue.adopt(original, {});
        site.write(two, CopyKind::Lasting, {"a"});
        QCOMPARE(site.catalogue.copiesOn(two).at(0).member.condition, Condition::Unverified);
        QVERIFY(!site.catalogue.isSealed(site.copies("a").at(0).file));
        QVERIFY(site.catalogue.isSealed(site.catalogue.record(site.next(two, CopyKind::Original, {"a"})).at(0)));
    }

    void aCassetteThatIsNotItsVolumeVouchesForNoCopy_data()
    {
        QTest::addColumn<QString>("found");
        for (const char* found : {"unreadable", "blank", "another"})
            QTest::newRow(found) << found;
    }
    void aCassetteThatIsNotItsVolumeVouchesForNoCopy()
    {
        QFETCH(QString, found);
        Records site;
        const Archive original = site.write(one, CopyKind::Original, {"a"});
        site.write(two, CopyKind::Replica, {});
        const Archive replica = site.write(two, CopyKind::Replica, {"a"});
        if (found == "unreadable")
            site.catalogue.finishScan({.end = ScanReport::End::Cut}, one);
        else if (found == "blank")
            site.catalogue.doubtVolume(one);
        else
            site.catalogue.finishScan({.last = replica.mark}, one);
        QCOMPARE(site.catalogue.copiesOn(one).at(0).member.condition, Condition::Unverified);
        QCOMPARE(site.catalogue.copiesOn(two).at(0).member.condition, Condition::Good);
        QCOMPARE(site.catalogue.earliestRecyclable(two), std::nullopt);

        site.catalogue.adopt(original, {});
        site.catalogue.finishScan({.last = original.mark}, one);
        QCOMPARE(site.catalogue.earliestRecyclable(two), 2);
    }

    void settlesWhatAScanDidNotFind()
    {
        Records site;
        const Archive original = site.write(one, CopyKind::Original, {"a"});
        const Archive closing = site.write(one, CopyKind::Replica, {});
        Archive successor = site.next(one, CopyKind::Replica, {});
        site.write(one, CopyKind::Replica, {"a"});
        site.write(one, CopyKind::Replica, {"a"});
        site.catalogue.adopt(successor, {});
        QVERIFY(site.copies("a").size() == 1 && site.catalogue.volume(one)->last == successor.mark);
        site.catalogue.finishScan({.last = closing.mark});
        QVERIFY(site.catalogue.volume(one)->last == closing.mark && !site.catalogue.volume(one)->retired);

        site.catalogue.finishScan({.last = {one}});
        QVERIFY(site.catalogue.volume(one)->retired && site.copies("a").at(0).member.condition == Condition::Bad);
        site.catalogue.adopt(original, {});
        QCOMPARE(site.copies("a").at(0).member.condition, Condition::Good);
    }

    void neverOffersALastingOrALastGoodCopyForRecycling()
    {
        Records site;
        FileCatalogue& catalogue = site.catalogue;
        site.write(two, CopyKind::Original, {"a", "b"});
        site.write(one, CopyKind::Original, {"c"});
        site.write(one, CopyKind::Lasting, {"a"});
        QCOMPARE(catalogue.earliestRecyclable(one), std::nullopt);
        for (const QByteArrayList& names : std::vector<QByteArrayList>{{}, {"a"}, {"c", "b"}, {"a"}})
            site.write(one, CopyKind::Replica, names);
        QCOMPARE(catalogue.earliestRecyclable(one), 4);

        catalogue.setRetired(two, true);
        QCOMPARE(catalogue.earliestRecyclable(one), 6);
        catalogue.setRetired(two, false);
        catalogue.setCondition(site.copies("b").at(0).key, Condition::Bad);
        QCOMPARE(catalogue.earliestRecyclable(one), 6);
        for (const int sequence : {0, 1, 2, 3, 4, 5, 7})
            QVERIFY_THROWS_EXCEPTION(StoreError, catalogue.beginRecycling(one, sequence));
        catalogue.setFull(one, true);
        const stored::Recycling recycling = catalogue.beginRecycling(one, 6);
        QVERIFY(recycling.keep.sequence == 5 && recycling.last.sequence == 6 && !catalogue.volume(one)->full);
        QCOMPARE(catalogue.earliestRecyclable(one), std::nullopt);
    }

    void dropsACopyButNotTheLast()
    {
        Records site;
        site.write(one, CopyKind::Original, {"a"});
        const Archive copy = site.write(two, CopyKind::Lasting, {"a"});
        site.catalogue.dropCopy(site.copies("a").at(1).key);
        site.catalogue.adopt(copy, {});
        QCOMPARE(site.copies("a").size(), 1U);
        QVERIFY_THROWS_EXCEPTION(StoreError, site.catalogue.dropCopy(site.copies("a").at(0).key));
    }

    void queuesJobs()
    {
        using enum stored::ItemState;
        Records site;
        JobQueue queue(site.database);
        const stored::JobKey first =
            queue.add({{}, "archive", "kim", noon},
                      {{{}, "\xFF", "/in/\xFF", {}, {1}}, {{}, "b", {}, {7}, {2}}, {{}, "c", {}, {}, {4}}});
        const stored::JobKey second = queue.add({{}, "verify", "lee", noon}, {{.subject = "ONE001L8"}});
        const std::vector<stored::JobItem> items = queue.items(first, Waiting);
        QVERIFY(items.at(0).path == "/in/\xFF" && !items[0].file && items.at(1).file.value == 7);
        QCOMPARE(queue.items(first, Waiting, items[0].key, 1).at(0).subject, "b");
        queue.setState(items[1].key, Failed, "why");
        QVERIFY(queue.tally(first, Waiting).size == Bytes{5} && queue.tally(first, Failed).items == 1);
        queue.cancel(first);
        QVERIFY(queue.tally(first, Cancelled).items == 2 && queue.open().at(0).key == second &&
                queue.recent(9).size() == 2);
        queue.prune(noon + 1s);
        QVERIFY(queue.recent(9).size() == 1 && queue.items(first, Failed).empty());
    }

    void keepsRequestsInOrderOfTime()
    {
        Records site;
        RequestLog log(site.database);
        const stored::Request late{noon + 2s, "\xFF", {5}, "ONE001L8", {9}, stored::Request::Op::Write, "kim"};
        for (const stored::Request& request : {late, stored::Request{noon}, {noon + 1s}, {noon + 3s}})
            log.add(request);
        log.prune(noon + 1s);
        std::vector<stored::Request> seen;
        log.forEach([&](const stored::Request& request) { seen.push_back(request); }, noon, noon + 3s);
        QVERIFY(seen == (std::vector<stored::Request>{{noon + 1s}, late}));
    }
};

TAPEYARD_TEST(CatalogueTest);
#include "catalogue_test.moc"

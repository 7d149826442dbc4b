#include "support/test_main.h"
#include "tape/fixtures.h"

using namespace tapeyard;
using namespace tapeyard::test;

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void awkwardFilesComeBack_data() { addDriveRows(); }
    void awkwardFilesComeBack()
    {
        VirtualBench bench(quirksOfRow());
        std::vector<Source> sources = bench.sources(awkwardFiles());
        Name beyondPathMax = "deep";
        while (beyondPathMax.size() < 6000)
            beyondPathMax += '/' + Name(200, 'x');
        sources.push_back(bench.source(beyondPathMax, 5));
        sources[1].file.category = "気温";
        sources[1].file.time = noon - 24h;
        const std::array times{timespec{0, UTIME_OMIT}, timespec{1'234'567'890, 123'456'000}};
        QCOMPARE(utimensat(AT_FDCWD, sources[1].path, times.data(), 0), 0);
        QCOMPARE(chmod(sources[1].path, 04751), 0);

        Bytes told;
        const AppendResult result =
            bench.append(sources, {.archiveMembers = 5}, {[&](const Name&, Bytes more) { told += more; }});
        QVERIFY(!result.ended && result.left.empty() && result.rejected.empty());
        QCOMPARE(result.last.sequence, 3);
        const std::vector<Member> members = bench.members();
        QCOMPARE(members.size(), sources.size());
        for (const Member& member : members)
            told = told - member.file.size;
        QCOMPARE(told.count, 0);
        QCOMPARE(members[0].file.sha256.hex(), "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855");
        QCOMPARE(members[1].position.block(), members[0].position.block());

        QCOMPARE(bench.notRecalled(), QByteArrayList());
        const struct stat placed = Descriptor::open(bench.path("out/one"), O_RDONLY).status().value();
        QCOMPARE(placed.st_mode & ALLPERMS, 0751U);
        QCOMPARE(timeOf(placed.st_mtim), Time(1'234'567'890'123'456us));
        ScanReport report;
        QVERIFY(bench.rebuilt(&report) == members);
        QVERIFY(report.end == ScanReport::End::Clean && report.last == result.last);
        QCOMPARE(report.damage, QStringList());
    }

    void readsOnlyWhatItNeedsAndOnlyForwards_data() { addDriveRows(); }
    void readsOnlyWhatItNeedsAndOnlyForwards()
    {
        VirtualBench bench(quirksOfRow());
        bench.archive(bench.sources({{"a", 10}, {"b", 10}, {"skipped", large}, {"c", 10}}));
        bench.archive(bench.sources({{"skipped too", mebibyte}, {"d", 10}}));
        bench.remount();
        bench.library.forgetReceived();
        for (const Member& member : bench.members()) {
            if (member.file.size.count == 10)
                bench.mounted->read(bench.volume, member, {});
        }
        QCOMPARE(bench.sent(Opcode::Rewind), 1);
        QCOMPARE(bench.sent(Opcode::Read), 3);
        QCOMPARE(bench.sent(Opcode::Space) > 0, quirksOfRow().contains(Quirk::NoLocate));
    }

    void aFileThatChangesOrVanishesIsNamedAndNeverRebuilt()
    {
        VirtualBench bench;
        const auto sources =
            bench.sources({{"first", 100}, {"grows", large}, {"shrinks", large}, {"gone", 5}, {"last", 100}});
        QFile::remove(sources[3].path);
        std::set<Name> touched;
        const auto meddle = [&](const Name& name, Bytes) {
            if ((name == "grows" || name == "shrinks") && touched.insert(name).second)
                QFile::resize(bench.path("in/" + name), name == "grows" ? large + 1 : 2 * mebibyte);
        };
        const AppendResult result = bench.append(sources, {.buffer = blockSize}, {meddle});
        QVERIFY(!result.ended && result.left.empty());
        QCOMPARE(result.rejected.size(), 3U);
        QCOMPARE(result.rejected[0].message, "grows was not archived: it changed while it was being read");
        QCOMPARE(result.rejected[1].reason, Rejection::Reason::Changed);
        QCOMPARE(result.rejected[2].message, "gone was not archived: No such file or directory");
        ScanReport report;
        QVERIFY(bench.members().size() == 2 && bench.rebuilt(&report) == bench.members());
        QCOMPARE(report.spoiled, (std::vector<Name>{"grows", "shrinks"}));
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void aCopyKeepsItsOriginalsFactsAndIsChecked()
    {
        VirtualBench bench;
        bench.archive(bench.sources({{"good", 100}, {"small", 100}, {"large", large}}));
        writeBytes(bench.path("in/small"), noise(100, 1));
        writeBytes(bench.path("in/large"), noise(large, 1));
        QCOMPARE(chmod(bench.path("in/good"), 0600), 0);
        const AppendResult result =
            bench.append({bench.staged("good"), bench.staged("small"), bench.staged("large"), bench.source("new", 1)},
                         {.kind = CopyKind::Lasting});
        QCOMPARE(std::ranges::count(result.rejected, Rejection::Reason::NotAsExpected, &Rejection::reason), 3);
        const std::vector<Member> members = bench.rebuilt();
        QVERIFY(members.size() == 4 && members == bench.members());
        QVERIFY(members[3].kind == CopyKind::Lasting && members[3].file == members[0].file);
    }

    void keepsToALimitAndRejectsWhatFitsNoCassette()
    {
        VirtualBench bench;
        auto sources = bench.sources({{"a", mebibyte}, {"b", 2 * mebibyte}, {"huge", 1}, {"c", 1000}, {"evil", 1}});
        sources[2].file.size = megabytes(100);
        sources[4].file.name = "../evil";
        const Bytes limit{3 * mebibyte};
        const AppendResult result = bench.append(sources, {.limit = limit, .capacity = megabytes(100)});
        QCOMPARE(problemOf(result), Problem::LimitReached);
        QCOMPARE(result.left, std::vector<std::size_t>{1});
        QCOMPARE(result.rejected.at(0).message, "huge was not archived: it fits no cassette");
        QCOMPARE(result.rejected.at(1).reason, Rejection::Reason::BadName);
        QVERIFY(bench.members().size() == 2 && result.last.used() <= limit);
    }

    void cancelling()
    {
        VirtualBench bench;
        const auto sources = bench.sources({{"a", 10}, {"b", large}});
        const auto cancelAt = [&](const Name& wanted, const std::vector<Source>& files) {
            std::stop_source stop;
            return bench.append(files, {},
                                {[&](const Name& name, Bytes) {
                                     if (name == wanted)
                                         stop.request_stop();
                                 },
                                 stop.get_token()});
        };
        // Between two files, the first counts.
        AppendResult result = cancelAt("a", sources);
        QVERIFY(problemOf(result) == Problem::Cancelled && result.left == std::vector<std::size_t>{1});
        result = cancelAt("b", {sources[1]});
        QVERIFY(problemOf(result) == Problem::Cancelled && result.left.size() == 1);
        bench.archive({sources[1]}, {.discardTorn = true});

        std::stop_source stop;
        const Observer impatient{[&](const Name&, Bytes) { stop.request_stop(); }, stop.get_token()};
        QCOMPARE(problemOf([&] {
                     bench.mounted->read(bench.volume, bench.members()[1], Destination{bench.path("out")}, impatient);
                 }),
                 Problem::Cancelled);
        QVERIFY(QDir(bench.path("out")).isEmpty(QDir::Files | QDir::Hidden));
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void aTapeKeepsItsDataInAnotherLibraryAndOnTheShelf()
    {
        VirtualBench bench;
        bench.archive(bench.sources({{"a", 1000}}));
        OpenLibrary far({.slotCount = 2});
        QCOMPARE(moveOut(bench.changer, {bay(0), port(1)}, bench.drive).outcome, MoveOutcome::Done);
        bench.library.carry(port(1), far.library, port(1));
        far.library.insert(slot(1), far.library.remove(port(1)));
        far.load();
        MountedTape(far.drive, "AAA001L8").read(bench.volume, bench.members().at(0), Destination{bench.path("out")});
        QCOMPARE(bytesOf(bench.path("out/a")), bytesOf(bench.path("in/a")));
    }

    /// A library of format 2, whose tape of format 1 holds two archives of originals, the closing one and a replica.
    void readsTheFixture()
    {
        const Scratch scratch;
        QCOMPARE(
            runProgram("tar", {"-xzf", sourcePath("tests/tape/formats/library-2.tar.gz"), "-C", scratch.path()}).status,
            0);
        TapeDrive drive(VirtualLibrary(scratch.path("library")).address({0}), Access::Control, patient);
        MountedTape mounted(drive, "AAA001L8");
        const Label label = mounted.readLabel().label;
        QVERIFY(label.barcode == "AAA001L8" && label.labelled == noon);
        QStringList seen;
        std::vector<Member> members;
        const ScanReport report = mounted.scan([&](const Archive& archive) {
            for (const Member& member : archive.members) {
                const FileInfo& file = members.emplace_back(member).file;
                seen << QString("%1 %2 %3 v%4")
                            .arg(archive.mark.sequence)
                            .arg(wordOf(member.kind), readable(file.name))
                            .arg(file.version);
            }
        });
        QCOMPARE(seen, (QStringList{"1 original notes.txt v1", "1 original 観測/\\xFF v1", "1 original zeros v1",
                                    "2 original notes.txt v2", "4 replica notes.txt v2"}));
        QVERIFY(report.end == ScanReport::End::Clean && report.damage.isEmpty());
        QCOMPARE(std::ranges::count(members, Condition::Good, &Member::condition), 5);
        QVERIFY(members[0].file.category == "log" && members[0].file.time == noon - 1h);
        mounted.read(label.volume, members[4], Destination{scratch.path("out").toUtf8()});
        QCOMPARE(contentOf(scratch.path("out/notes.txt")), "second\n");
    }
};

TAPEYARD_TEST(RoundTripTest);
#include "round_trip_test.moc"

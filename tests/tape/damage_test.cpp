#include "support/test_main.h"
#include "tape/fixtures.h"
#include "tape/format/header.h"

#include <csignal>
#include <sys/wait.h>

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

QString summary(const std::vector<Member>& members)
{
    QStringList words;
    for (const Member& member : members)
        words << member.file.name + std::array{"", ":bad", ":unverified"}.at(int(member.condition));
    return words.join(u' ');
}

QString imageOf(const VirtualBench& bench)
{
    return QDir(bench.folder.filePath("library/tapes")).entryInfoList({"*.data"}).at(0).filePath();
}

std::set<std::int64_t> stretch(std::int64_t first, std::int64_t last)
{
    std::set<std::int64_t> addresses;
    for (std::int64_t address = first; address <= last; ++address)
        addresses.insert(address);
    return addresses;
}

/// In the first archive.
void corrupt(const VirtualBench& bench, Bytes offset)
{
    QFile image(imageOf(bench));
    image.open(QFile::ReadWrite);
    image.seek((blockSize + offset).count);
    image.write("rust");
}

/// Archives `changed`, which changes meanwhile, and then these. Returns the member behind it.
Member archiveSpoiledFile(VirtualBench& bench, const std::vector<std::pair<Name, std::int64_t>>& behind)
{
    std::vector<Source> sources = bench.sources(behind);
    sources.insert(sources.begin(), bench.source("changed", large));
    bool touched = false;
    const auto touch = [&](const Name&, Bytes) {
        if (QFile file(sources[0].path); !std::exchange(touched, true) && file.open(QFile::Append))
            file.write("more");
    };
    bench.append(sources, {.buffer = blockSize}, {touch});
    return bench.members().at(0);
}

/// Kills its process before or after some command.
class Doomed : public Transport {
public:
    Doomed(const QString& address, int steps) : inner_(openTransport(address, Access::Control)), steps_(steps) {}

    Reply execute(const Command& command, Duration timeout) override
    {
        step();
        Reply reply = inner_->execute(command, timeout);
        step();
        return reply;
    }
    QString name() const override { return inner_->name(); }

private:
    void step()
    {
        if (--steps_ < 0)
            raise(SIGKILL);
    }

    std::unique_ptr<Transport> inner_;
    int steps_;
};

/// What a site does, from wherever it was cut off: archives each source, replicates each, recycles, and replicates
/// each again. Returns whether it got to the end.
bool carryOn(MountedTape& mounted, FileCatalogue& catalogue, const VolumeId& volume, const std::vector<Source>& sources)
{
    const auto state = [&] { return catalogue.volume(volume).value(); };
    const auto adopt = [&] {
        catalogue.finishScan(mounted.scan([&](const Archive& found) { catalogue.adopt(found, {}); }, state().last));
    };
    const auto append = [&](CopyKind kind) {
        std::vector<Source> due;
        for (const Source& source : sources) {
            const auto known = catalogue.newest(source.file.name);
            if (kind == CopyKind::Original ? !known : catalogue.copiesOf(known->key).size() == 1)
                due.push_back(known ? Source{source.path, known->info, true} : source);
        }
        const auto record = [&](const Archive& archive, const auto&) { catalogue.record(archive); };
        const AppendResult result =
            mounted.append(state().last, due, {.kind = kind, .discardTorn = true, .archiveMembers = 2}, record);
        if (result.ended)
            throw TapeError(*result.ended);
    };
    try {
        if (!state().closed) {
            append(CopyKind::Original);
            catalogue.record(mounted.closeOriginals(state().last, true).value());
        }
        append(CopyKind::Replica);
        const stored::Recycling recycling =
            catalogue.beginRecycling(volume, catalogue.earliestRecyclable(volume).value());
        catalogue.record(mounted.recycle(recycling.keep, recycling.last));
        append(CopyKind::Replica);
        return true;
    } catch (const TapeError& error) {
        if (error.problem() == Problem::MoreOnTape)
            adopt();
        return false;
    }
}

std::vector<Source> seededSources(Bench& bench, Random& random)
{
    return bench.numbered(4, [&](int number) { return number == 2 ? large : random.below(600'000); });
}

void addSeedRows(int count)
{
    QTest::addColumn<int>("seed");
    for (int seed = 0; seed < qEnvironmentVariable("TAPEYARD_SEEDS", QString::number(count)).toInt(); ++seed)
        QTest::addRow("seed %d", seed) << seed;
}

} // namespace

class DamageTest : public QObject {
    Q_OBJECT

private slots:
    void aScanGoesOnPastBadBlocks_data() { addDriveRows(); }
    void aScanGoesOnPastBadBlocks()
    {
        VirtualBench bench(quirksOfRow());
        bench.archive(bench.sources({{"a", mebibyte}, {"b", mebibyte}, {"c", large}, {"d", mebibyte}, {"e", 10}}));
        bench.archive(bench.sources({{"f", 10}}));
        const std::vector<Member> members = bench.members();
        const auto rebuiltWith = [&](const std::set<std::int64_t>& bad) {
            bench.spoil([&](VirtualMedium& medium) { medium.badReads = bad; });
            ScanReport report;
            const QString found = summary(bench.rebuilt(&report));
            return report.damage.isEmpty() ? "no damage" : found;
        };
        const auto blockOf = [&](int member) { return members.at(member).position.block().value; };
        QCOMPARE(rebuiltWith({blockOf(1) + 1}), "a b:bad c d e f");
        QCOMPARE(bench.notRecalled(), QByteArrayList{"b"});
        QCOMPARE(rebuiltWith({blockOf(2) + 3}), "a b c:bad d e f");
        QCOMPARE(rebuiltWith({blockOf(0)}), "b c d e f");
        QCOMPARE(rebuiltWith({blockOf(5)}), "a b c d e");
        // Without the label, everything is still there.
        QCOMPARE(rebuiltWith({0}), "a b c d e f");
        QCOMPARE(bench.notRecalled(), QByteArrayList());

        // A stretch that takes the last headers along.
        QCOMPARE(rebuiltWith(stretch(blockOf(2) + 1, blockOf(4))), "a b c:bad f");
        bench.adopt(bench.catalogue);
        QCOMPARE(summary(bench.members()), "a b c:bad d:bad e:bad f");
        bench.spoil([](VirtualMedium& medium) { medium.badReads.clear(); });
        bench.adopt(bench.catalogue);
        QVERIFY(bench.members() == members);
    }

    void silentCorruptionIsCaught()
    {
        VirtualBench bench;
        bench.archive(bench.sources({{"a", 5000}, {"b", large}, {"c", 10}, {"d", 10}}));
        const std::vector<Member> members = bench.members();
        const auto overwrite = [&](int member, std::int64_t past) {
            corrupt(bench, members.at(member).position.offset + Bytes{past});
        };
        overwrite(0, 4000);
        QCOMPARE(problemOf([&] { bench.mounted->read(bench.volume, members[0], Destination{bench.path("out")}); }),
                 Problem::BadCopy);
        QVERIFY(QDir(bench.path("out")).isEmpty(QDir::Files | QDir::Hidden));
        // The header behind a large file holds its checksum, and so does the index.
        overwrite(2, 0);
        QCOMPARE(summary(bench.rebuilt()), "a:bad b d");
        overwrite(1, mebibyte);
        QCOMPARE(summary(bench.rebuilt()), "a:bad b:bad d");
        QVERIFY(bench.rebuilt().at(1).file == members[1].file);
    }

    void aKnownChecksumSettlesAnUnverifiedMember()
    {
        VirtualBench bench;
        bench.archive(bench.sources({{"a", large}, {"b", mebibyte}}));
        corrupt(bench, bench.members().at(1).position.offset);
        bench.spoil([&](VirtualMedium& medium) { medium.badReads = {bench.last().end.value - 2}; });
        QCOMPARE(summary(bench.rebuilt()), "a:unverified");
        bench.adopt(bench.catalogue);
        QCOMPARE(summary(bench.members()), "a b:bad");
    }

    void theIndexBetraysASpoiledMember()
    {
        VirtualBench bench;
        corrupt(bench, archiveSpoiledFile(bench, {{"next", 10}, {"last", 10}}).position.offset);
        ScanReport report;
        QCOMPARE(summary(bench.rebuilt(&report)), "last");
        QCOMPARE(report.spoiled, std::vector<Name>{"changed"});
    }

    void theIndexIsReadByWholeNames()
    {
        const Digest first = Sha256::of("1");
        const Digest second = Sha256::of("2");
        const QByteArrayList lines = (checksumLine("a", first) + checksumLine("b  a", second) +
                                      checksumLine("0\n\\", second) + checksumLine("a", {}))
                                         .split('\n');
        QVERIFY(listedChecksums(lines, "a") == (std::vector{first, Digest{}}));
        QVERIFY(listedChecksums(lines, "0\n\\") == std::vector{second});
        QVERIFY(listedChecksums(lines, "b").empty());
    }

    void aCopyOfAnUnverifiedFileCarriesTheDoubt()
    {
        VirtualBench bench;
        corrupt(bench, archiveSpoiledFile(bench, {{"next", mebibyte}}).position.offset);
        bench.spoil([&](VirtualMedium& medium) { medium.badReads = {bench.last().end.value - 2}; });
        bench.adopt(bench.catalogue);
        const stored::File file = bench.catalogue.newest("changed").value();
        bench.mounted->read(bench.volume, bench.members().at(0), Destination{bench.path("out")});
        bench.archive({{bench.path("out/changed"), file.info, true, !bench.catalogue.isSealed(file.key)}},
                      {.kind = CopyKind::Lasting});
        QCOMPARE(summary(bench.members()), "changed:unverified next:bad changed:unverified");
        QCOMPARE(summary(bench.rebuilt()), "changed:unverified changed:unverified");

        // Nor does a copy that has gone bad vouch for the checksum.
        bench.spoil([&](VirtualMedium& medium) { medium.badReads.insert(bench.last().start.value + 1); });
        bench.adopt(bench.catalogue);
        QCOMPARE(summary(bench.members()), "changed:unverified next:bad changed:bad");
        QVERIFY(!bench.catalogue.isSealed(file.key));
    }

    void anUnreadableFilemarkLosesNoOtherArchive_data() { addDriveRows(); }
    void anUnreadableFilemarkLosesNoOtherArchive()
    {
        VirtualBench bench(quirksOfRow());
        bench.archive(bench.sources({{"a", 10}, {"b", mebibyte}, {"c", 10}, {"d", mebibyte}, {"e", 10}}),
                      {.archiveMembers = 2});
        const std::vector<Archive> archives = bench.catalogue.archives(bench.volume);
        const auto scannedWith = [&](int archive, int blocksToo) {
            const std::int64_t filemark = archives.at(archive).mark.end.value - 1;
            bench.spoil([&](VirtualMedium& medium) { medium.badReads = stretch(filemark - blocksToo, filemark); });
            const bool clean = bench.adopt(bench.catalogue).end == ScanReport::End::Clean;
            return clean && bench.catalogue.archives(bench.volume) == archives ? summary(bench.members()) : "misplaced";
        };
        QCOMPARE(scannedWith(0, 0), "a b c d e");
        QCOMPARE(scannedWith(0, 3), "a b:bad c d e");
        QCOMPARE(scannedWith(1, 1), "a b c d:bad e");
        QCOMPARE(scannedWith(2, 0), "a b c d e");
        bench.archive(bench.sources({{"f", 10}}));
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void aScanCrossesADefectOfTenMegabytesInFewAttempts_data() { addDriveRows(); }
    void aScanCrossesADefectOfTenMegabytesInFewAttempts()
    {
        VirtualBench bench(quirksOfRow());
        bench.archive(bench.sources({{"a", 10}, {"b", 11 * mebibyte}, {"c", 10}, {"d", large}, {"e", 10}}));
        const std::int64_t sound = bench.members().at(2).position.block().value;
        bench.spoil([&](VirtualMedium& medium) { medium.badReads = stretch(sound - 40, sound - 1); });
        ScanReport report;
        QCOMPARE(summary(bench.rebuilt(&report)), "a b:bad c d e");
        QVERIFY(report.end == ScanReport::End::Clean && report.damage.size() <= 10);
    }

    void aScanGivesUpOnAnArchiveButNotOnTheTape()
    {
        VirtualBench bench;
        bench.archive(bench.sources({{"a", 10}, {"b", mebibyte}, {"c", 10}}));
        bench.archive(bench.sources({{"d", 10}}));
        const std::vector<Archive> archives = bench.catalogue.archives(bench.volume);
        bench.spoil([&](VirtualMedium& medium) { medium.badReads = {archives[0].mark.start.value + 1}; });
        // Each leap fails.
        bench.library.inject({{0}, {SenseKey::MediumError, 0x11, 0x00}, 10, Opcode::Space});
        QCOMPARE(bench.adopt(bench.catalogue).end, ScanReport::End::Clean);
        QCOMPARE(summary(bench.members()), "a b:bad c:bad d");
        QVERIFY(bench.catalogue.archives(bench.volume) == archives);
    }

    void aTornArchiveIsStillTornBehindDamage_data() { addDriveRows(); }
    void aTornArchiveIsStillTornBehindDamage()
    {
        VirtualBench bench(quirksOfRow());
        bench.archive(bench.sources({{"a", 10}}));
        bench.library.inject({{0}, {SenseKey::UnitAttention, 0x29, 0x00}, 1, Opcode::Write, 18});
        bench.append(bench.sources({{"b", 10}, {"c", large}}));
        bench.spoil([&](VirtualMedium& medium) { medium.badReads = stretch(bench.last().end.value + 5, 99); });
        ScanReport report;
        QCOMPARE(summary(bench.rebuilt(&report)), "a");
        QCOMPARE(report.end, ScanReport::End::Torn);
    }

    void aPowerFailureDoesNotMakeHalfAFileTheNewest_data() { addDriveRows(); }
    void aPowerFailureDoesNotMakeHalfAFileTheNewest()
    {
        VirtualBench bench(quirksOfRow());
        bench.archive(bench.sources({{"a", 10}}));
        bench.library.inject({{0}, {SenseKey::UnitAttention, 0x29, 0x00}, 1, Opcode::Write, 18});
        QCOMPARE(problemOf(bench.append(bench.sources({{"b", 10}, {"a", large}}))), Problem::PositionLost);
        bench.spoil([](VirtualMedium& medium) { medium.endLost = true; });
        QCOMPARE(bench.adopt(bench.catalogue).end, ScanReport::End::Cut);
        QCOMPARE(summary(bench.members()), "a b");
        QCOMPARE(bench.catalogue.newest("a")->info.version, 1);
        QVERIFY(bench.catalogue.volume(bench.volume)->full);
    }

    void aWhollyUnreadableCassetteKeepsNoGoodCopy()
    {
        VirtualBench bench;
        bench.archive(bench.sources({{"a", 10}, {"b", 10}}), {.archiveMembers = 1});
        bench.spoil([](VirtualMedium& medium) { medium.unreadable = true; });
        QVERIFY(bench.adopt(bench.catalogue).last.volume.text.isEmpty());
        QCOMPARE(summary(bench.members()), "a:bad b:bad");
    }

    void aScanIsNotMisledByAnArchiveInsideAFile()
    {
        VirtualBench bench;
        bench.archive(bench.sources({{"inner", 10}}));
        const Source outer = bench.source("outer", 0);
        writeBytes(outer.path, QByteArray(blockSize.count, 'x') + contentOf(imageOf(bench)));
        bench.archive({outer, bench.source("last", 10)});
        bench.spoil([&](VirtualMedium& medium) { medium.badReads = {bench.last().start.value}; });
        QCOMPARE(summary(bench.rebuilt()), "inner last");
    }

    void anyBytesMayBeTakenForAHeader()
    {
        const QByteArray whole =
            Header{.volume = {"v"}, .archive = {"a"}, .file = {.name = "名前", .size = {5}}}.encode();
        QCOMPARE(Header::decode(whole)->file.name, "名前");
        Random random(1);
        for (int round = 0; round < 2000; ++round) {
            QByteArray bytes = whole.left(round % 2 == 0 ? whole.size() : 1 + random.below(whole.size()));
            bytes[random.below(bytes.size())] = char(random.next());
            const std::optional<Header> header = Header::decode(bytes);
            QVERIFY(!header || header->file.size == Bytes{5});
        }
    }

    void seededKills_data() { addSeedRows(4); }
    void seededKills()
    {
#ifdef __SANITIZE_THREAD__
        QSKIP("ThreadSanitizer allows no threads in the fork of a program that has some");
#endif
        QFETCH(int, seed);
        Random random(seed);
        VirtualBench bench(seed % 2 == 0 ? std::set<Quirk>() : tgtQuirks);
        const std::vector<Source> sources = seededSources(bench, random);
        // SQLite's locks do not survive a fork, so the child's file is one that is not open here.
        const QString file = bench.scratch.path("killed.sqlite");
        const auto withCatalogue = [&](const std::function<void(FileCatalogue&)>& work) {
            StateDatabase database(file);
            FileCatalogue catalogue(database);
            work(catalogue);
        };
        withCatalogue([&](FileCatalogue& catalogue) { catalogue.addVolume({bench.volume}); });
        int kills = 0;
        for (bool finished = false; !finished;) {
            const int steps = random.below(100 + 25 * kills);
            const pid_t child = fork();
            if (child == 0) {
                [&]() noexcept {
                    TapeDrive drive(std::make_unique<Doomed>(bench.library.address({0}), steps));
                    MountedTape mounted(drive, "AAA001L8");
                    withCatalogue([&](FileCatalogue& catalogue) {
                        // The first try may end in adopting an archive.
                        for (int tries = 0; tries < 2; ++tries) {
                            if (carryOn(mounted, catalogue, bench.volume, sources))
                                _exit(0);
                        }
                        _exit(1);
                    });
                }();
            }
            int status = 0;
            QCOMPARE(waitpid(child, &status, 0), child);
            finished = status == 0;
            QVERIFY(finished || (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL));
            kills += finished ? 0 : 1;
            bench.remount();
            withCatalogue([&](FileCatalogue& catalogue) {
                const std::vector<stored::Copy> copies = catalogue.copiesOn(bench.volume);
                for (const stored::Copy& copy : copies)
                    QCOMPARE(problemOf([&] { bench.mounted->read(bench.volume, copy.member, {}); }), std::nullopt);
                QVERIFY(!finished || copies.size() == 2 * sources.size());
            });
        }
        QVERIFY(kills > 0);
        bench.adopt(bench.catalogue);
        QCOMPARE(bench.members().size(), 2 * sources.size());
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void seededMediaErrorsAndFullTapes_data()
    {
        addSeedRows(8);
    }
    void seededMediaErrorsAndFullTapes()
    {
        QFETCH(int, seed);
        Random random(seed);
        std::set<Quirk> quirks;
        for (const Quirk quirk :
             {Quirk::NoLocate, Quirk::ConstantPosition, Quirk::DefersWriteErrors, Quirk::DescriptorSense}) {
            if (random.chance(0.5))
                quirks.insert(quirk);
        }
        VirtualBench bench(quirks, {(3 + random.below(20)) * mebibyte});
        std::vector<Source> sources = seededSources(bench, random);
        // A file that fits no cassette is never archived, and so cannot be replicated.
        if (bench.library.state().capacity.count <= 7 * mebibyte)
            sources.erase(sources.begin() + 2);
        for (int round = 0; round < 6; ++round) {
            bench.spoil([&](VirtualMedium& medium) {
                medium.badWriteOneIn = 40;
                medium.badReadOneIn = 40;
                medium.errorSeed = random.below(1000);
            });
            bench.library.inject({{0}, {SenseKey::UnitAttention, 0x29, 0x00}, 1, {}, random.below(150)});
            problemOf([&] { carryOn(*bench.mounted, bench.catalogue, bench.volume, sources); });
            bench.spoil([](VirtualMedium& medium) { medium = {medium.image}; });
            bench.library.change([](VirtualState& state) { state.faults.clear(); });
            QCOMPARE(bench.notRecalled(), QByteArrayList());
        }
        bench.adopt(bench.catalogue);
        problemOf([&] { carryOn(*bench.mounted, bench.catalogue, bench.volume, sources); });
        QVERIFY(!bench.members().empty() && bench.rebuilt() == bench.members());
        QCOMPARE(bench.notRecalled(), QByteArrayList());
        QVERIFY(!bench.catalogue.volume(bench.volume)->retired);
    }
};

TAPEYARD_TEST(DamageTest);
#include "damage_test.moc"

#include "rig/tgt_rig.h"
#include "support/test_main.h"
#include "tape/fixtures.h"

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

struct LoadedRig {
    explicit LoadedRig(const QStringList& options = {})
        : rig(QStringList{"--libraries", "1", "--drives", "1"} + options),
          drive(rig.drive(1, 0), Access::Control, patient), bench(drive)
    {
        Changer changer(rig.changer(1), Access::Control, patient);
        moveIn(changer, {slot(1), bay(0)}, drive);
    }

    TgtRig rig;
    TapeDrive drive;
    Bench bench;
};

/// Runs `before`, and then the commands of docs/tape-format.md in the folder `theirs`.
Outcome recoverInTheGuest(const LoadedRig& loaded, const QString& before = "true")
{
    const QString page = contentOf(sourcePath("docs/tape-format.md"));
    const QString script =
        before + " && mkdir theirs && cd theirs || exit\n" + page.section("```sh\n", 1).section("```", 0, 0);
    QProcess guest;
    guest.setWorkingDirectory(loaded.bench.scratch.path());
    guest.start(TgtRig::script("with-sg"), {loaded.rig.folder(), "--", "sh", "-c", script, ROUND_TRIP});
    return outcomeOf(guest);
}

} // namespace

class TgtTapeTest : public QObject {
    Q_OBJECT

private slots:
    void archivesRecallsRebuildsAndRecycles()
    {
        LoadedRig loaded;
        Bench& bench = loaded.bench;
        QCOMPARE(bench.mounted->readLabel().state, LabelReading::State::Blank);
        bench.label();
        QCOMPARE(problemOf([&] { bench.mounted->writeLabel(noon); }), Problem::NotBlank);
        bench.archive(bench.sources(awkwardFiles()), {.archiveMembers = 6});

        bench.mounted->append(bench.last(), bench.sources({{"unrecorded", 10}}), {}, [](auto&&...) {});
        const auto sources = bench.sources({{"later", large}});
        QCOMPARE(problemOf(bench.append(sources, {.discardTorn = true})), Problem::MoreOnTape);
        bench.adopt(bench.catalogue, bench.last());

        std::stop_source stop;
        bench.append(sources, {}, {[&](const Name&, Bytes) { stop.request_stop(); }, stop.get_token()});
        QCOMPARE(problemOf(bench.append(sources)), Problem::TornArchive);
        bench.archive(sources, {.discardTorn = true});

        bench.close();
        bench.archive({bench.staged("block"), bench.staged("one")}, {.kind = CopyKind::Replica, .archiveMembers = 1});
        const stored::Recycling recycling = bench.catalogue.beginRecycling(bench.volume, bench.last().sequence);
        bench.catalogue.record(bench.mounted->recycle(recycling.keep, recycling.last));
        QCOMPARE(bench.members().size(), awkwardFiles().size() + 3);
        QVERIFY(bench.rebuilt() == bench.members());
        QCOMPARE(bench.notRecalled(), QByteArrayList());

        loaded.rig.vtl("protect", {"1", "2"});
        QCOMPARE(problemOf(bench.append({bench.staged("one")}, {.kind = CopyKind::Replica})), Problem::WriteProtected);
        bench.mounted->read(bench.volume, bench.members().back(), {});
    }

    void stopsAtTheWarningAndKnowsAForeignTape()
    {
        LoadedRig loaded({"--size", "4"});
        Bench& bench = loaded.bench;
        loaded.drive.rewind();
        Buffer foreign(200 * kibibyte, 'x');
        loaded.drive.write(foreign);
        loaded.drive.writeFilemark();
        QCOMPARE(bench.mounted->readLabel().state, LabelReading::State::Foreign);
        bench.volume = bench.mounted->writeLabel(noon, true).volume;
        bench.catalogue.addVolume({bench.volume});

        const auto sources = bench.numbered(8, [](int) { return mebibyte; });
        const AppendResult result = bench.append(sources);
        QCOMPARE(problemOf(result), Problem::EarlyWarning);
        QVERIFY(!result.left.empty() && result.left.size() + bench.members().size() == 8);
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void aNewLoginLosesThePosition()
    {
        LoadedRig loaded;
        Bench& bench = loaded.bench;
        bench.label();
        bench.archive(bench.sources({{"a", 1000}}));
        const auto sources = bench.sources({{"b", large}});
        bool crashed = false;
        const auto crashOnce = [&](const Name&, Bytes) {
            if (std::exchange(crashed, true))
                return;
            loaded.rig.vtl("crash");
            loaded.rig.vtl("up",
                           {"--libraries", "1", "--drives", "1", "--port", loaded.rig.portal().section(u':', -1)});
            // The same cassette, at its start: a write that went through would destroy the label.
            QCOMPARE(Changer(loaded.rig.changer(1), Access::Control, patient).move({slot(1), bay(0)}).outcome,
                     MoveOutcome::Done);
        };
        QCOMPARE(problemOf(bench.append(sources, {}, {crashOnce})), Problem::PositionLost);
        bench.archive(sources, {.discardTorn = true});
        QVERIFY(bench.members().size() == 2 && bench.rebuilt() == bench.members());
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void overSgAndWithPlainTarInTheGuest()
    {
        LoadedRig loaded;
        Bench& bench = loaded.bench;
        auto files = awkwardFiles();
        for (auto& [name, size] : files)
            name.prepend("first/");
        // The guest is slow, and nothing about a large file depends on the transport.
        std::ranges::find(files, "first/large.bin", &std::pair<Name, std::int64_t>::first)->second =
            3 * blockSize.count;
        files.emplace_back("second/notes.txt", 100);
        bench.sources(files);
        const Outcome outcome = recoverInTheGuest(loaded, R"((cd in && "$0" /dev/sg1 ../ours first second))");
        QVERIFY2(outcome.status == 0, qPrintable(outcome.output + outcome.errors));
        VERIFY_CONTAINS(outcome.output, "Barcode: 010001L8");
        QCOMPARE(outcome.output.count(": OK"), std::ssize(files));
        QVERIFY2(!outcome.output.contains("FAILED"), qPrintable(outcome.output));
        VERIFY_CONTAINS(outcome.output, "Nothing at 3\nCannot wind to 4");
        for (const auto& [name, size] : files) {
            const QByteArray folder = name.startsWith("first/") ? "theirs/1/" : "theirs/2/";
            const QByteArray original = bytesOf(bench.path("in/" + name)).value();
            QVERIFY2(bytesOf(bench.path("ours/" + name)) == original && bytesOf(bench.path(folder + name)) == original,
                     name);
        }
    }

    void plainTarGoesOnPastDamageAndNamesIt()
    {
        VirtualBench model;
        model.archive(model.sources({{"notes", 10}, {"lost", 10}, {"kept", 10}}), {.archiveMembers = 1});
        const QByteArray notes = bytesOf(model.path("in/notes")).value();
        model.archive(model.sources({{"notes", blockSize.count}}));
        const std::vector<Archive> archives = model.catalogue.archives(model.volume);

        // The same tape, but with rubbish for archive 2 and without the end of archive 4.
        LoadedRig loaded;
        loaded.drive.rewind();
        model.drive.rewind();
        for (std::int64_t address = 0; address <= archives.at(3).mark.start.value; ++address) {
            TapeRecord record = model.drive.read(blockSize.count);
            if (address == archives[1].mark.start.value)
                std::ranges::fill(record.data, 'x');
            record.kind == TapeRecord::Kind::Filemark ? loaded.drive.writeFilemark() : loaded.drive.write(record.data);
        }

        const Outcome outcome = recoverInTheGuest(loaded);
        QCOMPARE(outcome.output.split(u'\n').filter("FAILED: "),
                 (QStringList{"FAILED: archive 2", "FAILED: archive 4"}));
        VERIFY_CONTAINS(outcome.output, "FAILED: archive 4\nCannot wind to 5");
        QCOMPARE(bytesOf(loaded.bench.path("theirs/1/notes")), notes);
        QCOMPARE(bytesOf(loaded.bench.path("theirs/3/kept")), bytesOf(model.path("in/kept")).value());
    }
};

TAPEYARD_TEST(TgtTapeTest);
#include "tgt_test.moc"

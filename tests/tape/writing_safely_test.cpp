#include "support/test_main.h"
#include "tape/fixtures.h"
#include "tape/format/pax.h"

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

constexpr AppendOptions asReplicas{.kind = CopyKind::Replica};
constexpr Sense wasReset{SenseKey::UnitAttention, 0x29, 0x00};

void writeRaw(TapeDrive& drive, Buffer block)
{
    drive.write(block);
    drive.writeFilemark();
}

} // namespace

/// Nothing that was acknowledged is ever overwritten.
class WritingSafelyTest : public QObject {
    Q_OBJECT

private slots:
    void onlyBlankCheckAtTheStartIsBlank_data()
    {
        QTest::addColumn<QString>("tape");
        QTest::addColumn<LabelReading::State>("state");
        using enum LabelReading::State;
        for (const auto& [tape, state] : {std::pair("ours", Ours),
                                          {"small block", Foreign},
                                          {"large block", Foreign},
                                          {"our size", Foreign},
                                          {"filemark", Foreign},
                                          {"newer", Newer},
                                          {"encrypted", Unreadable},
                                          {"unreadable", Unreadable},
                                          {"bad label", Unreadable}})
            QTest::newRow(tape) << tape << state;
    }
    void onlyBlankCheckAtTheStartIsBlank()
    {
        QFETCH(QString, tape);
        QFETCH(LabelReading::State, state);
        VirtualBench bench({}, defaultVirtualCapacity, false);
        QCOMPARE(bench.mounted->readLabel().state, LabelReading::State::Blank);
        const std::map<QString, std::int64_t> sizes{
            {"small block", 80}, {"large block", mebibyte}, {"our size", blockSize.count}, {"filemark", 0}};
        if (sizes.contains(tape)) {
            writeRaw(bench.drive, Buffer(sizes.at(tape), 'x'));
        } else if (tape == "newer") {
            const QByteArray label = pax::encode({.name = ".tapeyard/label", .attributes = {{"format", "2"}}})
                                         .leftJustified(blockSize.count, 0);
            writeRaw(bench.drive, Buffer(label.begin(), label.end()));
        } else if (tape != "unreadable") {
            bench.label();
        }
        bench.spoil([&](VirtualMedium& medium) {
            medium.encrypted = tape == "encrypted";
            medium.unreadable = tape == "unreadable";
            medium.badReads = {tape == "bad label" ? 0 : 99};
        });
        bench.library.forgetReceived();
        QCOMPARE(bench.mounted->readLabel().state, state);
        QCOMPARE(problemOf([&] { bench.mounted->writeLabel(noon); }), Problem::NotBlank);
        QCOMPARE(problemOf(bench.mounted->append({{"other"}}, bench.sources({{"a", 1}}), {}, {})),
                 state == LabelReading::State::Unreadable ? Problem::Medium : Problem::WrongCassette);
        QCOMPARE(bench.writes(), 0);

        bench.spoil([](VirtualMedium& medium) { medium = {medium.image}; });
        const Label forced = bench.mounted->writeLabel(noon, true);
        QVERIFY(forced.volume != bench.volume && bench.mounted->readLabel().label == forced);
    }

    void aProtectedCassetteIsReadButNotWritten_data() { addDriveRows(); }
    void aProtectedCassetteIsReadButNotWritten()
    {
        VirtualBench bench(quirksOfRow());
        bench.archive(bench.sources({{"a", mebibyte}, {"b", 1}, {"c", 1}}), {.archiveMembers = 2});
        bench.spoil([](VirtualMedium& medium) { medium.writeProtected = true; });
        bench.library.forgetReceived();
        QCOMPARE(problemOf(bench.append(bench.sources({{"d", 1}}))), Problem::WriteProtected);
        QCOMPARE(problemOf([&] { bench.mounted->writeLabel(noon, true); }), Problem::WriteProtected);
        QCOMPARE(bench.writes(), 0);
        bench.mounted->read(bench.volume, bench.members().at(1), {});
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void aSwappedCassetteIsNoticed_data() { addDriveRows(); }
    void aSwappedCassetteIsNoticed()
    {
        VirtualBench bench(quirksOfRow());
        bench.archive(bench.sources({{"a", 1}}));
        bench.library.remove(bay(0));
        bench.library.insert(bay(0), "OTHER1L8");
        bench.library.forgetReceived();
        QCOMPARE(problemOf(bench.append(bench.sources({{"b", 1}}))), Problem::WrongCassette);
        QCOMPARE(problemOf([&] { bench.mounted->read(bench.volume, bench.members().at(0), {}); }),
                 Problem::WrongCassette);
        QCOMPARE(bench.writes(), 0);
    }

    void aTapeThatSomethingElseRewoundIsNotOverwritten_data() { addDriveRows(); }
    void aTapeThatSomethingElseRewoundIsNotOverwritten()
    {
        VirtualBench bench(quirksOfRow());
        bench.archive(bench.sources({{"a", 1}}));
        TapeDrive(bench.library.address({0}), Access::Control).rewind();
        bench.archive(bench.sources({{"b", 1}}));
        QVERIFY(bench.members().size() == 2 && bench.rebuilt() == bench.members());
    }

    void anOutdatedCatalogueDestroysNothing_data() { addDriveRows(); }
    void anOutdatedCatalogueDestroysNothing()
    {
        VirtualBench bench(quirksOfRow());
        for (const char* name : {"before any archive", "behind one"}) {
            const auto unrecorded =
                bench.mounted->append(bench.last(), bench.sources({{name, 1000}}), {}, [](auto&&...) {});
            const auto sources = bench.sources({{name + Name(" too"), 1000}});
            bench.library.forgetReceived();
            const AppendResult refused = bench.append(sources, {.discardTorn = true});
            QVERIFY(problemOf(refused) == Problem::MoreOnTape && refused.left.size() == 1);
            QCOMPARE(problemOf([&] { bench.mounted->closeOriginals(bench.last(), true); }), Problem::MoreOnTape);
            QCOMPARE(bench.writes(), 0);
            QVERIFY(bench.adopt(bench.catalogue, bench.last()).last == unrecorded.last);
            bench.archive(sources);
        }
        QCOMPARE(bench.members().size(), 4U);
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void anotherProgramsDataBehindOursIsLeftAlone()
    {
        VirtualBench bench;
        bench.archive(bench.sources({{"a", 1}}));
        Buffer block(blockSize.count, 'x');
        bench.drive.write(block);
        bench.remount();
        QCOMPARE(problemOf(bench.append(bench.sources({{"b", 1}}), {.discardTorn = true})), Problem::MoreOnTape);
        QCOMPARE(bench.adopt(bench.catalogue, bench.last()).end, ScanReport::End::Unproven);
        QVERIFY(bench.catalogue.volume(bench.volume)->full);
    }

    void aLostPositionAbandonsTheWrite_data()
    {
        QTest::addColumn<int>("fault");
        QTest::addColumn<bool>("atFilemark");
        for (int fault = 0; fault < 3; ++fault) {
            QTest::addRow("%s at a block", std::array{"reset", "medium change", "deferred error"}[fault])
                << fault << false;
            QTest::addRow("%s at the filemark", std::array{"reset", "medium change", "deferred error"}[fault])
                << fault << true;
        }
    }
    void aLostPositionAbandonsTheWrite()
    {
        QFETCH(int, fault);
        QFETCH(bool, atFilemark);
        VirtualBench bench;
        bench.archive(bench.sources({{"a", 1000}}));
        const std::array senses{wasReset, Sense{SenseKey::UnitAttention, 0x28, 0x00},
                                Sense{SenseKey::MediumError, 0x0C, 0x00, true}};
        bench.library.inject(
            {{0}, senses.at(fault), 1, atFilemark ? Opcode::WriteFilemarks : Opcode::Write, atFilemark ? 0 : 18});
        const auto sources = bench.sources({{"b", large}});
        const AppendResult result = bench.append(sources);
        QVERIFY(problemOf(result) == Problem::PositionLost && result.left.size() == 1 && bench.members().size() == 1);
        VERIFY_CONTAINS(result.ended->message(), "tape file 2, block ");
        QVERIFY(bench.library.received().back().command.needsPosition());

        ScanReport report;
        QVERIFY(bench.rebuilt(&report) == bench.members() && report.end == ScanReport::End::Torn);
        QCOMPARE(problemOf(bench.append(sources)), Problem::TornArchive);
        bench.archive(sources, {.discardTorn = true});
        QCOMPARE(bench.last().sequence, 2);
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void aResetThatAnotherProgramSwallowedIsNotAcknowledged()
    {
        VirtualBench bench;
        const auto resetQuietly = [&](const Name&, Bytes) {
            bench.library.change([](VirtualState& state) { state.drives[0].losePosition(); });
        };
        QCOMPARE(problemOf(bench.append(bench.sources({{"a", 1}}), {}, {resetQuietly})), Problem::PositionLost);
        QVERIFY(bench.members().empty());
    }

    void aRewindDuringAWriteDestroysNothing_data()
    {
        QTest::addColumn<int>("pieces");
        QTest::newRow("before the first block") << 1;
        QTest::newRow("between two blocks") << 7;
    }
    void aRewindDuringAWriteDestroysNothing()
    {
        QFETCH(int, pieces);
        VirtualBench bench;
        bench.archive(bench.sources({{"a", 1}}));
        const auto rewind = [&](const Name&, Bytes) {
            if (--pieces == 0)
                TapeDrive(bench.library.address({0}), Access::Control).rewind();
        };
        QCOMPARE(problemOf(bench.append(bench.sources({{"b", 1}, {"c", large}}), {}, {rewind})), Problem::PositionLost);
        QCOMPARE(bench.mounted->readLabel().label.volume, bench.volume);
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void aDoubtfulEndOfDataIsNotWrittenAt_data()
    {
        QTest::addColumn<bool>("blankCheck");
        QTest::newRow("end of data not found") << true;
        QTest::newRow("no sense") << false;
    }
    void aDoubtfulEndOfDataIsNotWrittenAt()
    {
        QFETCH(bool, blankCheck);
        const Sense sense = blankCheck ? Sense{SenseKey::BlankCheck, 0x14, 0x03} : Sense{SenseKey::NoSense, 0x00, 0x05};
        VirtualBench bench({Quirk::NoResidual});
        bench.mounted->append(bench.last(), bench.sources({{"unrecorded", 1}}), {}, [](auto&&...) {});
        bench.remount();
        bench.library.forgetReceived();
        // The label and its filemark are read first.
        bench.library.inject({{0}, sense, 1, Opcode::Read, 2});
        QCOMPARE(problemOf(bench.append(bench.sources({{"a", 1}}))), Problem::Medium);
        QCOMPARE(bench.writes(), 0);

        bench.library.inject({{0}, sense, 1, Opcode::Read});
        QCOMPARE(bench.mounted->readLabel().state,
                 blankCheck ? LabelReading::State::Blank : LabelReading::State::Unreadable);
    }

    void theEarlyWarningClosesTheArchive_data() { addDriveRows(); }
    void theEarlyWarningClosesTheArchive()
    {
        VirtualBench bench(quirksOfRow(), {4 * mebibyte});
        const auto sources = bench.numbered(50, [](int) { return 100 * kibibyte; });
        const AppendResult result = bench.append(sources);
        QCOMPARE(problemOf(result), Problem::EarlyWarning);
        QVERIFY(result.left.size() > 10 && result.left.front() == bench.members().size() && result.left.back() == 49);
        QVERIFY(bench.catalogue.volume(bench.volume)->full && bench.rebuilt() == bench.members());
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void anOverflowedArchiveDoesNotCount()
    {
        VirtualBench bench({}, {4 * mebibyte});
        const AppendResult alone = bench.append(bench.sources({{"huge", large}, {"a", 1}}));
        QVERIFY(problemOf(alone) == Problem::Overflow && alone.left == std::vector<std::size_t>{1});
        QCOMPARE(alone.rejected.at(0).message, "huge was not archived: it does not fit an empty cassette");
        QVERIFY(bench.members().empty() && bench.rebuilt().empty());

        // What came before the file that overflowed is written again without it.
        const AppendResult pair =
            bench.append(bench.sources({{"a", 2 * mebibyte}, {"b", 3 * mebibyte}}), {.discardTorn = true});
        QVERIFY(problemOf(pair) == Problem::Overflow && pair.left == std::vector<std::size_t>{1} &&
                pair.rejected.empty());
        QVERIFY(bench.members().size() == 1 && bench.rebuilt() == bench.members());
        QCOMPARE(bench.notRecalled(), QByteArrayList());
    }

    void replicasLieOnlyBehindClosedOriginals()
    {
        VirtualBench bench;
        bench.archive(bench.sources({{"a", 1}}));
        QCOMPARE(problemOf(bench.append({bench.staged("a")}, asReplicas)), Problem::WrongZone);
        bench.close();
        QVERIFY(bench.catalogue.volume(bench.volume)->closed && !bench.mounted->closeOriginals(bench.last()));
        QCOMPARE(problemOf(bench.append(bench.sources({{"b", 1}}))), Problem::WrongZone);
        bench.archive({bench.staged("a")}, asReplicas);
        QCOMPARE(problemOf(bench.append({bench.staged("a")}, {.kind = CopyKind::Lasting})), Problem::WrongZone);
        QCOMPARE(bench.last().sequence, 3);
    }

    void recyclingOverwritesOnlyReplicasAndToTheEnd_data() { addDriveRows(); }
    void recyclingOverwritesOnlyReplicasAndToTheEnd()
    {
        VirtualBench bench(quirksOfRow());
        bench.archive(bench.sources({{"a", 1000}, {"b", mebibyte}}));
        bench.archive({bench.staged("a")}, {.kind = CopyKind::Lasting});
        bench.close();
        for (const char* name : {"a", "b", "a"})
            bench.archive({bench.staged(name)}, asReplicas);
        const std::vector<Archive> before = bench.catalogue.archives(bench.volume);

        // Whatever a caller claims, the tape decides.
        bench.library.forgetReceived();
        for (const Mark& keep : {Mark{bench.volume}, before[0].mark, before[1].mark})
            QCOMPARE(problemOf([&] { bench.mounted->recycle(keep, bench.last()); }), Problem::NotReplicas);
        QCOMPARE(problemOf([&] { bench.mounted->recycle(before[2].mark, before[4].mark); }), Problem::MoreOnTape);
        QCOMPARE(bench.writes(), 0);

        QCOMPARE(bench.catalogue.earliestRecyclable(bench.volume), 4);
        const stored::Recycling recycling = bench.catalogue.beginRecycling(bench.volume, 5);
        bench.catalogue.record(bench.mounted->recycle(recycling.keep, recycling.last));
        bench.archive({bench.staged("b")}, asReplicas);
        QVERIFY(bench.members().size() == 5 && bench.rebuilt() == bench.members());
        QCOMPARE(bench.notRecalled(), QByteArrayList());

        // The same sequence number, but no longer the same archive.
        QCOMPARE(bench.last().sequence, before.back().mark.sequence);
        QCOMPARE(problemOf(bench.mounted->append(before.back().mark, {bench.staged("a")}, asReplicas, {})),
                 Problem::Diverged);
    }

    void watchingWritesNothing()
    {
        VirtualBench bench;
        TapeDrive watched(bench.library.address({0}), Access::WatchWithHealth);
        MountedTape mounted(watched, "AAA001L8");
        bench.library.forgetReceived();
        QCOMPARE(problemOf([&] { mounted.writeLabel(noon, true); }), Problem::Drive);
        VERIFY_CONTAINS(mounted.append(bench.last(), bench.sources({{"a", 1}}), {}, {}).ended->message(),
                        "only being watched");
        QCOMPARE(bench.sent(Opcode::Inquiry), int(bench.library.received().size()));
    }
};

TAPEYARD_TEST(WritingSafelyTest);
#include "writing_safely_test.moc"

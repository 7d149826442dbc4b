#include "scsi/fixtures.h"
#include "support/test_main.h"

#include <QDir>

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

using Kind = TapeRecord::Kind;

QByteArray hex(const Buffer& bytes)
{
    return QByteArrayView(bytes).toByteArray().toHex(' ');
}

Buffer bytes(const char* text)
{
    const QByteArray raw = QByteArray::fromHex(text);
    return {raw.begin(), raw.end()};
}

struct Wound : OpenLibrary {
    explicit Wound(const std::set<Quirk>& quirks = {})
        : OpenLibrary({.barcodes = {"AAA001L8"}, .quirks = quirks, .capacity = {8 << 20}})
    {
        load();
        drive.rewind();
    }

    /// A letter is a block filled with it, and a bar a filemark.
    void write(const QByteArray& records)
    {
        for (const char record : records) {
            Buffer block(100, record);
            record == '|' ? drive.writeFilemark() : drive.write(block);
        }
    }

    static QByteArray rest(TapeDrive& from)
    {
        QByteArray records;
        for (TapeRecord met = from.read(100); met.kind != Kind::EndOfData; met = from.read(100))
            records += met.kind == Kind::Filemark ? '|' : char(met.data.at(99));
        return records;
    }

    QByteArray contents()
    {
        drive.rewind();
        return rest(drive);
    }
};

} // namespace

/// The data commands: their layouts, and a virtual drive's answers to them.
class StreamTest : public QObject {
    Q_OBJECT

private slots:
    void laysOutCommands()
    {
        QCOMPARE(hex(commands::rewind().cdb), "01 00 00 00 00 00");
        QCOMPARE(hex(commands::read(0x40000).cdb), "08 00 04 00 00 00");
        QCOMPARE(commands::read(0x40000).replyLimit, 0x40000U);
        QCOMPARE(hex(commands::write(Buffer(0x10203)).cdb), "0a 00 01 02 03 00");
        QCOMPARE(hex(commands::writeFilemarks(1).cdb), "10 00 00 00 01 00");
        QCOMPARE(hex(commands::space(SpaceOver::Filemarks, 0x0102).cdb), "11 01 00 01 02 00");
        QCOMPARE(hex(commands::space(SpaceOver::Blocks, -2).cdb), "11 00 ff ff fe 00");
        QCOMPARE(hex(commands::locate({0x01020304}).cdb), "2b 00 00 01 02 03 04 00 00 00");
        QCOMPARE(hex(commands::readPosition().cdb), "34 00 00 00 00 00 00 00 00 00");
        QCOMPARE(hex(commands::driveMode().cdb), "1a 00 10 00 fc 00");
        QCOMPARE(hex(commands::compression().cdb), "1a 08 0f 00 fc 00");
        const DriveMode mode{true, 0x10, 0x5E, 512};
        const Command size = commands::selectBlockSize(mode, 0x040000);
        QCOMPARE(hex(size.cdb), "15 10 00 00 0c 00");
        QCOMPARE(hex(size.dataOut), "00 00 10 08 5e 00 00 00 00 04 00 00");
        QCOMPARE(hex(commands::selectCompression(mode, {.page = bytes("8f 02 c0 80")}, false).dataOut),
                 "00 00 10 00 0f 02 40 80");
        QCOMPARE(commands::writeFilemarks(1).name(), "WRITE FILEMARKS(6)");
    }

    void decodesReplies()
    {
        const StreamFlags fixed = replies::streamFlags(bytes("f0 00 60 ff ff ff f0 0a 00 00 00 00 00 02 00 00 00 00"));
        QVERIFY(!fixed.filemark && fixed.endOfMedium && fixed.wrongLength && fixed.residue == -16);
        const StreamFlags described =
            replies::streamFlags(bytes("72 00 00 01 00 00 00 10  04 02 00 80  00 0a 80 00 00 00 00 00 00 04 00 00"));
        QVERIFY(described.filemark && !described.endOfMedium && described.residue == 0x40000);
        QVERIFY(!replies::streamFlags(bytes("72 00 00 00 00 00 00 ff 00 0a")).residue);

        QCOMPARE(replies::position(bytes("00 00 00 00 00 01 00 02 00 01 00 00"))->value, 0x10002);
        QVERIFY(!replies::position(bytes("04 00 00 00 00 01 00 02")) && !replies::position(bytes("00 00 00 00 00")));
        const DriveMode mode = replies::driveMode(bytes("0b 00 90 08 5e 00 00 00 00 00 02 00")).value();
        QVERIFY(mode.writeProtected && mode.buffering == 0x10 && mode.density == 0x5E && mode.blockSize == 512);
        QCOMPARE(replies::driveMode(bytes("0b 00 10 00 10 00 00 00 00 00 02 00"))->blockSize, 0U);
        const Compression compression = replies::compression(bytes("07 00 10 00 0f 02 40 80")).value();
        QVERIFY(compression.capable && !compression.enabled);
        QVERIFY(!replies::compression(bytes("07 00 10 00 0f 0e c0 80")) && !replies::driveMode(bytes("0b")));
    }

    void windsOverBlocksAndFilemarks_data()
    {
        QTest::addColumn<bool>("descriptors");
        QTest::newRow("fixed sense") << false;
        QTest::newRow("descriptor sense") << true;
    }
    void windsOverBlocksAndFilemarks()
    {
        QFETCH(bool, descriptors);
        Wound wound(descriptors ? std::set{Quirk::DescriptorSense} : std::set<Quirk>());
        TapeDrive& drive = wound.drive;
        QCOMPARE(wound.contents(), "");
        wound.write("ab|cd|e|");
        QCOMPARE(drive.position()->value, 8);
        QVERIFY(drive.space(SpaceOver::Filemarks, -2));
        QCOMPARE(Wound::rest(drive), "|e|");
        QCOMPARE(drive.locate({3}), Located::There);
        QVERIFY(!drive.space(SpaceOver::Blocks, 5));
        QCOMPARE(Wound::rest(drive), "e|");
        QCOMPARE(drive.locate({9}), Located::EndOfData);
        drive.returnToStart();
        QVERIFY(drive.read(99).kind == Kind::OtherSize && drive.read(101).kind == Kind::OtherSize);
        QVERIFY(!drive.space(SpaceOver::Filemarks, 4));

        // A write ends the recorded data.
        drive.locate({4});
        wound.write("x");
        QCOMPARE(wound.contents(), "ab|cx");

        wound.library.set(Quirk::SpacesBackTooFar);
        drive.space(SpaceOver::Blocks, -1);
        QCOMPARE(Wound::rest(drive), "cx");
    }

    void saysWhatStoppedASpace()
    {
        Wound wound;
        wound.write("ab|c");
        wound.drive.rewind();
        QCOMPARE(wound.drive.pass(SpaceOver::Blocks, 1), Kind::Block);
        QCOMPARE(wound.drive.pass(SpaceOver::Blocks, 5), Kind::Filemark);
        QCOMPARE(wound.drive.pass(SpaceOver::Blocks, 5), Kind::EndOfData);

        // Not even from the start does this mean that there is no filemark.
        const Sense notFound{SenseKey::BlankCheck, 0x14, 0x03};
        wound.drive.rewind();
        wound.library.inject({{0}, notFound, 1, Opcode::Space});
        QCOMPARE(errorOf([&] { wound.drive.pass(SpaceOver::Filemarks, 1); }).sense(), notFound);
    }

    void probesForLocateOnce()
    {
        Wound wound({Quirk::NoLocate});
        QVERIFY(wound.drive.locate({0}) == Located::Unsupported && wound.drive.locate({0}) == Located::Unsupported);
        QVERIFY(wound.sent(Opcode::Locate) == 1 && wound.drive.holdsPosition());
    }

    void losesWhatNoFilemarkFlushed()
    {
        Wound wound;
        wound.write("a|b");
        TapeDrive successor(wound.library.address({0}), Access::Control);
        successor.rewind();
        QCOMPARE(Wound::rest(successor), "a|");

        wound.write("c|d");
        wound.library.reset({0});
        // Whoever meets the unit attention, the next write is not even sent.
        wound.drive.health();
        wound.library.forgetReceived();
        QCOMPARE(errorOf([&] { wound.write("e"); }).failure(), Failure::PositionLost);
        QVERIFY(wound.library.received().empty());
        QCOMPARE(wound.contents(), "a|c|");

        wound.write("f");
        wound.unload();
        wound.load();
        QVERIFY(!wound.drive.holdsPosition());
        QCOMPARE(wound.contents(), "a|c|f");
    }

    void reportsWriteErrorsAtOnceOrLate()
    {
        Wound wound;
        wound.library.changeMedium("AAA001L8", [](VirtualMedium& medium) { medium.badWrites = {1}; });
        QCOMPARE(errorOf([&] { wound.write("abc"); }).sense(), (Sense{SenseKey::MediumError, 0x0C, 0x00}));
        wound.library.set(Quirk::DefersWriteErrors);
        QCOMPARE(wound.contents(), "a");
        wound.write("bc");
        QVERIFY(errorOf([&] { wound.write("|"); }).sense()->deferred && !wound.drive.holdsPosition());
        QCOMPARE(wound.contents(), "a");
    }

    void warnsAndThenOverflows()
    {
        Wound wound;
        Buffer block(1 << 20);
        for (int number = 1; number <= 8; ++number)
            QCOMPARE(wound.drive.write(block), number < 8 ? Room::Plenty : Room::EarlyWarning);
        QCOMPARE(wound.drive.writeFilemark(), Room::EarlyWarning);
        QCOMPARE(errorOf([&] { wound.drive.write(block); }).sense()->key, SenseKey::VolumeOverflow);
    }

    void setsModesAndSeesProtection()
    {
        Wound wound;
        TapeDrive& drive = wound.drive;
        QVERIFY(drive.setBlockSize(1024) && drive.mode()->blockSize == 1024);
        QVERIFY(drive.compression()->enabled && drive.setCompression(false) && !drive.compression()->enabled);
        QVERIFY(!drive.mode()->writeProtected);
        wound.library.changeMedium("AAA001L8", [](VirtualMedium& medium) { medium.writeProtected = true; });
        QVERIFY(drive.mode()->writeProtected);
        QVERIFY(errorOf([&] { wound.write("a"); }).message().contains("write-protected (7/27/00)"));
    }

    void aDamagedImageIsNotBlank()
    {
        Wound wound;
        wound.write("a|");
        const QString index = QDir(wound.folder.filePath("library/tapes")).entryInfoList({"*.index"}).at(0).filePath();
        QVERIFY(QFile::remove(index));
        QVERIFY(errorOf([&] { wound.contents(); }).message().contains("damaged"));
    }

    void theGuardRefusesEveryOne()
    {
        Wound wound;
        wound.library.forgetReceived();
        for (const Access access : {Access::Watch, Access::WatchWithHealth}) {
            const auto guarded = openTransport(wound.library.address({0}), access);
            for (const Command& command :
                 {commands::rewind(), commands::read(1), commands::write({1}), commands::writeFilemarks(1),
                  commands::space(SpaceOver::Blocks, 1), commands::locate({1}), commands::readPosition(),
                  commands::driveMode(), commands::compression(), commands::selectBlockSize({}, 0)})
                QCOMPARE(guarded->execute(command, 1s).status, Status::Forbidden);
        }
        QCOMPARE(wound.sent(Opcode::Inquiry), int(wound.library.received().size()));
    }
};

TAPEYARD_TEST(StreamTest);
#include "stream_test.moc"

#include "scsi/barcode.h"
#include "scsi/codec/replies.h"
#include "scsi/codec/sense.h"
#include "scsi/transport/iscsi_transport.h"
#include "support/test_main.h"

#include <QRandomGenerator>

using namespace tapeyard::scsi;

namespace {

Buffer hex(const QByteArray& digits)
{
    const QByteArray bytes = QByteArray::fromHex(digits);
    return {bytes.begin(), bytes.end()};
}

QByteArray padded(const QByteArray& text, int width)
{
    return text.leftJustified(width).toHex();
}

/// One full drive, loaded from slot 1000, with a barcode and an identifier.
Buffer driveStatus()
{
    return hex("01f4 0001 00 000044  04 80 003c 00 00003c  01f4 09 00 0000 000000 81 03e8" + padded("ABC123L8", 32) +
               "00000000 02 00 00 08" + padded("SERIAL01", 8));
}

} // namespace

class CodecTest : public QObject {
    Q_OBJECT

private slots:
    void buildsCommands()
    {
        QCOMPARE(commands::testUnitReady().cdb, hex("00 00 00 00 00 00"));
        QCOMPARE(commands::inquiry().cdb, hex("12 00 00 0024 00"));
        QCOMPARE(commands::serialNumber().cdb, hex("12 01 80 00fc 00"));
        QCOMPARE(commands::reportLuns().cdb, hex("a0 00 00 000000 00002008 00 00"));
        QCOMPARE(commands::elementAddresses().cdb, hex("1a 08 1d 00 fc 00"));
        QCOMPARE(commands::moveMedium({1}, {1000}, {500}).cdb, hex("a5 00 0001 03e8 01f4 0000 00 00"));
        QCOMPARE(commands::initializeElementStatus().cdb, hex("07 00 00 00 00 00"));
        QCOMPARE(commands::load().cdb, hex("1b 00 00 00 01 00"));
        QCOMPARE(commands::unload().cdb, hex("1b 00 00 00 00 00"));
        QCOMPARE(commands::reserve().cdb, hex("16 00 00 00 00 00"));
        QCOMPARE(commands::release().cdb, hex("17 00 00 00 00 00"));
        QCOMPARE(commands::logSense(LogPage::AlertResponse).cdb, hex("4d 00 52 00 00 0000 0800 00"));
        QCOMPARE(commands::readElementStatus({ElementType::Slot, {{1000}, 5000}}).cdb,
                 hex("b8 12 03e8 03e8 00 00ffff 00 00"));
        QCOMPARE(commands::readElementStatus({ElementType::Drive, {{500}, 2}, false, true}).cdb,
                 hex("b8 04 01f4 0002 01 00ffff 00 00"));
        QCOMPARE(commands::moveMedium({}, {}, {}).name(), "MOVE MEDIUM");
    }

    void readsBothSenseFormats()
    {
        const Sense full{SenseKey::IllegalRequest, 0x3B, 0x0D};
        QCOMPARE(Sense::decode(hex("f0 00 05 00000000 0a 00000000 3b 0d 00000000")), full);
        QCOMPARE(Sense::decode(hex("72 05 3b 0d 000000 00")), full);
        QCOMPARE(full.describe(), "the destination is full (5/3B/0D)");
        QCOMPARE(Sense::decode(hex("70 00 05 00000000 00 00000000 3b 0d")), Sense{SenseKey::IllegalRequest});
        QCOMPARE(Sense::decode(hex("73 03 0c 00"))->action(), Action::StopAndAlarm);
        QVERIFY(!Sense::decode({}) && !Sense::decode(hex("70 00")) && !Sense::decode(hex("00 00 05 00")));
        QVERIFY((Sense{SenseKey::IllegalRequest, 0x83, 0x02}.describe().contains("vendor")));
    }

    void readsIdentity()
    {
        const auto identity = replies::identity(
            hex("08 80 05 02 1f 000000" + padded("IBM", 8) + padded("3573\x1bTL", 16) + padded("F.11", 4)));
        QCOMPARE(identity->kind, DeviceKind::Changer);
        QCOMPARE(identity->vendor + '|' + identity->product + '|' + identity->revision, "IBM|3573 TL|F.11");
        QCOMPARE(replies::identity(hex("61 00 00 00 00"))->kind, DeviceKind::Other);
        QCOMPARE(replies::serialNumber(hex("01 80 00 04 20 41 42 20 43")), "AB");
        QVERIFY(!replies::serialNumber(hex("01 80 00 08 41 42")));
        QCOMPARE(replies::luns(hex("000000ff 00000000 0000000000000000 0003000000000000 0004")), (std::vector{0, 3}));
    }

    void readsGeometry()
    {
        const Geometry expected{{{1}, 1}, {{1000}, 24}, {{10}, 2}, {{500}, 3}};
        const QByteArray page = "9d 12 0001 0001 03e8 0018 000a 0002 01f4 0003 0000";
        QCOMPARE(replies::geometry(hex("17 00 00 00" + page)), expected);
        QCOMPARE(replies::geometry(hex("1f 00 00 08 0000000000000000" + page)), expected);
        QVERIFY(!replies::geometry(hex("17 00 00 00" + page.left(30))));
        QVERIFY(!replies::geometry(hex("17 00 00 00 1d 12 0001 0001 0001 0018 0000 0000 01f4 0003 0000")));
        QVERIFY(!replies::geometry(hex("17 00 00 00 1d 12 0001 0001 fff0 0018 0000 0000 01f4 0003 0000")));
    }

    void readsElementStatus()
    {
        const std::vector<replies::Descriptor> found = replies::elementStatus(driveStatus());
        QCOMPARE(found.size(), 1U);
        QCOMPARE(found[0].element, (Element{.address = {500},
                                            .type = ElementType::Drive,
                                            .full = true,
                                            .barcode = "ABC123L8",
                                            .source = ElementAddress{1000}}));
        QCOMPARE(found[0].driveIdentifier, "SERIAL01");
        QVERIFY(!found[0].cutShort);
    }

    void ignoresTheTagOfAnEmptyElement()
    {
        Buffer reply = driveStatus();
        reply[18] = 0x08;
        const Element element = replies::elementStatus(reply).at(0).element;
        QVERIFY(!element.full && element.barcode.isEmpty() && !element.source);
    }

    void neverReturnsHalfAField()
    {
        for (Buffer reply = driveStatus(); !reply.empty();) {
            reply.pop_back();
            for (const replies::Descriptor& found : replies::elementStatus(reply)) {
                QVERIFY(found.cutShort && found.element.full && found.driveIdentifier.isEmpty());
                QVERIFY(found.element.barcode.isEmpty() || found.element.barcode == "ABC123L8");
            }
        }
    }

    void staysWithinLyingReplies()
    {
        QRandomGenerator random(1);
        for (int round = 0; round < 20'000; ++round) {
            Buffer reply = driveStatus();
            for (int damage = 0; damage < 3; ++damage)
                reply[random.bounded(20)] = std::uint8_t(random.generate());
            reply.resize(random.bounded(100));
            QVERIFY(replies::elementStatus(reply).size() <= reply.size() / 3);
            QVERIFY(replies::luns(reply).size() <= reply.size() / 8);
            QVERIFY(replies::serialNumber(reply).value_or("").size() <= qsizetype(reply.size()));
            QVERIFY(reply.size() >= 22 || !replies::geometry(reply));
            QVERIFY(reply.size() >= 16 || !replies::tapeAlerts(reply, LogPage::AlertResponse));
        }
    }

    void readsLogPages()
    {
        const std::vector<TapeAlert> alerts{{3}, {20}};
        QCOMPARE(replies::tapeAlerts(hex("12 00 000c 0000 03 08 2000100000000000"), LogPage::AlertResponse), alerts);
        QCOMPARE(replies::tapeAlerts(hex("2e 00 ffff 0003 00 01 01 0004 00 01 00 0014 00 01 01 0015 00 01"),
                                     LogPage::TapeAlert),
                 alerts);
        QVERIFY(!replies::tapeAlerts(hex("2e 00 0005 0003 00 01 01"), LogPage::AlertResponse));
        QCOMPARE(replies::errorCounters(hex("03 00 0013 0003 00 02 0102 0005 00 04 00010000 0006 00 01 07"),
                                        LogPage::ReadErrors),
                 (ErrorCounters{258, 7, {65536}}));
    }

    void classifiesAlerts()
    {
        using enum TapeAlert::Kind;
        const std::map<TapeAlert::Kind, std::vector<int>> expected{
            {MediaError, {3, 4, 5, 6}}, {WornCassette, {7, 19}}, {WriteProtected, {9}}, {SnappedTape, {14}},
            {NeedsCleaning, {20, 21}},  {BadCleaner, {22, 23}},  {Hardware, {30, 31}},  {Temperature, {36}},
            {PredictedFailure, {38}},   {LoadFailure, {55, 56}}, {Other, {1, 64}}};
        for (const auto& [kind, flags] : expected) {
            for (const int flag : flags)
                QCOMPARE(TapeAlert{flag}.kind(), kind);
        }
        QVERIFY(TapeAlert{14}.describe().contains("do not extract"));
    }

    void comparesBarcodes()
    {
        QVERIFY(sameBarcode("ABC123L8", "ABC123") && sameBarcode("ABC123", "ABC123L8"));
        QVERIFY(!sameBarcode("ABC123L8", "ABC123L7") && !sameBarcode("ABC12345", "ABC123") && !sameBarcode("", ""));
        QVERIFY(isCleaningBarcode("CLNU01L1") && !isCleaningBarcode("ACLN01L8"));
    }

    void parsesIscsiAddresses()
    {
        const QString text = "iscsi://iqn.a:b%p@ss/w%rd@[::1]:3260/iqn.2000-01.x:y/3";
        const std::optional<IscsiAddress> address = IscsiAddress::parse(text);
        QCOMPARE((QStringList{address->user, address->secret, address->portal, address->target}),
                 (QStringList{"iqn.a:b", "p@ss/w%rd", "[::1]:3260", "iqn.2000-01.x:y"}));
        QCOMPARE(address->toString(), text);
        QCOMPARE(redacted(text), "iscsi://[::1]:3260/iqn.2000-01.x:y/3");
        QVERIFY(!IscsiAddress::parse("iscsi://") && !IscsiAddress::parse("iscsi://host/target/x"));
    }

    void redactsMistypedAddresses()
    {
        for (const char* address :
             {"iscsi://me:hush@host/t/1", "iscsi:/me%hush@host", "iscsi://me%hush/t/1", "me%hush@host/t/1",
              "ISCSI://me%hush?x@host", "/site/iscsi:/me%hush@host", "iscsi://host/t/1?target_password=a@hush"})
            QVERIFY2(!redacted(address).contains("hush"), address);
        QCOMPARE(redacted("/dev/tape/by-id/scsi-1@2"), "/dev/tape/by-id/scsi-1@2");
    }
};

TAPEYARD_TEST(CodecTest);
#include "codec_test.moc"

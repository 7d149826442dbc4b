#include "fixtures.h"
#include "scsi/pairing.h"
#include "support/test_main.h"

using namespace tapeyard;
using namespace tapeyard::test;

/// What real changers and drives say about themselves, and how they get it wrong.
class QuirksTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheSameInventory_data()
    {
        QTest::addColumn<Quirk>("quirk");
        QTest::newRow("two-byte allocation length") << Quirk::TwoByteAllocationLength;
        QTest::newRow("capped count") << Quirk::CapsElementCount;
        QTest::newRow("identifiers refused") << Quirk::RefusesDriveIds;
        QTest::newRow("long descriptors") << Quirk::LongDescriptors;
        QTest::newRow("short descriptors") << Quirk::ShortDescriptors;
        QTest::newRow("fewer descriptors") << Quirk::FewerDescriptors;
        QTest::newRow("reply cut short") << Quirk::CutsReplyShort;
        QTest::newRow("no access bit") << Quirk::NeverSetsAccess;
        QTest::newRow("empty first answer") << Quirk::EmptyFirstAnswer;
    }
    void readsTheSameInventory()
    {
        QFETCH(Quirk, quirk);
        VirtualSpec spec{.slotCount = 1500};
        for (int number = 1; number <= spec.slotCount; ++number)
            spec.barcodes << (number % 10 == 1 ? QString() : QString::asprintf("%06dL8", number));
        OpenLibrary opened(spec);
        const Inventory plain = opened.changer.inventory();
        QCOMPARE(plain.elements.size(), 1505U);
        QCOMPARE(plain.find(slot(1500))->barcode, "001500L8");

        opened.library.set(quirk);
        const Inventory quirky = Changer(opened.library.address(), Access::Watch, patient).inventory();
        QCOMPARE(quirky.elements, plain.elements);
        QCOMPARE(quirky.unreported, 0);
    }

    void tellsUnreportedElementsFromEmptyOnes()
    {
        OpenLibrary opened;
        // Twice for the gripper and twice for the slots, as an empty answer is not believed at first.
        opened.library.inject({virtualChanger, {SenseKey::IllegalRequest, 0x21, 0x01}, 4, Opcode::ReadElementStatus});
        const Inventory inventory = opened.changer.inventory();
        QCOMPARE(inventory.unreported, 25);
        QVERIFY(!inventory.find(slot(1)) && inventory.find(port(1)));
    }

    void takesOccupancyFromTheFullBit()
    {
        for (const Quirk quirk : {Quirk::UnreadableBarcodes, Quirk::FlaggedTagAbsent, Quirk::NoBarcodeReader}) {
            OpenLibrary opened;
            opened.library.set(quirk);
            const Inventory inventory = opened.changer.inventory();
            QVERIFY(inventory.find(slot(1))->full && inventory.find(slot(1))->barcode.isEmpty());
            QVERIFY(inventory.find(slot(3))->cleaner && !inventory.find(slot(4))->full);
            QCOMPARE(opened.changer.move({slot(1), slot(4), "AAA001L8"}).outcome, MoveOutcome::Done);
        }
    }

    void pairsBySerialNumber()
    {
        OpenLibrary opened;
        opened.library.set(Quirk::DrivesInReverseOrder);
        opened.library.set(Quirk::RefusesDriveIdsWithBarcodes);
        const auto pairs = pairDrives(opened.changer.driveIdentifiers(), findDevices(opened.library.address()));
        QCOMPARE(pairs.at(0).address, opened.library.address({1}));
        QCOMPARE(pairs.at(1).address, opened.library.address({0}));

        opened.changer.move({slot(1), pairs[1].element});
        QCOMPARE(opened.drive.state(), DriveState::Ready);
    }

    void neverPairsByOrder()
    {
        OpenLibrary opened({.driveCount = 1, .quirks = {Quirk::RefusesDriveIds}});
        const auto elements = opened.changer.driveIdentifiers();
        const DrivePairing pair = pairDrives(elements, findDevices(opened.library.address())).at(0);
        QVERIFY(pair.address.isEmpty() && pair.problem.contains("tape_drives"));
        QCOMPARE(pairDrivesAsListed(elements, {{"/dev/sg7"}}).at(0).address, "/dev/sg7");
    }

    void refusesDoubtfulPairs()
    {
        const FoundDevice one{"/dev/sg1", {.kind = DeviceKind::Drive, .serial = "123"}};
        const FoundDevice two{"/dev/sg2", {.kind = DeviceKind::Drive, .serial = "0123"}};
        const std::vector<DriveIdentifier> elements{{{500}, "HP      Ultrium 8-SCSI  0123"}, {{501}, "123"}};
        QCOMPARE(pairDrives(elements, {one, two}).at(0).address, two.address);
        QVERIFY(pairDrives(elements, {two, two}).at(0).address.isEmpty());
        QVERIFY(pairDrives({elements[1], elements[1]}, {one}).at(0).address.isEmpty());
        QVERIFY(pairDrivesAsListed(elements, {one, two}).at(0).problem.contains("its drive 1"));
        QVERIFY(pairDrivesAsListed(elements, {two, two}).at(0).problem.contains("twice"));
        QVERIFY(pairDrivesAsListed(elements, {two}).at(0).address.isEmpty());
    }

    void passesOnTheSourceAsAHint()
    {
        OpenLibrary opened;
        opened.load();
        QCOMPARE(opened.changer.element(bay(0)).source, slot(1));
        opened.library.set(Quirk::WrongSourceSlot);
        QCOMPARE(opened.changer.element(bay(0)).source, slot(2));
        QCOMPARE(opened.changer.move({bay(0), slot(2)}).error->action(), Action::Replan);
        opened.library.set(Quirk::NoSourceSlot);
        QVERIFY(!opened.changer.element(bay(0)).source);
        QCOMPARE(opened.unload().outcome, MoveOutcome::Done);
    }

    void seesCassettesComeAndGoThroughAPort()
    {
        OpenLibrary opened;
        opened.library.insert(port(2), "NEW001L8");
        const Element arrived = *opened.changer.inventory().find(port(2));
        QVERIFY(arrived.type == ElementType::Port && arrived.placedByHand && arrived.barcode == "NEW001L8");
        QCOMPARE(opened.changer.takeNotices(), (std::vector<Sense>{{SenseKey::UnitAttention, 0x28, 0x01}}));
        QCOMPARE(opened.library.remove(port(2)), "NEW001L8");
        QVERIFY(!opened.changer.element(port(2)).full);
    }

    void cleansADrive()
    {
        OpenLibrary opened;
        opened.library.set(Quirk::CleaningAdvice);
        opened.library.raiseAlert({0}, 20);
        QVERIFY(opened.drive.health().has(TapeAlert::Kind::NeedsCleaning));
        QCOMPARE(opened.drive.takeNotices().at(0).action(), Action::CleanDrive);

        const MoveResult in = opened.changer.move({slot(3), bay(0)});
        opened.drive.waitUntilCleaned();
        QVERIFY(in.outcome == MoveOutcome::Done && !in.error);
        QCOMPARE(opened.drive.state(), DriveState::Empty);
        QCOMPARE(moveOut(opened.changer, {bay(0), slot(3)}, opened.drive).outcome, MoveOutcome::Done);
        QVERIFY(opened.drive.health().alerts->empty());

        opened.library.change([](VirtualState& state) { state.cassettes.at(slot(3)).cleaningsLeft = 0; });
        opened.changer.move({slot(3), bay(0)});
        QVERIFY(opened.drive.health().has(TapeAlert::Kind::BadCleaner));
    }

    void prefersThePageThatKeepsAlerts()
    {
        OpenLibrary opened;
        opened.library.raiseAlert({0}, 38);
        opened.library.change([](VirtualState& state) { state.drives[0].correctedErrors = 9; });
        QCOMPARE(opened.drive.health().reading->corrected, 9U);
        QVERIFY(opened.drive.health().has(TapeAlert::Kind::PredictedFailure));

        opened.library.set(Quirk::NoAlertResponsePage);
        opened.drive.eject();
        QVERIFY(opened.drive.health().has(TapeAlert::Kind::PredictedFailure));
        QVERIFY(opened.drive.health().alerts->empty());

        opened.library.set(Quirk::NoLogPages);
        const DriveHealth unknown = opened.drive.health();
        QVERIFY(!unknown.alerts && !unknown.reading && !unknown.writing);
    }

    void reservesWhereItCan()
    {
        OpenLibrary opened;
        QVERIFY(opened.drive.reserve() && opened.library.state().drives[0].reserved);
        opened.drive.release();
        QVERIFY(!opened.library.state().drives[0].reserved);
        opened.library.set(Quirk::NoReservations);
        QVERIFY(!opened.drive.reserve());
        opened.library.set(Quirk::ReservedElsewhere);
        QCOMPARE(errorOf([&] { opened.drive.reserve(); }).failure(), Failure::Reserved);
    }

    void actsOnSense_data()
    {
        QTest::addColumn<int>("code");
        QTest::addColumn<Action>("action");
        QTest::addColumn<bool>("descriptor");
        const std::map<int, Action> rows{
            {0x62800, Action::ReadInventory}, {0x62801, Action::ReadInventory}, {0x62900, Action::ReadGeometry},
            {0x62A01, Action::ReadGeometry},  {0x20400, Action::Wait},          {0x20401, Action::Wait},
            {0x20402, Action::OfferScan},     {0x20403, Action::Pause},         {0x20412, Action::Pause},
            {0x23B12, Action::Pause},         {0x53B0D, Action::Replan},        {0x53B0E, Action::Replan},
            {0x55302, Action::Report},        {0x35300, Action::StopAndAlarm},  {0x44400, Action::StopAndAlarm}};
        for (const auto& [code, action] : rows) {
            QTest::addRow("%05X fixed", code) << code << action << false;
            QTest::addRow("%05X descriptor", code) << code << action << true;
        }
    }
    void actsOnSense()
    {
        QFETCH(int, code);
        QFETCH(Action, action);
        QFETCH(bool, descriptor);
        const Sense sense{SenseKey(code >> 16), std::uint8_t(code >> 8), std::uint8_t(code)};
        OpenLibrary opened;
        opened.library.set(Quirk::DescriptorSense, descriptor);
        shorten(opened.changer, &Timeouts::quiet, 10ms);

        // A read gets past what passes by itself.
        opened.library.inject({virtualChanger, sense, 1, Opcode::ReadElementStatus});
        if (sense.key == SenseKey::UnitAttention || action == Action::Wait) {
            QVERIFY(opened.changer.inventory().find(slot(1))->full);
            QCOMPARE(opened.changer.takeNotices(), action == Action::Wait ? std::vector<Sense>() : std::vector{sense});
        } else {
            QCOMPARE(errorOf([&] { opened.changer.inventory(); }).action(), action);
        }

        // A move is never repeated, whatever the sense.
        opened.library.inject({virtualChanger, sense, 1, Opcode::MoveMedium});
        const MoveResult result = opened.changer.move({slot(1), slot(9)});
        QCOMPARE(result.outcome, MoveOutcome::NotDone);
        QCOMPARE(result.error->action(), action);
        QVERIFY(result.error->message().startsWith(opened.library.address()));
        QCOMPARE(opened.sent(Opcode::MoveMedium), 1);
    }

    void boundsItsWaits()
    {
        OpenLibrary opened;
        shorten(opened.changer, &Timeouts::ready, 30ms);
        opened.library.inject({virtualChanger, {SenseKey::NotReady, 0x04, 0x01}, 1'000'000});
        QCOMPARE(errorOf([&] { opened.changer.inventory(); }).action(), Action::Wait);
        opened.library.set(Quirk::Busy);
        QCOMPARE(errorOf([&] { opened.changer.inventory(); }).failure(), Failure::Busy);

        OpenLibrary restless;
        restless.library.inject({virtualChanger, {SenseKey::UnitAttention, 0x29, 0x00}, 1'000'000});
        QCOMPARE(errorOf([&] { restless.changer.inventory(); }).action(), Action::ReadGeometry);
    }

    void recoversByScanOrOperator()
    {
        OpenLibrary opened;
        opened.library.set(Quirk::NeedsScan);
        QCOMPARE(errorOf([&] { opened.changer.inventory(); }).action(), Action::OfferScan);
        opened.changer.scan();
        opened.library.set(Quirk::MagazineOut);
        QCOMPARE(errorOf([&] { opened.changer.inventory(); }).action(), Action::Pause);
        opened.library.set(Quirk::MagazineOut, false);
        opened.library.set(Quirk::Unplugged);
        QCOMPARE(errorOf([&] { opened.changer.inventory(); }).failure(), Failure::Unreachable);
        opened.library.set(Quirk::Unplugged, false);
        QVERIFY(opened.changer.inventory().find(slot(1))->full);
    }
};

TAPEYARD_TEST(QuirksTest);
#include "quirks_test.moc"

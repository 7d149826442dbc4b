#include "fixtures.h"
#include "support/test_main.h"

#include <future>

using namespace tapeyard;
using namespace tapeyard::test;

class MovesTest : public QObject {
    Q_OBJECT

private slots:
    void waitsUntilTheDriveIsReady()
    {
        OpenLibrary opened({.barcodes = {"AAA001L8"}, .timing = {.move = 20ms, .load = 200ms}});
        const MoveResult result = opened.load();
        QVERIFY(result.outcome == MoveOutcome::Done && !result.error);
        QCOMPARE(opened.drive.state(), DriveState::Ready);
        opened.drive.eject();
        QCOMPARE(opened.drive.state(), DriveState::Empty);
        opened.drive.load();
        QCOMPARE(opened.drive.state(), DriveState::Ready);
    }

    void countsAMoveAsDoneThoughTheDriveIsSlow()
    {
        OpenLibrary opened({.barcodes = {"AAA001L8"}, .timing = {.load = 1h}});
        shorten(opened.drive, &Timeouts::load, 30ms);
        const MoveResult result = opened.load();
        QCOMPARE(result.outcome, MoveOutcome::Done);
        QCOMPARE(result.error->failure(), Failure::TimedOut);
    }

    void ejectsThenWaitsForAccess()
    {
        OpenLibrary opened({.barcodes = {"AAA001L8"}, .timing = {.access = 200ms}, .quirks = {Quirk::NeedsEject}});
        opened.load();
        QCOMPARE(opened.changer.move({bay(0), slot(1)}).outcome, MoveOutcome::NotDone);
        QCOMPARE(opened.unload().outcome, MoveOutcome::Done);

        opened.load();
        opened.library.change([](VirtualState& state) { state.timing.access = 1h; });
        opened.library.forgetReceived();
        shorten(opened.changer, &Timeouts::access, 30ms);
        QCOMPARE(opened.unload().error->failure(), Failure::TimedOut);
        QCOMPARE(opened.sent(Opcode::MoveMedium), 0);
    }

    void leavesASnappedOrLockedCassetteIn()
    {
        for (const Quirk quirk : {Quirk::RemovalPrevented, Quirk::ReservedElsewhere, Quirk::NoAlertResponsePage}) {
            OpenLibrary opened;
            opened.load();
            opened.library.set(quirk);
            if (quirk == Quirk::NoAlertResponsePage)
                opened.library.raiseAlert({0}, 14);
            QCOMPARE(opened.unload().outcome, MoveOutcome::NotDone);
            QCOMPARE(opened.unload().outcome, MoveOutcome::NotDone);
            QVERIFY(opened.library.state().drives[0].threaded);
        }
    }

    void settlesAMoveThatTimesOutAndStillHappens()
    {
        for (const Quirk quirk : {Quirk::LateMove, Quirk::DropsConnection}) {
            OpenLibrary opened({.barcodes = {"AAA001L8"}, .timing = {.move = 100ms}, .quirks = {quirk}});
            shorten(opened.changer, &Timeouts::move, 50ms);
            const MoveResult result = opened.changer.move({slot(1), slot(9)});
            QCOMPARE(result.outcome, MoveOutcome::Done);
            QVERIFY(result.error);
            QCOMPARE(opened.library.peek(slot(9)), "AAA001L8");
            QCOMPARE(opened.sent(Opcode::MoveMedium), 1);
        }
    }

    void settlesAMoveThatNeverHappens()
    {
        OpenLibrary opened;
        opened.library.set(Quirk::LostMove);
        shorten(opened.changer, &Timeouts::move, 20ms);
        shorten(opened.changer, &Timeouts::quiet, 50ms);
        QCOMPARE(opened.changer.move({slot(1), slot(9)}).outcome, MoveOutcome::NotDone);
        QCOMPARE(opened.sent(Opcode::MoveMedium), 1);
    }

    void saysUnknownRatherThanGuess()
    {
        OpenLibrary opened;
        shorten(opened.changer, &Timeouts::settle, 30ms);
        const Move move{slot(1), slot(9), "AAA001L8"};
        QCOMPARE(opened.changer.settle(move).outcome, MoveOutcome::Unknown); // Not still for long enough.
        opened.library.remove(slot(1));
        opened.library.insert(slot(9), "OTHER1L8");
        QVERIFY(opened.changer.settle(move).error->message().contains("neither"));
        opened.library.set(Quirk::Unplugged);
        QCOMPARE(opened.changer.settle(move).outcome, MoveOutcome::Unknown);
    }

    void findsACassetteInTheGripper()
    {
        OpenLibrary opened;
        opened.library.set(Quirk::StuckInGripper);
        const MoveResult stuck = opened.changer.move({slot(1), slot(9)});
        QCOMPARE(stuck.outcome, MoveOutcome::InGripper);
        QCOMPARE(stuck.error->action(), Action::StopAndAlarm);
        QVERIFY(opened.changer.move({slot(2), slot(8)}).error->message().contains("gripper"));
        QCOMPARE(opened.changer.move({*stuck.gripper, slot(1), "AAA001L8"}).outcome, MoveOutcome::Done);
        QCOMPARE(opened.library.peek(slot(1)), "AAA001L8");
    }

    void findsTheCassetteAfterALoadFailure()
    {
        OpenLibrary opened;
        opened.library.set(Quirk::LoadFailure);
        const MoveResult result = opened.load();
        QCOMPARE(result.outcome, MoveOutcome::NotDone);
        QCOMPARE(result.error->action(), Action::StopAndAlarm);
    }

    void checksBothEndsFirst()
    {
        OpenLibrary opened;
        for (const Move& move : {Move{slot(1), slot(9), "AAA002L8"}, Move{slot(8), slot(9)}, Move{slot(1), slot(2)},
                                 Move{slot(1), slot(1)}, Move{slot(1), slot(99)}}) {
            const MoveResult result = opened.changer.move(move);
            QCOMPARE(result.outcome, MoveOutcome::NotDone);
            QCOMPARE(result.error->action(), Action::Replan);
        }
        QCOMPARE(opened.sent(Opcode::MoveMedium), 0);
    }

    void onlyOneOfTwoRacersWins()
    {
        OpenLibrary opened;
        Changer rival(opened.library.address(), Access::Control, patient);
        auto theirs = std::async(std::launch::async, [&] { return rival.move({slot(1), slot(8), "AAA001L8"}); });
        const MoveOutcome ours = opened.changer.move({slot(1), slot(9), "AAA001L8"}).outcome;
        QCOMPARE((std::set{ours, theirs.get().outcome}), (std::set{MoveOutcome::Done, MoveOutcome::NotDone}));
        QCOMPARE(opened.library.peek(ours == MoveOutcome::Done ? slot(9) : slot(8)), "AAA001L8");
    }

    void movesTwinsAndShortBarcodes()
    {
        OpenLibrary opened({.barcodes = {"TWIN01L8", "TWIN01L8"}, .quirks = {Quirk::BarcodesWithoutSuffix}});
        QCOMPARE(opened.changer.element(slot(1)).barcode, "TWIN01");
        QCOMPARE(opened.changer.move({slot(2), slot(9), "TWIN01L8"}).outcome, MoveOutcome::Done);
        QVERIFY(opened.library.peek(slot(1)) && !opened.library.peek(slot(2)));
    }

    void aHungDeviceTimesOutAndStallsNoOther()
    {
        OpenLibrary opened;
        opened.library.setHung({0});
        auto hanging = std::async(std::launch::async, [&] { return errorOf([&] { opened.drive.state(); }).failure(); });
        QTRY_COMPARE(opened.sent(Opcode::TestUnitReady), 1);
        QCOMPARE(opened.changer.move({slot(1), slot(9)}).outcome, MoveOutcome::Done);
        opened.drive.interrupt();
        QCOMPARE(hanging.get(), Failure::Interrupted);

        opened.library.setHung(virtualChanger);
        shorten(opened.changer, &Timeouts::status, 30ms);
        QCOMPARE(errorOf([&] { opened.changer.inventory(); }).failure(), Failure::TimedOut);
    }

    void anInterruptedMoveIsUnknown()
    {
        OpenLibrary opened({.barcodes = {"AAA001L8"}, .timing = {.move = 1h}});
        auto moving = std::async(std::launch::async, [&] { return opened.changer.move({slot(1), slot(9)}); });
        QTRY_COMPARE(opened.library.peek(VirtualLibrary::gripper), "AAA001L8");
        opened.changer.interrupt();
        QCOMPARE(moving.get().outcome, MoveOutcome::Unknown);
    }

    void watchingChangesNothing()
    {
        OpenLibrary opened;
        opened.load();
        opened.library.raiseAlert({0}, 20);
        opened.library.inject({{0}, {SenseKey::UnitAttention, 0x29, 0x00}});
        opened.library.forgetReceived();
        const VirtualState before = opened.library.state();

        Changer changer(opened.library.address(), Access::Watch, patient);
        TapeDrive drive(opened.library.address({0}), Access::Watch, patient);
        Changer driveByMistake(opened.library.address({0}), Access::Watch, patient);
        QVERIFY(changer.inventory().find(bay(0))->full);
        QCOMPARE(drive.identify().kind, DeviceKind::Drive);
        QCOMPARE(changer.move({slot(2), slot(9)}).error->failure(), Failure::Forbidden);
        QCOMPARE(moveOut(changer, {bay(0), slot(9)}, drive).error->failure(), Failure::Forbidden);
        const std::vector<std::function<void()>> calls{[&] { changer.scan(); },
                                                       [&] { drive.state(); },
                                                       [&] { drive.health(); },
                                                       [&] { drive.load(); },
                                                       [&] { drive.reserve(); },
                                                       [&] { drive.release(); },
                                                       [&] { driveByMistake.inventory(); }};
        for (const auto& call : calls)
            QCOMPARE(errorOf(call).failure(), Failure::Forbidden);

        QCOMPARE(opened.library.state(), before);
        for (const ReceivedCommand& received : opened.library.received())
            QVERIFY(received.unit.isChanger() || received.command.opcode() == Opcode::Inquiry);
    }

    void theGuardPassesOnlyItsList()
    {
        OpenLibrary opened;
        const auto passed = [&](VirtualUnit unit, Access access, std::uint8_t flags = 0) {
            const auto transport = openTransport(opened.library.address(unit), access);
            std::set<int> opcodes;
            for (int opcode = 0; opcode < 256; ++opcode) {
                if (transport->execute({{std::uint8_t(opcode), flags, 0, 0, 0, 0}}, 30s).status != Status::Forbidden)
                    opcodes.insert(opcode);
            }
            return opcodes;
        };
        QCOMPARE(passed(virtualChanger, Access::Watch), (std::set{0x00, 0x12, 0x1A, 0x4D, 0xA0, 0xB8}));
        QCOMPARE(passed({0}, Access::Watch), std::set{0x12});
        QCOMPARE(passed({0}, Access::WatchWithHealth), (std::set{0x00, 0x12, 0x4D}));
        QCOMPARE(passed({0}, Access::WatchWithHealth, 0x01), (std::set{0x00, 0x12}));

        opened.library.set(Quirk::NoAlertResponsePage);
        opened.library.raiseAlert({0}, 36);
        QVERIFY(
            TapeDrive(opened.library.address({0}), Access::WatchWithHealth).health().has(TapeAlert::Kind::Temperature));
    }
};

TAPEYARD_TEST(MovesTest);
#include "moves_test.moc"

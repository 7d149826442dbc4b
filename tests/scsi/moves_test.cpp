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
        Yard yard({.barcodes = {"AAA001L8"}, .timing = {.move = 20ms, .load = 200ms}});
        const MoveResult result = yard.load();
        QVERIFY(result.outcome == MoveOutcome::Done && !result.error);
        QCOMPARE(yard.drive.state(), DriveState::Ready);
        yard.drive.eject();
        QCOMPARE(yard.drive.state(), DriveState::Empty);
        yard.drive.load();
        QCOMPARE(yard.drive.state(), DriveState::Ready);
    }

    void countsAMoveAsDoneThoughTheDriveIsSlow()
    {
        Yard yard({.barcodes = {"AAA001L8"}, .timing = {.load = 1h}});
        shorten(yard.drive, &Timeouts::load, 30ms);
        const MoveResult result = yard.load();
        QCOMPARE(result.outcome, MoveOutcome::Done);
        QCOMPARE(result.error->failure(), Failure::TimedOut);
    }

    void ejectsThenWaitsForAccess()
    {
        Yard yard({.barcodes = {"AAA001L8"}, .timing = {.access = 200ms}, .quirks = {Quirk::NeedsEject}});
        yard.load();
        QCOMPARE(yard.changer.move({bay(0), slot(1)}).outcome, MoveOutcome::NotDone);
        QCOMPARE(yard.unload().outcome, MoveOutcome::Done);

        yard.load();
        yard.library.change([](VirtualState& state) { state.timing.access = 1h; });
        yard.library.forgetReceived();
        shorten(yard.changer, &Timeouts::access, 30ms);
        QCOMPARE(yard.unload().error->failure(), Failure::TimedOut);
        QCOMPARE(yard.sent(Opcode::MoveMedium), 0);
    }

    void leavesASnappedOrLockedCassetteIn()
    {
        for (const Quirk quirk : {Quirk::RemovalPrevented, Quirk::ReservedElsewhere, Quirk::NoAlertResponsePage}) {
            Yard yard;
            yard.load();
            yard.library.set(quirk);
            if (quirk == Quirk::NoAlertResponsePage)
                yard.library.raiseAlert({0}, 14);
            QCOMPARE(yard.unload().outcome, MoveOutcome::NotDone);
            QCOMPARE(yard.unload().outcome, MoveOutcome::NotDone);
            QVERIFY(yard.library.state().drives[0].threaded);
        }
    }

    void settlesAMoveThatTimesOutAndStillHappens()
    {
        for (const Quirk quirk : {Quirk::LateMove, Quirk::DropsConnection}) {
            Yard yard({.barcodes = {"AAA001L8"}, .timing = {.move = 100ms}, .quirks = {quirk}});
            shorten(yard.changer, &Timeouts::move, 50ms);
            const MoveResult result = yard.changer.move({slot(1), slot(9)});
            QCOMPARE(result.outcome, MoveOutcome::Done);
            QVERIFY(result.error);
            QCOMPARE(yard.library.peek(slot(9)), "AAA001L8");
            QCOMPARE(yard.sent(Opcode::MoveMedium), 1);
        }
    }

    void settlesAMoveThatNeverHappens()
    {
        Yard yard;
        yard.library.set(Quirk::LostMove);
        shorten(yard.changer, &Timeouts::move, 20ms);
        shorten(yard.changer, &Timeouts::quiet, 50ms);
        QCOMPARE(yard.changer.move({slot(1), slot(9)}).outcome, MoveOutcome::NotDone);
        QCOMPARE(yard.sent(Opcode::MoveMedium), 1);
    }

    void saysUnknownRatherThanGuess()
    {
        Yard yard;
        shorten(yard.changer, &Timeouts::settle, 30ms);
        const Move move{slot(1), slot(9), "AAA001L8"};
        QCOMPARE(yard.changer.settle(move).outcome, MoveOutcome::Unknown); // Not still for long enough.
        yard.library.remove(slot(1));
        yard.library.insert(slot(9), "OTHER1L8");
        QVERIFY(yard.changer.settle(move).error->message().contains("neither"));
        yard.library.set(Quirk::Unplugged);
        QCOMPARE(yard.changer.settle(move).outcome, MoveOutcome::Unknown);
    }

    void findsACassetteInTheGripper()
    {
        Yard yard;
        yard.library.set(Quirk::StuckInGripper);
        const MoveResult stuck = yard.changer.move({slot(1), slot(9)});
        QCOMPARE(stuck.outcome, MoveOutcome::InGripper);
        QCOMPARE(stuck.error->action(), Action::StopAndAlarm);
        QVERIFY(yard.changer.move({slot(2), slot(8)}).error->message().contains("gripper"));
        QCOMPARE(yard.changer.move({*stuck.gripper, slot(1), "AAA001L8"}).outcome, MoveOutcome::Done);
        QCOMPARE(yard.library.peek(slot(1)), "AAA001L8");
    }

    void findsTheCassetteAfterALoadFailure()
    {
        Yard yard;
        yard.library.set(Quirk::LoadFailure);
        const MoveResult result = yard.load();
        QCOMPARE(result.outcome, MoveOutcome::NotDone);
        QCOMPARE(result.error->action(), Action::StopAndAlarm);
    }

    void checksBothEndsFirst()
    {
        Yard yard;
        for (const Move& move : {Move{slot(1), slot(9), "AAA002L8"}, Move{slot(8), slot(9)}, Move{slot(1), slot(2)},
                                 Move{slot(1), slot(1)}, Move{slot(1), slot(99)}}) {
            const MoveResult result = yard.changer.move(move);
            QCOMPARE(result.outcome, MoveOutcome::NotDone);
            QCOMPARE(result.error->action(), Action::Replan);
        }
        QCOMPARE(yard.sent(Opcode::MoveMedium), 0);
    }

    void onlyOneOfTwoRacersWins()
    {
        Yard yard;
        Changer rival(yard.library.address(), Access::Control, patient);
        auto theirs = std::async(std::launch::async, [&] { return rival.move({slot(1), slot(8), "AAA001L8"}); });
        const MoveOutcome ours = yard.changer.move({slot(1), slot(9), "AAA001L8"}).outcome;
        QCOMPARE((std::set{ours, theirs.get().outcome}), (std::set{MoveOutcome::Done, MoveOutcome::NotDone}));
        QCOMPARE(yard.library.peek(ours == MoveOutcome::Done ? slot(9) : slot(8)), "AAA001L8");
    }

    void movesTwinsAndShortBarcodes()
    {
        Yard yard({.barcodes = {"TWIN01L8", "TWIN01L8"}, .quirks = {Quirk::BarcodesWithoutSuffix}});
        QCOMPARE(yard.changer.element(slot(1)).barcode, "TWIN01");
        QCOMPARE(yard.changer.move({slot(2), slot(9), "TWIN01L8"}).outcome, MoveOutcome::Done);
        QVERIFY(yard.library.peek(slot(1)) && !yard.library.peek(slot(2)));
    }

    void aHungDeviceTimesOutAndStallsNoOther()
    {
        Yard yard;
        yard.library.setHung({0});
        auto hanging = std::async(std::launch::async, [&] { return errorOf([&] { yard.drive.state(); }).failure(); });
        QTRY_COMPARE(yard.sent(Opcode::TestUnitReady), 1);
        QCOMPARE(yard.changer.move({slot(1), slot(9)}).outcome, MoveOutcome::Done);
        yard.drive.interrupt();
        QCOMPARE(hanging.get(), Failure::Interrupted);

        yard.library.setHung(virtualChanger);
        shorten(yard.changer, &Timeouts::status, 30ms);
        QCOMPARE(errorOf([&] { yard.changer.inventory(); }).failure(), Failure::TimedOut);
    }

    void anInterruptedMoveIsUnknown()
    {
        Yard yard({.barcodes = {"AAA001L8"}, .timing = {.move = 1h}});
        auto moving = std::async(std::launch::async, [&] { return yard.changer.move({slot(1), slot(9)}); });
        QTRY_COMPARE(yard.library.peek(VirtualLibrary::gripper), "AAA001L8");
        yard.changer.interrupt();
        QCOMPARE(moving.get().outcome, MoveOutcome::Unknown);
    }

    void watchingChangesNothing()
    {
        Yard yard;
        yard.load();
        yard.library.raiseAlert({0}, 20);
        yard.library.inject({{0}, {SenseKey::UnitAttention, 0x29, 0x00}});
        yard.library.forgetReceived();
        const VirtualState before = yard.library.state();

        Changer changer(yard.library.address(), Access::Watch, patient);
        TapeDrive drive(yard.library.address({0}), Access::Watch, patient);
        Changer driveByMistake(yard.library.address({0}), Access::Watch, patient);
        QVERIFY(changer.inventory().find(bay(0))->full);
        QCOMPARE(drive.identify().kind, DeviceKind::Drive);
        QCOMPARE(changer.move({slot(2), slot(9)}).error->failure(), Failure::Forbidden);
        QCOMPARE(changer.move({bay(0), slot(9)}, {&drive}).error->failure(), Failure::Forbidden);
        const std::vector<std::function<void()>> calls{[&] { changer.scan(); },
                                                       [&] { drive.state(); },
                                                       [&] { drive.health(); },
                                                       [&] { drive.load(); },
                                                       [&] { drive.reserve(); },
                                                       [&] { drive.release(); },
                                                       [&] { driveByMistake.inventory(); }};
        for (const auto& call : calls)
            QCOMPARE(errorOf(call).failure(), Failure::Forbidden);

        QCOMPARE(yard.library.state(), before);
        for (const ReceivedCommand& received : yard.library.received())
            QVERIFY(received.unit.isChanger() || received.command.opcode() == Opcode::Inquiry);
    }

    void theGuardPassesOnlyItsList()
    {
        Yard yard;
        const auto passed = [&](VirtualUnit unit, Access access, std::uint8_t flags = 0) {
            const auto transport = openTransport(yard.library.address(unit), access);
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

        yard.library.set(Quirk::NoAlertResponsePage);
        yard.library.raiseAlert({0}, 36);
        QVERIFY(
            TapeDrive(yard.library.address({0}), Access::WatchWithHealth).health().has(TapeAlert::Kind::Temperature));
    }
};

TAPEYARD_TEST(MovesTest);
#include "moves_test.moc"

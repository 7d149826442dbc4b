#include "store/state_database.h"
#include "support/live_site.h"
#include "support/test_main.h"
#include "translations/language.h"

#include <QFileInfo>
#include <QScopeGuard>

#include <sys/resource.h>

#include <csignal>

using namespace tapeyard;
using scsi::Opcode;
using scsi::Quirk;
using scsi::SenseKey;
using test::Controller;
using test::VirtualSite;
using Library = scsi::VirtualLibrary;

Q_DECLARE_METATYPE(Quirk)

class FaultsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { installLanguage("en"); }

    void anUnansweredMoveIsSettledAndNeverResent_data()
    {
        QTest::addColumn<Quirk>("quirk");
        QTest::addColumn<QString>("place");
        QTest::newRow("happens late") << Quirk::LateMove << "A/slot/7";
        QTest::newRow("never happens") << Quirk::LostMove << "A/slot/1";
        QTest::newRow("connection drops") << Quirk::DropsConnection << "A/slot/7";
    }

    void anUnansweredMoveIsSettledAndNeverResent()
    {
        QFETCH(const Quirk, quirk);
        QFETCH(const QString, place);
        const VirtualSite site;
        site.a.set(quirk);
        Controller controller(site.path, {"timeout.move=200ms", "timeout.quiet=1500ms"});
        const live::Answer answer = controller.ask("move AAA001L8 A/slot/7");
        QCOMPARE(answer.data["place"], place);
        QCOMPARE(answer.status == live::Answer::Status::Done, place == "A/slot/7");
        QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 1);
        VERIFY_DONE(controller, "move AAA002L8 A/slot/8");
    }

    void aCassetteStuckInTheGripperStopsTheArchiverUntilAnOperatorActs()
    {
        const VirtualSite site;
        site.a.set(Quirk::StuckInGripper);
        {
            Controller controller(site.path);
            VERIFY_CONTAINS(controller.failureOf("move AAA001L8 A/slot/7"), "It is in the gripper of A.");
        }
        Controller later(site.path);
        QCOMPARE(later.placeOf("AAA001L8"), "A/gripper");
        TRY_VERIFY_CONCERN(later, "AAA001L8 is in the gripper of A");
        VERIFY_CONTAINS(later.failureOf("move AAA002L8 A/slot/8"), "A is out of service");
        VERIFY_DONE(later, "online A");
        QCOMPARE(later.ask("move AAA001L8 A").message, "AAA001L8 is in A slot 1.");
        QCOMPARE(later.concerns(), QStringList());
    }

    void aLoadFailureFindsTheCassetteAndStops()
    {
        const VirtualSite site;
        site.a.set(Quirk::LoadFailure);
        Controller controller(site.path);
        VERIFY_CONTAINS(controller.failureOf("load AAA001L8"), "It is in A slot 1.");
        TRY_VERIFY_CONCERN(controller, "A is out of service");
        QTRY_VERIFY(!site.a.state().drives[0].reserved);
    }

    void neverOverridesALockAReservationOrASnappedTape()
    {
        const VirtualSite site;
        Controller controller(site.path);
        VERIFY_DONE(controller, "load AAA001L8");
        site.a.set(Quirk::RemovalPrevented);
        VERIFY_CONTAINS(controller.failureOf("unload AAA001L8"), "53/02). It is in A drive 0.");
        site.a.set(Quirk::RemovalPrevented, false);

        site.a.raiseAlert({0}, 14);
        VERIFY_CONTAINS(controller.failureOf("unload AAA001L8"), "has snapped");
        site.a.set(Quirk::ReservedElsewhere);
        VERIFY_CONTAINS(controller.failureOf("load AAA002L8 A/drive/1"), "reserved");
        QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 1);
    }

    void aSnappedTapeThatIsReportedOnlyOnceIsRemembered()
    {
        const VirtualSite site;
        site.a.set(Quirk::NoAlertResponsePage);
        {
            Controller controller(site.path);
            VERIFY_DONE(controller, "load AAA001L8");
            site.a.raiseAlert({0}, 14);
            controller.ask("health");
        }
        Controller later(site.path);
        VERIFY_CONTAINS(later.failureOf("unload AAA001L8"), "The tape in A drive 0 has snapped");
        QCOMPARE(VirtualSite::count(site.a, Opcode::LoadUnload), 0);
        VERIFY_DONE(later, "online A/drive/0");
        VERIFY_DONE(later, "unload AAA001L8");

        VERIFY_DONE(later, "load AAA001L8 A/drive/0");
        site.a.raiseAlert({0}, 14);
        VERIFY_CONTAINS(later.failureOf("unload AAA001L8"), "has snapped");
        VERIFY_DONE(later, "online A/drive/0");
        VERIFY_DONE(later, "unload AAA001L8");
    }

    void actsOnTheSenseThatAnswersAMove_data()
    {
        QTest::addColumn<int>("key");
        QTest::addColumn<int>("code");
        QTest::addColumn<bool>("goesOn");
        QTest::newRow("not ready yet") << 2 << 0x0401 << true;
        QTest::newRow("port accessed") << 6 << 0x2801 << true;
        QTest::newRow("destination full") << 5 << 0x3B0D << true;
        QTest::newRow("intervention") << 2 << 0x0403 << false;
        QTest::newRow("hardware error") << 4 << 0x4400 << false;
    }

    void actsOnTheSenseThatAnswersAMove()
    {
        QFETCH(const int, key);
        QFETCH(const int, code);
        QFETCH(const bool, goesOn);
        const VirtualSite site;
        site.a.inject(
            {scsi::virtualChanger,
             {static_cast<SenseKey>(key), static_cast<std::uint8_t>(code >> 8), static_cast<std::uint8_t>(code)},
             1,
             Opcode::MoveMedium});
        Controller controller(site.path);
        const auto first = controller.begin("move AAA001L8 A/slot/7");
        const auto second = controller.begin("move AAA002L8 A/slot/8");
        for (const auto& answer : {first, second})
            QCOMPARE(Controller::await(answer).status == live::Answer::Status::Done, goesOn);
        QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), goesOn ? 3 : 1);
        QCOMPARE(controller.concerns().size(), goesOn ? 0 : 1);
    }

    void theBalancerDoesNotTryAFailedMoveAgain()
    {
        const VirtualSite site("automatic", "carrier = 'automatic'\n");
        for (const int slot : {5, 6, 7})
            site.a.insert(Library::slot(slot), QString("AAA00%1L8").arg(slot));
        site.a.inject({scsi::virtualChanger, {SenseKey::IllegalRequest, 0x3B, 0x0E}, 100, Opcode::MoveMedium});
        Controller controller(site.path);
        TRY_VERIFY_CONCERN(controller, "Automatic migration is paused");
        QTRY_VERIFY(controller.notices.contains("was not moved"));
        QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 1);
    }

    void aWaitingMoveEndsWhenItsDriveOrArchiverIsTakenOut()
    {
        const VirtualSite site;
        Controller controller(site.path);
        controller.ask("health");
        site.a.change([](scsi::VirtualState& state) { state.timing.move = 1s; });
        const auto across = controller.begin("move AAA001L8 B");
        const auto load = controller.begin("load AAA002L8 A/drive/0");
        QTRY_VERIFY(controller.session.snapshot()->yard.moves.size() == 2);
        VERIFY_DONE(controller, "offline A/drive/0", {.why = "noisy"});
        VERIFY_CONTAINS(Controller::await(load).message, "A drive 0 is offline");

        TRY_VERIFY_CONCERN(controller, "Please carry");
        VERIFY_DONE(controller, "offline B", {.why = "hands inside"});
        site.a.carry(Library::port(2), site.b, Library::port(2));
        VERIFY_CONTAINS(Controller::await(across).message, "B is out of service. It is in B port 2.");
        QCOMPARE(VirtualSite::count(site.b, Opcode::MoveMedium), 0);
    }

    void stopCallsOffATripThatIsStillWaitingItsTurn()
    {
        const VirtualSite site;
        Controller controller(site.path);
        controller.ask("status");
        site.a.setHung(scsi::virtualChanger);
        const auto move = controller.begin("move AAA001L8 A/slot/7");
        QTRY_VERIFY(controller.session.snapshot() && !controller.session.snapshot()->yard.moves.empty());
        VERIFY_DONE(controller, "stop");
        site.a.setHung(scsi::virtualChanger, false);
        VERIFY_CONTAINS(Controller::await(move).message, "called off before it was sent");
        QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 0);
    }

    void aDriveWithAHardwareAlertTakesNoCassette()
    {
        const VirtualSite site;
        site.a.raiseAlert({0}, 30);
        Controller controller(site.path);
        QCOMPARE(controller.ask("health").data["concerns"][0]["level"], "alarm");
        QCOMPARE(controller.failureOf("load AAA001L8 A/drive/0"), "A drive 0 has failed.");
    }

    void reservesAgainAfterAReset()
    {
        const VirtualSite site;
        Controller controller(site.path);
        VERIFY_DONE(controller, "load AAA001L8");
        site.a.change([](scsi::VirtualState& state) { state.drives[0].reserved = false; });
        site.a.inject({{0}, {SenseKey::UnitAttention, 0x29, 0x00}});
        QTRY_VERIFY(site.a.state().drives[0].reserved);
    }

    void aChangerThatNeedsAPersonIsPausedWithOneAlarm()
    {
        const VirtualSite site;
        Controller controller(site.path);
        controller.ask("status");
        site.a.set(Quirk::MagazineOut);
        for (int readings = 0; readings < 3; ++readings)
            QCOMPARE(controller.concerns().size(), 1);
        VERIFY_CONTAINS(controller.failureOf("move AAA001L8 A/slot/7"), "A needs attention, and is paused");
        QCOMPARE(controller.placeOf("AAA001L8"), "A/slot/1");
        site.a.set(Quirk::MagazineOut, false);
        QCOMPARE(controller.concerns(), QStringList());
        VERIFY_DONE(controller, "move AAA001L8 A/slot/7");
    }

    void offersAScanAndNeverStartsOneUnasked()
    {
        const VirtualSite site;
        site.a.set(Quirk::NeedsScan);
        Controller controller(site.path);
        QCOMPARE(controller.concerns(), QStringList{"A needs an inventory scan."});
        QCOMPARE(VirtualSite::count(site.a, Opcode::InitializeElementStatus), 0);
        VERIFY_DONE(controller, "scan A");
        QCOMPARE(controller.placeOf("AAA001L8"), "A/slot/1");
    }

    void takesUpANewGeometry()
    {
        const VirtualSite site;
        Controller controller(site.path);
        VERIFY_DONE(controller, "load BBB001L8");
        site.a.change([](scsi::VirtualState& state) { state.geometry.storage.count = 20; });
        site.a.inject({scsi::virtualChanger, {SenseKey::UnitAttention, 0x2A, 0x01}});
        QCOMPARE(controller.ask("status").data["archivers"][0]["slots"], 20);
        VERIFY_DONE(controller, "move AAA001L8 A/slot/20");
        QCOMPARE(controller.ask("unload BBB001L8").message, "BBB001L8 is in B slot 1.");
    }

    void oneHungDeviceStallsNothingElse()
    {
        const VirtualSite site;
        site.b.setHung(scsi::virtualChanger);
        Controller controller(site.path);
        VERIFY_DONE(controller, "load AAA001L8 A/drive/0");

        site.a.setHung({0});
        const auto stuck = controller.begin("unload AAA001L8");
        VERIFY_DONE(controller, "load AAA002L8 A/drive/1");
        QVERIFY(!*stuck);
        site.a.setHung({0}, false);
        site.b.setHung(scsi::virtualChanger, false);
        QCOMPARE(Controller::await(stuck).message, "AAA001L8 is in A slot 1.");
        VERIFY_DONE(controller, "move BBB001L8 B/slot/2");
    }

    void anUnreachableLibraryKeepsItsLastInventoryAndSaysSo()
    {
        const VirtualSite site;
        Controller(site.path).ask("status");
        site.b.set(Quirk::Unplugged);
        Controller controller(site.path);
        const live::Answer status = controller.ask("status");
        QCOMPARE(status.status, live::Answer::Status::Failed);
        QCOMPARE(status.data["archivers"][1]["readable"], false);
        QCOMPARE(test::placeIn(status.data, "BBB001L8"), "B/slot/1");
        VERIFY_CONTAINS(controller.failureOf("move AAA001L8 B"), "B cannot be read");
        VERIFY_DONE(controller, "move AAA001L8 A/slot/7");
    }

    void anotherProgramsTripIsNoAlarmUntilItIsOverdue()
    {
        const VirtualSite site;
        site.a.change([](scsi::VirtualState& state) { state.timing.move = 1h; });
        Controller mover(site.path, {"timeout.move=1h"});
        mover.begin("move AAA001L8 slot/7");
        QTRY_VERIFY(site.a.state().move);
        site.a.change([](scsi::VirtualState& state) {
            if (state.cassettes.contains(Library::slot(1)))
                state.put(Library::gripper, state.take(Library::slot(1)));
        });
        Controller watcher(site.path, {"control=watch", "timeout.move=1h"});
        QTRY_COMPARE(watcher.placeOf("AAA001L8"), "A/gripper");
        QVERIFY(!watcher.concerns().join(u' ').contains("in the gripper"));
        Controller impatient(site.path, {"control=watch", "timeout.move=10ms"});
        TRY_VERIFY_CONCERN(impatient, "in the gripper");
    }

    void aCassetteLeftBetweenLibrariesIsWaitedForAfterARestart()
    {
        const VirtualSite site;
        {
            Controller controller(site.path);
            controller.begin("move AAA001L8 B/slot/4");
            TRY_VERIFY_CONCERN(controller, "Please carry");
        }
        site.a.remove(Library::port(2));
        VERIFY_CONTAINS(Controller(site.path, {"control=watch"}).concerns().value(0),
                        "The move of AAA001L8 to B/slot/4 is not finished");
        Controller later(site.path);
        TRY_VERIFY_CONCERN(later, "AAA001L8 left by wagon");
        site.b.insert(Library::port(2), "AAA001L8");
        QTRY_VERIFY(later.notices.contains("AAA001L8 is in B slot 4."));
    }

    void offersTheScanThatAMoveInDoubtNeeds()
    {
        const VirtualSite site;
        site.a.set(Quirk::LostMove);
        Controller controller(site.path, {"timeout.move=200ms", "timeout.quiet=1s", "timeout.settle=1200ms"});
        const auto move = controller.begin("move AAA001L8 A/slot/7");
        QTRY_COMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 1);
        site.a.set(Quirk::NeedsScan);
        VERIFY_CONTAINS(Controller::await(move).message, "It is not known whether");
        TRY_VERIFY_CONCERN(controller, "A needs an inventory scan.");
    }

    void aJobDoesNotWaitForACleanerToBecomeATape()
    {
        const VirtualSite site;
        Controller controller(site.path);
        const live::Answer answer = controller.ask("label CLN001CU", {.waits = true});
        QCOMPARE(answer.data["problems"][0]["cause"], "CLN001CU is a cleaning cassette.");
    }

    void aJobOutlastsAHandThatEmptiesItsDriveDuringTheLoad()
    {
        const VirtualSite site;
        site.a.change([](scsi::VirtualState& state) { state.timing.load = 1h; });
        Controller controller(site.path, {"timeout.access=1s"});
        const auto label = controller.begin("label AAA001L8");
        QTRY_VERIFY(controller.session.snapshot() && !controller.session.snapshot()->yard.drives.empty() &&
                    controller.session.snapshot()->yard.drives[DriveId(0)].activity == DriveActivity::Loading);
        site.a.change([](scsi::VirtualState& state) {
            state.timing.load = {};
            state.put(Library::slot(7), state.take(Library::drive(0)));
        });
        QCOMPARE(Controller::await(label).data["state"], "done");
    }

    void aCassetteThatWasEjectedButNotMovedIsLoadedAgainForAJob()
    {
        const VirtualSite site;
        Controller controller(site.path);
        VERIFY_DONE(controller, "load AAA001L8 A/drive/0");
        site.a.inject({scsi::virtualChanger, {SenseKey::IllegalRequest, 0x24, 0x00}, 1, Opcode::MoveMedium});
        VERIFY_CONTAINS(controller.failureOf("unload AAA001L8"), "It is in A drive 0.");
        QVERIFY(!site.a.state().drives[0].threaded);
        VERIFY_DONE(controller, "label AAA001L8");
    }

    void anEjectedCassetteThatWouldNotLoadIsTriedAgainByTheNextJob()
    {
        const VirtualSite site;
        Controller controller(site.path);
        const auto in = [&](const QString& folder) {
            return live::Instruction{.options = {{"folder", site.scratch.path(folder)}}};
        };
        site.scratch.write("f", "only copy");
        VERIFY_DONE(controller, "load AAA001L8 A/drive/0");
        VERIFY_DONE(controller, "label AAA001L8");
        VERIFY_DONE(controller, "archive f", in({}));
        site.a.inject({scsi::virtualChanger, {SenseKey::IllegalRequest, 0x24, 0x00}, 1, Opcode::MoveMedium});
        VERIFY_CONTAINS(controller.failureOf("unload AAA001L8"), "It is in A drive 0.");
        site.a.inject({scsi::VirtualUnit{0}, {SenseKey::HardwareError, 0x44, 0x00}, 1, Opcode::LoadUnload});
        VERIFY_CONTAINS(controller.failureOf("recall f", in("out")), "Failed");
        VERIFY_DONE(controller, "recall f", in("out"));
    }

    void aCassetteThatLeavesAnUnreadableLibraryIsNoTwinOfItself()
    {
        const VirtualSite site;
        Controller controller(site.path);
        const qsizetype known = controller.ask("status").data["cassettes"].toArray().size();
        site.a.set(Quirk::NeedsScan);
        controller.ask("status");
        site.a.remove(Library::slot(1));
        site.b.insert(Library::slot(5), "AAA001L8");
        QTRY_COMPARE(controller.placeOf("AAA001L8"), "B/slot/5");
        QCOMPARE(controller.ask("status").data["cassettes"].toArray().size(), known);
    }

    void aJobEndsWhenItsMountCannotBeJournalled()
    {
        const VirtualSite site;
        Controller controller(site.path);
        controller.ask("status");
        StateDatabase(site.scratch.path("state.sqlite"))
            .run("CREATE TRIGGER refuse BEFORE INSERT ON moves BEGIN SELECT RAISE(ABORT, 'no room'); END");
        const live::Answer answer = controller.ask("label AAA001L8");
        VERIFY_CONTAINS(answer.data["problems"][0]["cause"].toString(), "it cannot be journalled");
        QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 0);
    }

    void aDamagedDatabaseStopsMovesButNotWatching()
    {
        const VirtualSite site;
        Controller(site.path).ask("status");
        QByteArray damaged = test::contentOf(site.scratch.path("state.sqlite"));
        std::fill(damaged.begin() + 4096, damaged.end(), 'x');
        site.scratch.write("state.sqlite", damaged);

        Controller controller(site.path);
        QCOMPARE(controller.placeOf("AAA001L8"), "A/slot/1");
        VERIFY_CONTAINS(controller.failureOf("move AAA001L8 A/slot/7"), "state.sqlite: the database is damaged");
        QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 0);
        QCOMPARE(test::contentOf(site.scratch.path("state.sqlite")), damaged);
    }

    /// A limit on the size of files stands in for the disk, and makes the same writes fail.
    void aFullDiskStopsMovesUntilThereIsRoom()
    {
        const VirtualSite site;
        Controller controller(site.path, {"watch.interval=1h"});
        controller.ask("health");
        site.a.forgetReceived();
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        QString failure;
        {
            const auto previous = std::signal(SIGXFSZ, SIG_IGN);
            const rlimit full{static_cast<rlim_t>(QFileInfo(site.scratch.path("state.sqlite-wal")).size()),
                              usual.rlim_max};
            setrlimit(RLIMIT_FSIZE, &full);
            const auto restore = qScopeGuard([&] {
                setrlimit(RLIMIT_FSIZE, &usual);
                std::ignore = std::signal(SIGXFSZ, previous);
            });
            failure = controller.failureOf("move AAA001L8 A/slot/7");
        }
        VERIFY_CONTAINS(failure, "No move is made while it cannot be journalled");
        VERIFY_CONTAINS(failure, "disk");
        QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 0);
        VERIFY_DONE(controller, "move AAA001L8 A/slot/7");
        QCOMPARE(controller.concerns(), QStringList());
    }
};

TAPEYARD_TEST(FaultsTest);
#include "faults_test.moc"

#include "store/store.h"
#include "support/live_site.h"
#include "support/test_main.h"
#include "translations/language.h"

using namespace tapeyard;
using scsi::Opcode;
using scsi::Quirk;
using test::Controller;
using test::VirtualSite;
using Library = scsi::VirtualLibrary;

/// What an operator can ask of virtual libraries that behave.
class OperationsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { installLanguage("en"); }

    void movesLoadsAndUnloads()
    {
        const VirtualSite site;
        site.a.set(Quirk::NeedsEject);
        site.a.set(Quirk::DrivesInReverseOrder);
        site.a.change([](scsi::VirtualState& state) { state.timing = {.load = 150ms, .access = 150ms}; });
        Controller controller(site.path);
        VERIFY_DONE(controller, "move AAA001 A/slot/7");
        QCOMPARE(site.a.peek(Library::slot(7)), "AAA001L8");

        QCOMPARE(controller.ask("load AAA001L8").message, "AAA001L8 is in A drive 0.");
        const scsi::VirtualDrive loaded = site.a.state().drives[0];
        QVERIFY(loaded.reserved && loaded.busyUntil <= scsi::VirtualState::now());
        VERIFY_DONE(controller, "unload A/drive/0");
        QCOMPARE(site.a.peek(Library::slot(7)), "AAA001L8");
        QTRY_VERIFY(!site.a.state().drives[0].reserved);
    }

    void refusesWithoutSendingAnything()
    {
        const VirtualSite site;
        Controller controller(site.path);
        QCOMPARE(controller.failureOf("move AAA001L8 A/slot/2"), "A slot 2 holds AAA002L8.");
        QCOMPARE(controller.failureOf("move aaa002l8 A/slot/6"),
                 "No cassette has the barcode “aaa002l8”; the nearest is AAA002L8.");
        QCOMPARE(controller.ask("move AAA001L8 A/slot/9").status, live::Answer::Status::BadInput);
        QCOMPARE(controller.failureOf("unload AAA001L8"), "AAA001L8 is not in a drive.");
        const live::Answer dry = controller.ask("move AAA001L8 B", {.dryRun = true});
        QCOMPARE(dry.data["to"], "B/slot/2");
        QCOMPARE(dry.data["route"], QJsonArray({"A", "B"}));
        QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 0);
    }

    void twoJobsCannotRaceForACassetteOrASlot()
    {
        const VirtualSite site;
        site.a.change([](scsi::VirtualState& state) { state.timing.move = 300ms; });
        Controller controller(site.path);
        controller.ask("status");
        const auto first = controller.begin("move AAA001L8 A/slot/7");
        QCOMPARE(controller.failureOf("move AAA001L8 A/slot/8"), "AAA001L8 is already being moved.");
        QCOMPARE(controller.failureOf("move AAA002L8 A/slot/7"), "A slot 7 is kept for AAA001L8.");
        QCOMPARE(Controller::await(first).status, live::Answer::Status::Done);
    }

    void exportsWaitsForAndImportsACassette()
    {
        const VirtualSite site;
        Controller controller(site.path);
        VERIFY_DONE(controller, "export AAA002L8");
        QCOMPARE(site.a.remove(Library::port(1)), "AAA002L8");
        QCOMPARE(controller.placeOf("AAA002L8"), "outside");
        QCOMPARE(controller.failureOf("load AAA002L8"), "AAA002L8 is not in the library.");

        const auto wanted = controller.begin("load AAA002L8 A/drive/1", {.waits = true});
        TRY_VERIFY_CONCERN(controller, "AAA002L8 is wanted, and is outside the library");
        site.a.insert(Library::port(1), "AAA002L8");
        QCOMPARE(Controller::await(wanted).message, "AAA002L8 is in A drive 1.");

        site.b.insert(Library::port(1), "NEW001L8");
        QCOMPARE(controller.placeOf("NEW001L8"), "B/port/1");
        VERIFY_DONE(controller, "import NEW001L8");
        QCOMPARE(site.b.peek(Library::slot(2)), "NEW001L8");
    }

    void cleansADriveAndCountsTheUses()
    {
        const VirtualSite site;
        site.a.set(Quirk::CleaningAdvice);
        site.a.raiseAlert({0}, 20);
        site.a.change([](scsi::VirtualState& state) { state.timing.load = 100ms; });
        {
            Controller controller(site.path, {"cassette.cleanings=2"});
            QCOMPARE(controller.ask("health").data["drives"][0]["tape_alerts"], QJsonArray({20}));
            QCOMPARE(controller.ask("clean A/drive/0").message,
                     "A drive 0 has been cleaned; CLN001CU has 1 use left. CLN001CU is in A slot 4.");
            QCOMPARE(controller.ask("health").data["drives"][0]["tape_alerts"], QJsonArray());
            QCOMPARE(controller.cassette("CLN001CU")["heat_per_day"], 0);
        }
        Controller later(site.path, {"cassette.cleanings=2"});
        VERIFY_DONE(later, "clean A/drive/1");
        VERIFY_CONTAINS(later.failureOf("clean A/drive/1"), "No cleaning cassette with a use left");
    }

    void takesUnitsOutOfServiceForAReason()
    {
        const VirtualSite site;
        {
            Controller controller(site.path);
            VERIFY_CONTAINS(controller.failureOf("offline A/drive/0"), "Give the reason");
            VERIFY_DONE(controller, "offline A/drive/0", {.why = "noisy'); DROP TABLE holds; --"});
            VERIFY_DONE(controller, "offline B", {.why = "door open"});
        }
        Controller later(site.path);
        QCOMPARE(later.failureOf("move AAA001L8 A/drive/0"), "A drive 0 is offline.");
        QCOMPARE(later.failureOf("move AAA001L8 B"), "B is out of service: door open");
        QCOMPARE(later.ask("load AAA001L8").data["place"], "A/drive/1");
        VERIFY_DONE(later, "online B");
        VERIFY_DONE(later, "move BBB001L8 B/slot/3");

        const std::vector<stored::AuditEntry> trail = Store(site.scratch.path("state.sqlite")).auditTrail(100);
        QCOMPARE(trail.size(), 8U);
        QVERIFY(trail[1].who == "tester" && trail[1].what == "offline A/drive/0" && trail[1].outcome.isEmpty());
        QCOMPARE(trail[1].why, "noisy'); DROP TABLE holds; --");
        QCOMPARE(trail[3].outcome, "A drive 0 is offline.");
        QVERIFY(std::abs(QDateTime::currentSecsSinceEpoch() - trail[1].at.time_since_epoch() / 1s) < 600);
    }

    void stopLetsTheRobotFinishItsTripAndSendsNothingMore()
    {
        const VirtualSite site;
        site.a.change([](scsi::VirtualState& state) { state.timing.move = 1s; });
        {
            Controller controller(site.path);
            const auto across = controller.begin("move AAA001L8 B");
            const auto next = controller.begin("move AAA002L8 A/slot/8");
            QTRY_COMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 1);
            VERIFY_CONTAINS(controller.ask("stop", {.why = "smoke"}).message, "still be finishing");
            VERIFY_CONTAINS(Controller::await(across).message, "all movement is stopped. It is in A port 2.");
            VERIFY_CONTAINS(Controller::await(next).message, "It is in A slot 2.");
        }
        Controller later(site.path);
        QCOMPARE(later.failureOf("move AAA002L8 A/slot/8"), "All movement is stopped. Resume it first.");
        QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 1);
        VERIFY_DONE(later, "resume");
        VERIFY_DONE(later, "import AAA001L8");
    }

    void anOperatorIsAskedToCarryAndTheArrivalIsNoticed()
    {
        const VirtualSite site;
        Controller controller(site.path);
        const auto across = controller.begin("move AAA001L8 B/drive/1");
        TRY_VERIFY_CONCERN(controller, "Please carry AAA001L8 from A port 2 to B port 2.");
        site.a.remove(Library::port(2));
        controller.ask("status");
        QVERIFY(!*across);
        site.b.insert(Library::port(2), "AAA001L8");
        QCOMPARE(Controller::await(across).message, "AAA001L8 is in B drive 1.");
        QCOMPARE(controller.concerns(), QStringList());
    }

    void aCassetteCarriedToTheWrongPortGoesOnFromThere()
    {
        const VirtualSite site;
        Controller controller(site.path);
        const auto across = controller.begin("move AAA001L8 B/slot/5");
        TRY_VERIFY_CONCERN(controller, "Please carry");
        site.a.carry(Library::port(2), site.b, Library::port(1));
        QCOMPARE(Controller::await(across).message, "AAA001L8 is in B slot 5.");
        QCOMPARE(controller.ask("status").data["cassettes"].toArray().size(), 5);
    }

    void aCassetteCarriedPastTheNextLibraryGoesOnFromThere()
    {
        const VirtualSite site("manual", "[[wagon]]\nbetween = [\"B\", \"C\"]\nports = [1, 1]\n"
                                         "[[archiver]]\nname = \"C\"\nchanger = \"virtual:c\"\n");
        const auto c = Library::create(site.scratch.path("c"), {.slotCount = 8, .barcodes = {"CCC001L8"}});
        Controller controller(site.path);
        const auto across = controller.begin("move AAA001L8 C/slot/5");
        TRY_VERIFY_CONCERN(controller, "Please carry AAA001L8 from A port 2 to B port 2");
        site.a.carry(Library::port(2), c, Library::port(1));
        QCOMPARE(Controller::await(across).message, "AAA001L8 is in C slot 5.");
    }

    void aWagonStaysInUseAfterTheMoveThatFetchedItIsDropped()
    {
        const VirtualSite site;
        for (int slot = 2; slot <= 8; ++slot)
            site.b.insert(Library::slot(slot), QString("BBB00%1L8").arg(slot));
        Controller controller(site.path, {"policy.slot_threshold=1"});
        QTRY_VERIFY(controller.session.snapshot() && !controller.session.snapshot()->live->starting);
        controller.session.perform(BalanceNow{});
        controller.session.perform(PauseMigration{});
        controller.ask("status");
        controller.begin("move BBB008L8 A");
        TRY_VERIFY_CONCERN(controller, "Please carry");
    }

    void anUnlabelledStrangerInTheFarPortIsNotTakenForOurs()
    {
        const VirtualSite site;
        Controller controller(site.path);
        const auto across = controller.begin("move AAA001L8 B");
        TRY_VERIFY_CONCERN(controller, "Please carry");
        site.b.insert(Library::port(2), "");
        for (int readings = 0; readings < 3; ++readings)
            controller.ask("status");
        QCOMPARE(VirtualSite::count(site.b, Opcode::MoveMedium), 0);
        site.b.remove(Library::port(2));
        controller.ask("status");
        site.a.carry(Library::port(2), site.b, Library::port(2));
        QCOMPARE(Controller::await(across).message, "AAA001L8 is in B slot 2.");
    }

    void aWagonWaitsForItsPortAndACrossingCanBeGivenUp()
    {
        const VirtualSite site;
        site.b.insert(Library::port(2), "OTHER1L8");
        Controller controller(site.path);
        QCOMPARE(controller.failureOf("move AAA001L8 B"), "The wagon needs B port 2, and OTHER1L8 is in the way.");
        VERIFY_DONE(controller, "import OTHER1L8");
        const auto across = controller.begin("move AAA001L8 B");
        TRY_VERIFY_CONCERN(controller, "Please carry");
        VERIFY_DONE(controller, "cancel AAA001L8");
        VERIFY_CONTAINS(Controller::await(across).message, "the move was cancelled. It is in A port 2.");
    }

    void aPassThroughCarriesBothWays()
    {
        const VirtualSite site("manual", "carrier = \"automatic\"\n");
        site.a.link(Library::port(2), site.b, Library::port(2));
        Controller controller(site.path);
        const auto east = controller.begin("move AAA001L8 B/slot/8");
        const auto west = controller.begin("move BBB001L8 A/slot/8");
        QCOMPARE(Controller::await(east).message, "AAA001L8 is in B slot 8.");
        QCOMPARE(Controller::await(west).message, "BBB001L8 is in A slot 8.");
    }

    void aPassThroughThatIsStuckIsReported()
    {
        const VirtualSite site("manual", "carrier = \"automatic\"\n");
        site.a.link(Library::port(2), site.b, Library::port(2), 1h);
        Controller controller(site.path, {"timeout.wagon=300ms"});
        VERIFY_CONTAINS(controller.failureOf("move AAA001L8 B"), "has not reached B port 2");
        QCOMPARE(controller.placeOf("AAA001L8"), "A/port/2");
    }

    void aCommandGetsItsArgumentsAsTheyAreAndItsFailureIsReported()
    {
        const VirtualSite site(
            "manual", "carrier = 'command'\n"
                      "command = ['sh', 'carry.sh', '{from}>{to}', '{from_address}', '{to_address}', '{barcode}']\n");
        site.scratch.write("carry.sh", "printf '%s|' \"$@\" >args; echo jammed >&2; exit 3\n");
        site.a.insert(Library::slot(8), "$(id);{to}");
        Controller controller(site.path);
        VERIFY_CONTAINS(controller.failureOf("move A/slot/8 B"), "sh exited with status 3: jammed. It is in A port 2.");
        QCOMPARE(test::contentOf(site.scratch.path("args")), "A>B|11|11|$(id);{to}|");
        VERIFY_CONTAINS(controller.notices, "Running: sh carry.sh 'A>B' 11 11");
    }

    void onlyAutomaticControlBalancesByItself()
    {
        const VirtualSite site("manual", "carrier = \"automatic\"\n");
        site.a.link(Library::port(2), site.b, Library::port(2));
        site.a.remove(Library::slot(1));
        site.a.insert(Library::slot(1), "CLN002CU");
        for (const int slot : {5, 6, 7})
            site.a.insert(Library::slot(slot), QString("AAA00%1L8").arg(slot));
        const auto inB = [&] { return site.b.state().cassettes.size(); };
        {
            Controller manual(site.path);
            manual.ask("health");
            QCOMPARE(VirtualSite::count(site.a, Opcode::MoveMedium), 0);
        }
        Controller automatic(site.path, {"control=automatic"});
        QTRY_COMPARE(inB(), 3U);
        QTRY_COMPARE(automatic.ask("balance").message, "No move would improve the balance.");
        QCOMPARE(automatic.placeOf("CLN002CU"), "A/slot/1");
    }
};

TAPEYARD_TEST(OperationsTest);
#include "operations_test.moc"

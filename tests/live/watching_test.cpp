#include "scsi/changer.h"
#include "support/live_site.h"
#include "support/programs.h"
#include "support/test_main.h"
#include "translations/language.h"

#include <QFileInfo>

using namespace tapeyard;
using scsi::Opcode;
using scsi::Quirk;
using test::Controller;
using test::VirtualSite;
using Library = scsi::VirtualLibrary;

namespace {

/// As a backup program would.
void moveElsewhere(const Library& library, scsi::ElementAddress from, scsi::ElementAddress to)
{
    if (scsi::Changer(library.address(), scsi::Access::Control).move({from, to}).outcome != scsi::MoveOutcome::Done)
        qFatal("The other program's move failed");
}

/// Keeps this thread's events running, as a console's are.
test::Outcome cliBeside(const QStringList& arguments)
{
    QProcess process;
    process.start(test::cliPath, arguments);
    std::ignore = QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, 60'000);
    return test::outcomeOf(process);
}

} // namespace

/// Living beside other programs, and people.
class WatchingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { installLanguage("en"); }

    void watchingIsTheDefaultAndSendsNothingThatChangesState()
    {
        const VirtualSite site;
        site.scratch.write("site.toml", test::contentOf(site.path).replace("control = \"manual\"\n", ""));
        Controller watcher(site.path);
        for (const char* words :
             {"move AAA001L8 A/slot/7", "load AAA001L8", "scan", "clean A/drive/0", "stop", "balance"})
            VERIFY_CONTAINS(watcher.failureOf(words), "only watched");
        VERIFY_CONTAINS(watcher.ask("health").data["drives"][0]["health"][0].toString(), "Not read while watching");

        QVERIFY(!site.a.received().empty());
        for (const scsi::ReceivedCommand& received : site.a.received()) {
            QVERIFY(received.unit.isChanger());
            QVERIFY((std::set{Opcode::Inquiry, Opcode::TestUnitReady, Opcode::ModeSense, Opcode::ReadElementStatus})
                        .contains(received.command.opcode()));
        }
    }

    void aWatcherReadsDrivesOnlyIfTheSiteOptsIn()
    {
        const VirtualSite site("watch");
        site.a.raiseAlert({1}, 36);
        site.a.change([](scsi::VirtualState& state) { state.drives[1].correctedErrors = 7; });
        Controller watcher(site.path, {"watch.drives=true"});
        const QJsonValue drive = watcher.ask("health").data["drives"][1];
        QCOMPARE(drive["tape_alerts"], QJsonArray({36}));
        QCOMPARE(drive["read_errors"]["corrected"], 7);
        QVERIFY(site.a.state().drives[1].alerts.contains(36));
    }

    void showsOthersMovesAndKeepsTheHeatOfTheirMounts()
    {
        const VirtualSite site("watch");
        site.a.set(Quirk::WrongSourceSlot);
        {
            Controller watcher(site.path);
            QCOMPARE(watcher.placeOf("AAA002L8"), "A/slot/2");
            for (int mounts = 0; mounts < 2; ++mounts) {
                moveElsewhere(site.a, Library::slot(2), Library::drive(1));
                QCOMPARE(watcher.cassette("AAA002L8")["home"], "A/slot/2");
                moveElsewhere(site.a, Library::drive(1), Library::slot(2));
                QCOMPARE(watcher.placeOf("AAA002L8"), "A/slot/2");
            }
        }
        Controller later(site.path);
        QVERIFY(std::abs(later.cassette("AAA002L8")["heat_per_day"].toDouble() - 2 * std::log(2)) < 0.01);
        QCOMPARE(later.cassette("AAA001L8")["heat_per_day"], 0);
        QTRY_VERIFY(later.session.snapshot() && later.session.snapshot()->details->recent.size() >= 4);
        QCOMPARE(later.session.snapshot()->details->recent.front().reason.kind, Reason::Kind::Elsewhere);
    }

    void aWatcherShowsThatALaterProgramWaitsForAPerson()
    {
        const VirtualSite site;
        Controller watcher(site.path, {"control=watch"});
        watcher.ask("status");
        Controller controller(site.path);
        controller.begin("move AAA001L8 B");
        TRY_VERIFY_CONCERN(controller, "Please carry");
        const auto isAsked = [&] {
            watcher.ask("status");
            return std::ranges::any_of(*watcher.session.snapshot()->alarms, [&](const Alarm& alarm) {
                return alarm.cause == Cause::WaitsForOperator && alarm.sounds(watcher.session.snapshot()->now);
            });
        };
        QTRY_VERIFY(isAsked());
        site.a.carry(Library::port(2), site.b, Library::port(2));
        QTRY_VERIFY(!isAsked());
    }

    void followsACassetteCarriedByHandToAnotherLibrary()
    {
        const VirtualSite site;
        Controller controller(site.path, {"watch.interval=1h"});
        VERIFY_DONE(controller, "load AAA001L8");
        VERIFY_DONE(controller, "unload AAA001L8");
        site.b.insert(Library::slot(6), site.a.remove(Library::slot(1)));
        const QJsonObject found = controller.cassette("AAA001L8");
        QCOMPARE(found["place"], "B/slot/6");
        QVERIFY(found["heat_per_day"].toDouble() > 0.6);
        QCOMPARE(controller.ask("status").data["outside"], QJsonArray());
    }

    void checksTheSourceAndPlansAgainIfTheDestinationWasTaken()
    {
        const VirtualSite site;
        Controller controller(site.path, {"watch.interval=1h"});
        VERIFY_DONE(controller, "export AAA001L8");
        controller.ask("status");
        site.a.insert(Library::slot(1), "SNEAK1L8");
        QCOMPARE(controller.ask("import AAA001L8").message, "AAA001L8 is in A slot 5.");

        controller.ask("status");
        moveElsewhere(site.a, Library::slot(2), Library::slot(8));
        site.a.insert(Library::slot(2), "SNEAK2L8");
        VERIFY_CONTAINS(controller.failureOf("move AAA002L8 A/slot/7"),
                        "holds SNEAK2L8 and not AAA002L8. It is in A slot 8.");
        QCOMPARE(site.a.peek(Library::slot(2)), "SNEAK2L8");
    }

    void barcodesAreEvidenceAndNotKeys()
    {
        const VirtualSite site;
        site.b.insert(Library::slot(4), "AAA001L8");
        site.a.insert(Library::slot(6), "");
        Controller controller(site.path);
        VERIFY_CONTAINS(controller.failureOf("load AAA001L8"), "A slot 1 and B slot 4");
        VERIFY_DONE(controller, "move B/slot/4 B/slot/5");
        QCOMPARE(controller.failureOf("move AAA002L8 A/slot/6"), "A slot 6 holds (no barcode).");
        VERIFY_DONE(controller, "move A/slot/6 A/slot/7");

        for (const Quirk quirk : {Quirk::BarcodesWithoutSuffix, Quirk::UnreadableBarcodes}) {
            site.a.set(quirk);
            const QJsonObject status = controller.ask("status").data;
            QCOMPARE(test::placeIn(status, "AAA003L8"), "A/slot/3");
            QCOMPARE(status["cassettes"].toArray().size(), 7);
        }
        moveElsewhere(site.a, Library::slot(3), Library::slot(8));
        QCOMPARE(controller.placeOf("AAA003L8"), "A/slot/8");
    }

    void aLoadedCassetteWhoseSlotWasRefilledGetsAnother()
    {
        const VirtualSite site;
        site.a.set(Quirk::NoSourceSlot);
        {
            Controller controller(site.path);
            VERIFY_DONE(controller, "load AAA003L8");
        }
        Controller later(site.path);
        QCOMPARE(later.cassette("AAA003L8")["home"], "A/slot/3");
        site.a.insert(Library::slot(3), "SNEAK1L8");
        QCOMPARE(later.cassette("AAA003L8")["home"], "A/slot/5");
        QCOMPARE(later.ask("unload AAA003L8").message, "AAA003L8 is in A slot 5.");
    }

    void leavesAloneADriveThatItDidNotLoad()
    {
        const VirtualSite site;
        moveElsewhere(site.a, Library::slot(1), Library::drive(0));
        site.a.forgetReceived();
        Controller controller(site.path);
        controller.ask("health");
        QCOMPARE(controller.ask("unload AAA001L8").status, live::Answer::Status::NeedsForce);
        for (const scsi::ReceivedCommand& received : site.a.received())
            QVERIFY(received.unit.drive != 0 || received.command.opcode() == Opcode::Inquiry);
        VERIFY_DONE(controller, "unload AAA001L8", {.force = true});
    }

    void aLoadThatAnotherProgramWonStaysItsOwn()
    {
        const VirtualSite site;
        Controller controller(site.path, {"watch.interval=1h"});
        controller.ask("health");
        controller.ask("status");
        moveElsewhere(site.a, Library::slot(1), Library::drive(0));
        VERIFY_DONE(controller, "load AAA001L8 A/drive/0");
        QCOMPARE(controller.ask("unload AAA001L8").status, live::Answer::Status::NeedsForce);
    }

    void doesNotEjectACassetteThatTookThePlaceOfOurs()
    {
        const VirtualSite site;
        Controller controller(site.path, {"watch.interval=1h"});
        VERIFY_DONE(controller, "load AAA001L8");
        controller.ask("status");
        moveElsewhere(site.a, Library::drive(0), Library::slot(8));
        moveElsewhere(site.a, Library::slot(2), Library::drive(0));
        VERIFY_CONTAINS(controller.failureOf("unload AAA001L8"), "It is in A slot 8.");
        QCOMPARE(VirtualSite::count(site.a, Opcode::LoadUnload), 0);
    }

    void onlyOneProgramControlsASiteAndOthersWatch()
    {
        const VirtualSite site;
        Controller first(site.path);
        Controller second(site.path);
        Controller withItsOwnDatabase(site.path, {"state=" + site.scratch.path("other.sqlite")});
        for (Controller* other : {&second, &withItsOwnDatabase})
            VERIFY_CONTAINS(other->failureOf("move AAA001L8 A/slot/7"), "Another program had control");
        VERIFY_DONE(first, "load AAA001L8");
        QTRY_COMPARE(second.placeOf("AAA001L8"), "A/drive/0");
        QTRY_COMPARE(second.ask("status").data["drives"][0]["loaded_elsewhere"], false);
        QVERIFY(second.cassette("AAA001L8")["heat_per_day"].toDouble() < 0.7);
    }

    void theCommandLineHandsItsCommandsToTheProgramInControl()
    {
        const VirtualSite site("watch");
        Controller console(site.path, {"control=manual"});
        const QFileInfo socket(live::ControlLock::socketOfHolder(*console.session.file().hardware));
        QVERIFY(socket.exists());
        QCOMPARE(socket.permissions() & ~QFile::Permissions(0x7700), QFile::Permissions());

        const test::Outcome moved = cliBeside({"move", site.path, "AAA001L8", "A/slot/7", "--reason", "tidying"});
        QCOMPARE(moved.output, "AAA001L8 is in A slot 7.\n");
        QCOMPARE(cliBeside({"move", site.path, "AAA002L8", "A/slot/7"}).status, 1);
        QCOMPARE(cliBeside({"move", site.path, "AAA002L8", "C"}).status, 2);
        QCOMPARE(cliBeside({"status", site.path, "--json"}).json()["control"], "manual");

        const QJsonValue entry = cliBeside({"audit", site.path, "--json"}).json()["entries"][0];
        QVERIFY(entry["what"] == "move AAA001L8 A/slot/7" && entry["why"] == "tidying");
        VERIFY_CONTAINS(entry["who"].toString(), "(tapeyard-cli ");
    }

    void theCommandLineWorksAloneOnANewVirtualLibrary()
    {
        const test::Scratch scratch;
        const QString path = scratch.write("new.toml", "[[archiver]]\nname = \"L\"\nchanger = \"virtual:library\"\n");
        const test::Outcome status = test::cli({"status", path, "--json"});
        QCOMPARE(status.status, 0);
        const QString barcode = status.json()["cassettes"][0]["barcode"].toString();
        QCOMPARE(status.json()["cassettes"][0]["place"], "L/slot/1");
        QCOMPARE(test::cli({"export", path, barcode}).status, 1);
        QCOMPARE(test::cli({"export", path, barcode, "--set", "control=manual"}).status, 0);
        VERIFY_CONTAINS(test::cli({"status", path}).output, "L/port/1   " + barcode);
        QCOMPARE(test::cli({"import", path, "--set", "control=manual"}).output, barcode + " is in L slot 1.\n");
    }
};

TAPEYARD_TEST(WatchingTest);
#include "watching_test.moc"

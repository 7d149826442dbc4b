#include "live/oversight/past_floor.h"
#include "store/store.h"
#include "support/live_site.h"
#include "support/programs.h"
#include "support/test_main.h"
#include "translations/language.h"

using namespace tapeyard;
using test::Controller;
using test::VirtualSite;

class OversightTest : public QObject {
    Q_OBJECT

    using Library = scsi::VirtualLibrary;

    /// Each as "KEY STATE".
    static QStringList alarmsOf(Controller& controller)
    {
        QStringList alarms;
        for (const QJsonValue alarm : controller.ask("alarms").data["alarms"].toArray())
            alarms << alarm["key"].toString() + u' ' + alarm["state"].toString();
        alarms.sort();
        return alarms;
    }

    static test::Outcome cli(const VirtualSite& site, const QString& words)
    {
        QStringList arguments = words.split(u' ');
        arguments.insert(1, site.path);
        QProcess process;
        process.start(test::cliPath, arguments);
        return QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, 60'000)
                   ? test::outcomeOf(process)
                   : test::Outcome{};
    }

private slots:
    void initTestCase() { installLanguage("en"); }

    void aFailedDriveIsOneAlarmThatOutlastsARestart()
    {
        const VirtualSite site;
        const QString key = "drive-failed:A/drive/0";
        {
            Controller controller(site.path);
            for (const int flag : {30, 31, 36})
                site.a.raiseAlert({0}, flag);
            controller.ask("health");
            QCOMPARE(alarmsOf(controller), QStringList{key + " active"});
            VERIFY_DONE(controller, "acknowledge " + key);
        }
        site.a.change([](scsi::VirtualState& state) { state.drives[0].alerts.clear(); });
        Controller later(site.path);
        later.ask("health");
        QCOMPARE(alarmsOf(later), QStringList{key + " acknowledged"});
        VERIFY_CONTAINS(later.failureOf("clear " + key), "clears by itself");
        VERIFY_DONE(later, "online A/drive/0");
        QCOMPARE(alarmsOf(later), QStringList());
    }

    void eachCauseInTheLibraryRaisesItsOwnAlarm()
    {
        const VirtualSite site;
        Controller controller(site.path, {"alarm.delay=0s"});
        VERIFY_DONE(controller, "load AAA001L8 A/drive/1");
        site.a.raiseAlert({1}, 19);
        site.a.raiseAlert({0}, 21);
        site.b.insert(Library::slot(2), "AAA002L8");
        site.b.insert(Library::slot(3), {});
        site.b.insert(Library::slot(4), {});
        controller.ask("health");
        const auto carried = controller.begin("move AAA003L8 B");
        QStringList expected{"cleaning-due:A/drive/0 active", "duplicate-barcode:AAA002L8 active",
                             "unreadable-barcode:B active", "waits-for-operator:AAA003L8 active",
                             "worn-media:AAA001L8 active"};
        QTRY_COMPARE_WITH_TIMEOUT(alarmsOf(controller), expected, 20'000);

        // The request needs no acknowledging once it has been met, and the worn cassette stays on the list.
        site.a.carry(Library::port(2), site.b, Library::port(2));
        QCOMPARE(Controller::await(carried).status, live::Answer::Status::Done);
        VERIFY_DONE(controller, "unload AAA001L8");
        site.a.change([](scsi::VirtualState& state) { state.drives[1].alerts.clear(); });
        controller.ask("health");
        expected.removeAt(3);
        QCOMPARE(alarmsOf(controller), expected);
        VERIFY_DONE(controller, "clear worn-media:AAA001L8");

        site.b.inject({scsi::virtualChanger, {scsi::SenseKey::NotReady, 0x04, 0x18}, 1'000'000});
        QTRY_VERIFY_WITH_TIMEOUT(alarmsOf(controller).contains("door-open:B active"), 20'000);
        VERIFY_DONE(controller, "set alarm.free_slots=100");
        QVERIFY(alarmsOf(controller).contains("no-free-slots active"));
    }

    void checkGivesNagiosItsStatus()
    {
        const VirtualSite site("watch");
        test::Outcome check = cli(site, "check");
        QCOMPARE(check.output,
                 "TAPEYARD OK - There are no alarms. | alarms=0 free_slots=11 waiting=0 working_drives=4\n");
        QCOMPARE(check.status, 0);

        site.b.insert(Library::slot(3), {});
        QCOMPARE(cli(site, "check").status, 1);
        QCOMPARE(cli(site, "shelve unreadable-barcode:B --for 1h").status, 2);
        QCOMPARE(cli(site, "shelve unreadable-barcode:B --for 1h --reason ordered").status, 0);
        QCOMPARE(cli(site, "check").status, 0);
        VERIFY_CONTAINS(cli(site, "alarms").output, "shelved");

        site.a.inject({scsi::virtualChanger, {scsi::SenseKey::HardwareError, 0x44, 0x00}, 1'000'000});
        check = cli(site, "check");
        VERIFY_CONTAINS(check.output, "TAPEYARD CRITICAL - A cannot be read");
        QCOMPARE(check.status, 2);
        QCOMPARE(cli(site, "metrics --out " + site.scratch.path("site.prom")).status, 0);
        VERIFY_CONTAINS(test::contentOf(site.scratch.path("site.prom")),
                        "tapeyard_archiver_up{site=\"site\",archiver=\"A\"} 0\n");
        for (const char* words : {"check --wrong", "check --set name.wrong=1"})
            QCOMPARE(cli(site, words).status, 3);
    }

    void checkCountsNoDriveOfALibraryThatIsOutOfService()
    {
        const VirtualSite site;
        QCOMPARE(cli(site, "offline A --reason service").status, 0);
        VERIFY_CONTAINS(cli(site, "check").output, "working_drives=2\n");
    }

    void shortCommandsClearAnAlarmThatHasFlapped()
    {
        const VirtualSite site("watch");
        for (int round = 0; round < 3; ++round) {
            site.b.insert(Library::slot(3), {});
            QCOMPARE(cli(site, "check").status, 1);
            site.b.remove(Library::slot(3));
            QCOMPARE(cli(site, "check").status, 0);
        }
    }

    void aWatcherAcknowledgesWhileItsLibrariesAreDown()
    {
        const VirtualSite site("watch");
        for (const Library& library : {site.a, site.b})
            library.inject({scsi::virtualChanger, {scsi::SenseKey::NotReady, 0x04, 0x18}, 1'000'000});
        Controller watcher(site.path);
        QTRY_COMPARE(alarmsOf(watcher).size(), 2);
        QCOMPARE(cli(site, "acknowledge door-open:A").status, 0);
        VERIFY_DONE(watcher, "acknowledge door-open:B");
        QCOMPARE(alarmsOf(watcher), QStringList({"door-open:A acknowledged", "door-open:B acknowledged"}));
    }

    void nothingIsForgottenByARetentionThatMayBeOutOfDate()
    {
        const VirtualSite site;
        QVERIFY(!live::Ledger(readSite({.site = site.path, .settings = {"history.retention=1d"}}), Control::Watch)
                     .mayForget());
        const live::Ledger ledger(readSite({.site = site.path}), Control::Watch);
        QVERIFY(ledger.mayForget());
        QFile file(site.path);
        QVERIFY(file.open(QIODevice::Append) &&
                file.setFileTime(QDateTime::currentDateTime().addSecs(5), QFile::FileModificationTime));
        QVERIFY(!ledger.mayForget());
    }

    void aWatcherBesideTheControllerSeesItsAlarmsAndClearsNone()
    {
        const VirtualSite site;
        Controller controller(site.path);
        controller.begin("move AAA003L8 B");
        const QStringList waiting{"waits-for-operator:AAA003L8 active"};
        QTRY_COMPARE(alarmsOf(controller), waiting);
        Controller watcher(site.path, {"control=watch"});
        QTRY_COMPARE(alarmsOf(watcher), waiting);
        VERIFY_CONTAINS(watcher.failureOf("acknowledge waits-for-operator:AAA003L8"), "Another program");
        QCOMPARE(cli(site, "acknowledge waits-for-operator:AAA003L8").status, 0);
        QTRY_COMPARE(alarmsOf(watcher), QStringList{"waits-for-operator:AAA003L8 acknowledged"});
    }

    void settingsAreAuditedAndLastUntilTheFileChanges()
    {
        const VirtualSite site;
        QCOMPARE(cli(site, "set policy.preset=plain alarm.queue=3 alarm.delay=1min --reason trial").status, 0);
        QCOMPARE(cli(site, "set alarm.queue=many").status, 2);
        QCOMPARE(cli(site, "set policy.heat_threshold=150%").status, 0);
        QCOMPARE(cli(site, "metrics --out " + site.scratch.path("state.sqlite")).status, 2);
        VERIFY_CONTAINS(cli(site, "audit").output.simplified(),
                        "set alarm.delay=1min alarm.queue=3 policy.preset=plain trial");
        Controller controller(site.path, {"alarm.queue=7"});
        const QJsonObject settings = controller.ask("set").data["settings"].toObject();
        QCOMPARE(settings["policy.heat_threshold"], "150%");
        QCOMPARE(settings["alarm.queue"], "7");
        QCOMPARE(settings["alarm.delay"], "1min");
        QCOMPARE(settings["policy.order"], "fcfs");
    }

    void thePastIsKeptForItsRetentionAndGapsShowAsStale()
    {
        const VirtualSite site;
        Controller controller(site.path);
        const auto now = [&] {
            return (controller.ask("status"), QTest::qWait(60), controller.session.snapshot()->now);
        };
        const Time before = now();
        VERIFY_DONE(controller, "move AAA001L8 A/slot/8");
        const Time between = now();
        VERIFY_DONE(controller, "load AAA001L8 A/drive/1");
        const Time after = now();

        const SnapshotPtr present = controller.session.snapshot();
        const auto placeAt = [&](Time time) {
            const SnapshotPtr past = live::pastFloor(*present, time);
            return past->narrator().name(past->yard.cassettes[past->catalogue->findCassette("AAA001L8")].place);
        };
        QCOMPARE(QStringList({placeAt(before), placeAt(between), placeAt(after)}),
                 QStringList({"A slot 1", "A slot 8", "A drive 1"}));
        QVERIFY(!live::pastFloor(*present, between)->live->archivers[ArchiverId(0)].stale);
        QVERIFY(live::pastFloor(*present, before - 1h)->live->archivers[ArchiverId(0)].stale);

        Store store(present->live->database);
        store.transaction([&] { store.past().forgetBefore(between); });
        QCOMPARE(QStringList({placeAt(before), placeAt(between)}), QStringList({"outside the library", "A slot 8"}));
        QStringList log;
        controller.session.log().get()([&](const LogEntry& entry) { return (log << entry.text, true); });
        QCOMPARE(log, QStringList({"AAA001L8 moved from A slot 8 to A drive 1", "load AAA001L8 A/drive/1"}));
    }
};

TAPEYARD_TEST(OversightTest);
#include "oversight_test.moc"

#include "control/metrics.h"
#include "control/player.h"
#include "control/run_log.h"
#include "support/files.h"
#include "support/test_main.h"
#include "support/test_site.h"

using namespace tapeyard;

namespace {

/// Feeds a watch one cause, which is there or not.
struct Watched {
    explicit Watched(Cause watched) : cause(watched) {}

    void see(Duration at, bool isThere)
    {
        std::vector<Concern> concerns(isThere ? 2 : 0, {.text = "wrong", .subject = DriveId(0), .cause = cause});
        for (const AlarmEvent& event : watch.observe({site, catalogue, now = Time(at), 5min}, concerns))
            events << AlarmEvent::keywords()[static_cast<int>(event.kind)];
    }

    void handle(AlarmEvent::Kind kind, Duration shelveFor = {}, const QString& why = {})
    {
        for (const AlarmEvent& event :
             watch.book.eventsFor({kind, {watch.book.all().begin()->first}, shelveFor}, now, "kim", why))
            watch.book.apply(event);
    }

    QString state() const
    {
        const Alarms alarms = watch.book.listed(now);
        return alarms.empty() ? "none" : alarms.front().state(now);
    }

    Cause cause;
    Site site{test::chainOf(1, 2, 1)};
    Catalogue catalogue;
    AlarmWatch watch;
    Time now;
    QStringList events;
};

} // namespace

class AlarmsTest : public QObject {
    Q_OBJECT

    static QStringList soundingAt(Player& player, Duration time)
    {
        player.seek(Time(time));
        player.work({}, Player::Clock::time_point::max());
        const SnapshotPtr snapshot = player.snapshot();
        QStringList keys;
        for (const Alarm& alarm : *snapshot->alarms) {
            if (alarm.sounds(snapshot->now))
                keys << alarm.key;
        }
        return keys;
    }

    test::Scratch scratch_;

    Player playerOf(const QByteArray& keys, const QByteArray& events = {}) const
    {
        return Player(loadRun(
            {.site = scratch_.write("site.toml", "name = 'A \"quoted\" site'\ndrive.model = 'exabyte-8505'\n" + keys +
                                                     "[[archiver]]\nname = 'A'\ncount = 2\nslots = 20\ndrives = 1\n" +
                                                     events)}));
    }

private slots:
    void acknowledgingDoesNotClear()
    {
        Watched drive(Cause::DriveFailed);
        drive.see(0s, true);
        QCOMPARE(drive.watch.book.all().begin()->first, "drive-failed:A/drive/0");
        drive.handle(AlarmEvent::Kind::Acknowledged);
        drive.see(1h, true);
        QCOMPARE(drive.state(), "acknowledged");
        QVERIFY_THROWS_EXCEPTION(InputError, drive.handle(AlarmEvent::Kind::Cleared));
        drive.see(2h, false);
        QCOMPARE(drive.state(), "none");
        drive.see(3h, true);
        drive.see(4h, false);
        QCOMPARE(drive.state(), "cleared");
        QCOMPARE(drive.events, QStringList({"raise", "clear", "raise", "clear"}));
    }

    void aFlappingCauseDoesNotFlood()
    {
        Watched library(Cause::Unreachable);
        for (int second = 0; second < 3600; ++second) {
            library.see(second * 1s, second % 2 == 0);
            if (second == 0)
                library.handle(AlarmEvent::Kind::Acknowledged);
        }
        QCOMPARE(library.events, QStringList({"raise", "clear", "raise"}));
        QCOMPARE(library.state(), "acknowledged");
        QCOMPARE(library.watch.nextDue(), Time(3599s + AlarmBook::flapTime));
        library.see(3599s + AlarmBook::flapTime, false);
        QCOMPARE(library.state(), "none");
    }

    void aLevelMustLastAndThenStayAway()
    {
        Watched queue(Cause::LongQueue);
        for (const auto& [minute, isThere] : {std::pair(0, true), {4, false}, {5, true}, {9, true}})
            queue.see(minute * 1min, isThere);
        QCOMPARE(queue.state(), "none");
        QCOMPARE(queue.watch.pending().size(), 1U);
        for (const auto& [minute, isThere] : {std::pair(10, true), {11, false}, {15, true}, {16, false}, {20, false}})
            queue.see(minute * 1min, isThere);
        QCOMPARE(queue.events, QStringList{"raise"});
        queue.see(21min, false);
        QCOMPARE(queue.state(), "cleared");
    }

    void shelvingNeedsAReasonAndRunsOut()
    {
        Watched drive(Cause::CleaningDue);
        drive.see(0s, true);
        drive.handle(AlarmEvent::Kind::Acknowledged);
        QVERIFY_THROWS_EXCEPTION(InputError, drive.handle(AlarmEvent::Kind::Shelved, 8h, " "));
        drive.handle(AlarmEvent::Kind::Shelved, 8h, "cleaner ordered");
        drive.see(1h, false);
        drive.see(7h, true);
        QCOMPARE(drive.state(), "shelved");
        drive.see(8h, true);
        QCOMPARE(drive.state(), "active");
    }

    void aWornCassetteStaysUntilItIsCleared()
    {
        Watched cassette(Cause::WornMedia);
        cassette.see(0s, true);
        cassette.see(oneDay, false);
        QCOMPARE(cassette.state(), "active");
        cassette.handle(AlarmEvent::Kind::Cleared);
        QCOMPARE(cassette.state(), "none");
    }

    void aRunHasTheSameAlarmsWhicheverWayItIsSought()
    {
        Player player =
            playerOf("workload.rate = '2/h'\nworkload.requests = 40\n",
                     "[[event]]\nat = '2h'\nfail = 'A01/drive/0'\n[[event]]\nat = '5h'\nrepair = 'A01/drive/0'\n");
        const QStringList failed{"drive-failed:A01/drive/0"};
        QCOMPARE(soundingAt(player, 6h), QStringList());
        QCOMPARE(soundingAt(player, 3h), failed);
        player.handle({AlarmEvent::Kind::Acknowledged, failed}, {});
        QVERIFY(player.snapshot()->alarms->front().acknowledgedBy);
        VERIFY_CONTAINS(metricsOf(*player.snapshot()),
                        "tapeyard_alarms{site=\"A \\\"quoted\\\" site\",priority=\"high\",state=\"acknowledged\"} 1");
        VERIFY_CONTAINS(metricsOf(*player.snapshot()), "drive=\"A01/drive/0\"} 0");
        QCOMPARE(soundingAt(player, 150min), failed);
        QVERIFY(!player.snapshot()->alarms->front().acknowledgedBy);
        QCOMPARE(soundingAt(player, 1h), QStringList());
    }

    void limitsRaiseAlarmsAndCanBeChangedWhileRunning()
    {
        Player player = playerOf("workload.rate = '60/h'\nworkload.requests = 600\nalarm.free_slots = 30\n");
        QCOMPARE(soundingAt(player, 4h), QStringList({"long-queue", "no-free-slots"}));
        player.retune({{"alarm.queue", "1000"}, {"policy.preset", "plain"}}, "as planned");
        QCOMPARE(soundingAt(player, 5h), QStringList{"no-free-slots"});
        QCOMPARE(player.timeline().current().engine().policy().order, Order::Fcfs);

        QStringList lines;
        logOfRun(player.timeline())(
            [&, matches = LogFilter{"PLANNED alarm.queue=1000"}.matcher()](const LogEntry& entry) {
                if (matches(entry))
                    lines << entry.text;
                return true;
            });
        QCOMPARE(lines, QStringList{"Changed the settings: alarm.queue=1000 policy.preset=plain"});
        soundingAt(player, 3h);
        QCOMPARE(player.snapshot()->policyName, "adaptive");
    }

    void anUnevenSiteRaisesAnImbalance()
    {
        Player player(loadRun({.site = test::sourcePath("resources/examples/sixteen.toml"),
                               .policy = "plain",
                               .settings = {"workload.rate=60/h", "workload.requests=1500", "alarm.heat_spread=1.5"}}));
        QCOMPARE(soundingAt(player, 20h), QStringList{"heat-imbalance"});
    }

    void aMoveThatTakesTooLongIsStuck()
    {
        Player player = playerOf("workload.rate = '0.01/h'\nworkload.requests = 1\ntransport.wagon_travel = "
                                 "'2h'\nalarm.stuck_move = '1h'\n");
        soundingAt(player, 1h);
        const Yard& yard = player.timeline().current().yard();
        const CassetteId cassette = *std::ranges::find_if(
            yard.slotOwners, [&](CassetteId id) { return id && yard.cassettes[id].place.slot(); });
        QVERIFY(!player.perform(MoveCassette{cassette, {ArchiverId(1)}}));
        player.seek(player.snapshot()->now + 90min);
        player.work({}, Player::Clock::time_point::max());
        const SnapshotPtr late = player.snapshot();
        const std::vector<Concern> concerns =
            findConcerns(*late->site, *late->catalogue, late->yard, late->tuning.oversight, late->now);
        QCOMPARE(std::ranges::count(concerns, Cause::StuckMove, &Concern::cause), 1);
    }

    void settingsThatCannotChangeAreRefusedByName()
    {
        const Tuning tuning = readSite({.site = test::sourcePath("resources/examples/sixteen.toml")}).tuning();
        QVERIFY(tuning.with(tuning.keys()) == tuning);
        VERIFY_CONTAINS(test::errorOf([&] { tuning.with({{"alarm.queu", "5"}}); }), "alarm.queue");
        VERIFY_CONTAINS(test::errorOf([&] {
                            tuning.with({{"history.retention", "5s"}});
                        }),
                        "history.retention: it must be at least 1d");
        const Tuning changed =
            tuning.with({{"policy.preset", "declustering"}, {"policy.order", "sjf"}, {"alarm.delay", "90s"}});
        QCOMPARE(Tuning::textOf(tuning.changesTo(changed)),
                 "alarm.delay=90s policy.order=sjf policy.preset=declustering");
    }

    void anEndlessHistoryForgetsWhatIsOld()
    {
        History history(1min);
        for (int hour = 0; hour < 10; ++hour) {
            const Moment moment{static_cast<std::uint64_t>(hour), Time(hour * 1h)};
            history.record(moment, RequestFinished{{.demand = {moment.time - hour * 1s}}, DriveId(0)});
            history.record(moment, MoveFinished{.cassette = CassetteId(hour), .route = {{WagonId(0)}}});
        }
        history.dropBefore(Time(8h));
        QCOMPARE(history.responses().size(), 2U);
        QCOMPARE(history.responseSeconds(0, 1), 8);
        QCOMPARE(history.entries()[history.crossings()[1].entry].cassette, CassetteId(9));
    }
};

TAPEYARD_TEST(AlarmsTest);
#include "alarms_test.moc"

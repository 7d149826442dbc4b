#include "control/outcome.h"
#include "control/player.h"
#include "control/timeline.h"
#include "support/files.h"
#include "support/random_site.h"
#include "support/test_main.h"

#include <numbers>
#include <numeric>

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

Run sixteenArchivers(int requests)
{
    return loadRun({.site = sourcePath("resources/examples/sixteen.toml"),
                    .settings = {QString("workload.requests=%1").arg(requests)}});
}

/// With no checkpoints and no timeline: the state that seeking has to equal.
void playTo(Simulation& simulation, Time time)
{
    Output output;
    while (simulation.nextEventTime() && *simulation.nextEventTime() <= time)
        simulation.step(output);
}

void indexAll(Timeline& timeline)
{
    while (!timeline.isIndexed())
        timeline.index(10'000);
}

SnapshotPtr afterWork(Player& player, Player::Clock::duration elapsed = {})
{
    player.work(elapsed, Player::Clock::time_point::max());
    return player.snapshot();
}

} // namespace

class TimelineTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { seedProperties(200); }

    /// Long enough for the checkpoints to have been thinned out.
    void seekingGivesWhatPlayingThroughGives()
    {
        const Run run = sixteenArchivers(130'000);
        Timeline timeline(run.scenario);
        indexAll(timeline);

        Simulation played(run.scenario);
        Random random(3);
        for (Time time; time < timeline.end(); time += random.exponential(20h)) {
            playTo(played, time);
            timeline.seek(Time(fromSeconds(random.fraction() * toSeconds(timeline.end().time_since_epoch()))));
            timeline.seek(time);
            QVERIFY(timeline.current() == played);
        }
    }

    void endsSoonAfterTheLastRequest()
    {
        const Run run = loadRun({.site = sourcePath("resources/examples/autoloader.toml"),
                                 .settings = {"archiver.drives=4", "workload.requests=300"}});
        Simulation played(run.scenario);
        playTo(played, Time::max());
        const Time lastArrival = run.scenario->demands.back().arrival;
        QVERIFY(played.now() > lastArrival + 2h);

        Player player(run);
        const Playback playback = afterWork(player)->playback.value();
        QVERIFY(playback.indexed && playback.end > lastArrival && playback.end < lastArrival + 2h);
        const Distribution whole = simulateToEnd(run.scenario).response;
        QVERIFY(std::chrono::abs(playback.overview->response.value().p95 - whole.p95) < 1ms);
    }

    void stepsByOneEventEitherWay()
    {
        Timeline timeline(sixteenArchivers(1000).scenario);
        QVERIFY(!timeline.stepBack());
        std::vector<Simulation> states;
        timeline.seek(Time(3h));
        for (int step = 0; step < 30; ++step) {
            QVERIFY(timeline.stepForward());
            states.push_back(timeline.current());
        }
        QCOMPARE(states.back().steps(), states.front().steps() + 29);
        for (states.pop_back(); !states.empty(); states.pop_back()) {
            QVERIFY(timeline.stepBack());
            QVERIFY(timeline.current() == states.back());
        }
    }

    void anActionBranchesTheRunFromThatMoment()
    {
        const Run run = sixteenArchivers(8000);
        Timeline original(run.scenario);
        Timeline branched(run.scenario);
        indexAll(original);
        indexAll(branched);

        branched.seek(Time(20h));
        QVERIFY(!branched.perform(PauseMigration{}));
        indexAll(branched);
        const auto migrationsAfter = [](const Timeline& timeline, Time time) {
            const auto& log = timeline.history().migrations();
            return log.size() - log.countUpTo(time, timeline.indexedUntil());
        };
        QCOMPARE(migrationsAfter(branched, Time(21h)), 0U);
        QVERIFY(migrationsAfter(original, Time(21h)) > 1000);

        const auto sameAt = [&](Time time) {
            original.seek(time);
            branched.seek(time);
            return original.current() == branched.current();
        };
        QVERIFY(sameAt(Time(20h - 1s)));
        QVERIFY(!sameAt(Time(40h)));
        QVERIFY(branched.current().yard().migrationPaused);

        branched.discardActions();
        QVERIFY(sameAt(Time(40h)));
        indexAll(branched);
        QCOMPARE(branched.history().entries().size(), original.history().entries().size());
    }

    void aRefusedActionDoesNotBranch()
    {
        Timeline timeline(sixteenArchivers(500).scenario);
        timeline.seek(Time(2h));
        QVERIFY(!timeline.perform(PauseMigration{}));
        timeline.seek(Time(1h));
        QVERIFY(timeline.perform(CancelMove{}));
        QCOMPARE(timeline.actionTimes(), std::vector{Time(2h)});
        QVERIFY(!timeline.perform(PinCassette{CassetteId(0)}));
        QCOMPARE(timeline.actionTimes(), std::vector{Time(1h)});
    }

    void seekingThroughActionsGivesWhatDoingThemGives()
    {
        QVERIFY(rc::check([] {
            TestSite direct(randomSpec(), randomPolicy());
            fillAtRandom(direct);
            Timeline timeline(direct.scenario());
            std::vector<std::pair<Time, Simulation>> states;
            for (int left = pick(1, 20); left > 0; --left) {
                direct.runUntil(direct.now().time_since_epoch() + pick(1, 300) * 1s);
                timeline.seek(direct.now());
                const Action action = randomAction(direct.site(), direct.yard());
                RC_ASSERT(timeline.perform(action) == direct.perform(action));
                direct.runUntil(direct.now().time_since_epoch());
                states.emplace_back(direct.now(), direct.simulation());
                timeline.index(pick(0, 500));
            }
            for (; !states.empty(); states.pop_back()) {
                timeline.seek(states.back().first);
                RC_ASSERT(timeline.current() == states.back().second);
            }
        }));
    }

    void playsAtItsSpeedAndStopsAtTheEnd()
    {
        Player player(sixteenArchivers(300));
        player.setSpeed({600});
        QCOMPARE(afterWork(player, 1s)->now, Time());
        player.setPlaying(true);
        QCOMPARE(afterWork(player, 2s)->now, Time(20min));

        player.setSpeed(Speed::flatOut());
        const SnapshotPtr ended = afterWork(player);
        QVERIFY(!ended->playback->playing);
        QCOMPARE(ended->now, ended->playback->end);
        player.setPlaying(true);
        QCOMPARE(afterWork(player)->now, Time());
    }

    void figuresAndDetailsKnowOnlyThePast()
    {
        TestSite site(chainOf(1, 2, 1));
        const CassetteId cassette = site.stock(0);
        for (const Duration time : {0h, 1h, 2h, 3h})
            site.request(time, cassette);
        Player player({.scenario = site.scenario()});
        player.inspect(cassette);
        player.seek(Time(90min));
        const SnapshotPtr snapshot = afterWork(player);

        QCOMPARE(*snapshot->figures.meanResponse, Duration(251s + 204s) / 2);
        QCOMPARE(*snapshot->figures.p95Response, Duration(251s));
        const Details& details = *snapshot->details;
        QCOMPARE(details.recent.size(), 2U);
        QCOMPARE(details.recent[0].count, 2);
        QCOMPARE(details.recent[1].reason.kind, Reason::Kind::Requested);
        QCOMPARE(details.heatTrend.back(), snapshot->heatReader()(snapshot->yard.cassettes[cassette].heat).perDay);
        QCOMPARE(details.heatTrend.front(), std::numbers::ln2);

        const Overview& overview = *snapshot->playback->overview;
        const double perHour = std::accumulate(overview.arrivalsPerHour.begin(), overview.arrivalsPerHour.end(), 0.0);
        QCOMPARE(perHour * toSeconds(overview.interval) / 3600, 4.0);
    }
};

TAPEYARD_TEST(TimelineTest);
#include "timeline_test.moc"

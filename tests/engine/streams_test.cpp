#include "model/random.h"
#include "support/test_main.h"
#include "support/test_site.h"

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

/// Lau and Lui's table 3: an exchange takes 30 s, and a rewind 12 s.
SiteSpec videoServer(double megabytesPerSecond, int drives = 1, Bytes buffer = {})
{
    return {"Video",
            {5s, 5s, {800e6}, {megabytesPerSecond * 1e6}, Rewind::WhenDone, 12s},
            {0s, 10s, 9s},
            {megabytes(25'000), megabytes(25'000)},
            {{"V", 60, drives}},
            {},
            {.buffer = buffer}};
}

void askForFilm(TestSite& site, Duration at, CassetteId cassette, std::int64_t size = 10'800)
{
    site.request(at, cassette, {}, megabytes(size)).playback = {2e6};
}

/// Films of all lengths, some of them asked for twice, at a load that the server can only just carry.
void askForManyFilms(TestSite& site, Duration meanGap, std::uint64_t seed)
{
    site.stock(0, 30);
    Random random(seed);
    Duration at{};
    for (int count = 0; count < 120; ++count, at += random.exponential(meanGap))
        askForFilm(site, at, CassetteId(random.below(30)), 7200 + random.below(7200));
}

} // namespace

class StreamsTest : public QObject {
    Q_OBJECT

private slots:
    void secondFilmWaitsForAllOfTheFirstOrForOneSlice_data()
    {
        QTest::addColumn<int>("order");
        QTest::addColumn<int>("firstByte");
        QTest::newRow("fcfs") << static_cast<int>(Order::Fcfs) << 15 + 720 + 12 + 30;
        for (const Order order : {Order::Rr1, Order::Rr2, Order::LeastSlack})
            QTest::newRow(std::string(orderNames()[static_cast<int>(order)]).c_str())
                << static_cast<int>(order) << 15 + 270 + 30;
    }

    void secondFilmWaitsForAllOfTheFirstOrForOneSlice()
    {
        QFETCH(const int, order);
        QFETCH(const int, firstByte);
        TestSite site(videoServer(15), {.order = static_cast<Order>(order)});
        askForFilm(site, 0s, site.stock(0));
        askForFilm(site, 0s, site.stock(0));
        FINISH(site);
        QCOMPARE(site.totals.firstBytes, (std::vector<Duration>{15s, firstByte * 1s}));
        QCOMPARE(site.totals.stalls, 0);
    }

    void cassetteStaysMountedWhenItGetsTheNextSliceToo()
    {
        TestSite site(videoServer(15), {.order = Order::Rr2, .dismount = Dismount::AtOnce});
        askForFilm(site, 0s, site.stock(0));
        FINISH(site);
        QCOMPARE(site.totals.mounts, 1);
        QCOMPARE(site.totals.responses.front(), 735s);
        // 10.8 GB are read in 720 s, while 1.44 GB are played.
        QCOMPARE(site.yard().peakBuffer, megabytes(9360));
    }

    void whenDoneRewindsOnlyAfterTheLastSlice()
    {
        for (const auto& [rewind, expected] : {std::pair(Rewind::WhenDone, 2), {Rewind::Always, 6}}) {
            SiteSpec spec = videoServer(15);
            spec.drive.rewind = rewind;
            TestSite site(spec, {.order = Order::Rr2,
                                 .dismount = Dismount::AtOnce,
                                 .efficiency = rewind == Rewind::Always ? 0.8 : 0.9});
            askForFilm(site, 0s, site.stock(0));
            askForFilm(site, 0s, site.stock(0));
            FINISH(site);
            QCOMPARE(site.totals.mounts, 6);
            QCOMPARE(site.countOf(DriveActivity::Rewinding), expected);
        }
    }

    void roundRobinAdmitsOnlyWhatARoundCanFeed()
    {
        TestSite site(videoServer(6), {.order = Order::Rr2});
        for (int film = 0; film < 3; ++film)
            askForFilm(site, 0s, site.stock(0));
        FINISH(site);
        // A slice lasts 810 s of playback, and a round of three would take 900 s.
        QVERIFY(site.totals.firstBytes[2] > site.totals.responses[0]);
    }

    void firstKindWaitsForTheEndOfTheRound()
    {
        const auto thirdFilmStarts = [](Order order) {
            TestSite site(videoServer(15), {.order = order});
            askForFilm(site, 0s, site.stock(0));
            askForFilm(site, 0s, site.stock(0));
            askForFilm(site, 700s, site.stock(0));
            site.finish();
            return std::ranges::find(site.served, RequestId(2), [](const auto& one) { return one.request.id; })
                ->firstByte;
        };
        QCOMPARE(thirdFilmStarts(Order::Rr2), Time(915s));
        QCOMPARE(thirdFilmStarts(Order::Rr1), Time(1215s));
    }

    void leastSlackAndAdaptiveNeverStallWhereRoundRobinDoes()
    {
        std::map<Order, std::int64_t> stalls;
        for (const Order order : {Order::Rr2, Order::LeastSlack, Order::Adaptive}) {
            for (const int drives : {1, 2, 4}) {
                for (const int rate : {6, 15}) {
                    TestSite site(videoServer(rate, drives), {.order = order});
                    askForManyFilms(site, 13'000s / rate / drives, rate + drives);
                    FINISH(site);
                    stalls[order] += site.totals.stalls;
                }
            }
        }
        QVERIFY(stalls[Order::Rr2] > 0);
        QCOMPARE(stalls[Order::LeastSlack], 0);
        QCOMPARE(stalls[Order::Adaptive], 0);
    }

    void adaptiveDoesNotSliceFourBusyDrivesToPieces()
    {
        const auto waitUnder = [](Order order) {
            TestSite site(videoServer(15, 4), {.order = order});
            site.stock(0, 60);
            Random random(1);
            Duration at{};
            for (int count = 0; count < 600; ++count, at += random.exponential(217s))
                askForFilm(site, at, CassetteId(count % 60), 7200 + random.below(7200));
            site.finish();
            return std::accumulate(site.totals.firstBytes.begin(), site.totals.firstBytes.end(), Duration{});
        };
        // So near to saturation there is nothing to gain, and each needless mount costs much.
        QVERIFY(waitUnder(Order::Adaptive) < waitUnder(Order::Fcfs) * 5 / 4);
    }

    void clientThatPlaysFasterThanTheDriveStallsOnce()
    {
        TestSite site(videoServer(1), {.order = Order::LeastSlack});
        askForFilm(site, 0s, site.stock(0));
        FINISH(site);
        QCOMPARE(site.totals.stalls, 1);
    }

    void adaptiveInterruptsAFilmThatHasEnoughInHand()
    {
        TestSite site(videoServer(15), {.order = Order::Adaptive});
        askForFilm(site, 0s, site.stock(0));
        askForFilm(site, 400s, site.stock(0));
        FINISH(site);
        QCOMPARE(std::ranges::max(site.totals.firstBytes), 30s);
        QCOMPARE(site.totals.stalls, 0);
    }

    void limitedBufferIsNeverExceededAndCostsNoStall()
    {
        for (const Order order : {Order::Fcfs, Order::Sjf, Order::LeastSlack, Order::Adaptive}) {
            for (const auto& [gigabytes, drives] : {std::pair(3, 1), {20, 1}, {30, 3}}) {
                TestSite site(videoServer(15, drives, megabytes(gigabytes * 1000)), {.order = order});
                askForManyFilms(site, 600s, gigabytes);
                FINISH(site);
                QVERIFY(site.yard().peakBuffer <= megabytes(gigabytes * 1000));
                QVERIFY(site.yard().peakBuffer > megabytes(gigabytes * 500));
                QCOMPARE(site.totals.stalls, 0);
            }
        }
    }

    void longerSlicesOfANewPolicyDoNotOverfillTheBuffer()
    {
        const Bytes buffer = megabytes(6000);
        TestSite site(videoServer(15, 2, buffer), {.order = Order::LeastSlack, .efficiency = 0.1});
        askForFilm(site, 0s, site.stock(0));
        askForFilm(site, 400s, site.stock(0));
        site.runUntil(500s);
        site.perform(ChangePolicy{{.order = Order::LeastSlack, .efficiency = 0.9}});
        FINISH(site);
        QVERIFY(site.yard().peakBuffer <= buffer);
        QCOMPARE(site.totals.stalls, 0);
    }

    void smallBufferIsSharedBetweenTheDrives()
    {
        TestSite site(videoServer(15, 4, megabytes(4000)));
        for (int film = 0; film < 4; ++film)
            askForFilm(site, 0s, site.stock(0));
        FINISH(site);
        QCOMPARE(std::ranges::max(site.totals.firstBytes), 45s);
        QCOMPARE(site.totals.stalls, 0);
    }

    void filmDoesNotKeepTheOtherDriveFromMakingPasses()
    {
        TestSite site(videoServer(15, 2), {.order = Order::Busiest});
        askForFilm(site, 0s, site.stock(0));
        const CassetteId first = site.stock(0, 3);
        for (int read = 0; read < 30; ++read)
            site.request(1s, CassetteId(first.index() + read % 3), megabytes(read * 100));
        FINISH(site);
        QCOMPARE(site.totals.mounts, 4);
    }

    void closedLoopKeepsEachClientAtOneRequest()
    {
        TestSite site(videoServer(15));
        for (int film = 0; film < 6; ++film)
            askForFilm(site, 0s, site.stock(0));
        site.scenario()->clients = 2;
        FINISH(site);
        for (int film = 2; film < 6; ++film) {
            QCOMPARE(site.served[film].request.demand.arrival,
                     site.served[film - 2].request.demand.arrival + site.totals.responses[film - 2]);
        }
    }

    void filmGoesOnInAnotherArchiverWhenItsDriveFails()
    {
        SiteSpec spec = videoServer(15);
        spec.archivers.push_back({"W", 5, 1});
        spec.wagons.push_back({{ArchiverId(0), ArchiverId(1)}});
        TestSite site(spec, {.order = Order::LeastSlack});
        askForFilm(site, 0s, site.stock(0));
        site.runUntil(200s);
        site.perform(SetDriveCondition{site.drive(0, 0), DriveCondition::Failed});
        FINISH(site);
        QCOMPARE(site.served.front().drive, site.drive(1, 0));
        QCOMPARE(site.totals.firstBytes.front(), 15s);
        QCOMPARE(site.totals.stalls, 0);
        QVERIFY(site.totals.responses.front() < 735s + 120s);
    }
};

TAPEYARD_TEST(StreamsTest);
#include "streams_test.moc"

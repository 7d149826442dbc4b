#include "engine/queue/read_order.h"
#include "support/read_orders.h"
#include "support/test_main.h"
#include "support/test_site.h"

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

const Serpentine lto7{112, megabytes(54'000)};

/// The place `share` of the way along the tape, on a wrap.
Bytes at(int wrap, double share)
{
    return lto7.wrap * wrap + Bytes{std::llround((wrap % 2 == 0 ? share : 1 - share) * 54e9)};
}

std::vector<int> servedIds(const TestSite& site)
{
    std::vector<int> ids;
    ids.reserve(site.served.size());
    for (const RequestFinished& finished : site.served)
        ids.push_back(static_cast<int>(finished.request.id.index()));
    return ids;
}

} // namespace

class OrdersTest : public QObject {
    Q_OBJECT

private slots:
    void busiestServesTheLongestQueueInOnePassAlongTheTape()
    {
        TestSite site(chainOf(1, 5, 1), {.order = Order::Busiest, .dismount = Dismount::AtOnce});
        const CassetteId first = site.stock(0, 3);
        site.request(0s, first);
        site.request(1s, CassetteId(1));
        for (const int offset : {900, 100, 500})
            site.request(2s, CassetteId(2), megabytes(offset));
        FINISH(site);
        QCOMPARE(servedIds(site), (std::vector{0, 3, 4, 2, 1}));
        QCOMPARE(site.totals.mounts, 3);
    }

    void requestThatComesDuringAPassWaitsForTheNext()
    {
        TestSite site(chainOf(1, 5, 1), {.order = Order::Busiest});
        const CassetteId cassette = site.stock(0);
        site.request(0s, cassette, megabytes(1000));
        site.request(0s, cassette, megabytes(3000));
        site.request(100s, cassette, megabytes(2000));
        FINISH(site);
        QCOMPARE(servedIds(site), (std::vector{0, 1, 2}));
    }

    void shortestJobGoesFirst()
    {
        TestSite site(chainOf(1, 5, 1), {.order = Order::Sjf});
        site.request(0s, site.stock(0));
        for (const int seconds : {300, 100, 200})
            site.request(1s, site.stock(0)).busy = seconds * 1s;
        FINISH(site);
        QCOMPARE(servedIds(site), (std::vector{0, 2, 3, 1}));
    }

    void adaptiveLetsShortJobsGoFirstButNotForEver()
    {
        const auto placeOfLongJob = [](Order order) {
            TestSite site(chainOf(1, 300, 1), {.order = order});
            site.request(0s, site.stock(0)).busy = 200s;
            site.request(1s, site.stock(0)).busy = 1000s;
            for (int index = 0; index < 250; ++index)
                site.request(2s + index * 90s, site.stock(0)).busy = 10s;
            site.finish();
            const std::vector<int> ids = servedIds(site);
            return std::ranges::find(ids, 1) - ids.begin();
        };
        QCOMPARE(placeOfLongJob(Order::Sjf), 251);
        QVERIFY(placeOfLongJob(Order::Adaptive) > 1);
        QVERIFY(placeOfLongJob(Order::Adaptive) < 60);
    }

    void passWithoutRewindStartsFromWhereTheHeadIs()
    {
        const DriveTiming drive = chainOf(1, 1, 1).drive;
        const std::vector<FileRecord> files{{{}, megabytes(0), megabytes(100)}, {{}, megabytes(4000), megabytes(100)}};
        QCOMPARE(planReads(drive, megabytes(3900), files), (std::vector{1, 0}));
        QCOMPARE(planReads(drive, megabytes(100), files), (std::vector{0, 1}));
    }

    void serpentineLocateFollowsTheFit_data()
    {
        QTest::addColumn<qint64>("from");
        QTest::addColumn<qint64>("to");
        QTest::addColumn<double>("seconds");
        const auto row = [](const char* name, Bytes from, Bytes to, double seconds) {
            QTest::newRow(name) << qint64{from.count} << qint64{to.count} << seconds;
        };
        const double tenth = 0.0006192 * 16'849.4;
        row("contiguous", at(3, 0.3), at(3, 0.3), 0);
        row("ahead", at(0, 0.1), at(0, 0.2), 4.29 + tenth);
        row("ahead on a wrap that runs back", at(1, 0.2), at(1, 0.1), 4.29 + tenth);
        row("step back", at(0, 0.2), at(0, 0.1), 4.29 + 11.32 + tenth);
        row("next wrap", at(0, 0.2), at(1, 0.2), 4.29 + 6.69 + 5.22);
        row("other band and half", at(0, 0.4), at(28, 0.6), 4.29 + 6.69 + 3.2 - 6.04 + 2 * tenth);
        row("short hop across the middle", at(0, 0.4999), at(0, 0.5001), 1);
    }

    void serpentineLocateFollowsTheFit()
    {
        QFETCH(const qint64, from);
        QFETCH(const qint64, to);
        QFETCH(const double, seconds);
        QVERIFY(std::abs(toSeconds(lto7.timeToLocate({from}, {to})) - seconds) < 1e-3);
    }

    void serpentinePlanIsAPermutationNearTheOptimum()
    {
        const DriveTiming drive{.serpentine = lto7};
        Random random(1);
        double planned = 0;
        double best = 0;
        for (int round = 0; round < 30; ++round) {
            const std::vector<FileRecord> files = scatteredFiles(lto7, 2 + round % 8, random);
            const std::vector<int> order = planReads(drive, {}, files);
            QCOMPARE(std::set(order.begin(), order.end()).size(), files.size());
            const double optimum = leastSeekSeconds(drive, files);
            QVERIFY(toSeconds(seekTimeOf(drive, {}, files, order)) > optimum - 1e-3);
            planned += toSeconds(seekTimeOf(drive, {}, files, order));
            best += optimum;
        }
        QVERIFY2(planned < best * 1.02, QByteArray::number(planned / best));
    }

    void serpentinePlanBeatsAscendingOrderAndKeepsRunsTogether()
    {
        const DriveTiming drive{.serpentine = lto7};
        Random random(2);
        std::vector<FileRecord> files = scatteredFiles(lto7, 100, random);
        files.push_back({{}, files[50].end(), megabytes(1)});
        const std::vector<int> order = planReads(drive, {}, files);
        QVERIFY(toSeconds(seekTimeOf(drive, {}, files, order)) < ascendingSeekSeconds(drive, files) / 2);
        QCOMPARE(*std::next(std::ranges::find(order, 50)), 100);
    }
};

TAPEYARD_TEST(OrdersTest);
#include "orders_test.moc"

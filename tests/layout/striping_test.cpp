#include "layout/striping.h"
#include "model/random.h"
#include "support/test_main.h"

#include <set>

using namespace tapeyard;
using namespace tapeyard::layout;

class StripingTest : public QObject {
    Q_OBJECT

    /// The paper's example 1, whose tape rate already counts the exchanges.
    static StripingSpec example()
    {
        return {.disks = 5, .disk = {2.5e6}, .tape = {7.5e6}, .playback = {5e6}, .exchange = 0s, .stride = 1};
    }

    static StripingObstacle obstacleTo(const StripingSpec& spec)
    {
        return std::get<StripingObstacle>(Striping::plan(spec));
    }

private slots:
    void reproducesThePapersExample()
    {
        const auto plan = std::get<Striping>(Striping::plan(example()));
        QVERIFY(plan.readWidth == 2 && plan.writeWidth == 3 && plan.periodUnits() == 10 && plan.delayUnits == 2);
        QCOMPARE(plan.disksForFullRate(), 7);
        QStringList order;
        plan.forEachUpload(15, [&](const Transfer& upload) {
            order << QString("%1.%2").arg(upload.fragment.subobject).arg(upload.fragment.part);
        });
        QCOMPARE(order.first(9).join(u' '), "0.0 0.1 1.1 1.0 2.0 2.1 6.1 3.0 3.1");
        QCOMPARE(order.size(), 30);
    }

    void choosesTheStrideAndTheSlice()
    {
        StripingSpec spec = example();
        spec.stride = {};
        spec.tape = {9e6};
        spec.exchange = 30s;
        const auto plan = std::get<Striping>(Striping::plan(spec));
        QVERIFY(plan.stride == 2 && plan.startDelay() == 604'800us);
        // 270 s of transfer, rounded up to periods of 6.048 s.
        QCOMPARE(plan.slice(), 30s + 45 * 6048ms);
        QCOMPARE(plan.buffer().count, 2LL * 45 * 30 * 1'512'000);
    }

    void namesWhatStandsInTheWay()
    {
        QVERIFY(obstacleTo({5, {2.5e6}, {8e6}, {5e6}}) == StripingObstacle::TapeTooSlow);
        QVERIFY(obstacleTo({4, {2.5e6}, {9e6}, {5e6}}) == StripingObstacle::TooFewDisks);
        QVERIFY(obstacleTo({.disks = 6, .disk = {2.5e6}, .tape = {9e6}, .playback = {5e6}, .stride = 4}) ==
                StripingObstacle::StrideSharesAFactor);
        QVERIFY(obstacleTo({10'000, {1e3}, {9e6}, {997e3}}) == StripingObstacle::PeriodTooLong);
    }

    void noDiskIsBookedTwiceAndBothPatternsStoreAlike()
    {
        Random random(1);
        int planned = 0;
        for (int round = 0; round < 400; ++round) {
            const StripingSpec spec{.disks = 3 + int(random.below(20)),
                                    .disk = {1e6},
                                    .tape = {1e6 * (2 + random.below(12))},
                                    .playback = {1e5 * (1 + random.below(40))},
                                    .stride = round % 2 ? std::optional(1 + int(random.below(9))) : std::nullopt};
            const auto result = Striping::plan(spec);
            const auto* plan = std::get_if<Striping>(&result);
            if (!plan)
                continue;
            ++planned;
            const std::int64_t inPeriod = plan->periodFragments() / plan->readWidth;
            const std::int64_t subobjects = inPeriod + random.below(50);
            std::set<std::pair<std::int64_t, int>> booked;
            std::vector<std::vector<Transfer>> stored(spec.disks);
            plan->forEachUpload(subobjects, [&](const Transfer& upload) {
                QVERIFY(booked.emplace(upload.unit, upload.disk).second);
                QCOMPARE(upload.unit < plan->periodUnits(), upload.fragment.subobject < inPeriod);
                stored[upload.disk].push_back(upload);
            });
            std::vector<std::size_t> read(spec.disks);
            plan->forEachRetrieval(subobjects, [&](const Transfer& retrieval) {
                const std::int64_t unit = retrieval.unit + plan->delayUnits;
                QVERIFY(booked.emplace(unit, retrieval.disk).second);
                const Transfer& upload = stored[retrieval.disk].at(read[retrieval.disk]++);
                QVERIFY(upload.fragment == retrieval.fragment && upload.unit < unit);
            });
            QCOMPARE(std::ssize(booked), 2 * subobjects * plan->readWidth);
        }
        QVERIFY(planned > 150);
    }
};

TAPEYARD_TEST(StripingTest);
#include "striping_test.moc"

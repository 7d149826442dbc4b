#include "layout/layout_choice.h"
#include "layout/query_trial.h"
#include "model/random.h"
#include "support/test_main.h"

#include <cmath>

using namespace tapeyard;
using namespace tapeyard::layout;

class SecondLayoutTest : public QObject {
    Q_OBJECT

    static SecondLayout modelOf(const std::vector<Category>& list, Retrieval retrieval = {14, 2min, 93min})
    {
        Table<CategoryId, Category> categories;
        for (const Category& category : list)
            categories.add(category);
        return {categories, retrieval};
    }

    static long thousandths(double share) { return std::lround(1000 * share); }

    const SecondLayout paper_ = modelOf({{0.01}, {0.026}, {0.028}, {0.032}, {0.175}, {0.208}});

private slots:
    void givesThePapersFigures()
    {
        QCOMPARE(thousandths(paper_.outcomeOf(paper_.first(4)).latencyReduction), 310);
        QCOMPARE(thousandths(paper_.outcomeOf(paper_.first(4)).capacityEfficiency), 912);
        QCOMPARE(thousandths(paper_.relaid().latencyReduction), 337);
        QCOMPARE(paper_.relaid().capacityEfficiency, 1.0);
        QCOMPARE(paper_.outcomeOf({}).latencyReduction, 0.0);
    }

    void theEngineMountsAsOftenAsTheModelSays()
    {
        const SecondLayout one = modelOf({{0.175}});
        const QueryTrial trial = QueryTrial::run(one, one.first(1)).value();
        for (const auto& [totals, cost] : {std::pair(trial.inTimeOrder, one.inTimeOrder(CategoryId(0))),
                                           {trial.withCopies, one.byCategory(CategoryId(0))}}) {
            QVERIFY(std::abs(double(totals.mounts) / QueryTrial::queries - cost.exchanges.mean) < 0.15);
            QVERIFY(std::chrono::abs(totals.meanLatency - cost.latency) < 20s);
        }
        QVERIFY(!QueryTrial::run(modelOf({{0.1}}, {5000, 2min, 93min}), {}));
    }

    void aRecallTakesTheLayoutWithFewerMounts()
    {
        const auto on = [](int original, int copy) { return Holders{CassetteId(original), {CassetteId(copy)}}; };
        const LayoutChoice copies =
            LayoutChoice::cheapest(std::vector{on(0, 8), on(1, 8), on(2, 8), Holders{CassetteId(3)}});
        QCOMPARE(std::pair(copies.mounts, copies.mountsInTimeOrder), std::pair(2, 4));
        QCOMPARE(copies.sources, (std::vector{CassetteId(8), CassetteId(8), CassetteId(8), CassetteId(3)}));
        QCOMPARE(LayoutChoice::cheapest(std::vector{on(0, 8), on(0, 9)}).sources, std::vector(2, CassetteId(0)));
    }

    void exchangesDependOnWhereThePeriodStarts()
    {
        const Exchanges copied = paper_.byCategory(CategoryId(5)).exchanges;
        QCOMPARE(std::tuple(thousandths(copied.mean), copied.least, copied.most), std::tuple(3912L, 3.0, 4.0));
        QCOMPARE(paper_.inTimeOrder(CategoryId(0)).latency, 30min + 13min + 1200ms);
        QCOMPARE(modelOf({{0.07}}, {100, 2min, 93min}).byCategory(CategoryId(0)).exchanges.most, 8.0);
    }

    void aBudgetGoesToWhatIsAskedForMost()
    {
        QVERIFY(paper_.bestWithin(0.096) == paper_.first(4));
        QVERIFY(paper_.bestWithin(0.005).empty());
        QVERIFY(modelOf({{0.01, 1}, {0.2, 100}}).bestWithin(0.2) == SecondLayout::Choice{CategoryId(1)});
    }

    void noOtherChoiceWithinABudgetIsBetter()
    {
        Random random(1);
        for (int round = 0; round < 30; ++round) {
            std::vector<Category> list(8);
            for (Category& category : list)
                category = {(1 + random.below(120)) / 1000.0, 1.0 + random.below(9)};
            const SecondLayout model = modelOf(list);
            const double budget = random.below(400) / 1000.0;
            const auto fits = [&](const auto& outcome) { return 1 / outcome.capacityEfficiency < 1 + budget + 1e-9; };
            const SecondLayout::Outcome best = model.outcomeOf(model.bestWithin(budget));
            QVERIFY(fits(best));
            for (unsigned subset = 0; subset < 256; ++subset) {
                SecondLayout::Choice choice = model.first(8);
                std::erase_if(choice, [&](CategoryId id) { return (subset >> id.index() & 1) == 0; });
                const SecondLayout::Outcome other = model.outcomeOf(choice);
                QVERIFY(!fits(other) || other.latencyReduction < best.latencyReduction + 1e-9);
            }
        }
    }

    void aRelaidCopySharesDataWithMoreMedia()
    {
        QCOMPARE(modelOf({{0.5}, {0.5}}).relaidLossFactor().least, 2.0);
        QCOMPARE(modelOf({{1}}).relaidLossFactor().most, 1.0);
        QCOMPARE(std::pair(paper_.relaidLossFactor().least, paper_.relaidLossFactor().most), std::pair(7.0, 8.0));
    }
};

TAPEYARD_TEST(SecondLayoutTest);
#include "second_layout_test.moc"

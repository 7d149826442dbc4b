#include "layout/column_study.h"
#include "model/random.h"
#include "support/test_main.h"

#include <numeric>

using namespace tapeyard;
using namespace tapeyard::layout;

class ColumnsTest : public QObject {
    Q_OBJECT

    static Duration timeOf(const ColumnSet& set, const ColumnStudy::Choices& choices)
    {
        return ColumnStudy(set, choices).pass.total();
    }

private slots:
    void meetsItsTargetsOnThePapersTable()
    {
        using enum Arrangement;
        const ColumnSet cars = ColumnSet::connectedCars();
        const Duration planned = timeOf(cars, {WrapAware});
        QVERIFY(2 * planned < timeOf(cars, {ManyFiles}));
        QVERIFY(planned < timeOf(cars, {WrapAware, true}));
        QVERIFY(timeOf(cars, {WrapAware, false, true}) < planned);
        // 31,889 MB at 300 MB/s.
        QCOMPARE(std::chrono::round<std::chrono::seconds>(ColumnStudy(cars, {WrapAware}).pass.reading), 106s);
    }

    void aColumnLiesBesideItselfOnEveryWrap()
    {
        ColumnSet cars = ColumnSet::connectedCars();
        cars.selected = {ColumnId(49)};
        const ColumnStudy study(cars, {});
        QCOMPARE(study.wanted.size(), 6U);
        for (std::size_t wrap = 1; wrap < 6; ++wrap) {
            const Serpentine::Point end = study.tape.pointOf(study.wanted[wrap - 1].end());
            const Serpentine::Point start = study.tape.pointOf(study.wanted[wrap].offset);
            QVERIFY(start.wrap == end.wrap + 1 && std::abs(start.along - end.along) < 1);
        }
    }

    void aPlanReadsEachOnceAndNeverLosesToAPlainOrder()
    {
        const WrapSchedule schedule = WrapSchedule::lto7();
        Random random(1);
        int wins = 0;
        for (int trial = 0; trial < 50; ++trial) {
            std::vector<Stretch> stretches;
            for (Bytes at; stretches.size() < 40; at = stretches.back().end())
                stretches.push_back({at + megabytes(random.below(2) * random.below(40'000)),
                                     megabytes(random.below(900)), ColumnId(random.below(5))});
            std::vector<int> plan = schedule.plan({}, stretches);
            const Duration plain = std::min(schedule.time({}, stretches, WrapSchedule::naive(stretches)).total(),
                                            schedule.time({}, stretches, WrapSchedule::inTapeOrder(stretches)).total());
            QVERIFY(schedule.time({}, stretches, plan).total() <= plain);
            wins += schedule.time({}, stretches, plan).total() < plain ? 1 : 0;
            std::ranges::sort(plan);
            QCOMPARE(plan, WrapSchedule::inTapeOrder(stretches));
        }
        QVERIFY(wins > 40);
    }

    void hotColumnsComeFirstWithTheirCompanions()
    {
        ColumnSizes sizes(6, {100});
        sizes[ColumnId(5)] = {10'000};
        const std::vector<ColumnUse> uses{
            {{ColumnId(4), ColumnId(1)}, 2}, {{ColumnId(4)}, 5}, {{ColumnId(3)}, 4}, {{ColumnId(5)}, 9}};
        QString order;
        for (const ColumnId column : orderByUse(sizes, uses))
            order += QString::number(column.index());
        QCOMPARE(order, "413502");
    }
};

TAPEYARD_TEST(ColumnsTest);
#include "columns_test.moc"

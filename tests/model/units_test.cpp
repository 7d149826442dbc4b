#include "model/ids.h"
#include "model/units.h"
#include "support/test_main.h"

using namespace tapeyard;

class UnitsTest : public QObject {
    Q_OBJECT

private slots:
    void dividesBytesByRate() { QCOMPARE(megabytes(100) / ByteRate{0.5e6}, Duration(200s)); }

    void clampsProgressToTheSpan()
    {
        const Span span{Time(10s), Time(30s)};
        QCOMPARE(span.progress(Time(5s)), 0.0);
        QCOMPARE(span.progress(Time(15s)), 0.25);
        QCOMPARE(span.progress(Time(99s)), 1.0);
        QCOMPARE((Span{Time(1s), Time(1s)}.progress(Time(1s))), 1.0);
    }

    void rangeHoldsOnlyItsOwnIds()
    {
        const IdRange<SlotId> range(10, 5);
        QVERIFY(range.contains(SlotId(10)) && range.contains(SlotId(14)));
        QVERIFY(!range.contains(SlotId(9)) && !range.contains(SlotId(15)) && !range.contains(SlotId()));
    }
};

TAPEYARD_TEST(UnitsTest);
#include "units_test.moc"

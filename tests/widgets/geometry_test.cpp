#include "control/player.h"
#include "support/test_main.h"
#include "support/test_site.h"
#include "widgets/floor/floor_scene.h"
#include "widgets/replay/time_axis.h"
#include "widgets/shared/heat_scale.h"

#include <QLineF>

#include <set>

using namespace tapeyard;
using test::chainOf;
using test::TestSite;

Q_DECLARE_METATYPE(SiteSpec)

namespace {

SiteSpec joined(SiteSpec spec, const std::vector<std::pair<int, int>>& pairs)
{
    spec.wagons.clear();
    for (const auto& [one, other] : pairs)
        spec.wagons.push_back({{ArchiverId(one), ArchiverId(other)}});
    return spec;
}

/// Four by four, listed in an order that has nothing to do with the grid.
SiteSpec shuffledGrid()
{
    const auto name = [](int cell) { return cell * 7 % 16; };
    std::vector<std::pair<int, int>> pairs;
    for (int cell = 0; cell < 16; ++cell) {
        if (cell % 4 < 3)
            pairs.emplace_back(name(cell), name(cell + 1));
        if (cell < 12)
            pairs.emplace_back(name(cell), name(cell + 4));
    }
    return joined(chainOf(16, 2522, 15), pairs);
}

SnapshotPtr snapshotAt(Player& player, Duration time)
{
    player.seek(Time(time));
    player.work({}, Player::Clock::time_point::max());
    return player.snapshot();
}

FloorLayout layoutOf(const Site& site, QSizeF viewport = {1560, 760})
{
    return layOutFloor(site, arrange(site), viewport, 1);
}

} // namespace

class GeometryTest : public QObject {
    Q_OBJECT

private slots:
    void whateverIsDrawnCanBeClicked_data()
    {
        QTest::addColumn<SiteSpec>("spec");
        QTest::addColumn<QSizeF>("viewport");
        SiteSpec autoloader = chainOf(1, 8, 1);
        autoloader.archivers[0].ports = 2;
        const SiteSpec star = joined(chainOf(7, 50, 3), {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}, {0, 6}, {0, 6}});
        for (const QSizeF viewport : {QSizeF(1060, 520), QSizeF(1560, 760), QSizeF(3100, 1500)}) {
            for (const auto& [name, spec] : {std::pair("autoloader", autoloader),
                                             {"chain", chainOf(16, 200, 2)},
                                             {"grid", shuffledGrid()},
                                             {"star", star},
                                             {"long", chainOf(120, 30, 1)}})
                QTest::addRow("%s at %g", name, viewport.width()) << spec << viewport;
        }
    }

    void whateverIsDrawnCanBeClicked()
    {
        QFETCH(const SiteSpec, spec);
        QFETCH(const QSizeF, viewport);
        const TestSite built(spec);
        const Site& site = built.site();
        Player player({.scenario = built.scenario()});
        const SnapshotPtr snapshot = player.snapshot();
        const FloorLayout layout = layoutOf(site, viewport);
        const FloorScene scene{layout, *snapshot};

        const QRectF floor(QPointF(), layout.size);
        const auto isClickable = [&](const Subject& subject) {
            return floor.contains(scene.rectOf(subject)) && scene.subjectAt(scene.rectOf(subject).center()) == subject;
        };
        for (const SlotId slot : site.slotIds())
            QVERIFY(isClickable(slot));
        for (const DriveId drive : site.driveIds())
            QVERIFY(isClickable(drive));
        for (const WagonId wagon : site.wagons().ids()) {
            QVERIFY(isClickable(wagon));
            for (int step = 0; step <= 20; ++step) {
                const QPointF point = layout.tracks[wagon].pointAt(step / 20.0);
                QVERIFY(std::ranges::none_of(layout.cards,
                                             [&](const CardLayout& card) { return card.frame.contains(point); }));
            }
        }
        for (const ArchiverId archiver : site.archivers().ids())
            QVERIFY(scene.subjectAt(layout.cards[archiver].title.center()) == Subject(archiver));
    }

    void putsArchiversThatShareAWagonSideBySide()
    {
        const SiteSpec ring = joined(chainOf(6, 200, 2), {{0, 3}, {3, 1}, {1, 5}, {5, 2}, {2, 4}, {4, 0}});
        for (const SiteSpec& spec : {chainOf(16, 200, 2), ring, shuffledGrid()}) {
            const Site site(spec);
            const FloorLayout layout = layoutOf(site);
            for (const Wagon& wagon : site.wagons()) {
                const QRectF one = layout.cards[wagon.ends[0]].frame;
                const QRectF other = layout.cards[wagon.ends[1]].frame;
                QVERIFY(one.adjusted(-40, -40, 40, 40).intersects(other));
                QVERIFY(one.left() == other.left() || one.top() == other.top());
            }
        }
    }

    void arrowKeysReachEverything()
    {
        const TestSite built(chainOf(4, 10, 2));
        Player player({.scenario = built.scenario()});
        const SnapshotPtr snapshot = player.snapshot();
        const FloorLayout layout = layoutOf(built.site());
        const FloorScene scene{layout, *snapshot};

        std::set<Subject> reached;
        for (std::vector<Subject> pending{Subject()}; !pending.empty();) {
            const Subject from = pending.back();
            pending.pop_back();
            for (const QPoint direction : {QPoint(1, 0), QPoint(-1, 0), QPoint(0, 1), QPoint(0, -1)}) {
                if (const Subject next = scene.neighbour(from, direction); reached.insert(next).second)
                    pending.push_back(next);
            }
        }
        QCOMPARE(reached.size(), 4U * (1 + 10 + 2) + 3);
    }

    void aCassetteTravelsWithoutJumps()
    {
        TestSite built(chainOf(3, 200, 1));
        const CassetteId cassette = built.stock(2);
        Player player({.scenario = built.scenario()});
        QVERIFY(!player.perform(MoveCassette{cassette, built.site().target(built.drive(0, 0))}));
        const FloorLayout layout = layoutOf(built.site());

        QPointF previous = layout.rectOf(built.site(), built.slot(2, 1)).center();
        for (Duration time{}; time < 80s; time += 50ms) {
            const SnapshotPtr snapshot = snapshotAt(player, time);
            const QPointF point = FloorScene{layout, *snapshot}.rectOf(Subject(cassette)).center();
            QVERIFY2(QLineF(previous, point).length() < 8, QByteArray::number(toSeconds(time)));
            previous = point;
        }
        QCOMPARE(previous, layout.rectOf(built.site(), built.drive(0, 0)).center());
    }

    void heatGetsLighterAllTheWay()
    {
        for (int step = 0; step < 20; ++step)
            QVERIFY(qGray(HeatScale::rgbAt(step / 20.0)) < qGray(HeatScale::rgbAt((step + 1) / 20.0)));
    }

    void timeAxisMapsBothWaysAndTicksAtMidnight()
    {
        const TimeAxis axis{100, 1100, Time(10 * oneDay)};
        QCOMPARE(axis.xOf(Time(oneDay)), 200.0);
        QCOMPARE(axis.timeAt(600), Time(5 * oneDay));
        QCOMPARE(axis.timeAt(-5), Time());
        QCOMPARE(axis.timeAt(5000), axis.end);
        const std::vector<Time> ticks = axis.ticks(Calendar(10h), 90);
        QCOMPARE(ticks.size(), 10U);
        QCOMPARE(ticks.front(), Time(14h));
    }
};

TAPEYARD_TEST(GeometryTest);
#include "geometry_test.moc"

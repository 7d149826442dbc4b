#include "engine/planning.h"
#include "support/test_main.h"
#include "support/test_site.h"

using namespace tapeyard;
using test::chainOf;
using test::TestSite;
using Why = Refusal::Kind;

namespace {

QStringList transportLog(const TestSite& site)
{
    QStringList log;
    for (const auto& [time, command] : site.commands) {
        const QString at = QString::number(toSeconds(time.time_since_epoch()));
        if (const auto* carry = std::get_if<CarryCassette>(&command))
            log << at + " robot " + QString::number(carry->archiver.index());
        if (const auto* send = std::get_if<SendWagon>(&command))
            log << at + (send->cassette ? " loaded wagon " : " empty wagon ") + QString::number(send->wagon.index());
    }
    return log;
}

Why whyNot(TestSite& site, const Action& action)
{
    const Simulation before = site.simulation();
    const std::optional<Refusal> refusal = site.perform(action);
    if (!refusal || !(site.simulation() == before))
        qFatal("The action was accepted, or left a trace");
    return refusal->kind;
}

} // namespace

class MovesTest : public QObject {
    Q_OBJECT

private slots:
    void migrationTakesTheFiveStepsHopByHop()
    {
        TestSite site(chainOf(3, 2, 1));
        const CassetteId cassette = site.stock(2);
        QVERIFY(!site.perform(MoveCassette{cassette, {ArchiverId(0)}}));
        FINISH(site);
        QCOMPARE(transportLog(site),
                 QStringList({"0 empty wagon 1", "0 empty wagon 0", "9 robot 2", "25 loaded wagon 1", "34 robot 1",
                              "50 loaded wagon 0", "59 robot 0"}));
        QCOMPARE(site.now(), Time(75s));
        QVERIFY(site.placeOf(cassette) == site.slot(0, 1));
    }

    void estimateIsExactOnAQuietSite()
    {
        TestSite site(chainOf(4, 3, 1));
        const CassetteId read = site.stock(3);
        const CassetteId moved = site.stock(0);
        site.request({}, read, megabytes(2400));
        FINISH(site);

        const std::vector<std::pair<CassetteId, Target>> wishes{{moved, {ArchiverId(2)}},
                                                                {moved, site.site().target(site.drive(3, 0))},
                                                                {moved, site.site().target(site.slot(0, 3))},
                                                                {read, site.site().target(site.drive(3, 0))}};
        for (const auto& [cassette, target] : wishes) {
            const MoveCassette wish{cassette, target, true};
            const auto plan = std::get<MovePlan>(planMove(site.site(), site.yard(), wish));
            const Time expected = site.now() + estimateMove(site.site(), site.yard(), plan, site.now());
            QVERIFY(!site.perform(wish));
            FINISH(site);
            QCOMPARE(site.now(), expected);
        }
    }

    void opposingMovesThroughFullArchiversBothArrive()
    {
        TestSite site(chainOf(4, 2, 0));
        const CassetteId west = site.stock(0);
        site.stock(1, 2);
        site.stock(2, 2);
        const CassetteId east = site.stock(3);
        QVERIFY(!site.perform(MoveCassette{west, {ArchiverId(3)}}));
        QVERIFY(!site.perform(MoveCassette{east, {ArchiverId(0)}}));
        FINISH(site);
        QCOMPARE(site.archiverOf(west), 3);
        QCOMPARE(site.archiverOf(east), 0);
    }

    void movesAllRoundARingArrive()
    {
        SiteSpec spec = chainOf(5, 2, 0);
        spec.wagons.push_back({{ArchiverId(4), ArchiverId(0)}});
        TestSite site(spec);
        for (int archiver = 0; archiver < 5; ++archiver)
            site.stock(archiver);
        for (int index = 0; index < 5; ++index)
            QVERIFY(!site.perform(MoveCassette{CassetteId(index), {ArchiverId((index + 2) % 5)}}));
        FINISH(site);
        for (int index = 0; index < 5; ++index)
            QCOMPARE(site.archiverOf(CassetteId(index)), (index + 2) % 5);
    }

    void refusesWhatCannotBeDone()
    {
        SiteSpec spec = chainOf(3, 2, 2);
        spec.wagons.pop_back();
        TestSite site(spec);
        const CassetteId reading = site.stock(0);
        const CassetteId resting = site.stock(0);
        const CassetteId other = site.stock(1, 2);
        site.request({}, reading);
        site.runUntil(100s);
        const auto to = [&](Place place) { return MoveCassette{resting, site.site().target(place)}; };

        QCOMPARE(whyNot(site, to(site.slot(0, 2))), Why::AlreadyThere);
        QCOMPARE(whyNot(site, to(site.slot(0, 1))), Why::Kept);
        QCOMPARE(whyNot(site, to(site.slot(1, 1))), Why::Occupied);
        QCOMPARE(whyNot(site, to(site.drive(0, 0))), Why::DriveBusy);
        QCOMPARE(whyNot(site, to(site.slot(2, 1))), Why::NoRoute);
        QCOMPARE(whyNot(site, MoveCassette{resting, {ArchiverId(1)}}), Why::ArchiverFull);
        QCOMPARE(whyNot(site, MoveCassette{CassetteId(99), {ArchiverId(1)}}), Why::NoSuchThing);
        QCOMPARE(whyNot(site, MoveCassette{resting, {ArchiverId(1), site.slot(0, 1)}}), Why::NoSuchThing);
        site.perform(SetDriveCondition{site.drive(0, 1), DriveCondition::Offline});
        QCOMPARE(whyNot(site, to(site.drive(0, 1))), Why::DriveOffline);
        site.perform(SetDriveCondition{site.drive(0, 1), DriveCondition::Failed});
        QCOMPARE(whyNot(site, to(site.drive(0, 1))), Why::DriveFailed);

        QVERIFY(!site.perform(MoveCassette{other, site.site().target(site.drive(1, 0))}));
        QCOMPARE(whyNot(site, to(site.drive(1, 0))), Why::Kept);
        QCOMPARE(whyNot(site, MoveCassette{other, site.site().target(site.drive(1, 1))}), Why::AlreadyMoving);
        FINISH(site);
        QCOMPARE(whyNot(site, to(site.drive(0, 0))), Why::Occupied);
    }

    void cancelsOnlyAMoveThatHasNotBegun()
    {
        TestSite site(chainOf(2, 4, 1));
        const CassetteId first = site.stock(0);
        const CassetteId second = site.stock(0);
        site.perform(MoveCassette{first, {ArchiverId(1)}});
        site.perform(MoveCassette{second, {ArchiverId(1)}});
        const MoveId waiting = site.yard().cassettes[second].move;
        QCOMPARE(whyNot(site, CancelMove{site.yard().cassettes[first].move}), Why::MoveBegun);
        QVERIFY(!site.perform(CancelMove{waiting}));
        QCOMPARE(whyNot(site, CancelMove{waiting}), Why::MoveEnded);
        FINISH(site);
        QVERIFY(site.placeOf(second) == site.slot(0, 2));
        QCOMPARE(site.yard().archivers[ArchiverId(1)].freeSlots, 3);
    }

    void unloadWaitsForTheReadToEnd()
    {
        TestSite site(chainOf(1, 2, 1));
        const CassetteId cassette = site.stock(0);
        site.request({}, cassette);
        site.runUntil(100s);
        QVERIFY(!site.perform(wishToUnload(site.site(), site.yard(), cassette)));
        FINISH(site);
        QCOMPARE(site.totals.responses, std::vector<Duration>{251s});
        QCOMPARE(site.now(), Time(251s + 4s + 20s + 16s));
        QVERIFY(site.placeOf(cassette) == site.slot(0, 1));
    }

    void pinnedCassetteIsReadButKeepsItsSlot()
    {
        TestSite site(chainOf(2, 3, 1), {.foreground = true});
        const CassetteId busy = site.stock(0);
        const CassetteId pinned = site.stock(0);
        site.request({}, busy);
        site.request(1s, pinned);
        site.perform(PinCassette{pinned});
        QCOMPARE(whyNot(site, MoveCassette{pinned, {ArchiverId(1)}}), Why::Pinned);
        FINISH(site);
        QVERIFY(site.placeOf(pinned) == site.drive(0, 0));
        QVERIFY(site.yard().cassettes[pinned].home == site.slot(0, 2));
    }

    void visitorTurnsBackWhenItsDriveFails()
    {
        TestSite site(chainOf(3, 1, 1));
        const CassetteId visitor = site.stock(0);
        site.stock(1);
        site.stock(2);
        QVERIFY(!site.perform(MoveCassette{visitor, site.site().target(site.drive(2, 0))}));
        site.runUntil(30s);
        site.perform(SetDriveCondition{site.drive(2, 0), DriveCondition::Failed});
        FINISH(site);
        QVERIFY(site.placeOf(visitor) == site.slot(0, 1));
        QCOMPARE(site.totals.mounts, 0);
    }
};

TAPEYARD_TEST(MovesTest);
#include "moves_test.moc"

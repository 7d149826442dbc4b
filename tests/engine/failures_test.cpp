#include "engine/drainer.h"
#include "model/random.h"
#include "support/test_main.h"
#include "support/test_site.h"

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

constexpr ArchiverId a(0);
constexpr ArchiverId b(1);
constexpr ArchiverId c(2);

/// A and B, with one drive each, and a wagon between their ports as on hardware.
SiteSpec joinedByPorts()
{
    SiteSpec spec = chainOf(2, 4, 1);
    spec.archivers[0].ports = spec.archivers[1].ports = 1;
    const Site plain(spec);
    spec.wagons[0].ports = {plain.archiver(a).ports[0], plain.archiver(b).ports[0]};
    return spec;
}

Engine engineAfter(TestSite& site, const std::vector<Sighting>& sightings)
{
    Engine engine = site.simulation().engine();
    Output output;
    for (const Sighting& sighting : sightings)
        engine.correct(site.now(), {.sightings = {sighting}}, output);
    return engine;
}

void ask(Engine& engine, const Demand& demand)
{
    Output output;
    engine.handle(demand.arrival, RequestArrived{RequestId(0), demand}, output);
}

} // namespace

class FailuresTest : public QObject {
    Q_OBJECT

private slots:
    void aRequestWhoseDriveIsFilledByHandGetsAnother()
    {
        TestSite site(test::chainOf(1, 4, 2));
        const CassetteId wanted = site.stock(0);
        const CassetteId other = site.stock(0);
        site.request(0s, wanted);
        site.runUntil(1s);
        Engine engine = site.simulation().engine();
        Output output;
        engine.correct(site.now(), {.sightings = {{other, site.drive(0, 0)}}}, output);
        QCOMPARE(engine.yard().drives[site.drive(0, 1)].bookedFor, wanted);
    }

    void aCassetteFoundInADriveGivesUpTheWagonsPort()
    {
        TestSite site(joinedByPorts());
        const CassetteId cassette = site.stock(0);
        const SlotId port = site.site().archiver(a).ports[0];
        const Engine engine = engineAfter(site, {{cassette, port}, {cassette, site.drive(0, 0), port}});
        QCOMPARE(engine.yard().cassettes[cassette].home, site.slot(0, 1));
        QVERIFY(!engine.yard().slotOwners[port]);
    }

    void aRequestIsServedAtHomeWhileTheWagonIsBlocked()
    {
        SiteSpec spec = joinedByPorts();
        spec.drive.eject = 1h; // So that the empty drive next door is the better choice.
        TestSite site(spec, {.foreground = true, .destination = DestinationRule::Cost});
        const CassetteId obstacle = site.stock(0);
        const CassetteId resting = site.stock(1);
        const CassetteId wanted = site.stock(1);
        const Demand demand = site.request(0s, wanted);

        Engine unblocked = engineAfter(site, {{resting, site.drive(1, 0)}});
        ask(unblocked, demand);
        QCOMPARE(unblocked.yard().drives[site.drive(0, 0)].bookedFor, wanted);

        Engine blocked = engineAfter(site, {{resting, site.drive(1, 0)}, {obstacle, site.site().archiver(a).ports[0]}});
        ask(blocked, demand);
        QCOMPARE(blocked.yard().drives[site.drive(1, 0)].bookedFor, wanted);
    }

    void noCassetteFollowsOneThatWasLeftInAWagonsPort()
    {
        TestSite site(joinedByPorts());
        const CassetteId first = site.stock(0);
        const CassetteId second = site.stock(0);
        for (const CassetteId cassette : {first, second})
            QVERIFY(!site.perform(MoveCassette{cassette, {b}}));
        site.runUntil(20s);
        QVERIFY(site.placeOf(first).wagon());
        Engine engine = site.simulation().engine();
        Output output;
        engine.correct(site.now(), {.failedMoves = {site.yard().cassettes[first].move}}, output);
        QCOMPARE(engine.yard().cassettes[first].place, Place(site.site().archiver(a).ports[0]));
        QVERIFY(!engine.yard().cassettes[second].move);
        QVERIFY(output.commands.empty());
    }

    void aCassetteWithNoSlotToGoToIsNotChosenToMakeRoom()
    {
        TestSite site(chainOf(1, 2, 2));
        const CassetteId resting = site.stock(0);
        const CassetteId wanted = site.stock(0);
        const Demand demand = site.request(0s, wanted);
        const CassetteId homeless(2);
        Engine engine = engineAfter(site, {{homeless, site.drive(0, 0)}, {resting, site.drive(0, 1)}});
        ask(engine, demand);
        QCOMPARE(engine.yard().drives[site.drive(0, 1)].bookedFor, wanted);
    }

    void routeGoesAroundAFailedWagon()
    {
        SiteSpec spec = chainOf(3, 5, 1);
        spec.wagons.push_back({{c, a}});
        TestSite site(spec);
        const CassetteId cassette = site.stock(0);
        site.perform(SetWagonFailed{WagonId(0)});
        QVERIFY(!site.perform(MoveCassette{cassette, {b}}));
        FINISH(site);
        QCOMPARE(site.moves.back().route, (Route{{WagonId(2), a, c}, {WagonId(1), c, b}}));
    }

    void moveIsRefusedWithTheCauseUntilTheRepair()
    {
        TestSite site(chainOf(3, 5, 1));
        const CassetteId cassette = site.stock(0);
        site.perform(SetRobotFailed{b});
        QCOMPARE(site.perform(MoveCassette{cassette, {b}})->kind, Refusal::Kind::RobotFailed);
        QCOMPARE(site.perform(MoveCassette{cassette, {c}})->kind, Refusal::Kind::WayBroken);
        site.perform(SetRobotFailed{b, false});
        QVERIFY(!site.perform(MoveCassette{cassette, {c}}));
    }

    void cassetteOnItsWayIsShelvedBeforeTheFailure()
    {
        TestSite site(chainOf(3, 5, 1));
        const CassetteId cassette = site.stock(0);
        site.perform(MoveCassette{cassette, site.site().target(site.drive(2, 0))});
        site.runUntil(5s);
        site.perform(SetWagonFailed{WagonId(1)});
        FINISH(site);
        QCOMPARE(site.placeOf(cassette), Place(site.slot(1, 1)));
        QCOMPARE(site.moves.back().reason.kind, Reason::Kind::WayBroken);
        QVERIFY(site.yard().isFree(site.drive(2, 0)));
    }

    void cassetteOnAFailedWagonWaitsForTheRepairAndHoldsNothingElse()
    {
        TestSite site(chainOf(3, 5, 1));
        const CassetteId cassette = site.stock(0);
        site.request(1min, cassette);
        site.perform(MoveCassette{cassette, site.site().target(site.drive(2, 0))});
        site.perform(SetWagonFailed{WagonId(0)});
        site.runUntil(1h);
        QCOMPARE(site.placeOf(cassette), Place(WagonId(0)));
        QVERIFY(!site.yard().wagons[WagonId(1)].bookedBy);
        QVERIFY(site.yard().isFree(site.drive(2, 0)));
        site.perform(SetWagonFailed{WagonId(0), false});
        FINISH(site);
        QCOMPARE(site.totals.completed(), 1);
    }

    void withNoRobotWhatIsInADriveIsStillRead()
    {
        for (const Policy& policy : {Policy{}, defaultPolicyPreset().policy}) {
            TestSite site(chainOf(1, 5, 1), policy);
            const CassetteId mounted = site.stock(0);
            site.request(0s, mounted);
            site.request(1h, site.stock(0));
            site.request(2h, mounted);
            site.runUntil(100s);
            site.perform(SetRobotFailed{a});
            site.runUntil(3h);
            QCOMPARE(site.totals.completed(), 2);
            site.perform(SetRobotFailed{a, false});
            FINISH(site);
            QCOMPARE(site.totals.completed(), 3);
        }
    }

    void drainingEmptiesAnArchiverHottestFirstUnderAnyPolicy()
    {
        TestSite site(chainOf(3, 8, 1));
        site.stock(0, 2);
        const CassetteId pinned = site.stock(1, 6);
        const CassetteId hot = site.stock(1);
        site.request(0s, hot);
        site.runUntil(1h);
        site.perform(PinCassette{pinned});
        QCOMPARE(cassettesThatWouldStay(site.site(), site.yard(), b), 1);
        site.perform(DrainArchiver{b});
        QCOMPARE(site.perform(MoveCassette{CassetteId(0), {b}})->kind, Refusal::Kind::Draining);
        FINISH(site);
        QCOMPARE(site.yard().archivers[b].freeSlots, 7);
        QCOMPARE(
            std::ranges::find(site.moves, Reason::Kind::Draining, [](const auto& move) { return move.reason.kind; })
                ->cassette,
            hot);
        QVERIFY(!site.perform(MoveCassette{CassetteId(0), {c}}));
    }

    void drainingStopsWhereTheOthersAreFull()
    {
        TestSite site(chainOf(2, 4, 1));
        site.stock(0, 3);
        site.stock(1, 3);
        QCOMPARE(cassettesThatWouldStay(site.site(), site.yard(), b), 2);
        site.perform(DrainArchiver{b});
        FINISH(site);
        QCOMPARE(site.yard().archivers[b].freeSlots, 2);
    }

    void addedArchiverTakesItsShareOfTheLoad()
    {
        for (const Policy& policy : {Policy{.foreground = true, .background = true}, defaultPolicyPreset().policy}) {
            TestSite site(chainOf(1, 20, 1), policy);
            site.stock(0, 19);
            Random random(1);
            for (int index = 0; index < 300; ++index)
                site.request(index * 300s, CassetteId(random.below(19)));
            site.runUntil(10h);
            QCOMPARE(site.perform(AddArchiver{{"A", 20, 1}, a})->kind, Refusal::Kind::NameTaken);
            QVERIFY(!site.perform(AddArchiver{{"New", 20, 1}, a}));
            FINISH(site);
            QVERIFY(site.yard().archivers[b].freeSlots < 15);
            QVERIFY(std::ranges::count(site.served, DriveId(1), &RequestFinished::drive) > 45);
        }
    }

    void timedEventsFindTheirMachinesAfterAnOperatorHasAddedAnother()
    {
        TestSite site(chainOf(1, 5, 1));
        site.scenario()->events = {
            {.at = Time(1h), .verb = TimedEvent::Verb::Add, .archiver = "A", .added = {"Late", 5, 1}},
            {.at = Time(2h), .unit = TimedEvent::Unit::Robot, .archiver = "Late"}};
        site.perform(AddArchiver{{"Early", 5, 1}, a});
        FINISH(site);
        QVERIFY(!site.yard().archivers[b].robotFailed);
        QVERIFY(site.yard().archivers[c].robotFailed);
    }
};

TAPEYARD_TEST(FailuresTest);
#include "failures_test.moc"

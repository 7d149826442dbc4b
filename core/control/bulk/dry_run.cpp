#include "control/bulk/dry_run.h"

#include "input/input_error.h"
#include "words/place_syntax.h"

namespace tapeyard {

namespace {

/// The ports that an export may use: a wagon's only where there is no other.
std::vector<SlotId> exitsOf(const Site& site)
{
    std::vector<SlotId> all;
    std::vector<SlotId> plain;
    for (const Archiver& archiver : site.archivers()) {
        for (const SlotId port : archiver.ports)
            (site.wagonOf(port) ? all : plain).push_back(port);
    }
    return plain.empty() ? all : plain;
}

void putAtOnce(const Site& site, Yard& yard, const MovePlan& plan, Time now)
{
    if (plan.displaced && yard.cassettes[plan.displaced].place == plan.to)
        yard.setPlace(plan.displaced, yard.cassettes[plan.displaced].home, now);
    if (const SlotId former = yard.cassettes[plan.cassette].home; former != plan.home) {
        if (former)
            yard.setSlotOwner(site, former, {});
        yard.setSlotOwner(site, plan.home, plan.cassette);
        yard.setHome(site, plan.cassette, plan.home);
    }
    yard.setPlace(plan.cassette, plan.to, now);
}

/// As it will be when all that is under way has ended.
Yard settled(const Site& site, Yard yard, Time now)
{
    const std::vector<Move> moves = std::exchange(yard.moves, {});
    for (const Move& move : moves) {
        yard.setPlace(move.plan.cassette, {}, now);
        yard.cassettes[move.plan.cassette].move = {};
        if (move.formerHome && move.formerHome != move.plan.home &&
            yard.slotOwners[move.formerHome] == move.plan.cassette)
            yard.setSlotOwner(site, move.formerHome, {});
    }
    for (const Move& move : moves)
        yard.setPlace(move.plan.cassette, move.plan.to, now);
    for (DriveState& drive : yard.drives) {
        drive.activity = drive.cassette ? DriveActivity::Idle : DriveActivity::Empty;
        drive.request.reset();
        drive.bookedFor = {};
    }
    for (WagonState& wagon : yard.wagons) {
        wagon.bookedBy = {};
        wagon.travelling = false;
    }
    return yard;
}

void emptyPorts(const Site& site, Yard& yard, Time now)
{
    for (const SlotId port : exitsOf(site)) {
        if (const CassetteId cassette = yard.cassetteAt(port)) {
            yard.setPlace(cassette, {}, now);
            yard.setSlotOwner(site, port, {});
            yard.setHome(site, cassette, {});
        }
    }
}

Prospect::Kind kindOf(const Refusal& refusal, const Yard& yard, bool isLive)
{
    using Why = Refusal::Kind;
    using enum Prospect::Kind;
    switch (refusal.kind) {
    case Why::AlreadyThere: return Needless;
    case Why::AlreadyMoving:
    // A door that is open for a moment takes its archiver out of service.
    case Why::OutOfService:
    case Why::DriveBusy: return Later;
    case Why::Kept:
    case Why::WagonBlocked:
    case Why::Occupied: return yard.cassettes[refusal.cassette].move ? Later : Impossible;
    case Why::NotInLibrary: return isLive ? NeedsCassette : Impossible;
    default: return Impossible;
    }
}

} // namespace

Prospect Prospect::of(const ListedMove& move, const Snapshot& snapshot, const Yard& yard)
{
    const Site& site = *snapshot.site;
    if (!move.problem.isEmpty())
        return {Kind::Impossible, move.problem};

    MoveCassette wish{move.cassette};
    if (move.destination != ListedMove::anyPort) {
        try {
            wish.target = PlaceSyntax::parse(site, move.destination);
        } catch (const InputError& error) {
            return {Kind::Impossible, error.message()};
        }
    } else {
        const std::vector<SlotId> exits = exitsOf(site);
        const Place place = yard.cassettes[move.cassette].place;
        if (!place || std::ranges::count(exits, place.slot()) > 0)
            return {Kind::Needless, place ? tr("It is already in a port.") : tr("It is already outside the library.")};
        wish = wishToExport(site, yard, move.cassette);
        if (!wish.target.archiver)
            return {Kind::Impossible, tr("No port can be reached.")};
        const CassetteId owner = yard.slotOwners[wish.target.place.slot()];
        if ((owner && owner != move.cassette) || std::ranges::count(exits, wish.target.place.slot()) == 0)
            return snapshot.live ? Prospect{Kind::NeedsPorts, tr("The ports are full. Please empty them.")}
                                 : Prospect{Kind::Impossible, tr("No port is free.")};
    }

    PlanOrRefusal planned = planMove(site, yard, wish);
    const auto* refusal = std::get_if<Refusal>(&planned);
    if (!refusal)
        return {Kind::Possible, {}, wish, std::get<MovePlan>(std::move(planned))};
    const Kind kind = kindOf(*refusal, yard, snapshot.live.has_value());
    return {kind,
            kind == Kind::NeedsCassette ? tr("Please put %1 in a port.").arg(snapshot.narrator().name(move.cassette))
                                        : snapshot.narrator().refusal(*refusal),
            wish};
}

DryRun DryRun::of(const std::vector<ListedMove>& list, const Snapshot& snapshot, const std::stop_token& stop)
{
    using enum Prospect::Kind;
    const Site& site = *snapshot.site;
    const Narrator narrator = snapshot.narrator();
    Yard yard = settled(site, snapshot.yard, snapshot.now);
    DryRun run;
    for (const ListedMove& move : list) {
        if (stop.stop_requested())
            break;
        Prospect prospect = Prospect::of(move, snapshot, yard);
        if (prospect.kind == NeedsPorts) {
            emptyPorts(site, yard, snapshot.now);
            ++run.portRounds;
            prospect = Prospect::of(move, snapshot, yard);
            prospect.remark = prospect.kind == Possible ? Prospect::tr("It waits until you have emptied the ports.")
                                                        : prospect.remark;
            prospect.kind = prospect.kind == NeedsPorts ? Impossible : prospect.kind;
        }

        Step& step = run.steps.emplace_back(Step{move, prospect.kind, {}, move.destination, {}, prospect.remark});
        if (move.cassette)
            step.from = narrator.name(yard.cassettes[move.cassette].place);
        if (prospect.kind == Possible) {
            step.to = narrator.name(prospect.plan.to);
            step.time = estimateMove(site, yard, prospect.plan, snapshot.now);
            putAtOnce(site, yard, prospect.plan, snapshot.now);
            for (const Hop& hop : prospect.plan.route)
                yard.wagons[hop.wagon].at = hop.to;
        }
        run.time += step.time;
        run.problems += step.kind == Impossible ? 1 : 0;
        run.moves += step.kind != Impossible && step.kind != Needless ? 1 : 0;
    }
    return run;
}

} // namespace tapeyard

#include "sim/invariant_checker.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

InvariantChecker::InvariantChecker(const Site& site, const Catalogue& catalogue)
    : site_(site), data_(catalogue), robots_(site.archivers().size()), drives_(site.driveIds().size())
{
    for (const CassetteRecord& cassette : catalogue.cassettes) {
        const CassetteId id = places_.add(cassette.start);
        require(contents_.emplace(cassette.start, id).second, "starts in another's place: cassette", id.index());
        if (cassette.start.drive())
            drives_[cassette.start.drive()].threaded = true;
    }
    for (const Wagon& wagon : site.wagons())
        wagons_.add({wagon.ends[0]});
}

void InvariantChecker::fit(const Site& site)
{
    if (site.archivers().size() == site_.archivers().size())
        return;
    site_ = site;
    robots_.resize(site.archivers().size());
    drives_.resize(site.driveIds().size());
    while (wagons_.size() < site.wagons().size())
        wagons_.add({site.wagon(WagonId(wagons_.size())).ends[0]});
}

void InvariantChecker::require(bool condition, const char* what, std::uint32_t index)
{
    constexpr std::size_t mostKept = 20;
    if (!condition && violations_.size() < mostKept)
        violations_.push_back(std::string(what) + ' ' + std::to_string(index));
}

void InvariantChecker::observe(const std::optional<Event>& event)
{
    if (!event)
        return;
    if (const auto* arrived = std::get_if<RequestArrived>(&*event))
        openRequests_.emplace(arrived->request, CassetteId());
    if (const auto* completion = std::get_if<Completion>(&*event))
        std::visit([&](const auto& chosen) { end(chosen); }, *completion);
}

void InvariantChecker::observe(const Output& output)
{
    for (const Report& report : output.reports)
        std::visit([&](const auto& chosen) { note(chosen); }, report);
    for (const Command& command : output.commands)
        std::visit([&](const auto& chosen) { begin(chosen); }, command);
}

void InvariantChecker::note(const RequestQueued& report)
{
    openRequests_[report.request] = report.cassette;
}

void InvariantChecker::note(const RequestRefused& report)
{
    require(openRequests_.erase(report.request) == 1, "ended twice, or never arrived: request", report.request.index());
}

void InvariantChecker::note(const RequestFinished& report)
{
    const Request& request = report.request;
    note(RequestRefused{request.id});
    if (!report.drive)
        return;
    require(places_[request.data.cassette] == report.drive, "served from the wrong cassette: request",
            request.id.index());
    const char* wrong = data_.check(report);
    require(!wrong, wrong, request.data.cassette.index());
}

void InvariantChecker::note(const ReplicaWritten& report)
{
    const char* wrong = data_.check(report);
    require(!wrong, wrong, report.data.cassette.index());
}

void InvariantChecker::note(const SiteChanged& report)
{
    using Kind = SiteChanged::Kind;
    if (report.kind == Kind::RobotFailed)
        failedRobots_.insert(report.archiver);
    else if (report.kind == Kind::RobotRepaired)
        failedRobots_.erase(report.archiver);
    else if (report.kind == Kind::WagonFailed)
        failedWagons_.insert(report.wagon);
    else if (report.kind == Kind::WagonRepaired)
        failedWagons_.erase(report.wagon);
}

void InvariantChecker::begin(const ReadCache& command)
{
    require(cacheReads_.insert(command.request).second, "read from the cache twice: request", command.request.index());
}

void InvariantChecker::end(const CacheFinished& event)
{
    cacheReads_.erase(event.request);
}

bool InvariantChecker::inReach(ArchiverId archiver, Place place) const
{
    if (place.wagon())
        return wagons_[place.wagon()].at == archiver && !wagons_[place.wagon()].travelling;
    if (place.drive() && (drives_[place.drive()].threaded || drives_[place.drive()].operation))
        return false;
    return site_.archiverOf(place) == archiver;
}

bool InvariantChecker::robotWorksAt(Place place) const
{
    const ArchiverId archiver = place.wagon() ? wagons_[place.wagon()].at : site_.archiverOf(place);
    const std::optional<CarryCassette>& trip = robots_[archiver];
    return trip && (trip->from == place || trip->to == place);
}

void InvariantChecker::begin(const CarryCassette& command)
{
    const std::uint32_t robot = command.archiver.index();
    require(!robots_[command.archiver], "booked twice: robot", robot);
    require(!failedRobots_.contains(command.archiver), "has failed: robot", robot);
    require(places_[command.cassette] == command.from, "sent for a cassette that is elsewhere: robot", robot);
    require(!contents_.contains(command.to), "sent to a full place: robot", robot);
    require(inReach(command.archiver, command.from) && inReach(command.archiver, command.to),
            "sent out of its reach: robot", robot);
    robots_[command.archiver] = command;
}

void InvariantChecker::begin(const SendWagon& command)
{
    WagonPosition& wagon = wagons_[command.wagon];
    require(!wagon.travelling, "booked twice: wagon", command.wagon.index());
    require(!failedWagons_.contains(command.wagon), "has failed: wagon", command.wagon.index());
    require(!robotWorksAt(command.wagon), "left under a robot's hand: wagon", command.wagon.index());
    require(site_.wagon(command.wagon).otherEnd(wagon.at) == command.to, "sent off its track: wagon",
            command.wagon.index());
    wagon = {command.to, true};
}

void InvariantChecker::begin(const OperateDrive& command)
{
    Drive& drive = drives_[command.drive];
    const std::uint32_t index = command.drive.index();
    require(!drive.operation, "booked twice: drive", index);
    require(contents_.contains(command.drive) && !robotWorksAt(command.drive), "works with no cassette: drive", index);
    require(drive.threaded != (command.activity == DriveActivity::Loading), "loaded twice, or not at all: drive",
            index);
    drive = {command.activity, true};
    if (command.activity == DriveActivity::Writing && contents_.contains(command.drive)) {
        const char* wrong = data_.beginWrite(contents_[command.drive], command.from);
        require(!wrong, wrong, contents_[command.drive].index());
    }
}

void InvariantChecker::begin(const AbortDrive& command)
{
    require(drives_[command.drive].operation.has_value(), "aborted while idle: drive", command.drive.index());
    drives_[command.drive].operation.reset();
}

void InvariantChecker::end(const RobotFinished& event)
{
    std::optional<CarryCassette>& trip = robots_[event.archiver];
    require(trip.has_value(), "finished unasked: robot", event.archiver.index());
    if (!trip)
        return;
    contents_.erase(trip->from);
    contents_[trip->to] = trip->cassette;
    places_[trip->cassette] = trip->to;
    trip.reset();
}

void InvariantChecker::end(const WagonArrived& event)
{
    require(wagons_[event.wagon].travelling, "arrived unasked: wagon", event.wagon.index());
    wagons_[event.wagon].travelling = false;
}

void InvariantChecker::end(const DriveFinished& event)
{
    Drive& drive = drives_[event.drive];
    require(drive.operation.has_value(), "finished unasked: drive", event.drive.index());
    drive = {.threaded = drive.operation != DriveActivity::Ejecting};
}

void InvariantChecker::audit(const Yard& yard)
{
    auditCassettes(yard);
    auditBookings(yard);
    auditTotals(yard);
}

void InvariantChecker::auditCassettes(const Yard& yard)
{
    for (const CassetteId id : yard.cassettes.ids()) {
        const CassetteState& cassette = yard.cassettes[id];
        require(cassette.place == places_[id] && yard.cassetteAt(cassette.place) == id, "misplaced: cassette",
                id.index());
        require(cassette.home && yard.slotOwners[cassette.home] == id, "has no slot: cassette", id.index());
        require(cassette.move ? yard.findMove(cassette.move) != nullptr : !cassette.place.wagon(),
                "has lost its move: cassette", id.index());
    }
    for (const DriveId id : yard.drives.ids())
        require(contents_.contains(id) == static_cast<bool>(yard.drives[id].cassette), "wrong content: drive",
                id.index());
    for (const WagonId id : yard.wagons.ids())
        require(contents_.contains(id) == static_cast<bool>(yard.wagons[id].cassette), "wrong content: wagon",
                id.index());
}

void InvariantChecker::auditBookings(const Yard& yard)
{
    std::map<Place, MoveId> destinations;
    for (const Move& move : yard.moves) {
        const MovePlan& plan = move.plan;
        require(yard.cassettes[plan.cassette].move == move.id, "shares its cassette: move", move.id.index());
        require(destinations.emplace(plan.to, move.id).second, "shares its destination: move", move.id.index());
        const CassetteId bookedFor =
            plan.to.drive() ? yard.drives[plan.to.drive()].bookedFor : yard.slotOwners[plan.to.slot()];
        require(bookedFor == plan.cassette, "has not booked its destination: move", move.id.index());
        for (int hop = std::max(0, move.leg - 1); move.routeBooked && hop < std::ssize(plan.route); ++hop)
            require(yard.wagons[plan.route[hop].wagon].bookedBy == move.id, "has lost a wagon: move", move.id.index());
    }
    for (const DriveId id : yard.drives.ids())
        require(!yard.drives[id].bookedFor || destinations.contains(id), "booked for no move: drive", id.index());
    for (const WagonId id : yard.wagons.ids()) {
        const MoveId move = yard.wagons[id].bookedBy;
        require(!move || yard.findMove(move), "booked for no move: wagon", id.index());
    }
    for (const SlotId id : yard.slotOwners.ids()) {
        if (const CassetteId owner = yard.slotOwners[id]; owner && yard.cassettes[owner].home != id) {
            const Move* move = yard.findMove(yard.cassettes[owner].move);
            require(move && move->formerHome == id, "kept for no reason: slot", id.index());
        }
    }
}

void InvariantChecker::auditTotals(const Yard& yard)
{
    auto unfinished = std::ssize(cacheReads_) + yard.waitingForCache - yard.copiesUnderWay;
    double allHeat = 0;
    for (const CassetteState& cassette : yard.cassettes)
        allHeat += cassette.heat.weight;

    for (const ArchiverId id : yard.archivers.ids()) {
        const Archiver& archiver = site_.archiver(id);
        ArchiverState counted;
        for (const IdRange<SlotId>& range : {archiver.storage, archiver.ports}) {
            for (const SlotId slot : range) {
                const CassetteId owner = yard.slotOwners[slot];
                counted.freeSlots += !owner && !site_.isPort(slot) ? 1 : 0;
                if (owner && yard.cassettes[owner].home == slot) {
                    counted.heat += yard.cassettes[owner].heat;
                    counted.waiting += yard.cassettes[owner].waiting;
                }
            }
        }
        for (const DriveId drive : archiver.drives) {
            counted.workingDrives += yard.drives[drive].isWorking() ? 1 : 0;
            const std::optional<Request>& request = yard.drives[drive].request;
            unfinished += request && request->purpose != Purpose::HotReplica ? 1 : 0;
        }
        const ArchiverState& kept = yard.archivers[id];
        require(kept.freeSlots == counted.freeSlots && kept.workingDrives == counted.workingDrives &&
                    kept.waiting == counted.waiting &&
                    std::abs(kept.heat.weight - counted.heat.weight) <= allHeat * 1e-9,
                "wrong totals: archiver", id.index());
        unfinished += counted.waiting;
    }
    require(unfinished == std::ssize(openRequests_), "requests lost or invented; open are",
            static_cast<std::uint32_t>(openRequests_.size()));
}

void InvariantChecker::auditEnd(const Yard& yard)
{
    audit(yard);
    // A failure can catch a cassette on its way, or in a far drive with no slot to go to, and others behind it.
    const bool isCutOff = std::ranges::any_of(yard.cassettes, [&](const CassetteState& cassette) {
        return cassette.place.drive() && yard.distance(site_, site_.archiverOf(cassette.place),
                                                       site_.archiverOf(cassette.home)) == Site::unreachable;
    });
    if ((isCutOff || !yard.moves.empty()) && (!failedRobots_.empty() || !failedWagons_.empty()))
        return;
    for (const Move& move : yard.moves)
        require(false, "deadlocked: move", move.id.index());
    const bool anyWaitsForTape = std::ranges::any_of(yard.archivers, &ArchiverState::waiting);
    for (const auto& [request, cassette] : openRequests_) {
        require(anyWaitsForTape, "never ended: request", request.index());
        if (!cassette || yard.cassettes[cassette].waiting == 0)
            continue;
        const ArchiverId here = site_.archiverOf(places_[cassette]);
        for (const ArchiverId there : yard.archivers.ids()) {
            const bool couldServe =
                here && yard.archivers[there].canMount() && yard.distance(site_, here, there) != Site::unreachable;
            require(!couldServe, "never ended: request", request.index());
        }
    }
}

} // namespace tapeyard

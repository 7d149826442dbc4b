#include "engine/intake.h"

#include "engine/planning.h"

#include <algorithm>

namespace tapeyard {

namespace {

Duration costOf(const Turn& turn, const FileRecord& copy)
{
    const Site& site = turn.site;
    const DriveTiming& drive = site.drive();
    const CassetteState& cassette = turn.yard.cassettes[copy.cassette];
    if (!canReachDrive(site, turn.yard, copy.cassette))
        return Duration::max();

    const Duration transfer = copy.size / drive.rate;
    Duration cost = cassette.waiting * transfer + drive.timeToSeek(cassette.position, copy.offset);
    if (const DriveId mounted = cassette.place.drive(); mounted && !cassette.move) {
        cost += std::max(Duration{}, turn.yard.drives[mounted].span.end - turn.now);
    } else {
        const ArchiverState& archiver = turn.yard.archivers[site.archiverOf(cassette.home)];
        cost += site.exchangeTime() +
                (archiver.waiting - cassette.waiting) * transfer / std::max(1, archiver.workingDrives);
    }
    // Where the head is left counts too: it is rewound, or else most likely wanted among the replicas.
    if (drive.rewind != Rewind::Never)
        return cost + drive.timeToRewind(copy.end());
    const ReplicaId last = turn.holdings.tapes[copy.cassette].lastReplica;
    return last ? cost + drive.timeToSeek(copy.offset, turn.holdings.replica(last).data.offset) : cost;
}

void queue(const Turn& turn, Dispatcher& dispatcher, const Request& request)
{
    turn.yard.touch(turn.site, request.data.cassette, turn.now);
    turn.output.reports.emplace_back(RequestQueued{request.id, request.data.cassette});
    dispatcher.enqueue(turn, request);
}

} // namespace

FileRecord cheapestCopy(const Turn& turn, FileId file)
{
    const FileState& state = turn.holdings.files[file];
    FileRecord best = state.original;
    if (!state.firstReplica || !best.cassette)
        return best;
    Duration bestCost = costOf(turn, best);
    for (ReplicaId id = state.firstReplica; id; id = turn.holdings.replica(id).nextOfFile) {
        const Replica& replica = turn.holdings.replica(id);
        const Duration cost = replica.whole ? costOf(turn, replica.data) : Duration::max();
        // An original on the way to its replica costs the same, but for rounding, and leaves the head astray.
        if (cost != Duration::max() && cost - 1ms <= bestCost) {
            best = replica.data;
            bestCost = cost;
        }
    }
    return best;
}

bool Intake::accept(const Turn& turn, Dispatcher& dispatcher, const RequestArrived& arrival)
{
    const Demand& demand = arrival.demand;
    FileState& file = turn.holdings.files[demand.file];
    file.heat += turn.yard.heatClock.access(turn.now);
    const Request request{arrival.request, demand, file.original};
    const bool isCached = cache_.touch(demand.file, turn.now, arrival.nextUse);
    if (demand.operation == Operation::Write)
        return write(turn, dispatcher, request);
    ++file.accesses;
    if (!isCached)
        return read(turn, dispatcher, request);
    turn.output.reports.emplace_back(RequestQueued{request.id});
    readFromCache(turn, request);
    return false;
}

bool Intake::write(const Turn& turn, Dispatcher& dispatcher, Request request)
{
    const std::optional<FileRecord> place = scribe_.place(turn, request.demand.file);
    if (!place) {
        turn.output.reports.emplace_back(RequestRefused{request.id});
        return false;
    }
    request.data = *place;
    keep(turn, request);
    queue(turn, dispatcher, request);
    return true;
}

bool Intake::read(const Turn& turn, Dispatcher& dispatcher, const Request& request)
{
    if (!request.data.cassette) {
        turn.output.reports.emplace_back(RequestRefused{request.id});
        return false;
    }
    if (cache_.takes(request.data.size) && request.demand.playback <= turn.site.disk().cache.rate) {
        const auto [fetch, isFirst] = followers_.try_emplace(request.demand.file);
        if (!isFirst) {
            turn.output.reports.emplace_back(RequestQueued{request.id});
            fetch->second.push_back(request);
            ++turn.yard.waitingForCache;
            return false;
        }
    }
    queue(turn, dispatcher, {request.id, request.demand, cheapestCopy(turn, request.demand.file)});
    return true;
}

void Intake::keep(const Turn& turn, const Request& request)
{
    if (!cache_.takes(request.data.size))
        return;
    cache_.insert(request.demand.file, request.data.size, turn.now, &turn.output.evicted);
    turn.yard.cacheUsed = cache_.used();
}

void Intake::noteRead(const Turn& turn, Dispatcher& dispatcher, const Request& request)
{
    keep(turn, request);
    const auto fetch = followers_.find(request.demand.file);
    if (fetch == followers_.end())
        return;
    const std::vector<Request> followers = std::move(fetch->second);
    followers_.erase(fetch);
    turn.yard.waitingForCache -= static_cast<int>(followers.size());
    for (const Request& follower : followers) {
        // A cache that is full of files that must stay cannot keep it.
        if (cache_.contains(request.demand.file))
            readFromCache(turn, follower);
        else if (const FileRecord copy = cheapestCopy(turn, follower.demand.file); copy.cassette)
            dispatcher.enqueue(turn, {follower.id, follower.demand, copy});
        else
            turn.output.reports.emplace_back(RequestRefused{follower.id});
    }
}

void Intake::readFromCache(const Turn& turn, const Request& request)
{
    cacheReads_.emplace_hint(cacheReads_.end(), request.id, CacheRead{request, turn.now});
    turn.output.commands.emplace_back(ReadCache{request.id, request.demand.file, request.data.size});
}

void Intake::finish(const Turn& turn, const CacheFinished& event)
{
    const CacheRead done = cacheReads_.extract(event.request).mapped();
    if (done.request.demand.playback > turn.site.disk().cache.rate)
        turn.output.reports.emplace_back(PlaybackStalled{event.request});
    turn.output.reports.emplace_back(RequestFinished{done.request, {}, done.started});
}

void Intake::listFollowers(std::vector<WaitingRequest>& waiting) const
{
    for (const auto& [file, followers] : followers_) {
        for (const Request& follower : followers)
            waiting.push_back({follower, WaitingRequest::Standing::Following});
    }
}

void Intake::cancel(const Turn& turn, Dispatcher& dispatcher, const WaitingRequest& waiting)
{
    const Request& request = waiting.request;
    turn.output.reports.emplace_back(RequestCancelled{request.id});
    if (waiting.standing == WaitingRequest::Standing::Following) {
        std::erase(followers_.at(request.demand.file), request);
        --turn.yard.waitingForCache;
        return;
    }
    dispatcher.cancel(turn, request);
    releaseFollowers(turn, dispatcher, request);
}

void Intake::withdraw(const Turn& turn, Dispatcher& dispatcher, const std::set<RequestId>& requests)
{
    const auto isWithdrawn = [&](const Request& request) { return requests.contains(request.id); };
    for (const RequestId request : requests)
        cacheReads_.erase(request);
    for (auto& [file, followers] : followers_)
        turn.yard.waitingForCache -= static_cast<int>(std::erase_if(followers, isWithdrawn));

    std::vector<Request> gone;
    for (const CassetteId cassette : turn.yard.cassettes.ids()) {
        if (turn.yard.cassettes[cassette].waiting == 0)
            continue;
        for (const Request& request : dispatcher.withdraw(turn, cassette)) {
            if (isWithdrawn(request))
                gone.push_back(request);
            else
                dispatcher.requeue(turn, request);
        }
    }
    for (const Request& request : gone)
        releaseFollowers(turn, dispatcher, request);
}

void Intake::releaseFollowers(const Turn& turn, Dispatcher& dispatcher, const Request& request)
{
    const auto fetch = followers_.find(request.demand.file);
    if (request.purpose != Purpose::Client || fetch == followers_.end())
        return;
    const std::vector<Request> followers = std::move(fetch->second);
    followers_.erase(fetch);
    turn.yard.waitingForCache -= static_cast<int>(followers.size());
    for (const Request& follower : followers)
        read(turn, dispatcher, {follower.id, follower.demand, turn.holdings.files[follower.demand.file].original});
}

void Intake::restore(const Turn& turn, FileId file, Time lastUse)
{
    if (!cache_.insert(file, turn.holdings.files[file].original.size, lastUse, &turn.output.evicted))
        turn.output.evicted.push_back(file);
    turn.yard.cacheUsed = cache_.used();
}

void Intake::discard(const Turn& turn, FileId file)
{
    cache_.remove(file);
    turn.yard.cacheUsed = cache_.used();
}

void Intake::redirectStranded(const Turn& turn, Dispatcher& dispatcher)
{
    for (const CassetteId cassette : turn.yard.cassettes.ids()) {
        if (turn.yard.cassettes[cassette].waiting == 0 || canReachDrive(turn.site, turn.yard, cassette))
            continue;
        for (Request& request : dispatcher.withdraw(turn, cassette)) {
            if (request.demand.operation == Operation::Read && request.purpose != Purpose::Visit) {
                if (const FileRecord copy = cheapestCopy(turn, request.demand.file); copy.cassette)
                    request.data = copy;
            }
            dispatcher.enqueue(turn, request);
        }
    }
}

} // namespace tapeyard

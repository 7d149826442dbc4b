#include "engine/engine.h"

#include "engine/drives.h"
#include "engine/moves.h"

namespace tapeyard {

void Engine::hear(Time now, const Tidings& tidings, Output& output)
{
    const Turn turn = beginTurn(now, output);
    for (const FileNews& news : tidings.files)
        learn(news);
    for (const FileId file : tidings.uncached)
        intake_.discard(turn, file);
    if (tidings.finished)
        completeRequest(turn, tidings.finished);
    if (tidings.failed)
        failRequest(turn, tidings.failed);
    if (!tidings.withdrawn.empty())
        intake_.withdraw(turn, dispatcher_, tidings.withdrawn);
    for (const TapeNews& news : tidings.tapes)
        learn(news);
    for (const CachedFile& cached : tidings.cached) {
        intake_.restore(turn, cached.file, cached.lastUse);
        replicator_.noteUse(turn, cached.file);
    }
    for (const Request& visit : tidings.visits) {
        if (visit.demand.operation == Operation::Write)
            yard_.touch(*site_, visit.data.cassette, now);
        dispatcher_.enqueue(turn, visit);
    }
    for (const CassetteId cassette : tidings.putAway)
        moves::sendHome(turn, cassette, {Reason::Kind::Served});
    decide(turn);
}

void Engine::learn(const FileNews& news)
{
    if (!holdings_.files.contains(news.file))
        holdings_.files.add({{.size = news.size}});
    if (news.copies)
        holdings_.setCopies(news.file, *news.copies);
    FileState& file = holdings_.files[news.file];
    for (const Time access : news.earlierAccesses) {
        file.heat += yard_.heatClock.access(access);
        ++file.accesses;
    }
}

void Engine::learn(const TapeNews& news)
{
    // A replica that is half written must stay the last thing on its tape. News follows when it ends.
    if (const DriveId drive = yard_.cassettes[news.cassette].place.drive()) {
        const std::optional<Request>& request = yard_.drives[drive].request;
        if (request && request->purpose == Purpose::HotReplica)
            return;
    }
    holdings_.setZone(news.cassette, news.zone);
    holdings_.tapes[news.cassette].used = news.used;
    holdings_.tapes[news.cassette].closed = news.takesReplicas;
}

void Engine::completeRequest(const Turn& turn, DriveId drive)
{
    while (yard_.drives[drive].request) {
        if (const std::optional<drives::Work> work = drives::advance(turn, drive)) {
            finishWork(turn, drive, *work);
            interrupted_.push_back(drive);
        }
    }
}

void Engine::failRequest(const Turn& turn, DriveId drive)
{
    if (!yard_.drives[drive].request)
        return;
    const Request request = drives::abort(turn, drive)->request;
    if (request.purpose == Purpose::HotReplica)
        replicator_.giveUp(turn, request);
    else
        intake_.releaseFollowers(turn, dispatcher_, request);
    interrupted_.push_back(drive);
}

/// An operator's drive is free for nothing else, so the dispatcher would overlook it.
void Engine::serveKeptDrives(const Turn& turn)
{
    for (const DriveId id : yard_.drives.ids()) {
        const DriveState& drive = yard_.drives[id];
        if (drive.use == DriveUse::OwnCassette && drive.cassette && yard_.isAtRest(drive.cassette) &&
            yard_.cassettes[drive.cassette].waiting > 0)
            onDriveIdle(turn, id, true);
    }
}

} // namespace tapeyard

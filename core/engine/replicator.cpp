#include "engine/replicator.h"

#include "engine/intake.h"
#include "engine/planning.h"

#include <algorithm>

namespace tapeyard {

namespace {

bool replicatesByHeat(const Turn& turn)
{
    return turn.policy.replication == Replication::On ||
           (turn.policy.replication == Replication::WhereItPays && turn.site.drive().rewind == Rewind::Never);
}

Bytes endOfData(const Turn& turn, CassetteId cassette)
{
    return turn.holdings.endOfData(cassette, turn.site.cassette().originals);
}

/// Recycles the end of the cassette's replica zone if that makes room, and what is lost is far colder than `file`.
bool makeRoom(const Turn& turn, CassetteId cassette, const FileState& file)
{
    Holdings& holdings = turn.holdings;
    const auto fitsAt = [&](Bytes start) { return start + file.original.size <= turn.site.cassette().capacity; };
    Bytes start = endOfData(turn, cassette);
    if (fitsAt(start))
        return true;

    const HeatScore cold = turn.yard.heatClock.warmFrom(turn.now);
    HeatScore lost;
    int count = 0;
    for (ReplicaId id = holdings.tapes[cassette].lastReplica; id; id = holdings.replica(id).beforeOnTape) {
        const Replica& replica = holdings.replica(id);
        const HeatScore heat = replica.file ? holdings.files[replica.file].heat : HeatScore{};
        lost += heat;
        // Cold ones go too, even with room enough: the new replica would lock them in.
        if (replica.lasting || (fitsAt(start) ? heat >= cold : lost * 2 > file.heat))
            break;
        start = replica.data.offset;
        ++count;
    }
    if (!fitsAt(start))
        return false;
    turn.output.reports.emplace_back(ReplicasRecycled{cassette, count});
    for (; count > 0; --count)
        holdings.dropLastReplica(cassette);
    return true;
}

Request beginWrite(const Turn& turn, FileId file, CassetteId cassette, Bytes offset, Purpose purpose)
{
    const FileRecord data{cassette, offset, turn.holdings.files[file].original.size};
    turn.holdings.beginReplica(file, data, purpose == Purpose::LastingCopy);
    return {{}, {.arrival = turn.now, .file = file, .operation = Operation::Write}, data, purpose};
}

/// Where a lasting copy would begin on the cassette. A blank one is given over to copies from its start.
Bytes startOfCopy(const Turn& turn, CassetteId cassette)
{
    const TapeState& tape = turn.holdings.tapes[cassette];
    const bool holdsOriginals = tape.used > Bytes{};
    return turn.holdings.endOfData(cassette, holdsOriginals ? turn.site.cassette().originals : Bytes{});
}

/// Another cassette than the original's, and if it can be in another archiver, so that one failure does not take both.
CassetteId chooseForLastingCopy(const Turn& turn, const FileRecord& original)
{
    const auto archiverOf = [&](CassetteId id) { return turn.site.archiverOf(Place(turn.yard.cassettes[id].home)); };
    const auto drawbacks = [&](CassetteId id) {
        const CassetteState& cassette = turn.yard.cassettes[id];
        return std::tuple(archiverOf(id) == archiverOf(original.cassette), cassette.waiting == 0, cassette.blank,
                          !cassette.place.drive(), turn.yard.archivers[archiverOf(id)].heatPerDrive());
    };
    CassetteId best;
    for (const CassetteId id : turn.yard.cassettes.ids()) {
        const CassetteState& cassette = turn.yard.cassettes[id];
        const bool suits = id != original.cassette && cassette.home && !cassette.cleaning &&
                           (cassette.blank || turn.holdings.tapes[id].closed) &&
                           startOfCopy(turn, id) + original.size <= turn.site.cassette().capacity;
        if (suits && (!best || drawbacks(id) < drawbacks(best)) && canReachDrive(turn.site, turn.yard, id))
            best = id;
    }
    return best;
}

} // namespace

std::vector<FileId> hotFilesOn(const Holdings& holdings, const Policy& policy, CassetteId cassette)
{
    std::vector<FileId> hot;
    for (const FileId id : holdings.files.ids()) {
        const FileState& file = holdings.files[id];
        if (file.original.cassette == cassette && file.accesses >= policy.hotAfter && file.original.size > Bytes{})
            hot.push_back(id);
    }
    return hot;
}

bool Replicator::noteUse(const Turn& turn, FileId file)
{
    const FileState& state = turn.holdings.files[file];
    if (!replicatesByHeat(turn) || state.accesses < turn.policy.hotAfter || state.firstReplica)
        return false;
    listed_.resize(turn.holdings.files.size());
    if (!std::exchange(listed_[file], 1))
        hot_.push_back(file);
    return true;
}

FileId Replicator::nextHotFile(const Turn& turn, const Cache& cache)
{
    while (!hot_.empty() && (!cache.contains(hot_.back()) || turn.holdings.files[hot_.back()].firstReplica)) {
        listed_[hot_.back()] = 0;
        hot_.pop_back();
    }
    return hot_.empty() ? FileId() : hot_.back();
}

void Replicator::useIdleDrives(const Turn& turn, const Cache& cache)
{
    if (hot_.empty())
        return;
    for (const DriveId id : turn.yard.drives.ids()) {
        const CassetteId cassette = turn.yard.drives[id].cassette;
        if (!cassette || !turn.yard.isFree(id) || turn.yard.archivers[turn.site.archiverOf(id)].waiting > 0 ||
            turn.yard.cassettes[cassette].waiting > 0 || turn.yard.cassettes[cassette].cleaning ||
            !turn.holdings.tapes[cassette].closed)
            continue;
        const FileId file = nextHotFile(turn, cache);
        if (!file)
            return;
        if (makeRoom(turn, cassette, turn.holdings.files[file])) {
            drives::serve(turn, id, beginWrite(turn, file, cassette, endOfData(turn, cassette), Purpose::HotReplica));
            ++writing_;
        }
    }
}

void Replicator::giveWay(const Turn& turn)
{
    if (writing_ == 0)
        return;
    for (const DriveId id : turn.yard.drives.ids()) {
        const DriveState& drive = turn.yard.drives[id];
        if (!drive.request || drive.request->purpose != Purpose::HotReplica)
            continue;
        const ArchiverId archiver = turn.site.archiverOf(id);
        const CassetteState& cassette = turn.yard.cassettes[drive.cassette];
        const bool driveIsWanted =
            turn.yard.archivers[archiver].waiting > 0 && !chooseFreeDrive(turn.site, turn.yard, archiver);
        if (driveIsWanted || cassette.waiting > 0 || cassette.move)
            stopWriting(turn, id);
    }
}

void Replicator::stopWriting(const Turn& turn, DriveId drive)
{
    giveUp(turn, drives::abort(turn, drive)->request);
    turn.interrupted.push_back(drive);
}

void Replicator::giveUp(const Turn& turn, const Request& write)
{
    --writing_;
    turn.holdings.dropLastReplica(write.data.cassette);
    noteUse(turn, write.demand.file);
}

std::optional<Refusal> Replicator::copy(const Turn& turn, Dispatcher& dispatcher, const Cache& cache,
                                        const Replicate& wish)
{
    const Holdings& holdings = turn.holdings;
    if (wish.file ? !holdings.files.contains(wish.file) || !holdings.files[wish.file].original.cassette
                  : !holdings.tapes.contains(wish.cassette))
        return Refusal{Refusal::Kind::NoSuchThing};
    std::vector<FileId> files = wish.file ? std::vector{wish.file} : hotFilesOn(holdings, turn.policy, wish.cassette);
    if (files.empty())
        return Refusal{Refusal::Kind::NoHotFiles, wish.cassette};
    std::erase_if(files, [&](FileId file) { return holdings.hasLastingCopy(file) || beingFetched_.contains(file); });
    if (files.empty())
        return Refusal{Refusal::Kind::AlreadyCopied};
    if (!chooseForLastingCopy(turn, holdings.files[files.front()].original))
        return Refusal{Refusal::Kind::NoRoomForCopy};

    turn.yard.copiesUnderWay += static_cast<int>(files.size());
    for (const FileId file : files) {
        if (cache.contains(file)) {
            writeLasting(turn, dispatcher, file);
        } else {
            beingFetched_.insert(file);
            dispatcher.enqueue(turn, {{}, {turn.now, file}, cheapestCopy(turn, file), Purpose::CopySource});
        }
    }
    return {};
}

void Replicator::writeLasting(const Turn& turn, Dispatcher& dispatcher, FileId file)
{
    const CassetteId cassette = chooseForLastingCopy(turn, turn.holdings.files[file].original);
    if (!cassette) {
        --turn.yard.copiesUnderWay;
        turn.output.reports.emplace_back(CopyGivenUp{file, turn.holdings.files[file].original.cassette});
        return;
    }
    // A hot replica that is half written must be the last thing on its tape, so that it can be dropped.
    if (const DriveId drive = turn.yard.cassettes[cassette].place.drive()) {
        const std::optional<Request>& current = turn.yard.drives[drive].request;
        if (current && current->purpose == Purpose::HotReplica)
            stopWriting(turn, drive);
    }
    turn.yard.markWritten(turn.site, cassette);
    turn.holdings.tapes[cassette].closed = true;
    dispatcher.enqueue(turn, beginWrite(turn, file, cassette, startOfCopy(turn, cassette), Purpose::LastingCopy));
}

void Replicator::finish(const Turn& turn, Dispatcher& dispatcher, const Request& request)
{
    const FileId file = request.demand.file;
    if (request.purpose == Purpose::CopySource) {
        beingFetched_.erase(file);
        writeLasting(turn, dispatcher, file);
        return;
    }
    --(request.purpose == Purpose::HotReplica ? writing_ : turn.yard.copiesUnderWay);
    turn.holdings.finishReplica(file, request.data);
    turn.output.reports.emplace_back(ReplicaWritten{file, request.data, request.purpose == Purpose::LastingCopy});
}

} // namespace tapeyard

#include "model/holdings.h"

#include <algorithm>
#include <utility>

namespace tapeyard {

Holdings::Holdings(const Catalogue& catalogue)
{
    for (const CassetteRecord& cassette : catalogue.cassettes)
        tapes.add({.used = cassette.used, .planned = cassette.used});
    for (const FileRecord& file : catalogue.files) {
        files.add({file});
        if (file.cassette)
            tapes[file.cassette].planned = std::max(tapes[file.cassette].planned, file.end());
    }
    for (const CassetteId id : tapes.ids())
        tapes[id].closed = !catalogue.cassettes[id].blank && tapes[id].used == tapes[id].planned;
    for (const ReplicaRecord& replica : catalogue.replicas)
        replicas_[beginReplica(replica.file, replica.data, false)].whole = true;
}

std::vector<Replica> Holdings::replicasOn(CassetteId cassette) const
{
    std::vector<Replica> found;
    for (ReplicaId id = tapes[cassette].lastReplica; id; id = replicas_[id].beforeOnTape)
        found.push_back(replicas_[id]);
    std::ranges::reverse(found);
    return found;
}

bool Holdings::hasLastingCopy(FileId file) const
{
    for (ReplicaId id = files[file].firstReplica; id; id = replicas_[id].nextOfFile) {
        if (replicas_[id].lasting)
            return true;
    }
    return false;
}

Bytes Holdings::endOfData(CassetteId cassette, Bytes zone) const
{
    const TapeState& tape = tapes[cassette];
    return std::max({zone, tape.used, tape.lastReplica ? replicas_[tape.lastReplica].data.end() : Bytes{}});
}

ReplicaId Holdings::beginReplica(FileId file, const FileRecord& data, bool lasting)
{
    ReplicaId& first = files[file].firstReplica;
    ReplicaId& last = tapes[data.cassette].lastReplica;
    return first = last = replicas_.add({file, data, lasting, false, false, first, last});
}

void Holdings::finishReplica(FileId file, const FileRecord& data)
{
    for (ReplicaId id = files[file].firstReplica; id; id = replicas_[id].nextOfFile)
        replicas_[id].whole = replicas_[id].whole || replicas_[id].data == data;
}

void Holdings::dropLastReplica(CassetteId cassette)
{
    const ReplicaId id = tapes[cassette].lastReplica;
    const Replica& dropped = replicas_[id];
    tapes[cassette].lastReplica = dropped.beforeOnTape;
    if (dropped.file) {
        ReplicaId* link = &files[dropped.file].firstReplica;
        while (*link != id)
            link = &replicas_[*link].nextOfFile;
        *link = dropped.nextOfFile;
    }
    replicas_.remove(id);
}

void Holdings::forgetReplicas(FileId file)
{
    for (ReplicaId id = std::exchange(files[file].firstReplica, {}); id; id = replicas_[id].nextOfFile)
        replicas_[id].file = {};
}

void Holdings::setCopies(FileId file, const std::vector<FileRecord>& copies)
{
    FileState& state = files[file];
    std::vector<FileRecord> others(copies.begin() + (copies.empty() ? 0 : 1), copies.end());
    state.original = copies.empty() ? FileRecord{.size = state.original.size} : copies.front();
    for (ReplicaId* link = &state.firstReplica; *link;) {
        Replica& replica = replicas_[*link];
        if (replica.amongOriginals) {
            replicas_.remove(std::exchange(*link, replica.nextOfFile));
        } else {
            replica.whole = std::erase(others, replica.data) > 0;
            link = &replica.nextOfFile;
        }
    }
    for (const FileRecord& copy : others)
        state.firstReplica = replicas_.add({file, copy, true, true, true, state.firstReplica});
}

void Holdings::setZone(CassetteId cassette, const std::vector<Replica>& zone)
{
    ReplicaId& last = tapes[cassette].lastReplica;
    while (last)
        dropLastReplica(cassette);
    for (const Replica& replica : zone) {
        if (replica.file)
            replicas_[beginReplica(replica.file, replica.data, replica.lasting)].whole = true;
        else
            last = replicas_.add({.data = replica.data, .lasting = replica.lasting, .beforeOnTape = last});
    }
}

} // namespace tapeyard

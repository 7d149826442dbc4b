#pragma once

#include "model/catalogue.h"
#include "model/heat.h"
#include "model/pool.h"

#include <vector>

namespace tapeyard {

using ReplicaId = Id<struct ReplicaTag>;

struct FileState {
    FileRecord original; ///< Its cassette is null until the file is written.
    HeatScore heat;
    int accesses = 0;
    ReplicaId firstReplica;

    bool operator==(const FileState&) const = default;
};

struct Replica {
    FileId file; ///< Null once the file has been written anew.
    FileRecord data;
    bool lasting = false; ///< An operator asked for it, so it is never recycled.
    bool whole = false;
    bool amongOriginals = false; ///< On hardware, a lasting copy lies outside the replica zone.
    ReplicaId nextOfFile;
    ReplicaId beforeOnTape;

    bool operator==(const Replica&) const = default;
};

struct TapeState {
    Bytes used;    ///< Where its originals end.
    Bytes planned; ///< Where they will end, when the catalogue's files have all been written.
    ReplicaId lastReplica;
    bool closed = false; ///< Takes no more originals, so its replica zone may begin.

    bool operator==(const TapeState&) const = default;
};

/// What lies on the tapes now: the catalogue, and all that has been written since. It is kept out of the Yard, which
/// is copied for every frame.
class Holdings {
public:
    Holdings() = default;
    explicit Holdings(const Catalogue& catalogue);

    Table<FileId, FileState> files;
    Table<CassetteId, TapeState> tapes;

    const Replica& replica(ReplicaId id) const { return replicas_[id]; }
    /// From the start of the tape to its end.
    std::vector<Replica> replicasOn(CassetteId cassette) const;
    bool hasLastingCopy(FileId file) const;
    /// Where the next replica would begin, on a format whose replica zone begins at `zone`.
    Bytes endOfData(CassetteId cassette, Bytes zone) const;

    /// Adds a replica behind all else on its tape. It is not read until finishReplica().
    ReplicaId beginReplica(FileId file, const FileRecord& data, bool lasting);
    void finishReplica(FileId file, const FileRecord& data);
    /// Tape allows no other to be dropped: a write ends the recorded data.
    void dropLastReplica(CassetteId cassette);
    /// The file has new content. Its replicas stay on their tapes as dead space, to be recycled.
    void forgetReplicas(FileId file);

    /// For hardware: these, and no others, are the copies of the file that may be read.
    void setCopies(FileId file, const std::vector<FileRecord>& copies);
    /// For hardware: what the cassette's replica zone really holds.
    void setZone(CassetteId cassette, const std::vector<Replica>& zone);

    bool operator==(const Holdings&) const = default;

private:
    Pool<ReplicaId, Replica> replicas_;
};

} // namespace tapeyard

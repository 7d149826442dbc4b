#pragma once

#include "model/holdings.h"
#include "model/request.h"

#include <set>
#include <vector>

namespace tapeyard {

/// The engine is told of a real file only once it matters: a catalogue can hold millions.
struct FileNews {
    FileId file; ///< One beyond the last adds a file.
    Bytes size;
    std::optional<std::vector<FileRecord>> copies; ///< Those that may be read now.
    std::vector<Time> earlierAccesses;
};

struct TapeNews {
    CassetteId cassette;
    Bytes used;
    bool takesReplicas = false;
    std::vector<Replica> zone; ///< In the order of the tape. A `lasting` one stops recycling; links are ignored.
};

struct CachedFile {
    FileId file;
    Time lastUse;
};

/// What real data does to the engine's plans. All of it is taken in before anything is decided.
struct Tidings {
    std::vector<FileNews> files;
    DriveId finished;              ///< It has done the whole of its request.
    DriveId failed;                ///< Its request ends, and is not served.
    std::set<RequestId> withdrawn; ///< No drive may be working on these.
    std::vector<TapeNews> tapes;
    std::vector<CachedFile> cached; ///< Found on the disk, the least recently used first.
    std::vector<FileId> uncached;
    std::vector<Request> visits;
    std::vector<CassetteId> putAway;
};

} // namespace tapeyard

#pragma once

#include "engine/turn.h"

#include <map>
#include <set>
#include <vector>

namespace tapeyard {

/// The invariant checker's own picture of what lies on the tapes, from the writes that it has seen. Each call returns
/// what is wrong, or null.
class DataChecker {
public:
    explicit DataChecker(const Catalogue& catalogue);

    /// A drive begins to write there.
    const char* beginWrite(CassetteId cassette, Bytes offset);
    const char* check(const ReplicaWritten& written);
    const char* check(const RequestFinished& finished);

private:
    struct Copy {
        FileId file;
        bool lasting = false;
    };

    struct Tape {
        Bytes endOfOriginals;
        std::set<std::pair<Bytes, FileId>> originals;
        std::map<Bytes, Copy> replicas;
    };

    Table<CassetteId, Tape> tapes_;
};

} // namespace tapeyard

#pragma once

#include "engine/actions.h"
#include "engine/cache/cache.h"
#include "engine/dispatcher.h"

#include <optional>
#include <set>
#include <vector>

namespace tapeyard {

/// Makes second copies of files: of hot ones while drives are idle, and lasting ones when an operator asks.
class Replicator {
public:
    /// The file has been asked for, or has come into the cache. Returns true if it now waits to be copied.
    bool noteUse(const Turn& turn, FileId file);
    /// Copies hot files from the cache to cassettes that rest in drives for which nothing waits.
    void useIdleDrives(const Turn& turn, const Cache& cache);
    /// Gives up the hot replicas whose drives or cassettes are now wanted.
    void giveWay(const Turn& turn);
    /// The drive has stopped before the replica was whole.
    void giveUp(const Turn& turn, const Request& write);

    std::optional<Refusal> copy(const Turn& turn, Dispatcher& dispatcher, const Cache& cache, const Replicate& wish);
    /// A drive has done one of the replicator's own requests.
    void finish(const Turn& turn, Dispatcher& dispatcher, const Request& request);

    bool operator==(const Replicator&) const = default;

private:
    FileId nextHotFile(const Turn& turn, const Cache& cache);
    void stopWriting(const Turn& turn, DriveId drive);
    void writeLasting(const Turn& turn, Dispatcher& dispatcher, FileId file);

    std::vector<FileId> hot_; ///< The latest to turn hot comes last, and is copied first.
    Table<FileId, char> listed_;
    std::set<FileId> beingFetched_;
    int writing_ = 0;
};

/// The files of a cassette that have been asked for often enough to be hot.
std::vector<FileId> hotFilesOn(const Holdings& holdings, const Policy& policy, CassetteId cassette);

} // namespace tapeyard

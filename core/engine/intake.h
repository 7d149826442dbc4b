#pragma once

#include "engine/cache/cache.h"
#include "engine/dispatcher.h"
#include "engine/scribe.h"

#include <map>
#include <set>

namespace tapeyard {

/// Decides where a request's data comes from, or goes to: the cache, the cheapest copy on tape, or a new place.
class Intake {
public:
    explicit Intake(const Site& site) : cache_(site.disk().cache) {}

    /// Returns true if the request now waits for a drive.
    bool accept(const Turn& turn, Dispatcher& dispatcher, const RequestArrived& arrival);
    /// A drive has read the request's file, which can now be served from the cache.
    void noteRead(const Turn& turn, Dispatcher& dispatcher, const Request& request);
    void finish(const Turn& turn, const CacheFinished& event);
    /// Gives what waits for cassettes that cannot reach a drive to other copies, where there are any.
    static void redirectStranded(const Turn& turn, Dispatcher& dispatcher);

    void listFollowers(std::vector<WaitingRequest>& waiting) const;
    void cancel(const Turn& turn, Dispatcher& dispatcher, const WaitingRequest& waiting);

    // Only real data calls for these.
    void withdraw(const Turn& turn, Dispatcher& dispatcher, const std::set<RequestId>& requests);
    /// The request will not bring its file into the cache after all.
    void releaseFollowers(const Turn& turn, Dispatcher& dispatcher, const Request& request);
    void restore(const Turn& turn, FileId file, Time lastUse);
    void discard(const Turn& turn, FileId file);

    const Cache& cache() const { return cache_; }

    bool operator==(const Intake&) const = default;

private:
    struct CacheRead {
        Request request;
        Time started;
        bool operator==(const CacheRead&) const = default;
    };

    bool write(const Turn& turn, Dispatcher& dispatcher, Request request);
    bool read(const Turn& turn, Dispatcher& dispatcher, const Request& request);
    void readFromCache(const Turn& turn, const Request& request);
    void keep(const Turn& turn, const Request& request);

    Cache cache_;
    Scribe scribe_;
    std::map<RequestId, CacheRead> cacheReads_;
    /// For each file that a request is fetching into the cache, the later requests that wait for it.
    std::map<FileId, std::vector<Request>> followers_;
};

/// The copy of a file that is expected to cost least, by where the cassettes are and what waits for them.
FileRecord cheapestCopy(const Turn& turn, FileId file);

} // namespace tapeyard

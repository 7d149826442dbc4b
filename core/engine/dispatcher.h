#pragma once

#include "engine/request_queue.h"
#include "engine/turn.h"
#include "model/random.h"

#include <optional>
#include <set>

namespace tapeyard {

/// Decides which request is served next, and in which drive. Foreground migration is part of that choice.
class Dispatcher {
public:
    Dispatcher(const Site& site, std::uint64_t seed);

    void enqueue(const Turn& turn, const Request& request);
    void requeue(const Turn& turn, const Request& request);
    /// Call when a cassette may have come to rest, so that its requests are considered again.
    void offer(const Turn& turn, CassetteId cassette);
    /// Starts the oldest request of the cassette in an idle drive, if it has one.
    void serveMounted(const Turn& turn, DriveId drive);
    /// Gives every free drive the work that it can get.
    void dispatch(const Turn& turn);

    bool operator==(const Dispatcher&) const = default;

private:
    /// A cassette at rest, under its oldest request.
    struct Candidate {
        RequestId request;
        CassetteId cassette;
        auto operator<=>(const Candidate&) const = default;
    };

    bool isCurrent(const Turn& turn, ArchiverId archiver, Candidate candidate) const;
    std::optional<Candidate> oldest(const Turn& turn, ArchiverId archiver, bool skipPinned = false);

    void serveLocally(const Turn& turn, ArchiverId archiver);
    void rescue(const Turn& turn, ArchiverId archiver);
    bool migrateOne(const Turn& turn, ArchiverId archiver);
    void migrateInForeground(const Turn& turn);

    RequestQueue queue_;
    /// Entries go stale when their cassette is moved or served, and are dropped when next met.
    Table<ArchiverId, std::set<Candidate>> candidates_;
    Random random_;
};

} // namespace tapeyard

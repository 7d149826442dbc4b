#pragma once

#include "engine/adaptive/drive_keeper.h"
#include "engine/adaptive/load_forecast.h"
#include "engine/adaptive/matchmaker.h"
#include "engine/drives.h"
#include "engine/queue/backlog.h"
#include "engine/streams/slicer.h"
#include "model/random.h"

#include <optional>

namespace tapeyard {

/// Decides which request is served next, in which drive, and when a cassette leaves its drive.
class Dispatcher {
public:
    /// A request that has had all its data.
    struct Served {
        Request request;
        Time firstByte;
    };

    Dispatcher(const Site& site, std::uint64_t seed);
    void fit(const Site& site);

    void enqueue(const Turn& turn, const Request& request);
    /// Call when a cassette may have come to rest, so that its requests are considered again.
    void offer(const Turn& turn, CassetteId cassette) { backlog_.offer(turn, cassette); }
    /// Takes back what waits for a cassette, so that it can be served another way.
    std::vector<Request> withdraw(const Turn& turn, CassetteId cassette) { return backlog_.takeAll(turn, cassette); }

    /// Puts back what was withdrawn, without counting it as a new request.
    void requeue(const Turn& turn, const Request& request) { backlog_.add(turn, request); }
    std::vector<WaitingRequest> waiting(const Yard& yard) const;
    void cancel(const Turn& turn, const Request& request) { backlog_.remove(turn, request); }
    void raise(const Turn& turn, const Request& request) { backlog_.raise(turn, request); }
    void heedPolicy(const Turn& turn);

    /// A drive has read or written what it was given. Empty if that was not the last slice.
    std::optional<Served> finish(const Turn& turn, const drives::Work& work);
    /// A drive had to give up its work, which waits again.
    void takeBack(const Turn& turn, const drives::Work& work);
    /// A working drive has fallen idle, with a cassette that no move is waiting for.
    void onDriveIdle(const Turn& turn, DriveId drive, bool justLoaded);

    /// Gives every free drive the work that it can get.
    void dispatch(const Turn& turn);
    /// Empties the drives that are better empty.
    void tidy(const Turn& turn);

    const LoadForecast& load() const { return load_; }

    bool operator==(const Dispatcher&) const = default;

private:
    void serveMounted(const Turn& turn, DriveId drive);
    void serveStuck(const Turn& turn);
    void serveLocally(const Turn& turn, ArchiverId archiver);
    void dispatchByRule(const Turn& turn);
    void dispatchByCost(const Turn& turn);
    /// Leaves marked in `unsliced_` the archivers that it has not dealt with.
    void dispatchStreams(const Turn& turn);

    Backlog backlog_;
    Slicer slicer_;
    LoadForecast load_;
    ReuseForecast reuse_;
    DriveKeeper keeper_;
    Matchmaker matchmaker_;
    Random random_;
    Table<ArchiverId, char> unsliced_; ///< Only for the turn in hand.
    bool hasHadStreams_ = false;
};

} // namespace tapeyard

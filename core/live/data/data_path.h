#pragma once

#include "live/data/decks.h"
#include "live/data/disk_cache.h"
#include "live/data/ticket.h"
#include "live/data/volumes.h"

namespace tapeyard::live {

/// Joins real data to the engine. Jobs' tickets become its requests; what it then has a drive or the cache do is done,
/// and it is told how that ended. A ticket whose cassette cannot be mounted is kept back until it can, or is refused.
class DataPath {
    Q_DECLARE_TR_FUNCTIONS(DataPath)

public:
    /// What keeps a job's tickets back.
    using Holdups = std::map<stored::JobKey, Obstacle>;

    DataPath(const Plant& plant, Orders& orders);
    ~DataPath();
    Q_DISABLE_COPY_MOVE(DataPath)

    /// Takes up what earlier runs left in the cache and the request log. Only for a program in control.
    void open();
    /// Calls `then` once it is known what the library holds.
    void whenRead(std::function<void()> then) { awaitingReading_.push_back(std::move(then)); }
    void submit(std::vector<Ticket> tickets);
    /// Those that are being worked on end by the job's stop token.
    void withdraw(stored::JobKey job);
    /// Sends home what was mounted for this job or, with none given, for any, unless it is still wanted. Returns true
    /// until none is on its way.
    bool putAway(std::optional<stored::JobKey> job);
    /// Forgets an ended job. Returns the cassettes that were mounted for it, are not wanted, and are still in drives.
    std::vector<CassetteId> release(stored::JobKey job);

    void advance();
    void take(const Report& report);
    void evict(FileId file);
    /// Brings the drive's thread in line with the request that the engine has given the drive, or taken from it.
    void follow(DriveId drive);
    void readCache(const ReadCache& command);
    void noteMountChange(DriveId drive) { decks_.forget(drive); }

    const Holdups& holdups() const { return holdups_; }
    /// Whether the engine has a request of this job.
    bool isServing(stored::JobKey job) const;
    /// Whether a drive or the cache is at work for it.
    bool isWorkingFor(stored::JobKey job) const;
    bool isBusy() const { return cache_.isBusy() || !runs_.empty(); }
    Reach& reach() { return reach_; }
    const Reach& reach() const { return reach_; }
    Volumes& volumes() { return volumes_; }
    const Volumes& volumes() const { return volumes_; }
    const KnownFiles& files() const { return files_; }

private:
    /// A ticket that the engine has.
    struct Entry {
        Ticket ticket;
        bool running = false;
    };
    /// What a drive's thread is doing.
    struct Run {
        DriveId drive;
        Request request;
        std::stop_source stop; ///< For a heat replica.
        std::atomic<bool> flows = false;
    };
    struct Admission;

    // data_path.cpp
    void startOver();
    void takeBackObstructed();
    void admitHeld();
    std::optional<Obstacle> admit(Ticket& ticket, Admission& admission);
    RequestId enter(Ticket ticket);
    Ticket leave(RequestId request);
    template <typename Predicate>
    std::vector<Ticket> takeBack(Predicate matches);
    bool isLeftOver(CassetteId cassette) const;

    // data_path_work.cpp
    bool isCurrent(const Run& run) const;
    tape::Observer watching(const std::shared_ptr<Run>& run, tape::Observer observer);
    void serve(const std::shared_ptr<Run>& run, const Ticket& ticket);
    void end(const Run& run, bool succeeded, Tidings tidings = {});
    void keep(const Fetch& fetch);
    void replicate(const std::shared_ptr<Run>& run);

    Plant plant_;
    Picture& picture_;
    const Orders& orders_;
    Reach reach_;
    KnownFiles files_;
    Volumes volumes_;
    Decks decks_;
    DiskCache cache_;
    enum class Stage { Closed, Opening, Open } stage_ = Stage::Closed;
    int generation_ = 0;

    std::vector<std::function<void()>> awaitingReading_;
    std::vector<Ticket> held_;
    Time nextAdmission_;
    Holdups holdups_;
    std::map<RequestId, Entry> entries_;
    std::size_t requestsMade_ = 0;
    std::map<stored::JobKey, int> entriesOf_;
    std::map<stored::JobKey, std::set<CassetteId>> wantedBy_;
    /// Their moves were abandoned. The engine does not repeat a move that failed, so their tickets are admitted anew.
    std::set<CassetteId> brokenOff_;

    std::map<DriveId, std::shared_ptr<Run>> runs_;
    std::set<FileId> onDisk_;
    std::map<CassetteId, int> toRecycle_;

    Worker opener_;
};

} // namespace tapeyard::live

#pragma once

#include "engine/adaptive/load_forecast.h"
#include "engine/queue/backlog.h"
#include "engine/queue/orders.h"
#include "engine/streams/buffer.h"

#include <optional>
#include <vector>

namespace tapeyard {

/// Shares an archiver's drives between streams, after Lau and Lui: it admits a request only if those that are playing
/// can spare the time, and gives each its slices in turn.
class Slicer {
public:
    void fit(const Site& site) { roundStarts_.resize(site.archivers().size()); }

    /// The archivers in which a stream waits for its next slice, in order.
    std::vector<ArchiverId> awaited(const Turn& turn) const;
    /// False if the archiver can go on with its next request as if it had no streams.
    bool isInCharge(const Turn& turn, Backlog& backlog, ArchiverId archiver) const;
    bool hasStreamsIn(const Turn& turn, ArchiverId archiver) const;
    /// Those that no drive is reading.
    void list(const Yard& yard, std::vector<WaitingRequest>& waiting) const;
    void schedule(const Turn& turn, Backlog& backlog, const LoadForecast& load, ArchiverId archiver);
    /// Takes streams that no drive of their archiver can serve to the nearest that can.
    void rescue(const Turn& turn);

    /// The cassette in an idle drive has a stream, or one is the first to wait for it.
    void serveMounted(const Turn& turn, Backlog& backlog, DriveId drive);
    /// The same for a cassette that cannot leave the drive, which no other stream can then use.
    void serveStuck(const Turn& turn, Backlog& backlog, DriveId drive);
    /// Data flowed from the cassette during `flow`, which is empty if the drive failed before any did. Returns the
    /// stream if that was its end.
    std::optional<Stream> endSlice(const Turn& turn, CassetteId cassette, std::optional<Span> flow);

    bool operator==(const Slicer&) const = default;

private:
    /// One archiver's streams, the most urgent first.
    using Lineup = std::vector<const Stream*>;

    Lineup lineUp(const Turn& turn, ArchiverId archiver) const;
    Stream& streamOn(CassetteId cassette);
    Stream& open(const Turn& turn, Backlog& backlog, CassetteId cassette);
    bool step(const Turn& turn, Backlog& backlog, const LoadForecast& load, ArchiverId archiver);
    std::optional<Duration> admit(const Turn& turn, const LoadForecast& load, ArchiverId archiver, const Lineup& lineup,
                                  const Stream& newcomer);
    std::optional<Duration> admitByCost(const Turn& turn, const LoadForecast& load, ArchiverId archiver,
                                        const Lineup& lineup, const Stream& newcomer);
    Duration nextSlice(const Turn& turn, const LoadForecast& load, ArchiverId archiver, const Lineup& lineup);
    bool seat(const Turn& turn, Stream& stream, DriveId drive, Duration slice);
    void startSlice(const Turn& turn, Stream& stream, DriveId drive);

    std::vector<Stream> streams_;
    Table<ArchiverId, std::uint64_t> roundStarts_; ///< The first turn of each archiver's present round.
    Buffer buffer_;
    std::uint64_t turns_ = 0;
};

} // namespace tapeyard

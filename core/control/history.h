#pragma once

#include "control/activity.h"
#include "engine/turn.h"

#include <algorithm>
#include <deque>

namespace tapeyard {

/// A point in a run. Several steps can share one instant.
struct Moment {
    std::uint64_t step = 0;
    Time time;

    bool operator==(const Moment&) const = default;
};

/// Records in the order of their moments.
template <typename Record>
class Log {
public:
    void add(const Record& record) { records_.push_back(record); }
    void dropAfter(std::uint64_t step) { records_.resize(countUpTo(step)); }

    /// Returns how many went.
    std::size_t dropBefore(Time time)
    {
        const std::size_t count = countWhile([&](const Record& record) { return record.moment.time < time; });
        records_.erase(records_.begin(), records_.begin() + static_cast<std::ptrdiff_t>(count));
        return count;
    }

    auto begin() { return records_.begin(); }
    auto end() { return records_.end(); }
    std::size_t size() const { return records_.size(); }
    const Record& operator[](std::size_t index) const { return records_[index]; }

    std::size_t countUpTo(std::uint64_t step) const
    {
        return countWhile([&](const Record& record) { return record.moment.step <= step; });
    }
    /// Of the records up to `moment`, those up to `time`.
    std::size_t countUpTo(Time time, Moment moment) const
    {
        return countWhile(
            [&](const Record& record) { return record.moment.time <= time && record.moment.step <= moment.step; });
    }

private:
    template <typename Predicate>
    std::size_t countWhile(Predicate holds) const
    {
        return std::partition_point(records_.begin(), records_.end(), holds) - records_.begin();
    }

    std::deque<Record> records_;
};

/// The figures of a yard that the console follows over time.
struct Gauges {
    int waiting = 0;
    int busyDrives = 0;
    int loadedDrives = 0;
    int workingDrives = 0;
    HeatScore meanHeat;    ///< For each working drive.
    double heatSpread = 1; ///< The hottest archiver against that mean.

    static Gauges of(const Yard& yard);
};

/// What has happened in a run. It lies outside the engine's state, so that checkpoints stay small.
class History {
public:
    struct Access {
        Moment moment;
        CassetteId cassette; ///< Null for a request that the cache serves.
    };

    struct Response {
        Moment moment;
        double runningSeconds = 0; ///< Summed over all responses so far, so that any range's mean takes two look-ups.
        std::int64_t runningHits = 0;
        RequestId request;
        FileId file;
        CassetteId cassette;
        DriveId drive; ///< Null if the cache served it.
        Bytes size;
        Operation operation = Operation::Read;
    };

    struct Sample {
        Moment moment;
        Gauges gauges;
    };

    struct Migration {
        Moment moment;
    };

    struct Entry {
        enum class Kind : std::uint8_t {
            Moved,
            Served,
            DriveChanged,
            SiteChanged,
            Replicated,
            Copied,
            Recycled,
            CopyGivenUp
        };

        Moment moment;
        Kind kind = Kind::Moved;
        DriveCondition condition = DriveCondition::Working;
        SiteChanged::Kind change = SiteChanged::Kind::RobotFailed;
        CassetteId cassette;
        Place from;
        Place to; ///< The drive or wagon, for an entry that is not a move; an archiver's gripper stands for it.
        Reason reason;
        int count = 0; ///< Of requests served, or of replicas.
    };

    struct Crossing {
        Moment moment;
        WagonId wagon;
        std::size_t entry = 0;
    };

    explicit History(Duration sampleInterval) : sampleInterval_(sampleInterval) {}

    void record(Moment moment, const Output& output, const Yard& yard);
    void record(Moment moment, const Report& report);
    /// For what warms a cassette of a live site without being a request.
    void recordAccess(Moment moment, CassetteId cassette) { accesses_.add({moment, cassette}); }
    /// Counts its time, but makes no entry.
    void recordResponse(Moment moment, const RequestFinished& report);
    void dropAfter(Moment moment);
    /// Keeps only what cannot be had again from a journal of moves.
    History ofMachinesAlone() &&;
    /// For a live site, which has no end.
    void dropBefore(Time time);

    const ActivityLog& activity() const { return activity_; }
    const Log<Access>& accesses() const { return accesses_; }
    const Log<Response>& responses() const { return responses_; }
    const Log<Sample>& samples() const { return samples_; }
    const Log<Migration>& migrations() const { return migrations_; }
    const Log<Entry>& entries() const { return entries_; }
    const Log<Crossing>& crossings() const { return crossings_; }

    /// The seconds of the responses from index `first` up to, but not including, `last`.
    double responseSeconds(std::size_t first, std::size_t last) const;
    /// The share of those that the cache served; NaN if there are none.
    double hitRate(std::size_t first, std::size_t last) const;

private:
    void add(Moment moment, const RequestQueued& report);
    void add(Moment moment, const RequestFinished& report);
    void add(Moment moment, const MoveFinished& report);
    void add(Moment moment, const DriveConditionChanged& report);
    void add(Moment moment, const SiteChanged& report);
    void add(Moment moment, const ReplicaWritten& report);
    void add(Moment moment, const ReplicasRecycled& report);
    void add(Moment moment, const CopyGivenUp& report);
    void add(Moment /*moment*/, const auto& /*report*/) {}
    std::int64_t hitsBefore(std::size_t index) const { return index == 0 ? 0 : responses_[index - 1].runningHits; }

    Duration sampleInterval_;
    ActivityLog activity_;
    Log<Access> accesses_;
    Log<Response> responses_;
    Log<Sample> samples_;
    Log<Migration> migrations_;
    Log<Entry> entries_;
    Log<Crossing> crossings_;
};

} // namespace tapeyard

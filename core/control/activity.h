#pragma once

#include "model/yard.h"

#include <deque>

namespace tapeyard {

/// What a drive, robot or wagon is doing.
enum class Activity : std::uint8_t { Resting, Holding, Mounting, Winding, Reading, Writing, Carrying, Down };

/// A stretch of time, for some of the machines.
struct ActivityChart {
    struct Query {
        Duration length = 1h;
        std::optional<Time> end; ///< Without one, it follows the clock.
        int firstRow = 0;
        int rows = 0;
        int columns = 1000; ///< Detail that is finer than one is left out.

        bool operator==(const Query&) const = default;
    };

    struct Bar {
        Span span;
        Activity activity = Activity::Resting;
        CassetteId cassette;
    };

    struct Row {
        Place unit; ///< An archiver's gripper stands for its robot.
        std::vector<Bar> bars;
    };

    Span span;
    int firstRow = 0;
    std::vector<Row> rows;

    /// Each archiver's drives, robot and onward wagons.
    static std::vector<Place> unitsOf(const Site& site);
};

/// When each machine began each thing that it did.
class ActivityLog {
public:
    void record(Time now, const Yard& yard);
    void dropAfter(Time time);
    void dropBefore(Time time);

    ActivityChart chart(const Site& site, const ActivityChart::Query& query, Time now) const;

private:
    struct Change {
        Time at;
        CassetteId cassette;
        Activity activity = Activity::Resting;
    };

    struct Track {
        Change latest; ///< A copy, as it is looked at after every event.
        std::deque<Change> changes;

        void note(const Change& change);
        std::vector<ActivityChart::Bar> bars(Span span, Duration column) const;
    };

    template <typename Visit>
    void forEachTrack(Visit visit);
    const Track* trackOf(Place unit) const;

    Table<DriveId, Track> drives_;
    Table<ArchiverId, Track> robots_;
    Table<WagonId, Track> wagons_;
};

} // namespace tapeyard

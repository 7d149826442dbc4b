#pragma once

#include "engine/engine.h"
#include "sim/data_checker.h"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace tapeyard {

/// Finds the engine's mistakes. It shares none of the engine's logic: from the commands and events alone it keeps its
/// own picture of the machines, rejects commands that they could not carry out, and compares the engine's state with
/// that picture. Its messages are for developers, and are not translated.
class InvariantChecker {
public:
    InvariantChecker(const Site& site, const Catalogue& catalogue);
    /// Call when the site may have grown, before the output that tells of it.
    void fit(const Site& site);

    /// Call with every event, and then with what the engine made of it or of an action.
    void observe(const std::optional<Event>& event);
    void observe(const Output& output);

    /// Goes through every cassette, slot and machine, so on a large site call it only now and then.
    void audit(const Yard& yard);
    /// For when no event is left: nothing may be stuck half-way, and every request that can end has ended.
    void auditEnd(const Yard& yard);

    const std::vector<std::string>& violations() const { return violations_; }

private:
    struct Drive {
        std::optional<DriveActivity> operation;
        bool threaded = false; ///< Loaded and not yet ejected, so out of the robot's reach.
    };

    struct WagonPosition {
        ArchiverId at;
        bool travelling = false;
    };

    void require(bool condition, const char* what, std::uint32_t index);
    bool inReach(ArchiverId archiver, Place place) const;
    bool robotWorksAt(Place place) const;

    void begin(const CarryCassette& command);
    void begin(const SendWagon& command);
    void begin(const OperateDrive& command);
    void begin(const AbortDrive& command);
    void begin(const ReadCache& command);
    void end(const CacheFinished& event);
    void end(const RobotFinished& event);
    void end(const WagonArrived& event);
    void end(const DriveFinished& event);

    void note(const RequestQueued& report);
    void note(const RequestRefused& report);
    void note(const RequestCancelled& report) { note(RequestRefused{report.request}); }
    void note(const RequestFinished& report);
    void note(const ReplicaWritten& report);
    void note(const SiteChanged& report);
    void note(const auto& /*report*/) {}

    void auditCassettes(const Yard& yard);
    void auditBookings(const Yard& yard);
    void auditTotals(const Yard& yard);

    Site site_;
    DataChecker data_;
    std::set<ArchiverId> failedRobots_;
    std::set<WagonId> failedWagons_;
    std::set<RequestId> cacheReads_;
    Table<CassetteId, Place> places_;
    std::map<Place, CassetteId> contents_;
    Table<ArchiverId, std::optional<CarryCassette>> robots_;
    Table<WagonId, WagonPosition> wagons_;
    Table<DriveId, Drive> drives_;
    std::map<RequestId, CassetteId> openRequests_;
    std::vector<std::string> violations_;
};

} // namespace tapeyard

#pragma once

#include "model/catalogue.h"
#include "model/heat.h"
#include "model/move.h"
#include "model/request.h"
#include "model/shared.h"
#include "model/site.h"

#include <optional>
#include <vector>

namespace tapeyard {

struct CassetteState {
    Place place; ///< While a robot carries it, still the place it was taken from.
    SlotId home;
    MoveId move;
    HeatScore heat;
    Time lastUse = Time::min(); ///< Until it is first requested.
    Bytes position;
    int waiting = 0;
    bool pinned = false; ///< Keeps its home slot.
    bool cleaning = false;
    bool blank = false;
    bool streaming = false; ///< Kept for one request that is served in slices.

    bool isRewoundToEject(const DriveTiming& drive) const
    {
        return drive.rewind == Rewind::Always || (drive.rewind == Rewind::WhenDone && !streaming);
    }

    bool operator==(const CassetteState&) const = default;
};

enum class DriveActivity : std::uint8_t { Empty, Loading, Idle, Seeking, Reading, Writing, Rewinding, Ejecting };
enum class DriveCondition : std::uint8_t { Working, Failed, Offline };

/// What the engine may do with a drive of its own accord. An operator's moves are not bound by it.
enum class DriveUse : std::uint8_t {
    Any,
    OwnCassette, ///< An operator loaded it: its cassette is served, but stays.
    None,
};

struct DriveState {
    DriveActivity activity = DriveActivity::Empty;
    DriveCondition condition = DriveCondition::Working;
    DriveUse use = DriveUse::Any;
    bool ejected = false; ///< Its cassette waits for the robot.
    bool managed = false; ///< The engine has loaded or used its cassette, and so may put it away unasked.
    CassetteId cassette;
    CassetteId bookedFor; ///< On its way here.
    Span span;            ///< Of the activity; for an idle drive, `start` is when it fell idle.
    std::optional<Request> request;

    bool isWorking() const { return condition == DriveCondition::Working; }
    bool isAtDisposal() const { return isWorking() && use == DriveUse::Any; }
    bool isBusy() const { return activity != DriveActivity::Empty && activity != DriveActivity::Idle; }
    bool operator==(const DriveState&) const = default;
};

struct RobotState {
    MoveId move; ///< Null while it rests.
    CassetteId cassette;
    Place start; ///< Where its previous trip ended.
    Place from;
    Place to;
    Span span;
    CassetteId stuck; ///< Left in the gripper.

    bool operator==(const RobotState&) const = default;
};

struct WagonState {
    ArchiverId at; ///< While it travels, where it is going.
    bool travelling = false;
    bool failed = false;
    CassetteId cassette;
    MoveId bookedBy;
    Span span;

    bool standsAt(ArchiverId archiver) const { return at == archiver && !travelling; }
    bool operator==(const WagonState&) const = default;
};

/// Heat and waiting requests count where a cassette has its home.
struct ArchiverState {
    RobotState robot;
    HeatScore heat;
    int freeSlots = 0;
    int workingDrives = 0;
    int waiting = 0;
    bool inService = true; ///< No move is planned from, to or through an archiver that is not.
    bool robotFailed = false;
    bool draining = false; ///< Its cassettes leave, and none is given a slot here.
    int blanks = 0;

    bool hasRoom() const { return freeSlots > 0 && !draining; }
    bool canMount() const { return workingDrives > 0 && !robotFailed; }

    /// Zero with no working drive; such an archiver is outside the heat balance.
    HeatScore heatPerDrive() const { return workingDrives > 0 ? heat * (1.0 / workingDrives) : HeatScore{}; }
    bool operator==(const ArchiverState&) const = default;
};

/// Everything that changes on the floor, as one value.
struct Yard {
    Yard() = default;
    Yard(const Site& site, const Catalogue& catalogue, Duration halfLife);

    Table<CassetteId, CassetteState> cassettes;
    Table<SlotId, CassetteId> slotOwners; ///< A slot is kept for its cassette while that is away.
    Table<DriveId, DriveState> drives;
    Table<WagonId, WagonState> wagons;
    Table<ArchiverId, ArchiverState> archivers;
    std::vector<Move> moves; ///< Oldest first.
    std::uint32_t movesOrdered = 0;
    HeatClock heatClock;
    bool migrationPaused = false;
    bool balancingOnRequest = false;
    bool limitsDriveUse = false; ///< Only on hardware can a drive's use be less than Any.
    Shared<Distances> detours;   ///< Set while a robot or wagon has failed.
    int waitingForCache = 0;     ///< Requests for a file that another request is already fetching.
    int copiesUnderWay = 0;      ///< That operators have asked for. Each counts as a request while it waits or runs.
    Bytes cacheUsed;
    Bytes peakBuffer;

    /// Adds the machines that the site has gained.
    void fit(const Site& site);
    /// The fewest working wagons between two archivers, or Site::unreachable.
    int distance(const Site& site, ArchiverId from, ArchiverId to) const
    {
        return detours ? detours->between(from, to) : site.distance(from, to);
    }
    /// True if it and the robots at both its ends work.
    bool isUsable(const Site& site, WagonId wagon) const;
    /// Call when a robot or wagon has failed or been repaired.
    void findDetours(const Site& site);

    CassetteId cassetteAt(Place place) const;
    const Move* findMove(MoveId id) const;
    Move* findMove(MoveId id);
    /// The lowest-numbered storage slot that no cassette owns, or null.
    SlotId firstFreeSlot(const Archiver& archiver, SlotId except = {}) const;
    /// On hardware: the port that the wagon's cassette was last known to be in.
    Place lastPortOf(const Site& site, WagonId wagon) const;
    /// True if it lies in a slot or an idle drive, with no move ordered.
    bool isAtRest(CassetteId cassette) const
    {
        const CassetteState& state = cassettes[cassette];
        return !state.move && state.place &&
               (!state.place.drive() || drives[state.place.drive()].activity == DriveActivity::Idle);
    }
    /// True if a cassette can be sent there now: the drive is empty, or its own cassette is at rest.
    bool isFree(DriveId drive) const
    {
        const DriveState& state = drives[drive];
        return state.isAtDisposal() && !state.bookedFor && !state.isBusy() &&
               (!state.cassette || !cassettes[state.cassette].move);
    }
    /// True if a cassette can be sent there to follow one that has begun to leave.
    bool isBeingEmptied(DriveId drive) const
    {
        const DriveState& state = drives[drive];
        return state.isAtDisposal() && !state.bookedFor &&
               (state.activity == DriveActivity::Rewinding || state.activity == DriveActivity::Ejecting);
    }

    /// Puts a cassette in a free place, or takes it out of the library, with no move. Its home is left to the caller.
    void setPlace(CassetteId cassette, Place place, Time now);
    void setSlotOwner(const Site& site, SlotId slot, CassetteId owner);
    /// Takes the cassette's heat and waiting requests along. Slot owners are left to the caller.
    void setHome(const Site& site, CassetteId cassette, SlotId home);
    void addWaiting(const Site& site, CassetteId cassette, int change);
    /// The cassette is no longer blank.
    void markWritten(const Site& site, CassetteId cassette);
    /// Counts one access.
    void touch(const Site& site, CassetteId cassette, Time now);
    /// Keeps heat scores from overflowing; call it whenever time has moved on. Scores that are kept elsewhere must be
    /// multiplied by what it returns, if it returns anything.
    std::optional<double> keepHeatInRange(Time now);

    bool operator==(const Yard&) const = default;
};

} // namespace tapeyard

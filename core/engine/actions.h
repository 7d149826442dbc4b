#pragma once

#include "model/yard.h"

#include <variant>

namespace tapeyard {

struct MoveCassette {
    CassetteId cassette;
    Target target;
    bool displace = false; ///< Send home a cassette that rests in the target drive, instead of refusing.

    bool operator==(const MoveCassette&) const = default;
};

struct CancelMove {
    MoveId move;
};

struct PinCassette {
    CassetteId cassette;
    bool pinned = true;
};

/// Runs background migration until the site is balanced, whatever the policy says.
struct BalanceNow {};

struct PauseMigration {
    bool paused = true;
};

struct SetDriveCondition {
    DriveId drive;
    DriveCondition condition = DriveCondition::Working;
};

/// A trip that is under way is finished first.
struct SetRobotFailed {
    ArchiverId archiver;
    bool failed = true;
};

struct SetWagonFailed {
    WagonId wagon;
    bool failed = true;
};

/// Moves the archiver's cassettes to others, whatever the policy says. It still passes cassettes along.
struct DrainArchiver {
    ArchiverId archiver;
    bool draining = true;
};

/// An empty archiver, with a wagon to its neighbour.
struct AddArchiver {
    ArchiverSpec archiver;
    ArchiverId neighbour;
};

/// A lasting copy on another cassette: of `file` or, if that is null, of each hot file of `cassette`.
struct Replicate {
    CassetteId cassette;
    FileId file;
};

/// Only a read that no drive has begun.
struct CancelRequest {
    RequestId request;
};

/// Puts a waiting request before all others in its archiver, but for those that were raised earlier.
struct RaiseRequest {
    RequestId request;
};

/// What waits is put in the new order. The half-life of heat stays as it is.
struct ChangePolicy {
    Policy policy;
};

/// What an operator can ask of the engine.
using Action =
    std::variant<MoveCassette, CancelMove, PinCassette, BalanceNow, PauseMigration, SetDriveCondition, SetRobotFailed,
                 SetWagonFailed, DrainArchiver, AddArchiver, Replicate, CancelRequest, RaiseRequest, ChangePolicy>;

/// Why an action cannot be done. The ids that the kind speaks of are filled in.
struct Refusal {
    enum class Kind : std::uint8_t {
        NoSuchThing,
        NotInLibrary,    ///< `cassette`
        AlreadyMoving,   ///< `cassette`
        AlreadyThere,    ///< `cassette`, `target`
        Pinned,          ///< `cassette`
        Occupied,        ///< `target` holds `cassette`
        Kept,            ///< `target` is kept for `cassette`
        DriveBusy,       ///< `target` is working on `cassette`
        DriveFailed,     ///< `target`
        DriveOffline,    ///< `target`
        ArchiverFull,    ///< `target`
        OutOfService,    ///< `target`
        WagonBlocked,    ///< `target`, a wagon's port, holds `cassette`
        NoRoute,         ///< from `cassette` to `target`
        MoveBegun,       ///< `cassette`
        MoveIsAutomatic, ///< `cassette`
        MoveEnded,
        AlreadyBalanced,
        RobotFailed, ///< `target`
        WayBroken,   ///< from `cassette` to `target`
        Draining,    ///< `target`
        BadName,
        NameTaken, ///< by `target`
        SiteTooLarge,
        NoHotFiles, ///< `cassette`
        AlreadyCopied,
        NoRoomForCopy,
        NotWaiting,
        NotARead,
    };

    Kind kind = Kind::NoSuchThing;
    CassetteId cassette;
    Target target;

    bool operator==(const Refusal&) const = default;
};

} // namespace tapeyard

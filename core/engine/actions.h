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

/// What an operator can ask of the engine.
using Action = std::variant<MoveCassette, CancelMove, PinCassette, BalanceNow, PauseMigration, SetDriveCondition>;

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
    };

    Kind kind = Kind::NoSuchThing;
    CassetteId cassette;
    Target target;

    bool operator==(const Refusal&) const = default;
};

} // namespace tapeyard

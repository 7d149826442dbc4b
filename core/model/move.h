#pragma once

#include "model/ids.h"
#include "model/place.h"
#include "model/policy.h"
#include "model/site.h"

#include <vector>

namespace tapeyard {

/// Why a cassette moves, as data that the console puts into words.
struct Reason {
    enum class Kind : std::uint8_t {
        Requested,      ///< Mounted in its own archiver.
        MakingRoom,     ///< Its drive is needed for `other`.
        Served,         ///< Dismounted at once.
        DriveUnusable,  ///< Its drive failed or went offline.
        DrivesBusy,     ///< Foreground migration, to where `rule` chose. By cost, it saved `amount` seconds.
        NoWorkingDrive, ///< Requested where nothing can read it.
        Hotter,         ///< The source was hotter by the share `amount`.
        Colder,         ///< Makes room for a hot cassette from an archiver hotter by the share `amount`.
        Fuller,         ///< The source had `amount` fewer free slots.
        Stranded,       ///< Warm, where nothing can read it.
        Operator,
        Elsewhere, ///< Another program, or a person's hand, moved it.
        Unwanted,  ///< An empty drive was worth more. It had the chance `amount` of a request in the next ten minutes.
        Draining,
        WayBroken, ///< A robot or wagon on its route failed.
        Parked,    ///< Had to leave its drive, and was more likely to be wanted than `other`, in a neighbour's.
    };

    Kind kind = Kind::Operator;
    DestinationRule rule = DestinationRule::Heat;
    float amount = 0;
    CassetteId other;

    bool isForeground() const { return kind == Kind::DrivesBusy || kind == Kind::NoWorkingDrive; }
    bool isBackground() const
    {
        return (kind >= Kind::Hotter && kind <= Kind::Stranded) || kind == Kind::Draining || kind == Kind::Parked;
    }
    bool operator==(const Reason&) const = default;
};

/// One wagon's part of a route.
struct Hop {
    WagonId wagon;
    ArchiverId from;
    ArchiverId to;

    bool operator==(const Hop&) const = default;
};

using Route = std::vector<Hop>;

/// A move that has been checked, and can be ordered as it stands.
struct MovePlan {
    CassetteId cassette;
    Place from;
    Place to;
    SlotId home; ///< Its slot afterwards. A cassette that only visits another archiver's drive keeps the old one.
    Route route;
    CassetteId displaced; ///< Rests in the destination drive, and goes home first.

    /// A visitor has no slot at the far end. It keeps its wagons to the last, in case it has to turn back.
    bool isVisit(const Site& site) const { return site.archiverOf(home) != site.archiverOf(to); }

    bool operator==(const MovePlan&) const = default;
};

/// A move under way. It has one leg for each robot on its route, so one more than it has hops.
struct Move {
    MoveId id;
    MovePlan plan;
    Reason reason;
    Time ordered;
    SlotId formerHome; ///< Stays booked until the cassette has left, so that the move can be cancelled.
    int leg = 0;
    bool routeBooked = false;
    bool begun = false;    ///< A drive or robot has touched the cassette.
    bool carrying = false; ///< A robot is on the current leg.

    bool onLastLeg() const { return leg == static_cast<int>(plan.route.size()); }
    bool operator==(const Move&) const = default;
};

} // namespace tapeyard

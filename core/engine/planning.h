#pragma once

#include "engine/actions.h"
#include "model/yard.h"

#include <optional>
#include <variant>

namespace tapeyard {

using PlanOrRefusal = std::variant<MovePlan, Refusal>;

/// Checks a move and works out its route, changing nothing. The operator's moves and the engine's all pass through
/// here, and so does the console's preview.
PlanOrRefusal planMove(const Site& site, const Yard& yard, const MoveCassette& wish);

/// Whether the cassette can be moved at all, to anywhere.
std::optional<Refusal> checkMovable(const Site& site, const Yard& yard, CassetteId cassette);

/// As planMove() to a drive, but the cassette keeps its home slot, and goes back there afterwards.
PlanOrRefusal planVisit(const Site& site, const Yard& yard, CassetteId cassette, DriveId drive);

/// The wish that takes a cassette from its drive to its home, or to any free slot if it has none.
MoveCassette wishToUnload(const Site& site, const Yard& yard, CassetteId cassette);

/// The wish that takes a cassette to the nearest free port, one that serves no wagon if possible. Its target is null
/// if no port can be reached.
MoveCassette wishToExport(const Site& site, const Yard& yard, CassetteId cassette);

/// The drive in `archiver` that is best to mount in: an empty one, or else the one idle longest. Null if none is free.
DriveId chooseFreeDrive(const Site& site, const Yard& yard, ArchiverId archiver);

/// A shortest route, through wagons that are usable and unbooked where there is a choice. The archivers must be
/// connected. `cassette` is not in its own way.
Route findRoute(const Site& site, const Yard& yard, ArchiverId from, ArchiverId to, CassetteId cassette = {});

/// True if no move has booked, or is waiting for, any of the route's wagons.
bool isClear(const Yard& yard, const Route& route);

/// From `now` until the cassette lies in its slot or is loaded, if no other move gets in the way.
Duration estimateMove(const Site& site, const Yard& yard, const MovePlan& plan, Time now);

std::optional<Refusal> checkCancel(const Yard& yard, MoveId move);

} // namespace tapeyard

#pragma once

#include "engine/actions.h"
#include "engine/routes.h"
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

/// As planMove() to a drive, which may also be one that is being emptied. With `keepsHome`, or while migration is
/// paused, the cassette keeps its home slot, and goes back there afterwards.
PlanOrRefusal planMount(const Site& site, const Yard& yard, CassetteId cassette, DriveId drive, bool keepsHome = false);

/// The wish that takes a cassette from its drive to its home, or to any free slot if it cannot get there.
MoveCassette wishToUnload(const Site& site, const Yard& yard, CassetteId cassette);
/// False if a failure, a blocked wagon or the lack of a slot keeps the cassette in its drive.
bool canBeUnloaded(const Site& site, const Yard& yard, CassetteId cassette);
/// True if the cassette is in a working drive, or could be taken to one.
bool canReachDrive(const Site& site, const Yard& yard, CassetteId cassette);

/// The wish that takes a cassette to the nearest free port, one that serves no wagon if possible. Its target is null
/// if no port can be reached.
MoveCassette wishToExport(const Site& site, const Yard& yard, CassetteId cassette);

/// The drive in `archiver` that is best to mount in: an empty one, or else the one idle longest. Null if none is free.
DriveId chooseFreeDrive(const Site& site, const Yard& yard, ArchiverId archiver);

/// The same in the nearest archiver that has a free one.
DriveId nearestFreeDrive(const Site& site, const Yard& yard, ArchiverId from);

/// From `now` until the drive has done its request and is empty, if the robot comes at once.
Duration timeToClear(const Site& site, const Yard& yard, DriveId drive, Time now);

/// From `now` until the cassette lies in its slot or is loaded, if no other move gets in the way.
Duration estimateMove(const Site& site, const Yard& yard, const MovePlan& plan, Time now);

/// On hardware, a move that has begun can still be broken off whenever no robot has the cassette.
std::optional<Refusal> checkCancel(const Yard& yard, MoveId move, bool onHardware = false);
std::optional<Refusal> checkCancel(const WaitingRequest& waiting);
std::optional<Refusal> checkAddition(const Site& site, const AddArchiver& addition);

} // namespace tapeyard

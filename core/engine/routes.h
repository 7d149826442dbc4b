#pragma once

#include "engine/actions.h"

#include <optional>

/// Ways between archivers, around what has failed. The archivers given must be connected.
namespace tapeyard {

/// Why `cassette` cannot take this hop, if it cannot.
std::optional<Refusal> checkHop(const Site& site, const Yard& yard, const Hop& hop, CassetteId cassette);

/// A shortest route, through wagons that are usable and unbooked where there is a choice. `cassette` is not in its own
/// way.
Route findRoute(const Site& site, const Yard& yard, ArchiverId from, ArchiverId to, CassetteId cassette = {});

/// True if no move has booked, or is waiting for, any wagon of that route.
bool isWayClear(const Site& site, const Yard& yard, ArchiverId from, ArchiverId to);

/// Roughly how long a cassette would wait for the route's wagons.
Duration timeToBoard(const Site& site, const Yard& yard, ArchiverId from, ArchiverId to);

} // namespace tapeyard

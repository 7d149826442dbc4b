#pragma once

#include "model/yard.h"
#include "store/records.h"

namespace tapeyard::live {

/// Reads a place as the database writes it. Outside is null, and so is what the site no longer has.
Target storedTarget(const Site& site, const QString& text);

/// A yard that holds these cassettes, with nothing under way.
Yard restoreYard(const Site& site, const Table<CassetteId, stored::Cassette>& cassettes, Duration halfLife, Time now);

} // namespace tapeyard::live

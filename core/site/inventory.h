#pragma once

#include "input/progress.h"
#include "model/catalogue.h"
#include "model/site.h"

#include <QString>

namespace tapeyard {

/// Reads where a simulated site's cassettes start: CSV with `cassette,archiver[,slot]`, or saved `mtx status` output
/// for the first archiver. Throws an InputError that names the line.
Catalogue readInventory(const QString& path, const Site& site, Progress* progress = nullptr);

} // namespace tapeyard

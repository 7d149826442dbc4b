#pragma once

#include "input/progress.h"
#include "input/read_options.h"
#include "model/catalogue.h"
#include "model/site.h"

#include <QStringList>

namespace tapeyard {

/// Reads where a simulated site's cassettes start: CSV with `cassette,archiver[,slot]`, or saved `mtx status` output
/// for the first archiver. Throws an InputError that names the line. `notes` gains what was passed over.
Catalogue readInventory(const QString& path, const Site& site, Progress* progress = nullptr,
                        const ReadOptions& options = {}, QStringList* notes = nullptr);

/// Whether this is a table with an inventory's header, and no times.
bool looksLikeInventory(const QString& path);

} // namespace tapeyard

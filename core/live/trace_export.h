#pragma once

#include "site/site_file.h"

namespace tapeyard::live {

struct TraceExport {
    std::int64_t requests = 0;
    QString trace;
    QString site; ///< A simulated likeness of the live site, on which the trace can be replayed.
    QString inventory;
};

/// Writes a live site's requests to `path`, and beside it NAME.site.toml and NAME.inventory.csv. It opens the database
/// for itself, so any thread may call it. Throws an InputError for a bad path, and otherwise a std::runtime_error.
TraceExport exportTrace(const SiteFile& site, const QString& path);

} // namespace tapeyard::live

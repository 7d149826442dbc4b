#pragma once

#include "tape/sources.h"

namespace tapeyard::columnar {

/// Finds the files that these paths mean, and names them as they are known in a dataset: a folder's by their paths
/// within it, and the others by their paths from the folder that holds them all. In a folder, those that start with a
/// dot or an underscore are passed over, as Parquet's readers do; but not a partition such as `_year=2026`.
tape::Walk nameFiles(const QByteArrayList& paths, const QByteArray& base, const std::stop_token& stop = {});

} // namespace tapeyard::columnar

#pragma once

#include "model/site.h"

#include <QPoint>

#include <vector>

namespace tapeyard {

/// Archivers on a grid, placed so that those joined by a wagon lie side by side as far as possible.
struct Arrangement {
    int columns = 1;
    int rows = 1;
    Table<ArchiverId, QPoint> cells;
    int detour = 0; ///< The cells that wagons have to pass beyond the next one, summed.
};

/// One arrangement for each shape of grid that might suit a window. The same site always gives the same ones.
std::vector<Arrangement> arrange(const Site& site);

} // namespace tapeyard

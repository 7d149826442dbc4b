#pragma once

#include "model/ids.h"
#include "model/units.h"

#include <span>

namespace tapeyard::layout {

using ColumnId = Id<struct ColumnTag>;
using ColumnSizes = Table<ColumnId, Bytes>;

/// Columns that were read together, and how often.
struct ColumnUse {
    std::vector<ColumnId> columns;
    std::int64_t count = 1;
};

/// The order of the columns from the start of the tape. Those with the most reads for their size come first, each
/// followed by what is read with it. Unread columns keep their order, behind the others.
std::vector<ColumnId> orderByUse(const ColumnSizes& sizes, std::span<const ColumnUse> uses);

} // namespace tapeyard::layout

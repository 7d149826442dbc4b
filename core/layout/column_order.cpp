#include "layout/column_order.h"

#include <algorithm>
#include <tuple>

namespace tapeyard::layout {

std::vector<ColumnId> orderByUse(const ColumnSizes& sizes, std::span<const ColumnUse> uses)
{
    Table<ColumnId, double> density(sizes.size());
    Table<ColumnId, std::vector<const ColumnUse*>> usesOf(sizes.size());
    for (const ColumnUse& use : uses) {
        for (const ColumnId column : use.columns) {
            density[column] += double(use.count) / double(sizes[column].count + 1);
            usesOf[column].push_back(&use);
        }
    }
    std::vector<ColumnId> unplaced;
    std::vector<ColumnId> unread;
    for (const ColumnId column : sizes.ids())
        (usesOf[column].empty() ? unread : unplaced).push_back(column);

    std::vector<ColumnId> order;
    Table<ColumnId, std::int64_t> readsWithLast(sizes.size());
    while (!unplaced.empty()) {
        const auto next = std::ranges::max_element(
            unplaced, {}, [&](ColumnId column) { return std::tuple(readsWithLast[column], density[column]); });
        order.push_back(*next);
        unplaced.erase(next);
        std::ranges::fill(readsWithLast, 0);
        for (const ColumnUse* use : usesOf[order.back()]) {
            for (const ColumnId column : use->columns)
                readsWithLast[column] += use->count;
        }
    }
    order.insert(order.end(), unread.begin(), unread.end());
    return order;
}

} // namespace tapeyard::layout

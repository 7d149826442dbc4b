#include "layout/column_study.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tapeyard::layout {

namespace {

Bytes sumOf(const ColumnSizes& sizes)
{
    return std::accumulate(sizes.begin(), sizes.end(), Bytes{});
}

Bytes scaled(Bytes size, double factor)
{
    return {std::llround(double(size.count) * factor)};
}

} // namespace

ColumnSet ColumnSet::connectedCars()
{
    struct Row {
        const char* name;
        int index;
        std::array<int, 3> megabytes;
    };
    constexpr std::array rows{Row{"VIN", 2, {27, 25, 24}},          Row{"timestamp", 8, {6076, 25'084, 28'998}},
                              Row{"latitude", 9, {707, 707, 707}},  Row{"longitude", 10, {335, 335, 335}},
                              Row{"speed", 49, {3723, 3722, 3722}}, Row{"acceleration", 67, {2016, 2016, 2016}}};
    constexpr std::array totals{305'000, 324'000, 328'000};
    constexpr int columns = 966;

    ColumnSet set;
    for (int index = 0; index < columns; ++index)
        set.names.add("c" + std::to_string(index));
    for (const Row& row : rows)
        set.names[set.selected.emplace_back(row.index)] = row.name;
    for (std::size_t arrangement = 0; arrangement < totals.size(); ++arrangement) {
        Bytes rest = megabytes(totals[arrangement]);
        for (const Row& row : rows)
            rest = rest - megabytes(row.megabytes[arrangement]);
        ColumnSizes& sizes = set.sizes[arrangement] = ColumnSizes(columns, {rest.count / (columns - std::ssize(rows))});
        for (const Row& row : rows)
            sizes[ColumnId(row.index)] = megabytes(row.megabytes[arrangement]);
    }
    return set;
}

ColumnSet ColumnSet::filling(double wraps, Table<ColumnId, std::string> names, ColumnSizes sizes)
{
    const Serpentine tape = WrapSchedule::lto7().tape();
    const double factor = std::min<double>(wraps, tape.wraps) * double(tape.wrap.count) /
                          double(std::max<std::int64_t>(sumOf(sizes).count, 1));
    for (Bytes& size : sizes)
        size = {std::int64_t(double(size.count) * factor)};
    return {std::move(names), {sizes, sizes, sizes}};
}

ColumnStudy::ColumnStudy(const ColumnSet& set, const Choices& choices) : tape(WrapSchedule::lto7().tape())
{
    const bool isWrapAware = choices.arrangement == Arrangement::WrapAware;
    const bool isMany = choices.arrangement == Arrangement::ManyFiles;
    const ColumnSizes& sizes = set.sizes.at(std::size_t(choices.arrangement));
    size = sumOf(sizes);
    const Bytes fileSize = isWrapAware ? tape.wrap : (isMany ? megabytes(1000) : size);

    const ColumnUse use{set.selected};
    std::vector<ColumnId> order = orderByUse(sizes, {&use, isWrapAware && choices.placesByUse ? 1U : 0U});
    Table<ColumnId, char> isSelected(sizes.size());
    for (const ColumnId column : set.selected)
        isSelected[column] = 1;

    for (Bytes start; start < size; start += fileSize) {
        fileStarts.push_back(start);
        const double share = double(std::min(fileSize, size - start).count) / double(size.count);
        Bytes before;
        for (const ColumnId column : order) {
            const Bytes offset = start + scaled(before, share);
            before += sizes[column];
            const Stretch stretch{offset, start + scaled(before, share) - offset, column};
            if (!isMany)
                all.push_back(stretch);
            if (!isSelected[column])
                continue;
            // In small files, neighbours are one read anyway, and there would be millions.
            if (isMany && !wanted.empty() && wanted.back().end() == offset)
                wanted.back().size += stretch.size;
            else
                wanted.push_back(stretch);
        }
        if (isWrapAware)
            std::ranges::reverse(order);
    }

    const WrapSchedule schedule(tape);
    if (!isWrapAware)
        pass = schedule.time({}, wanted, WrapSchedule::inTapeOrder(wanted));
    else
        pass = schedule.time({}, wanted, choices.isNaive ? WrapSchedule::naive(wanted) : schedule.plan({}, wanted));
}

} // namespace tapeyard::layout

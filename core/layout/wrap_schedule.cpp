#include "layout/wrap_schedule.h"

#include "engine/queue/read_order.h"

#include <algorithm>
#include <numeric>

namespace tapeyard::layout {

namespace {

template <typename Key>
std::vector<int> sortedBy(std::span<const Stretch> stretches, Key key)
{
    std::vector<int> order(stretches.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return key(stretches[index]); });
    return order;
}

} // namespace

WrapSchedule::WrapSchedule(Serpentine tape) : tape_(tape), rate_{double(tape.wrap.count) / 180} {}

std::vector<int> WrapSchedule::naive(std::span<const Stretch> stretches)
{
    return sortedBy(stretches, [](const Stretch& stretch) { return std::pair(stretch.column, stretch.offset); });
}

std::vector<int> WrapSchedule::inTapeOrder(std::span<const Stretch> stretches)
{
    return sortedBy(stretches, [](const Stretch& stretch) { return stretch.offset; });
}

bool WrapSchedule::streams(Bytes from, Bytes to) const
{
    return to >= from && (to - from) / rate_ <= tape_.timeToLocate(from, to);
}

std::vector<int> WrapSchedule::plan(Bytes head, std::span<const Stretch> stretches) const
{
    const std::vector<int> ascending = inTapeOrder(stretches);
    std::vector<FileRecord> runs;
    std::vector<std::vector<int>> members;
    for (const int index : ascending) {
        const Stretch& stretch = stretches[index];
        if (runs.empty() || !streams(runs.back().end(), stretch.offset)) {
            runs.push_back({.offset = stretch.offset});
            members.emplace_back();
        }
        runs.back().size = stretch.end() - runs.back().offset;
        members.back().push_back(index);
    }

    std::vector<int> tour;
    for (const int run : planReads({.rate = rate_, .serpentine = tape_}, head, runs))
        tour.insert(tour.end(), members[run].begin(), members[run].end());
    // The tour is a heuristic, so it can lose to either of the plain orders.
    return std::ranges::min({tour, ascending, naive(stretches)}, {},
                            [&](const std::vector<int>& order) { return time(head, stretches, order).total(); });
}

ReadPass WrapSchedule::time(Bytes head, std::span<const Stretch> stretches, std::span<const int> order) const
{
    ReadPass pass;
    const auto go = [&](Bytes to, bool reads, ColumnId column) {
        const bool follows = reads || streams(head, to);
        const Duration taken = follows ? (to - head) / rate_ : tape_.timeToLocate(head, to);
        pass.legs.push_back({head, to, reads, follows, pass.total(), pass.total() + taken, column});
        (reads ? pass.reading : pass.seeking) += taken;
        head = to;
    };
    for (const int index : order) {
        if (stretches[index].offset != head)
            go(stretches[index].offset, false, stretches[index].column);
        go(stretches[index].end(), true, stretches[index].column);
    }
    return pass;
}

} // namespace tapeyard::layout

#include "widgets/floor/arrangement.h"

#include "model/random.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

namespace {

int detourOf(const Wagon& wagon, const Arrangement& arrangement)
{
    return (arrangement.cells[wagon.ends[0]] - arrangement.cells[wagon.ends[1]]).manhattanLength() - 1;
}

int totalDetour(const Site& site, const Arrangement& arrangement)
{
    int total = 0;
    for (const Wagon& wagon : site.wagons())
        total += detourOf(wagon, arrangement);
    return total;
}

/// Depth first from the archivers with the fewest wagons, which walks a chain or a ring from end to end.
std::vector<ArchiverId> walkOrder(const Site& site)
{
    std::vector<ArchiverId> pending;
    for (const ArchiverId id : site.archivers().ids())
        pending.push_back(id);
    std::ranges::stable_sort(pending, {}, [&](ArchiverId id) { return site.archiver(id).wagons.size(); });
    std::ranges::reverse(pending);

    std::vector<ArchiverId> order;
    Table<ArchiverId, char> visited(site.archivers().size());
    while (!pending.empty()) {
        const ArchiverId here = pending.back();
        pending.pop_back();
        if (std::exchange(visited[here], 1) != 0)
            continue;
        order.push_back(here);
        const std::vector<WagonId>& wagons = site.archiver(here).wagons;
        std::for_each(wagons.rbegin(), wagons.rend(),
                      [&](WagonId wagon) { pending.push_back(site.wagon(wagon).otherEnd(here)); });
    }
    return order;
}

Arrangement inRows(const Site& site, const std::vector<ArchiverId>& order, int columns, bool snaking)
{
    const int count = site.archivers().size();
    Arrangement arrangement{columns, (count + columns - 1) / columns, Table<ArchiverId, QPoint>(count)};
    for (int index = 0; index < count; ++index) {
        const int row = index / columns;
        const int column = snaking && row % 2 == 1 ? columns - 1 - index % columns : index % columns;
        arrangement.cells[order[index]] = {column, row};
    }
    arrangement.detour = totalDetour(site, arrangement);
    return arrangement;
}

/// Simulated annealing over swaps of two cells.
Arrangement improved(const Site& site, Arrangement current)
{
    const int cellCount = current.columns * current.rows;
    std::vector<ArchiverId> occupants(cellCount);
    for (const ArchiverId id : current.cells.ids())
        occupants[current.cells[id].y() * current.columns + current.cells[id].x()] = id;
    const auto swapCells = [&](int one, int other) {
        std::swap(occupants[one], occupants[other]);
        for (const int cell : {one, other}) {
            if (occupants[cell])
                current.cells[occupants[cell]] = {cell % current.columns, cell / current.columns};
        }
    };
    const auto detourAround = [&](int cell) {
        int total = 0;
        if (occupants[cell]) {
            for (const WagonId wagon : site.archiver(occupants[cell]).wagons)
                total += detourOf(site.wagon(wagon), current);
        }
        return total;
    };

    Arrangement best = current;
    Random random(1);
    // An attempt costs more where archivers have more wagons.
    const int attempts = 40'000 / (1 + site.wagons().size() / (2 * site.archivers().size()));
    for (int attempt = 0; attempt < attempts && best.detour > 0; ++attempt) {
        const int one = random.below(cellCount);
        const int other = random.below(cellCount);
        const int before = detourAround(one) + detourAround(other);
        swapCells(one, other);
        const int change = detourAround(one) + detourAround(other) - before;
        const double temperature = 2.0 * (attempts - attempt) / attempts;
        if (change > 0 && !random.chance(std::exp(-change / temperature))) {
            swapCells(one, other);
            continue;
        }
        current.detour += change;
        if (current.detour < best.detour)
            best = current;
    }
    return best;
}

} // namespace

std::vector<Arrangement> arrange(const Site& site)
{
    const int count = site.archivers().size();
    std::vector<ArchiverId> listed;
    for (const ArchiverId id : site.archivers().ids())
        listed.push_back(id);
    const std::vector<ArchiverId> walked = walkOrder(site);

    std::vector<Arrangement> arrangements;
    for (int columns = 1; columns <= count; ++columns) {
        const int rows = (count + columns - 1) / columns;
        const bool hasSpareColumn = (columns - 1) * rows >= count;
        if (hasSpareColumn || rows > 2 * columns || columns > 8 * rows)
            continue;
        // The order of the site file wins a tie, as it is the one that people know.
        arrangements.push_back(
            std::ranges::min({inRows(site, listed, columns, false), inRows(site, listed, columns, true),
                              inRows(site, walked, columns, true)},
                             {}, &Arrangement::detour));
    }
    // Searching is for small sites with no perfect arrangement; on large ones it would hold up the window.
    constexpr int mostSearched = 64;
    if (count <= mostSearched && std::ranges::min(arrangements, {}, &Arrangement::detour).detour > 0) {
        for (Arrangement& arrangement : arrangements)
            arrangement = improved(site, arrangement);
    }
    return arrangements;
}

} // namespace tapeyard

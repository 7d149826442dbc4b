#include "engine/queue/read_order.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace tapeyard {

namespace {

/// Planning takes the square of the number of files, so more than this are planned in lots.
constexpr std::size_t largestLot = 2000;
constexpr int longestTriedInFull = 128;

/// A short way through files on serpentine tape: always the nearest next, then mended by swapping neighbouring runs
/// of files. Stop 0 is the head; the way back to it is free, which makes the way a ring.
class Tour {
public:
    Tour(const Serpentine& tape, Bytes head, std::span<const FileRecord> files, std::span<const int> lot)
    {
        stops_.push_back({tape.pointOf(head), tape.pointOf(head)});
        for (const int index : lot)
            stops_.push_back({tape.pointOf(files[index].offset), tape.pointOf(files[index].end())});
        findNeighbours();
        goNearestFirst();
        for (bool shortened = true; shortened;) {
            shortened = false;
            for (int stop = 0; stop < count(); ++stop)
                shortened = shortenAfter(stop) || shortened;
        }
    }

    /// Indexes into the lot.
    std::vector<int> order() const
    {
        std::vector<int> order;
        for (int step = 1; step < count(); ++step)
            order.push_back(after(0, step) - 1);
        return order;
    }

private:
    struct Stop {
        Serpentine::Point start;
        Serpentine::Point end;
        std::vector<int> nearest;
        int place = 0; ///< In the ring.
    };

    int count() const { return static_cast<int>(stops_.size()); }
    int after(int stop, int steps) const { return ring_[(stops_[stop].place + steps) % count()]; }
    double cost(int from, int to) const
    {
        return to == 0 ? 0 : Serpentine::secondsBetween(stops_[from].end, stops_[to].start);
    }

    void findNeighbours()
    {
        const int kept = std::min(8, count() - 1);
        std::vector<std::pair<double, int>> others;
        for (int from = 0; from < count(); ++from) {
            others.clear();
            for (int to = 0; to < count(); ++to) {
                if (to != from)
                    others.emplace_back(cost(from, to), to);
            }
            std::ranges::partial_sort(others, others.begin() + kept);
            for (int index = 0; index < kept; ++index)
                stops_[from].nearest.push_back(others[index].second);
        }
    }

    void goNearestFirst()
    {
        ring_.resize(count());
        std::iota(ring_.begin(), ring_.end(), 0);
        for (auto next = ring_.begin() + 1; next != ring_.end(); ++next) {
            const int here = *(next - 1);
            std::iter_swap(next, std::ranges::min_element(next, ring_.end(), {},
                                                          [&](int to) { return std::pair(cost(here, to), to); }));
        }
        notePlaces();
    }

    void notePlaces()
    {
        for (int place = 0; place < count(); ++place)
            stops_[ring_[place]].place = place;
    }

    /// Looks for two runs that follow `stop`, and are better read the other way round.
    bool shortenAfter(int stop)
    {
        constexpr double noticeable = 1e-6;
        const int first = after(stop, 1);
        for (const int second : stops_[stop].nearest) {
            const double gained = cost(stop, first) - cost(stop, second);
            if (gained <= noticeable)
                break;
            const int split = (stops_[second].place - stops_[stop].place + count()) % count();
            const int endOfFirst = after(stop, split - 1);
            const double opened = gained + cost(endOfFirst, second);
            // On a long way, only what lies near the first run's end is tried as what follows it.
            const std::vector<int>& near = stops_[endOfFirst].nearest;
            const bool triesAll = count() <= longestTriedInFull;
            for (int tried = 0; tried < (triesAll ? count() : std::ssize(near)); ++tried) {
                const int last =
                    triesAll ? tried : (stops_[near[tried]].place - stops_[stop].place - 1 + count()) % count();
                if (last < split)
                    continue;
                const int endOfSecond = after(stop, last);
                const int rest = after(stop, last + 1);
                if (opened + cost(endOfSecond, rest) - cost(endOfSecond, first) - cost(endOfFirst, rest) > noticeable) {
                    std::ranges::rotate(ring_, ring_.begin() + stops_[stop].place);
                    std::rotate(ring_.begin() + 1, ring_.begin() + split, ring_.begin() + last + 1);
                    notePlaces();
                    return true;
                }
            }
        }
        return false;
    }

    std::vector<Stop> stops_;
    std::vector<int> ring_;
};

std::vector<int> planSerpentine(const Serpentine& tape, Bytes head, std::span<const FileRecord> files,
                                std::span<const int> ascending)
{
    std::vector<int> order;
    for (std::size_t done = 0; done < ascending.size(); done += largestLot) {
        const std::span<const int> lot = ascending.subspan(done, std::min(largestLot, ascending.size() - done));
        for (const int index : Tour(tape, head, files, lot).order())
            order.push_back(lot[index]);
        head = files[order.back()].end();
    }
    return order;
}

} // namespace

std::vector<int> planReads(const DriveTiming& drive, Bytes head, std::span<const FileRecord> files)
{
    std::vector<int> ascending(files.size());
    std::iota(ascending.begin(), ascending.end(), 0);
    std::ranges::sort(ascending, {}, [&](int index) { return std::pair(files[index].offset, index); });
    if (files.size() < 2)
        return ascending;

    std::vector<int> other = ascending;
    if (drive.serpentine) {
        other = planSerpentine(*drive.serpentine, head, files, ascending);
    } else {
        // What lies ahead of the head, and then what lies behind it.
        std::ranges::rotate(other,
                            std::ranges::lower_bound(other, head, {}, [&](int index) { return files[index].offset; }));
    }
    return seekTimeOf(drive, head, files, other) < seekTimeOf(drive, head, files, ascending) ? other : ascending;
}

Duration seekTimeOf(const DriveTiming& drive, Bytes head, std::span<const FileRecord> files, std::span<const int> order)
{
    Duration total{};
    for (const int index : order) {
        total += drive.timeToSeek(head, files[index].offset);
        head = files[index].end();
    }
    return total;
}

} // namespace tapeyard

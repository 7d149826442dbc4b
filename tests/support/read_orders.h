#pragma once

#include "engine/queue/read_order.h"
#include "model/random.h"

#include <algorithm>
#include <limits>

/// Yardsticks for the order of reads on one tape, whose head starts at its beginning.
namespace tapeyard::test {

/// Files of 1 GB at random places, in ascending order.
inline std::vector<FileRecord> scatteredFiles(const Serpentine& tape, int count, Random& random)
{
    const Bytes size = megabytes(1000);
    std::vector<int> places(tape.wrap.count * tape.wraps / size.count);
    for (int place = 0; place < std::ssize(places); ++place) {
        const int other = random.below(place + 1);
        places[place] = std::exchange(places[other], place);
        places[other] = place;
    }
    std::sort(places.begin(), places.begin() + count);
    std::vector<FileRecord> files(count);
    for (int index = 0; index < count; ++index)
        files[index] = {{}, size * places[index], size};
    return files;
}

inline double ascendingSeekSeconds(const DriveTiming& drive, std::vector<FileRecord> files)
{
    std::ranges::sort(files, {}, &FileRecord::offset);
    double seconds = 0;
    for (std::size_t index = 0; index < files.size(); ++index)
        seconds += toSeconds(drive.timeToSeek(index > 0 ? files[index - 1].end() : Bytes{}, files[index].offset));
    return seconds;
}

/// The optimum, by Held and Karp's recurrence. For 16 files at most.
inline double leastSeekSeconds(const DriveTiming& drive, const std::vector<FileRecord>& files)
{
    const std::size_t count = files.size();
    std::vector<std::vector<double>> least(1U << count, std::vector(count, std::numeric_limits<double>::infinity()));
    for (std::size_t first = 0; first < count; ++first)
        least[1U << first][first] = toSeconds(drive.timeToSeek({}, files[first].offset));
    for (std::size_t read = 1; read < least.size(); ++read) {
        for (std::size_t last = 0; last < count; ++last) {
            for (std::size_t next = 0; next < count && (read >> last & 1U) != 0; ++next) {
                double& reached = least[read | 1U << next][next];
                if ((read >> next & 1U) == 0)
                    reached = std::min(reached, least[read][last] +
                                                    toSeconds(drive.timeToSeek(files[last].end(), files[next].offset)));
            }
        }
    }
    return std::ranges::min(least.back());
}

} // namespace tapeyard::test

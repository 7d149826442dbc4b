#pragma once

#include "model/units.h"

namespace tapeyard {

/// Tape that is written back and forth in wraps, as LTO is. Data that lies far apart in blocks can lie side by side.
struct Serpentine {
    /// A place on the tape: across it, and along it.
    struct Point {
        int wrap = 0;
        int band = 0;
        double along = 0; ///< In LPOS, from the start of the data area.
    };

    int wraps = 0;
    Bytes wrap;

    Point pointOf(Bytes position) const;
    /// From the end of one file to the start of another. Nothing if they are contiguous.
    Duration timeToLocate(Bytes from, Bytes to) const;
    Duration timeToRewind(Bytes position) const;
    /// For planners, which compare the same points many times.
    static double secondsBetween(const Point& from, const Point& to);

    bool operator==(const Serpentine&) const = default;
};

} // namespace tapeyard

#pragma once

#include "layout/column_order.h"
#include "model/serpentine.h"

namespace tapeyard::layout {

/// Some of a column, in one run on the tape.
struct Stretch {
    Bytes offset;
    Bytes size;
    ColumnId column;

    Bytes end() const { return offset + size; }
};

/// The head's way through some stretches.
struct ReadPass {
    struct Leg {
        Bytes from;
        Bytes to;
        bool reads = false;
        bool streams = false; ///< It follows the wraps at reading speed, where a locate cuts across them.
        Duration start{};
        Duration end{};
        ColumnId column; ///< That it reads, or is on its way to.
    };

    std::vector<Leg> legs;
    Duration reading{};
    Duration seeking{};

    Duration total() const { return reading + seeking; }
};

/// Orders and times the reads from one serpentine tape. Orders are indexes into the stretches.
class WrapSchedule {
public:
    /// Every wrap takes as long to read as one of LTO-7, to which the locate times were fitted.
    explicit WrapSchedule(Serpentine tape);
    static WrapSchedule lto7() { return WrapSchedule({112, megabytes(54'000)}); }

    const Serpentine& tape() const { return tape_; }

    /// Neighbours are read in one go, and the wraps in whichever direction is nearer.
    std::vector<int> plan(Bytes head, std::span<const Stretch> stretches) const;
    /// Iizawa's: column after column, each from the first wrap.
    static std::vector<int> naive(std::span<const Stretch> stretches);
    static std::vector<int> inTapeOrder(std::span<const Stretch> stretches);

    ReadPass time(Bytes head, std::span<const Stretch> stretches, std::span<const int> order) const;

private:
    /// Whether running on over the gap is quicker than a locate.
    bool streams(Bytes from, Bytes to) const;

    Serpentine tape_;
    ByteRate rate_;
};

} // namespace tapeyard::layout

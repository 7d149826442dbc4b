#pragma once

#include "tape/records.h"

namespace tapeyard::tape {

/// An archive that is to lie within one wrap.
struct WrapWish {
    Bytes wrap;
    Bytes needed;
    Bytes limit; ///< No padding is written that would push the archive past this, in the terms of Mark::used().
    bool discardTorn = false;
};

struct WrapStart {
    std::optional<Archive> padding; ///< To be recorded. It has no members.
    /// Where the next archive begins, if every wrap is counted at its nominal size.
    Bytes position;
    bool isReported = false; ///< By the drive; otherwise it is reckoned from the blocks written.
};

/// How far into a wrap its data may begin: behind the label, or behind padding that has overshot.
constexpr Bytes leadOf(Bytes wrap)
{
    return blockSize * 3 + Bytes{wrap.count / 500};
}

} // namespace tapeyard::tape

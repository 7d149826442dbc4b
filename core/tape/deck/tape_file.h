#pragma once

#include "tape/deck/head.h"
#include "tape/disk/checked_copy.h"
#include "tape/format/header.h"

namespace tapeyard::tape {

/// The bytes between two filemarks. Throws TapeError.
class TapeFile {
    Q_DECLARE_TR_FUNCTIONS(TapeFile)

public:
    TapeFile(Head& head, int number, std::optional<BlockAddress> start) : head_(head), lastTried_{number, start} {}

    /// From `offset` to the end of its block; empty beyond the end of the file.
    Slice at(Bytes offset);
    /// Only one that says that it belongs at this offset of this file.
    std::optional<Header> headerAt(Bytes offset);
    /// Reads a member's data, perhaps into a file, and returns its checksum; nothing if the tape file ends first.
    std::optional<Digest> readData(const Header& header, PlacedFile* output, const Observer& observer);

    const Spot& lastTried() const { return lastTried_; }
    /// Once at() has met the end: the number of blocks, and whether a filemark follows them.
    std::optional<std::int64_t> blocks() const { return blocks_; }
    bool hasFilemark() const { return hasFilemark_; }

private:
    Head& head_;
    Spot lastTried_;
    std::optional<std::int64_t> blocks_;
    bool hasFilemark_ = false;
};

} // namespace tapeyard::tape

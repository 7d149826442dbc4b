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
    /// Nothing if the tape file ends first.
    std::optional<QByteArray> bytesAt(Bytes offset, Bytes length);
    /// Readies at() for a block behind damage, coming from a sound one. False if the file ends before it.
    bool skipTo(std::int64_t block, std::int64_t from);
    /// Reads a member's data, perhaps into a file, and returns its checksum; nothing if the tape file ends first.
    std::optional<Digest> readData(const Header& header, PlacedFile* output, const Observer& observer);

    const Spot& lastTried() const { return lastTried_; }
    /// The file has at least so many blocks.
    std::int64_t reached() const { return reached_; }
    /// Once the end is known: the number of blocks, and whether a filemark follows them.
    std::optional<std::int64_t> blocks() const { return blocks_; }
    bool hasFilemark() const { return hasFilemark_; }

private:
    Head& head_;
    Spot lastTried_;
    std::int64_t reached_ = 0;
    std::optional<std::int64_t> filemarkBefore_; ///< The nearest block that a filemark kept skipTo() from.
    std::optional<std::int64_t> blocks_;
    bool hasFilemark_ = false;
};

} // namespace tapeyard::tape

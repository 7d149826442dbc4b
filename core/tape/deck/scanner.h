#pragma once

#include "tape/deck/tape_file.h"

namespace tapeyard::tape {

/// One call of MountedTape::scan().
class Scanner {
    Q_DECLARE_TR_FUNCTIONS(Scanner)

public:
    Scanner(Head& head, const Observer& observer) : head_(head), observer_(observer) {}

    ScanReport run(const std::optional<Mark>& after, const std::function<void(const Archive&)>& found);

private:
    /// A member whose verdict may yet come, in the next header.
    struct Pending {
        Header header;
        std::optional<Digest> read; ///< Nothing if it could not be read whole.
    };

    /// What lies behind a tape file's blocks.
    enum class Ending { Filemark, EndOfData, Barred };

    Mark start();
    Ending readFile(TapeFile& file, const Spot& start);
    /// Reads a member, or passes one record in search of a header. Returns where to go on; nothing at the end.
    std::optional<Bytes> step(TapeFile& file, Bytes offset);
    /// Where to go on behind the block that has just failed; nothing if it gives up on this file.
    std::optional<Bytes> pastDamage(TapeFile& file);
    /// Whether a block can be read, or the file ends before it.
    bool isClear(TapeFile& file, std::int64_t block, std::int64_t from);
    Bytes readMember(TapeFile& file, const Header& header);
    bool belongs(const Header& header) const;
    void settle(const Header* next);
    void settleFromIndex(const QByteArray& index);
    void noteWrongChecksum(const Member& member);
    /// Hands on the archive, or notes that there is none.
    void deliver(const Spot& start, std::int64_t length, const std::function<void(const Archive&)>& found);
    Ending skipFile(const Spot& start);
    /// If it is damage, notes it and regains the position.
    bool survive(const TapeError& failed);

    Head& head_;
    const Observer& observer_;
    ScanReport report_;
    // Of the tape file that is being read.
    std::optional<Archive> archive_;
    std::optional<Pending> pending_;
    std::vector<std::size_t> unsealed_; ///< The members whose checksum was in a header that is lost.
    bool sawIndex_ = false;
    bool searching_ = false;
};

} // namespace tapeyard::tape

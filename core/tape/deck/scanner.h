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

    Mark start();
    /// False if it had to give up before the end of the file.
    bool readFile(TapeFile& file);
    Bytes readMember(TapeFile& file, const Header& header);
    bool belongs(const Header& header) const;
    void settle(const Header* next);
    bool skipFile(const Spot& start);
    /// If it is damage, notes it and regains the position.
    bool survive(const TapeError& failed);

    Head& head_;
    const Observer& observer_;
    ScanReport report_;
    // Of the tape file that is being read.
    std::optional<Archive> archive_;
    std::optional<Pending> pending_;
    bool sawIndex_ = false;
};

} // namespace tapeyard::tape

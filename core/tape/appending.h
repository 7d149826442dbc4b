#pragma once

#include "tape/observer.h"
#include "tape/sources.h"

namespace tapeyard::tape {

struct AppendOptions {
    CopyKind kind = CopyKind::Original; ///< Any other takes only staged sources.
    /// Writes over an archive that has no filemark, where otherwise the append ends as TornArchive.
    bool discardTorn = false;
    /// How far along the tape to fill, by the sources' forecast sizes. Files that would pass it are left.
    std::optional<Bytes> limit;
    /// What the largest empty cassette holds. A file that could not fit it is rejected.
    std::optional<Bytes> capacity;
    /// An archive is closed at either of these. A filemark stops a drive for seconds, but bounds what a failure undoes.
    Bytes archiveSize{std::int64_t(8) << 30};
    int archiveMembers = 20'000;
    /// All go into one archive, which is left without its filemark unless each of them is in it.
    bool allOrNone = false;
    /// How far reading and hashing may run ahead of the drive.
    Bytes buffer{64 << 20};
};

/// Called once the archive's filemark is on tape. `sources` has the index of each member's source. An exception from it
/// ends the append, and passes through.
using ArchiveWritten = std::function<void(const Archive& archive, const std::vector<std::size_t>& sources)>;

struct Rejection {
    enum class Reason {
        Unreadable,
        Changed,
        NotAsExpected, ///< A staged file differs from its original.
        TooLarge,
        BadName,
    };

    std::size_t source = 0;
    Reason reason = Reason::Unreadable;
    QString message; ///< With the file's name.
};

/// Each source was acknowledged, or is rejected, or is left.
struct AppendResult {
    Mark last; ///< The tape's last acknowledged archive.
    std::vector<Rejection> rejected;
    std::vector<std::size_t> left; ///< In order.
    /// Why some are left, or why the cassette takes no more.
    std::optional<TapeError> ended;
};

} // namespace tapeyard::tape

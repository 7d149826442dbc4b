#pragma once

#include "scsi/error.h"

namespace tapeyard::tape {

enum class Problem {
    // Refusals: nothing was written.
    WrongCassette, ///< Another volume, or a blank, foreign or newer tape.
    NotBlank,
    WriteProtected,
    MoreOnTape,  ///< Archives follow the last that the caller knows. Scan from there, adopt them, and try again.
    TornArchive, ///< An archive without a filemark follows it. It was never acknowledged, and may be discarded.
    Diverged,    ///< The caller's last archive is not on the tape. Scan all of it, and adopt what is.
    WrongZone,   ///< A lasting file behind closed originals, or a replica before they are closed.
    NotReplicas, ///< Recycling would overwrite something else.

    // The cassette is used up: what is left goes elsewhere.
    LimitReached, ///< The caller's own.
    EarlyWarning, ///< The last archive was closed, and counts.
    Overflow,     ///< The archive that met the end does not count.

    // After these, an archive that was being written does not count, and may lie torn on the tape.
    PositionLost, ///< A reset, a new login, a medium change, a deferred error or no answer. Trying again is safe.
    Medium,       ///< The tape cannot be read or written here.
    Encrypted,
    Drive, ///< Any other failure of the drive; see cause().
    Cancelled,

    // Reading and placing a file. Nothing has appeared under its name.
    BadCopy, ///< Not there, cut short, or not what its checksum says.
    UnsafeName,
    Exists,
    Disk,
};

/// The one exception that this module throws. The message is translated, and names the place and the cause.
class TapeError : public std::runtime_error {
public:
    TapeError(Problem problem, const QString& message, std::optional<scsi::DeviceError> cause = {})
        : std::runtime_error(message.toStdString()), problem_(problem), cause_(std::move(cause))
    {
    }

    Problem problem() const { return problem_; }
    QString message() const { return QString::fromUtf8(what()); }
    /// What the drive said, if it was the drive.
    const std::optional<scsi::DeviceError>& cause() const { return cause_; }

private:
    Problem problem_;
    std::optional<scsi::DeviceError> cause_;
};

} // namespace tapeyard::tape

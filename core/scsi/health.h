#pragma once

#include "model/units.h"

#include <QCoreApplication>

#include <optional>
#include <vector>

namespace tapeyard::scsi {

/// One of a drive's TapeAlert flags, from 1 to 64. Changers number theirs differently.
struct TapeAlert {
    enum class Kind {
        MediaError,
        WornCassette,
        WriteProtected,
        SnappedTape, ///< Do not extract the cassette.
        NeedsCleaning,
        BadCleaner,
        Hardware,
        Temperature,
        PredictedFailure,
        LoadFailure,
        Other,
    };

    int flag = 0;

    Kind kind() const;
    QString describe() const;
    auto operator<=>(const TapeAlert&) const = default;

    Q_DECLARE_TR_FUNCTIONS(TapeAlert)
};

/// Most drives count from the last load.
struct ErrorCounters {
    std::uint64_t corrected = 0;
    std::uint64_t uncorrected = 0;
    Bytes processed;

    bool operator==(const ErrorCounters&) const = default;
};

/// A part is absent if the drive does not keep it, which is not the same as being well.
struct DriveHealth {
    std::optional<std::vector<TapeAlert>> alerts;
    std::optional<ErrorCounters> reading;
    std::optional<ErrorCounters> writing;

    bool has(TapeAlert::Kind kind) const;
};

} // namespace tapeyard::scsi

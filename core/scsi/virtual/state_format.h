#pragma once

#include "scsi/virtual/state.h"

namespace tapeyard::scsi {

/// The contents of library.json.
struct StateFormat {
    static constexpr int version = 2;

    static QByteArray write(const VirtualState& state);
    /// Throws DeviceError, naming `device`, for a damaged file or a newer version.
    static VirtualState read(const QByteArray& json, const QString& device);

    Q_DECLARE_TR_FUNCTIONS(StateFormat)
};

/// Such as "needs-eject".
QString quirkName(Quirk quirk);
std::optional<Quirk> quirkNamed(const QString& name);

} // namespace tapeyard::scsi

#pragma once

#include "scsi/pairing.h"

#include <vector>

namespace tapeyard::live {

/// What there is to connect to.
struct Survey {
    struct Changer {
        scsi::FoundDevice device; ///< With its problem, if it could not be read.
        scsi::Geometry geometry;
        std::vector<scsi::DrivePairing> drives;
    };

    std::vector<Changer> changers;
    std::vector<scsi::FoundDevice> drives;
    QStringList problems;

    /// Of this host if `address` is empty; `root` holds its dev/ and sys/. Only watches, and can take some seconds.
    static Survey of(const QString& address, const QString& root = "/");
};

/// The site file of two virtual libraries with a pass-through, to try things on. They are made on the first call, in
/// `folder`. Throws an InputError.
QString prepareVirtualSite(const QString& folder);

} // namespace tapeyard::live

#pragma once

#include "model/units.h"
#include "scsi/elements.h"

namespace tapeyard::scsi {

struct FoundDevice {
    QString address; ///< Ready to open, so with any credentials: show it through redacted().
    Identity identity;
    QString problem; ///< Why it cannot be used as things are, such as a group to join. Usually empty.
};

/// This host's changers and drives, by their stable path where they have one. Reads sysfs, and opens no device.
/// `root` holds dev/ and sys/.
std::vector<FoundDevice> findLocalDevices(const QString& root = "/");

/// The changers and drives behind an iSCSI portal, or in the target or the virtual library that an address names.
/// For a device path, the local ones. Sends only INQUIRY and REPORT LUNS, which disturb nobody.
/// A target that refuses us is listed with its problem; if nothing answers at all, throws DeviceError.
std::vector<FoundDevice> findDevices(const QString& address, Duration timeout = 10s);

} // namespace tapeyard::scsi

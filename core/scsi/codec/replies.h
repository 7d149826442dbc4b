#pragma once

#include "scsi/codec/commands.h"
#include "scsi/health.h"

/// Decoders. Each takes any bytes at all, and returns nothing if they are not the reply in question.
namespace tapeyard::scsi::replies {

struct Descriptor {
    Element element;
    QString driveIdentifier; ///< Empty unless it arrived whole.
    bool cutShort = false;   ///< The reply ended inside this descriptor.
};

DeviceKind deviceKind(int peripheralType);

/// Without the serial number, which has its own page.
std::optional<Identity> identity(Wire reply);
std::optional<QString> serialNumber(Wire reply);
/// Each LUN as the first two bytes of its address, which is how libiscsi takes it.
std::vector<int> luns(Wire reply);
/// Nothing, too, if the ranges overlap or run past the last address.
std::optional<Geometry> geometry(Wire reply);
std::vector<Descriptor> elementStatus(Wire reply);
/// From either of the two pages that hold flags.
std::optional<std::vector<TapeAlert>> tapeAlerts(Wire reply, LogPage page);
std::optional<ErrorCounters> errorCounters(Wire reply, LogPage page);

} // namespace tapeyard::scsi::replies

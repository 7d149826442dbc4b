#pragma once

#include <QString>

namespace tapeyard::scsi {

inline constexpr QStringView virtualScheme = u"virtual:";

inline bool isVirtual(QStringView address)
{
    return address.startsWith(virtualScheme);
}

inline QString virtualAddressOf(const QString& folder)
{
    return virtualScheme.toString() + folder;
}

} // namespace tapeyard::scsi

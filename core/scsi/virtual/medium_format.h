#pragma once

#include "scsi/virtual/state.h"

#include <QJsonObject>

/// A cassette's tape in library.json: keys beside its barcode, each left out while it has its default.
namespace tapeyard::scsi {

QJsonObject mediumToJson(const VirtualMedium& medium);
/// Nothing if the name of its image could lead out of the folder.
std::optional<VirtualMedium> mediumFromJson(const QJsonValue& json);

} // namespace tapeyard::scsi

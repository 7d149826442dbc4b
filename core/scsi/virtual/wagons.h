#pragma once

#include "scsi/virtual/folder.h"

namespace tapeyard::scsi {

/// Turns the cassette in a port into a parcel for another library's port.
void dispatch(VirtualState& state, ElementAddress port, const QString& farFolder, ElementAddress farPort);

/// Sends and delivers whatever is due between a library and its neighbours. Each step changes one folder and can be
/// repeated, so that a kill at any point neither loses nor doubles a cassette.
void runWagons(VirtualFolder& folder);

} // namespace tapeyard::scsi

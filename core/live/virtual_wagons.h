#pragma once

#include "live/picture.h"

namespace tapeyard::live {

bool joinsVirtualLibraries(const Picture& picture, WagonId wagon);

/// A site file's word is all the hardware that virtual libraries have, so an automatic wagon between two is made here,
/// unless its port has a pass-through already. Does nothing for any other wagon. Throws DeviceError.
void buildVirtualPassThrough(const Picture& picture, WagonId wagon);

} // namespace tapeyard::live

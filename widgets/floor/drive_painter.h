#pragma once

#include "widgets/floor/frame.h"

namespace tapeyard {

/// A drive's state as a shape and, where there is room, as a word with its cassette; its progress runs underneath.
void paintDrive(const Frame& frame, DriveId drive);

} // namespace tapeyard

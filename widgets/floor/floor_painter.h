#pragma once

#include "widgets/floor/frame.h"

namespace tapeyard {

/// The site itself: archivers, tracks, wagons and robots.
void paintFloor(const Frame& frame);

/// A track, in the given colour.
void paintTrack(const Frame& frame, WagonId wagon, const QColor& color);

} // namespace tapeyard

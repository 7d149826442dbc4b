#pragma once

#include "widgets/floor/frame.h"

namespace tapeyard {

/// What changes only with the camera: the ground, the cards and the tracks.
void paintBackdrop(const Frame& frame);

/// The site itself, over the backdrop: racks, drives, wagons and robots.
void paintFloor(const Frame& frame);

/// A track, in the given colour.
void paintTrack(const Frame& frame, WagonId wagon, const QColor& color);

} // namespace tapeyard

#pragma once

#include "widgets/floor/frame.h"

namespace tapeyard {

/// What changes only with the camera: the ground, the cards and the tracks.
void paintBackdrop(const Frame& frame);

/// Brings the backdrop's slots up to date, and draws it with the drives, wagons and robots over it.
void paintFloor(const Frame& frame, QImage& backdrop);

/// A track, in the given colour.
void paintTrack(const Frame& frame, WagonId wagon, const QColor& color);

} // namespace tapeyard

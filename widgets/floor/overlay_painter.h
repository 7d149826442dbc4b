#pragma once

#include "widgets/floor/frame.h"
#include "widgets/shared/desk.h"

namespace tapeyard {

/// The operator's own marks on the floor: the selection, ordered moves, and the drafted move with its route.
/// `pointer` is where the mouse is in the view.
void paintOverlay(const Frame& frame, const Desk& desk, QPointF pointer);

} // namespace tapeyard

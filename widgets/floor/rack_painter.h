#pragma once

#include "widgets/floor/frame.h"

namespace tapeyard {

// Slots are coloured by their cassettes' heat. At any zoom, one of these two draws a grid and the other does nothing.

/// Plain blocks, set straight into the pixels of the backdrop, where they stay from one frame to the next.
void updateSmallSlots(const Frame& frame, QImage& backdrop, const CellGrid& grid, IdRange<SlotId> ids);
/// With barcode and number.
void paintLargeSlots(const Frame& frame, const CellGrid& grid, IdRange<SlotId> ids);

/// One cassette, with as much detail as `rect` has room for.
void paintCassette(const Frame& frame, const QRectF& rect, CassetteId cassette);

} // namespace tapeyard

#pragma once

#include "widgets/floor/frame.h"

namespace tapeyard {

/// Draws slots, coloured by their cassettes' heat. Small ones are plain blocks; large ones carry barcode and number.
void paintRack(const Frame& frame, const CellGrid& grid, IdRange<SlotId> ids);

/// One cassette, with as much detail as `rect` has room for.
void paintCassette(const Frame& frame, const QRectF& rect, CassetteId cassette);

} // namespace tapeyard

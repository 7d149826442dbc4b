#pragma once

namespace tapeyard {

class Desk;
class FloorView;

/// Shows the view's archivers, drives, cassettes and wagons to screen readers, and tells them of the selection.
void makeAccessible(FloorView& view, const Desk& desk);

} // namespace tapeyard

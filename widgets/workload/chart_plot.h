#pragma once

#include "analysis/chart.h"
#include "widgets/shared/plot_data.h"

namespace tapeyard {

/// An analysis as a Plot takes it, in units that suit its values.
PlotData plotOf(const analysis::Chart& chart);

} // namespace tapeyard

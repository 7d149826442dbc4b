#pragma once

#include "input/progress.h"
#include "sim/scenario.h"
#include "trace/trace_table.h"

namespace tapeyard::analysis {

/// Generated requests, as if they had been logged. Throws an InputError if there are none, or Cancelled.
TraceTable traceOf(const Scenario& scenario, Progress* progress = nullptr);

} // namespace tapeyard::analysis

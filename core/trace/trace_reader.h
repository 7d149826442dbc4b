#pragma once

#include "input/progress.h"
#include "input/read_errors.h"
#include "trace/trace.h"
#include "trace/trace_input.h"
#include "trace/trace_table.h"

namespace tapeyard {

/// Reads tables, web servers' logs and xferlogs as one trace. Throws an InputError that names the line and column,
/// which is an OptionNeeded if an option would get past it; or Cancelled.
///
/// With `enough`, it stops after so many requests, and lets pass what later rows might have settled.
TraceTable readTraceTable(const TraceInput& input, Progress* progress = nullptr,
                          std::size_t enough = std::numeric_limits<std::size_t>::max());

/// The same, in the form that a simulation takes.
Trace readTrace(const TraceInput& input, Progress* progress = nullptr);
Trace readTrace(const QString& path, const QString& columns, Progress* progress = nullptr);

} // namespace tapeyard

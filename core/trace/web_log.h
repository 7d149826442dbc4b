#pragma once

#include "input/line_reader.h"
#include "trace/trace.h"

namespace tapeyard {

/// True for a line that begins as those of the Common and Combined Log Formats do.
bool isWebLogLine(std::string_view line);

/// Takes the GETs that were answered 200 with a size above 0, and counts the other lines as skipped. Throws an
/// InputError that names the line.
Trace readWebLog(LineReader& lines);

} // namespace tapeyard

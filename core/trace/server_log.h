#pragma once

#include "input/time_reader.h"
#include "trace/trace_builder.h"

namespace tapeyard {

enum class TraceFormat { Table, WebLog, TransferLog };

/// Tells the format from the first lines, which remain to be read.
TraceFormat detectFormat(LineReader& lines);

/// Adds the requests in a web or FTP server's log, and counts its other lines as skipped. It stops once the trace has
/// `enough` requests. Throws an InputError that names the line.
void readServerLog(TraceFormat format, LineReader& lines, TimeReader& times, TraceBuilder& builder, std::size_t enough);

} // namespace tapeyard

#pragma once

#include "trace/server_log.h"
#include "trace/trace_input.h"

namespace tapeyard {

/// The start of a trace, for a person to check before it is read.
struct TracePreview {
    static constexpr int mostRows = 50;
    static constexpr int mostColumns = 100;

    TraceFormat format = TraceFormat::Table;
    QStringList headings; ///< Empty if there is no header.
    QList<QStringList> rows;
    QStringList columns; ///< For each field, the name given for it or else our guess; `_` for one to skip.
    bool namedByHeader = false;

    QString problem;         ///< Why the first requests cannot be read so.
    bool needsDates = false; ///< The problem is that the file does not show how it writes them.
    std::optional<QDateTime> firstDate;
    QStringList notes;
};

/// Shows the first of the files. Throws only Cancelled.
TracePreview previewTrace(const TraceInput& input, Progress* progress = nullptr);

} // namespace tapeyard

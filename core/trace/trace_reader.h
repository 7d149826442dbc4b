#pragma once

#include "input/input_error.h"
#include "input/progress.h"
#include "trace/trace.h"

#include <QList>
#include <QStringList>

namespace tapeyard {

/// The trace has no header that names its columns, and none were given.
class ColumnsNeeded : public InputError {
public:
    ColumnsNeeded(const QString& place, const QString& cause, QList<QStringList> rows)
        : InputError(place, cause), firstRows(std::move(rows))
    {
    }

    QList<QStringList> firstRows;
};

/// Reads a CSV or TSV trace or a web server's log, plain or compressed. `columns` names a table's columns by position;
/// if empty, the header does.
/// Throws an InputError that names the line and column, or Cancelled.
Trace readTrace(const QString& path, const QString& columns, Progress* progress = nullptr);

} // namespace tapeyard

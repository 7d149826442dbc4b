#pragma once

#include "input/read_options.h"

#include <QStringList>

namespace tapeyard {

/// The files of one trace, and how to read them.
struct TraceInput {
    QStringList paths; ///< `-` is standard input.
    QString columns;   ///< A table's columns by position; if empty, its header names them.
    ReadOptions options;

    bool operator==(const TraceInput&) const = default;
};

} // namespace tapeyard

#pragma once

#include "input/input_error.h"
#include "model/request.h"

#include <QStringList>

#include <optional>
#include <string>
#include <vector>

namespace tapeyard {

/// A file as a trace first describes it.
struct TraceFile {
    std::string name;     ///< Empty if the trace names only cassettes.
    std::string cassette; ///< Empty if the trace names only files.
    std::optional<Bytes> offset;
    std::optional<Bytes> size;
    bool timed = false; ///< Its first request says how long it keeps the drive busy.
    int source = 0;     ///< With the line, for messages.
    std::int64_t line = 0;
};

/// A trace as it was read, before its files are laid on a site's cassettes.
struct Trace {
    QStringList sources;            ///< What messages call its files.
    std::vector<Demand> demands;    ///< In order of arrival, the first at time zero.
    Table<FileId, TraceFile> files; ///< In order of first request.
    std::optional<Duration> origin; ///< The first request's time since 1970, if the trace gives dates.
    /// For each demand, the size on its own row. Empty if that is always its file's.
    std::vector<Bytes> rowSizes;
    int skipped = 0;   ///< Bad rows, and lines of a log that are no requests for a file.
    QStringList notes; ///< What was passed over, or could have meant something else.

    QString placeOf(const TraceFile& file) const { return InputError::placeOf(sources[file.source], file.line); }

    /// For each demand, the size on its row or else its file's; zero where there is neither.
    std::vector<Bytes> requestedSizes() const
    {
        std::vector<Bytes> sizes = rowSizes;
        while (sizes.size() < demands.size())
            sizes.push_back(files[demands[sizes.size()].file].size.value_or(Bytes{}));
        return sizes;
    }
};

} // namespace tapeyard

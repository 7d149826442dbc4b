#pragma once

#include "control/output_file.h"
#include "engine/turn.h"
#include "sim/scenario.h"

namespace tapeyard::cli {

/// The CSV file of `--requests-out`: a row for each request, in order of arrival.
class RequestLog {
public:
    RequestLog(OutputFile file, const Scenario& scenario);

    void record(Time now, const Output& output);
    void save();

private:
    struct Row {
        std::optional<Time> arrival; ///< Empty if it never finished.
        FileRecord data;             ///< The copy that was read.
        DriveId drive;               ///< Null for the cache.
        Time firstByte;
        Time finished;
    };

    std::string textOf(RequestId request) const;

    const Scenario& scenario_;
    Site site_; ///< With every archiver that the run adds.
    OutputFile file_;
    Table<RequestId, Row> rows_;
};

} // namespace tapeyard::cli

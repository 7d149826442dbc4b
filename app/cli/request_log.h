#pragma once

#include "engine/turn.h"
#include "sim/scenario.h"

#include <QCoreApplication>
#include <QFileDevice>

#include <memory>

namespace tapeyard::cli {

/// The CSV file of `--requests-out`: a row for each request, in order of arrival.
class RequestLog {
    Q_DECLARE_TR_FUNCTIONS(RequestLog)

public:
    /// Opens the file at once, so that a bad path is found before the run. An existing file stays until save().
    RequestLog(const QString& path, const Scenario& scenario);

    void record(Time now, const Output& output);
    void save();

private:
    struct Outcome {
        DriveId drive; ///< Null if it never finished.
        Time firstByte;
        Time finished;
    };

    std::string row(RequestId request) const;

    const Scenario& scenario_;
    std::unique_ptr<QFileDevice> file_;
    Table<RequestId, Outcome> outcomes_;
};

} // namespace tapeyard::cli

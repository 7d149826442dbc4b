#pragma once

#include "control/alarms/alarm_book.h"
#include "control/live_state.h"
#include "engine/actions.h"

#include <QJsonObject>

#include <functional>
#include <variant>

namespace tapeyard::live {

struct ReportStatus {
    bool withHealth = false; ///< Reads the drives first, where that is allowed.
};

struct ScanInventory {
    ArchiverId archiver; ///< Null for all.
};

/// For an archiver, or one of its drives.
struct SetService {
    Target unit;
    bool inService = true;
};

/// A robot finishes the trip that it is on; nothing further is sent until movement is resumed.
struct StopMovement {
    bool stopped = true;
};

/// Ends a move that is waiting for a person, a carrier or a machine that is busy. The cassette stays where it is.
struct GiveUp {
    CassetteId cassette;
};

/// It is answered when the job has ended.
struct StartJob {
    using Kind = JobKind;

    Kind kind = Kind::Archive;
    /// Paths for Archive and WriteColumns; names of files or folders, as they are or as tape::readable() gives them,
    /// for Recall, Replicate, ReadColumns and FetchColumns; categories for Regroup; otherwise barcodes. With none,
    /// Verify and Rebuild take every cassette, ReadColumns every file, and Recall takes `category`.
    QStringList operands;
    QString folder; ///< Absolute: what an archive's relative paths count from, or a recall's target.
    bool overwrite = false;
    QString forcedBarcode;      ///< Typed again, to label a cassette that is not blank.
    std::optional<int> version; ///< In place of the newest.

    QString category;
    std::optional<Time> time;              ///< Of the files that are archived.
    Span period{Time::min(), Time::max()}; ///< Of the category that is recalled.

    QString dataset;
    QStringList columns;     ///< None for all.
    bool keepsPaths = false; ///< A dataset's new files are named as an archive's are.
};

struct CancelJob {
    qlonglong id = 0; ///< Zero for the asker's own.
};

struct ListJobs {};

/// Takes up the jobs that an earlier program left open, and is answered when they have ended.
struct ResumeJobs {};

/// Is answered once the cassettes that were kept in drives for a mount are back in their slots.
struct ReturnCassettes {};

struct ReportAlarms {};
struct ReportMetrics {};

/// With no changes, it only reports the settings.
struct ChangeSettings {
    Tuning::Keys changes;
};

/// What can be asked of a live site.
using Errand =
    std::variant<Action, ReportStatus, ScanInventory, SetService, StopMovement, GiveUp, StartJob, CancelJob, ListJobs,
                 ResumeJobs, ReturnCassettes, HandleAlarms, ReportAlarms, ReportMetrics, ChangeSettings>;

/// Such an errand names no cassette or place by its id, and need not wait for the library to be read.
bool isAboutJobs(const Errand& errand);

struct Answer {
    enum class Status { Done, Failed, BadInput, NeedsForce };

    Status status = Status::Done;
    QString message;
    QJsonObject data;
};

using Reply = std::function<void(const Answer&)>;

/// Who asks, and how.
struct Asker {
    QString who;
    QString why;
    bool force = false; ///< Even from a drive that another program loaded.
    bool waits = false; ///< For a cassette that is outside the library.
    bool dryRun = false;
    /// Called once it is taken on; not for an errand that is refused.
    std::function<void()> accepted;
    /// Called once, when it has ended or is refused.
    Reply reply;
    QString verb; ///< For the audit trail, where a move was asked for as a load, say.
    Time askedAt; ///< A status is made from readings no older than this.
};

/// "alice (tapeyard-cli 4711)"
QString thisUser();

} // namespace tapeyard::live

#pragma once

#include "live/errands.h"
#include "store/job_queue.h"

namespace tapeyard::live {

/// Jobs as keywords, as JSON, and as text for people.
class JobWords {
    Q_DECLARE_TR_FUNCTIONS(JobWords)

public:
    /// As on the command line and in the database.
    static QString keyword(JobKind kind);
    static std::optional<JobKind> kindNamed(const QString& keyword);

    /// All but its kind and operands.
    static QJsonObject options(const StartJob& job);
    static StartJob job(JobKind kind, const QStringList& operands, const QJsonObject& options);

    /// What the queue keeps of a job beside its items.
    static stored::Job record(const StartJob& job, const Asker& asker, Time now);
    /// With nothing counted yet.
    static JobStatus status(const stored::Job& job);
    /// As the database has it. One that is open counts as queued.
    static JobStatus status(JobQueue& queue, const stored::Job& job);
    /// Every open job, and the latest that have ended; newest first.
    static std::vector<JobStatus> latest(StateDatabase& database);
    static constexpr int mostEnded = 20;

    static QString name(JobStatus::State state);
    /// Such as "3 of 10 files, 1.2 GB of 4 GB, 380 MB/s, 7s left".
    static QString progress(const JobStatus& status);
    static QString describe(const JobStatus::Problem& problem);
    static QString outcome(const JobStatus& status);
    static QJsonObject toJson(const JobStatus& status);
    static QJsonObject toJson(const std::vector<JobStatus>& jobs);
};

} // namespace tapeyard::live

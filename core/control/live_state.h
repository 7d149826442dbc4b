#pragma once

#include "control/alarms/concern.h"
#include "scsi/health.h"
#include "site/hardware_spec.h"

#include <QStringList>

#include <map>
#include <optional>
#include <vector>

namespace tapeyard {

enum class JobKind {
    Label,
    Archive,
    Recall,
    Replicate,
    Verify,
    Evacuate,
    Rebuild,
    Regroup,
    WriteColumns,
    ReadColumns,
    FetchColumns ///< For a mount. Its cassettes stay in their drives for a while, as more will be wanted.
};

/// A job with data, ready to show.
struct JobStatus {
    enum class State { Queued, Running, Waiting, Done, Failed, Cancelled };
    struct Problem {
        QString name; ///< Of a file or cassette; empty if it concerns the whole job.
        QString cause;
    };
    static constexpr int mostProblems = 200;

    qlonglong id = 0;
    JobKind kind = JobKind::Archive;
    QString title;
    State state = State::Queued; ///< Waiting is for a person, and Queued for an earlier job or a program in control.
    QString who;
    Time askedAt;
    std::int64_t filesDone = 0; ///< These three count cassettes, if countsCassettes().
    std::int64_t filesFailed = 0;
    std::int64_t filesTotal = 0;
    Bytes bytesDone;
    Bytes bytesTotal; ///< Zero if it is not known.
    ByteRate rate;
    std::optional<Duration> timeLeft;
    QString activity;              ///< What it is doing or waiting for; once it has ended, how.
    std::vector<Problem> problems; ///< The first `mostProblems`.

    bool hasEnded() const { return state >= State::Done; }
    bool isColumnar() const { return kind >= JobKind::WriteColumns; }
    bool countsCassettes() const
    {
        return kind == JobKind::Label || kind == JobKind::Verify || kind == JobKind::Rebuild;
    }
};

/// What a snapshot of real hardware has beyond a simulated one.
struct LiveState {
    struct Archiver {
        QString address; ///< Without its secret.
        QString model;
        std::optional<Time> readAt;
        bool stale = false; ///< What is shown may no longer be true.
        bool scanning = false;
        QString problem;
        std::optional<QString> hold; ///< Why it was taken out of service.
    };

    struct Drive {
        QString address;      ///< Empty if it is not known which device this is.
        bool foreign = false; ///< Another program loaded its cassette, and may be using it.
        std::optional<scsi::DriveHealth> health;
        Time healthAt;
        QString unread; ///< Why there is no health.
        std::optional<QString> hold;
    };

    /// What the catalogue knows of a labelled cassette.
    struct Volume {
        Bytes used;
        std::int64_t files = 0;
        bool closed = false; ///< It takes only heat replicas.
        bool full = false;
        bool retired = false;
    };

    Control control = Control::Watch; ///< What this program has, which can be less than the site file allows.
    bool starting = false;            ///< A changer has yet to answer for the first time.
    bool stopped = false;
    QString watchingBecause;       ///< A sentence, if `control` is Watch.
    std::vector<Concern> concerns; ///< The gravest first.
    Table<ArchiverId, Archiver> archivers;
    Table<DriveId, Drive> drives;
    std::map<CassetteId, int> cleaningsLeft;
    Table<WagonId, WagonHardware> wagons;

    QString database;                     ///< Its path, for a connection of one's own.
    std::vector<JobStatus> jobs;          ///< Those that are open, and the latest that have ended; newest first.
    std::map<CassetteId, Volume> volumes; ///< A cassette that is not here is unlabelled, as far as is known.
};

} // namespace tapeyard

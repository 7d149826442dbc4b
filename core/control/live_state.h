#pragma once

#include "control/subject.h"
#include "scsi/health.h"
#include "site/hardware_spec.h"

#include <QStringList>

#include <map>
#include <optional>
#include <vector>

namespace tapeyard {

/// Something that is wrong, or that waits for a person. It lasts as long as its cause, and one cause gives one.
struct Concern {
    enum class Level { Alarm, Warning, Request };
    /// What the operator can do about it on the spot, to the subject.
    enum class Remedy { None, Scan, GiveUp, Approve, Resume };

    Level level = Level::Warning;
    QString text;
    Subject subject;
    Remedy remedy = Remedy::None;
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

    Control control = Control::Watch; ///< What this program has, which can be less than the site file allows.
    bool starting = false;            ///< A changer has yet to answer for the first time.
    bool stopped = false;
    QString watchingBecause;       ///< A sentence, if `control` is Watch.
    std::vector<Concern> concerns; ///< The gravest first.
    Table<ArchiverId, Archiver> archivers;
    Table<DriveId, Drive> drives;
    std::map<CassetteId, int> cleaningsLeft;
    Table<WagonId, WagonHardware> wagons;
};

} // namespace tapeyard

#pragma once

#include "engine/queue/backlog.h"
#include "engine/streams/slicer.h"
#include "model/random.h"

namespace tapeyard {

/// Takes requested cassettes to other archivers' drives by Nemoto and Kitsuregawa's rules, for the length of one turn.
class Foreground {
public:
    Foreground(const Turn& turn, Backlog& backlog, const Slicer& slicer, Random& random)
        : turn_(turn), backlog_(backlog), slicer_(slicer), random_(random)
    {
    }

    /// For archivers with no working drive, under every policy.
    void rescue();
    /// For archivers whose drives are all in use, but for those marked in `except`.
    void migrate(const Table<ArchiverId, char>* except = nullptr);

private:
    void rescue(ArchiverId archiver);
    bool migrateOne(ArchiverId archiver);
    std::pair<double, double> rank(DestinationRule rule, ArchiverId from, ArchiverId to);
    /// The best free drive among the other archivers within `limit` that `accepts`.
    DriveId chooseRemoteDrive(ArchiverId from, DestinationRule rule, int limit, auto mayHost, auto accepts);

    const Turn& turn_;
    Backlog& backlog_;
    const Slicer& slicer_;
    Random& random_;
};

} // namespace tapeyard

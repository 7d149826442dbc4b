#pragma once

#include "live/data/worker.h"
#include "site/hardware_spec.h"
#include "store/file_catalogue.h"
#include "tape/placing.h"

namespace tapeyard::live {

/// Below `cache.folder`, and named after the database: all that is in it may be deleted.
QString scratchFolder(const HardwareSpec& hardware);
/// How much may be put into such a folder for a while.
Bytes scratchRoomIn(const QString& folder);

/// The files that the engine's cache says it holds. Nothing relies on them: each is checked as it is read.
/// What is asked of it is done in order.
class DiskCache {
public:
    using Done = std::function<void(const Trouble&)>;

    struct Found {
        stored::File file;
        Time lastUse;
    };

    DiskCache(const HardwareSpec& hardware, Mailbox& mailbox)
        : folder_(scratchFolder(hardware) + "/files"), worker_(mailbox)
    {
    }

    /// What an earlier run left, the least recently used first. Deletes what the catalogue does not know. It blocks,
    /// and is for any thread.
    std::vector<Found> survey(FileCatalogue& catalogue, const std::stop_token& stop) const;

    QByteArray pathOf(const stored::File& file) const;
    /// Copies a file that has just been recalled, so that no drive waits for the cache's disk.
    void fill(const stored::File& file, const QByteArray& from, const Done& done);
    void read(const stored::File& file, const tape::Destination& destination, const tape::Observer& observer,
              const Done& done);
    void evict(const stored::File& file);
    void whenFilled(const std::function<void()>& then);
    bool isBusy() const { return worker_.isBusy(); }

private:
    QString folder_;
    Worker worker_;
};

} // namespace tapeyard::live

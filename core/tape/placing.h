#pragma once

#include "tape/observer.h"

namespace tapeyard::tape {

/// Where a file is to appear. Nothing is written outside `folder`, and no symbolic link below it is followed. The file
/// gets its name, time and permissions (but no set-id bits) only when it is whole, checked and on the disk.
struct Destination {
    QByteArray folder; ///< Made if need be.
    bool overwrite = false;
    Name name; ///< In place of the file's own, as for a cache.
};

/// Copies a file out of a disk cache, checking every byte. Throws TapeError; BadCopy if the cached file is at fault.
void placeFromDisk(const QByteArray& path, const FileInfo& file, const Destination& destination,
                   const Observer& observer = {});

} // namespace tapeyard::tape

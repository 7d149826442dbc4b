#pragma once

#include "live/picture.h"
#include "store/catalogue_records.h"

namespace tapeyard::live {

/// Gives the catalogue's files ids in the engine, as they come to matter.
class KnownFiles {
public:
    /// By nameInLog().
    using Accesses = std::map<QByteArray, std::vector<Time>>;

    explicit KnownFiles(Picture& picture) : picture_(picture) {}

    /// The engine learns of a new one at the next tell().
    FileId idOf(const stored::File& file);
    const stored::File& operator[](FileId id) const { return files_[id]; }
    /// Recalls from before this program began, which count for a file when it gets its id.
    void remember(Accesses accesses) { earlier_ = std::move(accesses); }

    void tell(Tidings tidings);

private:
    Picture& picture_;
    std::map<stored::FileKey, FileId> ids_;
    Table<FileId, stored::File> files_;
    Accesses earlier_;
};

} // namespace tapeyard::live

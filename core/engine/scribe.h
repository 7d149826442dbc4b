#pragma once

#include "engine/turn.h"

#include <optional>
#include <vector>

namespace tapeyard {

/// Finds a place for new data. New data is the most likely to be read, so it goes to the cooler archivers; but a
/// cassette that has been begun is filled while its archiver is not markedly hotter, which saves mounts.
class Scribe {
public:
    /// Books the space, and records it as the file's original. Empty if no cassette has room.
    std::optional<FileRecord> place(const Turn& turn, FileId file);

    bool operator==(const Scribe&) const = default;

private:
    CassetteId choose(const Turn& turn, Bytes size);
    CassetteId beginBlank(const Turn& turn, ArchiverId archiver);

    std::vector<CassetteId> begun_;
    Table<FileId, char> placedByUs_;
};

} // namespace tapeyard

#pragma once

#include "model/ids.h"
#include "model/place.h"
#include "model/units.h"

#include <string>
#include <string_view>

namespace tapeyard {

struct CassetteRecord {
    std::string barcode;
    Place start; ///< Where it lies when the run begins.
    SlotId home; ///< The slot it returns to from a drive.
    Bytes used;
    bool cleaning = false;
    bool blank = false; ///< Known to be empty, so new data may be written to it.
};

struct FileRecord {
    CassetteId cassette; ///< Null for a file that the engine will place when it is written.
    Bytes offset;
    Bytes size;

    Bytes end() const { return offset + size; }
    bool operator==(const FileRecord&) const = default;
};

struct ReplicaRecord {
    FileId file;
    FileRecord data;
};

/// Which cassettes there are, and what lies on them.
struct Catalogue {
    Table<CassetteId, CassetteRecord> cassettes;
    Table<FileId, FileRecord> files;
    Table<FileId, std::string> fileNames; ///< Empty where the workload names no files.
    std::vector<ReplicaRecord> replicas;  ///< Those of one cassette in the order in which they lie on it.

    CassetteId findCassette(std::string_view barcode) const;
};

/// The barcode of the made-up cassette with this number, counting from 1.
std::string madeUpBarcode(int number);

} // namespace tapeyard

#pragma once

#include "tape/records.h"

namespace tapeyard::stored {

/// A row of the database. Zero names none.
template <typename Tag>
struct Key {
    qlonglong value = 0;

    explicit operator bool() const { return value != 0; }
    auto operator<=>(const Key&) const = default;
};

using FileKey = Key<struct FileKeyTag>;
using CopyKey = Key<struct CopyKeyTag>;

struct Volume {
    tape::Label label;
    tape::Mark last;      ///< What an append must find on the tape. Also gives the used bytes.
    bool closed = false;  ///< It takes only heat replicas.
    bool full = false;    ///< It takes nothing, until replicas are recycled.
    bool retired = false; ///< It is read only as a last resort, and never written.
};

/// One version of one name.
struct File {
    FileKey key;
    tape::FileInfo info;
};

struct Copy {
    CopyKey key;
    FileKey file;
    tape::VolumeId volume;
    QString barcode;
    tape::Member member;
};

/// The bad originals and lasting copies on one cassette.
struct Damage {
    QString barcode;
    bool retired = false;
    int bad = 0;
    int lost = 0; ///< Those that were the last copy of a name's newest version.
};

/// All versions in one category. A file without a time of its own counts at the time when it was modified.
struct CategoryTally {
    QString category;
    std::int64_t files = 0;
    Bytes size;
    Span times;
};

struct SearchPage {
    std::vector<File> files;
    /// Where to go on, if there may be more. A page can be short, or empty, and still not be the last.
    std::optional<qlonglong> next;
};

/// The arguments of MountedTape::recycle().
struct Recycling {
    tape::Mark keep;
    tape::Mark last;
};

} // namespace tapeyard::stored

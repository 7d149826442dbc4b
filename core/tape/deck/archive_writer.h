#pragma once

#include "tape/deck/head.h"
#include "tape/format/header.h"

namespace tapeyard::tape {

/// Packs members into blocks, from where the head is. Throws TapeError, after which the archive does not count.
class ArchiveWriter {
public:
    ArchiveWriter(Head& head, const Mark& previous, CopyKind kind);

    void begin(const FileInfo& file, bool hasDigest, bool unverified = false);
    void add(QByteArrayView data);
    /// Without a checksum the member is spoiled: it is filled up with zeros, and left out of the result.
    void end(const std::optional<Digest>& sha256);
    /// A member that is no file, and that no drive can compress.
    void pad(Bytes size);
    /// Writes the index and the filemark.
    Archive finish();

    Bytes size() const { return offset_; }
    bool warned() const { return archive_.earlyWarning; }

    /// At most what a member takes, with its line in the index.
    static Bytes roomFor(const FileInfo& file);
    /// At most what an archive takes beside its members, in the terms of Mark::used().
    static constexpr Bytes overhead = blockSize * 2 + Bytes{4096};

private:
    Header nextHeader(const FileInfo& file);
    void fillTo(Bytes offset);

    Head& head_;
    Archive archive_;
    scsi::Buffer block_;
    Bytes offset_;
    Header open_;
    std::optional<Seal> seal_;
    QByteArray index_;
};

} // namespace tapeyard::tape

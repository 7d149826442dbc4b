#pragma once

#include "tape/records.h"

namespace tapeyard::tape {

/// With this, a header always fits the first block of its archive.
constexpr qsizetype longestName = 60'000;

/// The verdict on a member too large to be read before its header was written. It lies in the next header.
struct Seal {
    std::optional<Digest> sha256; ///< Nothing if the file changed or failed meanwhile.
};

/// What precedes each member's data. It says where it belongs, so that a scan can find its way after damage, and is not
/// misled by a file that itself holds a Tapeyard archive.
struct Header {
    VolumeId volume;
    ArchiveId archive;
    Position position;
    CopyKind kind = CopyKind::Original;
    FileInfo file;
    bool hasDigest = false;
    bool unverified = false; ///< The digest was taken from an Unverified copy, and so vouches for nothing.
    std::optional<Seal> previous;
    bool isIndex = false;      ///< The list of checksums that ends an archive.
    bool earlyWarning = false; ///< Only in the index.
    bool isPadding = false;    ///< It only fills a wrap, and is no file.
    Bytes length;              ///< Of the header itself; set by decode().

    Bytes dataOffset() const { return position.offset + length; }
    /// Where the next header starts.
    Bytes endOffset() const;

    QByteArray encode() const;
    static std::optional<Header> decode(QByteArrayView bytes);
};

/// One line as `sha256sum` writes it.
QByteArray checksumLine(const Name& name, const Digest& sha256);

/// What such lines give for a name: one for each member that bears it.
std::vector<Digest> listedChecksums(const QByteArrayList& lines, const Name& name);

/// 32 random hexadecimal digits.
QString newToken();

} // namespace tapeyard::tape

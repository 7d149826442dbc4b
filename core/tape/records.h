#pragma once

#include "model/units.h"
#include "scsi/codec/stream.h"

#include <QByteArray>
#include <QStringList>

#include <array>
#include <optional>
#include <vector>

/// What lies on a tape. Times count from 1970.
namespace tapeyard::tape {

using scsi::BlockAddress;

constexpr int formatVersion = 1;
constexpr Bytes blockSize{256 * 1024};

/// A relative path, in the bytes that the file system gave: not always UTF-8.
using Name = QByteArray;

/// For messages: control characters and bytes that are not UTF-8 appear as `\xNN`.
QString readable(const QByteArray& name);

/// Random, and written as 32 hexadecimal digits.
template <typename Tag>
struct Token {
    QString text;

    bool operator==(const Token&) const = default;
};

/// Drawn each time a cassette is labelled. Unlike a barcode, it is unique.
using VolumeId = Token<struct VolumeTokenTag>;
/// Tells an archive from an earlier one that was recycled, and had the same sequence number.
using ArchiveId = Token<struct ArchiveTokenTag>;

struct Digest {
    std::array<std::uint8_t, 32> bytes{};

    QByteArray hex() const;
    static std::optional<Digest> fromHex(const QByteArray& hex);
    bool operator==(const Digest&) const = default;
};

enum class CopyKind {
    Original,
    Lasting, ///< An operator asked for it.
    Replica, ///< Made by heat, and recycled.
};

/// As on tape and in the database: "original", "lasting" or "replica".
QString wordOf(CopyKind kind);
std::optional<CopyKind> copyKindNamed(const QString& word);

/// One version of a file; the same in all of its copies.
struct FileInfo {
    Name name;
    int version = 1;
    Time archived; ///< When this version was taken.
    Bytes size;
    Digest sha256;
    Time modified;
    std::uint32_t mode = 0644;
    QString category;         ///< The user's own; may be empty.
    std::optional<Time> time; ///< The user's own, such as when the data was observed.

    bool operator==(const FileInfo&) const = default;
};

/// Where a member's header starts.
struct Position {
    int file = 0; ///< The tape file, as `mt fsf` counts: its archive's sequence number.
    BlockAddress fileStart;
    Bytes offset; ///< From the start of that file.

    BlockAddress block() const { return fileStart + offset.count / blockSize.count; }
    /// From the start of the tape, uncompressed.
    Bytes along() const { return blockSize * fileStart.value + offset; }
    bool operator==(const Position&) const = default;
};

enum class Condition {
    Good,
    Bad,        ///< Unreadable, or not what its checksum says.
    Unverified, ///< Read whole, but its checksum was lost to damage; FileInfo has that of what was read.
};

struct Member {
    FileInfo file;
    CopyKind kind = CopyKind::Original;
    Position position;
    Condition condition = Condition::Good;

    bool operator==(const Member&) const = default;
};

/// Identifies an archive, and says where it lies. With only `volume` set, it stands for the label.
struct Mark {
    VolumeId volume;
    int sequence = 0;
    ArchiveId id;
    BlockAddress start;
    BlockAddress end{2}; ///< Behind its filemark.

    /// How much of the tape is taken, up to its end.
    Bytes used() const { return blockSize * end.value; }
    bool operator==(const Mark&) const = default;
};

/// All members of an archive are of one kind. The first archive of replicas, which is empty, closes the originals.
struct Archive {
    Mark mark;
    CopyKind kind = CopyKind::Original;
    bool earlyWarning = false; ///< It was closed because the tape is nearly full.
    std::vector<Member> members;

    bool operator==(const Archive&) const = default;
};

struct Label {
    VolumeId volume;
    QString barcode;
    Time labelled;

    bool operator==(const Label&) const = default;
};

/// How a scan ended.
struct ScanReport {
    enum class End {
        Clean,    ///< The end of data follows `last`.
        Torn,     ///< An archive without its filemark follows `last`. It was never acknowledged, and is left out.
        Unproven, ///< The end was reached, but is too damaged or foreign to append to.
        Cut,      ///< Damage barred the way, and there may be more.
    };

    End end = End::Clean;
    std::optional<Label> label; ///< If the scan began at the start, and could read it.
    Mark last;                  ///< Its volume is empty if neither the label nor any archive could be read.
    QStringList damage;         ///< Each place, with its cause.
    std::vector<int> lostFiles; ///< Tape files in which no archive of this volume could be made out.
    std::vector<Name> spoiled;  ///< Files that changed or failed while they were written, and were never acknowledged.
};

} // namespace tapeyard::tape

#pragma once

#include "columnar/footer.h"
#include "tape/disk/descriptor.h"
#include "tape/observer.h"

namespace tapeyard::columnar {

constexpr QByteArrayView parquetMagic = "PAR1";

/// A run of a file's bytes. Those of no column are the magic number and the footer.
struct Part {
    Bytes size;
    ColumnId column;
};

/// Tells one state of a file on disk from another.
struct Stamp {
    static Stamp of(const struct stat& status);

    std::uint64_t inode = 0;
    Bytes size;
    Time modified;
    Time changed;
    std::uint32_t mode = 0;

    bool operator==(const Stamp&) const = default;
};

/// A file on disk, as it was when it was first looked at.
struct SourceFile {
    /// These throw a TapeError that names the file, also if it has changed.
    tape::Descriptor open() const;
    QByteArray read(const tape::Descriptor& input, Bytes offset, Bytes length) const;
    tape::Digest hash(const tape::Observer& observer) const;

    QByteArray path;
    Stamp stamp;

    Q_DECLARE_TR_FUNCTIONS(SourceFile)
};

struct ParquetFile {
    /// Reads only the two ends. Throws an InputError that names the file.
    static ParquetFile read(const QByteArray& path);
    /// One that has zeros where its first page should begin. Throws an InputError.
    std::optional<QString> blankColumn() const;

    SourceFile source;
    Footer footer;
    Bytes footerSize; ///< With its length and the magic number.
    /// Every byte, in order. A column also has its page indexes and bloom filters, and what nothing claims behind them.
    std::vector<Part> parts;

    Q_DECLARE_TR_FUNCTIONS(ParquetFile)
};

/// Of a file that ends in these eight bytes or more.
Bytes footerSizeOf(QByteArrayView tail);

} // namespace tapeyard::columnar

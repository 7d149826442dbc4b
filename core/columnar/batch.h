#pragma once

#include "columnar/manifest.h"
#include "columnar/parquet_file.h"
#include "tape/sources.h"

#include <map>

namespace tapeyard::columnar {

/// Columns that were read together, by name.
struct NamedUse {
    QStringList columns;
    std::int64_t count = 1;
};

/// Leaves out the names that are not among the columns.
std::vector<layout::ColumnUse> usesAmong(const std::map<QString, ColumnId>& columns, const std::vector<NamedUse>& uses);

/// The files that go into one wrap. It holds where their bytes lie, and none of the bytes.
class Batch {
    Q_DECLARE_TR_FUNCTIONS(Batch)

public:
    /// What a batch may take of a wrap; of LTO-7's, if the size is not known.
    static Bytes budgetOf(std::optional<Bytes> wrap);

    explicit Batch(const QString& dataset);

    /// False, and nothing changes, if that would pass the budget. The first file is always taken.
    bool add(const tape::Name& name, const ParquetFile& file, Bytes budget);
    std::size_t size() const { return files_.size(); }
    /// At most what it takes on tape.
    Bytes room() const { return room_; }
    const Wrap& wrap() const { return wrap_; }

    /// These throw a TapeError. If a file was the cause, culprit() then gives its number.
    void hash(const tape::Observer& observer);
    /// Writes the manifest there, and returns the wrap's members in their order on tape. They refer to this batch.
    std::vector<tape::Source> lay(const Wrap& place, const std::vector<NamedUse>& uses, const QString& manifest);
    std::optional<std::size_t> culprit() const { return culprit_; }

private:
    struct Member {
        SourceFile source;
        tape::FileInfo info;
        std::vector<Extent> extents;
        Bytes tail;
    };

    /// The same as an Extent, seen from its piece.
    struct Origin {
        Bytes inPiece;
        Bytes inFile;
        std::size_t file = 0;
    };

    template <typename Work>
    auto blaming(std::size_t file, const Work& work);
    Bytes writeManifest(const QString& path);
    std::vector<PieceId> order(const std::vector<NamedUse>& uses) const;
    QByteArray gather(PieceId piece, Bytes offset, Bytes length);

    Wrap wrap_;
    std::map<QString, PieceId> pieceOf_;
    Table<PieceId, std::vector<Origin>> origins_;
    std::vector<Member> files_;
    std::size_t extents_ = 0;
    Bytes room_;
    std::optional<std::size_t> culprit_;
    std::optional<std::pair<std::size_t, tape::Descriptor>> open_;
};

} // namespace tapeyard::columnar

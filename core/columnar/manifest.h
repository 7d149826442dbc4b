#pragma once

#include "tape/records.h"

#include "model/ids.h"

#include <QIODevice>

/// A wrap is one archive, whose members are its pieces between two copies of its manifest. docs/tape-format.md has the
/// manifest's lines.
namespace tapeyard::columnar {

constexpr int manifestVersion = 1;
constexpr QByteArrayView piecesFolder = ".columnar/";

using PieceId = Id<struct PieceTag>;

/// Holds the bytes that belong to no column.
constexpr PieceId restPiece(0);

/// One column's bytes from all the files of a wrap.
struct Piece {
    QString column;
    Bytes size;
};

struct Wrap {
    /// These two are names in the file catalogue.
    tape::Name nameOf(PieceId piece) const;
    tape::Name manifestName(int copy) const;
    static bool isManifest(const tape::Name& name);
    static QString tokenIn(const tape::Name& name);

    QString dataset;
    QString token;
    Time written;
    Bytes wrapSize; ///< Zero if it was not known.
    Bytes start;    ///< As tape::WrapStart gives it.
    Bytes drift;    ///< What that is ahead of the count of blocks.
    Table<PieceId, Piece> pieces;
};

/// Where a run of a file's bytes lies in a piece.
struct Extent {
    PieceId piece;
    Bytes offset;
    Bytes size;
};

struct WrappedFile {
    tape::FileInfo info;         ///< Only its name, size, checksum, time and mode.
    std::vector<Extent> extents; ///< Every byte, in order.
    QByteArray tail;             ///< Its footer, and perhaps what precedes that.
};

class Manifest {
    Q_DECLARE_TR_FUNCTIONS(Manifest)

public:
    static QByteArray opening(const Wrap& wrap);
    static QByteArray entry(const WrappedFile& file);
    static constexpr QByteArrayView closing = "end\n";

    /// At most what they add.
    static Bytes roomForOpening(const QString& dataset) { return {256 + 16 * dataset.size()}; }
    static Bytes roomForPiece(const QString& column) { return {40 + 16 * column.size()}; }
    static Bytes roomForEntry(const tape::Name& name, std::size_t extents, Bytes tail);

    /// The `part` lines of an entry, and back.
    static QByteArray linesOf(const std::vector<Extent>& extents);
    static std::vector<Extent> extentsFrom(const QByteArray& lines);

    /// Reads the opening. This and next() throw an InputError that names the line.
    explicit Manifest(QIODevice& input);
    const Wrap& wrap() const { return wrap_; }
    std::optional<WrappedFile> next();

private:
    void advance();
    void require(bool holds) const;
    void expect(const char* word, int fields) const;
    std::int64_t number(int field) const;

    QIODevice& input_;
    std::int64_t line_ = 0;
    QByteArrayList words_;
    Wrap wrap_;
};

} // namespace tapeyard::columnar

#pragma once

#include "columnar/manifest.h"
#include "tape/placing.h"

#include <set>

namespace tapeyard::columnar {

/// With no columns named, all are selected.
class Selection {
public:
    Selection() = default;
    explicit Selection(const QStringList& columns) : columns_(columns.begin(), columns.end()) {}

    bool isAll() const { return columns_.empty(); }
    bool has(const Wrap& wrap, PieceId piece) const
    {
        return isAll() || (piece != restPiece && columns_.contains(wrap.pieces[piece].column));
    }

private:
    std::set<QString> columns_;
};

/// Puts one file together from its footer and the pieces that have been fetched into a folder. What is not selected
/// reads as zeros. Throws TapeError.
class Assembly {
    Q_DECLARE_TR_FUNCTIONS(Assembly)

public:
    /// `wrap` and `selection` must outlast it.
    Assembly(const Wrap& wrap, WrappedFile file, const Selection& selection, QByteArray folder);

    const Wrap& wrap() const { return wrap_; }
    Bytes size() const { return file_.info.size; }

    std::set<PieceId> piecesFor(Bytes offset, Bytes length) const;
    /// Shorter only at the end of the file.
    QByteArray read(Bytes offset, Bytes length) const;
    /// A whole file is checked against its checksum. Of a selection, the rest is left as holes.
    void place(const tape::Destination& destination, const tape::Observer& observer) const;

private:
    /// Calls `take(offset in the file, extent)` for each selected run that only a piece has.
    template <typename Take>
    void forEachRun(Bytes offset, Bytes length, const Take& take) const;

    const Wrap& wrap_;
    WrappedFile file_;
    const Selection& selection_;
    QByteArray folder_;
    std::vector<Bytes> starts_; ///< Of the extents, in the file.
    Bytes tailStart_;
};

} // namespace tapeyard::columnar

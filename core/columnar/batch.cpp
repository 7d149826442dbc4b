#include "columnar/batch.h"

#include "tape/deck/archive_writer.h"
#include "tape/wraps.h"

#include <QFile>

#include <ranges>

namespace tapeyard::columnar {

namespace {

// These bound the memory, whatever the wrap's size. What is left over follows in the same wrap.
constexpr std::size_t mostExtents = 1'500'000;
constexpr std::size_t mostFiles = 20'000;
constexpr std::size_t mostPieces = 60'000;

/// Readers guess a footer's length, and fetch up to 512 KiB. With that much in the catalogue, they move no tape.
Bytes tailOf(const ParquetFile& file)
{
    return std::max(file.footerSize, Bytes{std::min<std::int64_t>(512 << 10, file.source.stamp.size.count / 500)});
}

} // namespace

std::vector<layout::ColumnUse> usesAmong(const std::map<QString, ColumnId>& columns, const std::vector<NamedUse>& uses)
{
    std::vector<layout::ColumnUse> known;
    for (const NamedUse& use : uses) {
        known.push_back({{}, use.count});
        for (const QString& name : use.columns) {
            if (const auto found = columns.find(name); found != columns.end())
                known.back().columns.push_back(found->second);
        }
    }
    return known;
}

Bytes Batch::budgetOf(std::optional<Bytes> wrap)
{
    const Bytes size = wrap.value_or(megabytes(54'000));
    return size - tape::leadOf(size);
}

Batch::Batch(const QString& dataset) : wrap_{dataset, tape::newToken()}, origins_(1)
{
    wrap_.pieces.add({});
    room_ = tape::ArchiveWriter::overhead + Manifest::roomForOpening(dataset) * 2 +
            tape::ArchiveWriter::roomFor({.name = wrap_.manifestName(1), .size = {1}}) * 3;
}

bool Batch::add(const tape::Name& name, const ParquetFile& file, Bytes budget)
{
    const Stamp& stamp = file.source.stamp;
    const Bytes eachPiece = tape::ArchiveWriter::roomFor({.name = wrap_.nameOf(restPiece), .size = {1}});
    Bytes room = room_ + stamp.size + Manifest::roomForEntry(name, file.parts.size(), tailOf(file)) * 2;
    std::size_t pieces = wrap_.pieces.size();
    for (const QString& column : file.footer.columns) {
        if (!pieceOf_.contains(column)) {
            room += eachPiece + Manifest::roomForPiece(column) * 2;
            ++pieces;
        }
    }
    if (!files_.empty() && (room > budget || files_.size() == mostFiles || pieces > mostPieces ||
                            extents_ + file.parts.size() > mostExtents))
        return false;

    Table<ColumnId, PieceId> pieceOfColumn;
    for (const QString& column : file.footer.columns) {
        const auto [known, isNew] = pieceOf_.try_emplace(column, wrap_.pieces.size());
        if (isNew)
            wrap_.pieces.add({column});
        pieceOfColumn.add(known->second);
    }
    origins_.resize(wrap_.pieces.size());

    Member member{file.source,
                  {.name = name, .size = stamp.size, .modified = stamp.modified, .mode = stamp.mode},
                  {},
                  tailOf(file)};
    member.extents.reserve(file.parts.size());
    Bytes inFile;
    for (const Part& part : file.parts) {
        const PieceId piece = part.column ? pieceOfColumn[part.column] : restPiece;
        Bytes& filled = wrap_.pieces[piece].size;
        member.extents.push_back({piece, filled, part.size});
        origins_[piece].push_back({filled, inFile, files_.size()});
        filled += part.size;
        inFile += part.size;
    }
    files_.push_back(std::move(member));
    extents_ += file.parts.size();
    room_ = room;
    return true;
}

template <typename Work>
auto Batch::blaming(std::size_t file, const Work& work)
{
    try {
        return work();
    } catch (const tape::TapeError& failed) {
        if (failed.problem() != tape::Problem::Cancelled)
            culprit_ = file;
        throw;
    }
}

void Batch::hash(const tape::Observer& observer)
{
    for (std::size_t file = 0; file < files_.size(); ++file)
        files_[file].info.sha256 = blaming(file, [&] { return files_[file].source.hash(observer); });
}

Bytes Batch::writeManifest(const QString& path)
{
    QFile output(path);
    const auto require = [&](bool done) {
        if (!done)
            throw tape::TapeError(tape::Problem::Disk,
                                  tr("%1 cannot be written: %2; see cache.folder").arg(path, output.errorString()));
    };
    const auto write = [&](const QByteArray& text) { require(output.write(text) == text.size()); };
    require(output.open(QIODevice::WriteOnly));
    write(Manifest::opening(wrap_));
    for (std::size_t file = 0; file < files_.size(); ++file) {
        const Member& member = files_[file];
        const SourceFile& source = member.source;
        const auto tail = [&] { return source.read(source.open(), member.info.size - member.tail, member.tail); };
        write(Manifest::entry({member.info, member.extents, blaming(file, tail)}));
    }
    write(Manifest::closing.toByteArray());
    require(output.flush());
    return {output.size()};
}

std::vector<PieceId> Batch::order(const std::vector<NamedUse>& uses) const
{
    layout::ColumnSizes sizes;
    std::map<QString, ColumnId> columns;
    for (const Piece& piece : wrap_.pieces | std::views::drop(1))
        columns[piece.column] = sizes.add(piece.size);

    std::vector<PieceId> pieces;
    for (const ColumnId column : layout::orderByUse(sizes, usesAmong(columns, uses)))
        pieces.emplace_back(column.index() + 1);
    pieces.push_back(restPiece);
    // An odd wrap runs back towards the start of the tape.
    if (wrap_.wrapSize > Bytes{} && wrap_.start.count / wrap_.wrapSize.count % 2 == 1)
        std::ranges::reverse(pieces);
    return pieces;
}

std::vector<tape::Source> Batch::lay(const Wrap& place, const std::vector<NamedUse>& uses, const QString& manifest)
{
    // An attempt that seemed to fail may lie on a tape, under the token that it had.
    wrap_ = {wrap_.dataset, tape::newToken(), place.written, place.wrapSize, place.start, place.drift, wrap_.pieces};
    const Bytes manifestSize = writeManifest(manifest);
    const auto described = [this](const tape::Name& name, Bytes size) {
        return tape::FileInfo{
            .name = name, .archived = wrap_.written, .size = size, .modified = wrap_.written, .mode = 0600};
    };

    std::vector<tape::Source> sources{{QFile::encodeName(manifest), described(wrap_.manifestName(1), manifestSize)}};
    for (const PieceId piece : order(uses)) {
        sources.push_back(
            {.file = described(wrap_.nameOf(piece), wrap_.pieces[piece].size),
             .feed = [this, piece](Bytes offset, Bytes length) { return gather(piece, offset, length); }});
    }
    sources.push_back({QFile::encodeName(manifest), described(wrap_.manifestName(2), manifestSize)});
    return sources;
}

QByteArray Batch::gather(PieceId piece, Bytes offset, Bytes length)
{
    const std::vector<Origin>& origins = origins_[piece];
    QByteArray bytes;
    for (auto next = std::ranges::upper_bound(origins, offset, {}, &Origin::inPiece); bytes.size() < length.count;
         ++next) {
        const Origin& origin = *std::prev(next);
        const Bytes from = offset + Bytes{bytes.size()};
        const Bytes until = std::min(offset + length, next == origins.end() ? wrap_.pieces[piece].size : next->inPiece);
        bytes += blaming(origin.file, [&] {
            const SourceFile& source = files_[origin.file].source;
            if (!open_ || open_->first != origin.file)
                open_.emplace(origin.file, source.open());
            return source.read(open_->second, origin.inFile + (from - origin.inPiece), until - from);
        });
    }
    return bytes;
}

} // namespace tapeyard::columnar

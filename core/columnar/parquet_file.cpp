#include "columnar/parquet_file.h"

#include "input/input_error.h"
#include "tape/sha256.h"
#include "words/figures.h"

#include <QtEndian>

#include <fcntl.h>

namespace tapeyard::columnar {

namespace {

constexpr Bytes magicSize{parquetMagic.size()};
constexpr Bytes trailerSize{8};
/// Without O_NONBLOCK, a pipe would hang us.
constexpr int sourceFlags = O_RDONLY | O_NONBLOCK | O_NOCTTY;

Bytes checkEnds(const SourceFile& source, const tape::Descriptor& input)
{
    constexpr Bytes largestFooter = megabytes(64);
    const Bytes size = source.stamp.size;
    const QByteArray head = source.read(input, {}, std::min(size, magicSize));
    if (head == "PARE")
        throw InputError(ParquetFile::tr("it is encrypted"));
    if (head != parquetMagic)
        throw InputError(size == Bytes{} ? ParquetFile::tr("it is empty")
                                         : ParquetFile::tr("it is not a Parquet file"));
    const QByteArray trailer =
        size < magicSize + trailerSize ? QByteArray() : source.read(input, size - trailerSize, trailerSize);
    if (trailer.endsWith("PARE"))
        throw InputError(ParquetFile::tr("it is encrypted"));
    if (!trailer.endsWith(parquetMagic) || footerSizeOf(trailer) > size - magicSize)
        throw InputError(ParquetFile::tr("it is truncated, or still being written: its footer is missing"));
    if (footerSizeOf(trailer) > largestFooter)
        throw InputError(ParquetFile::tr("its footer is larger than %1").arg(Figure::size(largestFooter)));
    return footerSizeOf(trailer);
}

std::vector<Part> partsOf(const Footer& footer, Bytes footerStart, Bytes size)
{
    std::vector<Chunk> claims;
    for (const Chunk& chunk : footer.chunks) {
        if (chunk.size == Bytes{})
            continue;
        if (chunk.size < Bytes{} || chunk.offset < magicSize || chunk.offset > footerStart ||
            chunk.size > footerStart - chunk.offset)
            throw InputError(
                ParquetFile::tr("it is truncated or damaged: column %1 of row group %2 lies outside its data")
                    .arg(inQuotes(footer.columns[chunk.column]), QString::number(chunk.rowGroup)));
        claims.push_back(chunk);
    }
    for (const auto& [offset, column] : footer.annexes) {
        if (offset >= magicSize && offset < footerStart)
            claims.push_back({.column = column, .offset = offset});
    }
    std::ranges::stable_sort(claims, {}, &Chunk::offset);

    std::vector<Part> parts{{}};
    Bytes start;
    Bytes claimed = magicSize;
    for (const Chunk& claim : claims) {
        if (claim.offset < claimed && claim.size > Bytes{})
            throw InputError(ParquetFile::tr("it is damaged: column %1 of row group %2 overlaps another")
                                 .arg(inQuotes(footer.columns[claim.column]), QString::number(claim.rowGroup)));
        if (claim.offset < claimed)
            continue;
        claimed = claim.offset + std::max(claim.size, Bytes{1});
        if (claim.column != parts.back().column) {
            parts.back().size = claim.offset - std::exchange(start, claim.offset);
            parts.push_back({{}, claim.column});
        }
    }
    parts.back().size = footerStart - start;
    parts.push_back({size - footerStart});
    return parts;
}

} // namespace

Bytes footerSizeOf(QByteArrayView tail)
{
    return trailerSize + Bytes{qFromLittleEndian<quint32>(tail.last(trailerSize.count).data())};
}

Stamp Stamp::of(const struct stat& status)
{
    return {status.st_ino,
            {status.st_size},
            tape::timeOf(status.st_mtim),
            tape::timeOf(status.st_ctim),
            status.st_mode & ALLPERMS};
}

tape::Descriptor SourceFile::open() const
{
    tape::Descriptor input = tape::Descriptor::open(path, sourceFlags);
    if (!input)
        throw tape::TapeError(tape::Problem::Disk, tr("%1: %2").arg(tape::readable(path), qt_error_string(errno)));
    return input;
}

QByteArray SourceFile::read(const tape::Descriptor& input, Bytes offset, Bytes length) const
{
    const std::optional<QByteArray> bytes = input.readAt(offset, length);
    const std::optional<struct stat> after = bytes ? input.status() : std::nullopt;
    if (after && Stamp::of(*after) == stamp && bytes->size() == length.count)
        return *bytes;
    const QString cause = after ? tr("it changed while it was being read") : qt_error_string(errno);
    throw tape::TapeError(tape::Problem::Disk, tr("%1: %2").arg(tape::readable(path), cause));
}

tape::Digest SourceFile::hash(const tape::Observer& observer) const
{
    const tape::Descriptor input = open();
    tape::Sha256 sum;
    for (Bytes done; done < stamp.size; done += tape::blockSize) {
        observer.checkStop();
        const Bytes length = std::min(tape::blockSize, stamp.size - done);
        sum.add(read(input, done, length));
        observer.advance(path, length);
    }
    return sum.finish();
}

ParquetFile ParquetFile::read(const QByteArray& path)
{
    try {
        ParquetFile file{{path}};
        const tape::Descriptor input = file.source.open();
        return located(tape::readable(path), [&] {
            const std::optional<struct stat> status = input.status();
            if (!status || !S_ISREG(status->st_mode))
                throw InputError(tr("it is not a regular file"));
            file.source.stamp = Stamp::of(*status);
            file.footerSize = checkEnds(file.source, input);
            const Bytes footerStart = file.source.stamp.size - file.footerSize;
            file.footer = Footer::decode(file.source.read(input, footerStart, file.footerSize - trailerSize));
            file.parts = partsOf(file.footer, footerStart, file.source.stamp.size);
            return std::move(file);
        });
    } catch (const tape::TapeError& failed) {
        throw InputError(failed.message());
    }
}

std::optional<QString> ParquetFile::blankColumn() const
{
    constexpr Bytes opening{8};
    try {
        const tape::Descriptor input = source.open();
        Table<ColumnId, char> isSeen(footer.columns.size());
        for (const Chunk& chunk : footer.chunks) {
            if (chunk.size >= opening && !std::exchange(isSeen[chunk.column], 1) &&
                source.read(input, chunk.offset, opening).count('\0') == opening.count)
                return footer.columns[chunk.column];
        }
        return {};
    } catch (const tape::TapeError& failed) {
        throw InputError(failed.message());
    }
}

} // namespace tapeyard::columnar

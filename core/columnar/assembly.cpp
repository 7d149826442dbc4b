#include "columnar/assembly.h"

#include "columnar/parquet_file.h"
#include "tape/disk/checked_copy.h"

#include <fcntl.h>

namespace tapeyard::columnar {

Assembly::Assembly(const Wrap& wrap, WrappedFile file, const Selection& selection, QByteArray folder)
    : wrap_(wrap), file_(std::move(file)), selection_(selection), folder_(std::move(folder))
{
    if (!selection.isAll() && file_.tail.size() >= 8)
        file_.tail = file_.tail.right(footerSizeOf(file_.tail).count);
    tailStart_ = size() - Bytes{file_.tail.size()};
    Bytes covered;
    bool isSound = tailStart_ >= Bytes{};
    for (const Extent& extent : file_.extents) {
        starts_.push_back(std::exchange(covered, covered + extent.size));
        isSound = isSound && wrap.pieces.contains(extent.piece) && extent.size >= Bytes{};
    }
    if (!isSound || covered != size())
        throw tape::TapeError(tape::Problem::Disk,
                              tr("what the catalogue says of %1 is damaged").arg(tape::readable(file_.info.name)));
}

template <typename Take>
void Assembly::forEachRun(Bytes offset, Bytes length, const Take& take) const
{
    const Bytes until = std::min(offset + length, tailStart_);
    for (Bytes from = std::max(offset, Bytes{parquetMagic.size()}); from < until;) {
        const auto index = std::size_t(std::ranges::upper_bound(starts_, from) - starts_.begin() - 1);
        const Extent& extent = file_.extents[index];
        const Bytes end = std::min(until, starts_[index] + extent.size);
        if (selection_.has(wrap_, extent.piece))
            take(from, Extent{extent.piece, extent.offset + (from - starts_[index]), end - from});
        from = end;
    }
}

std::set<PieceId> Assembly::piecesFor(Bytes offset, Bytes length) const
{
    std::set<PieceId> pieces;
    forEachRun(offset, length, [&](Bytes /*from*/, const Extent& run) { pieces.insert(run.piece); });
    return pieces;
}

QByteArray Assembly::read(Bytes offset, Bytes length) const
{
    QByteArray bytes(std::clamp(size() - offset, Bytes{}, length).count, '\0');
    const auto lay = [&](Bytes start, QByteArrayView known) {
        const Bytes from = std::max(start, offset);
        const Bytes until = std::min(start + Bytes{known.size()}, offset + Bytes{bytes.size()});
        if (from < until)
            std::copy_n(known.begin() + (from - start).count, (until - from).count,
                        bytes.begin() + (from - offset).count);
    };
    lay({}, parquetMagic);
    lay(tailStart_, file_.tail);
    forEachRun(offset, length, [&](Bytes from, const Extent& run) {
        const QByteArray path = folder_ + '/' + wrap_.nameOf(run.piece);
        const tape::Descriptor input = tape::Descriptor::open(path, O_RDONLY);
        const std::optional<QByteArray> data = input ? input.readAt(run.offset, run.size) : std::nullopt;
        if (!data || data->size() != run.size.count) {
            const QString cause = data ? tr("it is cut short") : qt_error_string(errno);
            throw tape::TapeError(tape::Problem::Disk, tr("%1: %2").arg(tape::readable(path), cause));
        }
        lay(from, *data);
    });
    return bytes;
}

void Assembly::place(const tape::Destination& destination, const tape::Observer& observer) const
{
    tape::PlacedFile output(destination, file_.info);
    tape::Sha256 hash;
    Bytes done;
    const auto copy = [&](Bytes from, Bytes length) {
        output.skip(from - done);
        for (done = from; done < from + length;) {
            observer.checkStop();
            const QByteArray bytes = read(done, std::min(tape::blockSize * 4, from + length - done));
            output.write(bytes);
            hash.add(bytes);
            done += {bytes.size()};
        }
    };
    if (selection_.isAll()) {
        copy({}, size());
        if (hash.finish() != file_.info.sha256)
            throw tape::TapeError(tape::Problem::BadCopy,
                                  tr("the checksum of %1 is wrong").arg(tape::readable(file_.info.name)));
    } else {
        copy({}, std::min(tailStart_, Bytes{parquetMagic.size()}));
        forEachRun({}, size(), [&](Bytes from, const Extent& run) { copy(from, run.size); });
        copy(tailStart_, size() - tailStart_);
    }
    output.commit();
}

} // namespace tapeyard::columnar

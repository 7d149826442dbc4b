#include "tape/disk/source_reader.h"

#include "tape/disk/descriptor.h"
#include "tape/sha256.h"

#include <QScopeGuard>

#include <fcntl.h>

namespace tapeyard::tape {

namespace {

constexpr Bytes largestWhole{4 << 20};

/// The change time also betrays a writer that puts the modification time back.
bool unchanged(const struct stat& before, const std::optional<struct stat>& after)
{
    const auto same = [](const timespec& one, const timespec& other) {
        return one.tv_sec == other.tv_sec && one.tv_nsec == other.tv_nsec;
    };
    return after && before.st_size == after->st_size && same(before.st_mtim, after->st_mtim) &&
           same(before.st_ctim, after->st_ctim);
}

FileInfo describe(const Source& source, const struct stat& status)
{
    FileInfo file = source.file;
    if (!source.staged) {
        file.size = {status.st_size};
        file.modified = timeOf(status.st_mtim);
        file.mode = status.st_mode & ALLPERMS;
    }
    return file;
}

} // namespace

SourceReader::SourceReader(const std::vector<Source>& sources, std::vector<std::size_t> order, Bytes buffer)
    : pieces_(buffer), worker_(std::async(std::launch::async, [this, &sources, indices = std::move(order)] {
          const auto closing = qScopeGuard([this] { pieces_.close(); });
          for (const std::size_t index : indices) {
              if (!(sources[index].feed ? readFeed(index, sources[index]) : read(index, sources[index])))
                  return;
          }
      }))
{
}

Piece SourceReader::next()
{
    std::optional<Piece> piece = pieces_.pop();
    if (!piece)
        worker_.get(); // Throws what ended it.
    return std::move(piece.value());
}

Rejection SourceReader::reject(std::size_t index, const Source& source, Rejection::Reason reason, const QString& cause)
{
    return {index, reason, tr("%1 was not archived: %2").arg(readable(source.file.name), cause)};
}

bool SourceReader::send(Piece piece)
{
    const Bytes weight{piece.data.size() + qsizetype(sizeof piece)};
    return pieces_.push(std::move(piece), weight);
}

bool SourceReader::readFeed(std::size_t index, const Source& source)
{
    Sha256 hash;
    Piece piece{source.file};
    for (Bytes done;;) {
        const Bytes left = source.file.size - done;
        const Bytes wanted = source.file.size <= largestWhole ? left : std::min(left, blockSize);
        try {
            piece.data = source.feed(done, wanted);
        } catch (const TapeError& failed) {
            return send({.rejection = Rejection{index, Rejection::Reason::Unreadable, failed.message()}});
        }
        hash.add(piece.data);
        done += wanted;
        if (done == source.file.size)
            break;
        if (!send(std::exchange(piece, {})))
            return false;
    }
    piece.sha256 = hash.finish();
    return send(std::move(piece));
}

bool SourceReader::read(std::size_t index, const Source& source)
{
    using enum Rejection::Reason;
    const auto fail = [&](Rejection::Reason reason, const QString& cause) {
        return send({.rejection = reject(index, source, reason, cause)});
    };
    // Without O_NONBLOCK, a pipe that has taken the file's place would hang us.
    const Descriptor input = Descriptor::open(source.path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY);
    const std::optional<struct stat> before = input.status();
    if (!before)
        return fail(Unreadable, qt_error_string(errno));
    if (!S_ISREG(before->st_mode))
        return fail(Unreadable, tr("it is not a regular file"));
    const FileInfo file = describe(source, *before);
    if (file.size.count != before->st_size)
        return fail(NotAsExpected, tr("the staged copy is not of the original's size"));
    posix_fadvise(input.number(), 0, 0, POSIX_FADV_SEQUENTIAL);

    Sha256 hash;
    Piece piece{file};
    for (Bytes left = file.size;;) {
        const Bytes wanted = file.size <= largestWhole ? left : std::min(left, blockSize);
        std::optional<QByteArray> data = input.read(wanted);
        if (!data)
            return fail(Unreadable, qt_error_string(errno));
        if (data->size() != wanted.count)
            return fail(Changed, tr("it changed while it was being read"));
        hash.add(*data);
        piece.data = std::move(*data);
        left = left - wanted;
        if (left.count == 0)
            break;
        if (!send(std::exchange(piece, {})))
            return false;
    }
    piece.sha256 = hash.finish();
    if (source.staged && piece.sha256 != file.sha256)
        return fail(NotAsExpected, tr("the staged copy does not have the original's checksum"));
    // Some files, as in /proc, hold more than their size says.
    if (!source.staged && !(unchanged(*before, input.status()) && input.read({1}) == QByteArray()))
        return fail(Changed, tr("it changed while it was being read"));
    return send(std::move(piece));
}

} // namespace tapeyard::tape

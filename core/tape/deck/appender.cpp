#include "tape/deck/appender.h"

#include "tape/deck/append_point.h"

namespace tapeyard::tape {

Appender::Appender(Head& head, const std::vector<Source>& sources, const AppendOptions& options,
                   const ArchiveWritten& written, const Observer& observer)
    : head_(head), sources_(sources), options_(options), written_(written), observer_(observer),
      settled_(sources.size())
{
}

AppendResult Appender::run(const Mark& last)
{
    result_.last = last;
    try {
        write(plan(), options_.discardTorn);
        if (leftForLimit_)
            throw head_.error(Problem::LimitReached, tr("it has no room for more of these files"));
    } catch (const TapeError& failed) {
        result_.ended = failed;
    }
    if (result_.ended && result_.ended->problem() == Problem::Overflow && !options_.allOrNone)
        salvage();
    for (std::size_t index = 0; index < sources_.size(); ++index) {
        if (!settled_[index])
            result_.left.push_back(index);
    }
    return std::move(result_);
}

void Appender::reject(const Rejection& rejection)
{
    settled_[rejection.source] = true;
    result_.rejected.push_back(rejection);
    if (options_.allOrNone)
        throw TapeError(Problem::Disk, rejection.message);
}

std::optional<Rejection> Appender::objection(std::size_t index) const
{
    using enum Rejection::Reason;
    const Source& source = sources_[index];
    const FileInfo& file = source.file;
    if (file.name.isEmpty() || file.name.contains('\0') || nameOf(file.name) != file.name)
        return SourceReader::reject(index, source, BadName, tr("its name is not a plain relative path"));
    if (file.name.size() + file.category.size() > longestName)
        return SourceReader::reject(index, source, BadName,
                                    tr("its name and category are longer than %1 bytes").arg(longestName));
    if (options_.kind != CopyKind::Original && !source.staged)
        return SourceReader::reject(index, source, NotAsExpected, tr("a copy needs its original's checksum"));
    if (options_.capacity &&
        Mark{}.used() + ArchiveWriter::overhead + ArchiveWriter::roomFor(file) > *options_.capacity)
        return SourceReader::reject(index, source, TooLarge, tr("it fits no cassette"));
    return std::nullopt;
}

std::vector<Appender::Batch> Appender::plan()
{
    std::vector<Batch> batches;
    Bytes used = result_.last.used();
    Bytes inBatch;
    for (std::size_t index = 0; index < sources_.size(); ++index) {
        if (const std::optional<Rejection> rejection = objection(index)) {
            reject(*rejection);
            continue;
        }
        const Bytes room = ArchiveWriter::roomFor(sources_[index].file);
        const bool opensBatch =
            batches.empty() || (!options_.allOrNone && (inBatch + room > options_.archiveSize ||
                                                        std::ssize(batches.back()) >= options_.archiveMembers));
        const Bytes after = used + room + (opensBatch ? ArchiveWriter::overhead : Bytes{});
        if (options_.limit && after > *options_.limit) {
            leftForLimit_ = true;
            continue;
        }
        if (opensBatch) {
            batches.emplace_back();
            inBatch = {};
        }
        batches.back().push_back(index);
        inBatch += room;
        used = after;
    }
    return options_.allOrNone && leftForLimit_ ? std::vector<Batch>() : batches;
}

void Appender::write(const std::vector<Batch>& batches, bool discardTorn)
{
    Batch order;
    for (const Batch& batch : batches)
        order.insert(order.end(), batch.begin(), batch.end());
    // The buffer fills while the tape winds.
    SourceReader reader(sources_, std::move(order), options_.buffer);
    observer_.checkStop();
    const bool closed = AppendPoint::proveEnd(head_, result_.last, discardTorn);
    if (closed != (options_.kind == CopyKind::Replica))
        throw head_.error(Problem::WrongZone, closed
                                                  ? tr("its originals are closed, so it takes only heat replicas")
                                                  : tr("its originals are not closed, so it takes no heat replicas"));
    for (const Batch& batch : batches)
        writeArchive(batch, reader);
}

void Appender::writeArchive(const Batch& batch, SourceReader& reader)
{
    members_.clear();
    beforeWarning_.clear();
    first_.reset();
    ArchiveWriter writer(head_, result_.last, options_.kind);
    for (const std::size_t index : batch) {
        // Between two files, even a cancelled archive is closed properly.
        if (options_.allOrNone)
            observer_.checkStop();
        else if (writer.warned() || observer_.stop.stop_requested())
            break;
        Piece piece = reader.next();
        if (piece.rejection) {
            reject(*piece.rejection);
            continue;
        }
        first_ = first_.value_or(index);
        writeMember(index, std::move(piece), reader, writer);
    }
    if (first_) {
        const Archive archive = writer.finish();
        result_.last = archive.mark;
        if (options_.allOrNone && options_.kind != CopyKind::Replica)
            head_.vouchFor(archive.mark);
        for (const std::size_t index : members_)
            settled_[index] = true;
        written_(archive, members_);
        if (archive.earlyWarning)
            throw head_.error(Problem::EarlyWarning, tr("it is full"));
    }
    observer_.checkStop();
}

void Appender::writeMember(std::size_t index, Piece piece, SourceReader& reader, ArchiveWriter& writer)
{
    FileInfo file = piece.opens.value();
    file.sha256 = piece.sha256.value_or(file.sha256);
    const Source& source = sources_[index];
    writer.begin(file, piece.sha256 || source.staged, source.staged && source.unverified);
    for (;; piece = reader.next()) {
        writer.add(piece.data);
        observer_.advance(file.name, {piece.data.size()});
        if (piece.isLast())
            break;
        observer_.checkStop();
    }
    if (piece.rejection)
        reject(*piece.rejection);
    writer.end(piece.sha256);
    if (!piece.sha256)
        return;
    members_.push_back(index);
    if (!writer.warned())
        beforeWarning_.push_back(index);
}

void Appender::salvage()
{
    // Without this, files that each fit a cassette, but not together, would overflow one cassette after another.
    if (!beforeWarning_.empty()) {
        try {
            write({beforeWarning_}, true);
        } catch (const TapeError& failed) {
            if (failed.problem() != Problem::EarlyWarning)
                result_.ended = failed;
        }
    } else if (first_ && !settled_[*first_] && result_.last.sequence == 0) {
        reject(SourceReader::reject(*first_, sources_[*first_], Rejection::Reason::TooLarge,
                                    tr("it does not fit an empty cassette")));
    }
}

} // namespace tapeyard::tape

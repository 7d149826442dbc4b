#include "tape/deck/tape_file.h"

#include "tape/format/pax.h"

namespace tapeyard::tape {

Slice TapeFile::at(Bytes offset)
{
    using Kind = scsi::TapeRecord::Kind;
    const std::int64_t block = offset.count / blockSize.count;
    if (blocks_ && block >= *blocks_)
        return {};
    lastTried_.block = block;
    const Head::Record record = head_.fetch(lastTried_);
    if (record->kind == Kind::Block || record->kind == Kind::OtherSize)
        reached_ = std::max(reached_, block + 1);
    if (record->kind == Kind::Block)
        return {record, QByteArrayView(record->data).sliced(offset.count % blockSize.count)};
    if (record->kind == Kind::OtherSize)
        throw head_.error(Problem::Medium, lastTried_, tr("the block is not of Tapeyard's size"));
    blocks_ = block;
    hasFilemark_ = record->kind == Kind::Filemark;
    return {};
}

bool TapeFile::skipTo(std::int64_t block, std::int64_t from)
{
    if (!blocks_ && block > reached_) {
        const Head::Kind met = head_.skipBlocks({lastTried_.file, lastTried_.fileStart, from}, block - from);
        if (met == Head::Kind::Block)
            reached_ = block;
        else if (met == Head::Kind::Filemark)
            filemarkBefore_ = std::min(block, filemarkBefore_.value_or(block));
        // So a filemark is placed exactly, even if it cannot be read.
        if (filemarkBefore_ == reached_ + 1) {
            blocks_ = reached_;
            hasFilemark_ = true;
        }
    }
    return block <= blocks_.value_or(reached_);
}

std::optional<QByteArray> TapeFile::bytesAt(Bytes offset, Bytes length)
{
    QByteArray bytes;
    while (bytes.size() < length.count) {
        const Slice slice = at(offset + Bytes{bytes.size()});
        if (slice.bytes.isEmpty())
            return std::nullopt;
        bytes.append(slice.bytes.first(std::min<qsizetype>(slice.bytes.size(), length.count - bytes.size())));
    }
    return bytes;
}

std::optional<Header> TapeFile::headerAt(Bytes offset)
{
    const std::optional<Bytes> length = pax::headerLength(at(offset).bytes);
    const std::optional<QByteArray> bytes = length ? bytesAt(offset, *length) : std::nullopt;
    std::optional<Header> header = bytes ? Header::decode(*bytes) : std::nullopt;
    if (!header || header->position.file != lastTried_.file || header->position.offset != offset)
        return std::nullopt;
    return header;
}

std::optional<Digest> TapeFile::readData(const Header& header, PlacedFile* output, const Observer& observer)
{
    CheckedCopy copy(header.file.size, output);
    for (Bytes done; done < header.file.size;) {
        observer.checkStop();
        Slice slice = at(header.dataOffset() + done);
        if (slice.bytes.isEmpty())
            return std::nullopt;
        const Bytes taken = std::min(Bytes{slice.bytes.size()}, header.file.size - done);
        slice.bytes = slice.bytes.first(taken.count);
        copy.add(slice);
        done += taken;
        observer.advance(header.file.name, taken);
    }
    return copy.finish();
}

} // namespace tapeyard::tape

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
    if (record->kind == Kind::Block)
        return {record, QByteArrayView(record->data).sliced(offset.count % blockSize.count)};
    if (record->kind == Kind::OtherSize)
        throw head_.error(Problem::Medium, lastTried_, tr("the block is not of Tapeyard's size"));
    blocks_ = block;
    hasFilemark_ = record->kind == Kind::Filemark;
    return {};
}

std::optional<Header> TapeFile::headerAt(Bytes offset)
{
    const std::optional<Bytes> length = pax::headerLength(at(offset).bytes);
    if (!length)
        return std::nullopt;
    QByteArray bytes;
    while (bytes.size() < length->count) {
        const Slice slice = at(offset + Bytes{bytes.size()});
        if (slice.bytes.isEmpty())
            return std::nullopt;
        bytes.append(slice.bytes.first(std::min<qsizetype>(slice.bytes.size(), length->count - bytes.size())));
    }
    std::optional<Header> header = Header::decode(bytes);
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

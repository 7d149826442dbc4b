#include "tape/deck/archive_writer.h"

#include "tape/format/pax.h"

#include <QDateTime>
#include <QRandomGenerator>

#include <cstring>

namespace tapeyard::tape {

ArchiveWriter::ArchiveWriter(Head& head, const Mark& previous, CopyKind kind)
    : head_(head), archive_{{previous.volume, previous.sequence + 1, {newToken()}, previous.end}, kind},
      block_(blockSize.count)
{
}

Bytes ArchiveWriter::roomFor(const FileInfo& file)
{
    // The name is twice in the header, and perhaps escaped in the index.
    return pax::padded(file.size) + Bytes{2400 + 4 * (file.name.size() + file.category.size())};
}

Header ArchiveWriter::nextHeader(const FileInfo& file)
{
    const Mark& mark = archive_.mark;
    return {.volume = mark.volume,
            .archive = mark.id,
            .position = {mark.sequence, mark.start, offset_},
            .kind = archive_.kind,
            .file = file,
            .previous = std::exchange(seal_, std::nullopt)};
}

void ArchiveWriter::add(QByteArrayView data)
{
    while (!data.isEmpty()) {
        const qsizetype filled = offset_.count % blockSize.count;
        const qsizetype taken = std::min<qsizetype>(data.size(), blockSize.count - filled);
        std::memcpy(block_.data() + filled, data.data(), taken);
        data = data.sliced(taken);
        offset_ += {taken};
        if (filled + taken == blockSize.count && head_.write(block_) == scsi::Room::EarlyWarning)
            archive_.earlyWarning = true;
    }
}

void ArchiveWriter::fillTo(Bytes offset)
{
    static constexpr std::array<char, 4096> zeros{};
    while (offset_ < offset)
        add(QByteArrayView(zeros.data(), std::min<qsizetype>(zeros.size(), (offset - offset_).count)));
}

void ArchiveWriter::begin(const FileInfo& file, bool hasDigest, bool unverified)
{
    open_ = nextHeader(file);
    open_.hasDigest = hasDigest;
    open_.unverified = unverified;
    const QByteArray header = open_.encode();
    open_.length = {header.size()};
    add(header);
}

void ArchiveWriter::end(const std::optional<Digest>& sha256)
{
    fillTo(open_.endOffset());
    if (!open_.hasDigest || !sha256)
        seal_ = Seal{sha256};
    // Whoever recovers a spoiled or unverified file with tar sees it fail its check.
    open_.file.sha256 = sha256.value_or(Digest{});
    index_ += checksumLine(open_.file.name, open_.unverified ? Digest{} : open_.file.sha256);
    if (sha256)
        archive_.members.push_back(
            {open_.file, open_.kind, open_.position, open_.unverified ? Condition::Unverified : Condition::Good});
}

void ArchiveWriter::pad(Bytes size)
{
    static const auto noise = [] {
        std::vector<quint32> words(blockSize.count / sizeof(quint32));
        QRandomGenerator().fillRange(words.data(), std::ssize(words));
        return QByteArray(reinterpret_cast<const char*>(words.data()), blockSize.count);
    }();
    Header header = nextHeader({.name = ".tapeyard/padding",
                                .size = pax::padded(size),
                                .modified = Time(std::chrono::seconds(QDateTime::currentSecsSinceEpoch()))});
    header.isPadding = true;
    add(header.encode());
    for (Bytes left = header.file.size; left > Bytes{}; left = left - blockSize)
        add(QByteArrayView(noise).first(std::min(left, blockSize).count));
}

Archive ArchiveWriter::finish()
{
    Mark& mark = archive_.mark;
    // An empty list would make sha256sum fail.
    const char* suffix = index_.isEmpty() ? "empty" : "sha256";
    Header header = nextHeader({.name = QString(".tapeyard/%1-%2.%3")
                                            .arg(mark.volume.text.left(8))
                                            .arg(mark.sequence, 6, 10, QChar(u'0'))
                                            .arg(suffix)
                                            .toLatin1(),
                                .size = {index_.size()},
                                .modified = Time(std::chrono::seconds(QDateTime::currentSecsSinceEpoch()))});
    header.isIndex = true;
    header.earlyWarning = archive_.earlyWarning;
    add(header.encode());
    add(index_);
    // Two records of zeros end a tar archive.
    fillTo(pax::padded(pax::padded(offset_) + pax::recordSize * 2, blockSize));
    if (head_.writeFilemark() == scsi::Room::EarlyWarning)
        archive_.earlyWarning = true;
    mark.end = mark.start + (offset_.count / blockSize.count + 1);
    return archive_;
}

} // namespace tapeyard::tape

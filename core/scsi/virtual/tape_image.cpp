#include "scsi/virtual/tape_image.h"

#include "scsi/error.h"

#include <QDir>
#include <QtEndian>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace tapeyard::scsi {

namespace {

constexpr std::int64_t magic = 0x4550415444525954; // "TYRDTAPE"
constexpr std::int64_t entrySize = 8;
constexpr std::int64_t longestBlock = 0xFFFFFF;

QString pathOf(const QString& folder, const QString& name, const char* suffix)
{
    return folder + "/tapes/" + name + suffix;
}

bool readAt(const QFile& file, std::int64_t offset, void* bytes, std::int64_t size)
{
    errno = 0;
    return pread(file.handle(), bytes, size, offset) == size;
}

bool writeAt(const QFile& file, std::int64_t offset, const void* bytes, std::int64_t size)
{
    errno = ENOSPC; // What a short write means.
    return pwrite(file.handle(), bytes, size, offset) == size;
}

} // namespace

TapeImage::TapeImage(const QString& folder, const QString& name, std::int64_t mount, std::int64_t client)
    : index_(pathOf(folder, name, ".index")), data_(pathOf(folder, name, ".data"))
{
    constexpr auto mode = QFile::ReadWrite | QFile::Unbuffered;
    require(index_.open(mode) || (QDir().mkpath(folder + "/tapes") && index_.open(mode)), index_);
    require(data_.open(mode), data_);
    require(flock(index_.handle(), LOCK_EX) == 0, index_);
    if (index_.size() == 0) {
        // Data without its index is damage, and must not pass for a blank tape.
        errno = 0;
        require(data_.size() == 0, index_);
        header_ = {magic, version};
    } else {
        std::array<char, sizeof header_> stored{};
        require(readAt(index_, 0, stored.data(), stored.size()), index_);
        qFromLittleEndian<qint64>(stored.data(), sizeof header_ / entrySize, &header_);
    }
    if (header_.magic == magic && header_.version > version)
        throw DeviceError(Failure::Unreachable, folder, tr("a newer Tapeyard wrote %1").arg(index_.fileName()));
    errno = 0;
    require(header_.magic == magic && header_.flushed >= 0 && header_.flushed <= header_.written &&
                header_.position >= 0 && header_.position <= header_.written,
            index_);
    if (header_.mount != mount || header_.client != client) {
        header_.written = header_.flushed;
        header_.position = header_.mount == mount ? std::min(header_.position, header_.written) : 0;
        header_.mount = mount;
        header_.client = client;
        saveHeader();
    }
}

void TapeImage::transfer(const QString& name, const QString& fromFolder, const QString& toFolder)
{
    for (const char* suffix : {".data", ".index"}) {
        QFile file(pathOf(fromFolder, name, suffix));
        if (fromFolder == toFolder || !file.exists())
            continue;
        // Between file systems a move is a copy, which a kill may have left behind.
        const QString target = pathOf(toFolder, name, suffix);
        if (QFileInfo(target).canonicalFilePath() == QFileInfo(file).canonicalFilePath())
            continue;
        QFile::remove(target);
        if (!QDir().mkpath(toFolder + "/tapes") || !file.rename(target))
            throw DeviceError(Failure::Unreachable, toFolder, tr("%1: %2").arg(target, file.errorString()));
    }
}

void TapeImage::require(bool done, const QFile& file) const
{
    if (done)
        return;
    const QString cause = errno == 0 ? tr("it is damaged") : qt_error_string(errno);
    throw DeviceError(Failure::Unreachable, file.fileName(), tr("%1: %2").arg(file.fileName(), cause));
}

void TapeImage::saveHeader()
{
    Header stored;
    qToLittleEndian<qint64>(&header_, sizeof header_ / entrySize, &stored);
    require(writeAt(index_, 0, &stored, sizeof stored), index_);
}

std::int64_t TapeImage::entry(std::int64_t address)
{
    qint64 stored = 0;
    require(readAt(index_, sizeof header_ + address * entrySize, &stored, entrySize), index_);
    return qFromLittleEndian(stored);
}

void TapeImage::moveTo(std::int64_t address)
{
    header_.position = address;
    saveHeader();
}

Buffer TapeImage::block(std::int64_t address)
{
    const Bytes start = bytesBefore(address);
    const Bytes size = bytesBefore(address + 1) - start;
    require(size.count > 0 && size.count <= longestBlock, index_);
    Buffer bytes(size.count);
    require(readAt(data_, start.count, bytes.data(), size.count), data_);
    return bytes;
}

void TapeImage::cut(std::int64_t address)
{
    header_.position = header_.written = address;
    header_.flushed = std::min(header_.flushed, address);
    saveHeader();
    require(ftruncate(data_.handle(), bytesBefore(address).count) == 0, data_);
}

void TapeImage::write(const Buffer& block)
{
    if (header_.position < header_.written)
        cut(header_.position);
    const std::int64_t start = bytesBefore(header_.position).count;
    require(writeAt(data_, start, block.data(), std::ssize(block)), data_);
    const auto stored = qToLittleEndian<qint64>(2 * (start + std::ssize(block)) + (block.empty() ? 1 : 0));
    require(writeAt(index_, sizeof header_ + header_.position * entrySize, &stored, entrySize), index_);
    header_.written = ++header_.position;
    saveHeader();
}

void TapeImage::flush(bool durably)
{
    if (header_.flushed == header_.written)
        return;
    if (durably)
        require(fdatasync(data_.handle()) == 0, data_);
    else // Starts the disk now, so that the filemark does not wait for all of it.
        sync_file_range(data_.handle(), bytesBefore(header_.flushed).count, 0, SYNC_FILE_RANGE_WRITE);
    header_.flushed = header_.written;
    saveHeader();
    if (durably)
        require(fdatasync(index_.handle()) == 0, index_);
}

} // namespace tapeyard::scsi

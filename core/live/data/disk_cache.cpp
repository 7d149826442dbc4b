#include "live/data/disk_cache.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QStorageInfo>

#include <fcntl.h>
#include <sys/stat.h>

namespace tapeyard::live {

namespace {

/// The key alone could name another file after a rebuild.
QByteArray cachedName(const stored::File& file)
{
    return QByteArray::number(file.key.value) + '-' + file.info.sha256.hex();
}

/// The modification time stands for the last use.
void markUsed(const QByteArray& path)
{
    utimensat(AT_FDCWD, path.constData(), nullptr, 0);
}

} // namespace

Bytes scratchRoomIn(const QString& folder)
{
    return std::min(megabytes(100'000), Bytes{QStorageInfo(folder).bytesAvailable() / 2});
}

QString scratchFolder(const HardwareSpec& hardware)
{
    const QByteArray hash = QCryptographicHash::hash(hardware.state.toUtf8(), QCryptographicHash::Sha256);
    return hardware.cacheFolder + "/tapeyard-" + hash.toHex().left(12);
}

QByteArray DiskCache::pathOf(const stored::File& file) const
{
    return QFile::encodeName(folder_) + '/' + cachedName(file);
}

std::vector<DiskCache::Found> DiskCache::survey(FileCatalogue& catalogue, const std::stop_token& stop) const
{
    std::vector<Found> found;
    for (const QFileInfo& entry :
         QDir(folder_).entryInfoList(QDir::Files | QDir::Hidden, QDir::Time | QDir::Reversed)) {
        if (stop.stop_requested())
            break;
        const std::optional<stored::File> file = catalogue.file({entry.fileName().section(u'-', 0, 0).toLongLong()});
        if (file && cachedName(*file) == entry.fileName().toUtf8() && file->info.size.count == entry.size())
            found.push_back({*file, Time(std::chrono::milliseconds(entry.lastModified().toMSecsSinceEpoch()))});
        else
            QFile::remove(entry.filePath());
    }
    return found;
}

void DiskCache::fill(const stored::File& file, const QByteArray& from, const Done& done)
{
    tape::FileInfo kept = file.info;
    kept.mode = 0600;
    const tape::Destination destination{QFile::encodeName(folder_), true, cachedName(file)};
    worker_.run(
        [from, kept, destination, path = pathOf(file), stop = worker_.ending()] {
            tape::placeFromDisk(from, kept, destination, {.stop = stop});
            markUsed(path);
        },
        done);
}

void DiskCache::read(const stored::File& file, const tape::Destination& destination, const tape::Observer& observer,
                     const Done& done)
{
    worker_.run(
        [file, destination, observer, path = pathOf(file)] {
            observer.checkStop();
            tape::placeFromDisk(path, file.info, destination, observer);
            markUsed(path);
        },
        done);
}

void DiskCache::evict(const stored::File& file)
{
    worker_.run([path = pathOf(file)] { QFile::remove(QFile::decodeName(path)); });
}

void DiskCache::whenFilled(const std::function<void()>& then)
{
    worker_.run([] {}, [then](const Trouble& /*none*/) { then(); });
}

} // namespace tapeyard::live

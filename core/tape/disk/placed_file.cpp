#include "tape/disk/placed_file.h"

#include "tape/format/header.h"
#include "tape/sources.h"

#include <cstdio>
#include <fcntl.h>
#include <filesystem>
#include <unistd.h>

namespace tapeyard::tape {

PlacedFile::PlacedFile(const Destination& destination, FileInfo file)
    : file_(std::move(file)), overwrite_(destination.overwrite),
      temporary_(".tapeyard-" + newToken().toLatin1() + ".part")
{
    const Name name = destination.name.isEmpty() ? file_.name : destination.name;
    shownPath_ = destination.folder + '/' + name;
    if (name.isEmpty() || name.contains('\0') || nameOf(name) != name)
        throw error(Problem::UnsafeName, tr("its name could lead out of the folder"));
    std::error_code failure;
    std::filesystem::create_directories(destination.folder.constData(), failure);
    if (failure)
        throw error(Problem::Disk, qt_error_string(failure.value()));
    folder_ = Descriptor::open(destination.folder, O_RDONLY | O_DIRECTORY);
    require(bool(folder_));
    QByteArrayList parts = name.split('/');
    leaf_ = parts.takeLast();
    for (const QByteArray& part : parts)
        enter(part);

    struct stat existing = {};
    if (fstatat(folder_.number(), leaf_.constData(), &existing, AT_SYMLINK_NOFOLLOW) != 0)
        require(errno == ENOENT);
    else if (!overwrite_ || S_ISDIR(existing.st_mode))
        throw error(Problem::Exists, tr("it exists already"));

    // A file without a name leaves no litter after a kill. Not every file system has them, and naming one needs /proc.
    if (access("/proc/self/fd", X_OK) == 0)
        output_ = folder_.openInside(".", O_WRONLY | O_TMPFILE, 0600);
    if (!output_) {
        output_ = folder_.openInside(temporary_, O_WRONLY | O_CREAT | O_EXCL, 0600);
        require(bool(output_));
        temporaryExists_ = true;
    }
}

PlacedFile::~PlacedFile()
{
    if (temporaryExists_)
        unlinkat(folder_.number(), temporary_.constData(), 0);
}

TapeError PlacedFile::error(Problem problem, const QString& cause) const
{
    return {problem, tr("%1 was not written: %2").arg(readable(shownPath_), cause)};
}

void PlacedFile::require(bool done) const
{
    if (done)
        return;
    if (errno == EEXIST)
        throw error(Problem::Exists, tr("it exists already"));
    throw error(Problem::Disk, qt_error_string(errno));
}

void PlacedFile::enter(const QByteArray& part)
{
    require(mkdirat(folder_.number(), part.constData(), 0777) == 0 || errno == EEXIST);
    Descriptor inner = folder_.openInside(part, O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
    if (!inner && (errno == ELOOP || errno == ENOTDIR))
        throw error(Problem::UnsafeName, tr("%1 is a symbolic link or a file, not a folder").arg(readable(part)));
    require(bool(inner));
    folder_ = std::move(inner);
}

void PlacedFile::write(QByteArrayView bytes)
{
    require(output_.write(bytes));
    // Starts the disk now, so that commit() does not wait for all of it.
    constexpr Bytes step{8 << 20};
    unsynced_ += {bytes.size()};
    if (unsynced_ >= step) {
        sync_file_range(output_.number(), 0, 0, SYNC_FILE_RANGE_WRITE);
        unsynced_ = {};
    }
}

void PlacedFile::skip(Bytes length)
{
    require(lseek(output_.number(), length.count, SEEK_CUR) >= 0);
}

void PlacedFile::rename()
{
    const int folder = folder_.number();
    if (renameat2(folder, temporary_.constData(), folder, leaf_.constData(), overwrite_ ? 0 : RENAME_NOREPLACE) == 0) {
        temporaryExists_ = false;
        return;
    }
    // NFS cannot rename without replacing, but a link never replaces.
    require(!overwrite_ && errno == EINVAL &&
            linkat(folder, temporary_.constData(), folder, leaf_.constData(), 0) == 0);
}

void PlacedFile::commit()
{
    const auto seconds = std::chrono::floor<std::chrono::seconds>(file_.modified);
    const std::array times{
        timespec{0, UTIME_OMIT},
        timespec{seconds.time_since_epoch().count(), std::chrono::nanoseconds(file_.modified - seconds).count()}};
    // Where the file system keeps neither, the data still counts.
    fchmod(output_.number(), file_.mode & ACCESSPERMS);
    futimens(output_.number(), times.data());
    // So that a power failure may cost the name, but never leaves it on a part of the file.
    require(fsync(output_.number()) == 0);
    if (!temporaryExists_) {
        const QByteArray self = "/proc/self/fd/" + QByteArray::number(output_.number());
        require(linkat(AT_FDCWD, self.constData(), folder_.number(), temporary_.constData(), AT_SYMLINK_FOLLOW) == 0);
        temporaryExists_ = true;
    }
    rename();
}

} // namespace tapeyard::tape

#include "tape/disk/descriptor.h"

#include <climits>
#include <fcntl.h>
#include <unistd.h>

namespace tapeyard::tape {

Descriptor::~Descriptor()
{
    const int cause = errno;
    if (number_ >= 0)
        ::close(number_);
    errno = cause;
}

Descriptor Descriptor::open(const QByteArray& path, int flags)
{
    const qsizetype cut = path.lastIndexOf('/');
    if (path.size() < PATH_MAX || cut <= 0)
        return Descriptor(::open(path.constData(), flags | O_CLOEXEC));
    const Descriptor folder = open(path.left(cut), O_PATH | O_DIRECTORY);
    return folder ? folder.openInside(path.mid(cut + 1), flags) : Descriptor();
}

Descriptor Descriptor::openInside(const QByteArray& name, int flags, mode_t mode) const
{
    return Descriptor(::openat(number_, name.constData(), flags | O_CLOEXEC, mode));
}

std::optional<struct stat> Descriptor::status() const
{
    struct stat found = {};
    return number_ >= 0 && ::fstat(number_, &found) == 0 ? std::optional(found) : std::nullopt;
}

std::optional<QByteArray> Descriptor::read(Bytes most) const
{
    QByteArray bytes(most.count, Qt::Uninitialized);
    qsizetype filled = 0;
    while (filled < bytes.size()) {
        const ssize_t count = ::read(number_, bytes.data() + filled, bytes.size() - filled);
        if (count == 0)
            break;
        if (count < 0 && errno != EINTR)
            return std::nullopt;
        filled += std::max<ssize_t>(count, 0);
    }
    bytes.truncate(filled);
    return bytes;
}

std::optional<QByteArray> Descriptor::readAt(Bytes offset, Bytes most) const
{
    return lseek(number_, offset.count, SEEK_SET) < 0 ? std::nullopt : read(most);
}

bool Descriptor::write(QByteArrayView bytes) const
{
    while (!bytes.isEmpty()) {
        const ssize_t count = ::write(number_, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR)
            return false;
        bytes = bytes.sliced(std::max<ssize_t>(count, 0));
    }
    return true;
}

Time timeOf(const timespec& moment)
{
    constexpr std::int64_t latest = std::int64_t(1) << 42; // More would overflow.
    return Time(std::chrono::seconds(std::clamp<std::int64_t>(moment.tv_sec, -latest, latest)) +
                Duration(moment.tv_nsec / 1000));
}

} // namespace tapeyard::tape

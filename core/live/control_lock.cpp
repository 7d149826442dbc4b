#include "live/control_lock.h"

#include <QCryptographicHash>
#include <QDir>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

namespace tapeyard::live {

namespace {

QString lockPath(const HardwareSpec& hardware)
{
    return hardware.state + ".lock";
}

QByteArray digestOf(const QString& text)
{
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

/// A socket's path is limited to about a hundred bytes, so it cannot always lie beside the database.
QString socketPath(const HardwareSpec& hardware)
{
    const QString runtime = qEnvironmentVariable("XDG_RUNTIME_DIR");
    const QString folder =
        !runtime.isEmpty() && runtime.size() < 60 && QFileInfo(runtime).isWritable() ? runtime : "/tmp";
    return QString("%1/tapeyard-%2-%3").arg(folder, QString::number(getuid()), digestOf(hardware.state));
}

} // namespace

ControlLock::~ControlLock()
{
    for (const int descriptor : descriptors_)
        close(descriptor);
}

std::unique_ptr<ControlLock> ControlLock::tryTakeDatabase(const HardwareSpec& hardware)
{
    QDir().mkpath(QFileInfo(hardware.state).path());
    auto lock = std::make_unique<ControlLock>();
    // Reading is enough to lock it, so another user's file keeps this one out too.
    const int file = open(QFile::encodeName(lockPath(hardware)), O_RDONLY | O_CREAT | O_CLOEXEC, 0666);
    // Where this file cannot be made, nor can the database, and that is the error worth reporting.
    if (file < 0)
        return lock;
    lock->descriptors_.push_back(file);
    return flock(file, LOCK_EX | LOCK_NB) == 0 ? std::move(lock) : nullptr;
}

std::unique_ptr<ControlLock> ControlLock::tryTake(const HardwareSpec& hardware)
{
    std::unique_ptr<ControlLock> lock = tryTakeDatabase(hardware);
    if (!lock ||
        !std::ranges::all_of(hardware.archivers, [&](const auto& one) { return lock->lockChanger(one.changer); }))
        return nullptr;
    lock->socket_ = socketPath(hardware);
    if (QFile file(lockPath(hardware)); file.open(QIODevice::WriteOnly))
        file.write(lock->socket_.toUtf8());
    return lock;
}

/// Binds a name in Linux's abstract socket namespace, which all users share. Nothing listens on it.
bool ControlLock::lockChanger(const QString& address)
{
    const QString device = QFileInfo(address).canonicalFilePath();
    const QByteArray name = "tapeyard-changer-" + digestOf(device.isEmpty() ? scsi::redacted(address) : device);
    sockaddr_un socketAddress{.sun_family = AF_UNIX};
    std::ranges::copy(name, socketAddress.sun_path + 1);

    const int descriptor = ::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (descriptor < 0)
        return true;
    descriptors_.push_back(descriptor);
    return bind(descriptor, reinterpret_cast<sockaddr*>(&socketAddress), sizeof socketAddress) == 0 ||
           errno != EADDRINUSE;
}

QString ControlLock::socketOfHolder(const HardwareSpec& hardware)
{
    QFile file(lockPath(hardware));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.read(256)) : QString();
}

} // namespace tapeyard::live

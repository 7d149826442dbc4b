#pragma once

#include <QDir>

#include <optional>
#include <stdexcept>

namespace tapeyard::campaign {

inline std::optional<QByteArray> readWhole(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? std::optional(file.readAll()) : std::nullopt;
}

inline void writeWhole(const QString& path, const QByteArray& content)
{
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush())
        throw std::runtime_error("cannot write " + path.toStdString());
}

/// In memory if possible, as no trial is about waiting for the disk.
inline QString scratchTemplate()
{
    return (QFileInfo("/dev/shm").isWritable() ? "/dev/shm" : QDir::tempPath()) + "/tapeyard-campaign-XXXXXX";
}

} // namespace tapeyard::campaign

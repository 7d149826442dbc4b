#pragma once

#include <QJsonDocument>
#include <QJsonObject>

#include <sys/socket.h>

#include <optional>

namespace tapeyard::campaign {

/// One end of the packet socket between a trial and its program.
struct Channel {
    int descriptor = -1;

    /// The other end may have been killed at any moment, which receive() shows.
    void send(const QJsonObject& message) const
    {
        const QByteArray bytes = QJsonDocument(message).toJson(QJsonDocument::Compact);
        ::send(descriptor, bytes.data(), bytes.size(), MSG_NOSIGNAL);
    }

    /// Nothing once the other end has gone.
    std::optional<QJsonObject> receive() const
    {
        QByteArray bytes(1 << 16, Qt::Uninitialized);
        const ssize_t size = recv(descriptor, bytes.data(), bytes.size(), 0);
        return size > 0 ? std::optional(QJsonDocument::fromJson(bytes.first(size)).object()) : std::nullopt;
    }
};

} // namespace tapeyard::campaign

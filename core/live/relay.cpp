#include "live/relay.h"

#include "live/control_lock.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QLocalSocket>
#include <QPointer>

#include <unistd.h>

#include <algorithm>

namespace tapeyard::live {

namespace {

constexpr int protocol = 1;
constexpr qint64 longestInstruction = 1 << 24;

void send(QLocalSocket& socket, const QJsonObject& message)
{
    socket.write(QJsonDocument(message).toJson(QJsonDocument::Compact) + '\n');
    socket.flush();
}

QJsonObject toJson(const Answer& answer)
{
    return {{"status", static_cast<int>(answer.status)}, {"message", answer.message}, {"data", answer.data}};
}

} // namespace

RelayServer::RelayServer(const QString& socket, Handler handler, QObject* parent)
    : QObject(parent), handler_(std::move(handler))
{
    // We hold the lock, so a socket that is there was left by a program that died.
    QLocalServer::removeServer(socket);
    server_.setSocketOptions(QLocalServer::UserAccessOption);
    server_.listen(socket);
    connect(&server_, &QLocalServer::newConnection, this, [this] {
        while (QLocalSocket* client = server_.nextPendingConnection())
            welcome(client);
    });
}

void RelayServer::welcome(QLocalSocket* client)
{
    clients_ << client;
    connect(client, &QLocalSocket::disconnected, this, [this, client] {
        clients_.removeAll(client);
        client->deleteLater();
        emit clientLeft();
    });
    connect(client, &QLocalSocket::readyRead, this, [this, client] {
        if (!client->canReadLine()) {
            if (client->bytesAvailable() > longestInstruction)
                client->abort();
            return;
        }
        disconnect(client, &QLocalSocket::readyRead, this, nullptr);
        const QJsonObject message = QJsonDocument::fromJson(client->readLine()).object();
        const Reply reply = [still = QPointer(client)](const Answer& answer) {
            if (still)
                send(*still, {{"answer", toJson(answer)}});
        };
        send(*client, {{"received", true}});
        if (message["protocol"] == protocol)
            handler_(Instruction::fromJson(message), reply);
        else
            reply({Answer::Status::Failed, tr("The program in control is another version of Tapeyard.")});
    });
}

void RelayServer::broadcast(const QString& text, bool isProblem)
{
    for (QLocalSocket* client : QList(clients_))
        send(*client, {{"notice", text}, {"problem", isProblem}});
}

std::optional<Answer> relayToController(const HardwareSpec& hardware, const Instruction& instruction, const Tell& tell,
                                        const std::function<void()>& meanwhile)
{
    const QString path = ControlLock::socketOfHolder(hardware);
    if (path.isEmpty() || QFileInfo(path).ownerId() != getuid())
        return {};
    QLocalSocket socket;
    socket.connectToServer(path);
    if (!socket.waitForConnected(2000))
        return {};
    QJsonObject request = instruction.toJson();
    request["protocol"] = protocol;
    send(socket, request);

    bool received = false;
    while (socket.canReadLine() || socket.state() == QLocalSocket::ConnectedState) {
        if (!socket.canReadLine()) {
            if (!socket.waitForReadyRead(100) && meanwhile && received)
                meanwhile();
            continue;
        }
        const QJsonObject message = QJsonDocument::fromJson(socket.readLine()).object();
        received = received || message.contains("received");
        if (message.contains("notice"))
            tell(message["notice"].toString(), message["problem"].toBool());
        if (const QJsonObject answer = message["answer"].toObject(); !answer.isEmpty()) {
            const int status = std::clamp(answer["status"].toInt(), 0, static_cast<int>(Answer::Status::NeedsForce));
            return Answer{static_cast<Answer::Status>(status), answer["message"].toString(), answer["data"].toObject()};
        }
    }
    if (!received)
        return {};
    return Answer{
        Answer::Status::Failed,
        RelayServer::tr("The program in control ended before it had answered. The status shows how far it got.")};
}

} // namespace tapeyard::live

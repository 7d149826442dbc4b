#pragma once

#include "live/instruction.h"
#include "site/hardware_spec.h"

#include <QLocalServer>

#include <optional>

class QLocalSocket;

namespace tapeyard::live {

using Tell = std::function<void(const QString& text, bool isProblem)>;

/// Lets the command line hand its instructions to the program in control, over a socket that only the same user can
/// open. Each line is a JSON object: an instruction one way; a receipt, notices and then the answer the other way.
class RelayServer : public QObject {
    Q_OBJECT

public:
    using Handler = std::function<void(const Instruction&, const Reply&)>;

    /// `handler` must call its reply on this object's thread.
    RelayServer(const QString& socket, Handler handler, QObject* parent);

    void broadcast(const QString& text, bool isProblem);
    bool hasClients() const { return !clients_.isEmpty(); }

signals:
    void clientLeft();

private:
    void welcome(QLocalSocket* client);

    QLocalServer server_;
    Handler handler_;
    QList<QLocalSocket*> clients_;
};

/// Blocks until the program in control has answered. Empty if none took the instruction, so that it was not begun.
/// `meanwhile` is called several times a second.
std::optional<Answer> relayToController(const HardwareSpec& hardware, const Instruction& instruction, const Tell& tell,
                                        const std::function<void()>& meanwhile = {});

} // namespace tapeyard::live

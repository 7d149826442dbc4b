#pragma once

#include "rig/tgt_rig.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace tapeyard::test {

/// Passes iSCSI on to the rig, over loopback, and freezes tgt just as the first MOVE MEDIUM goes through. The move
/// then lies unread in tgt's socket, and happens when tgt is thawed. It needs this thread's events to run.
class FreezingRelay {
public:
    explicit FreezingRelay(const TgtRig& rig) : rig_(rig)
    {
        server_.listen(QHostAddress::LocalHost);
        QObject::connect(&server_, &QTcpServer::newConnection, [this] {
            while (QTcpSocket* initiator = server_.nextPendingConnection())
                serve(initiator);
        });
    }

    QString portal() const { return "iscsi://127.0.0.1:" + QString::number(server_.serverPort()); }
    int moves() const { return moves_; }

private:
    static bool isMove(const QByteArray& unit)
    {
        constexpr int scsiCommand = 0x01;
        constexpr qsizetype commandBlock = 32;
        return unit.size() > commandBlock && (unit[0] & 0x3F) == scsiCommand && unit[commandBlock] == '\xA5';
    }

    void serve(QTcpSocket* initiator)
    {
        auto* target = new QTcpSocket(initiator);
        target->connectToHost(QHostAddress::LocalHost, rig_.portal().section(u':', -1).toUShort());
        QObject::connect(target, &QTcpSocket::readyRead, initiator, [=] { initiator->write(target->readAll()); });
        QObject::connect(initiator, &QTcpSocket::readyRead, target, [this, initiator, target] {
            const QByteArray unit = initiator->readAll();
            if (isMove(unit) && ++moves_ == 1)
                rig_.vtl("freeze");
            target->write(unit);
        });
    }

    const TgtRig& rig_;
    QTcpServer server_;
    int moves_ = 0;
};

} // namespace tapeyard::test

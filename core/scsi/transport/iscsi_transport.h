#pragma once

#include "scsi/transport/transport.h"

#include <QCoreApplication>
#include <QStringList>

struct iscsi_context;

namespace tapeyard::scsi {

/// `iscsi://[USER[%SECRET]@]HOST[:PORT][/TARGET[/LUN]]`
struct IscsiAddress {
    QString user;
    QString secret;
    QString portal;
    QString target;
    std::optional<int> lun;

    static std::optional<IscsiAddress> parse(const QString& address);
    /// With the secret.
    QString toString() const;
};

/// One iSCSI session, through libiscsi. It never reconnects within a command, which would send the command again.
class IscsiTransport : public Transport {
    Q_DECLARE_TR_FUNCTIONS(IscsiTransport)

public:
    explicit IscsiTransport(const QString& address);
    ~IscsiTransport() override;
    Q_DISABLE_COPY_MOVE(IscsiTransport)

    Reply execute(const Command& command, Duration timeout) override;
    QString name() const override { return name_; }

    /// For an address without a target: the targets that the portal offers. Throws DeviceError.
    QStringList targets(Duration timeout);

private:
    /// Returns the reason if it fails.
    std::optional<QString> connect(Duration timeout);
    void disconnect();
    bool stillConnected();
    /// Serves the connection until libiscsi calls back.
    Status await(const Deadline& deadline);
    QString lastError() const;

    QString name_;
    std::optional<IscsiAddress> address_;
    /// The same for each login, which thereby ends the session before it, and the commands that this still holds.
    std::uint64_t sessionId_;
    iscsi_context* context_ = nullptr;
    // libiscsi may call back as late as disconnect(), so what it writes to lives here.
    std::optional<int> completion_;
    QStringList targets_;
};

} // namespace tapeyard::scsi

#pragma once

#include "scsi/transport/transport.h"

#include <QCoreApplication>

#include <future>

namespace tapeyard::scsi {

/// The generic node (/dev/sgN) of the device behind any of its nodes, or a link to one; empty if there is none.
/// Opens nothing: merely closing a tape node can rewind another program's tape. `root` holds dev/ and sys/.
QString genericNode(const QString& path, const QString& root = "/");

/// A local device, through libsgutils2.
class SgTransport : public Transport {
    Q_DECLARE_TR_FUNCTIONS(SgTransport)

public:
    explicit SgTransport(QString path) : path_(std::move(path)) {}

    Reply execute(const Command& command, Duration timeout) override;
    QString name() const override { return redacted(path_); }

    /// How to gain the right to open a node.
    static QString permissionAdvice(const QString& node);

private:
    class Handle;

    /// Returns the reason if it fails.
    std::optional<QString> open();
    Status await(const Deadline& deadline) const;

    QString path_;
    std::shared_ptr<Handle> handle_;
    std::future<Reply> pending_;
};

} // namespace tapeyard::scsi

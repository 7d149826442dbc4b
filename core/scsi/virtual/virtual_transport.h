#pragma once

#include "scsi/transport/transport.h"
#include "scsi/virtual/virtual_library.h"

namespace tapeyard::scsi {

/// One unit of a virtual library. The first command to the changer of an absent or empty folder creates the library.
class VirtualTransport : public Transport {
    Q_DECLARE_TR_FUNCTIONS(VirtualTransport)

public:
    explicit VirtualTransport(const QString& address);

    Reply execute(const Command& command, Duration timeout) override;
    QString name() const override { return name_; }

private:
    void connect();
    Reply exchange(const Command& command, Duration timeout);

    QString name_;
    VirtualAddress address_;
    VirtualFolder folder_;
    std::int64_t client_;
    bool connected_ = false;
};

} // namespace tapeyard::scsi

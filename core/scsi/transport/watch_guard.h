#pragma once

#include "scsi/transport/transport.h"

#include <QCoreApplication>

namespace tapeyard::scsi {

/// The one place that enforces `watch`. It asks the device what it is, so a drive given as a changer is still safe.
class WatchGuard : public Transport {
    Q_DECLARE_TR_FUNCTIONS(WatchGuard)

public:
    WatchGuard(std::unique_ptr<Transport> inner, bool pollsHealth);

    Reply execute(const Command& command, Duration timeout) override;
    QString name() const override { return inner_->name(); }
    void interrupt() override;

private:
    Reply forward(const Command& command, Duration timeout);

    std::unique_ptr<Transport> inner_;
    bool pollsHealth_;
    std::optional<DeviceKind> kind_;
};

} // namespace tapeyard::scsi

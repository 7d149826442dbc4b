#pragma once

#include "site/hardware_spec.h"

#include <memory>
#include <vector>

namespace tapeyard::live {

/// Lets one program at a time control a site. The kernel frees it when its holder dies, however that happens.
///
/// It locks a file beside the database, and each changer's address for the whole machine, since another user, or
/// another site file, has a database of its own.
class ControlLock {
public:
    /// Null if another program has it.
    static std::unique_ptr<ControlLock> tryTake(const HardwareSpec& hardware);
    /// Only the file, for a watcher that is about to write what it has seen.
    static std::unique_ptr<ControlLock> tryTakeDatabase(const HardwareSpec& hardware);
    /// Where the holder listens for commands, as it last wrote. Empty if it never has.
    static QString socketOfHolder(const HardwareSpec& hardware);

    ControlLock() = default;
    ~ControlLock();
    Q_DISABLE_COPY_MOVE(ControlLock)

    /// Where this holder is to listen.
    const QString& socket() const { return socket_; }

private:
    bool lockChanger(const QString& address);

    std::vector<int> descriptors_;
    QString socket_;
};

} // namespace tapeyard::live

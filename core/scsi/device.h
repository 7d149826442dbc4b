#pragma once

#include "scsi/error.h"
#include "scsi/transport/transport.h"

namespace tapeyard::scsi {

struct Timeouts {
    Duration status = 5min; ///< A command that only reads.
    Duration move = 15min;
    Duration scan = 30min;
    Duration load = 150min;    ///< Loading, and becoming ready after it. A new LTO-9 calibrates for over two hours.
    Duration unload = 30min;   ///< Includes rewinding.
    Duration ready = 5min;     ///< How long a reading command waits for a device that is busy or becoming ready.
    Duration access = 2min;    ///< From ejecting until the robot can reach the cassette.
    Duration settle = 5min;    ///< How long to keep looking for the cassette of an unanswered move.
    Duration quiet = 1min;     ///< How long it must lie still before that move counts as over. Less than `settle`.
    Duration poll = 500ms;     ///< Between two looks, in all of these waits.
    Duration transfer = 30min; ///< One READ, WRITE or WRITE FILEMARKS, with all of the drive's own retries.
    Duration position = 4h;    ///< REWIND, LOCATE or SPACE. A drive that has lost its directory reads its way there.
};

/// What changers and drives have in common. Calls block and throw DeviceError; all but interrupt() and name() are for
/// one thread at a time. Commands that change nothing are repeated within bounds; no other is ever sent twice.
class Device {
    Q_DECLARE_TR_FUNCTIONS(Device)

public:
    /// Does no I/O. See openTransport() for addresses.
    Device(const QString& address, Access access, const Timeouts& timeouts = {});
    explicit Device(std::unique_ptr<Transport> transport, const Timeouts& timeouts = {});

    QString name() const { return transport_->name(); }
    const Timeouts& timeouts() const { return timeouts_; }
    void setTimeouts(const Timeouts& timeouts) { timeouts_ = timeouts; }

    /// From any thread: makes the current call and all later ones fail as Interrupted.
    void interrupt() { transport_->interrupt(); }

    /// Sends only INQUIRY.
    Identity identify();

    /// The unit attentions and the advice met since the last call, each once. Act on their action().
    std::vector<Sense> takeNotices() { return std::exchange(notices_, {}); }

protected:
    /// Sends a command that changes nothing, again if need be.
    Buffer ask(const Command& command);
    /// The same, but returns nothing if the device does not support the command.
    std::optional<Buffer> probe(const Command& command);
    /// Sends a command exactly once.
    Buffer sendOnce(const Command& command, Duration timeout);
    /// The two halves of sendOnce(), for a caller that must see the sense first.
    Reply transmit(const Command& command, Duration timeout) { return transport_->execute(command, timeout); }
    Buffer accept(const Command& command, Reply reply, Duration timeout);
    /// Collects unit attentions, each of which would otherwise fail a command that is sent only once.
    void collectAttentions();
    /// Waits for one polling interval.
    void pause() const;
    int attentionsSeen() const { return attentionsSeen_; }
    /// Grows with each unit attention, deferred error and new connection.
    int disturbances() const { return attentionsSeen_ + deferredSeen_ + transport_->connections(); }
    DeviceError error(Failure failure, const QString& cause) const { return {failure, name(), cause}; }

private:
    Buffer checkSense(const Command& command, Reply reply);

    std::unique_ptr<Transport> transport_;
    Timeouts timeouts_;
    std::vector<Sense> notices_;
    int attentionsSeen_ = 0;
    int deferredSeen_ = 0;
};

} // namespace tapeyard::scsi

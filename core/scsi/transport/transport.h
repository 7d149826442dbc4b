#pragma once

#include "model/units.h"
#include "scsi/codec/commands.h"

#include <atomic>
#include <memory>

namespace tapeyard::scsi {

enum class Status {
    Good,
    CheckCondition,
    ReservationConflict,
    Busy,
    TimedOut,       ///< The command may still take effect.
    ConnectionLost, ///< The command may still take effect.
    Interrupted,    ///< The command may still take effect.
    Unreachable,    ///< The command was not sent.
    Forbidden,      ///< The command was not sent.
};

struct Reply {
    Status status = Status::Good;
    Buffer data;
    Buffer sense;
    QString detail; ///< The cause, where the status is not the device's own.
};

/// Carries commands to one device. All but interrupt() is for one thread at a time.
class Transport {
public:
    virtual ~Transport() = default;

    /// Connects if need be, sends the command at most once, and waits. Never throws.
    virtual Reply execute(const Command& command, Duration timeout) = 0;

    /// The address without its credentials.
    virtual QString name() const = 0;

    /// From any thread: ends the current wait within a moment, and every later one at once. For shutting down.
    virtual void interrupt() { interrupted_ = true; }
    bool interrupted() const { return interrupted_; }

    /// How often it has logged in, or opened its device.
    int connections() const { return connections_; }

    /// Returns false, early, if interrupted.
    bool sleep(Duration duration) const;

protected:
    void countConnection() { ++connections_; }

private:
    int connections_ = 0;
    std::atomic<bool> interrupted_ = false;
};

enum class Access {
    Watch,           ///< Nothing that changes state; to a drive, nothing but INQUIRY.
    WatchWithHealth, ///< Also polls drives, which can take alerts and unit attentions from other programs.
    Control,
};

/// Takes a device path, `iscsi://[USER[%SECRET]@]HOST[:PORT]/TARGET/LUN`, `virtual:DIR` or `virtual:DIR#driveN`.
/// Does no I/O and cannot fail: a bad address makes each command Unreachable, with the reason.
std::unique_ptr<Transport> openTransport(const QString& address, Access access);

/// The address without user name and secret, even if it is mistyped. Use it for whatever is shown, logged or stored.
QString redacted(const QString& address);

/// A SCSI status byte. One that leaves the command's fate open counts as a lost connection.
Status statusFromByte(int status);

/// A moment in real time, which setting the clock does not move.
class Deadline {
public:
    explicit Deadline(Duration fromNow) : end_(Clock::now() + fromNow) {}

    bool passed() const { return Clock::now() >= end_; }
    Duration left() const { return std::max(Duration(0), std::chrono::ceil<Duration>(end_ - Clock::now())); }
    /// How long to block before looking again for an interruption.
    Duration slice() const { return std::min<Duration>(left(), 20ms); }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point end_;
};

} // namespace tapeyard::scsi

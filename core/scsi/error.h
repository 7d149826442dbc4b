#pragma once

#include "scsi/codec/sense.h"

#include <stdexcept>

namespace tapeyard::scsi {

enum class Failure {
    Refused,        ///< The device answered with an error; see the sense.
    Reserved,       ///< Another host has reserved the device.
    Busy,           ///< The device did not take the command.
    TimedOut,       ///< No answer in time. A command may still take effect.
    ConnectionLost, ///< A command may still take effect.
    Interrupted,    ///< interrupt() was called. A command may still take effect.
    Unreachable,    ///< Bad address, no permission, no login: nothing was sent.
    Forbidden,      ///< Stopped by the watch guard: nothing was sent.
    BadReply,       ///< The answer made no sense.
    Mismatch,       ///< The library is not as the caller assumed.
    PositionLost,   ///< The tape may have moved since it was last rewound: nothing was sent.
};

/// The one exception that this module throws. Its message names the device and the cause, and holds no secret.
class DeviceError : public std::runtime_error {
    Q_DECLARE_TR_FUNCTIONS(DeviceError)

public:
    DeviceError(Failure failure, const QString& device, const QString& cause, std::optional<Sense> sense = {})
        : std::runtime_error(tr("%1: %2").arg(device, cause).toStdString()), failure_(failure), cause_(cause),
          sense_(sense)
    {
    }

    Failure failure() const { return failure_; }
    const std::optional<Sense>& sense() const { return sense_; }
    QString message() const { return QString::fromUtf8(what()); }
    /// The message without the device's name.
    const QString& cause() const { return cause_; }

    /// Whether the device rejected the command without starting on it.
    bool illegalRequest() const { return sense_ && sense_->key == SenseKey::IllegalRequest; }
    /// Whether it did so because it lacks the command or one of its options. Vendors' own codes are taken to mean that.
    bool unsupported() const
    {
        return illegalRequest() &&
               (sense_->asc == 0x20 || sense_->asc == 0x24 || sense_->asc == 0x26 || sense_->asc >= 0x80);
    }

    Action action() const
    {
        if (sense_)
            return sense_->action();
        if (failure_ == Failure::Mismatch)
            return Action::Replan;
        return failure_ == Failure::Busy ? Action::Wait : Action::Report;
    }

private:
    Failure failure_;
    QString cause_;
    std::optional<Sense> sense_;
};

} // namespace tapeyard::scsi

#pragma once

#include "scsi/codec/wire.h"

#include <QCoreApplication>

#include <optional>

namespace tapeyard::scsi {

enum class SenseKey : std::uint8_t {
    NoSense = 0,
    Recovered = 1,
    NotReady = 2,
    MediumError = 3,
    HardwareError = 4,
    IllegalRequest = 5,
    UnitAttention = 6,
    DataProtect = 7,
    BlankCheck = 8,
    Aborted = 11,
    VolumeOverflow = 13,
};

/// What a caller should do about a device's answer.
enum class Action {
    Proceed,       ///< The command worked.
    CleanDrive,    ///< The command worked, and the drive would like cleaning.
    ReadInventory, ///< Something changed, such as a port or a door.
    ReadGeometry,  ///< A reset or a mode change: read geometry and inventory, and reserve again.
    Wait,          ///< Not ready yet.
    OfferScan,     ///< The changer needs an inventory scan.
    Pause,         ///< A person must act; raise one alarm.
    Replan,        ///< Source or destination is not as assumed: read again, plan again.
    Report,        ///< Tell the operator; neither retry nor override.
    StopAndAlarm,  ///< A load or the hardware failed: stop, find the cassette, raise an alarm.
};

struct Sense {
    SenseKey key = SenseKey::NoSense;
    std::uint8_t asc = 0;
    std::uint8_t ascq = 0;
    bool deferred = false; ///< About an earlier command, not the one that it answers.

    /// Reads the fixed or the descriptor format.
    static std::optional<Sense> decode(const Buffer& bytes);

    bool is(int code, int qualifier) const { return asc == code && ascq == qualifier; }
    Action action() const;
    /// Such as "the destination is full (5/3B/0D)".
    QString describe() const;
    bool operator==(const Sense&) const = default;

    Q_DECLARE_TR_FUNCTIONS(Sense)
};

} // namespace tapeyard::scsi

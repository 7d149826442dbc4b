#pragma once

#include "scsi/device.h"
#include "scsi/health.h"

namespace tapeyard::scsi {

enum class DriveState {
    Empty, ///< Or its cassette is ejected.
    Loading,
    Ready,
    Cleaning,
};

/// A tape drive. Under Access::Watch only identify() works; WatchWithHealth adds state() and health().
class TapeDrive : public Device {
    Q_DECLARE_TR_FUNCTIONS(TapeDrive)

public:
    using Device::Device;

    /// The sense with which eject() refuses a snapped tape.
    static constexpr Sense snappedTape{SenseKey::MediumError, 0x53, 0x00};

    DriveState state();

    /// Waits for a cassette that the robot has just put in.
    void waitUntilReady();
    /// Waits for a cleaning cassette that the robot has just put in to have done its work.
    void waitUntilCleaned();
    /// Takes an ejected cassette in again, and waits for it.
    void load();
    /// Rewinds and ejects; an empty drive is no error. Refuses if the tape has snapped, and never overrides a lock.
    /// Whether another program is using the drive is for the caller to know.
    void eject();

    /// Keeps other hosts out until release(), a reset or, on iSCSI, the end of the session. Other programs on the same
    /// adapter are not kept out. False if the drive has no reservations.
    bool reserve();
    void release();

    /// On a drive without log page 12h, each alert is reported only once.
    DriveHealth health();

private:
    std::optional<std::vector<TapeAlert>> readAlerts();
    bool sendIfSupported(const Command& command);

    std::vector<TapeAlert> unreported_; ///< Cleared in the drive by eject(), and owed to health().
    bool snapped_ = false;              ///< Outlasts a flag that reading has cleared.
};

} // namespace tapeyard::scsi

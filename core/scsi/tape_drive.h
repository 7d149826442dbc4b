#pragma once

#include "scsi/codec/stream.h"
#include "scsi/device.h"
#include "scsi/health.h"

namespace tapeyard::scsi {

enum class DriveState {
    Empty, ///< Or its cassette is ejected.
    Loading,
    Ready,
    Cleaning,
};

/// What a READ met.
struct TapeRecord {
    enum class Kind {
        Block,
        OtherSize, ///< A block, but not of the size asked for. Its bytes are not to be trusted, and are left out.
        Filemark,
        EndOfData,
    };

    Kind kind = Kind::EndOfData;
    Buffer data;
};

/// After a write that succeeded. One that did not fit throws, with SenseKey::VolumeOverflow.
enum class Room { Plenty, EarlyWarning };

enum class Located { There, EndOfData, Unsupported };

/// A tape drive. Under Access::Watch only identify() works; WatchWithHealth adds state() and health().
class TapeDrive : public Device {
    Q_DECLARE_TR_FUNCTIONS(TapeDrive)

public:
    using Device::Device;

    /// The sense with which eject() refuses a snapped tape.
    static constexpr Sense snappedTape{SenseKey::MediumError, 0x53, 0x00};

    /// Whether a command that failed with this sense found nothing recorded, but no proper end of data either.
    static bool doubtsEndOfData(const Sense& sense);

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
    /// An operator says that the drive is mended.
    void forgetSnappedTape() { snapped_ = false; }

    /// Keeps other hosts out until release(), a reset or, on iSCSI, the end of the session. Other programs on the same
    /// adapter are not kept out. False if the drive has no reservations.
    bool reserve();
    void release();

    /// On a drive without log page 12h, each alert is reported only once.
    DriveHealth health();

    /// Nothing if the drive does not say.
    std::optional<DriveMode> mode();
    std::optional<Compression> compression();
    /// By the cassette's density code; known for LTO-7 to LTO-9.
    std::optional<Bytes> wrapSize();
    /// These two return whether the drive is now as asked. Size 0 lets each command give its own, as ours do.
    bool setBlockSize(std::size_t size);
    bool setCompression(bool enabled);

    /// The only way to gain a known position.
    void rewind();
    /// False after a unit attention, a new login, a deferred error, a failed motion, a load or an eject. The seven
    /// calls that follow then fail as PositionLost, and send nothing.
    bool holdsPosition() const;
    /// Unlike rewind(), it does not overlook what has disturbed the drive.
    void returnToStart();
    /// An end of data that the drive is not sure of throws; see doubtsEndOfData().
    TapeRecord read(std::size_t size);
    /// Into the drive's buffer. `block` is only borrowed, which saves a copy.
    Room write(Buffer& block);
    /// Returns once it, and all before it, is on the tape.
    Room writeFilemark();
    /// False if it stopped early: at either end of the data, or behind a filemark among blocks.
    bool space(SpaceOver what, std::int64_t count);
    /// As space(), but says what stopped it: Filemark or EndOfData, and Block if nothing did.
    TapeRecord::Kind pass(SpaceOver what, std::int64_t count);
    Located locate(BlockAddress address);
    /// The drive's own word, which some always give as 0.
    std::optional<BlockAddress> position();
    /// Nothing if the drive does not say. It counts only what flush() has put on the tape.
    std::optional<WrapPosition> wrapPosition();
    Room flush();

private:
    struct Motion {
        Buffer data;
        StreamFlags flags;
        bool endOfData = false;
    };

    Motion move(const Command& command, Duration timeout);
    std::optional<std::vector<TapeAlert>> readAlerts();
    bool sendIfSupported(const Command& command);

    std::vector<TapeAlert> unreported_; ///< Cleared in the drive by eject(), and owed to health().
    bool snapped_ = false;              ///< Outlasts a flag that reading has cleared.
    std::optional<int> positionedAt_;   ///< disturbances() at the last rewind.
    bool atStart_ = false;              ///< Nothing has moved the tape since it was rewound.
    bool lacksLocate_ = false;
};

} // namespace tapeyard::scsi

#pragma once

#include "scsi/codec/replies.h"
#include "scsi/device.h"

namespace tapeyard::scsi {

/// All that settle() needs.
struct Move {
    ElementAddress from;
    ElementAddress to;
    QString barcode;       ///< The cassette expected at the source; empty for whichever is there.
    bool passesOn = false; ///< A wagon may take it from the destination, so having left the source is enough.
};

/// Drives are worked on threads of their own, so a move does not touch them. It needs to know only this.
enum class SourceDrive {
    LeftToChanger,
    Ejected, ///< The move waits until the robot can reach the cassette.
};

enum class MoveOutcome {
    Done,
    NotDone,   ///< This move left the cassette where it was, though perhaps ejected.
    InGripper, ///< Recover with a move from MoveResult::gripper.
    Unknown,   ///< Keep both ends booked, and call settle() later.
};

struct MoveResult {
    MoveOutcome outcome = MoveOutcome::Unknown;
    /// What went wrong. Can accompany Done: the answer was lost.
    std::optional<DeviceError> error;
    std::optional<ElementAddress> gripper;
};

/// A robot with its slots, ports and drives. It caches nothing about their contents.
class Changer : public Device {
    Q_DECLARE_TR_FUNCTIONS(Changer)

public:
    using Device::Device;

    Geometry geometry();
    /// Geometry and every element; starts again if the library reports a change meanwhile.
    Inventory inventory();
    Element element(ElementAddress address);
    /// One for each drive element, in the changer's order. For pairDrives().
    std::vector<DriveIdentifier> driveIdentifiers();
    /// Has the robot look at every element, which can take many minutes.
    void scan();

    /// Checks both ends, sends the move once, and reads what became of it. Never throws.
    /// `calledOff` is looked at last thing before sending.
    MoveResult move(const Move& move, SourceDrive source = SourceDrive::LeftToChanger,
                    const std::atomic<bool>* calledOff = nullptr);
    /// Finds out, by reading only, what became of a move that may have been sent. Never throws.
    /// Done is seen at once; NotDone and InGripper only after Timeouts::quiet, as the robot may yet act.
    MoveResult settle(const Move& move);

private:
    struct Scene;

    std::vector<replies::Descriptor> readPage(const ElementQuery& query);
    std::vector<replies::Descriptor> readRange(ElementQuery query);
    std::vector<Element> readElements(ElementType type, ElementRange range);
    Element readElement(const Geometry& layout, ElementAddress address);

    Scene look(const Move& move);
    Scene prepare(const Move& move, SourceDrive source);
    void checkEnds(const Move& move, const Scene& scene) const;
    MoveResult send(const Move& move, ElementAddress gripper);
    MoveResult locate(const Move& move);

    bool reportsAccess_ = false; ///< Some changers never set the bit, so a clear one means nothing until one is set.
};

} // namespace tapeyard::scsi

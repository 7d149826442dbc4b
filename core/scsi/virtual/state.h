#pragma once

#include "model/units.h"
#include "scsi/codec/commands.h"
#include "scsi/codec/sense.h"

#include <map>
#include <set>

namespace tapeyard::scsi {

/// Virtual mechanics run by the calendar, which all processes share.
using Moment = std::chrono::sys_time<std::chrono::milliseconds>;

/// The switches of a virtual library. Those marked "once" turn themselves off.
enum class Quirk {
    TwoByteAllocationLength,
    CapsElementCount, ///< Refuses a count above 1,000, and answers with at most 7 elements.
    RefusesDriveIds,
    RefusesDriveIdsWithBarcodes,
    NoBarcodeReader,
    LongDescriptors,
    ShortDescriptors,
    FewerDescriptors, ///< Sends half of what it announces.
    FlaggedTagAbsent,
    CutsReplyShort, ///< By 8 bytes.
    NeverSetsAccess,
    EmptyFirstAnswer, ///< Once: reports no slots.
    DrivesInReverseOrder,
    NeedsEject,
    LateMove,        ///< Once: a move times out, and happens afterwards.
    LostMove,        ///< Once: a move times out, and never happens.
    DropsConnection, ///< Once: the connection breaks as a move starts, and the move goes on.
    StuckInGripper,  ///< Once.
    LoadFailure,     ///< Once: a drive does not take the cassette, which goes back.
    UnreadableBarcodes,
    BarcodesWithoutSuffix,
    NoSourceSlot,
    WrongSourceSlot,
    CleaningAdvice, ///< A drive with flag 20 or 21 answers good commands with "cleaning required".
    NoAlertResponsePage,
    NoLogPages,
    NoReservations,
    ReservedElsewhere, ///< Another host holds the drives.
    RemovalPrevented,
    NeedsScan, ///< Until a scan.
    MagazineOut,
    DescriptorSense,
    Busy,
    Unplugged,
    NoLocate,
    ConstantPosition,
    WritesPastEnd, ///< Warns, but never overflows.
    ProtectionRefusesSpace,
    SpacesBackTooFar, ///< By one block.
    SpaceWithoutBlankCheck,
    NoResidual, ///< A READ always seems to fill its buffer.
    NoAttentionOnLoad,
    DefersWriteErrors, ///< Until the buffer is flushed.
};

/// The changer of a virtual library, or one of its drives.
struct VirtualUnit {
    int drive = -1; ///< From 0, in the host's order.

    bool isChanger() const { return drive < 0; }
    auto operator<=>(const VirtualUnit&) const = default;
};

constexpr VirtualUnit virtualChanger;

/// The tape in a cassette. Places are block addresses.
struct VirtualMedium {
    QString image;  ///< Names its files. Empty until a drive first winds it.
    Bytes capacity; ///< Zero for the library's.
    bool writeProtected = false;
    bool encrypted = false;
    bool unreadable = false;         ///< Even if it is blank.
    std::set<std::int64_t> badReads; ///< Blocks or filemarks. SPACE and LOCATE still pass them.
    std::set<std::int64_t> badWrites;
    /// Further bad places, chosen by the seed. Zero for none.
    int badReadOneIn = 0;
    int badWriteOneIn = 0;
    int errorSeed = 0;
    bool endLost = false; ///< As after a power failure: what meets the end of data gets a medium error.
    Bytes wrap;           ///< Unless it is zero, the drive reports the head's wrap and LPOS.
    int density = 0;

    bool operator==(const VirtualMedium&) const = default;
};

constexpr Bytes defaultVirtualCapacity = megabytes(12'000'000);

struct VirtualCassette {
    QString barcode;
    bool cleaner = false;
    int cleaningsLeft = 50;
    bool placedByHand = false;
    std::optional<ElementAddress> source;
    VirtualMedium medium;

    bool operator==(const VirtualCassette&) const = default;
};

struct VirtualDrive {
    QString serial;
    bool threaded = false; ///< Holds a cassette that it has not ejected.
    Moment busyUntil;      ///< The end of loading, cleaning or ejecting.
    bool reserved = false;
    std::set<int> alerts;
    int correctedErrors = 0;
    int uncorrectedErrors = 0;
    std::int64_t mount = 0; ///< Drawn anew whenever the tape goes back to its start and the buffer is lost.
    int blockSize = 0;
    bool compresses = true; ///< Only remembered: the data is stored as it comes.

    void losePosition();

    bool operator==(const VirtualDrive&) const = default;
};

struct VirtualTiming {
    Duration move{};
    Duration load{};   ///< From the end of a move until the drive is ready, or has cleaned itself.
    Duration access{}; ///< From ejecting until the robot can reach the cassette.

    bool operator==(const VirtualTiming&) const = default;
};

/// A sense with which a unit answers its next commands, other than INQUIRY, instead of running them.
/// A reset or a deferred error also costs a drive its buffer, and leaves the tape at its start.
struct VirtualFault {
    VirtualUnit unit;
    Sense sense;
    int times = 1;
    std::optional<Opcode> only;
    int after = 0;           ///< So many commands pass first.
    bool losesReply = false; ///< In place of the sense: the command runs, and is never answered.

    bool operator==(const VirtualFault&) const = default;
};

struct VirtualMove {
    ElementAddress from;
    ElementAddress to;
    Moment starts;
    Moment ends;
    bool started = false;

    bool operator==(const VirtualMove&) const = default;
};

/// One end of a pass-through.
struct VirtualLink {
    ElementAddress port;
    QString farFolder; ///< Relative to this library's.
    ElementAddress farPort;
    Duration delay{};
    std::optional<Moment> departs; ///< Set when the robot fills the port.

    bool operator==(const VirtualLink&) const = default;
};

/// A cassette between two libraries. The sender keeps it until the receiver has stored its id.
struct VirtualParcel {
    QString id;
    VirtualCassette cassette;
    QString farFolder;
    ElementAddress farPort;

    bool operator==(const VirtualParcel&) const = default;
};

/// Everything that a virtual library remembers.
struct VirtualState {
    QString serial;
    Geometry geometry;
    VirtualTiming timing;
    std::set<Quirk> quirks;
    std::set<VirtualUnit> hung;
    std::map<ElementAddress, VirtualCassette> cassettes;
    std::vector<VirtualDrive> drives; ///< In the changer's order.
    std::vector<VirtualFault> faults;
    std::optional<VirtualMove> move;
    std::vector<VirtualLink> links;
    std::vector<VirtualParcel> parcels;
    QStringList receipts;
    Bytes capacity = defaultVirtualCapacity;
    std::vector<VirtualCassette> shelf; ///< Taken out by hand, and kept for their tapes.

    static Moment now();
    static Moment after(Duration delay);

    bool has(Quirk quirk) const { return quirks.contains(quirk); }
    /// Whether a switch was on; it is off afterwards.
    bool spend(Quirk quirk) { return quirks.erase(quirk) > 0; }
    /// Converts between the host's order of drives and the changer's, either way.
    int mirrored(int drive) const { return has(Quirk::DrivesInReverseOrder) ? int(drives.size()) - 1 - drive : drive; }
    bool accessible(ElementAddress address) const;

    void raiseAttention(VirtualUnit unit, std::uint8_t asc, std::uint8_t ascq);
    /// Does what the robot and the drives have done by now. No process runs them, so each that looks catches up.
    void advance();
    VirtualCassette take(ElementAddress address);
    void put(ElementAddress address, VirtualCassette cassette);
    void thread(int drive);

    bool operator==(const VirtualState&) const = default;
};

} // namespace tapeyard::scsi

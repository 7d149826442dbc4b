#pragma once

#include "model/ids.h"
#include "model/place.h"
#include "model/units.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tapeyard {

/// `WhenDone` differs from `Always` only between the time slices of one request.
enum class Rewind { Always, WhenDone, Never };

struct DriveTiming {
    Duration load{};
    Duration eject{};
    ByteRate seek;
    ByteRate rate;
    Rewind rewind = Rewind::Always;
    std::optional<Duration> rewindTime;

    Duration timeToSeek(Bytes from, Bytes to) const { return distanceBetween(from, to) / seek; }
    Duration timeToRewind(Bytes position) const;
};

struct TransportTiming {
    Duration robotMove{};
    Duration robotCarry{};
    Duration wagonTravel{};

    Duration robotTrip() const { return robotMove + robotCarry; }
};

struct CassetteFormat {
    Bytes capacity;
    Bytes originals; ///< What lies beyond is the replica zone.
};

struct ArchiverSpec {
    std::string name;
    int storage = 0; ///< Slots, not counting ports.
    int drives = 0;
    int ports = 0;
};

struct Wagon {
    std::array<ArchiverId, 2> ends;
    /// On hardware, the port at each end by which cassettes board and leave it. Null in a simulation.
    std::array<SlotId, 2> ports;

    SlotId portAt(ArchiverId end) const { return ports[end == ends[0] ? 0 : 1]; }
    ArchiverId otherEnd(ArchiverId end) const { return end == ends[0] ? ends[1] : ends[0]; }
};

struct SiteSpec {
    std::string name;
    DriveTiming drive;
    TransportTiming transport;
    CassetteFormat cassette;
    std::vector<ArchiverSpec> archivers;
    std::vector<Wagon> wagons;
};

struct Archiver {
    std::string name;
    IdRange<SlotId> storage;
    IdRange<SlotId> ports; ///< Import/export slots; only an operator sends a cassette there.
    IdRange<DriveId> drives;
    std::vector<WagonId> wagons;
};

/// What never changes during a run: the machines, how they are joined, and how fast they are.
class Site {
public:
    explicit Site(const SiteSpec& spec);

    const std::string& name() const { return name_; }
    const DriveTiming& drive() const { return drive_; }
    const TransportTiming& transport() const { return transport_; }
    const CassetteFormat& cassette() const { return cassette_; }

    const Table<ArchiverId, Archiver>& archivers() const { return archivers_; }
    const Archiver& archiver(ArchiverId id) const { return archivers_[id]; }
    const Table<WagonId, Wagon>& wagons() const { return wagons_; }
    const Wagon& wagon(WagonId id) const { return wagons_[id]; }
    IdRange<SlotId> slotIds() const { return slotArchivers_.ids(); }
    IdRange<DriveId> driveIds() const { return driveArchivers_.ids(); }

    ArchiverId findArchiver(std::string_view name) const;
    ArchiverId archiverOf(SlotId slot) const { return slotArchivers_[slot]; }
    ArchiverId archiverOf(DriveId drive) const { return driveArchivers_[drive]; }
    /// Null for a wagon, and for outside.
    ArchiverId archiverOf(Place place) const;
    bool isPort(SlotId slot) const { return archivers_[archiverOf(slot)].ports.contains(slot); }
    /// The wagon that this port serves, or null.
    WagonId wagonOf(SlotId port) const;
    bool contains(Place place) const;
    Target target(Place place) const { return {archiverOf(place), place}; }

    /// As in mtx, slots and ports count from 1 and drives from 0.
    int numberOf(SlotId slot) const;
    int numberOf(DriveId drive) const { return archivers_[archiverOf(drive)].drives.offsetOf(drive); }

    /// The fewest wagons between two archivers, or `unreachable`.
    int distance(ArchiverId from, ArchiverId to) const
    {
        return distances_[static_cast<std::size_t>(from.index()) * archivers_.size() + to.index()];
    }
    static constexpr int unreachable = 0xFFFF;

private:
    void measureDistances();

    std::string name_;
    DriveTiming drive_;
    TransportTiming transport_;
    CassetteFormat cassette_;
    Table<ArchiverId, Archiver> archivers_;
    Table<WagonId, Wagon> wagons_;
    Table<SlotId, ArchiverId> slotArchivers_;
    Table<DriveId, ArchiverId> driveArchivers_;
    std::vector<std::uint16_t> distances_;
};

} // namespace tapeyard

#pragma once

#include "model/disk.h"
#include "model/distances.h"
#include "model/ids.h"
#include "model/place.h"
#include "model/serpentine.h"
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
    std::optional<Serpentine> serpentine; ///< In place of `seek`.

    Duration timeToSeek(Bytes from, Bytes to) const;
    Duration timeToRewind(Bytes position) const;
    bool operator==(const DriveTiming&) const = default;
};

struct TransportTiming {
    Duration robotMove{};
    Duration robotCarry{};
    Duration wagonTravel{};

    Duration robotTrip() const { return robotMove + robotCarry; }
    /// What each wagon on a route adds to it.
    Duration hop() const { return robotTrip() + wagonTravel; }
    bool operator==(const TransportTiming&) const = default;
};

/// From one cassette being rewound in a drive until another is loaded there.
inline Duration exchangeTimeOf(const DriveTiming& drive, const TransportTiming& transport)
{
    return drive.eject + 2 * transport.robotTrip() + drive.load;
}

struct CassetteFormat {
    Bytes capacity;
    Bytes originals;           ///< What lies beyond is the replica zone.
    std::optional<Bytes> wrap; ///< If the site file gives it, or names a drive model that has one.

    bool operator==(const CassetteFormat&) const = default;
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
    bool operator==(const Wagon&) const = default;
};

struct SiteSpec {
    std::string name;
    DriveTiming drive;
    TransportTiming transport;
    CassetteFormat cassette;
    std::vector<ArchiverSpec> archivers;
    std::vector<Wagon> wagons;
    DiskSpec disk;
};

struct Archiver {
    std::string name;
    IdRange<SlotId> storage;
    IdRange<SlotId> ports; ///< Import/export slots; only an operator sends a cassette there.
    IdRange<DriveId> drives;
    std::vector<WagonId> wagons;

    bool operator==(const Archiver&) const = default;
};

// Far above any real site, and low enough that a slip of the finger cannot exhaust memory.
constexpr int mostArchivers = 1000;
constexpr int mostSlots = 2'000'000;
constexpr int mostDrivesEach = 1000;
constexpr int mostWagons = 10'000;

/// The machines, how they are joined, and how fast they are. It never changes; a site that grows is a new one.
class Site {
public:
    explicit Site(const SiteSpec& spec);
    /// With one more archiver, and a wagon between it and `neighbour`. Every id keeps its meaning.
    Site with(const ArchiverSpec& archiver, ArchiverId neighbour) const;

    const std::string& name() const { return name_; }
    const DriveTiming& drive() const { return drive_; }
    const TransportTiming& transport() const { return transport_; }
    const CassetteFormat& cassette() const { return cassette_; }
    const DiskSpec& disk() const { return disk_; }
    Duration exchangeTime() const { return exchangeTimeOf(drive_, transport_); }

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
    int distance(ArchiverId from, ArchiverId to) const { return distances_.between(from, to); }
    static constexpr int unreachable = Distances::unreachable;

    bool operator==(const Site&) const = default;

private:
    void add(const ArchiverSpec& archiver);
    void add(const Wagon& wagon);
    void measureDistances();

    std::string name_;
    DriveTiming drive_;
    TransportTiming transport_;
    CassetteFormat cassette_;
    DiskSpec disk_;
    Table<ArchiverId, Archiver> archivers_;
    Table<WagonId, Wagon> wagons_;
    Table<SlotId, ArchiverId> slotArchivers_;
    Table<DriveId, ArchiverId> driveArchivers_;
    Distances distances_;
};

} // namespace tapeyard

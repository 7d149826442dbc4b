#include "live/addresses.h"

namespace tapeyard::live {

bool matches(const Archiver& archiver, const scsi::Geometry& geometry)
{
    return archiver.storage.size() == geometry.storage.count && archiver.drives.size() == geometry.drives.count &&
           archiver.ports.size() == geometry.ports.count;
}

Place placeAt(const Site& site, ArchiverId archiver, const scsi::Geometry& geometry, scsi::ElementAddress address)
{
    const Archiver& owner = site.archiver(archiver);
    if (geometry.storage.contains(address))
        return owner.storage[geometry.storage.offsetOf(address)];
    if (geometry.ports.contains(address))
        return owner.ports[geometry.ports.offsetOf(address)];
    if (geometry.drives.contains(address))
        return owner.drives[geometry.drives.offsetOf(address)];
    return geometry.grippers.count > 0 && address == geometry.grippers.first ? Place::gripperOf(archiver) : Place();
}

scsi::ElementAddress addressOf(const Site& site, const scsi::Geometry& geometry, Place place)
{
    if (const DriveId drive = place.drive())
        return geometry.drives[site.numberOf(drive)];
    if (const SlotId slot = place.slot())
        return (site.isPort(slot) ? geometry.ports : geometry.storage)[site.numberOf(slot) - 1];
    return geometry.grippers.first;
}

} // namespace tapeyard::live

#include "model/site.h"

namespace tapeyard {

namespace {

template <typename IdType>
IdRange<IdType> assign(Table<IdType, ArchiverId>& owners, int count, ArchiverId owner)
{
    const IdRange<IdType> range(owners.size(), count);
    for (int added = 0; added < count; ++added)
        owners.add(owner);
    return range;
}

} // namespace

Duration DriveTiming::timeToSeek(Bytes from, Bytes to) const
{
    return serpentine ? serpentine->timeToLocate(from, to) : distanceBetween(from, to) / seek;
}

Duration DriveTiming::timeToRewind(Bytes position) const
{
    if (rewind == Rewind::Never)
        return {};
    if (rewindTime)
        return *rewindTime;
    return serpentine ? serpentine->timeToRewind(position) : position / seek;
}

Site::Site(const SiteSpec& spec)
    : name_(spec.name), drive_(spec.drive), transport_(spec.transport), cassette_(spec.cassette), disk_(spec.disk)
{
    for (const ArchiverSpec& archiver : spec.archivers)
        add(archiver);
    for (const Wagon& wagon : spec.wagons)
        add(wagon);
    measureDistances();
}

Site Site::with(const ArchiverSpec& archiver, ArchiverId neighbour) const
{
    Site grown = *this;
    grown.add(archiver);
    grown.add(Wagon{{neighbour, ArchiverId(archivers_.size())}});
    grown.measureDistances();
    return grown;
}

void Site::add(const ArchiverSpec& archiver)
{
    const ArchiverId id(archivers_.size());
    archivers_.add({.name = archiver.name,
                    .storage = assign(slotArchivers_, archiver.storage, id),
                    .ports = assign(slotArchivers_, archiver.ports, id),
                    .drives = assign(driveArchivers_, archiver.drives, id)});
}

void Site::add(const Wagon& wagon)
{
    const WagonId id = wagons_.add(wagon);
    for (const ArchiverId end : wagon.ends)
        archivers_[end].wagons.push_back(id);
}

void Site::measureDistances()
{
    std::vector<Distances::Link> links;
    for (const Wagon& wagon : wagons_)
        links.push_back(wagon.ends);
    distances_ = Distances(archivers_.size(), links);
}

ArchiverId Site::findArchiver(std::string_view name) const
{
    for (const ArchiverId id : archivers_.ids()) {
        if (archivers_[id].name == name)
            return id;
    }
    return {};
}

ArchiverId Site::archiverOf(Place place) const
{
    if (place.slot())
        return archiverOf(place.slot());
    return place.drive() ? archiverOf(place.drive()) : place.gripper();
}

WagonId Site::wagonOf(SlotId port) const
{
    const ArchiverId archiver = archiverOf(port);
    for (const WagonId wagon : archivers_[archiver].wagons) {
        if (wagons_[wagon].portAt(archiver) == port)
            return wagon;
    }
    return {};
}

bool Site::contains(Place place) const
{
    return slotArchivers_.contains(place.slot()) || driveArchivers_.contains(place.drive()) ||
           wagons_.contains(place.wagon());
}

int Site::numberOf(SlotId slot) const
{
    const Archiver& owner = archivers_[archiverOf(slot)];
    return (owner.ports.contains(slot) ? owner.ports : owner.storage).offsetOf(slot) + 1;
}

} // namespace tapeyard

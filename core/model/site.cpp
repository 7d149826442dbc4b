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

Duration DriveTiming::timeToRewind(Bytes position) const
{
    if (rewind == Rewind::Never)
        return {};
    return rewindTime.value_or(position / seek);
}

Site::Site(const SiteSpec& spec)
    : name_(spec.name), drive_(spec.drive), transport_(spec.transport), cassette_(spec.cassette)
{
    for (const ArchiverSpec& archiver : spec.archivers) {
        const ArchiverId id(archivers_.size());
        archivers_.add({.name = archiver.name,
                        .storage = assign(slotArchivers_, archiver.storage, id),
                        .ports = assign(slotArchivers_, archiver.ports, id),
                        .drives = assign(driveArchivers_, archiver.drives, id)});
    }
    for (const Wagon& wagon : spec.wagons) {
        const WagonId id = wagons_.add(wagon);
        for (const ArchiverId end : wagon.ends)
            archivers_[end].wagons.push_back(id);
    }
    measureDistances();
}

void Site::measureDistances()
{
    const auto count = static_cast<std::size_t>(archivers_.size());
    distances_.assign(count * count, unreachable);
    for (const ArchiverId start : archivers_.ids()) {
        std::uint16_t* const row = &distances_[start.index() * count];
        row[start.index()] = 0;
        std::vector<ArchiverId> reached{start};
        for (std::size_t next = 0; next < reached.size(); ++next) {
            const ArchiverId here = reached[next];
            for (const WagonId wagon : archivers_[here].wagons) {
                const ArchiverId there = wagons_[wagon].otherEnd(here);
                if (row[there.index()] == unreachable) {
                    row[there.index()] = row[here.index()] + 1;
                    reached.push_back(there);
                }
            }
        }
    }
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

#include "live/virtual_wagons.h"

#include "scsi/virtual/address.h"
#include "scsi/virtual/virtual_library.h"

namespace tapeyard::live {

namespace {

const QString& changerAt(const Picture& picture, WagonId wagon, int end)
{
    return picture.hardware().archivers[picture.site().wagon(wagon).ends[end].index()].changer;
}

} // namespace

bool joinsVirtualLibraries(const Picture& picture, WagonId wagon)
{
    return scsi::isVirtual(changerAt(picture, wagon, 0)) && scsi::isVirtual(changerAt(picture, wagon, 1));
}

void buildVirtualPassThrough(const Picture& picture, WagonId wagon)
{
    using scsi::VirtualLibrary;
    const WagonHardware& hardware = picture.hardwareOf(wagon);
    if (hardware.carrier != Carrier::Automatic || !joinsVirtualLibraries(picture, wagon))
        return;
    const auto libraryAt = [&](int end) {
        return VirtualLibrary(scsi::VirtualAddress::parse(changerAt(picture, wagon, end)).folder);
    };
    const auto portAt = [&](int end) { return VirtualLibrary::port(hardware.ports[end]); };
    const auto isLinked = [&](int end) {
        return std::ranges::count(libraryAt(end).state().links, portAt(end), &scsi::VirtualLink::port) > 0;
    };
    if (!isLinked(0) || !isLinked(1))
        libraryAt(0).link(portAt(0), libraryAt(1), portAt(1), 2s);
}

} // namespace tapeyard::live

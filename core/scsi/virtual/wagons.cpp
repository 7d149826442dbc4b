#include "scsi/virtual/wagons.h"

#include "scsi/virtual/tape_image.h"

#include <QDir>
#include <QUuid>

namespace tapeyard::scsi {

namespace {

constexpr int mostReceipts = 256;

VirtualFolder neighbour(const VirtualFolder& folder, const QString& relativePath)
{
    return VirtualFolder(QDir(folder.path()).filePath(relativePath));
}

bool isDue(const VirtualLink& link)
{
    return link.departs && VirtualState::now() >= *link.departs;
}

void depart(VirtualFolder& folder, const VirtualLink& link)
{
    bool blocked = false;
    neighbour(folder, link.farFolder).change([&](VirtualState& far) {
        blocked = far.cassettes.contains(link.farPort);
    });
    if (blocked)
        return;
    folder.change([&](VirtualState& state) {
        // Another process may have sent it meanwhile.
        if (std::ranges::find(state.links, link) != state.links.end() && state.cassettes.contains(link.port))
            dispatch(state, link.port, link.farFolder, link.farPort);
    });
}

void deliver(VirtualFolder& folder, const VirtualParcel& parcel)
{
    bool received = false;
    neighbour(folder, parcel.farFolder).change([&](VirtualState& far) {
        received = far.receipts.contains(parcel.id);
        if (received || far.cassettes.contains(parcel.farPort) || !far.geometry.ports.contains(parcel.farPort))
            return;
        if (const QString& image = parcel.cassette.medium.image; !image.isEmpty())
            TapeImage::transfer(image, folder.path(), neighbour(folder, parcel.farFolder).path());
        far.put(parcel.farPort, parcel.cassette);
        far.raiseAttention(virtualChanger, 0x28, 0x01);
        far.receipts << parcel.id;
        if (far.receipts.size() > mostReceipts)
            far.receipts.removeFirst();
        received = true;
    });
    if (received)
        folder.change([&](VirtualState& state) { std::erase(state.parcels, parcel); });
}

/// Runs a step that needs a neighbour. If that is away, the cassette waits where it is, and this library works on.
bool attempt(const std::function<void()>& step)
{
    try {
        step();
        return true;
    } catch (const DeviceError&) {
        return false;
    }
}

std::vector<VirtualLink> sendFrom(VirtualFolder& folder)
{
    std::vector<VirtualLink> links;
    std::vector<VirtualParcel> parcels;
    const auto read = [&](VirtualState& state) {
        links = state.links;
        parcels = state.parcels;
    };
    folder.change(read);
    for (const VirtualLink& link : std::vector(links)) {
        if (isDue(link) && attempt([&] { depart(folder, link); }))
            folder.change(read);
    }
    for (const VirtualParcel& parcel : parcels)
        attempt([&] { deliver(folder, parcel); });
    return links;
}

} // namespace

void dispatch(VirtualState& state, ElementAddress port, const QString& farFolder, ElementAddress farPort)
{
    VirtualCassette cassette = state.take(port);
    cassette.source.reset();
    cassette.placedByHand = true;
    state.parcels.push_back({QUuid::createUuid().toString(QUuid::Id128), cassette, farFolder, farPort});
    state.raiseAttention(virtualChanger, 0x28, 0x01);
}

void runWagons(VirtualFolder& folder)
{
    for (const VirtualLink& link : sendFrom(folder)) {
        VirtualFolder far = neighbour(folder, link.farFolder);
        attempt([&] { sendFrom(far); });
    }
}

} // namespace tapeyard::scsi

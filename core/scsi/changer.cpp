#include "scsi/changer.h"

namespace tapeyard::scsi {

using replies::Descriptor;

Geometry Changer::geometry()
{
    const std::optional<Buffer> page = probe(commands::elementAddresses());
    if (const std::optional<Geometry> found = page ? replies::geometry(*page) : std::nullopt)
        return *found;
    if (identify().kind != DeviceKind::Changer)
        throw error(Failure::BadReply, tr("this device is not a changer"));
    throw error(Failure::BadReply, tr("it gives no usable list of its elements (mode page 1Dh)"));
}

std::vector<Descriptor> Changer::readPage(const ElementQuery& query)
{
    Buffer reply;
    try {
        reply = ask(commands::readElementStatus(query));
    } catch (const DeviceError& failed) {
        // "Invalid element address" is one way to say that nothing is fitted from here on.
        if (!failed.illegalRequest() || !failed.sense()->is(0x21, 0x01))
            throw;
    }
    std::vector<Descriptor> page;
    // Changers ignore the count, repeat themselves, and pad with zeros.
    for (Descriptor& found : replies::elementStatus(reply)) {
        const Element& element = found.element;
        if (element.type != query.type)
            continue;
        reportsAccess_ = reportsAccess_ || (element.accessible && element.type != ElementType::Gripper);
        if (query.range.contains(element.address) && (page.empty() || element.address > page.back().element.address))
            page.push_back(std::move(found));
    }
    // The next page starts with the element that was cut, and may bring it whole.
    if (page.size() > 1 && page.back().cutShort)
        page.pop_back();
    return page;
}

std::vector<Descriptor> Changer::readRange(ElementQuery query)
{
    std::vector<Descriptor> all;
    while (query.range.count > 0) {
        std::vector<Descriptor> page = readPage(query);
        if (page.empty()) {
            // The first answer after a magazine change can be empty.
            pause();
            page = readPage(query);
        }
        if (page.empty())
            break;
        const int done = query.range.offsetOf(page.back().element.address) + 1;
        query.range = {query.range[done], query.range.count - done};
        std::ranges::move(page, std::back_inserter(all));
    }
    return all;
}

std::vector<Element> Changer::readElements(ElementType type, ElementRange range)
{
    std::vector<Descriptor> descriptors;
    try {
        descriptors = readRange({type, range});
    } catch (const DeviceError& failed) {
        if (!failed.unsupported())
            throw;
        // A changer without a barcode reader refuses to be asked for barcodes.
        descriptors = readRange({.type = type, .range = range, .barcodes = false});
    }
    std::vector<Element> elements;
    elements.reserve(descriptors.size());
    for (Descriptor& descriptor : descriptors)
        elements.push_back(std::move(descriptor.element));
    return elements;
}

Inventory Changer::inventory()
{
    constexpr int mostAttempts = 4;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        Inventory found{geometry()};
        const int attentionsBefore = attentionsSeen();
        for (const ElementType type : elementTypes) {
            std::vector<Element> elements = readElements(type, found.geometry.range(type));
            found.unreported += found.geometry.range(type).count - int(elements.size());
            std::ranges::move(elements, std::back_inserter(found.elements));
        }
        for (Element& element : found.elements)
            element.accessible = element.accessible || !reportsAccess_;
        if (attentionsSeen() == attentionsBefore)
            return found;
    }
    throw error(Failure::Busy, tr("its contents kept changing while they were read"));
}

Element Changer::readElement(const Geometry& layout, ElementAddress address)
{
    const std::optional<ElementType> type = layout.typeOf(address);
    if (!type)
        throw error(Failure::Mismatch, tr("it has no element %1").arg(address.value));
    std::vector<Element> found = readElements(*type, {address, 1});
    if (found.empty())
        throw error(Failure::Mismatch, tr("it does not report element %1; is a magazine out?").arg(address.value));
    Element& element = found.front();
    // A slot shows whether this changer uses the bit at all.
    if (!reportsAccess_ && *type != ElementType::Slot && *type != ElementType::Gripper)
        readElements(ElementType::Slot, {layout.storage.first, std::min(layout.storage.count, 1)});
    element.accessible = element.accessible || !reportsAccess_;
    return element;
}

Element Changer::element(ElementAddress address)
{
    return readElement(geometry(), address);
}

std::vector<DriveIdentifier> Changer::driveIdentifiers()
{
    const ElementRange drives = geometry().drives;
    std::vector<DriveIdentifier> identifiers;
    identifiers.reserve(drives.count);
    for (int offset = 0; offset < drives.count; ++offset)
        identifiers.push_back({drives[offset]});
    // Some changers refuse identifiers together with barcodes, some without them, and some always.
    for (const bool barcodes : {false, true}) {
        try {
            for (const Descriptor& found : readRange({ElementType::Drive, drives, barcodes, true}))
                identifiers[drives.offsetOf(found.element.address)].text = found.driveIdentifier;
            break;
        } catch (const DeviceError& failed) {
            if (!failed.unsupported())
                throw;
        }
    }
    return identifiers;
}

void Changer::scan()
{
    collectAttentions();
    sendOnce(commands::initializeElementStatus(), timeouts().scan);
}

} // namespace tapeyard::scsi

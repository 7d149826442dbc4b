#include "scsi/codec/replies.h"

#include "scsi/barcode.h"

#include <limits>
#include <map>

namespace tapeyard::scsi::replies {

namespace {

constexpr std::size_t fixedPartSize = 12;
constexpr std::size_t tagSize = 36;
constexpr std::size_t barcodeSize = 32;

QString barcodeIn(Wire field)
{
    // Half a barcode could be taken for another cassette's, so one that is cut must show its padding.
    const bool whole = field.size() == barcodeSize || field.byte(field.size() - 1) <= ' ';
    return whole ? field.text() : QString();
}

QString identifierIn(Wire field)
{
    const bool binary = (field.byte(0) & 0x0F) == 1;
    const Wire identifier = field.part(4, field.byte(3));
    return !binary && identifier.size() == field.byte(3) ? identifier.text() : QString();
}

Descriptor descriptorIn(Wire bytes, ElementType type, bool primaryTag, bool alternateTag)
{
    Element element{{std::uint16_t(bytes.number(0, 2))}, type, bytes.bit(2, 0)};
    element.placedByHand = type == ElementType::Port && element.full && bytes.bit(2, 1);
    element.abnormal = bytes.bit(2, 2);
    element.accessible = type == ElementType::Gripper || bytes.bit(2, 3);
    // An empty element may still carry the tag and source of the cassette that left it.
    if (element.full) {
        if (primaryTag)
            element.barcode = barcodeIn(bytes.part(fixedPartSize, barcodeSize));
        if (bytes.size() >= fixedPartSize && bytes.bit(9, 7))
            element.source = ElementAddress{std::uint16_t(bytes.number(10, 2))};
        element.cleaner = (bytes.byte(9) & 0x07) == 2 || isCleaningBarcode(element.barcode);
    }
    Descriptor descriptor{element};
    if (type == ElementType::Drive)
        descriptor.driveIdentifier =
            identifierIn(bytes.from(fixedPartSize + (primaryTag ? tagSize : 0) + (alternateTag ? tagSize : 0)));
    return descriptor;
}

/// The parameters of a log page that arrived whole, by their code.
std::map<int, Wire> logParameters(Wire reply, LogPage page)
{
    std::map<int, Wire> parameters;
    if (LogPage(reply.byte(0) & 0x3F) != page)
        return parameters;
    for (Wire rest = reply.part(4, reply.number(2, 2)); rest.size() > 4; rest = rest.from(4 + rest.byte(3))) {
        const Wire value = rest.part(4, rest.byte(3));
        if (value.size() > 0 && value.size() == rest.byte(3))
            parameters.emplace(int(rest.number(0, 2)), value);
    }
    return parameters;
}

bool overlap(ElementRange one, ElementRange other)
{
    return one.count > 0 && other.count > 0 && (one.contains(other.first) || other.contains(one.first));
}

} // namespace

DeviceKind deviceKind(int peripheralType)
{
    if (peripheralType == 1)
        return DeviceKind::Drive;
    return peripheralType == 8 ? DeviceKind::Changer : DeviceKind::Other;
}

std::optional<Identity> identity(Wire reply)
{
    if (reply.size() < 5)
        return std::nullopt;
    const Wire data = reply.part(0, 5 + reply.byte(4));
    // The qualifier in the top bits is zero only if the device is really there.
    return Identity{deviceKind(data.byte(0)), data.part(8, 8).text(), data.part(16, 16).text(),
                    data.part(32, 4).text()};
}

std::optional<QString> serialNumber(Wire reply)
{
    const Wire serial = reply.part(4, reply.byte(3));
    if (reply.byte(1) != 0x80 || serial.size() != reply.byte(3))
        return std::nullopt;
    return serial.text();
}

std::vector<int> luns(Wire reply)
{
    std::vector<int> found;
    for (Wire rest = reply.part(8, reply.number(0, 4)); rest.size() >= 8; rest = rest.from(8)) {
        const int lun = int(rest.number(0, 2));
        if (rest.number(2, 6) == 0 && std::ranges::find(found, lun) == found.end())
            found.push_back(lun);
    }
    return found;
}

std::optional<Geometry> geometry(Wire reply)
{
    // Some changers send block descriptors although asked not to.
    const Wire page = reply.part(0, 1 + reply.byte(0)).from(4 + reply.byte(3));
    if ((page.byte(0) & 0x3F) != 0x1D || page.byte(1) < 16 || page.size() < 18)
        return std::nullopt;
    const auto rangeAt = [&](std::size_t at) {
        return ElementRange{{std::uint16_t(page.number(at, 2))}, int(page.number(at + 2, 2))};
    };
    const Geometry found{rangeAt(2), rangeAt(6), rangeAt(10), rangeAt(14)};
    for (const ElementType type : elementTypes) {
        const ElementRange range = found.range(type);
        const auto collides = [&](ElementType other) { return other != type && overlap(range, found.range(other)); };
        if (range.first.value + range.count > 0x10000 || std::ranges::any_of(elementTypes, collides))
            return std::nullopt;
    }
    return found;
}

std::vector<Descriptor> elementStatus(Wire reply)
{
    constexpr std::size_t addressAndFlagsSize = 3;
    std::vector<Descriptor> found;
    for (Wire page = reply.part(8, reply.number(5, 3)); page.size() > 8; page = page.from(8 + page.number(5, 3))) {
        const int type = page.byte(0) & 0x0F;
        const std::size_t step = page.number(2, 2);
        if (type < 1 || type > 4 || step < addressAndFlagsSize)
            break;
        for (Wire rest = page.part(8, page.number(5, 3)); rest.size() >= addressAndFlagsSize; rest = rest.from(step)) {
            found.push_back(descriptorIn(rest.part(0, step), ElementType(type), page.bit(1, 7), page.bit(1, 6)));
            found.back().cutShort = rest.size() < step;
        }
    }
    return found;
}

std::optional<std::vector<TapeAlert>> tapeAlerts(Wire reply, LogPage page)
{
    const std::map<int, Wire> parameters = logParameters(reply, page);
    const bool bitmap = page == LogPage::AlertResponse;
    if (parameters.empty() || (bitmap && (!parameters.contains(0) || parameters.at(0).size() < 8)))
        return std::nullopt;
    std::vector<TapeAlert> alerts;
    for (int flag = 1; flag <= 64; ++flag) {
        if (bitmap ? parameters.at(0).bit((flag - 1) / 8, 7 - (flag - 1) % 8)
                   : parameters.contains(flag) && parameters.at(flag).bit(0, 0))
            alerts.push_back({flag});
    }
    return alerts;
}

std::optional<ErrorCounters> errorCounters(Wire reply, LogPage page)
{
    const std::map<int, Wire> parameters = logParameters(reply, page);
    if (parameters.empty())
        return std::nullopt;
    const auto counter = [&](int code) -> std::uint64_t {
        const auto found = parameters.find(code);
        return found == parameters.end() ? 0 : found->second.number(0, found->second.size());
    };
    const auto processed = std::min<std::uint64_t>(counter(5), std::numeric_limits<std::int64_t>::max());
    return ErrorCounters{counter(3), counter(6), {std::int64_t(processed)}};
}

} // namespace tapeyard::scsi::replies

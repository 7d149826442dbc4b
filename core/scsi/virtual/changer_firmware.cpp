#include "scsi/virtual/firmware.h"

#include "scsi/barcode.h"

namespace tapeyard::scsi::firmware {

namespace {

Answer addressPage(const VirtualState& state, Wire cdb)
{
    if ((cdb.byte(2) & 0x3F) != 0x1D)
        return refusal(state, badField);
    Buffer page{23, 0, 0, 0, 0x1D, 18};
    page.resize(24);
    for (const ElementType type : elementTypes) {
        const std::size_t at = 2 + 4 * std::size_t(type);
        putNumber(page, at, 2, state.geometry.range(type).first.value);
        putNumber(page, at + 2, 2, state.geometry.range(type).count);
    }
    return data(page, cdb.byte(4));
}

std::optional<Sense> objectionToMove(const VirtualState& state, ElementAddress gripper, ElementAddress from,
                                     ElementAddress to)
{
    const ElementAddress own = state.geometry.grippers.first;
    if ((gripper != own && gripper.value != 0) || !state.geometry.typeOf(from) || !state.geometry.typeOf(to))
        return Sense{SenseKey::IllegalRequest, 0x21, 0x01};
    if (!state.cassettes.contains(from))
        return Sense{SenseKey::IllegalRequest, 0x3B, 0x0E};
    if (state.cassettes.contains(to))
        return Sense{SenseKey::IllegalRequest, 0x3B, 0x0D};
    // These two are vendors' codes: gripper full, and drive not unloaded.
    if (from != own && state.cassettes.contains(own))
        return Sense{SenseKey::IllegalRequest, 0x3B, 0x80};
    if (!state.accessible(from))
        return Sense{SenseKey::IllegalRequest, 0x3B, 0x90};
    if (state.has(Quirk::RemovalPrevented) &&
        (state.geometry.drives.contains(from) || state.geometry.ports.contains(to)))
        return Sense{SenseKey::IllegalRequest, 0x53, 0x02};
    return std::nullopt;
}

Answer moveMedium(VirtualState& state, Wire cdb, Duration timeout)
{
    const auto addressAt = [&](std::size_t at) { return ElementAddress{std::uint16_t(cdb.number(at, 2))}; };
    const ElementAddress from = addressAt(4);
    const ElementAddress to = addressAt(6);
    if (state.move)
        return {{Status::Busy}};
    if (const std::optional<Sense> objection = objectionToMove(state, addressAt(2), from, to))
        return refusal(state, *objection);
    if (state.spend(Quirk::LostMove))
        return {{Status::TimedOut}};
    if (state.geometry.drives.contains(to) && state.spend(Quirk::LoadFailure))
        return refusal(state, {SenseKey::MediumError, 0x53, 0x00});
    if (state.spend(Quirk::StuckInGripper)) {
        state.put(state.geometry.grippers.first, state.take(from));
        return refusal(state, {SenseKey::HardwareError, 0x15, 0x01});
    }

    // Late enough for a first look to find the cassette still at its source.
    const bool late = state.spend(Quirk::LateMove);
    const Duration wait = late ? timeout + std::max<Duration>(state.timing.move, 100ms) : Duration(0);
    const Moment ends = VirtualState::after(wait + state.timing.move);
    state.move = {from, to, VirtualState::after(wait), ends};
    state.advance();
    if (state.spend(Quirk::DropsConnection))
        return {{Status::ConnectionLost}};
    return {{late ? Status::TimedOut : Status::Good}, ends};
}

struct Report {
    ElementType type;
    bool barcodes;
    bool identifiers;
};

constexpr std::size_t identifierSize = 40;

std::size_t descriptorSize(const VirtualState& state, const Report& report)
{
    if (state.has(Quirk::FlaggedTagAbsent) && report.barcodes)
        return 12;
    const std::size_t usual = 16 + (report.barcodes ? 36 : 0) + (report.identifiers ? identifierSize : 0);
    if (state.has(Quirk::LongDescriptors))
        return usual + 21;
    return state.has(Quirk::ShortDescriptors) && !report.identifiers ? usual - 8 : usual;
}

Buffer descriptor(const VirtualState& state, const Report& report, ElementAddress address)
{
    Buffer bytes(descriptorSize(state, report) + 128);
    putNumber(bytes, 0, 2, address.value);
    if (report.type != ElementType::Gripper && state.accessible(address) && !state.has(Quirk::NeverSetsAccess))
        bytes[2] |= 0x08;
    if (report.type == ElementType::Port)
        bytes[2] |= 0x30;
    if (const auto held = state.cassettes.find(address); held != state.cassettes.end()) {
        const VirtualCassette& cassette = held->second;
        bytes[2] |= report.type == ElementType::Port && cassette.placedByHand ? 0x03 : 0x01;
        bytes[9] = cassette.cleaner ? 2 : 1;
        if (cassette.source && !state.has(Quirk::NoSourceSlot)) {
            const ElementRange storage = state.geometry.storage;
            const ElementAddress wrong = storage[*cassette.source == storage.first ? 1 : 0];
            bytes[9] |= 0x80;
            putNumber(bytes, 10, 2, (state.has(Quirk::WrongSourceSlot) ? wrong : *cassette.source).value);
        }
        if (report.barcodes && !state.has(Quirk::UnreadableBarcodes))
            putText(bytes, 12, 32,
                    state.has(Quirk::BarcodesWithoutSuffix) ? volumeSerial(cassette.barcode) : cassette.barcode);
    }
    if (report.identifiers) {
        const std::size_t at = report.barcodes ? 48 : 12;
        putNumber(bytes, at, 4, 0x02010000 | identifierSize); // ASCII, in the T10 form.
        putText(bytes, at + 4, 8, vendor);
        putText(bytes, at + 12, 16, driveProduct);
        putText(bytes, at + 28, 16, state.drives[state.geometry.drives.offsetOf(address)].serial);
    }
    bytes.resize(descriptorSize(state, report));
    return bytes;
}

bool refusesQuery(const VirtualState& state, Wire cdb)
{
    const int type = cdb.byte(1) & 0x0F;
    const bool barcodes = cdb.bit(1, 4);
    const bool identifiers = cdb.bit(6, 0);
    return type < 1 || type > 4 || (barcodes && state.has(Quirk::NoBarcodeReader)) ||
           (identifiers && state.has(Quirk::RefusesDriveIds)) ||
           (identifiers && barcodes && state.has(Quirk::RefusesDriveIdsWithBarcodes)) ||
           (cdb.number(4, 2) > 1000 && state.has(Quirk::CapsElementCount));
}

Answer elementStatus(VirtualState& state, Wire cdb)
{
    if (refusesQuery(state, cdb))
        return refusal(state, badField);
    const auto type = ElementType(cdb.byte(1) & 0x0F);
    const Report report{type, cdb.bit(1, 4), cdb.bit(6, 0) && type == ElementType::Drive};
    const std::size_t limit = state.has(Quirk::TwoByteAllocationLength) ? cdb.number(8, 2) : cdb.number(7, 3);
    const ElementRange range = state.geometry.range(type);
    const int start = std::max(0, range.offsetOf({std::uint16_t(cdb.number(2, 2))}));
    int count = std::min(range.count - start, int(cdb.number(4, 2)));
    if (state.has(Quirk::CapsElementCount))
        count = std::min(count, 7);
    if (count <= 0 || (type == ElementType::Slot && state.spend(Quirk::EmptyFirstAnswer)))
        return data(Buffer(8), limit);

    const std::size_t step = descriptorSize(state, report);
    Buffer reply(16);
    putNumber(reply, 0, 2, range[start].value);
    putNumber(reply, 2, 2, count);
    putNumber(reply, 5, 3, 8 + step * count);
    reply[8] = std::uint8_t(type);
    reply[9] = report.barcodes ? 0x80 : 0;
    putNumber(reply, 10, 2, step);
    putNumber(reply, 13, 3, step * count);
    const int sent = state.has(Quirk::FewerDescriptors) ? (count + 1) / 2 : count;
    for (int offset = start; offset < start + sent; ++offset)
        append(reply, descriptor(state, report, range[offset]));
    return data(reply, std::min(limit, reply.size() - (state.has(Quirk::CutsReplyShort) ? 8 : 0)));
}

} // namespace

Answer changerAnswer(VirtualState& state, Wire cdb, Duration timeout)
{
    const auto opcode = Opcode(cdb.byte(0));
    if (opcode == Opcode::ModeSense)
        return addressPage(state, cdb);
    if (state.has(Quirk::MagazineOut))
        return refusal(state, {SenseKey::NotReady, 0x3B, 0x12});
    if (opcode == Opcode::InitializeElementStatus) {
        state.spend(Quirk::NeedsScan);
        return {{}, VirtualState::after(state.timing.move)};
    }
    if (state.has(Quirk::NeedsScan))
        return refusal(state, {SenseKey::NotReady, 0x04, 0x02});
    switch (opcode) {
    case Opcode::TestUnitReady: return {};
    case Opcode::ReadElementStatus: return elementStatus(state, cdb);
    case Opcode::MoveMedium: return moveMedium(state, cdb, timeout);
    default: return refusal(state, unknownCommand);
    }
}

} // namespace tapeyard::scsi::firmware

#include "model/random.h"
#include "scsi/virtual/firmware.h"
#include "scsi/virtual/tape_image.h"

namespace tapeyard::scsi::firmware {

namespace {

constexpr Bytes bufferSize{4 << 20};

constexpr std::uint8_t filemarkBit = 0x80;
constexpr std::uint8_t endOfMediumBit = 0x40;
constexpr std::uint8_t wrongLengthBit = 0x20;

constexpr Sense atFilemark{SenseKey::NoSense, 0x00, 0x01};
constexpr Sense atEndOfData{SenseKey::BlankCheck, 0x00, 0x05};
constexpr Sense protectedTape{SenseKey::DataProtect, 0x27, 0x00};

/// One command's work on a threaded tape.
class Deck {
public:
    Deck(const TapeWork& work, TapeImage& tape) : work_(work), tape_(tape) {}

    Reply run(const Command& command)
    {
        const Wire cdb(command.cdb);
        switch (command.opcode()) {
        case Opcode::Write: return write(cdb, command.dataOut);
        case Opcode::WriteFilemarks: return writeFilemarks(cdb.number(2, 3));
        case Opcode::ReadPosition: return position(cdb);
        case Opcode::RequestSense: return sense();
        default: break;
        }
        if (const std::optional<Reply> failed = flush(false))
            return *failed;
        switch (command.opcode()) {
        case Opcode::Read: return read(cdb);
        case Opcode::Space: return space(cdb);
        case Opcode::Locate: return locate(std::int64_t(cdb.number(3, 4)));
        default: tape_.moveTo(0); return {};
        }
    }

private:
    bool has(Quirk quirk) const { return work_.quirks.contains(quirk); }

    Reply report(const Sense& sense, std::uint8_t flags = 0, std::optional<std::int64_t> residue = {}) const
    {
        const bool descriptors = has(Quirk::DescriptorSense);
        Buffer bytes = senseBytes(sense, descriptors);
        if (descriptors) {
            append(bytes, {0x04, 0x02, 0, flags});
            if (residue) {
                append(bytes, {0x00, 0x0A, 0x80, 0, 0, 0, 0, 0, 0, 0, 0, 0});
                putNumber(bytes, bytes.size() - 8, 8, *residue);
            }
            putNumber(bytes, 7, 1, bytes.size() - 8);
        } else {
            bytes[0] |= residue ? 0x80 : 0;
            bytes[2] |= flags;
            putNumber(bytes, 3, 4, residue.value_or(0));
        }
        return {Status::CheckCondition, {}, bytes};
    }

    Sense endSense(const Sense& usual) const
    {
        return work_.medium.endLost ? Sense{SenseKey::MediumError, 0x14, 0x03} : usual;
    }

    bool fails(std::int64_t address, const std::set<std::int64_t>& listed, int oneIn) const
    {
        const std::uint64_t mixed = Random(work_.medium.errorSeed).next() + std::uint64_t(address);
        return listed.contains(address) || (oneIn > 0 && Random(mixed).below(oneIn) == 0);
    }

    bool writeFails(std::int64_t address) const
    {
        return fails(address, work_.medium.badWrites, work_.medium.badWriteOneIn);
    }

    /// A buffered block that cannot be recorded is reported late, and takes all behind it along.
    std::optional<Reply> flush(bool durably)
    {
        for (std::int64_t address = tape_.flushed(); address < tape_.end(); ++address) {
            if (writeFails(address)) {
                tape_.cut(address);
                tape_.flush(false);
                return report({SenseKey::MediumError, 0x0C, 0x00, true});
            }
        }
        tape_.flush(durably);
        return std::nullopt;
    }

    Reply afterWriting()
    {
        const Bytes zone = std::clamp(Bytes{work_.capacity.count / 16}, Bytes{1 << 20}, Bytes{1 << 30});
        const bool warns = tape_.bytesBefore(tape_.position()) > work_.capacity - zone;
        return warns ? report({SenseKey::NoSense, 0x00, 0x02}, endOfMediumBit) : Reply{};
    }

    std::optional<Reply> record(const Buffer& block)
    {
        if (work_.medium.writeProtected)
            return report(protectedTape);
        const std::int64_t address = tape_.position();
        const Bytes size{std::ssize(block)};
        if (tape_.bytesBefore(address) + size > work_.capacity && !has(Quirk::WritesPastEnd))
            return flush(false).value_or(report({SenseKey::VolumeOverflow, 0x00, 0x02}, endOfMediumBit, size.count));
        if (!has(Quirk::DefersWriteErrors) && writeFails(address)) {
            tape_.cut(address);
            tape_.flush(false);
            return report({SenseKey::MediumError, 0x0C, 0x00});
        }
        tape_.write(block);
        const bool bufferFull = tape_.bytesBefore(tape_.end()) - tape_.bytesBefore(tape_.flushed()) >= bufferSize;
        return bufferFull ? flush(false) : std::nullopt;
    }

    Reply write(Wire cdb, const Buffer& block)
    {
        if (cdb.bit(1, 0) || cdb.number(2, 3) != block.size())
            return report(badField);
        if (block.empty())
            return {};
        const std::optional<Reply> failed = record(block);
        return failed ? *failed : afterWriting();
    }

    Reply writeFilemarks(std::uint64_t count)
    {
        for (; count > 0; --count) {
            if (const std::optional<Reply> failed = record({}))
                return *failed;
        }
        const std::optional<Reply> failed = flush(true);
        return failed ? *failed : afterWriting();
    }

    Reply read(Wire cdb)
    {
        const auto wanted = std::int64_t(cdb.number(2, 3));
        const std::int64_t address = tape_.position();
        if (cdb.bit(1, 0))
            return report(badField);
        if (work_.medium.unreadable)
            return report({SenseKey::MediumError, 0x30, 0x01});
        if (address == tape_.end())
            return report(endSense(atEndOfData), 0, wanted);
        if (work_.medium.encrypted)
            return report({SenseKey::DataProtect, 0x74, 0x01});
        tape_.moveTo(address + 1);
        if (fails(address, work_.medium.badReads, work_.medium.badReadOneIn))
            return report({SenseKey::MediumError, 0x11, 0x00}, 0, wanted);
        if (tape_.isFilemark(address))
            return report(atFilemark, filemarkBit, wanted);
        Buffer block = tape_.block(address);
        Reply reply = std::ssize(block) == wanted ? Reply{} : report({}, wrongLengthBit, wanted - std::ssize(block));
        reply.data = std::move(block);
        return reply;
    }

    Reply space(Wire cdb)
    {
        const int code = cdb.byte(1) & 0x0F;
        constexpr int toEndOfData = 3;
        if (work_.medium.writeProtected && has(Quirk::ProtectionRefusesSpace))
            return report(protectedTape);
        if (code == toEndOfData)
            return locate(tape_.end());
        if (code > 1)
            return report(badField);
        const std::int64_t count = std::int64_t(cdb.number(2, 3)) - (cdb.bit(2, 7) ? 0x1000000 : 0);
        const bool overFilemarks = code == 1;
        return count >= 0 ? spaceForwards(overFilemarks, count) : spaceBackwards(overFilemarks, -count);
    }

    Reply spaceForwards(bool overFilemarks, std::int64_t left)
    {
        std::int64_t address = tape_.position();
        Reply reply;
        while (left > 0 && reply.status == Status::Good) {
            if (address == tape_.end())
                reply =
                    report(endSense(has(Quirk::SpaceWithoutBlankCheck) ? Sense{{}, 0x00, 0x05} : atEndOfData), 0, left);
            else if (tape_.isFilemark(address++) == overFilemarks)
                --left;
            else if (!overFilemarks)
                reply = report(atFilemark, filemarkBit, left);
        }
        tape_.moveTo(address);
        return reply;
    }

    Reply spaceBackwards(bool overFilemarks, std::int64_t left)
    {
        std::int64_t address = tape_.position();
        Reply reply;
        while (left > 0 && reply.status == Status::Good) {
            if (address == 0)
                reply = report({SenseKey::NoSense, 0x00, 0x04}, endOfMediumBit, left);
            else if (tape_.isFilemark(--address) == overFilemarks)
                --left;
            else if (!overFilemarks)
                reply = report(atFilemark, filemarkBit, left);
        }
        tape_.moveTo(has(Quirk::SpacesBackTooFar) && address > 0 ? address - 1 : address);
        return reply;
    }

    Reply locate(std::int64_t address)
    {
        tape_.moveTo(std::min(address, tape_.end()));
        return address > tape_.end() ? report(endSense(atEndOfData)) : Reply{};
    }

    Reply position(Wire cdb) const
    {
        if ((cdb.byte(1) & 0x1F) != 0)
            return report(badField);
        const std::int64_t address = has(Quirk::ConstantPosition) ? 0 : tape_.position();
        Buffer bytes(20);
        bytes[0] = address == 0 ? 0x80 : 0;
        putNumber(bytes, 4, 4, address);
        putNumber(bytes, 8, 4, std::min(address, tape_.flushed()));
        return {Status::Good, bytes};
    }

    /// The head has passed only what has left the buffer.
    Reply sense() const
    {
        Buffer bytes = senseBytes({}, false);
        if (const std::int64_t wrap = work_.medium.wrap.count; wrap > 0) {
            const std::int64_t along = tape_.bytesBefore(std::min(tape_.position(), tape_.flushed())).count;
            const std::int64_t into = along % wrap * 168'494 / wrap;
            bytes.resize(96);
            bytes[7] = 88;
            bytes[21] = 1;
            bytes[29] = std::uint8_t(std::min<std::int64_t>(along / wrap, 0xFF));
            putNumber(bytes, 30, 4, along / wrap % 2 == 0 ? 2'650 + into : 171'144 - into);
        }
        return {Status::Good, bytes};
    }

    const TapeWork& work_;
    TapeImage& tape_;
};

} // namespace

Reply tapeReply(const TapeWork& work, const Command& command, const QString& folder, std::int64_t client)
{
    TapeImage tape(folder, work.medium.image, work.mount, client);
    Reply reply = Deck(work, tape).run(command);
    if (work.quirks.contains(Quirk::NoResidual))
        reply.data.resize(command.replyLimit);
    return reply;
}

} // namespace tapeyard::scsi::firmware

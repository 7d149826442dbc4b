#include "tape/deck/scanner.h"

#include "tape/format/pax.h"

#include <numeric>

namespace tapeyard::tape {

namespace {

/// A real drive spends minutes on each. As they double, they span 256 MiB; a defect on LTO takes 2 to 10 MB.
constexpr int mostLeaps = 10;

} // namespace

Mark Scanner::start()
{
    const LabelReading reading = head_.readLabel();
    if (reading.state == LabelReading::State::Ours) {
        report_.label = reading.label;
        return {reading.label.volume};
    }
    if (reading.state != LabelReading::State::Unreadable)
        throw head_.error(Problem::WrongCassette, reading.describe());
    // Each header names the volume too.
    survive(head_.error(Problem::Medium, reading.describe()));
    return {};
}

ScanReport Scanner::run(const std::optional<Mark>& after, const std::function<void(const Archive&)>& found)
{
    using End = ScanReport::End;
    if (after)
        head_.requireVolume(after->volume);
    report_.last = after ? *after : start();
    for (Spot spot{report_.last.sequence + 1, report_.last.end};; ++spot.file) {
        TapeFile file(head_, spot.file, spot.fileStart);
        const Ending ending = readFile(file, spot);
        if (ending == Ending::EndOfData) {
            const bool follows = report_.last.sequence + 1 == spot.file && spot.fileStart;
            const bool nothing = file.blocks() == 0;
            report_.end = !follows || !(nothing || archive_) ? End::Unproven : nothing ? End::Clean : End::Torn;
            return report_;
        }
        // A power failure may have torn it. What was checked is kept all the same, as it may be the only copy.
        if (ending == Ending::Barred && archive_ && !sawIndex_)
            std::erase_if(archive_->members, [](const Member& member) { return member.condition != Condition::Good; });
        // Never too long, as the catalogue keeps the greatest length that it has heard of.
        const std::int64_t length = (file.hasFilemark() ? *file.blocks() : file.reached()) + 1;
        deliver(spot, length, found);
        if (ending == Ending::Barred) {
            report_.end = End::Cut;
            return report_;
        }
        const std::optional<BlockAddress> fileStart = archive_ ? archive_->mark.start : spot.fileStart;
        spot.fileStart = file.hasFilemark() && fileStart ? std::optional(*fileStart + length) : std::nullopt;
    }
}

void Scanner::deliver(const Spot& start, std::int64_t length, const std::function<void(const Archive&)>& found)
{
    if (!archive_) {
        report_.lostFiles.push_back(start.file);
        report_.damage
            << head_.error(Problem::Medium, start, tr("this tape file holds no archive of this volume")).message();
        return;
    }
    archive_->mark.end = archive_->mark.start + length;
    report_.last = archive_->mark;
    found(*archive_);
}

bool Scanner::survive(const TapeError& failed)
{
    if (failed.problem() != Problem::Medium)
        return false;
    report_.damage << failed.message();
    head_.regain();
    return true;
}

Scanner::Ending Scanner::skipFile(const Spot& start)
{
    try {
        return head_.seek(start) && head_.skipFile(start, std::nullopt) ? Ending::Filemark : Ending::EndOfData;
    } catch (const TapeError& failed) {
        if (!survive(failed))
            throw;
        return Ending::Barred;
    }
}

bool Scanner::belongs(const Header& header) const
{
    const VolumeId& volume = report_.last.volume;
    return (volume.text.isEmpty() || header.volume == volume) && (!archive_ || header.archive == archive_->mark.id);
}

Scanner::Ending Scanner::readFile(TapeFile& file, const Spot& start)
{
    archive_.reset();
    unsealed_.clear();
    sawIndex_ = false;
    searching_ = false;
    bool damaged = false;
    for (std::optional<Bytes> offset = Bytes{}; offset;) {
        observer_.checkStop();
        try {
            offset = step(file, *offset);
        } catch (const TapeError& failed) {
            if (!survive(failed))
                throw;
            damaged = searching_ = true;
            offset = pastDamage(file);
        }
    }
    settle(nullptr);
    if (file.hasFilemark())
        return Ending::Filemark;
    // After damage, only the drive's own search for a filemark shows that there is none.
    return damaged ? skipFile(start) : Ending::EndOfData;
}

std::optional<Bytes> Scanner::step(TapeFile& file, Bytes offset)
{
    if (file.at(offset).bytes.isEmpty())
        return std::nullopt;
    if (const std::optional<Header> header = file.headerAt(offset); header && belongs(*header)) {
        searching_ = false;
        return readMember(file, *header);
    }
    if (!sawIndex_ && !std::exchange(searching_, true))
        report_.damage << head_.error(Problem::Medium, file.lastTried(), tr("a header is missing")).message();
    return offset + pax::recordSize;
}

std::optional<Bytes> Scanner::pastDamage(TapeFile& file)
{
    std::int64_t bad = file.lastTried().block;
    const std::int64_t from = std::max<std::int64_t>(bad - 1, 0);
    std::int64_t clear = bad + 1;
    for (int leaps = 1; !isClear(file, clear, from); ++leaps) {
        if (leaps == mostLeaps)
            return std::nullopt;
        bad = std::exchange(clear, clear + (std::int64_t(1) << leaps));
    }
    // The last leap may have passed sound members.
    while (clear - bad > 1) {
        const std::int64_t middle = std::midpoint(bad, clear);
        (isClear(file, middle, from) ? clear : bad) = middle;
    }
    return clear <= file.reached() ? std::optional(blockSize * clear) : std::nullopt;
}

bool Scanner::isClear(TapeFile& file, std::int64_t block, std::int64_t from)
{
    observer_.checkStop();
    try {
        if (file.skipTo(block, from))
            file.at(blockSize * block);
        return true;
    } catch (const TapeError& failed) {
        if (!survive(failed))
            throw;
        return false;
    }
}

Bytes Scanner::readMember(TapeFile& file, const Header& header)
{
    if (!archive_)
        archive_ = {{header.volume, header.position.file, header.archive, header.position.fileStart}, header.kind};
    settle(&header);
    if (header.isIndex) {
        sawIndex_ = true;
        archive_->earlyWarning = header.earlyWarning;
        // Read through, so that the blocks are counted.
        if (unsealed_.empty())
            return header.dataOffset();
        settleFromIndex(file.bytesAt(header.dataOffset(), header.file.size).value_or(QByteArray()));
        return header.endOffset();
    }
    if (header.isPadding) {
        file.readData(header, nullptr, observer_);
        return header.endOffset();
    }
    pending_ = {header};
    pending_->read = file.readData(header, nullptr, observer_);
    return header.endOffset();
}

void Scanner::settle(const Header* next)
{
    if (!pending_)
        return;
    const auto [header, read] = *std::exchange(pending_, std::nullopt);
    const std::optional<Seal> seal =
        next && next->position.offset == header.endOffset() ? next->previous : std::nullopt;
    if (seal && !seal->sha256) {
        report_.spoiled.push_back(header.file.name);
        return;
    }
    const std::optional<Digest> expected = header.hasDigest ? header.file.sha256 : seal ? seal->sha256 : std::nullopt;
    Member member{header.file, header.kind, header.position, Condition::Bad};
    member.file.sha256 = expected.value_or(read.value_or(Digest{}));
    if (read && (!expected || read == expected))
        member.condition = expected && !header.unverified ? Condition::Good : Condition::Unverified;
    else if (read)
        noteWrongChecksum(member);
    // The catalogue would take a bad member's checksum for the true one.
    if (header.unverified && member.condition == Condition::Bad)
        member.file.sha256 = {};
    if (!expected)
        unsealed_.push_back(archive_->members.size());
    archive_->members.push_back(member);
}

void Scanner::settleFromIndex(const QByteArray& index)
{
    const QByteArrayList lines = index.split('\n');
    std::vector<Member>& members = archive_->members;
    // From the last, as some are removed.
    for (; !unsealed_.empty(); unsealed_.pop_back()) {
        const auto member = members.begin() + std::ptrdiff_t(unsealed_.back());
        const std::vector<Digest> listed = listedChecksums(lines, member->file.name);
        if (listed.empty())
            continue;
        const bool wasRead = member->condition == Condition::Unverified;
        if (wasRead && std::ranges::count(listed, member->file.sha256) > 0) {
            member->condition = Condition::Good;
        } else if (std::ranges::count(listed, Digest{}) == std::ssize(listed)) {
            report_.spoiled.push_back(member->file.name);
            members.erase(member);
        } else {
            member->condition = Condition::Bad;
            member->file.sha256 = listed.size() == 1 ? listed.front() : Digest{};
            if (wasRead)
                noteWrongChecksum(*member);
        }
    }
}

void Scanner::noteWrongChecksum(const Member& member)
{
    const Spot spot{member.position.file, {}, member.position.offset.count / blockSize.count};
    report_.damage << head_
                          .error(Problem::BadCopy, spot,
                                 tr("the checksum of %1 is wrong").arg(readable(member.file.name)))
                          .message();
}

} // namespace tapeyard::tape

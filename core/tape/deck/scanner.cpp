#include "tape/deck/scanner.h"

#include "tape/format/pax.h"

namespace tapeyard::tape {

namespace {

/// A real drive spends minutes on each.
constexpr int mostBadBlocksInARow = 8;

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
        const bool readToEnd = readFile(file);
        const bool follows = report_.last.sequence + 1 == spot.file && spot.fileStart;
        if (readToEnd && !file.hasFilemark()) {
            const bool nothing = file.blocks() == 0;
            report_.end = !follows || !(nothing || archive_) ? End::Unproven : nothing ? End::Clean : End::Torn;
            return report_;
        }
        if (!readToEnd && !skipFile(spot))
            report_.end = End::Cut;
        const std::int64_t length = file.blocks().value_or(file.lastTried().block) + 1;
        if (archive_) {
            // Even without a filemark in sight: what was checked is good, and may be the only copy.
            archive_->mark.end = archive_->mark.start + length;
            spot.fileStart = archive_->mark.start;
            report_.last = archive_->mark;
            found(*archive_);
        } else {
            report_.lostFiles.push_back(spot.file);
            report_.damage
                << head_.error(Problem::Medium, spot, tr("this tape file holds no archive of this volume")).message();
        }
        if (report_.end == End::Cut)
            return report_;
        spot.fileStart = readToEnd && spot.fileStart ? std::optional(*spot.fileStart + length) : std::nullopt;
    }
}

bool Scanner::survive(const TapeError& failed)
{
    if (failed.problem() != Problem::Medium)
        return false;
    report_.damage << failed.message();
    head_.regain();
    return true;
}

bool Scanner::skipFile(const Spot& start)
{
    try {
        return head_.skipFile(start, std::nullopt);
    } catch (const TapeError& failed) {
        if (!survive(failed))
            throw;
        return false;
    }
}

bool Scanner::belongs(const Header& header) const
{
    const VolumeId& volume = report_.last.volume;
    return (volume.text.isEmpty() || header.volume == volume) && (!archive_ || header.archive == archive_->mark.id);
}

bool Scanner::readFile(TapeFile& file)
{
    archive_.reset();
    sawIndex_ = false;
    bool searching = false;
    int badInARow = 0;
    std::int64_t lastBad = -1;
    for (Bytes offset; badInARow < mostBadBlocksInARow;) {
        observer_.checkStop();
        try {
            if (file.at(offset).bytes.isEmpty())
                break;
            if (const std::optional<Header> header = file.headerAt(offset); header && belongs(*header)) {
                searching = false;
                offset = readMember(file, *header);
                continue;
            }
            if (!sawIndex_ && !std::exchange(searching, true))
                report_.damage << head_.error(Problem::Medium, file.lastTried(), tr("a header is missing")).message();
            offset += pax::recordSize;
        } catch (const TapeError& failed) {
            if (!survive(failed))
                throw;
            searching = true;
            const std::int64_t bad = file.lastTried().block;
            badInARow = bad == std::exchange(lastBad, bad) + 1 ? badInARow + 1 : 1;
            offset = blockSize * (bad + 1);
        }
    }
    settle(nullptr);
    return file.blocks().has_value();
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
        return header.dataOffset();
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
    if (read && !expected)
        member.condition = Condition::Unverified;
    else if (read && read == expected)
        member.condition = Condition::Good;
    else if (read)
        report_.damage << head_
                              .error(Problem::BadCopy,
                                     {header.position.file, {}, header.position.offset.count / blockSize.count},
                                     tr("the checksum of %1 is wrong").arg(readable(header.file.name)))
                              .message();
    archive_->members.push_back(member);
}

} // namespace tapeyard::tape

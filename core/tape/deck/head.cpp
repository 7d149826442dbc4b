#include "tape/deck/head.h"

namespace tapeyard::tape {

namespace {

using scsi::SenseKey;

Problem problemOf(const scsi::DeviceError& error)
{
    switch (error.failure()) {
    case scsi::Failure::PositionLost:
    case scsi::Failure::ConnectionLost:
    case scsi::Failure::TimedOut: return Problem::PositionLost;
    case scsi::Failure::Interrupted: return Problem::Cancelled;
    default: break;
    }
    const scsi::Sense sense = error.sense().value_or(scsi::Sense{});
    if (sense.key == SenseKey::VolumeOverflow)
        return Problem::Overflow;
    if (sense.deferred || sense.key == SenseKey::UnitAttention)
        return Problem::PositionLost;
    if (sense.key == SenseKey::DataProtect)
        return sense.asc == 0x74 ? Problem::Encrypted : Problem::WriteProtected;
    return sense.key == SenseKey::MediumError || scsi::TapeDrive::doubtsEndOfData(sense) ? Problem::Medium
                                                                                         : Problem::Drive;
}

} // namespace

template <typename Work>
auto Head::attempt(const Spot& spot, const Work& work)
{
    try {
        return work();
    } catch (const scsi::DeviceError& failed) {
        undisturbed_ = false;
        at_.reset();
        throw error(problemOf(failed), spot, failed.cause(), failed);
    }
}

TapeError Head::error(Problem problem, const QString& cause) const
{
    return {problem, tr("cassette %1 in %2: %3").arg(cassette_, drive_.name(), cause)};
}

TapeError Head::error(Problem problem, const Spot& spot, const QString& cause,
                      std::optional<scsi::DeviceError> from) const
{
    return {problem,
            tr("cassette %1 in %2, tape file %3, block %4: %5")
                .arg(cassette_, drive_.name(), QString::number(spot.file), QString::number(spot.block), cause),
            std::move(from)};
}

const Spot& Head::here() const
{
    if (!at_ || !undisturbed_)
        throw error(Problem::PositionLost, tr("the tape's position is unknown"));
    return *at_;
}

void Head::regain()
{
    const auto look = [this] {
        // Asking for the state brings any unit attention to light.
        if (undisturbed_ && drive_.state() == scsi::DriveState::Ready && drive_.holdsPosition())
            return;
        undisturbed_ = false;
        label_.reset();
        vouchedFor_.reset();
        kept_.reset();
        // A drive that refuses usually takes our blocks all the same.
        drive_.setBlockSize(0);
        drive_.rewind();
        at_ = startOfTape;
        counted_ = true;
        undisturbed_ = true;
    };
    try {
        attempt(startOfTape, look);
    } catch (const TapeError& failed) {
        // The last word on a write that was abandoned, or on a session that has ended. Nothing here depends on either.
        const scsi::DeviceError& cause = failed.cause().value();
        if (failed.problem() != Problem::Overflow &&
            (failed.problem() != Problem::PositionLost || cause.failure() == scsi::Failure::TimedOut))
            throw;
        attempt(startOfTape, look);
    }
}

LabelReading Head::readStart()
{
    using State = LabelReading::State;
    const Record first = fetch(startOfTape);
    if (first->kind == Kind::EndOfData)
        return {State::Blank};
    LabelReading reading = first->kind == Kind::Block ? decodeLabel(first->data) : LabelReading{State::Foreign};
    if (reading.state != State::Ours)
        return reading;
    if (fetch({0, startOfTape.fileStart, 1})->kind != Kind::Filemark)
        return {.state = State::Unreadable, .cause = tr("no filemark follows its label")};
    reportsPosition_ = attempt(startOfTape, [this] { return drive_.position(); }) == Mark{}.end;
    label_ = reading.label;
    return reading;
}

LabelReading Head::readLabel()
{
    undisturbed_ = false;
    regain();
    try {
        return readStart();
    } catch (const TapeError& failed) {
        if (failed.problem() != Problem::Medium && failed.problem() != Problem::Encrypted &&
            failed.problem() != Problem::WriteProtected)
            throw;
        return {.state = LabelReading::State::Unreadable, .cause = failed.cause().value().cause()};
    }
}

void Head::requireVolume(const VolumeId& volume)
{
    if (label_) {
        regain();
        kept_.reset();
    }
    if (label_ && label_->volume == volume && reportsPosition_ && at_ && at_->address() && agreesWithDrive())
        return;
    requireLabel(readLabel(), volume);
}

void Head::requireLabel(const LabelReading& reading, const VolumeId& volume) const
{
    if (reading.state == LabelReading::State::Unreadable)
        throw error(Problem::Medium, reading.describe());
    if (reading.state != LabelReading::State::Ours || reading.label.volume != volume)
        throw error(Problem::WrongCassette, tr("it should be volume %1, but %2").arg(volume.text, reading.describe()));
}

void Head::requireWritable()
{
    const std::optional<scsi::DriveMode> mode = attempt(startOfTape, [this] { return drive_.mode(); });
    if (mode && mode->writeProtected)
        throw error(Problem::WriteProtected, tr("it is write-protected"));
}

bool Head::agreesWithDrive()
{
    const Spot spot = here();
    if (!reportsPosition_ || !spot.address())
        return true;
    const std::optional<BlockAddress> told = attempt(spot, [this] { return drive_.position(); });
    undisturbed_ = told == spot.address() && drive_.holdsPosition();
    return undisturbed_;
}

Head::Kind Head::space(scsi::SpaceOver what, std::int64_t count)
{
    try {
        return drive_.pass(what, count);
    } catch (const scsi::DeviceError& failed) {
        if (problemOf(failed) != Problem::WriteProtected || !drive_.holdsPosition())
            throw;
    }
    // Some drives take SPACE for a write. Reading gets there too.
    const bool overFilemarks = what == scsi::SpaceOver::Filemarks;
    while (count > 0) {
        const Kind met = drive_.read(blockSize.count).kind;
        if (met == Kind::EndOfData || (met == Kind::Filemark && !overFilemarks))
            return met;
        count -= (met == Kind::Filemark) == overFilemarks ? 1 : 0;
    }
    return Kind::Block;
}

Head::Kind Head::wind(const Spot& spot)
{
    vouchedFor_.reset();
    std::optional<Spot> from = std::exchange(at_, std::nullopt);
    if (spot.address() && spot != startOfTape) {
        const scsi::Located located = drive_.locate(*spot.address());
        if (located != scsi::Located::Unsupported) {
            counted_ = false;
            return located == scsi::Located::There ? Kind::Block : Kind::EndOfData;
        }
    }
    if (!from || !counted_ || std::pair(spot.file, spot.block) < std::pair(from->file, from->block)) {
        drive_.returnToStart();
        from = startOfTape;
        counted_ = true;
    }
    if (space(scsi::SpaceOver::Filemarks, spot.file - from->file) != Kind::Block)
        return Kind::EndOfData;
    return space(scsi::SpaceOver::Blocks, spot.block - (spot.file == from->file ? from->block : 0));
}

Head::Kind Head::reach(const Spot& spot)
{
    if (!undisturbed_)
        throw error(Problem::PositionLost, spot, tr("the tape's position is unknown"));
    const bool isThere = at_ && at_->file == spot.file && at_->block == spot.block &&
                         (!spot.fileStart || !at_->fileStart || at_ == spot);
    const Kind met = isThere ? Kind::Block : attempt(spot, [&] { return wind(spot); });
    if (met == Kind::Block)
        at_ = spot;
    return met;
}

bool Head::seek(const Spot& spot)
{
    return reach(spot) == Kind::Block;
}

Head::Kind Head::skipBlocks(const Spot& from, std::int64_t count)
{
    if (const Kind met = reach(from); met != Kind::Block)
        return met;
    const Spot to{from.file, from.fileStart, from.block + count};
    at_.reset();
    const Kind met = attempt(to, [&] { return space(scsi::SpaceOver::Blocks, count); });
    if (met == Kind::Block)
        at_ = to;
    return met;
}

Head::Record Head::fetch(const Spot& spot)
{
    if (kept_ && keptAt_ == spot)
        return kept_;
    if (const Kind met = reach(spot); met != Kind::Block)
        return std::make_shared<scsi::TapeRecord>(scsi::TapeRecord{met});
    Record record = std::make_shared<scsi::TapeRecord>(attempt(spot, [this] { return drive_.read(blockSize.count); }));
    if (record->kind == Kind::EndOfData)
        return record;
    at_->block += 1;
    if (record->kind == Kind::Filemark) {
        at_ = {spot.file + 1, at_->address(), 0};
        return record;
    }
    keptAt_ = spot;
    return kept_ = record;
}

bool Head::skipFile(const Spot& from, std::optional<BlockAddress> nextStart)
{
    if (!(undisturbed_ && at_ && at_->file == from.file) && !seek(from))
        return false;
    at_.reset();
    if (attempt(from, [this] { return space(scsi::SpaceOver::Filemarks, 1); }) != Kind::Block)
        return false;
    at_ = {from.file + 1, nextStart, 0};
    return true;
}

void Head::requireUnmoved(const Spot& spot)
{
    if (!agreesWithDrive())
        throw error(Problem::PositionLost, spot, tr("something else has moved the tape"));
}

bool Head::isVouchedFor(const Mark& mark) const
{
    return vouchedFor_ == mark && undisturbed_ && at_ == Spot{mark.sequence + 1, mark.end, 0};
}

std::optional<scsi::WrapPosition> Head::wrapPosition()
{
    const Spot spot = here();
    return attempt(spot, [this] { return drive_.wrapPosition(); });
}

std::optional<Bytes> Head::wrapSize()
{
    return attempt(startOfTape, [this] { return drive_.wrapSize(); });
}

std::optional<bool> Head::setCompression(bool enabled)
{
    return attempt(startOfTape, [&] {
        const bool before = drive_.compression().value_or(scsi::Compression{}).enabled;
        return drive_.setCompression(enabled) ? std::optional(before) : std::nullopt;
    });
}

scsi::Room Head::flush()
{
    const Spot spot = here();
    return attempt(spot, [this] { return drive_.flush(); });
}

scsi::Room Head::write(scsi::Buffer& block)
{
    kept_.reset();
    const Spot spot = here();
    // Before every block, as a single one in the wrong place loses all behind it.
    requireUnmoved(spot);
    const scsi::Room room = attempt(spot, [&] { return drive_.write(block); });
    at_->block += 1;
    return room;
}

scsi::Room Head::writeFilemark()
{
    const Spot spot = here();
    requireUnmoved(spot);
    const scsi::Room room = attempt(spot, [this] { return drive_.writeFilemark(); });
    at_->block += 1;
    at_ = {spot.file + 1, at_->address(), 0};
    requireUnmoved(spot);
    return room;
}

} // namespace tapeyard::tape

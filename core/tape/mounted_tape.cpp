#include "tape/mounted_tape.h"

#include "tape/deck/append_point.h"
#include "tape/deck/appender.h"
#include "tape/deck/padder.h"
#include "tape/deck/scanner.h"

namespace tapeyard::tape {

MountedTape::MountedTape(scsi::TapeDrive& drive, const QString& barcode)
    : barcode_(barcode), head_(std::make_unique<Head>(drive, barcode))
{
}

MountedTape::~MountedTape() = default;

LabelReading MountedTape::readLabel()
{
    return head_->readLabel();
}

Label MountedTape::writeLabel(Time now, bool force)
{
    const LabelReading before = head_->readLabel();
    if (!force && before.state != LabelReading::State::Blank)
        throw head_->error(Problem::NotBlank, tr("it was not labelled, as %1").arg(before.describe()));
    if (before.state == LabelReading::State::Unreadable)
        head_->regain();
    head_->requireWritable();
    Label label{{newToken()}, barcode_, now};
    scsi::Buffer block = encodeLabel(label);
    head_->seek(startOfTape);
    head_->write(block);
    head_->writeFilemark();
    if (const LabelReading after = head_->readLabel(); after.label.volume != label.volume)
        throw head_->error(Problem::Medium, tr("its new label does not read back: %1").arg(after.describe()));
    return label;
}

AppendResult MountedTape::append(const Mark& last, const std::vector<Source>& sources, const AppendOptions& options,
                                 const ArchiveWritten& written, const Observer& observer)
{
    return Appender(*head_, sources, options, written, observer).run(last);
}

WrapStart MountedTape::startWrap(const Mark& last, const WrapWish& wish, const Observer& observer)
{
    return Padder(*head_, wish, observer).run(last);
}

std::optional<Bytes> MountedTape::wrapSize()
{
    head_->regain();
    return head_->wrapSize();
}

std::optional<bool> MountedTape::setCompression(bool enabled)
{
    head_->regain();
    return head_->setCompression(enabled);
}

std::optional<Archive> MountedTape::closeOriginals(const Mark& last, bool discardTorn)
{
    if (AppendPoint::proveEnd(*head_, last, discardTorn))
        return std::nullopt;
    return ArchiveWriter(*head_, last, CopyKind::Replica).finish();
}

Archive MountedTape::recycle(const Mark& keep, const Mark& last)
{
    AppendPoint::proveReplicasBehind(*head_, keep, last);
    return ArchiveWriter(*head_, keep, CopyKind::Replica).finish();
}

void MountedTape::read(const VolumeId& volume, const Member& member, const std::optional<Destination>& destination,
                       const Observer& observer)
{
    observer.checkStop();
    std::optional<PlacedFile> output;
    if (destination)
        output.emplace(*destination, member.file);
    const Position& position = member.position;
    const auto bad = [&](const QString& cause) {
        return head_->error(Problem::BadCopy,
                            {position.file, position.fileStart, position.offset.count / blockSize.count},
                            cause.arg(readable(member.file.name)));
    };
    const auto findHeader = [&] {
        head_->regain();
        std::optional<Header> header = TapeFile(*head_, position.file, position.fileStart).headerAt(position.offset);
        const bool matches = header && header->volume == volume && header->file.name == member.file.name &&
                             header->file.size == member.file.size;
        return matches ? header : std::nullopt;
    };
    // The header names the volume, so a tape whose label is damaged can still be read.
    std::optional<Header> header = findHeader();
    if (!header) {
        // Before the copy is blamed: this may be another cassette, or something else may have wound it.
        const LabelReading reading = head_->readLabel();
        if (reading.state != LabelReading::State::Unreadable)
            head_->requireLabel(reading, volume);
        header = findHeader();
    }
    if (!header)
        throw bad(tr("%1 is not where the catalogue has it"));
    const std::optional<Digest> digest =
        TapeFile(*head_, position.file, position.fileStart).readData(*header, output ? &*output : nullptr, observer);
    if (digest != member.file.sha256)
        throw bad(digest ? tr("the checksum of %1 is wrong") : tr("%1 is cut short"));
    if (output)
        output->commit();
}

ScanReport MountedTape::scan(const std::function<void(const Archive&)>& found, const std::optional<Mark>& after,
                             const Observer& observer)
{
    return Scanner(*head_, observer).run(after, found);
}

} // namespace tapeyard::tape

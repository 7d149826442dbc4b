#pragma once

#include "scsi/tape_drive.h"
#include "tape/appending.h"
#include "tape/label.h"
#include "tape/placing.h"
#include "tape/wraps.h"

namespace tapeyard::tape {

class Head;

/// One cassette in one drive. Keep it for as long as the cassette stays mounted, as it remembers where the tape is, and
/// let nothing else wind that drive meanwhile; state() and health() may be asked between calls.
///
/// Calls block, on the drive's thread, and throw TapeError. After any error it may be used again, and finds its place
/// anew. Whatever writes first proves, from the tape, that it destroys nothing.
class MountedTape {
    Q_DECLARE_TR_FUNCTIONS(MountedTape)

public:
    /// Does no I/O. The drive must be ready. `barcode` goes into messages and into a new label.
    MountedTape(scsi::TapeDrive& drive, const QString& barcode);
    ~MountedTape();
    Q_DISABLE_COPY_MOVE(MountedTape)

    LabelReading readLabel();
    /// Only a blank tape, unless `force` is set, which destroys all that it holds.
    Label writeLabel(Time now, bool force = false);

    /// Writes archives behind `last`, the last one that the catalogue knows. Reports a TapeError in its result, and
    /// does not throw it.
    AppendResult append(const Mark& last, const std::vector<Source>& sources, const AppendOptions& options,
                        const ArchiveWritten& written, const Observer& observer = {});
    /// Finds the wrap in which the originals end, and pads to its end if the wish does not fit what is left of it.
    WrapStart startWrap(const Mark& last, const WrapWish& wish, const Observer& observer = {});
    /// As the drive gives it.
    std::optional<Bytes> wrapSize();
    /// Returns whether it was on, or nothing if the drive refuses.
    std::optional<bool> setCompression(bool enabled);
    /// Opens the replica zone with an empty archive, which is returned to be recorded; nothing if it is open already.
    std::optional<Archive> closeOriginals(const Mark& last, bool discardTorn = false);
    /// Destroys the heat replicas behind `keep`, up to and with `last`, and any torn archive. An empty archive takes
    /// their place, and is returned to be recorded.
    Archive recycle(const Mark& keep, const Mark& last);

    /// Reads a member and checks every byte; without a destination, does only that. In ascending order of position,
    /// the tape only goes forwards. BadCopy and Medium mean that this copy is bad; no other problem does.
    void read(const VolumeId& volume, const Member& member, const std::optional<Destination>& destination,
              const Observer& observer = {});

    /// Reads and checks every archive, or those behind `after`, and goes on past damage where it can. A blank,
    /// foreign or newer tape is WrongCassette; tell FileCatalogue::doubtVolume() if a volume was expected.
    ScanReport scan(const std::function<void(const Archive&)>& found, const std::optional<Mark>& after = {},
                    const Observer& observer = {});

private:
    QString barcode_;
    std::unique_ptr<Head> head_;
};

} // namespace tapeyard::tape

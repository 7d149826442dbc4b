#pragma once

#include "scsi/tape_drive.h"
#include "tape/error.h"
#include "tape/label.h"

namespace tapeyard::tape {

/// A block, or the filemark or end of data that lies there instead.
struct Spot {
    int file = 0;
    std::optional<BlockAddress> fileStart; ///< Without it, the way there is by SPACE.
    std::int64_t block = 0;                ///< Within the file.

    std::optional<BlockAddress> address() const { return fileStart ? std::optional(*fileStart + block) : std::nullopt; }
    bool operator==(const Spot&) const = default;
};

constexpr Spot startOfTape{0, BlockAddress{0}, 0};

/// Counts its way along a tape, as not every drive can say where it is. It never spaces backwards, which some get
/// wrong.
///
/// Only regain() and readLabel() recover a lost position. So whatever was seen since either of them, without an error
/// between, was seen on one and the same cassette. Throws TapeError.
class Head {
    Q_DECLARE_TR_FUNCTIONS(Head)

public:
    using Record = std::shared_ptr<const scsi::TapeRecord>;
    using Kind = scsi::TapeRecord::Kind;

    Head(scsi::TapeDrive& drive, QString cassette) : drive_(drive), cassette_(std::move(cassette)) {}

    /// Rewinds, if anything may have disturbed the drive.
    void regain();
    /// Always rewinds, and reads the tape.
    LabelReading readLabel();
    /// Reads the label again, unless the drive vouches that it has not moved since we did.
    void requireVolume(const VolumeId& volume);
    void requireLabel(const LabelReading& reading, const VolumeId& volume) const;
    void requireWritable();

    /// The last record is kept, as the next member often starts in the same block. LOCATE passes filemarks unseen, so
    /// the caller must know that the file reaches this far.
    Record fetch(const Spot& spot);
    /// Goes behind the filemark of the file that `from` lies in; false if the data ends first.
    bool skipFile(const Spot& from, std::optional<BlockAddress> nextStart);
    /// Spaces over blocks, which cannot cross a filemark. Returns what stopped it, and Block if nothing did.
    Kind skipBlocks(const Spot& from, std::int64_t count);
    /// False if the file or the data ends first.
    bool seek(const Spot& spot);
    /// False if the drive knows where it is, and that is not where we think.
    bool agreesWithDrive();

    /// The head is right behind this archive of originals. That is remembered until it moves, as winding back to the
    /// start of an archive that fills a wrap takes minutes.
    void vouchFor(const Mark& mark) { vouchedFor_ = mark; }
    bool isVouchedFor(const Mark& mark) const;
    std::optional<scsi::WrapPosition> wrapPosition();
    std::optional<Bytes> wrapSize();
    /// Returns whether it was on, or nothing if the drive refuses.
    std::optional<bool> setCompression(bool enabled);

    scsi::Room flush();
    /// Each first asks the drive where it is, if it can say.
    scsi::Room write(scsi::Buffer& block);
    scsi::Room writeFilemark();

    TapeError error(Problem problem, const QString& cause) const;
    TapeError error(Problem problem, const Spot& spot, const QString& cause,
                    std::optional<scsi::DeviceError> from = {}) const;

private:
    template <typename Work>
    auto attempt(const Spot& spot, const Work& work);
    LabelReading readStart();
    /// These three return as skipBlocks() does.
    Kind reach(const Spot& spot);
    Kind wind(const Spot& spot);
    Kind space(scsi::SpaceOver what, std::int64_t count);
    void requireUnmoved(const Spot& spot);
    const Spot& here() const;

    scsi::TapeDrive& drive_;
    QString cassette_;
    std::optional<Spot> at_;
    bool counted_ = true; ///< False after a LOCATE, which takes the file number on trust.
    bool undisturbed_ = false;
    std::optional<Label> label_;
    bool reportsPosition_ = false;
    std::optional<Mark> vouchedFor_;
    Spot keptAt_;
    Record kept_;
};

} // namespace tapeyard::tape

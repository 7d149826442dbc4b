#pragma once

#include "store/catalogue_records.h"
#include "store/state_database.h"

namespace tapeyard {

/// Which files lie on which tapes. Each call that writes is one transaction. Throws StoreError.
///
/// The newest version of a name is the one archived last. An outdated database can give out a number twice; both such
/// versions are kept.
class FileCatalogue {
    Q_DECLARE_TR_FUNCTIONS(FileCatalogue)

public:
    explicit FileCatalogue(StateDatabase& database) : database_(database) {}

    StateDatabase& database() { return database_; }

    // Volumes.

    /// A volume that is known keeps its archives and its state.
    void addVolume(const tape::Label& label);
    /// For a tape that was labelled anew: its copies go. Its files stay, perhaps with no copy.
    void forgetVolume(const tape::VolumeId& id);
    void setFull(const tape::VolumeId& id, bool full);
    void setRetired(const tape::VolumeId& id, bool retired);
    std::vector<stored::Volume> volumes();
    std::optional<stored::Volume> volume(const tape::VolumeId& id);
    /// In order, without their members.
    std::vector<tape::Archive> archives(const tape::VolumeId& id);
    std::int64_t copyCount(const tape::VolumeId& id);
    std::vector<stored::Damage> damage();
    /// The category of a cassette that holds only lasting copies, all of one category; otherwise empty.
    QString categoryOf(const tape::VolumeId& id);

    // Look-ups.

    std::optional<stored::File> file(stored::FileKey key);
    std::optional<stored::File> newest(const tape::Name& name);
    /// Newest first.
    std::vector<stored::File> versions(const tape::Name& name);
    /// The newest version of the file of this name and of each below it, by name; of all, if the name is empty.
    /// To go on, pass the last name as `after`.
    std::vector<stored::File> under(const tape::Name& name, const tape::Name& after = {}, int most = -1);
    /// The newest version of each name that holds the text, in any case, in the order in which they were first seen.
    stored::SearchPage search(const QString& text, int most = 200, qlonglong from = 0);
    std::int64_t nameCount();
    /// By name, with the files of no category first.
    std::vector<stored::CategoryTally> categories();
    /// The newest versions from the period's start until before its end, in order of time.
    std::vector<stored::File> inCategory(const QString& category, Span period = {Time::min(), Time::max()});
    /// Best first: good before unverified before bad, then those not retired.
    std::vector<stored::Copy> copiesOf(stored::FileKey file);
    /// Whether it is a copy that can be counted on to stay: good, no heat replica, and on a volume that is not retired.
    bool isDependable(const stored::Copy& copy);
    /// In the order of the tape; of one archive, if it is given.
    std::vector<stored::Copy> copiesOn(const tape::VolumeId& id, std::optional<int> sequence = {});

    // Recording.

    /// Sets `version` and `archived` for a new original of this name. A clock that was put back does no harm. Call it
    /// for each attempt, after any scan: an attempt that seemed to fail may lie on tape, with other content.
    void assignVersion(tape::FileInfo& file, Time now);
    /// False if the file's checksum is only that of what a scan could read. Its copies need Source::unverified.
    bool isSealed(stored::FileKey file);
    /// An archive that has just been written, which must follow its volume's last. Returns each member's file.
    std::vector<stored::FileKey> record(const tape::Archive& archive);
    /// An archive that a scan found; as often as you like. What the tape says replaces what was known of this archive.
    /// `barcode` is for a volume that is not known, until finishScan() brings its label.
    void adopt(const tape::Archive& archive, const QString& barcode);
    /// Follows a scan's adopt() calls, and settles what it did not find. Replicas that are gone are forgotten. Other
    /// copies become bad, and if the tape ends before them it is retired. One that cannot be appended to becomes full.
    /// `expected` is the volume that the cassette should be: a tape that cannot be read at all does not name its own.
    void finishScan(const tape::ScanReport& report, const tape::VolumeId& expected = {});
    /// For a volume whose cassette turned out blank, foreign or another. Its good copies become unverified, not bad, as
    /// two cassettes can bear one barcode. A scan of the right one brings them back.
    void doubtVolume(const tape::VolumeId& id);
    void setCondition(stored::CopyKey copy, tape::Condition condition);
    /// On an operator's word. Refuses unless another good original or lasting copy remains.
    void dropCopy(stored::CopyKey copy);

    // Recycling.

    /// The first archive from which, to its end, the tape holds only heat replicas of files that have a good original
    /// or lasting copy on a volume that is not retired.
    std::optional<int> earliestRecyclable(const tape::VolumeId& id);
    /// Forgets the archives from `sequence` on, before they are overwritten; refuses one before earliestRecyclable().
    /// If the tape is then not recycled after all, the next append finds more on it, to be adopted again.
    stored::Recycling beginRecycling(const tape::VolumeId& id, int sequence);

private:
    using NewNames = std::vector<std::pair<qlonglong, tape::Name>>;

    qlonglong volumeRow(const tape::VolumeId& id);
    std::vector<stored::Volume> volumesBetween(qlonglong firstRow, qlonglong lastRow);
    std::vector<stored::FileKey> insert(const tape::Archive& archive);
    qlonglong nameRow(const tape::Name& name, NewNames& added);
    /// Also returns the member's condition, in the light of a checksum that is known already.
    std::pair<stored::FileKey, tape::Condition> fileOf(const tape::Member& member, qlonglong name);
    void forgetFrom(qlonglong volume, int sequence);
    std::vector<stored::File> files(const char* sql, std::initializer_list<QVariant> values);
    std::vector<stored::Copy> copies(const char* sql, std::initializer_list<QVariant> values);
    tape::CopyKind kindOf(const QString& word) const;

    static const QStringList conditionWords;

    StateDatabase& database_;
};

} // namespace tapeyard

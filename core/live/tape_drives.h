#pragma once

#include "live/changers.h"
#include "scsi/pairing.h"
#include "scsi/tape_drive.h"

namespace tapeyard::live {

/// The site's drives: finds which device each one is, works them, and reads their health.
///
/// A drive that cannot be paired is left to its changer. One that another program has loaded is sent nothing unless an
/// operator insists.
class TapeDrives {
    Q_DECLARE_TR_FUNCTIONS(TapeDrives)

public:
    /// Gets the error, if there was one.
    using Done = std::function<void(const std::optional<scsi::DeviceError>&)>;

    struct Status {
        QString address; ///< Without its secret; empty if it is not paired.
        QString problem; ///< Why it is not paired, or could not be read.
        std::optional<scsi::DriveHealth> health;
        Time healthAt;
        CassetteId heldThen; ///< What its alerts about media are about.
    };

    TapeDrives(Picture& picture, Changers& changers, Mailbox& mailbox, scsi::Access access);
    /// Releases the drives, if that takes no more than a moment.
    ~TapeDrives();
    Q_DISABLE_COPY_MOVE(TapeDrives)

    Status status(DriveId drive) const;
    /// Whether the search for this archiver's drives has ended, with whatever result. If not, it starts now.
    bool awaitSearch(ArchiverId archiver);
    bool isPaired(DriveId drive) const { return unitOf(drive) != nullptr; }
    bool mayReadHealth(DriveId drive) const;

    /// Starts the searches and health readings that are due.
    void poll();
    /// After a changer has reported other drives than before.
    void forget(ArchiverId archiver);

    /// After a repair: what was read before no longer counts.
    void forgetHealth(DriveId drive);

    /// Calls `work` on the drive's thread. For a drive that is not paired, it fails.
    void use(DriveId drive, const std::function<void(scsi::TapeDrive&)>& work, const Done& done);
    /// As the program ends: makes every call to a drive fail, from now on.
    void interrupt();

    // For a drive that is not paired, these do nothing and succeed.
    void reserve(DriveId drive, const Done& done);
    void release(DriveId drive);
    void awaitLoad(DriveId drive, bool isCleaning, const Done& done);
    void eject(DriveId drive, const Done& done);
    void readHealth(DriveId drive, const Done& done = {});

private:
    struct Unit {
        Unit(Mailbox& mailbox, const QString& address, scsi::Access access, const scsi::Timeouts& timeouts)
            : thread(mailbox, address, access, timeouts)
        {
        }

        Status status;
        bool reserved = false;
        bool readingHealth = false;
        Time nextHealth;
        DeviceThread<scsi::TapeDrive> thread;
    };

    /// One archiver's drives, in its changer's order.
    struct Bay {
        std::vector<std::shared_ptr<Unit>> units; ///< Null where a drive is not paired.
        QStringList problems;
        bool searching = false;
        bool searched = false;
        int pausedSearches = 0; ///< In a row, that failed because the changer needed a person.
        Time nextSearch;
        /// Searching asks drives for their serial numbers, and must not keep the changer's own thread waiting.
        std::unique_ptr<DeviceThread<scsi::Changer>> searcher;
    };

    Unit* unitOf(DriveId drive) const;
    Duration healthInterval() const;
    void search(ArchiverId archiver);
    void takePairings(ArchiverId archiver, const Result<std::vector<scsi::DrivePairing>>& result);
    template <typename Work>
    void run(DriveId drive, const Work& work, const Done& done);

    Picture& picture_;
    Changers& changers_;
    Mailbox& mailbox_;
    scsi::Access access_;
    Table<ArchiverId, Bay> bays_;
};

/// Finds the drive of each of the changer's drive elements, by serial number or from the site's list.
std::vector<scsi::DrivePairing> pairDrivesOf(scsi::Changer& changer, const ArchiverHardware& archiver);

} // namespace tapeyard::live

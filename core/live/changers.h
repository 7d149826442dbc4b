#pragma once

#include "live/device_thread.h"
#include "live/picture.h"
#include "scsi/changer.h"

namespace tapeyard::live {

/// The site's changers: reads each in turn with the clock, sends their moves, and knows what ails them.
class Changers {
    Q_DECLARE_TR_FUNCTIONS(Changers)

public:
    struct Status {
        std::optional<scsi::Inventory> inventory; ///< The last that was read.
        QString model;
        std::optional<Time> readAt;  ///< When the reading of that inventory was asked for.
        std::optional<Time> triedAt; ///< The same for the last attempt, whatever came of it.
        std::optional<scsi::DeviceError> error;
        QString doubt; ///< Set while it is not known what became of a move.
        int tripsUnderWay = 0;
        bool scanning = false;
        std::optional<Time> tripEndedAt;

        /// Whether the inventory was read after our last trip.
        bool isCurrent() const { return inventory && tripsUnderWay == 0 && readAt >= tripEndedAt; }
    };

    /// `onRead` hears of each attempt to read an inventory.
    Changers(Picture& picture, Mailbox& mailbox, scsi::Access access, std::function<void(ArchiverId)> onRead);

    const Status& status(ArchiverId archiver) const { return units_[archiver]->status; }
    DeviceThread<scsi::Changer>& thread(ArchiverId archiver) { return units_[archiver]->thread; }
    /// The archiver must have been read.
    scsi::ElementAddress addressOf(Place place) const;

    /// Starts the readings that are due.
    void poll();
    /// Has the archiver read again, no later than `delay` from now.
    void readSoon(ArchiverId archiver, Duration delay = {});

    /// Call when a hold has changed. A trip or scan that is still waiting its turn in a held archiver is not sent.
    void heedHolds();

    using MoveDone = std::function<void(const scsi::MoveResult&)>;
    /// Sends the move once. While its changer cannot be read, it goes on trying to settle it, and `done` waits.
    void move(ArchiverId archiver, const scsi::Move& move, scsi::SourceDrive source, const MoveDone& done);
    /// Only settles a move that may have been sent `age` ago.
    void settle(ArchiverId archiver, const scsi::Move& move, Duration age, const MoveDone& done);
    /// `done` gets the error's message, if there is one.
    void scan(ArchiverId archiver, const std::function<void(const QString&)>& done);

private:
    struct Unit {
        Unit(Mailbox& mailbox, const QString& address, scsi::Access access, const scsi::Timeouts& timeouts)
            : thread(mailbox, address, access, timeouts)
        {
        }

        Status status;
        Time nextRead;
        bool reading = false;
        std::atomic<bool> held = false;
        DeviceThread<scsi::Changer> thread;
    };

    void read(ArchiverId archiver);
    template <typename Work>
    void runTrip(ArchiverId archiver, const scsi::Move& move, const Work& work, const MoveDone& done);

    Picture& picture_;
    std::function<void(ArchiverId)> onRead_;
    Table<ArchiverId, std::unique_ptr<Unit>> units_;
};

} // namespace tapeyard::live

#pragma once

#include "control/digest.h"
#include "control/trends.h"
#include "live/orders.h"

namespace tapeyard::live {

/// Only the program in control has requests. This passes their figures through the database, so that a watcher shows
/// the same, and so that they outlast a restart.
class TrafficKeeper {
public:
    explicit TrafficKeeper(const Plant& plant) : ledger_(plant.ledger), picture_(plant.picture) { reload(); }

    /// After the picture has loaded.
    void reload();
    /// For a watcher: a program that was killed has left its queues behind.
    void dropAbandonedQueues();

    void take(const Report& report);
    /// Saves the picture, and with it the traffic if that is due.
    void save();

    /// These two add what other programs, or earlier ones, have served.
    void complete(KeyFigures& figures, Time now) const;
    void complete(Digest& digest, const Interest& interest) const;

private:
    Request requestOf(const stored::Response& response) const;
    DriveId driveOf(const stored::Response& response) const;
    int accessesIn(Span span) const;
    stored::Queues ownQueues() const;
    bool isAtRest() const;
    bool isDue();

    Ledger& ledger_;
    Picture& picture_;
    stored::Traffic unsaved_;
    stored::Queues savedQueues_;
    Time triedAt_;
    bool lastTryFailed_ = false;
};

} // namespace tapeyard::live

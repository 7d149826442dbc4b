#pragma once

#include "control/alarms/alarm_book.h"
#include "control/alarms/concern.h"

#include <functional>

namespace tapeyard {

/// Turns concerns, which can come and go at any rate, into alarms that are raised and cleared calmly.
class AlarmWatch {
public:
    struct Sight {
        const Site& site;
        const Catalogue& catalogue;
        Time now;
        Duration delay; ///< For figures beyond their limits.
        /// False where the cause could not have been seen, as in a library that does not answer.
        std::function<bool(const Alarm&)> wouldBeSeen;
    };

    /// Returns what it has added to the book.
    std::vector<AlarmEvent> observe(const Sight& sight, const std::vector<Concern>& concerns);
    /// When something is raised or cleared, if the concerns stay as they are; Time::max() for never.
    Time nextDue() const { return nextDue_; }
    /// Figures that are beyond their limits, but have not been for long.
    const Alarms& pending() const { return pending_; }
    /// Whether its cause was there at the last look.
    bool isPresent(const QString& key) const { return presentSince_.contains(key); }

    AlarmBook book;

private:
    std::map<QString, Time> presentSince_;
    std::map<QString, Time> absentSince_;
    Alarms pending_;
    Time nextDue_ = Time::max();
};

} // namespace tapeyard

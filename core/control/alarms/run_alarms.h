#pragma once

#include "control/alarms/alarm_watch.h"
#include "control/history.h"

namespace tapeyard {

/// The alarms of a simulated run, at any of its moments. What an operator does to them does not branch the run.
class RunAlarms {
public:
    /// Moments must come in order.
    void observe(Moment moment, const Site& site, const Catalogue& catalogue, const Yard& yard,
                 const Oversight& limits);
    Time nextDue() const { return watch_.nextDue(); }
    void dropAfter(Moment moment);

    /// Throws an InputError if it cannot be done.
    void handle(Moment now, const HandleAlarms& wish, const QString& who, const QString& why);

    /// In order.
    std::vector<AlarmEvent> eventsUpTo(Moment moment) const;
    /// The same list for as long as nothing changes.
    std::shared_ptr<const Alarms> at(Moment moment);
    std::vector<Time> raisings() const;

private:
    struct Entry {
        Moment moment;
        AlarmEvent event;
    };

    std::size_t countUpTo(Moment moment) const;
    const AlarmBook& bookAt(Moment moment);

    AlarmWatch watch_;
    std::vector<Entry> entries_;
    AlarmBook shown_;
    std::size_t entriesShown_ = 0;
    std::shared_ptr<const Alarms> listed_;
};

} // namespace tapeyard

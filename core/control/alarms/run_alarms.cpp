#include "control/alarms/run_alarms.h"

namespace tapeyard {

void RunAlarms::observe(Moment moment, const Site& site, const Catalogue& catalogue, const Yard& yard,
                        const Oversight& limits)
{
    std::vector<Concern> concerns = findFailures(site, catalogue, yard);
    for (Concern& concern : findConcerns(site, catalogue, yard, limits, moment.time, concerns))
        concerns.push_back(std::move(concern));
    for (const AlarmEvent& event : watch_.observe({site, catalogue, moment.time, limits.delay}, concerns))
        entries_.push_back({moment, event});
}

std::size_t RunAlarms::countUpTo(Moment moment) const
{
    const auto isBefore = [&](const Entry& entry) {
        return entry.moment.step <= moment.step && entry.moment.time <= moment.time;
    };
    return std::ranges::partition_point(entries_, isBefore) - entries_.begin();
}

void RunAlarms::dropAfter(Moment moment)
{
    entries_.resize(countUpTo(moment));
    shown_ = {};
    entriesShown_ = 0;
    watch_ = {};
    watch_.book = bookAt(moment);
}

const AlarmBook& RunAlarms::bookAt(Moment moment)
{
    const std::size_t count = countUpTo(moment);
    if (count < entriesShown_) {
        shown_ = {};
        entriesShown_ = 0;
    }
    for (; entriesShown_ < count; ++entriesShown_)
        shown_.apply(entries_[entriesShown_].event);
    return shown_;
}

void RunAlarms::handle(Moment now, const HandleAlarms& wish, const QString& who, const QString& why)
{
    for (const AlarmEvent& event : bookAt(now).eventsFor(wish, now.time, who, why))
        entries_.insert(entries_.begin() + static_cast<std::ptrdiff_t>(countUpTo(now)), {now, event});
}

std::vector<AlarmEvent> RunAlarms::eventsUpTo(Moment moment) const
{
    std::vector<AlarmEvent> events(countUpTo(moment));
    for (std::size_t index = 0; index < events.size(); ++index)
        events[index] = entries_[index].event;
    return events;
}

std::shared_ptr<const Alarms> RunAlarms::at(Moment moment)
{
    if (Alarms alarms = bookAt(moment).listed(moment.time); !listed_ || alarms != *listed_)
        listed_ = std::make_shared<const Alarms>(std::move(alarms));
    return listed_;
}

std::vector<Time> RunAlarms::raisings() const
{
    std::vector<Time> times;
    for (const Entry& entry : entries_) {
        if (entry.event.kind == AlarmEvent::Kind::Raised)
            times.push_back(entry.event.at);
    }
    return times;
}

} // namespace tapeyard

#include "control/alarms/alarm_book.h"

#include "input/input_error.h"
#include "words/figures.h"

#include <algorithm>

namespace tapeyard {

namespace {

bool isListed(const Alarm& alarm, Time now)
{
    const bool awaitsAcknowledging = !alarm.acknowledgedBy && alarm.rule().kind != CauseRule::Kind::Errand;
    return !alarm.clearedAt || alarm.isShelved(now) || awaitsAcknowledging;
}

} // namespace

QString AlarmEvent::describe() const
{
    switch (kind) {
    case Kind::Raised: return tr("Raised: %1").arg(text);
    case Kind::Cleared: return tr("Cleared: %1").arg(text);
    case Kind::Acknowledged: return tr("Acknowledged: %1").arg(text);
    case Kind::Shelved: return tr("Shelved for %1: %2").arg(Figure::duration(until - at), text);
    case Kind::Unshelved: break;
    }
    return tr("Taken off the shelf: %1").arg(text);
}

const QStringList& AlarmEvent::keywords()
{
    static const QStringList words{"raise", "clear", "acknowledge", "shelve", "unshelve"};
    return words;
}

const char* Alarm::state(Time now) const
{
    if (isShelved(now))
        return "shelved";
    if (clearedAt)
        return "cleared";
    return acknowledgedBy ? "acknowledged" : "active";
}

void AlarmBook::apply(const AlarmEvent& event)
{
    using Kind = AlarmEvent::Kind;
    std::erase_if(alarms_, [&](const auto& entry) {
        return !isListed(entry.second, event.at) && event.at - *entry.second.clearedAt > flapTime;
    });
    const auto found = alarms_.find(event.key);
    if (found == alarms_.end()) {
        if (event.kind == Kind::Raised)
            alarms_[event.key] = {event.key, CauseRule::causeOf(event.key), event.subject, event.text, event.at};
        return;
    }

    Alarm& alarm = found->second;
    switch (event.kind) {
    case Kind::Raised:
        if (alarm.clearedAt && event.at - *alarm.clearedAt <= flapTime &&
            alarm.rule().kind != CauseRule::Kind::Errand) {
            ++alarm.times;
        } else if (alarm.clearedAt) {
            alarm.times = 1;
            alarm.raisedAt = event.at;
            alarm.acknowledgedBy.reset();
        }
        alarm.clearedAt.reset();
        alarm.subject = event.subject;
        alarm.text = event.text;
        break;
    case Kind::Cleared:
        alarm.clearedAt = event.at;
        if (!event.who.isEmpty())
            alarm.acknowledgedBy = event.who;
        break;
    case Kind::Acknowledged: alarm.acknowledgedBy = event.who; break;
    case Kind::Shelved:
    case Kind::Unshelved:
        alarm.shelvedUntil = event.kind == Kind::Shelved ? event.until : Time::min();
        alarm.shelvedWhy = event.why;
        // When it comes off the shelf, it must be noticed again.
        if (!alarm.clearedAt)
            alarm.acknowledgedBy.reset();
        break;
    }
}

Alarms AlarmBook::listed(Time now) const
{
    Alarms list;
    for (const auto& [key, alarm] : alarms_) {
        if (isListed(alarm, now))
            list.push_back(alarm);
    }
    std::ranges::stable_sort(list, {}, [&](const Alarm& alarm) {
        return std::tuple(alarm.isShelved(now), alarm.clearedAt.has_value(), alarm.rule().priority,
                          Time() - alarm.raisedAt);
    });
    return list;
}

std::vector<AlarmEvent> AlarmBook::eventsFor(const HandleAlarms& wish, Time now, const QString& who,
                                             const QString& why) const
{
    using Kind = AlarmEvent::Kind;
    if (wish.kind == Kind::Shelved && why.trimmed().isEmpty())
        throw InputError(tr("Give a reason, for whoever has the next shift."));
    if (wish.kind == Kind::Shelved && (wish.shelveFor <= Duration{} || wish.shelveFor > longestShelving))
        throw InputError(tr("An alarm can be shelved for up to 30 days."));

    std::vector<AlarmEvent> events;
    for (const QString& key : wish.keys) {
        const auto found = alarms_.find(key);
        if (found == alarms_.end() || !isListed(found->second, now))
            throw InputError(tr("There is no alarm %1.").arg(inQuotes(key)));
        const Alarm& alarm = found->second;
        if (wish.kind == Kind::Cleared && !alarm.clearedAt && alarm.rule().kind != CauseRule::Kind::Latched)
            throw InputError(tr("This alarm clears by itself when its cause has gone: %1").arg(alarm.text));
        events.push_back({wish.kind, now, key, alarm.subject, alarm.text, who, why, now + wish.shelveFor});
    }
    return events;
}

QString AlarmBook::done(const HandleAlarms& wish)
{
    const auto count = static_cast<int>(wish.keys.size());
    switch (wish.kind) {
    case AlarmEvent::Kind::Cleared: return tr("Cleared %Ln alarm(s).", nullptr, count);
    case AlarmEvent::Kind::Shelved:
        return tr("Shelved %Ln alarm(s) for %1.", nullptr, count).arg(Figure::duration(wish.shelveFor));
    case AlarmEvent::Kind::Unshelved: return tr("Took %Ln alarm(s) off the shelf.", nullptr, count);
    default: return tr("Acknowledged %Ln alarm(s).", nullptr, count);
    }
}

} // namespace tapeyard

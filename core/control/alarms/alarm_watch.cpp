#include "control/alarms/alarm_watch.h"

namespace tapeyard {

namespace {

QString keyOf(const Concern& concern, const AlarmWatch::Sight& sight)
{
    QString about = concern.about.value_or(writeSubject(sight.site, concern.subject));
    const auto cassette = idOf<CassetteId>(concern.subject);
    if (!concern.about && cassette && !sight.catalogue.cassettes[cassette].barcode.empty())
        about = QString::fromStdString(sight.catalogue.cassettes[cassette].barcode);
    return CauseRule::of(concern.cause).keyword + (about.isEmpty() ? about : u':' + about);
}

/// How long its cause must stay away. One that has flapped is held until it has been quiet.
Duration patienceWith(const Alarm& alarm, Duration delay)
{
    if (alarm.times > 1)
        return AlarmBook::flapTime;
    return alarm.rule().kind == CauseRule::Kind::Level ? delay : Duration{};
}

} // namespace

std::vector<AlarmEvent> AlarmWatch::observe(const Sight& sight, const std::vector<Concern>& concerns)
{
    nextDue_ = Time::max();
    const auto isDue = [&](Time due) {
        nextDue_ = due > sight.now ? std::min(nextDue_, due) : nextDue_;
        return due <= sight.now;
    };

    std::vector<AlarmEvent> events;
    std::map<QString, Time> present;
    pending_.clear();
    for (const Concern& concern : concerns) {
        const QString key = keyOf(concern, sight);
        const auto known = presentSince_.find(key);
        const Time since = known == presentSince_.end() ? sight.now : known->second;
        if (concern.cause == Cause::None || !present.emplace(key, since).second)
            continue;
        const QString subject = writeSubject(sight.site, concern.subject);
        const bool isLevel = CauseRule::of(concern.cause).kind == CauseRule::Kind::Level;
        if (const auto alarm = book.all().find(key); alarm != book.all().end() && !alarm->second.clearedAt)
            book.reword(key, concern.text);
        else if (!isLevel || isDue(since + sight.delay))
            events.push_back({AlarmEvent::Kind::Raised, sight.now, key, subject, concern.text});
        else
            pending_.push_back({key, concern.cause, subject, concern.text, since});
    }
    const std::map<QString, Time> presentBefore = std::exchange(presentSince_, std::move(present));

    std::map<QString, Time> absent;
    for (const auto& [key, alarm] : book.all()) {
        if (alarm.clearedAt || isPresent(key) || alarm.rule().kind == CauseRule::Kind::Latched ||
            (sight.wouldBeSeen && !sight.wouldBeSeen(alarm)))
            continue;
        // A command that ends in a moment could never wait for one that an earlier program raised.
        const bool wasSeenHere = presentBefore.contains(key) || absentSince_.contains(key);
        const Time since = absentSince_.try_emplace(key, sight.now).first->second;
        if (!wasSeenHere || isDue(since + patienceWith(alarm, sight.delay)))
            events.push_back({AlarmEvent::Kind::Cleared, sight.now, key, alarm.subject, alarm.text});
        else
            absent[key] = since;
    }
    absentSince_ = std::move(absent);

    for (const AlarmEvent& event : events)
        book.apply(event);
    return events;
}

} // namespace tapeyard

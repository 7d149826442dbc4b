#include "control/run_log.h"

#include "words/narrator.h"

#include <ranges>

#include <malloc.h>

namespace tapeyard {

namespace {

struct RunLog {
    Q_DECLARE_TR_FUNCTIONS(RunLog)

public:
    std::shared_ptr<const Site> site;
    std::shared_ptr<const Scenario> scenario;
    std::deque<History::Entry> moves; ///< Put into words only as they are read.
    std::vector<LogEntry> others;

    void read(const std::function<bool(const LogEntry&)>& take) const
    {
        const Narrator narrator(*site, scenario->catalogue);
        auto other = others.rbegin();
        for (const History::Entry& move : std::views::reverse(moves)) {
            for (; other != others.rend() && other->at > move.moment.time; ++other) {
                if (!take(*other))
                    return;
            }
            if (!take({move.moment.time,
                       LogEntry::Kind::Moved,
                       tr("%1 %2").arg(narrator.name(move.cassette), narrator.what(move.from, move.to, move.reason)),
                       narrator.why(move.from, move.to, move.reason),
                       {},
                       move.cassette}))
                return;
        }
        while (other != others.rend() && take(*other))
            ++other;
    }
};

} // namespace

LogReader logOfRun(const Timeline& timeline)
{
    // Each copy is larger than the last, and the allocator would keep the room of them all.
    const auto release = [](const RunLog* copy) {
        delete copy;
        malloc_trim(0);
    };
    const std::shared_ptr<RunLog> log(new RunLog{timeline.current().engine().site(), timeline.scenario()}, release);
    const Log<History::Entry>& entries = timeline.history().entries();
    for (std::size_t index = 0, count = entries.countUpTo(timeline.now().step); index < count; ++index) {
        if (entries[index].kind == History::Entry::Kind::Moved)
            log->moves.push_back(entries[index]);
    }

    const Narrator narrator(*log->site, log->scenario->catalogue);
    for (const Timeline::Recorded& recorded : timeline.actions()) {
        if (recorded.after.step >= timeline.now().step)
            break;
        const QString text = recorded.tuning ? RunLog::tr("Changed the settings: %1").arg(recorded.changes)
                                             : narrator.done(recorded.action);
        log->others.push_back(
            {recorded.after.time, LogEntry::Kind::Acted, text, recorded.why, Timeline::operatorName()});
    }
    for (const AlarmEvent& event : timeline.alarms().eventsUpTo(timeline.now()))
        log->others.push_back({event.at, LogEntry::Kind::Alarmed, event.describe(), event.why, event.who,
                               readSubject(*log->site, timeline.current().yard(), event.subject)});
    std::ranges::stable_sort(log->others, {}, &LogEntry::at);
    return [log](const auto& take) { log->read(take); };
}

} // namespace tapeyard

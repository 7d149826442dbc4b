#include "live/oversight/site_log.h"

#include "live/oversight/alarm_keeper.h"
#include "live/stored_yard.h"

namespace tapeyard::live {

namespace {

class LogWords {
    Q_DECLARE_TR_FUNCTIONS(LogWords)

public:
    explicit LogWords(const Snapshot& snapshot) : snapshot_(snapshot), narrator_(snapshot.narrator()) {}

    std::optional<LogEntry> operator()(const stored::Move& move) const
    {
        const auto& cassettes = snapshot_.yard.cassettes;
        // The database can be a moment ahead of the snapshot.
        if (!cassettes.contains(move.cassette) || (move.reason.other && !cassettes.contains(move.reason.other)))
            return {};
        const QString name = narrator_.name(move.cassette);
        const Place from = storedTarget(*snapshot_.site, move.from).place;
        const Place to = storedTarget(*snapshot_.site, move.to).place;
        LogEntry entry{.at = move.ended, .kind = LogEntry::Kind::Moved, .subject = move.cassette};
        if (move.state == stored::Move::State::Failed) {
            entry.text = tr("%1 did not get to %2").arg(name, move.to);
            entry.why = move.outcome;
        } else {
            const bool isKnown = (from || move.from.isEmpty()) && (to || move.to.isEmpty());
            entry.text = isKnown ? tr("%1 %2").arg(name, narrator_.what(from, to, move.reason))
                                 : tr("%1 moved from %2 to %3").arg(name, move.from, move.to);
            entry.why = narrator_.why(from, to, move.reason);
        }
        return entry;
    }

    std::optional<LogEntry> operator()(const stored::AuditEntry& audit) const
    {
        return LogEntry{audit.at, LogEntry::Kind::Acted,
                        audit.outcome.isEmpty() ? audit.what : tr("%1 – not done: %2").arg(audit.what, audit.outcome),
                        audit.why, audit.who};
    }

    std::optional<LogEntry> operator()(const stored::AlarmEvent& record) const
    {
        const std::optional<AlarmEvent> event = alarmEventOf(record);
        if (!event)
            return {};
        return LogEntry{event->at,         LogEntry::Kind::Alarmed,
                        event->describe(), event->why,
                        event->who,        readSubject(*snapshot_.site, snapshot_.yard, event->subject)};
    }

private:
    const Snapshot& snapshot_;
    Narrator narrator_;
};

} // namespace

LogReader logOfSite(const SnapshotPtr& snapshot)
{
    return [snapshot](const std::function<bool(const LogEntry&)>& take) {
        const LogWords words(*snapshot);
        Store(snapshot->live->database, StateDatabase::Damage::Disregarded).readLog([&](const Store::LogLine& line) {
            const std::optional<LogEntry> entry = std::visit(words, line);
            return !entry || take(*entry);
        });
    };
}

} // namespace tapeyard::live

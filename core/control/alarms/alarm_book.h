#pragma once

#include "control/alarms/cause.h"
#include "model/units.h"

#include <map>
#include <optional>
#include <vector>

namespace tapeyard {

/// A step in an alarm's life. Alarms are kept as these alone, so those of any moment can be had again.
struct AlarmEvent {
    Q_DECLARE_TR_FUNCTIONS(AlarmEvent)

public:
    enum class Kind { Raised, Cleared, Acknowledged, Shelved, Unshelved };

    Kind kind = Kind::Raised;
    Time at;
    QString key;     ///< The cause's keyword and what it is about, as in "drive-failed:A07/drive/1".
    QString subject; ///< As writeSubject() gives it.
    QString text;
    QString who; ///< Empty if no operator did it.
    QString why;
    Time until; ///< Of a shelving.

    /// For the log.
    QString describe() const;

    /// In the order of Kind.
    static const QStringList& keywords();
};

struct Alarm {
    QString key;
    Cause cause = Cause::None;
    QString subject;
    QString text;
    Time raisedAt;
    std::optional<Time> clearedAt;
    int times = 1; ///< Above one, it came back soon after it had cleared.
    std::optional<QString> acknowledgedBy;
    Time shelvedUntil = Time::min();
    QString shelvedWhy;

    const CauseRule& rule() const { return CauseRule::of(cause); }
    bool isShelved(Time now) const { return now < shelvedUntil; }
    /// It shows on the floor, and counts.
    bool sounds(Time now) const { return !clearedAt && !isShelved(now); }
    /// "active", "acknowledged", "shelved" or "cleared"
    const char* state(Time now) const;

    bool operator==(const Alarm&) const = default;
};

using Alarms = std::vector<Alarm>;

/// What an operator does to some alarms.
struct HandleAlarms {
    AlarmEvent::Kind kind = AlarmEvent::Kind::Acknowledged;
    QStringList keys;
    Duration shelveFor{};
};

/// The alarms that a run of events leaves.
class AlarmBook {
    Q_DECLARE_TR_FUNCTIONS(AlarmBook)

public:
    /// One that comes back within this is the same alarm, and keeps its acknowledgement.
    static constexpr Duration flapTime = 10min;
    static constexpr Duration longestShelving = 30 * oneDay;

    void apply(const AlarmEvent& event);
    /// For a cause that is now put in other words.
    void reword(const QString& key, const QString& text) { alarms_.at(key).text = text; }

    const std::map<QString, Alarm>& all() const { return alarms_; }
    /// Those that are active, shelved, or cleared before anyone acknowledged them; the most pressing first.
    Alarms listed(Time now) const;

    /// Throws an InputError if it cannot be done.
    std::vector<AlarmEvent> eventsFor(const HandleAlarms& wish, Time now, const QString& who, const QString& why) const;
    /// A sentence for when it has been.
    static QString done(const HandleAlarms& wish);

private:
    std::map<QString, Alarm> alarms_;
};

} // namespace tapeyard

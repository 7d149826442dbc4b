#pragma once

#include "store/records.h"
#include "store/state_database.h"

namespace tapeyard {

/// How a live site was at earlier times. Throws StoreError.
class Past {
public:
    /// Watching counts as unbroken across this, so it must be noted more often.
    static constexpr Duration longestPause = 3min;

    explicit Past(StateDatabase& database) : database_(database) {}

    void add(CassetteId id, const stored::Cassette& cassette);
    void add(const stored::AlarmEvent& event);
    void addMachine(const QString& machine, Time at, const QString& state);
    void noteWatching(Time now);
    /// Keeps what is needed to know the state from then on, and every move that is open.
    void forgetBefore(Time time);

    /// Without barcodes. One that was not yet known lies outside.
    Table<CassetteId, stored::Cassette> cassettesAt(Time time, int count);
    /// Empty if nothing is known.
    QString machineAt(const QString& machine, Time time);
    std::vector<stored::AlarmEvent> alarmsUpTo(Time time);
    /// Oldest first.
    std::vector<Span> watches();
    /// Of moves that ended, requests, or alarms that were raised, in each of `intervals` parts of the span.
    enum class Counted { Moves, Requests, Raisings };
    std::vector<double> count(Counted what, Span span, int intervals);

private:
    StateDatabase& database_;
};

} // namespace tapeyard

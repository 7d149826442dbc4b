#pragma once

#include "control/alarms/alarm_watch.h"
#include "live/orders.h"

namespace tapeyard::live {

/// Raises and clears a live site's alarms, and keeps them in its database.
class AlarmKeeper {
    Q_DECLARE_TR_FUNCTIONS(AlarmKeeper)

public:
    explicit AlarmKeeper(const Plant& plant) : plant_(plant), picture_(plant.picture) { reload(); }

    /// After the ledger has loaded.
    void reload();
    /// Takes the state's concerns, and what the yard and the barcodes show.
    void observe(const LiveState& state);
    Answer handle(const HandleAlarms& wish, const Asker& asker);

    std::shared_ptr<const Alarms> listed();
    const Alarms& pending() const { return watch_.pending(); }

private:
    void addBarcodes(std::vector<Concern>& concerns);
    bool wouldBeSeen(const Alarm& alarm, const LiveState& state) const;
    bool save(const std::vector<AlarmEvent>& events);

    const Plant& plant_;
    Picture& picture_;
    AlarmWatch watch_;
    std::vector<AlarmEvent> unsaved_;
    std::shared_ptr<const Alarms> listed_;

    std::shared_ptr<const Catalogue> grouped_;
    std::vector<std::vector<CassetteId>> namesakes_;
    std::vector<CassetteId> nameless_;
};

/// Empty for an event of a kind that this version does not know.
std::optional<AlarmEvent> alarmEventOf(const stored::AlarmEvent& record);
AlarmBook alarmBookOf(const std::vector<stored::AlarmEvent>& records);

} // namespace tapeyard::live

#pragma once

#include "store/past.h"
#include "store/state_database.h"
#include "store/traffic_log.h"

namespace tapeyard {

/// A live site's database: inventory, heat, the move journal and the audit trail. Throws StoreError.
class Store {
    Q_DECLARE_TR_FUNCTIONS(Store)

public:
    explicit Store(const QString& path, StateDatabase::Damage damage = StateDatabase::Damage::LookedFor)
        : database_(path, damage)
    {
    }

    stored::Memory load();
    /// The latest `most`, oldest first.
    std::vector<stored::AuditEntry> auditTrail(int most);
    Past past() { return Past(database_); }
    TrafficLog traffic() { return TrafficLog(database_); }
    /// Moves that have ended, audit entries and alarm events, the newest first, until `take` returns false.
    using LogLine = std::variant<stored::Move, stored::AuditEntry, stored::AlarmEvent>;
    void readLog(const std::function<bool(const LogLine&)>& take);
    /// Whether another connection has written since load().
    bool changedElsewhere();

    /// The calls below belong inside `work`.
    void transaction(const std::function<void()>& work) { database_.transaction(work); }

    void save(const ArchiverSpec& archiver);
    void save(CassetteId id, const stored::Cassette& cassette);
    void save(const stored::Holds& holds);
    stored::JournalId add(const stored::Move& move);
    /// Writes its destination, state, outcome and end.
    void close(const stored::Move& move);
    void beginStep(stored::JournalId move, const stored::Step& step);
    void endStep(stored::JournalId move);
    void add(const stored::AuditEntry& entry);
    void save(const std::vector<stored::Setting>& settings);

private:
    stored::Move moveOf(Database::Row& row) const;
    std::vector<stored::Move> loadMoves(const char* sql);
    std::optional<stored::Step> loadLastStep(stored::JournalId move);

    StateDatabase database_;
    std::int64_t versionLoaded_ = 0;
};

} // namespace tapeyard

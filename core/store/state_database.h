#pragma once

#include "store/database.h"

namespace tapeyard {

/// The file holds a format that only a later Tapeyard knows.
class NewerStore : public StoreError {
public:
    using StoreError::StoreError;
};

/// One connection to a live site's database; each thread opens its own. FileCatalogue, JobQueue and RequestLog work
/// through one, so that a transaction() can span them.
class StateDatabase : public Database {
    Q_DECLARE_TR_FUNCTIONS(StateDatabase)

public:
    static constexpr int schemaVersion = 5;

    /// Creates the file, or checks it and brings it up to date. One that is damaged, newer or another program's is left
    /// untouched.
    /// A connection that only reads beside a running site need not look for damage again.
    enum class Damage { LookedFor, Disregarded };
    explicit StateDatabase(const QString& path, Damage damage = Damage::LookedFor);

private:
    /// Returns its version; zero if it is empty.
    std::int64_t inspect(const QString& path, Damage damage);
};

} // namespace tapeyard

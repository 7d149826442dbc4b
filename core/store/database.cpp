#include "store/database.h"

#include <QDir>
#include <QScopeGuard>

#include <sqlite3.h>

namespace tapeyard {

std::int64_t Database::Row::integer()
{
    return sqlite3_column_int64(statement_, column_++);
}

double Database::Row::real()
{
    return sqlite3_column_double(statement_, column_++);
}

QString Database::Row::text()
{
    return QString::fromUtf8(reinterpret_cast<const char*>(sqlite3_column_text(statement_, column_++)));
}

QByteArray Database::Row::blob()
{
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement_, column_));
    return {bytes, sqlite3_column_bytes(statement_, column_++)};
}

std::optional<std::int64_t> Database::Row::integerOrNull()
{
    const bool isNull = sqlite3_column_type(statement_, column_) == SQLITE_NULL;
    const std::int64_t value = integer();
    return isNull ? std::nullopt : std::optional(value);
}

Database::Database(const QString& path) : path_(path), connection_(nullptr, sqlite3_close)
{
    QDir().mkpath(QFileInfo(path).path());
    sqlite3* opened = nullptr;
    const int status = sqlite3_open_v2(path.toUtf8(), &opened, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE, nullptr);
    connection_.reset(opened);
    check(status);
    constexpr int patienceMs = 10'000;
    sqlite3_busy_timeout(opened, patienceMs);
}

void Database::fail(const QString& cause) const
{
    throw StoreError(tr("%1: %2").arg(path_, cause));
}

void Database::check(int status) const
{
    switch (status) {
    case SQLITE_OK:
    case SQLITE_ROW:
    case SQLITE_DONE: return;
    case SQLITE_FULL: fail(tr("the disk is full"));
    case SQLITE_IOERR: fail(tr("it cannot be read or written; is the disk full?"));
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB: fail(tr("the database is damaged; restore it, or move it aside to start afresh"));
    case SQLITE_CANTOPEN:
    case SQLITE_READONLY: fail(tr("it cannot be opened for writing"));
    default: fail(QString::fromUtf8(sqlite3_errmsg(connection_.get())));
    }
}

void Database::script(const char* sql)
{
    check(sqlite3_exec(connection_.get(), sql, nullptr, nullptr, nullptr));
}

void Database::run(const char* sql, std::initializer_list<QVariant> values, const std::function<void(Row)>& take)
{
    runWhile(sql, values, [&](Row row) {
        if (take)
            take(row);
        return true;
    });
}

void Database::runWhile(const char* sql, std::initializer_list<QVariant> values, const std::function<bool(Row)>& take)
{
    auto found = statements_.find(std::string_view(sql));
    if (found == statements_.end()) {
        sqlite3_stmt* prepared = nullptr;
        check(sqlite3_prepare_v2(connection_.get(), sql, -1, &prepared, nullptr));
        found = statements_.try_emplace(sql, prepared, sqlite3_finalize).first;
    }
    sqlite3_stmt* const statement = found->second.get();
    const auto reset = qScopeGuard([statement] { sqlite3_reset(statement); });

    int index = 0;
    for (const QVariant& value : values) {
        ++index;
        if (value.typeId() == QMetaType::QString) {
            const QByteArray text = value.toString().toUtf8();
            check(
                sqlite3_bind_text(statement, index, text.constData(), static_cast<int>(text.size()), SQLITE_TRANSIENT));
        } else if (value.typeId() == QMetaType::QByteArray) {
            const QByteArray bytes = value.toByteArray();
            check(sqlite3_bind_blob64(statement, index, bytes.constData(), bytes.size(), SQLITE_TRANSIENT));
        } else if (!value.isValid()) {
            check(sqlite3_bind_null(statement, index));
        } else if (value.typeId() == QMetaType::Double) {
            check(sqlite3_bind_double(statement, index, value.toDouble()));
        } else {
            check(sqlite3_bind_int64(statement, index, value.toLongLong()));
        }
    }
    int status = sqlite3_step(statement);
    for (; status == SQLITE_ROW; status = sqlite3_step(statement)) {
        if (!take(Row(statement)))
            return;
    }
    check(status);
}

std::int64_t Database::number(const char* sql, std::initializer_list<QVariant> values)
{
    std::int64_t value = 0;
    run(sql, values, [&](Row row) { value = row.integer(); });
    return value;
}

std::int64_t Database::lastRowId() const
{
    return sqlite3_last_insert_rowid(connection_.get());
}

void Database::transaction(const std::function<void()>& work, bool writes)
{
    const bool nested = sqlite3_get_autocommit(connection_.get()) == 0;
    script(nested ? "SAVEPOINT part" : writes ? "BEGIN IMMEDIATE" : "BEGIN");
    auto undo = qScopeGuard([&] {
        sqlite3_exec(connection_.get(), nested ? "ROLLBACK TO part; RELEASE part" : "ROLLBACK", nullptr, nullptr,
                     nullptr);
    });
    work();
    script(nested ? "RELEASE part" : "COMMIT");
    undo.dismiss();
}

} // namespace tapeyard

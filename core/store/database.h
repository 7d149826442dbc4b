#pragma once

#include "model/units.h"

#include <QCoreApplication>
#include <QVariant>

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>

struct sqlite3;
struct sqlite3_stmt;

namespace tapeyard {

/// The message is translated, and names the file and the cause.
class StoreError : public std::runtime_error {
public:
    explicit StoreError(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// An SQLite file, for one thread at a time. Values are always bound, never spliced into SQL. Throws StoreError.
class Database {
    Q_DECLARE_TR_FUNCTIONS(Database)

public:
    class Row {
    public:
        explicit Row(sqlite3_stmt* statement) : statement_(statement) {}

        // Each call takes the next column.
        std::int64_t integer();
        double real();
        QString text();
        QByteArray blob();
        std::optional<std::int64_t> integerOrNull();
        Time time() { return Time(Duration(integer())); }
        /// Null stands for Time::min().
        Time timeOrNever() { return Time(Duration(integerOrNull().value_or(Duration::min().count()))); }

    private:
        sqlite3_stmt* statement_;
        int column_ = 0;
    };

    /// Creates the file and its folder if need be.
    explicit Database(const QString& path);

    /// Several statements, with no values.
    void script(const char* sql);
    /// A QByteArray is bound as a blob, and an empty QVariant as null.
    void run(const char* sql, std::initializer_list<QVariant> values = {}, const std::function<void(Row)>& take = {});
    /// The same, but it ends when `take` returns false.
    void runWhile(const char* sql, std::initializer_list<QVariant> values, const std::function<bool(Row)>& take);
    /// The first column of the first row, or zero.
    std::int64_t number(const char* sql, std::initializer_list<QVariant> values = {});
    std::int64_t lastRowId() const;

    /// All of `work` or none of it. What it writes is on the disk when the outermost of these returns.
    void transaction(const std::function<void()>& work, bool writes = true);

    [[noreturn]] void fail(const QString& cause) const;

private:
    void check(int status) const;

    QString path_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
    std::map<std::string, std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)>, std::less<>> statements_;
};

inline QVariant sqlValue(Time time)
{
    return qlonglong{time.time_since_epoch().count()};
}

inline QVariant sqlValueOrNever(Time time)
{
    return time == Time::min() ? QVariant() : sqlValue(time);
}

inline QVariant sqlValue(Bytes bytes)
{
    return qlonglong{bytes.count};
}

/// Enums are stored as words, in the enum's order, so that the file can be read without Tapeyard.
template <typename Enum>
QString wordOf(Enum value, const QStringList& words)
{
    return words.at(static_cast<int>(value));
}

template <typename Enum>
Enum valueOf(const QString& word, const QStringList& words, const Database& database)
{
    if (!words.contains(word))
        database.fail(Database::tr("the database is damaged: it holds the unknown word %1").arg(word));
    return static_cast<Enum>(words.indexOf(word));
}

} // namespace tapeyard

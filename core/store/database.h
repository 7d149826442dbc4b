#pragma once

#include <QCoreApplication>
#include <QVariant>

#include <functional>
#include <map>
#include <memory>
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

    private:
        sqlite3_stmt* statement_;
        int column_ = 0;
    };

    /// Creates the file and its folder if need be.
    explicit Database(const QString& path);

    /// Several statements, with no values.
    void script(const char* sql);
    void run(const char* sql, std::initializer_list<QVariant> values = {}, const std::function<void(Row)>& take = {});
    /// The first column of the first row, or zero.
    std::int64_t number(const char* sql);
    std::int64_t lastRowId() const;

    /// All of `work` or none of it. What it writes is on the disk when this returns.
    void transaction(const std::function<void()>& work, bool writes = true);

    [[noreturn]] void fail(const QString& cause) const;

private:
    void check(int status) const;

    QString path_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
    std::map<std::string, std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)>, std::less<>> statements_;
};

} // namespace tapeyard

#include "trace/columns.h"

#include <algorithm>

namespace tapeyard {

Synonyms Columns::synonyms()
{
    return {{"time", "timestamp", "date time", "arrival", "arrival time", "request time", "access time", "start time",
             "start", "when", "ts", "epoch", "zeit", "zeitstempel", "uhrzeit", "日時", "時刻"},
            {"file", "file name", "path", "file path", "pathname", "object", "object id", "obj id", "file id", "url",
             "uri", "key", "name", "datei", "dateiname", "pfad", "ファイル", "ファイル名"},
            {"size", "file size", "bytes", "length", "object size", "obj size", "bytes read", "bytes transferred", "kb",
             "kbytes", "mb", "mbytes", "gb", "größe", "groesse", "サイズ"},
            headings::cassette(),
            {"offset", "byte offset"},
            {"busy", "busy time", "drive time", "service time", "duration", "dauer"},
            {"op", "operation", "read write", "rw", "direction", "action"},
            {"playback", "playback rate"},
            {"user", "user name", "user id", "uid", "client", "client id", "requester", "requested by", "nutzer",
             "account", "host", "benutzer", "ユーザー", "ユーザ"},
            {"date", "request date", "access date", "start date", "datum", "日付"}};
}

QStringList Columns::names()
{
    QStringList names;
    for (const QStringList& words : synonyms())
        names << words.front();
    return names;
}

Columns Columns::fromList(const QString& list)
{
    Columns columns;
    const QStringList known = names();
    const QStringList given = list.split(u',');
    for (int position = 0; position < given.size(); ++position) {
        const QString name = given[position].trimmed();
        if (name == skipMark)
            continue;
        const qsizetype column = known.indexOf(name.toLower());
        if (column < 0) {
            throw InputError(tr("there is no column %1; did you mean %2? Write _ for a column to skip")
                                 .arg(inQuotes(name), nearestWord(name, known)));
        }
        if (std::exchange(columns.positions_[column], position) >= 0)
            throw InputError(tr("the column %1 is named twice").arg(known[column]));
    }
    columns.letDateStandForTime();
    if (!columns.isUsable())
        throw InputError(tr("a trace needs the column time, and one of file and cassette"));
    return columns;
}

Columns Columns::fromHeader(const TableHeader& header)
{
    Columns columns;
    for (int column = 0; column < std::ssize(columns.positions_); ++column)
        columns.positions_[column] = header[column];
    columns.letDateStandForTime();
    return columns;
}

void Columns::letDateStandForTime()
{
    if (!has(Column::Arrival))
        std::swap(positions_[static_cast<int>(Column::Arrival)], positions_[static_cast<int>(Column::Date)]);
}

int Columns::width() const
{
    return std::ranges::max(positions_) + 1;
}

QStringList Columns::byPosition(int count) const
{
    QStringList list(count, skipMark);
    for (int column = 0; column < std::ssize(positions_); ++column) {
        if (positions_[column] >= 0 && positions_[column] < count)
            list[positions_[column]] = names()[column];
    }
    return list;
}

std::optional<Operation> operationCalled(std::string_view word)
{
    if (word == "read")
        return Operation::Read;
    if (word == "write")
        return Operation::Write;
    static const QStringList reads{"read", "r", "get", "recall", "retrieve", "restore", "stage", "download"};
    static const QStringList writes{"write", "w", "put", "archive", "store", "migrate", "upload"};
    QString text = QString::fromUtf8(word).normalized(QString::NormalizationForm_KC).toLower();
    text.chop(text.endsWith(u'.') ? 1 : 0);
    if (reads.contains(text))
        return Operation::Read;
    return writes.contains(text) ? std::optional(Operation::Write) : std::nullopt;
}

} // namespace tapeyard

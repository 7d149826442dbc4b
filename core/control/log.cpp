#include "control/log.h"

#include "words/csv.h"

namespace tapeyard {

QString LogEntry::nameOf(Kind kind)
{
    return QStringList{tr("Move"), tr("Action"), tr("Alarm")}[static_cast<int>(kind)];
}

std::function<bool(const LogEntry&)> LogFilter::matcher() const
{
    return [*this, wanted = words.simplified().split(u' ', Qt::SkipEmptyParts)](const LogEntry& entry) {
        const auto occurs = [&](const QString& word) {
            return entry.text.contains(word, Qt::CaseInsensitive) || entry.why.contains(word, Qt::CaseInsensitive) ||
                   entry.who.contains(word, Qt::CaseInsensitive);
        };
        return entry.at <= until && kind.value_or(entry.kind) == entry.kind && std::ranges::all_of(wanted, occurs);
    };
}

QByteArray logCsvHeader()
{
    // With the mark, a spreadsheet takes it for UTF-8.
    return "\xEF\xBB\xBFtime,kind,what,why,who\n";
}

QByteArray logCsvRow(const LogEntry& entry, const Calendar& calendar)
{
    std::string row = csvText(calendar.moment(entry.at).simplified().toStdString()) + ',' +
                      std::array{"move", "action", "alarm"}[static_cast<int>(entry.kind)];
    for (const QString& field : {entry.text, entry.why, entry.who})
        row += ',' + csvText(field.toStdString());
    return QByteArray::fromStdString(row + '\n');
}

} // namespace tapeyard

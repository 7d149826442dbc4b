#include "trace/columns.h"

#include "input/input_error.h"

#include <algorithm>

namespace tapeyard {

QStringList Columns::names()
{
    return {"time", "file", "size", "cassette", "offset", "busy", "op", "playback", "user"};
}

Columns Columns::fromList(const QString& list)
{
    const QStringList given = list.split(u',');
    for (const QString& entry : given) {
        const QString name = entry.trimmed();
        if (name != skipMark && !names().contains(name, Qt::CaseInsensitive)) {
            throw InputError(tr("there is no column %1; did you mean %2? Write _ for a column to skip")
                                 .arg(inQuotes(name), nearestWord(name, names())));
        }
    }
    const Columns columns = fromHeader(given);
    if (!columns.isUsable())
        throw InputError(tr("a trace needs the column time, and one of file and cassette"));
    return columns;
}

Columns Columns::fromHeader(const QStringList& headings)
{
    Columns columns;
    const QStringList known = names();
    for (int position = 0; position < headings.size(); ++position) {
        const qsizetype column = known.indexOf(headings[position].trimmed().toLower());
        if (column < 0)
            continue;
        if (columns.positions_[column] >= 0)
            throw InputError(tr("the column %1 is named twice").arg(known[column]));
        columns.positions_[column] = position;
    }
    return columns;
}

int Columns::width() const
{
    return std::ranges::max(positions_) + 1;
}

} // namespace tapeyard

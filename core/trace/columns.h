#pragma once

#include "input/table_header.h"
#include "model/request.h"

#include <array>

namespace tapeyard {

/// `Date` is for tables that keep the day apart from the time of day.
enum class Column { Arrival, File, Size, Cassette, Offset, Busy, Operation, Playback, User, Date };

/// Which field of a trace's rows holds what.
class Columns {
    Q_DECLARE_TR_FUNCTIONS(Columns)

public:
    /// Both in the order of Column.
    static QStringList names();
    static Synonyms synonyms();
    static constexpr QChar skipMark = u'_';

    /// From a list such as `_,time,file`. Throws an InputError for an unknown name, or an unusable set.
    static Columns fromList(const QString& list);
    static Columns fromHeader(const TableHeader& header);

    /// The field's position, or -1.
    int operator[](Column column) const { return positions_[static_cast<int>(column)]; }
    bool has(Column column) const { return (*this)[column] >= 0; }
    bool isUsable() const { return has(Column::Arrival) && (has(Column::File) || has(Column::Cassette)); }
    /// How many fields a row needs, to reach the last named one.
    int width() const;
    /// The name for each of so many fields, as fromList() takes them.
    QStringList byPosition(int count) const;

private:
    Columns() { positions_.fill(-1); }
    void letDateStandForTime();

    std::array<int, static_cast<int>(Column::Date) + 1> positions_{};
};

/// What a word in the column `op` means.
std::optional<Operation> operationCalled(std::string_view word);

} // namespace tapeyard

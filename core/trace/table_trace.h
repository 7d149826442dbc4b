#pragma once

#include "input/time_reader.h"
#include "trace/columns.h"
#include "trace/trace_builder.h"

namespace tapeyard {

/// Reads the requests in one CSV or TSV file.
class TableTrace {
    Q_DECLARE_TR_FUNCTIONS(TableTrace)

public:
    TableTrace(RowReader& rows, TimeReader& times, TraceBuilder& builder)
        : rows_(rows), numbers_(rows), times_(times), builder_(builder)
    {
    }

    /// Stops once the trace has `enough` requests. Throws an InputError that names the line and column.
    void read(const QString& columnList, std::size_t enough);

    /// Passes over any title and the header, and returns the latter. It may be one whose headings we do not know.
    static std::optional<TableHeader> passOverHeader(RowReader& rows);

private:
    void chooseColumns(const QString& columnList);
    void takeUnits(const TableHeader& header);
    void readRow();
    void checkWidth();
    std::string_view timeText();
    std::string_view field(Column column) const { return rows_[(*columns_)[column]]; }
    template <typename Value, typename Parse>
    void take(Column column, Value& value, Parse parse);

    RowReader& rows_;
    NumberReader numbers_;
    TimeReader& times_;
    TraceBuilder& builder_;
    std::optional<Columns> columns_;
    std::array<std::string, static_cast<int>(Column::Date) + 1> units_;
    int needed_ = 0; ///< Fields that each row must have.
    int width_ = 0;  ///< And those that it may fill.
    std::string joinedTime_;
};

} // namespace tapeyard

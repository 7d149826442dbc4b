#include "trace/trace_reader.h"

#include "input/quantities.h"
#include "input/row_reader.h"
#include "input/timestamps.h"
#include "trace/columns.h"
#include "trace/trace_builder.h"
#include "trace/web_log.h"

#include <algorithm>

namespace tapeyard {

namespace {

class TraceReader {
    Q_DECLARE_TR_FUNCTIONS(TraceReader)

public:
    TraceReader(const QString& path, Progress* progress) : rows_(path, progress), builder_(path) {}

    Trace read(const QString& columnList)
    {
        if (rows_.lines().search(10, isWebLogLine) >= 0)
            return readWebLog(rows_.lines());
        if (rows_.next()) {
            columns_ = columnList.isEmpty() ? readHeader()
                                            : located("--columns", [&] { return Columns::fromList(columnList); });
            width_ = std::max(rows_.size(), columns_->width());
            if (!columnList.isEmpty() && !looksLikeHeader())
                readRow();
            while (rows_.next())
                readRow();
        }
        return builder_.finish(first_.isDate);
    }

private:
    Columns readHeader()
    {
        const QString place = rows_.lines().place();
        const Columns columns = located(place, [&] { return Columns::fromHeader(rows_.texts()); });
        if (columns.isUsable()) {
            noteUnknownHeadings();
            return columns;
        }

        constexpr int rowsToShow = 8;
        QList<QStringList> firstRows{rows_.texts()};
        while (firstRows.size() < rowsToShow && rows_.next())
            firstRows << rows_.texts();
        throw ColumnsNeeded(place,
                            tr("this is not a header with time, and file or cassette. Name the columns by position, "
                               "as in --columns cassette,time,busy"),
                            firstRows);
    }

    void noteUnknownHeadings()
    {
        QStringList unknown;
        for (const QString& heading : rows_.texts()) {
            if (!heading.isEmpty() && !Columns::names().contains(heading, Qt::CaseInsensitive))
                unknown << inQuotes(heading);
        }
        if (!unknown.isEmpty()) {
            builder_.trace.notes << tr("These columns were passed over: %1. The known ones are %2.")
                                        .arg(unknown.join(", "), Columns::names().join(", "));
        }
    }

    /// A first row with a malformed time is an error to report, so a header has no field that starts like a number.
    bool looksLikeHeader() const
    {
        const auto startsWithDigit = [](const QString& text) { return !text.isEmpty() && text.front().isDigit(); };
        return !field(Column::Arrival).empty() && std::ranges::none_of(rows_.texts(), startsWithDigit);
    }

    std::string_view field(Column column) const { return rows_[(*columns_)[column]]; }

    template <typename Parse>
    auto optional(Column column, Parse parse) const -> std::optional<decltype(parse({}))>
    {
        if (field(column).empty())
            return {};
        return rows_.read((*columns_)[column], parse);
    }

    void readRow()
    {
        if (rows_.size() < columns_->width()) {
            throw InputError(rows_.lines().place(),
                             tr("the row has %1 of the %2 columns").arg(rows_.size()).arg(columns_->width()));
        }
        for (int extra = width_; extra < rows_.size(); ++extra) {
            if (!rows_[extra].empty())
                throw InputError(rows_.place(extra),
                                 tr("the row has more fields than the first; is there a decimal comma?"));
        }
        Demand demand;
        demand.arrival =
            rows_.read((*columns_)[Column::Arrival], [&](std::string_view text) { return readTime(text); });
        demand.busy = optional(Column::Busy, readBusy);
        demand.operation = optional(Column::Operation, readOperation).value_or(Operation::Read);
        demand.playback = optional(Column::Playback, Quantity::bytesPerSecond).value_or(ByteRate{});
        const std::optional<Bytes> size = optional(Column::Size, Quantity::bytes);
        demand.file = readFile(size, demand.busy.has_value());
        builder_.add(demand, size);
    }

    Time readTime(std::string_view text)
    {
        const std::optional<Timestamp> stamp = parseTimestamp(text);
        if (!stamp) {
            throw InputError(
                tr("%1 is neither seconds nor a date and time such as 2011-08-19T00:15:58").arg(inQuotes(text)));
        }
        if (builder_.trace.demands.empty())
            first_ = *stamp;
        if (stamp->isDate != first_.isDate)
            throw InputError(
                tr("%1 is not written like the first time; use dates or seconds throughout").arg(inQuotes(text)));
        if (std::chrono::abs(stamp->sinceEpoch - first_.sinceEpoch) > Quantity::longestDuration)
            throw InputError(tr("%1 is more than 100 years from the first time").arg(inQuotes(text)));
        return Time(stamp->sinceEpoch);
    }

    static Duration readBusy(std::string_view text)
    {
        const Duration busy = Quantity::seconds(text);
        if (busy > 100 * oneDay)
            throw InputError(tr("%1 keeps a drive busy for more than 100 days").arg(inQuotes(text)));
        return busy;
    }

    static Operation readOperation(std::string_view text)
    {
        const QLatin1StringView word{QByteArrayView(text)};
        if (word.compare(QLatin1StringView("read"), Qt::CaseInsensitive) == 0)
            return Operation::Read;
        if (word.compare(QLatin1StringView("write"), Qt::CaseInsensitive) == 0)
            return Operation::Write;
        throw InputError(tr("%1 is neither read nor write").arg(inQuotes(text)));
    }

    FileId readFile(std::optional<Bytes> size, bool timed)
    {
        const std::string_view name = field(Column::File);
        const std::string_view cassette = field(Column::Cassette);
        if (name.empty() && cassette.empty())
            throw InputError(rows_.lines().place(), tr("the row names neither a file nor a cassette"));
        const std::optional<Bytes> offset = optional(Column::Offset, Quantity::bytes);

        // Sites that number files do so afresh on each cassette. Without a name, a file is known by where it lies.
        key_.assign(cassette).append(1, '\0').append(name);
        if (name.empty())
            key_.append(1, '\0').append(field(Column::Offset)).append(1, '\0').append(field(Column::Size));
        bool isNew = false;
        const FileId file = builder_.fileFor(key_, [&] {
            isNew = true;
            return TraceFile{std::string(name), std::string(cassette), offset, size, timed, rows_.lines().lineNumber()};
        });
        // A later row that leaves the cassette out means this file.
        if (isNew && !name.empty() && !cassette.empty())
            builder_.alias(key_.substr(cassette.size()), file);
        return file;
    }

    RowReader rows_;
    std::optional<Columns> columns_;
    int width_ = 0;
    TraceBuilder builder_;
    Timestamp first_;
    std::string key_;
};

} // namespace

Trace readTrace(const QString& path, const QString& columns, Progress* progress)
{
    return TraceReader(path, progress).read(columns);
}

} // namespace tapeyard

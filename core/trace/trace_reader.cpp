#include "trace/trace_reader.h"

#include "input/quantities.h"
#include "input/row_reader.h"
#include "input/timestamps.h"
#include "trace/columns.h"

#include <algorithm>
#include <unordered_map>

namespace tapeyard {

namespace {

class TraceReader {
    Q_DECLARE_TR_FUNCTIONS(TraceReader)

public:
    TraceReader(const QString& path, Progress* progress) : rows_(path, progress) { trace_.path = path; }

    Trace read(const QString& columnList)
    {
        if (rows_.next()) {
            columns_ = columnList.isEmpty() ? readHeader()
                                            : located("--columns", [&] { return Columns::fromList(columnList); });
            width_ = std::max(rows_.size(), columns_->width());
            if (!columnList.isEmpty() && !looksLikeHeader())
                readRow();
            while (rows_.next())
                readRow();
        }
        if (trace_.demands.empty())
            throw InputError(trace_.path, tr("the trace holds no requests"));
        putInOrder();
        return std::move(trace_);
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
            trace_.notes << tr("These columns were passed over: %1. The known ones are %2.")
                                .arg(unknown.join(", "), Columns::names().join(", "));
        }
    }

    /// A first row with a malformed time is an error to report, so a header has no field that starts like a number.
    bool looksLikeHeader() const
    {
        const auto startsWithDigit = [](const QString& text) { return !text.isEmpty() && text.front().isDigit(); };
        return !field(Column::Arrival).empty() && std::ranges::none_of(rows_.texts(), startsWithDigit);
    }

    /// Bare numbers are seconds, but two ways of writing dates look the same.
    void noteDateLookalikes(Duration earliest, Duration latest)
    {
        const auto within = [&](double least, double most) {
            return toSeconds(earliest) >= least && toSeconds(latest) <= most;
        };
        const bool couldBeDates =
            within(19'700'101, 20'991'231) && earliest % 1s == Duration{} && latest - earliest < 1h;
        const bool couldBeSpreadsheetDays = within(30'000, 60'000) && latest - earliest < 1h;
        if (!first_.isDate && (couldBeDates || couldBeSpreadsheetDays)) {
            trace_.notes
                << tr("The times were read as seconds, so the trace lasts %L1 s. If they are dates, write them "
                      "as in 2024-03-01T10:00.")
                       .arg(toSeconds(latest - earliest));
        }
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
        demand.file = readFile(demand.busy.has_value());
        trace_.demands.push_back(demand);
    }

    Time readTime(std::string_view text)
    {
        const std::optional<Timestamp> stamp = parseTimestamp(text);
        if (!stamp) {
            throw InputError(
                tr("%1 is neither seconds nor a date and time such as 2011-08-19T00:15:58").arg(inQuotes(text)));
        }
        if (trace_.demands.empty())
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

    FileId readFile(bool timed)
    {
        const std::string_view name = field(Column::File);
        const std::string_view cassette = field(Column::Cassette);
        if (name.empty() && cassette.empty())
            throw InputError(rows_.lines().place(), tr("the row names neither a file nor a cassette"));
        const std::optional<Bytes> offset = optional(Column::Offset, Quantity::bytes);
        const std::optional<Bytes> size = optional(Column::Size, Quantity::bytes);

        // Sites that number files do so afresh on each cassette. Without a name, a file is known by where it lies.
        key_.assign(cassette).append(1, '\0').append(name);
        if (name.empty())
            key_.append(1, '\0').append(field(Column::Offset)).append(1, '\0').append(field(Column::Size));
        const auto [known, isNew] = fileIds_.try_emplace(key_, FileId(trace_.files.size()));
        if (isNew)
            trace_.files.add(
                {std::string(name), std::string(cassette), offset, size, timed, rows_.lines().lineNumber()});
        return known->second;
    }

    void putInOrder()
    {
        std::vector<Demand>& demands = trace_.demands;
        if (!std::ranges::is_sorted(demands, {}, &Demand::arrival)) {
            std::ranges::stable_sort(demands, {}, &Demand::arrival);
            renumberFiles();
        }
        const Duration origin = demands.front().arrival.time_since_epoch();
        noteDateLookalikes(origin, demands.back().arrival.time_since_epoch());
        for (Demand& demand : demands)
            demand.arrival -= origin;
        // Small numbers count from the start of the log; large ones from 1970.
        constexpr Duration earliestEpochTime = 3650 * oneDay;
        if (first_.isDate || origin > earliestEpochTime)
            trace_.origin = origin;
    }

    void renumberFiles()
    {
        Table<FileId, FileId> renumbered(trace_.files.size());
        Table<FileId, TraceFile> files;
        for (Demand& demand : trace_.demands) {
            if (!renumbered[demand.file])
                renumbered[demand.file] = files.add(std::move(trace_.files[demand.file]));
            demand.file = renumbered[demand.file];
        }
        trace_.files = std::move(files);
    }

    RowReader rows_;
    std::optional<Columns> columns_;
    int width_ = 0;
    Trace trace_;
    Timestamp first_;
    std::string key_;
    std::unordered_map<std::string, FileId> fileIds_;
};

} // namespace

Trace readTrace(const QString& path, const QString& columns, Progress* progress)
{
    return TraceReader(path, progress).read(columns);
}

} // namespace tapeyard

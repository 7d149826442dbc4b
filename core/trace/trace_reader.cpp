#include "trace/trace_reader.h"

#include "trace/server_log.h"
#include "trace/table_trace.h"

#include <QFileInfo>
#include <QSet>

namespace tapeyard {

namespace {

class TraceReader {
    Q_DECLARE_TR_FUNCTIONS(TraceReader)

public:
    TraceReader(const TraceInput& input, Progress* progress, std::size_t enough)
        : input_(input), progress_(progress), enough_(enough), dates_(input.options.dates),
          decimals_(input.paths.size(), input.options.decimal)
    {
    }

    TraceTable read()
    {
        checkPaths();
        for (;;) {
            try {
                return attempt();
            } catch (const ReadAgain& again) {
                // One order of dates holds for all files, but each has its own decimal mark.
                if (again.shown.dates.isEmpty())
                    decimals_[current_] = again.shown.decimal;
                else
                    dates_ = again.shown.dates;
            }
        }
    }

private:
    void checkPaths() const
    {
        constexpr int mostFiles = 50'000;
        if (input_.paths.size() > mostFiles)
            throw InputError(tr("A trace has at most %L1 files.").arg(mostFiles));
        QSet<QString> seen;
        for (const QString& path : input_.paths) {
            const QString canonical = QFileInfo(path).canonicalFilePath();
            const qsizetype before = seen.size();
            seen << (canonical.isEmpty() ? path : canonical);
            if (seen.size() == before)
                throw InputError(ByteSource::nameOf(path),
                                 tr("this is given twice, so its requests would count twice"));
        }
    }

    TraceTable attempt()
    {
        ReadOptions options = input_.options;
        options.dates = dates_;
        TimeReader times(options);
        TraceBuilder builder;
        TraceTable& table = builder.table;
        table.zone = Zone::fromOption(options.timeZone);
        for (current_ = 0; current_ < input_.paths.size() && builder.size() < enough_; ++current_) {
            options.decimal = decimals_[current_];
            const auto count = static_cast<double>(input_.paths.size());
            Progress part(progress_, current_ / count, (current_ + 1) / count);
            RowReader rows(input_.paths[current_], &part, options);
            LineReader& lines = rows.lines();
            lines.tolerateAnyCodePage();
            builder.startSource(lines.name(), &part);
            const TraceFormat format = detectFormat(lines);
            if (format == TraceFormat::Table)
                TableTrace(rows, times, builder).read(input_.columns, enough_);
            else
                readServerLog(format, lines, times, builder, enough_);
            // A web server writes its own local time.
            if (format == TraceFormat::WebLog && options.timeZone.isEmpty())
                table.zone = Zone(times.firstOffset().value_or(Duration{}));
            table.skipped += lines.badRows();
            table.notes << lines.notes();
        }
        if (builder.size() < enough_)
            table.notes << times.finish();
        table.notes.removeDuplicates();
        return builder.finish(times.areDates(), progress_);
    }

    const TraceInput& input_;
    Progress* progress_;
    std::size_t enough_;
    QString dates_;
    QStringList decimals_;
    int current_ = 0;
};

} // namespace

TraceTable readTraceTable(const TraceInput& input, Progress* progress, std::size_t enough)
{
    return TraceReader(input, progress, enough).read();
}

Trace readTrace(const TraceInput& input, Progress* progress)
{
    const TraceTable table = readTraceTable(input, progress);
    Trace trace{.sources = table.sources, .origin = table.origin, .skipped = table.skipped, .notes = table.notes};
    const auto known = [](Bytes bytes) { return bytes == TraceTable::noBytes ? std::nullopt : std::optional(bytes); };
    trace.files.resize(table.files.size());
    for (const FileId id : table.files.ids()) {
        const TraceTable::File& file = table.files[id];
        trace.files[id] = {std::string(table.fileNames[file.name]),
                           std::string(table.cassetteNames[file.cassette]),
                           known(file.offset),
                           known(file.size),
                           file.timed,
                           file.source,
                           file.line};
    }
    trace.demands.reserve(table.size());
    bool sizesVary = false;
    for (std::size_t row = 0; row < table.size(); ++row) {
        const Duration busy = table.busy[row];
        trace.demands.push_back({table.times[row], table.fileIds[row], table.operations[row],
                                 busy == TraceTable::noDuration ? std::nullopt : std::optional(busy),
                                 table.playback[row]});
        sizesVary = sizesVary || table.sizeAt(row) != table.files[table.fileIds[row]].size;
    }
    for (std::size_t row = 0; sizesVary && row < table.size(); ++row)
        trace.rowSizes.push_back(std::max(table.sizeAt(row), Bytes{}));
    return trace;
}

Trace readTrace(const QString& path, const QString& columns, Progress* progress)
{
    return readTrace({{path}, columns}, progress);
}

} // namespace tapeyard

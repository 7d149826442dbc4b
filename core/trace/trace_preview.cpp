#include "trace/trace_preview.h"

#include "input/quantities.h"
#include "trace/table_trace.h"
#include "trace/trace_reader.h"

#include <QRegularExpression>

namespace tapeyard {

namespace {

/// Guesses what a column holds from its first values.
class ColumnSample {
public:
    ColumnSample(const QList<QStringList>& rows, int position)
    {
        for (const QStringList& row : rows) {
            if (!NumberReader::isAbsent(row.value(position).toStdString()))
                values_ << row[position];
        }
    }

    /// The likeliest first; the fewer, the surer.
    QStringList candidates() const
    {
        if (mostly(isDate))
            return {mostly([](const QString& text) { return text.size() <= 10; }) ? "date" : "time"};
        if (mostlyMatch(R"(^\d\d?:\d\d)"))
            return {"time", "busy"};
        if (holdsOperations())
            return {"op"};
        if (mostlyMatch(R"(^\d[\d.,]* ?[kKMGT]i?B?$)"))
            return {"size"};
        if (mostlyMatch(R"(^\d[\d.,]*$)"))
            return numberCandidates();
        if (mostlyMatch(R"(^[A-Z][A-Z\d]{0,4}\d[A-Z\d]{0,4}$|^\d{6}[A-Z][A-Z\d]$)"))
            return {"cassette", "file"};
        if (mostlyMatch(R"(@|^\d+(\.\d+){3}$)"))
            return {"user"};
        if (mostlyMatch(R"([/\\]|\.\w{1,7}$)"))
            return {"file", "user"};
        return mostlyMatch(R"(^\p{L})") ? QStringList{"file", "user", "cassette"} : QStringList();
    }

    bool holdsOperations() const
    {
        return mostly([](const QString& text) { return operationCalled(text.toStdString()).has_value(); });
    }

private:
    static bool isDate(const QString& text)
    {
        const std::string bytes = text.toStdString();
        return !Quantity::tryNumber(bytes) && (scanIsoTime(bytes) || scanSpelledTime(bytes, DateOrder::Unknown));
    }

    template <typename Predicate>
    bool mostly(Predicate holds) const
    {
        return std::ranges::count_if(values_, holds) * 3 > values_.size() * 2;
    }

    bool mostlyMatch(const char* pattern) const
    {
        const QRegularExpression expression(pattern);
        return mostly([&](const QString& text) { return expression.match(text).hasMatch(); });
    }

    QStringList numberCandidates() const
    {
        std::vector<double> numbers;
        for (QString text : values_)
            numbers.push_back(text.replace(u',', u'.').toDouble());
        if (numbers.size() > 2 && numbers.front() < 1000 && std::ranges::min(numbers) == std::ranges::max(numbers))
            return {};
        QStringList names = std::ranges::is_sorted(numbers) ? QStringList{"time"} : QStringList();
        std::ranges::sort(numbers);
        // A drive is busy for minutes, and a file has thousands of bytes.
        return names << (numbers[numbers.size() / 2] < 1000 ? "busy" : "size");
    }

    QStringList values_;
};

QStringList guessColumns(const QList<QStringList>& rows, const std::optional<TableHeader>& header, int count)
{
    QStringList columns =
        header ? Columns::fromHeader(*header).byPosition(count) : QStringList(count, Columns::skipMark);
    if (const qsizetype op = columns.indexOf("op"); op >= 0 && !ColumnSample(rows, int(op)).holdsOperations())
        columns[op] = Columns::skipMark;
    if (header && Columns::fromHeader(*header).isUsable())
        return columns;
    // The surest go first: a date before rising numbers, and a path before a mere word.
    std::vector<QStringList> candidates(count);
    for (int position = 0; position < count; ++position)
        candidates[position] = ColumnSample(rows, position).candidates();
    for (const qsizetype choices : {1, 2, 3}) {
        for (int position = 0; position < count; ++position) {
            QStringList names = candidates[position];
            if (columns[position] != Columns::skipMark || names.size() != choices)
                continue;
            names.removeIf([&](const QString& name) { return columns.contains(name); });
            columns[position] = names.value(0, Columns::skipMark);
        }
    }
    // Failing all else, the objects have numbers, in the last column that is left.
    if (!columns.contains("file") && !columns.contains("cassette") && header && count > 1 &&
        !Columns::fromHeader(*header).byPosition(count).back().contains(QRegularExpression("[a-z]")))
        columns.back() = "file";
    return columns;
}

void previewTable(RowReader& rows, const QString& given, TracePreview& preview)
{
    const std::optional<TableHeader> header = TableTrace::passOverHeader(rows);
    preview.headings = header ? header->headings : QStringList();
    qsizetype count = preview.headings.size();
    rows.forEach([&] { count = std::max(count, preview.rows.emplaceBack(rows.texts()).size()); },
                 [&] { return preview.rows.size() < TracePreview::mostRows; });
    const int shown = std::min(static_cast<int>(count), TracePreview::mostColumns);
    preview.columns = given.isEmpty() ? guessColumns(preview.rows, header, shown) : given.split(u',');
    for (QString& name : preview.columns)
        name = name.trimmed().toLower();
    preview.columns += QStringList(std::max<qsizetype>(0, shown - preview.columns.size()), Columns::skipMark);
    preview.namedByHeader = header && preview.columns == Columns::fromHeader(*header).byPosition(shown);
}

void previewLog(const TraceTable& table, TracePreview& preview)
{
    preview.columns = {"time", "file", "size", "op", "user"};
    Zone zone = table.zone;
    for (std::size_t row = 0; row < std::min<std::size_t>(table.size(), TracePreview::mostRows); ++row) {
        const Duration utc = *table.origin + table.times[row].time_since_epoch();
        const auto offset = static_cast<int>(zone.offsetAt(utc) / 1s);
        preview.rows << QStringList{
            QDateTime::fromSecsSinceEpoch(utc / 1s, Qt::OffsetFromUTC, offset).toString(Qt::ISODate),
            QString::fromUtf8(table.fileNames[table.files[table.fileIds[row]].name]),
            QString::number(table.sizeAt(row).count), table.operations[row] == Operation::Read ? "read" : "write",
            QString::fromUtf8(table.userNames[table.users[row]])};
    }
}

} // namespace

TracePreview previewTrace(const TraceInput& input, Progress* progress)
{
    TracePreview preview;
    try {
        ReadOptions lenient = input.options;
        lenient.skipBadRows = true;
        RowReader rows(input.paths.value(0), progress, lenient);
        rows.lines().tolerateAnyCodePage();
        preview.format = detectFormat(rows.lines());
        if (preview.format == TraceFormat::Table)
            previewTable(rows, input.columns, preview);

        constexpr std::size_t requestsToTry = 2000;
        const QString columns = preview.namedByHeader ? QString() : preview.columns.join(u',');
        const TraceTable table = readTraceTable({input.paths, columns, input.options}, progress, requestsToTry);
        if (preview.format != TraceFormat::Table)
            previewLog(table, preview);
        if (table.origin)
            preview.firstDate = QDateTime::fromMSecsSinceEpoch(*table.origin / 1ms, Qt::UTC);
        if (table.size() < requestsToTry)
            preview.notes = table.notes;
    } catch (const InputError& error) {
        const auto* need = dynamic_cast<const OptionNeeded*>(&error);
        preview.problem = error.message();
        preview.needsDates = need && need->option == OptionNeeded::Option::Dates;
    }
    return preview;
}

} // namespace tapeyard

#include "trace/table_trace.h"

#include "input/quantities.h"

#include <algorithm>

namespace tapeyard {

namespace {

bool isUsableHeader(const TableHeader& header)
{
    return Columns::fromHeader(header).isUsable();
}

} // namespace

std::optional<TableHeader> TableTrace::passOverHeader(RowReader& rows)
{
    if (std::optional<TableHeader> header = TableHeader::find(rows, Columns::synonyms(), isUsableHeader))
        return header;

    // Every request has a time and a name, so a row with nothing like a time, or with one field, comes before them.
    std::optional<TableHeader> header;
    int passed = 0;
    LineReader::Lookahead lookahead(rows.lines());
    try {
        for (; passed < TableHeader::mostTitleRows && rows.next(); ++passed) {
            const QStringList texts = rows.texts();
            const qsizetype filled = texts.size() - texts.count(QString());
            const bool hasTime = std::ranges::any_of(
                texts, [](const QString& text) { return TimeReader::looksLikeTime(text.toStdString()); });
            if ((hasTime && filled > 1) || (header && filled <= header->headings.size() - header->headings.count("")))
                break;
            if (filled > 1) {
                header.emplace(texts, Columns::synonyms());
                rows.markAsHeader();
            }
            lookahead.advance();
        }
    } catch (const FileError&) {
        throw;
    } catch (const InputError&) {
        // It is reported when the row is read in earnest.
        return header;
    }
    const bool isKnownHeader = header && Columns::fromHeader(*header).width() > 0;
    if (passed > (isKnownHeader ? 1 : 0))
        rows.lines().note(tr("the first %Ln row(s) hold no request, and were passed over.", nullptr, passed));
    return header;
}

void TableTrace::chooseColumns(const QString& columnList)
{
    if (!columnList.isEmpty())
        columns_ = located("--columns", [&] { return Columns::fromList(columnList); });
    const std::optional<TableHeader> header = passOverHeader(rows_);
    if (!columns_ && header && isUsableHeader(*header)) {
        columns_ = Columns::fromHeader(*header);
        QStringList unused = header->unused();
        std::ranges::transform(unused, unused.begin(), [](const QString& heading) { return inQuotes(heading); });
        if (!unused.isEmpty()) {
            builder_.table.notes << tr("These columns were passed over: %1. The known ones are %2.")
                                        .arg(unused.join(", "), Columns::names().join(", "));
        }
    }
    if (!columns_) {
        if (!header && rows_.lines().search(1, [](std::string_view) { return true; }) < 0 &&
            rows_.lines().notes().isEmpty())
            return;
        throw OptionNeeded(
            OptionNeeded::Option::Columns, rows_.lines().path(),
            tr("%1: no header names both a time, and a file or a cassette. Name the columns by position, "
               "as in --columns cassette,time,busy")
                .arg(rows_.lines().name()));
    }
    needed_ = columns_->width();
    if (header) {
        width_ = std::max(needed_, static_cast<int>(header->headings.size()));
        takeUnits(*header);
    }
    times_.startFile(rows_.lines(), header ? header->unitAt((*columns_)[Column::Arrival]) : QString());
}

void TableTrace::takeUnits(const TableHeader& header)
{
    for (const Column column : {Column::Size, Column::Offset, Column::Busy, Column::Playback}) {
        const std::string unit = header.unitAt((*columns_)[column]).toStdString();
        try {
            if (column == Column::Busy)
                numbers_.seconds("1", unit);
            else if (column == Column::Playback)
                numbers_.rate("1", unit);
            else
                numbers_.bytes("1", unit);
            units_[static_cast<int>(column)] = unit;
        } catch (const InputError&) {
            rows_.lines().note(tr("%1 is no unit for the column %2, whose numbers were read as bytes or seconds.")
                                   .arg(inQuotes(unit), Columns::names()[static_cast<int>(column)]));
        }
    }
}

void TableTrace::read(const QString& columnList, std::size_t enough)
{
    chooseColumns(columnList);
    if (!columns_)
        return;
    rows_.forEach([this] { readRow(); }, [&] { return builder_.size() < enough; });
    if (builder_.size() < enough)
        numbers_.finish();
}

void TableTrace::checkWidth()
{
    if (rows_.size() < needed_)
        throw InputError(rows_.lines().place(), tr("the row has %1 of the %2 columns").arg(rows_.size()).arg(needed_));
    width_ = width_ > 0 ? width_ : rows_.size();
    for (int extra = width_; extra < rows_.size(); ++extra) {
        if (!rows_[extra].empty())
            throw InputError(rows_.place(extra),
                             tr("the row has more fields than the first; is there a decimal comma?"));
    }
}

std::string_view TableTrace::timeText()
{
    const std::string_view time = field(Column::Arrival);
    // The day is wanted only beside a bare time of day.
    if (!columns_->has(Column::Date))
        return time;
    joinedTime_.assign(field(Column::Date)).append(1, ' ');
    if (time.find(':') <= 2)
        return joinedTime_.append(time);
    if ((time.size() == 4 || time.size() == 6) && time.find_first_not_of("0123456789") == std::string_view::npos) {
        joinedTime_.append(time, 0, 2).append(1, ':').append(time, 2, 2);
        return time.size() == 6 ? joinedTime_.append(1, ':').append(time, 4, 2) : joinedTime_;
    }
    constexpr std::size_t fewestDigitsWithDate = 8;
    if (time.find_first_not_of("0123456789.,") == std::string_view::npos &&
        std::min(time.find_first_of(".,"), time.size()) < fewestDigitsWithDate) {
        throw InputError(tr("%1 stands beside a date, but is no time of day such as 09:30. To read it as seconds, "
                            "leave the date out with --columns")
                             .arg(inQuotes(time)));
    }
    return time;
}

template <typename Value, typename Parse>
void TableTrace::take(Column column, Value& value, Parse parse)
{
    if (NumberReader::isAbsent(field(column)))
        return;
    value = rows_.read((*columns_)[column],
                       [&](std::string_view text) { return parse(text, units_[static_cast<int>(column)]); });
}

void TableTrace::readRow()
{
    checkWidth();

    TraceRow row{.file = field(Column::File),
                 .cassette = NumberReader::isAbsent(field(Column::Cassette)) ? "" : field(Column::Cassette),
                 .user = NumberReader::isAbsent(field(Column::User)) ? "" : field(Column::User),
                 .line = rows_.lines().lineNumber()};
    row.time = rows_.read((*columns_)[Column::Arrival], [&](auto) { return times_.read(timeText(), &numbers_); });
    if (row.file.empty() && row.cassette.empty())
        throw InputError(rows_.lines().place(), tr("the row names neither a file nor a cassette"));
    const auto bytes = [this](std::string_view text, std::string_view unit) { return numbers_.bytes(text, unit); };
    take(Column::Size, row.size, bytes);
    take(Column::Offset, row.offset, bytes);
    take(Column::Playback, row.playback,
         [this](std::string_view text, std::string_view unit) { return numbers_.rate(text, unit); });
    take(Column::Busy, row.busy, [this](std::string_view text, std::string_view unit) {
        const Duration busy = numbers_.seconds(text, unit);
        if (busy > 100 * oneDay)
            throw InputError(tr("%1 keeps a drive busy for more than 100 days").arg(inQuotes(text)));
        return busy;
    });
    take(Column::Operation, row.operation, [](std::string_view text, std::string_view /*unit*/) {
        const std::optional<Operation> operation = operationCalled(text);
        if (!operation)
            throw InputError(tr("%1 is neither read nor write").arg(inQuotes(text)));
        return *operation;
    });
    builder_.add(row);
}

} // namespace tapeyard

#include "trace/web_log.h"

#include "input/input_error.h"
#include "input/quantities.h"
#include "input/timestamps.h"
#include "trace/trace_builder.h"

namespace tapeyard {

namespace {

/// host ident user [time] "request" status size, and in the Combined format more.
struct LogLine {
    std::string_view time;
    std::string_view request;
    std::string_view status;
    std::string_view size;
};

std::string_view takeWord(std::string_view& text)
{
    text = trimmed(text);
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(word.size());
    return word;
}

/// Turns 01/Jul/1995:00:00:01 -0400 into the standard form, and reads that.
std::optional<Timestamp> readLogTime(std::string_view text)
{
    constexpr std::string_view months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec";
    if (text.size() < 20 || text[2] != '/' || text[6] != '/' || text[11] != ':')
        return {};
    const std::size_t month = months.find(text.substr(3, 3));
    if (month % 4 != 0)
        return {};
    std::string standard(text.substr(7, 4));
    standard.append(month < 36 ? "-0" : "-").append(std::to_string(month / 4 + 1)).append("-");
    standard.append(text.substr(0, 2)).append("T").append(text.substr(12, 8)).append(trimmed(text.substr(20)));
    return parseTimestamp(standard);
}

std::optional<LogLine> split(std::string_view line)
{
    const std::size_t timeStart = line.find(" [");
    const std::size_t timeEnd = line.find("] \"", timeStart);
    if (timeEnd == std::string_view::npos)
        return {};
    LogLine fields{line.substr(timeStart + 2, timeEnd - timeStart - 2)};
    line.remove_prefix(timeEnd + 3);
    // Old servers left quotes in the request as they came, so its end is the quote that a status follows.
    for (std::size_t quote = line.find("\" "); quote != std::string_view::npos; quote = line.find("\" ", quote + 1)) {
        std::string_view rest = line.substr(quote + 1);
        fields.request = line.substr(0, quote);
        fields.status = takeWord(rest);
        fields.size = takeWord(rest);
        if (fields.status.size() == 3 && Quantity::tryNumber(fields.status) && !fields.size.empty())
            return fields;
    }
    return {};
}

class WebLog {
    Q_DECLARE_TR_FUNCTIONS(WebLog)

public:
    explicit WebLog(LineReader& lines) : lines_(lines), builder_(lines.path()) {}

    Trace read()
    {
        while (const std::optional<std::string_view> line = lines_.next()) {
            try {
                if (!trimmed(*line).empty())
                    take(*line);
            } catch (const InputError& error) {
                throw InputError(lines_.place(), error.message());
            }
        }
        if (builder_.trace.skipped > 0) {
            builder_.trace.notes << tr("%Ln line(s) of the log skipped: only a GET that was answered 200, with a size "
                                       "above 0, counts.",
                                       nullptr, builder_.trace.skipped);
        }
        return builder_.finish(true);
    }

private:
    void take(std::string_view line)
    {
        const std::optional<LogLine> fields = split(line);
        if (!fields)
            throw InputError(tr("this is not in the Common Log Format, as the first line is"));
        const std::optional<Timestamp> time = readLogTime(fields->time);
        if (!time)
            throw InputError(tr("%1 is not a time such as 01/Jul/1995:00:00:01 -0400").arg(inQuotes(fields->time)));
        const Bytes size = fields->size == "-" ? Bytes{} : Quantity::bytes(fields->size);
        std::string_view path = fields->request;
        const std::string_view method = takeWord(path);
        path = trimmed(path.substr(0, path.rfind(" HTTP/")));
        if (method != "GET" || fields->status != "200" || size == Bytes{} || path.empty()) {
            ++builder_.trace.skipped;
            return;
        }
        const std::vector<Demand>& demands = builder_.trace.demands;
        if (!demands.empty() &&
            std::chrono::abs(Time(time->sinceEpoch) - demands.front().arrival) > Quantity::longestDuration)
            throw InputError(tr("%1 is more than 100 years from the first time").arg(inQuotes(fields->time)));
        name_ = path;
        const FileId file = builder_.fileFor(
            name_, [&] { return TraceFile{.name = name_, .size = size, .line = lines_.lineNumber()}; });
        builder_.add({Time(time->sinceEpoch), file}, size);
    }

    LineReader& lines_;
    TraceBuilder builder_;
    std::string name_;
};

} // namespace

bool isWebLogLine(std::string_view line)
{
    const std::optional<LogLine> fields = split(line);
    return fields && readLogTime(fields->time);
}

Trace readWebLog(LineReader& lines)
{
    return WebLog(lines).read();
}

} // namespace tapeyard

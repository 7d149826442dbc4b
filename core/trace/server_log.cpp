#include "trace/server_log.h"

#include "input/ascii.h"
#include "input/quantities.h"
#include "input/row_reader.h"

namespace tapeyard {

namespace {

/// What both kinds of log say, as text.
struct LogLine {
    std::string_view time;
    std::string_view file;
    std::string_view size;
    std::string_view user;
    Operation operation = Operation::Read;
    bool counts = false;
};

std::string_view takeWord(std::string_view& text)
{
    text = trimmed(text);
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(word.size());
    return word;
}

std::string_view takeLastWord(std::string_view& text)
{
    text = trimmed(text);
    const std::string_view word = text.substr(text.rfind(' ') + 1);
    text.remove_suffix(word.size());
    return word;
}

/// host ident user [time] "request" status size, and in the Combined format more.
std::optional<LogLine> splitWebLine(std::string_view line)
{
    const std::size_t timeStart = line.find(" [");
    const std::size_t timeEnd = line.find("] \"", timeStart);
    if (timeEnd == std::string_view::npos)
        return {};
    std::string_view who = line.substr(0, timeStart);
    const std::string_view account = takeLastWord(who);
    takeLastWord(who);
    // Proxies list the client first, and then themselves.
    who = who.substr(0, who.find(", "));
    LogLine fields{.time = line.substr(timeStart + 2, timeEnd - timeStart - 2),
                   .user = account == "-" ? takeLastWord(who) : account};
    line.remove_prefix(timeEnd + 3);
    // Old servers left quotes in the request as they came, so its end is the quote that a status follows.
    for (std::size_t quote = line.find("\" "); quote != std::string_view::npos; quote = line.find("\" ", quote + 1)) {
        std::string_view rest = line.substr(quote + 1);
        const std::string_view status = takeWord(rest);
        fields.size = takeWord(rest);
        if (status.size() != 3 || !Quantity::tryNumber(status) || fields.size.empty())
            continue;
        std::string_view request = line.substr(0, quote);
        const std::string_view method = takeWord(request);
        // As for the server, the name ends at the first space.
        fields.file = takeWord(request);
        fields.counts =
            method == "GET" && status == "200" && fields.size != "-" && fields.size != "0" && !fields.file.empty();
        return fields;
    }
    return {};
}

/// time seconds host size file type action direction mode user service authentication id [completion]
std::optional<LogLine> splitTransferLine(std::string_view line)
{
    line = trimmed(line);
    std::string_view rest = line;
    for (int word = 0; word < 5; ++word)
        takeWord(rest);
    LogLine fields{.time = line.substr(0, line.size() - rest.size())};
    const bool hasSeconds = Quantity::tryNumber(takeWord(rest)).has_value();
    const std::string_view host = takeWord(rest);
    fields.size = takeWord(rest);
    // Names of files and users can hold spaces, so the four flags between them are looked for from the end.
    const auto isFlag = [](std::string_view word, std::string_view letters) {
        return word.size() == 1 && letters.find(word.front()) != std::string_view::npos;
    };
    for (std::string_view before = rest; hasSeconds && !before.empty(); takeLastWord(before)) {
        std::string_view name = before;
        const std::string_view mode = takeLastWord(name);
        const std::string_view direction = takeLastWord(name);
        takeLastWord(name);
        if (!isFlag(mode, "agr") || !isFlag(direction, "oid") || !isFlag(takeLastWord(name), "ab"))
            continue;
        std::string_view after = rest.substr(mode.data() + 1 - rest.data());
        fields.file = trimmed(name);
        // An anonymous user's name is whatever was typed for a password.
        fields.user = mode == "a" ? host : takeWord(after);
        fields.operation = direction == "i" ? Operation::Write : Operation::Read;
        fields.counts = direction != "d" && !after.ends_with(" i") && !fields.file.empty();
        return fields;
    }
    return {};
}

std::optional<LogLine> splitLogLine(TraceFormat format, std::string_view line)
{
    return format == TraceFormat::WebLog ? splitWebLine(line) : splitTransferLine(line);
}

class ServerLog {
    Q_DECLARE_TR_FUNCTIONS(ServerLog)

public:
    ServerLog(TraceFormat format, LineReader& lines, TimeReader& times, TraceBuilder& builder)
        : format_(format), lines_(lines), times_(times), builder_(builder)
    {
    }

    void read(std::size_t enough)
    {
        times_.startFile(lines_);
        lines_.repeat([&] {
            const std::optional<std::string_view> line = lines_.next();
            try {
                if (line && !trimmed(*line).empty())
                    isAscii(*line) ? take(*line) : take(composed(*line));
            } catch (const FileError&) {
                throw;
            } catch (const InputError& error) {
                throw InputError(lines_.place(), error.message());
            }
            return line && builder_.size() < enough;
        });
        builder_.table.skipped += skipped_;
        if (skipped_ > 0 && format_ == TraceFormat::WebLog) {
            builder_.table.notes << tr("%Ln line(s) of the log skipped: only a GET that was answered 200, with a size "
                                       "above 0, counts.",
                                       nullptr, skipped_);
        } else if (skipped_ > 0) {
            builder_.table.notes << tr("%Ln line(s) of the log skipped: only a transfer that was completed counts.",
                                       nullptr, skipped_);
        }
    }

private:
    void take(std::string_view line)
    {
        const std::optional<LogLine> fields = splitLogLine(format_, line);
        if (!fields) {
            throw InputError(format_ == TraceFormat::WebLog
                                 ? tr("this is not in the Common Log Format, as other lines are")
                                 : tr("this is not in the xferlog format, as other lines are"));
        }
        // A busy server writes many lines a second.
        if (fields->time != lastTime_ || lastTime_.empty()) {
            if (!scanSpelledTime(fields->time, DateOrder::Unknown) && !scanIsoTime(fields->time))
                throw InputError(tr("%1 is not a time such as 01/Jul/1995:00:00:01 -0400").arg(inQuotes(fields->time)));
            time_ = times_.read(fields->time, nullptr);
            lastTime_ = fields->time;
        }
        const Bytes size = fields->size == "-" ? Bytes{} : Quantity::bytes(fields->size);
        if (!fields->counts) {
            ++skipped_;
            return;
        }
        builder_.add({.time = time_,
                      .file = fields->file,
                      .user = fields->user == "-" ? std::string_view() : fields->user,
                      .size = size,
                      .operation = fields->operation,
                      .line = lines_.lineNumber()});
    }

    TraceFormat format_;
    LineReader& lines_;
    TimeReader& times_;
    TraceBuilder& builder_;
    std::string lastTime_;
    Duration time_{};
    int skipped_ = 0;
};

} // namespace

TraceFormat detectFormat(LineReader& lines)
{
    constexpr int linesToTry = 20;
    for (const TraceFormat format : {TraceFormat::WebLog, TraceFormat::TransferLog}) {
        const auto isLogLine = [&](std::string_view line) {
            const std::optional<LogLine> fields = splitLogLine(format, line);
            // A table can hold a log's line in a cell.
            return fields && (scanSpelledTime(fields->time, DateOrder::Unknown) || scanIsoTime(fields->time)) &&
                   line.substr(0, line.find(' ')).find_first_of(";\t\"") == std::string_view::npos;
        };
        if (lines.search(linesToTry, isLogLine) >= 0)
            return format;
    }
    return TraceFormat::Table;
}

void readServerLog(TraceFormat format, LineReader& lines, TimeReader& times, TraceBuilder& builder, std::size_t enough)
{
    ServerLog(format, lines, times, builder).read(enough);
}

} // namespace tapeyard

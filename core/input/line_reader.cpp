#include "input/line_reader.h"

#include "input/ascii.h"

#include <algorithm>

namespace tapeyard {

namespace {

bool isPlainAscii(std::string_view text)
{
    return isAscii(text) && text.find('\0') == std::string_view::npos;
}

std::optional<CodePage> codePageOf(const ReadOptions& options)
{
    return options.encoding.isEmpty() ? std::nullopt : std::optional(CodePage(options.encoding));
}

} // namespace

LineReader::Lookahead::Lookahead(LineReader& lines) : lines_(lines)
{
    ++lines_.lookaheads_;
    advance();
}

LineReader::Lookahead::~Lookahead()
{
    --lines_.lookaheads_;
    lines_.position_ = position_;
    lines_.lineNumber_ = lineNumber_;
}

void LineReader::Lookahead::advance()
{
    position_ = lines_.position_;
    lineNumber_ = lines_.lineNumber_;
}

LineReader::LineReader(const QString& path, Progress* progress, const ReadOptions& options)
    : path_(path), name_(ByteSource::nameOf(path)), options_(options), codePage_(codePageOf(options)),
      source_(path, progress)
{
}

LineReader::LineReader(const TextInMemory& text, const ReadOptions& options)
    : path_(text.name), name_(text.name), options_(options), codePage_(codePageOf(options)), source_(text)
{
}

QString LineReader::place() const
{
    return InputError::placeOf(name_, lineNumber_);
}

void LineReader::detectUnicode(std::string_view start)
{
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(QByteArrayView(start));
    // With no mark, UTF-16 shows in the zeros between the letters.
    if (!encoding && start.size() >= 4 && (start[0] == 0) == (start[2] == 0) && (start[1] == 0) == (start[3] == 0) &&
        (start[0] == 0) != (start[1] == 0))
        encoding = start[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    if (encoding && encoding != QStringConverter::Utf8)
        wide_.emplace(*encoding);
}

bool LineReader::refill()
{
    const std::string_view block = source_.read();
    if (block.empty())
        return false;
    if (!std::exchange(started_, true))
        detectUnicode(block);
    constexpr std::size_t furthestLookahead = 256 << 20;
    if (lookaheads_ == 0) {
        plainFrom_ -= std::min(plainFrom_, position_);
        text_.erase(0, std::exchange(position_, 0));
    } else if (text_.size() > furthestLookahead) {
        throw FileError(name_, tr("the first 256 MiB hold no table"));
    }
    if (wide_) {
        const QString letters = wide_->decode(QByteArrayView(block));
        append(QByteArray(narrow_.encode(letters)).toStdString());
    } else {
        append(block);
    }
    return true;
}

void LineReader::append(std::string_view block)
{
    const bool isPlain = isPlainAscii(block);
    while (!block.empty()) {
        if (std::exchange(afterCarriageReturn_, false) && block.front() == '\n')
            block.remove_prefix(1);
        const std::size_t end = std::min(block.find('\r'), block.size());
        text_ += block.substr(0, end);
        afterCarriageReturn_ = end < block.size();
        if (afterCarriageReturn_)
            text_ += '\n';
        block.remove_prefix(end + (afterCarriageReturn_ ? 1 : 0));
    }
    if (!isPlain)
        plainFrom_ = text_.size();
}

std::optional<std::string_view> LineReader::next()
{
    std::size_t length = 0;
    for (;;) {
        length = std::min(std::string_view(text_).find('\n', position_ + length), text_.size()) - position_;
        if (length > longestLine)
            throw FileError(InputError::placeOf(name_, lineNumber_ + 1), tr("the line is longer than 1 MiB"));
        if (position_ + length < text_.size() || !refill())
            break;
    }
    if (position_ == text_.size())
        return {};
    if (++lineNumber_ > mostLines)
        throw FileError(name_, tr("this has more than %L1 lines").arg(mostLines));

    const std::size_t start = std::exchange(position_, std::min(position_ + length + 1, text_.size()));
    std::string_view line(&text_[start], length);
    if (start < plainFrom_ && !isPlainAscii(line))
        line = mend(line);
    // The fence around text that was copied from a chat, and DOS's mark for the end of a file.
    return line.starts_with("```") || line == "\x1A" ? std::string_view("") : line;
}

std::string_view LineReader::mend(std::string_view line)
{
    if (line.find('\0') != std::string_view::npos) {
        if (lineNumber_ == 1)
            throw FileError(place(), tr("this is not a text file"));
        throw InputError(place(), tr("this is not a text file, or the line is damaged: it holds a zero byte"));
    }
    // Files that were joined have a mark each.
    if (line.starts_with("\xEF\xBB\xBF"))
        line.remove_prefix(3);
    // A few letters in a code page can happen to be UTF-8.
    if (!(legacy_ && codePage_) && QByteArrayView(line).isValidUtf8())
        return line;
    if (!codePage_) {
        guessCodePage(line);
        return mended_ = CodePage::mendAsWestern(line);
    }
    legacy_ = true;
    std::optional<std::string> converted = codePage_->toUtf8(line);
    if (!converted)
        throw InputError(place(), tr("the text is not in the encoding %1 (--encoding)").arg(options_.encoding));
    return mended_ = std::move(*converted);
}

void LineReader::guessCodePage(std::string_view line)
{
    if (!tolerant_ && !CodePage::looksWestern(line)) {
        throw OptionNeeded(
            OptionNeeded::Option::Encoding, path_,
            tr("%1: the text is not UTF-8. Name its code page, as in --encoding cp932, cp1251 or gbk").arg(place()));
    }
    if (!std::exchange(legacy_, true)) {
        note(tr("line %1 is not UTF-8, and was read as Windows-1252. If names look wrong, give --encoding.")
                 .arg(lineNumber_));
    }
}

int LineReader::search(int count, const std::function<bool(std::string_view)>& holds)
{
    const Lookahead lookahead(*this);
    for (int index = 0; index < count; ++index) {
        try {
            const std::optional<std::string_view> line = next();
            if (!line || holds(*line))
                return line ? index : -1;
        } catch (const FileError&) {
            throw;
        } catch (const InputError&) {
            // It is reported when the line is read in earnest.
            continue;
        }
    }
    return -1;
}

void LineReader::reject(const InputError& error)
{
    if (!options_.skipBadRows) {
        throw BadRow(path_, tr("%1 (--skip-bad-rows passes over such rows)").arg(error.message()), error.message());
    }
    constexpr int mostListed = 5;
    if (++badRows_ <= mostListed)
        firstBadRows_ << tr("Skipped %1.").arg(error.message());
}

QStringList LineReader::notes() const
{
    QStringList all = notes_ + firstBadRows_;
    if (badRows_ > firstBadRows_.size())
        all << tr("%1: %Ln bad row(s) skipped in all.", nullptr, badRows_).arg(name_);
    return all;
}

} // namespace tapeyard

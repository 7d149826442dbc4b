#include "input/row_reader.h"

#include "input/ascii.h"
#include "input/quantities.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <map>

namespace tapeyard {

namespace {

/// How well the first lines bear out one separator.
class Candidate {
public:
    explicit Candidate(char mark) : separator(mark) {}

    void count(std::string_view line)
    {
        const auto isDigitAt = [&](std::size_t index) {
            return index < line.size() && line[index] >= '0' && line[index] <= '9';
        };
        int found = 0;
        bool quoted = false;
        for (std::size_t index = 0; index < line.size(); ++index) {
            quoted = quoted != (line[index] == '"');
            if (quoted || line[index] != separator)
                continue;
            ++found;
            onlyInNumbers_ = onlyInNumbers_ && separator == ',' && isDigitAt(index - 1) && isDigitAt(index + 1);
        }
        if (found > 0) {
            ++lines_;
            commonest_ = std::max(commonest_, {++linesWith_[found], found});
        }
    }

    auto merit() const { return std::tuple(lines_, commonest_.first, !onlyInNumbers_, commonest_.second); }

    char separator;

private:
    int lines_ = 0;
    std::map<int, int> linesWith_;
    std::pair<int, int> commonest_; ///< How many lines agree, and on how many separators.
    bool onlyInNumbers_ = true;     ///< These could be decimal commas.
};

bool declaresSeparator(std::string_view line)
{
    return line.size() == 5 && line.starts_with("sep=") && line.back() != '\0';
}

/// As under the header of a table that psql or mysql has printed.
bool isRule(std::string_view line)
{
    return line.find_first_not_of("-+|=: ") == std::string_view::npos && line.find("---") != std::string_view::npos;
}

} // namespace

std::string composed(std::string_view line)
{
    QString text = QString::fromUtf8(line).normalized(QString::NormalizationForm_C);
    return text.replace(QChar::Nbsp, u' ').replace(u'\u202F', u' ').remove(u'\u200B').toStdString();
}

void RowReader::chooseSeparator()
{
    std::vector<Candidate> candidates{Candidate('\t'), Candidate(';'), Candidate(','), Candidate('|')};
    constexpr int linesToSample = 60;
    lines_.search(linesToSample, [&](std::string_view line) {
        for (Candidate& candidate : candidates)
            candidate.count(line);
        separator_ = declaresSeparator(line) ? line.back() : '\0';
        return separator_ != 0;
    });
    if (separator_ == 0)
        separator_ = std::ranges::max_element(candidates, {}, &Candidate::merit)->separator;
}

bool RowReader::next()
{
    if (separator_ == 0)
        chooseSeparator();
    while (const std::optional<std::string_view> line = lines_.next()) {
        if (declaresSeparator(*line) || isRule(*line))
            continue;
        splitPlain(*line);
        if (size() > mostColumns)
            throw InputError(lines_.place(), tr("the row has more than %L1 columns").arg(mostColumns));
        if (!std::ranges::all_of(fields_, &std::string_view::empty))
            return true;
    }
    fields_.clear();
    return false;
}

/// Most rows have neither quotes nor accents, and their fields are used where they lie.
void RowReader::splitPlain(std::string_view line)
{
    if (!isAscii(line) || line.find('"') != std::string_view::npos)
        return splitQuoted(line);
    fields_.clear();
    for (std::size_t end = 0; (end = line.find(separator_)) != std::string_view::npos; line.remove_prefix(end + 1))
        fields_.push_back(trimmed(line.substr(0, end)));
    fields_.push_back(trimmed(line));
}

void RowReader::splitQuoted(std::string_view line)
{
    const auto add = [this](std::string_view text) {
        if (isAscii(text))
            record_ += text;
        else
            record_ += composed(text);
    };
    record_.clear();
    add(line);
    if (trySplitQuoted())
        return;

    // A cell can hold line breaks. A stray quote must not swallow the rows below, so they are given back.
    const QString opened = place(size());
    const auto isWholeRow = [this](std::string_view text) {
        return std::ranges::count(text, separator_) + 1 == std::ssize(header_) && header_.size() > 1;
    };
    const bool opensInWholeRow = isWholeRow(record_);
    LineReader::Lookahead lookahead(lines_);
    constexpr int mostLinesInRow = 20;
    for (int count = 1; count < mostLinesInRow && record_.size() < LineReader::longestLine; ++count) {
        const std::optional<std::string_view> more = lines_.next();
        if (!more || (opensInWholeRow && isWholeRow(*more)))
            break;
        record_ += '\n';
        add(*more);
        try {
            if (trySplitQuoted())
                return lookahead.advance();
        } catch (const InputError&) {
            break;
        }
    }
    throw InputError(opened, tr("the quote is not closed"));
}

/// False if the record ends inside quotes.
bool RowReader::trySplitQuoted()
{
    fields_.clear();
    unquoted_.clear();
    // Fields point into this, so it must not grow while the row is split.
    unquoted_.reserve(record_.size());
    for (std::string_view rest = record_;;) {
        while (rest.starts_with(' '))
            rest.remove_prefix(1);
        const bool quoted = rest.starts_with('"');
        const std::size_t start = unquoted_.size();
        while (rest.starts_with('"')) {
            const std::size_t quote = rest.find('"', 1);
            if (quote == std::string_view::npos)
                return false;
            const bool doubled = rest.substr(quote).starts_with("\"\"");
            unquoted_ += rest.substr(1, doubled ? quote : quote - 1);
            rest.remove_prefix(quote + 1);
        }
        const std::size_t end = rest.find(separator_);
        const std::string_view outside = trimmed(rest.substr(0, end));
        if (quoted && !outside.empty())
            throw InputError(place(size()), tr("text follows the closing quote"));
        fields_.push_back(quoted ? trimmed(std::string_view(unquoted_).substr(start)) : outside);
        if (end == std::string_view::npos)
            return true;
        rest.remove_prefix(end + 1);
    }
}

bool RowReader::passOverTotals()
{
    static const QStringList words{"total", "totals", "grand total", "sum", "summe", "gesamt", "合計"};
    const auto first = std::ranges::find_if_not(fields_, &std::string_view::empty);
    static const QRegularExpression rowCount(R"(^\(?\d+ rows?(\)$| in set))");
    const QString text = first == fields_.end() ? QString() : QString::fromUtf8(*first).remove(u':');
    if (!words.contains(text, Qt::CaseInsensitive) && !rowCount.match(text).hasMatch())
        return false;
    const auto holdsData = [this](std::string_view line) {
        return line.find_first_not_of(std::string{' ', separator_}) != std::string_view::npos;
    };
    constexpr int linesToCheck = 1000;
    if (lines_.search(linesToCheck, holdsData) >= 0)
        return false;
    lines_.note(tr("the totals on line %1 were passed over.").arg(lines_.lineNumber()));
    return true;
}

QStringList RowReader::texts() const
{
    QStringList texts;
    for (const std::string_view field : fields_)
        texts << QString::fromUtf8(field);
    return texts;
}

QString RowReader::place(int column) const
{
    return tr("%1, column %2").arg(lines_.place(), QString::number(column + 1));
}

} // namespace tapeyard

#include "input/row_reader.h"

#include "input/quantities.h"

#include <QStringList>

#include <algorithm>

namespace tapeyard {

namespace {

char commonestSeparator(std::string_view line)
{
    const auto countOutsideQuotes = [&](char separator) {
        bool quoted = false;
        return std::ranges::count_if(line, [&](char letter) {
            quoted = quoted != (letter == '"');
            return !quoted && letter == separator;
        });
    };
    return std::ranges::max({'\t', ';', ','}, {}, countOutsideQuotes);
}

} // namespace

bool RowReader::next()
{
    while (const std::optional<std::string_view> line = lines_.next()) {
        if (trimmed(*line).empty())
            continue;
        if (separator_ == 0)
            separator_ = commonestSeparator(*line);
        split(*line);
        if (!std::ranges::all_of(fields_, &std::string_view::empty))
            return true;
    }
    return false;
}

void RowReader::split(std::string_view line)
{
    fields_.clear();
    unquoted_.clear();
    // Fields point into this, so it must not grow while the row is split.
    unquoted_.reserve(line.size());
    for (;;) {
        while (line.starts_with(' '))
            line.remove_prefix(1);
        const bool quoted = line.starts_with('"');
        const std::string_view inside = quoted ? takeQuoted(line) : std::string_view();
        const std::size_t end = line.find(separator_);
        const std::string_view outside = trimmed(line.substr(0, end));
        if (quoted && !outside.empty())
            throw InputError(place(size()), tr("text follows the closing quote"));
        fields_.push_back(quoted ? inside : outside);
        if (end == std::string_view::npos)
            return;
        line.remove_prefix(end + 1);
    }
}

std::string_view RowReader::takeQuoted(std::string_view& rest)
{
    const std::size_t start = unquoted_.size();
    for (;;) {
        const std::size_t quote = rest.find('"', 1);
        if (quote == std::string_view::npos)
            throw InputError(place(size()), tr("the quote is not closed on this line"));
        unquoted_ += rest.substr(1, quote - 1);
        rest.remove_prefix(quote + 1);
        if (!rest.starts_with('"'))
            return std::string_view(unquoted_).substr(start);
        unquoted_ += '"';
    }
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

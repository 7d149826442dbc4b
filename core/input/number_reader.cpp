#include "input/number_reader.h"

#include "input/ascii.h"
#include "input/quantities.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace tapeyard {

namespace {

constexpr std::string_view numerals = "0123456789";

bool isNumeral(char letter)
{
    return letter >= '0' && letter <= '9';
}

char otherMark(char mark)
{
    return mark == '.' ? ',' : '.';
}

/// The symbol that Quantity knows. K, M and G alone are binary, as in ls and du.
std::string_view usualSymbol(std::string_view unit)
{
    static const std::map<std::string, std::string_view> symbols{
        {"b", "B"},         {"byte", "B"},  {"bytes", "B"},   {"kb", "kB"},    {"kbytes", "kB"}, {"mb", "MB"},
        {"mbytes", "MB"},   {"gb", "GB"},   {"gbytes", "GB"}, {"tb", "TB"},    {"pb", "PB"},     {"kib", "KiB"},
        {"mib", "MiB"},     {"gib", "GiB"}, {"tib", "TiB"},   {"pib", "PiB"},  {"k", "KiB"},     {"g", "GiB"},
        {"t", "TiB"},       {"sec", "s"},   {"secs", "s"},    {"second", "s"}, {"seconds", "s"}, {"minute", "min"},
        {"minutes", "min"}, {"hour", "h"},  {"hours", "h"},   {"μs", "us"}};
    // Mb is a megabit, and m a minute.
    if (unit == "M" || (unit.size() == 2 && unit[0] >= 'A' && unit[0] <= 'Z' && unit[1] == 'b'))
        return unit == "M" ? "MiB" : unit;
    const auto found = symbols.find(QByteArrayView(unit).toByteArray().toLower().toStdString());
    return found == symbols.end() ? unit : found->second;
}

/// Whether every mark is followed by three digits.
bool isGrouped(std::string_view whole)
{
    const std::size_t first = whole.find_first_not_of(numerals);
    if (first == std::string_view::npos)
        return true;
    for (std::size_t index = first; index < whole.size(); ++index) {
        if ((index - first) % 4 == 0 ? whole[index] != whole[first] : !isNumeral(whole[index]))
            return false;
    }
    return first >= 1 && first <= 3 && whole[0] != '0' && (whole.size() - first) % 4 == 0;
}

} // namespace

NumberReader::NumberReader(RowReader& rows) : rows_(rows)
{
    const QString given = rows.lines().options().decimal.toLower();
    if (!given.isEmpty() && given != "point" && given != "comma")
        throw InputError("--decimal", tr("%1 is neither point nor comma").arg(inQuotes(given)));
    mark_ = given.isEmpty() ? '\0' : (given == "point" ? '.' : ',');
}

bool NumberReader::isAbsent(std::string_view text)
{
    return text.empty() || (!isNumeral(text.front()) && (text == "-" || text == "n/a" || text == "N/A" ||
                                                         text == "NA" || text == "NULL" || text == "\\N"));
}

std::string_view NumberReader::plain(std::string_view text, bool isCount)
{
    int points = 0;
    for (const char letter : text) {
        if (!isNumeral(letter) && (letter != '.' || mark_ != '.' || ++points > 1))
            return rewrite(text, isCount);
    }
    return text;
}

std::string_view NumberReader::rewrite(std::string_view text, bool isCount)
{
    if (!isAscii(text)) {
        QString wide = QString::fromUtf8(text).normalized(QString::NormalizationForm_KC);
        text = narrow_ = wide.replace(u'’', u'\'').replace(u'−', u'-').toStdString();
    }
    const std::size_t start = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    std::string_view digits = text.substr(start, text.find_first_not_of("0123456789.,' ", start) - start);
    digits = digits.substr(0, digits.find_last_of(numerals) + 1);
    const std::string_view tail = text.substr(start + digits.size());
    // Dates and times are not ours to rewrite, nor to learn from.
    if (digits.empty() || tail.find_first_of(":/") < 1 || tail.starts_with('-'))
        return text;

    const bool hasExponent = tail.starts_with('e') || tail.starts_with('E');
    const std::size_t last = digits.find_last_of(".,");
    if (!isGrouped(digits) && !isGrouped(digits.substr(0, last)))
        return text;
    const std::size_t decimal = digits.find(decimalMarkOf(digits, isCount && tail.empty(), hasExponent));
    const std::string_view fraction = decimal == std::string_view::npos ? "" : digits.substr(decimal + 1);
    if (!isGrouped(digits.substr(0, decimal)) || !std::ranges::all_of(fraction, isNumeral)) {
        throw InputError((mark_ == ',' ? tr("%1 is not a number with a decimal comma (--decimal)")
                                       : tr("%1 is not a number with a decimal point (--decimal)"))
                             .arg(inQuotes(text)));
    }
    rewritten_ = text.starts_with('-') ? "-" : "";
    std::ranges::copy_if(digits.substr(0, decimal), std::back_inserter(rewritten_), isNumeral);
    if (!fraction.empty())
        rewritten_.append(1, '.').append(fraction);
    return rewritten_.append(tail);
}

char NumberReader::decimalMarkOf(std::string_view digits, bool isCount, bool hasExponent)
{
    const std::size_t last = digits.find_last_of(".,");
    if (last == std::string_view::npos || !rows_.lines().options().decimal.isEmpty())
        return mark_ != 0 ? mark_ : '.';
    const char mark = digits[last];
    const bool couldBeThousands = isGrouped(digits) && !hasExponent;
    if (couldBeThousands && digits.find(mark) == last)
        return assume(digits, mark, isCount);
    const char shown = couldBeThousands ? otherMark(mark) : mark;
    learn(shown);
    return shown;
}

char NumberReader::assume(std::string_view digits, char mark, bool isCount)
{
    if (mixed_) {
        throw InputError(tr("%1 could mean two things, as the table has both decimal points and commas; give "
                            "--decimal point or --decimal comma")
                             .arg(inQuotes(digits)));
    }
    if (mark_ != 0)
        return mark_;
    const char separator = rows_.separator();
    // There is no such thing as a part of a byte.
    const bool partsThousands = isCount && (mark == ',' || separator != ',');
    const bool isSafe = mark == ',' ? partsThousands || separator == ';' : !partsThousands && separator != ';';
    if (std::optional<Doubt>& doubt = mark == ',' ? toRefuse_ : toNote_; !isSafe && !doubt)
        doubt = Doubt{rows_.lines().place(), inQuotes(digits)};
    const char assumed = partsThousands ? otherMark(mark) : mark;
    if (assumed_.find(assumed) == std::string::npos)
        assumed_ += assumed;
    return assumed;
}

void NumberReader::learn(char mark)
{
    if (mark_ == 0 && assumed_.find(otherMark(mark)) != std::string::npos)
        throw ReadAgain({.decimal = mark == '.' ? "point" : "comma"});
    mixed_ = mixed_ || (mark_ != 0 && mark_ != mark);
    mark_ = mark_ != 0 ? mark_ : mark;
}

void NumberReader::finish()
{
    if (mark_ != 0)
        return;
    if (toRefuse_) {
        throw OptionNeeded(OptionNeeded::Option::Decimal, rows_.lines().path(),
                           tr("%1: the comma in %2 could mark decimals or thousands. Give --decimal comma or "
                              "--decimal point")
                               .arg(toRefuse_->place, toRefuse_->text));
    }
    if (toNote_) {
        rows_.lines().note(tr("the point in numbers such as %1 was taken to mark thousands in counts of bytes, and "
                              "decimals elsewhere. --decimal point or --decimal comma settles it.")
                               .arg(toNote_->text));
    }
}

std::string_view NumberReader::withUnit(std::string_view text, std::string_view unit)
{
    const bool isBare = !text.empty() && isNumeral(text.back());
    if (isBare && unit.empty())
        return text;
    const std::size_t end = text.find_last_of(numerals) + 1;
    unit = isBare ? unit : trimmed(text.substr(end));
    const std::string_view perSecond = unit.ends_with("/s") ? "/s" : "";
    unit.remove_suffix(perSecond.size());
    joined_ = text.substr(0, end);
    return end == 0 ? text : joined_.append(usualSymbol(unit)).append(perSecond);
}

Bytes NumberReader::bytes(std::string_view text, std::string_view unit)
{
    // Traces have millions of plain counts.
    constexpr std::size_t mostDigits = 18;
    std::uint64_t count = 0;
    std::size_t digits = 0;
    for (; digits < text.size() && isNumeral(text[digits]); ++digits)
        count = count * 10 + (text[digits] - '0');
    if (unit.empty() && digits == text.size() && digits > 0 && digits <= mostDigits)
        return {static_cast<std::int64_t>(count)};
    unit = unit.empty() || usualSymbol(unit) == "B" ? std::string_view() : unit;
    return Quantity::bytes(withUnit(plain(text, unit.empty()), unit));
}

Duration NumberReader::seconds(std::string_view text, std::string_view unit)
{
    if (text.find(':') == std::string_view::npos)
        return Quantity::seconds(withUnit(plain(text, false), unit));
    static const QRegularExpression clock(R"(^(\d{1,5}):([0-5]\d):([0-5]\d)(?:[.,](\d{1,9}))?$)");
    const QRegularExpressionMatch match = clock.match(QString::fromUtf8(text));
    if (!match.hasMatch())
        throw InputError(tr("%1 is neither seconds nor h:mm:ss").arg(inQuotes(text)));
    return match.captured(1).toInt() * 1h + match.captured(2).toInt() * 1min +
           fromSeconds((match.captured(3) + u'.' + match.captured(4) + u'0').toDouble());
}

ByteRate NumberReader::rate(std::string_view text, std::string_view unit)
{
    return text == "0" ? ByteRate{} : Quantity::bytesPerSecond(withUnit(plain(text, false), unit));
}

std::optional<double> NumberReader::number(std::string_view text)
{
    return Quantity::tryNumber(plain(text, false));
}

std::int64_t NumberReader::wholeNumber(std::string_view text, std::int64_t least, std::int64_t most)
{
    text = plain(text, true);
    // Spreadsheets write 12 as 12.0 or 1.2E+01.
    const std::optional<double> value = Quantity::tryNumber(text);
    if (value && *value == std::floor(*value) && *value >= double(least) && *value <= std::min(double(most), 1e15))
        return std::llround(*value);
    return Quantity::wholeNumber(text, least, most);
}

} // namespace tapeyard

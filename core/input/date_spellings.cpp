#include "input/date_spellings.h"

#include <algorithm>
#include <array>
#include <string>

namespace tapeyard {

namespace {

/// Each word in English, and then in German.
constexpr std::array<std::string_view, 24> monthNames{
    "january",   "february", "march",    "april",    "may",       "june",    "july",     "august",
    "september", "october",  "november", "december", "januar",    "februar", "märz",     "april",
    "mai",       "juni",     "juli",     "august",   "september", "oktober", "november", "dezember"};
constexpr std::array<std::string_view, 7> weekdayNames{"monday", "tuesday",  "wednesday", "thursday",
                                                       "friday", "saturday", "sunday"};
constexpr std::array<std::string_view, 12> fillerWords{"t",  "at",  "of", "st", "nd", "rd",
                                                       "th", "uhr", "年", "月", "日", "秒"};

bool isDigit(char letter)
{
    return letter >= '0' && letter <= '9';
}

bool isLetter(char letter)
{
    return static_cast<signed char>(letter) < 0 || ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z');
}

/// Takes the parts of a date in whatever order they come.
class DateParts {
public:
    explicit DateParts(std::string_view text) : rest_(text) {}

    bool scan()
    {
        while (!rest_.empty()) {
            const char next = rest_.front();
            if (isDigit(next) ? !takeNumber() : (isLetter(next) ? !takeWord() : !takeMark()))
                return false;
        }
        return true;
    }

    std::optional<SpelledTime> resolve(DateOrder order) const
    {
        if (count_ != (month_ > 0 ? 2 : 3))
            return {};
        const auto& [first, second, third] = numbers_;
        if (month_ > 0) {
            const bool yearLeads = first.digits == 4 || (second.digits != 4 && order == DateOrder::YearFirst);
            return yearLeads ? dated(first, {month_}, second) : dated(second, {month_}, first);
        }
        if (first.digits == 4 || (third.digits != 4 && order == DateOrder::YearFirst))
            return dated(first, second, third);
        if (order == DateOrder::MonthFirst)
            return dated(third, first, second);
        if (order == DateOrder::DayFirst || dotted_)
            return dated(third, second, first);

        std::optional<SpelledTime> spelled =
            second.value > 12 ? dated(third, first, second) : dated(third, second, first);
        if (spelled && second.value > 12)
            spelled->shows = DateOrder::MonthFirst;
        else if (spelled && first.value > 12 && third.digits == 4)
            spelled->shows = DateOrder::DayFirst;
        else if (spelled)
            spelled->isAmbiguous = first.value != second.value || third.digits != 4;
        return spelled;
    }

private:
    struct Number {
        int value = 0;
        int digits = 0;
    };

    std::optional<SpelledTime> dated(Number year, Number month, Number day) const
    {
        if ((year.digits != 2 && year.digits != 4) || month.value > 12 || day.value > 31)
            return {};
        // Two-digit years are read as POSIX reads them.
        const int century = year.digits == 4 ? 0 : (year.value < 69 ? 2000 : 1900);
        const auto date = std::chrono::year(century + year.value) / month.value / day.value;
        if (!date.ok())
            return {};
        return SpelledTime{
            {std::chrono::sys_days(date).time_since_epoch() + clock_.value_or(Duration{}), offset_, zone_}};
    }

    bool skip(char mark)
    {
        const bool found = rest_.size() > 1 && rest_.front() == mark && isDigit(rest_[1]);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    bool skipWord(std::string_view word)
    {
        const bool found = rest_.starts_with(word);
        rest_.remove_prefix(found ? word.size() : 0);
        return found;
    }

    Number number(int mostDigits)
    {
        Number found;
        for (; found.digits < mostDigits && !rest_.empty() && isDigit(rest_.front()); rest_.remove_prefix(1))
            found = {found.value * 10 + (rest_.front() - '0'), found.digits + 1};
        return found;
    }

    bool takeNumber()
    {
        const Number found = number(5);
        if (found.digits <= 2 && (skip(':') || skipWord("時")))
            return takeClock(found.value);
        if (count_ == 3 || found.digits > 4)
            return false;
        dotted_ = count_ == 0 ? rest_.starts_with('.') : dotted_;
        numbers_[count_++] = found;
        // Web servers put a colon between the year and the hour.
        skip(':');
        return true;
    }

    bool takeClock(int hours)
    {
        const Number minutes = number(2);
        const bool hasSeconds = skip(':') || (skipWord("分") && !rest_.empty() && isDigit(rest_.front()));
        const Number seconds = hasSeconds ? number(2) : Number{0, 2};
        if (clock_ || hours > 24 || minutes.value > 59 || seconds.value > 60 || minutes.digits + seconds.digits != 4)
            return false;
        clock_ = hours * 1h + minutes.value * 1min + seconds.value * 1s;
        if (hasSeconds && (skip('.') || skip(','))) {
            for (Duration place = 100ms; !rest_.empty() && isDigit(rest_.front()); place /= 10)
                *clock_ += place * number(1).value;
        }
        return rest_.empty() || !isDigit(rest_.front());
    }

    bool takeMark()
    {
        const char mark = rest_.front();
        if (clock_ && !offset_ && (skip('+') || skip('-'))) {
            const Number hours = number(2);
            skip(':');
            const Number minutes = number(2);
            offset_ = (mark == '-' ? -1 : 1) * (hours.value * 1h + minutes.value * 1min);
            return hours.value <= 14 && minutes.value <= 59 && minutes.digits != 1;
        }
        rest_.remove_prefix(1);
        return std::string_view(" /-.,()[]_").find(mark) != std::string_view::npos;
    }

    bool takeWord()
    {
        const auto inWord = [this](char letter) {
            return isLetter(letter) || (clock_ && (letter == '/' || letter == '_'));
        };
        const std::string_view written = rest_.substr(0, std::ranges::find_if_not(rest_, inWord) - rest_.begin());
        rest_.remove_prefix(written.size());
        std::string word(written);
        for (char& letter : word)
            letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter | 0x20) : letter;
        const auto abbreviates = [&](std::string_view name) { return word.size() >= 3 && name.starts_with(word); };

        if (const auto month = std::ranges::find_if(monthNames, abbreviates); month != monthNames.end())
            return std::exchange(month_, static_cast<int>(month - monthNames.begin()) % 12 + 1) == 0;
        if (std::ranges::any_of(weekdayNames, abbreviates) || std::ranges::count(fillerWords, word) > 0)
            return true;
        if (!clock_)
            return false;
        if (word == "am" || word == "pm") {
            const bool onTwelveHourClock = *clock_ < 13h;
            clock_ = *clock_ % 12h + (word == "pm" ? 12h : 0h);
            return onTwelveHourClock;
        }
        const auto isCapital = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
        const bool isZone = word == "utc" || word == "gmt" || written.find('/') != std::string_view::npos ||
                            (written.size() <= 5 && std::ranges::all_of(written, isCapital));
        return isZone && std::exchange(zone_, written).empty();
    }

    std::string_view rest_;
    std::array<Number, 3> numbers_;
    int count_ = 0;
    int month_ = 0;
    bool dotted_ = false;
    std::optional<Duration> clock_;
    std::optional<Duration> offset_;
    std::string_view zone_;
};

} // namespace

std::optional<SpelledTime> scanSpelledTime(std::string_view text, DateOrder order)
{
    DateParts parts(text);
    return parts.scan() ? parts.resolve(order) : std::nullopt;
}

} // namespace tapeyard

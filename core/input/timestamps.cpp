#include "input/timestamps.h"

#include "input/quantities.h"

#include <cmath>

namespace tapeyard {

namespace {

class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(text) {}

    bool atEnd() const { return rest_.empty(); }
    bool atDigit() const { return !rest_.empty() && rest_.front() >= '0' && rest_.front() <= '9'; }
    bool failed() const { return failed_; }

    bool skip(char letter)
    {
        const bool found = rest_.starts_with(letter);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    int digits(int count, int most)
    {
        int value = 0;
        int taken = 0;
        for (; taken < count && taken < std::ssize(rest_) && rest_[taken] >= '0' && rest_[taken] <= '9'; ++taken)
            value = value * 10 + (rest_[taken] - '0');
        rest_.remove_prefix(taken);
        failed_ = failed_ || taken < count || value > most;
        return value;
    }

private:
    std::string_view rest_;
    bool failed_ = false;
};

Duration scanTimeOfDay(Scanner& scanner)
{
    Duration time = std::chrono::hours(scanner.digits(2, 24));
    if (scanner.atEnd())
        return time;
    scanner.skip(':');
    time += std::chrono::minutes(scanner.digits(2, 59));
    if (!scanner.skip(':') && !scanner.atDigit())
        return time;
    time += std::chrono::seconds(scanner.digits(2, 60));
    if (scanner.skip('.') || scanner.skip(',')) {
        for (Duration place = 100ms; scanner.atDigit(); place /= 10)
            time += place * scanner.digits(1, 9);
    }
    return time;
}

std::optional<Duration> scanZoneOffset(Scanner& scanner)
{
    scanner.skip(' ');
    if (scanner.skip('Z'))
        return Duration{};
    const int sign = scanner.skip('-') ? -1 : (scanner.skip('+') ? 1 : 0);
    if (sign == 0)
        return {};
    Duration offset = std::chrono::hours(scanner.digits(2, 14));
    if (scanner.skip(':') || scanner.atDigit())
        offset += std::chrono::minutes(scanner.digits(2, 59));
    return sign * offset;
}

} // namespace

std::optional<WrittenTime> scanIsoTime(std::string_view text)
{
    Scanner scanner(text);
    const std::chrono::year year(scanner.digits(4, 9999));
    const bool extended = scanner.skip('-');
    const std::chrono::month month(scanner.digits(2, 12));
    if (extended != scanner.skip('-'))
        return {};
    const std::chrono::year_month_day date(year, month, std::chrono::day(scanner.digits(2, 31)));
    if (!date.ok())
        return {};

    WrittenTime time{std::chrono::sys_days(date).time_since_epoch()};
    if (scanner.skip('T') || scanner.skip(' ') || scanner.skip('_') || scanner.atDigit()) {
        time.onTheClock += scanTimeOfDay(scanner);
        time.utcOffset = scanZoneOffset(scanner);
    }
    return !scanner.failed() && scanner.atEnd() ? std::optional(time) : std::nullopt;
}

std::optional<Timestamp> parseTimestamp(std::string_view text)
{
    // Beyond this, a number is not seconds but milliseconds, or a date run together.
    constexpr double mostSeconds = 1e11;
    if (const std::optional<double> seconds = Quantity::tryNumber(text))
        return std::abs(*seconds) < mostSeconds ? std::optional(Timestamp{fromSeconds(*seconds)}) : std::nullopt;
    const std::optional<WrittenTime> time = scanIsoTime(trimmed(text));
    return time ? std::optional(Timestamp{time->onTheClock - time->utcOffset.value_or(Duration{}), true})
                : std::nullopt;
}

} // namespace tapeyard

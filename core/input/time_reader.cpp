#include "input/time_reader.h"

#include "input/quantities.h"

#include <cmath>

namespace tapeyard {

namespace {

std::optional<double> secondsIn(const QString& unit)
{
    static const QHash<QString, double> units{
        {"ns", 1e-9},   {"us", 1e-6}, {"μs", 1e-6},    {"ms", 1e-3}, {"s", 1},        {"sec", 1},    {"secs", 1},
        {"seconds", 1}, {"min", 60},  {"minutes", 60}, {"h", 3600},  {"hours", 3600}, {"d", 86'400}, {"days", 86'400}};
    return units.contains(unit) ? std::optional(units[unit]) : std::nullopt;
}

/// Only one unit puts a large count from 1970 between 1990 and 2100.
std::optional<double> evidentUnit(double number)
{
    for (const double unit : {1e-3, 1e-6, 1e-9}) {
        if (number * unit >= 6.3e8 && number * unit <= 4.1e9)
            return unit;
    }
    return {};
}

} // namespace

QStringList TimeReader::styles()
{
    return {"dmy", "mdy", "ymd", "spreadsheet", "seconds", "ms", "us", "ns"};
}

TimeReader::TimeReader(const ReadOptions& options)
    : style_(options.dates.toLower()), zoneGiven_(!options.timeZone.isEmpty()),
      zone_(Zone::fromOption(options.timeZone))
{
    const qsizetype style = styles().indexOf(style_);
    if (style < 0 && !style_.isEmpty())
        throw InputError("--dates", tr("%1 is not one of: %2").arg(inQuotes(options.dates), styles().join(", ")));
    if (style >= 0 && style < 3)
        order_ = static_cast<DateOrder>(style + 1);
    countsDays_ = style_ == "spreadsheet";
}

void TimeReader::startFile(LineReader& lines, const QString& unit)
{
    lines_ = &lines;
    secondsPerUnit_ = secondsIn(style_) ? secondsIn(style_) : secondsIn(unit);
    // A heading such as "Time (JST)".
    const bool namesZone = !unit.isEmpty() && !zoneGiven_ && Zone::named(unit);
    fileZone_ = namesZone ? &zoneCalled(unit.toStdString()) : &zone_;
    // Or "Date (DD/MM/YYYY)".
    if (order_ == DateOrder::Unknown && (unit.startsWith("dd") || unit.startsWith("mm")) && unit.contains("yy"))
        order_ = unit.startsWith("dd") ? DateOrder::DayFirst : DateOrder::MonthFirst;
    else if (!unit.isEmpty() && !secondsPerUnit_ && !Zone::named(unit) && !unit.contains("yy"))
        lines.note(tr("%1, in the heading of the times, was passed over.").arg(inQuotes(unit)));
}

bool TimeReader::looksLikeTime(std::string_view text)
{
    return (!text.empty() && text.front() >= '0' && text.front() <= '9') || Quantity::tryNumber(text) ||
           scanSpelledTime(text, DateOrder::Unknown);
}

TimeReader::Sighting TimeReader::sighting(std::string_view text) const
{
    return {lines_->path(), lines_->place(), inQuotes(text)};
}

Duration TimeReader::read(std::string_view text, NumberReader* numbers)
{
    // Twelve or fourteen digits that make a date are too many for seconds, and too few for any smaller unit.
    const bool isDigitDate =
        !secondsPerUnit_ && (text.size() == 14 || text.size() == 12 ||
                             ((text.size() == 8 || text.size() == 10) && order_ == DateOrder::YearFirst));
    const bool mayBeIso = text.size() >= 8 && (text[4] == '-' || (text.size() > 8 && text[8] == 'T') ||
                                               (isDigitDate && (text.starts_with("19") || text.starts_with("20"))));
    const std::optional<WrittenTime> iso = mayBeIso ? scanIsoTime(text) : std::nullopt;
    const std::optional<double> number = !iso && numbers ? numbers->number(text) : std::nullopt;
    const std::optional<Duration> time = iso ? inUtc(*iso) : (number ? fromNumber(*number, text) : fromSpelling(text));
    if (!time) {
        throw InputError(
            tr("%1 is neither seconds nor a date and time such as 2011-08-19T00:15:58").arg(inQuotes(text)));
    }

    // Small numbers count from the start of the log; large ones from 1970.
    constexpr Duration earliestEpochTime = 3650 * oneDay;
    const bool isDate = !number || countsDays_ || *time > earliestEpochTime;
    if (!areDates_) {
        areDates_ = isDate;
        first_ = *time;
    }
    if (isDate != *areDates_ && (!number || *areDates_))
        throw InputError(
            tr("%1 is not written like the first time; use dates or seconds throughout").arg(inQuotes(text)));
    if (std::chrono::abs(*time - first_) > Quantity::longestDuration)
        throw InputError(tr("%1 is more than 100 years from the first time").arg(inQuotes(text)));
    furthest_ = std::max(furthest_, std::chrono::abs(*time - first_));
    return previous_ = *time;
}

std::optional<Duration> TimeReader::fromNumber(double number, std::string_view text)
{
    constexpr double mostSeconds = 1e11;
    if (countsDays_) {
        constexpr double daysBefore1970 = 25'569;
        const double seconds = (number - daysBefore1970) * toSeconds(oneDay);
        if (number < 0 || seconds > mostSeconds)
            return {};
        // Spreadsheets keep a day's fraction to about a millisecond.
        return inUtc({std::chrono::round<std::chrono::milliseconds>(fromSeconds(seconds))});
    }
    if (!secondsPerUnit_ && number >= mostSeconds) {
        secondsPerUnit_ = evidentUnit(number);
        if (!secondsPerUnit_)
            throw InputError(tr("%1 is too large for seconds; give its unit, as in --dates ms").arg(inQuotes(text)));
    }
    if (!secondsPerUnit_ && !firstNumber_)
        firstNumber_ = sighting(text);
    couldBeDays_ = couldBeDays_ && number >= 30'000 && number <= 60'000;
    const double day = text.size() == 10 ? std::floor(number / 100) : number;
    couldBeDigitDates_ = couldBeDigitDates_ && day >= 19'700'101 && day <= 20'991'231 && scanIsoTime(text);
    hasFractions_ = hasFractions_ || (couldBeDays_ && number != std::floor(number));
    const double seconds = number * secondsPerUnit_.value_or(1);
    return std::abs(seconds) < mostSeconds ? std::optional(fromSeconds(seconds)) : std::nullopt;
}

std::optional<Duration> TimeReader::fromSpelling(std::string_view text)
{
    const std::optional<SpelledTime> spelled = scanSpelledTime(text, order_);
    if (!spelled) {
        if (const std::optional<WrittenTime> iso = scanIsoTime(text))
            return inUtc(*iso);
        if (order_ != DateOrder::Unknown && scanSpelledTime(text, DateOrder::Unknown))
            throw InputError(
                tr("%1 has its day and month in another order than the rest (--dates)").arg(inQuotes(text)));
        return {};
    }
    if (spelled->shows == DateOrder::MonthFirst && ambiguous_)
        throw ReadAgain({.dates = "mdy"});
    if (spelled->shows != DateOrder::Unknown)
        order_ = spelled->shows;
    if (spelled->isAmbiguous && !ambiguous_)
        ambiguous_ = sighting(text);
    return inUtc(spelled->time);
}

Zone& TimeReader::zoneCalled(std::string_view name)
{
    if (const auto known = namedZones_.find(name); known != namedZones_.end())
        return known->second;
    const std::optional<Zone> zone = Zone::named(QString::fromUtf8(name));
    if (!zone && !zoneGiven_) {
        throw OptionNeeded(OptionNeeded::Option::TimeZone, lines_->path(),
                           tr("%1: %2 does not name one time zone. Give it, as in --time-zone Europe/London")
                               .arg(lines_->place(), inQuotes(name)));
    }
    return namedZones_.emplace(name, zone.value_or(zone_)).first->second;
}

Duration TimeReader::inUtc(const WrittenTime& time)
{
    const bool isZoned = time.utcOffset || !time.zoneName.empty();
    (isZoned ? hasZoned_ : hasZoneless_) = true;
    firstOffset_ = firstOffset_ ? firstOffset_ : time.utcOffset;
    if (time.utcOffset)
        return time.onTheClock - *time.utcOffset;
    return (isZoned ? zoneCalled(time.zoneName) : *fileZone_).toUtc(time.onTheClock, previous_);
}

QStringList TimeReader::finish() const
{
    const auto refuse = [](const Sighting& seen, const QString& message) {
        throw OptionNeeded(OptionNeeded::Option::Dates, seen.path, message.arg(seen.place, seen.text));
    };
    if (ambiguous_ && order_ == DateOrder::Unknown) {
        refuse(*ambiguous_, tr("%1: no date shows which part of %2 is the day and which the month. Give --dates dmy, "
                               "--dates mdy or --dates ymd"));
    }
    QStringList notes;
    if (firstNumber_ && couldBeDigitDates_)
        refuse(*firstNumber_, tr("%1: %2 could be a date or seconds. Give --dates ymd or --dates seconds"));
    if (firstNumber_ && couldBeDays_ && furthest_ < 1h) {
        if (hasFractions_) {
            refuse(*firstNumber_, tr("%1: %2 could be a spreadsheet's date or seconds. Give --dates spreadsheet or "
                                     "--dates seconds"));
        }
        notes << tr("The times were read as seconds. If they are a spreadsheet's dates, give --dates spreadsheet.");
    }
    if (hasZoned_ && hasZoneless_ && !zoneGiven_)
        notes << tr("Some times name no zone, and were read as UTC. If that is wrong, give --time-zone.");
    return notes;
}

} // namespace tapeyard

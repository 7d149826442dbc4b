#include "words/figures.h"

#include "input/input_error.h"
#include "input/quantities.h"
#include "input/timestamps.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace tapeyard {

namespace {

QString twoDigits(std::int64_t number)
{
    return QString::number(number).rightJustified(2, u'0');
}

} // namespace

QString Figure::count(std::int64_t number)
{
    return QLocale().toString(static_cast<qlonglong>(number));
}

QString Figure::brief(double number)
{
    if (number < 0.005)
        return count(0);
    return QLocale().toString(number, 'f', number < 0.995 ? 2 : (number < 9.95 ? 1 : 0));
}

QString Figure::duration(Duration time)
{
    const std::int64_t seconds = std::chrono::round<std::chrono::seconds>(time).count();
    if (seconds < 60)
        return tr("%1s").arg(seconds);
    if (seconds % 86400 == 0)
        return tr("%1d").arg(seconds / 86400);
    if (seconds % 3600 == 0 && seconds < 86400)
        return tr("%1h").arg(seconds / 3600);
    if (seconds < 3600)
        return tr("%1m %2s").arg(seconds / 60).arg(twoDigits(seconds % 60));
    if (seconds < 86400)
        return tr("%1h %2m").arg(seconds / 3600).arg(twoDigits(seconds / 60 % 60));
    return tr("%1d %2h").arg(seconds / 86400).arg(seconds / 3600 % 24);
}

QString Figure::size(Bytes bytes)
{
    return QLocale().formattedDataSize(bytes.count, 1, QLocale::DataSizeSIFormat);
}

QString Figure::heat(Heat heat)
{
    return tr("%1 / day").arg(brief(heat.perDay));
}

QString Figure::percent(double share)
{
    return tr("%1 %").arg(count(std::llround(share * 100)));
}

Calendar::Calendar(std::optional<Duration> origin, Duration utcOffset)
    : origin_(origin ? std::optional(*origin + utcOffset) : std::nullopt)
{
}

QDateTime Calendar::dateTime(Time time) const
{
    return QDateTime::fromSecsSinceEpoch(std::chrono::floor<std::chrono::seconds>(wallTime(time)).count(), Qt::UTC);
}

QString Calendar::day(Time time) const
{
    return origin_ ? dateTime(time).date().toString(Qt::ISODate) : tr("day %1").arg(wallTime(time) / oneDay);
}

QString Calendar::shortDay(Time time) const
{
    return origin_ ? QLocale().toString(dateTime(time).date(), tr("d MMM")) : day(time);
}

QString Calendar::timeOfDay(Time time) const
{
    return dateTime(time).time().toString(Qt::ISODate);
}

QString Calendar::moment(Time time) const
{
    return tr("%1  %2").arg(day(time), timeOfDay(time));
}

Time Calendar::parse(const QString& text) const
{
    const QString typed = text.simplified();
    if (const std::optional<Timestamp> stamp = parseTimestamp(typed.toStdString()); stamp && stamp->isDate && origin_)
        return Time(stamp->sinceEpoch - *origin_);

    static const QRegularExpression dayAndTime(R"(^\D+(\d{1,5})\D*?(?: (\d\d?):(\d\d)(?::(\d\d))?)?$)");
    if (const QRegularExpressionMatch match = dayAndTime.match(typed); match.hasMatch() && !origin_) {
        const auto part = [&](int index) { return match.captured(index).toInt(); };
        return Time(part(1) * oneDay + part(2) * 1h + part(3) * 1min + part(4) * 1s);
    }
    try {
        return Time(Quantity::seconds(typed.toStdString()));
    } catch (const InputError&) {
        throw InputError(tr("%1 is not a time such as %2, or 3d12h since the first request")
                             .arg(inQuotes(typed), moment(Time(oneDay)).simplified()));
    }
}

Time Calendar::parse(const QString& text, Time now) const
{
    static const QRegularExpression clock(R"(^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$)");
    const QRegularExpressionMatch match = clock.match(text.trimmed());
    if (!match.hasMatch())
        return parse(text);
    const Time today = now - wallTime(now) % oneDay + match.captured(1).toInt() * 1h +
                       match.captured(2).toInt() * 1min + match.captured(3).toInt() * 1s;
    return today > now ? today - oneDay : today;
}

QString Calendar::recent(Time time, Time now) const
{
    const QString minute = timeOfDay(time).left(5);
    return dateTime(time).date() == dateTime(now).date() ? minute : tr("%1, %2").arg(shortDay(time), minute);
}

QString Calendar::tick(Time time) const
{
    if (wallTime(time) % oneDay == Duration{})
        return shortDay(time);
    return timeOfDay(time).left(wallTime(time) % 1min == Duration{} ? 5 : 8);
}

Time Calendar::firstTick(Time earliest, Duration step) const
{
    const Duration unit = std::min(step, oneDay);
    return earliest + (unit - wallTime(earliest) % unit) % unit;
}

} // namespace tapeyard

#include "input/zone.h"

#include "input/input_error.h"

#include <QRegularExpression>

namespace tapeyard {

std::optional<Zone> Zone::named(const QString& name)
{
    // BST, CST and IST are left out, as each stands for several.
    static const QHash<QString, int> hours{
        {"Z", 0},    {"UT", 0},   {"UTC", 0},  {"GMT", 0},  {"WET", 0},  {"WEST", 1}, {"CET", 1},   {"MEZ", 1},
        {"CEST", 2}, {"MESZ", 2}, {"EET", 2},  {"EEST", 3}, {"JST", 9},  {"KST", 9},  {"AEST", 10}, {"AEDT", 11},
        {"EDT", -4}, {"EST", -5}, {"CDT", -5}, {"MDT", -6}, {"MST", -7}, {"PDT", -7}, {"PST", -8}};
    if (const auto known = hours.find(name.toUpper()); known != hours.end())
        return Zone(*known * 1h);
    static const QRegularExpression offset(R"(^(?:UTC|GMT)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$)");
    if (const QRegularExpressionMatch match = offset.match(name.toUpper()); match.hasMatch()) {
        return Zone((match.captured(1) == "-" ? -1 : 1) *
                    (match.captured(2).toInt() * 1h + match.captured(3).toInt() * 1min));
    }
    if (!QTimeZone::isTimeZoneIdAvailable(name.toUtf8()))
        return {};
    Zone zone;
    zone.rules_ = QTimeZone(name.toUtf8());
    return zone;
}

Zone Zone::fromOption(const QString& name)
{
    const std::optional<Zone> zone = name.isEmpty() ? Zone() : named(name);
    if (!zone)
        throw InputError("--time-zone", tr("%1 is not a zone such as Europe/Berlin or +09:00").arg(inQuotes(name)));
    return *zone;
}

QString Zone::name() const
{
    if (rules_)
        return QString::fromUtf8(rules_->id());
    return fixed_ == Duration{} ? "UTC" : QString::fromUtf8(QTimeZone(static_cast<int>(fixed_ / 1s)).id());
}

Duration Zone::lookUp(Duration utc) const
{
    return rules_->offsetFromUtc(QDateTime::fromMSecsSinceEpoch(utc / 1ms, Qt::UTC)) * 1s;
}

Duration Zone::offsetAt(Duration utc)
{
    if (!rules_)
        return fixed_;
    const std::chrono::days day = std::chrono::floor<std::chrono::days>(utc);
    const auto [known, isNew] = byDay_.try_emplace(day.count());
    if (isNew && lookUp(day) == lookUp(day + oneDay))
        known->second = lookUp(day);
    return known->second ? *known->second : lookUp(utc);
}

Duration Zone::toUtc(Duration onTheClock, Duration previous)
{
    const Duration early = onTheClock - offsetAt(onTheClock - oneDay);
    const Duration late = onTheClock - offsetAt(onTheClock + oneDay);
    if (early == late || late + offsetAt(late) != onTheClock)
        return early;
    if (early + offsetAt(early) != onTheClock)
        return late;
    // Logs are a little out of order.
    return early < previous - 10min && previous < late + 1h ? late : early;
}

} // namespace tapeyard

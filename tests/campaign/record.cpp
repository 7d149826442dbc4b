#include "campaign/record.h"

#include <QJsonArray>

#include <array>

namespace tapeyard::campaign {

namespace {

QJsonObject countsToJson(const Counts& counts)
{
    QJsonObject json;
    for (const auto& [name, count] : counts)
        json[name] = QJsonArray{count.tried, count.hit};
    return json;
}

Counts countsFromJson(const QJsonObject& json)
{
    Counts counts;
    for (const QString& name : json.keys())
        counts[name] = {json[name][0].toInteger(), json[name][1].toInteger()};
    return counts;
}

} // namespace

void Record::note(const QString& step)
{
    steps << QString("%1 ms  %2").arg(clock.elapsed(), 6).arg(step);
}

void Record::add(const Findings& more)
{
    findings.insert(findings.end(), more.begin(), more.end());
}

QJsonObject Record::toJson() const
{
    QJsonArray found;
    for (const auto& [check, text] : findings)
        found << QJsonArray{static_cast<int>(check), text};
    return {{"steps", QJsonArray::fromStringList(steps)},
            {"findings", found},
            {"faults", countsToJson(faults)},
            {"requests", countsToJson(requests)}};
}

Record Record::fromJson(const QJsonObject& json)
{
    Record record;
    record.steps = json["steps"].toVariant().toStringList();
    for (const QJsonValue finding : json["findings"].toArray())
        record.findings.push_back({static_cast<Check>(finding[0].toInt()), finding[1].toString()});
    record.faults = countsFromJson(json["faults"].toObject());
    record.requests = countsFromJson(json["requests"].toObject());
    return record;
}

QString describe(const Finding& finding)
{
    constexpr std::array names{"cassette lost", "file lost",   "overwritten", "wrong recall",
                               "move resent",   "never ended", "crashed"};
    return QString("%1: %2").arg(names.at(static_cast<int>(finding.check)), finding.text);
}

} // namespace tapeyard::campaign

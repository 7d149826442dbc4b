#include "control/measures.h"

#include "words/csv.h"

#include <QLocale>

#include <cmath>

namespace tapeyard {

QList<Measure> Measure::all()
{
    QList<Measure> list;
    for (const auto& [key, title, times] : {std::tuple("response", tr("Response, %1"), &Outcome::response),
                                            {"first_byte", tr("First byte, %1"), &Outcome::firstByte}}) {
        for (const auto& [part, name, figure] : {std::tuple("mean", tr("mean"), &Distribution::mean),
                                                 {"p50", tr("p50"), &Distribution::p50},
                                                 {"p95", tr("p95"), &Distribution::p95},
                                                 {"p99", tr("p99"), &Distribution::p99},
                                                 {"max", tr("max"), &Distribution::max}}) {
            list << Measure{QString("%1_%2_s").arg(key, part), title.arg(name), Unit::Seconds,
                            [which = times, how = figure](const Outcome& run) { return toSeconds(run.*which.*how); }};
        }
    }
    const auto counted = [](std::int64_t Statistics::*count) {
        return [count](const Outcome& run) { return static_cast<double>(run.totals.*count); };
    };
    const auto hitRate = [](const Outcome& run) {
        return static_cast<double>(run.totals.cacheHits) /
               static_cast<double>(std::max<std::int64_t>(1, run.completed));
    };
    return list +
           QList<Measure>{{"completed_per_hour", tr("Served / hour"), Unit::PerHour, &Outcome::completedPerHour},
                          {"mounts", tr("Mounts"), Unit::Count, counted(&Statistics::mounts)},
                          {"foreground_migrations", tr("Foreground migrations"), Unit::Count,
                           counted(&Statistics::foregroundMigrations)},
                          {"background_migrations", tr("Background migrations"), Unit::Count,
                           counted(&Statistics::backgroundMigrations)},
                          {"cache_hit_rate", tr("Cache hits"), Unit::Share, hitRate, true},
                          {"replicas", tr("Replicas"), Unit::Count, counted(&Statistics::replicas), true},
                          {"stalls", tr("Stalls"), Unit::Count, counted(&Statistics::stalls), true},
                          {"peak_buffer_bytes", tr("Peak buffer"), Unit::Size,
                           [](const Outcome& run) { return static_cast<double>(run.peakBuffer.count); }, true},
                          {"unserved", tr("Not served"), Unit::Count,
                           [](const Outcome& run) { return static_cast<double>(run.totals.requests - run.completed); },
                           true}};
}

Measure Measure::called(const QString& key)
{
    const QList<Measure> measures = all();
    return *std::ranges::find(measures, key, &Measure::key);
}

QList<Measure> Measure::forTable(const Comparison& comparison, const QString& prefix)
{
    QList<Measure> shown;
    for (const Measure& measure : all()) {
        const bool isUsed = std::ranges::any_of(
            comparison.rows, [&](const ComparisonRow& row) { return row.estimate(measure.of).mean > 0; });
        if (measure.unit == Unit::Seconds ? measure.key.startsWith(prefix) && !measure.key.contains("max")
                                          : isUsed || !measure.onlyIfAny)
            shown << measure;
    }
    return shown;
}

QString Measure::format(const Estimate& estimate) const
{
    const auto number = [&](double value) {
        switch (unit) {
        case Unit::Seconds: return QLocale().toString(value, 'f', estimate.mean < 1000 ? 1 : 0);
        case Unit::PerHour: return QLocale().toString(value, 'f', estimate.mean < 100 ? 2 : 1);
        case Unit::Share: return tr("%1 %").arg(QLocale().toString(100 * value, 'f', 1));
        case Unit::Size: return Figure::size({std::llround(value)});
        case Unit::Count: break;
        }
        return Figure::count(std::llround(value));
    };
    return estimate.margin && *estimate.margin > 0 ? tr("%1 ± %2").arg(number(estimate.mean), number(*estimate.margin))
                                                   : number(estimate.mean);
}

QByteArray comparisonAsCsv(const Comparison& comparison)
{
    const auto number = [](double value) { return QByteArray::number(value, 'g', 12); };
    const auto text = [](const QString& value) { return QByteArray::fromStdString(csvText(value.toStdString())); };
    QByteArray csv = "policy,change,load,seeds";
    for (const Measure& measure : Measure::all())
        csv += ',' + measure.key.toUtf8() + ',' + measure.key.toUtf8() + "_ci95";
    for (const ComparisonRow& row : comparison.rows) {
        csv += '\n' + text(row.policy) + ',' + text(row.change) + ',' + number(row.load) + ',' +
               QByteArray::number(std::ssize(row.trials));
        for (const Measure& measure : Measure::all()) {
            const Estimate estimate = row.estimate(measure.of);
            csv += ',' + number(estimate.mean) + ',' + (estimate.margin ? number(*estimate.margin) : QByteArray());
        }
    }
    return csv + '\n';
}

QJsonObject comparisonAsJson(const Comparison& comparison)
{
    QJsonArray rows;
    for (const ComparisonRow& row : comparison.rows) {
        QJsonObject means;
        QJsonObject margins;
        for (const Measure& measure : Measure::all()) {
            const Estimate estimate = row.estimate(measure.of);
            means[measure.key] = estimate.mean;
            margins[measure.key] = estimate.margin ? QJsonValue(*estimate.margin) : QJsonValue();
        }
        QJsonArray runs;
        for (const ComparisonRow::Trial& trial : row.trials) {
            QJsonObject run = trial.outcome.toJson();
            run["seed"] = trial.options.seed.toLongLong();
            runs << run;
        }
        rows << QJsonObject{{"policy", row.policy}, {"change", row.change}, {"load", row.load},
                            {"mean", means},        {"ci95", margins},      {"runs", runs}};
    }
    return {{"site", comparison.siteName}, {"results", rows}};
}

} // namespace tapeyard

#include "analysis/analysis.h"

#include "analysis/chart_text.h"
#include "analysis/survey.h"
#include "words/figures.h"

#include <algorithm>
#include <future>

namespace tapeyard::analysis {

namespace {

void countByPeriods(const Survey& survey, Analysis& result)
{
    constexpr std::array<Duration, 7> lengths{1min, 1h, oneDay, 7 * oneDay, 30 * oneDay, 91 * oneDay, 365 * oneDay};
    constexpr int mostBars = 1000;
    constexpr int mostBarsByDefault = 100;
    std::optional<Period> usual;
    for (std::size_t index = 0; index < lengths.size(); ++index) {
        const auto period = static_cast<Period>(index);
        const std::int64_t bars = survey.summary.length / lengths[index];
        if (bars <= mostBars)
            result.byPeriod[period] = studyPeriods(survey, period);
        if (!usual && bars <= mostBarsByDefault)
            usual = period;
    }
    result.period = usual.value_or(Period::Year);
    result.charts = result.byPeriod[result.period];
}

} // namespace

QStringList periodNames()
{
    return {"minute", "hour", "day", "week", "month", "quarter", "year"};
}

const Chart& Analysis::chart(const QString& key) const
{
    return *std::ranges::find(charts, key, &Chart::key);
}

void Analysis::usePeriod(Period chosen)
{
    period = chosen;
    for (const Chart& counted : byPeriod.at(chosen))
        *std::ranges::find(charts, counted.key, &Chart::key) = counted;
}

QList<QStringList> Analysis::overview() const
{
    QList<QStringList> rows;
    const auto add = [&](const QString& name, double value, Unit unit) {
        if (value > 0)
            rows << QStringList{name, inWords(value, unit)};
    };
    for (const auto& [name, count] : {std::pair(tr("Requests"), summary.requests),
                                      {tr("Of them writes"), summary.writes},
                                      {tr("Lines skipped"), summary.skipped},
                                      {tr("Files"), summary.files},
                                      {tr("Cassettes"), summary.cassettes},
                                      {tr("Users"), summary.users}})
        add(name, static_cast<double>(count), Unit::Count);
    add(tr("Data requested"), summary.bytes, Unit::Size);
    add(tr("Distinct data"), summary.distinctBytes, Unit::Size);
    if (!summary.firstDay.isEmpty())
        rows << QStringList{tr("From"), summary.firstDay};
    add(tr("Lasts"), toSeconds(summary.length), Unit::Seconds);
    return rows;
}

Analysis analyze(const TraceTable& trace, Progress* progress, Effort effort)
{
    const Survey survey(trace, progress, effort);
    Analysis result{.summary = survey.summary, .notes = trace.notes};
    // Two threads share the work about evenly. The first takes all that needs the zone's clock.
    std::future<QList<Chart>> others = std::async(
        std::launch::async, [&] { return studyReferences(survey) + studyCassettes(survey) + studyResidency(survey); });
    countByPeriods(survey, result);
    double done = 0.1;
    for (const auto study : {studySizes, studyUsers, studyLoad}) {
        result.charts << study(survey);
        if (progress)
            progress->report(done += 0.05);
    }
    Progress rest(progress, done, 1);
    result.charts << studyCaches(survey, rest);
    result.charts << others.get();
    std::ranges::stable_sort(result.charts, {}, &Chart::topic);
    result.advice = adviseOn(result);
    return result;
}

} // namespace tapeyard::analysis

#include "commands.h"
#include "output.h"

#include "control/measures.h"
#include "control/output_file.h"
#include "input/quantities.h"

#include <QTextStream>

namespace tapeyard::cli {

namespace {

class CompareCommand {
    Q_DECLARE_TR_FUNCTIONS(CompareCommand)

public:
    static ExitStatus run(const QStringList& words)
    {
        Arguments arguments;
        arguments.setApplicationDescription(
            tr("Simulates one workload under several policies or changes to the site."));
        arguments.addPositionalArgument(tr("SITE"), tr("The site file."), "compare " + tr("SITE"));
        arguments.addRunOptions();
        arguments.addOptions(
            {{"policies", tr("Presets or orders, with commas between them."), tr("LIST")},
             {"change", tr("A what-if, as in \"More drives: archiver.drives+=2\" or load=2. Repeatable."),
              tr("CHANGE")},
             {"loads", tr("Factors on the rate of requests, as in 0.5,1,2."), tr("LIST")},
             {"seeds", tr("How many seeds to run, for confidence intervals."), tr("N")},
             {"csv", tr("Write every figure to this CSV file."), tr("FILE")},
             {"json", tr("Print one JSON object.")}});
        arguments.read(words, 1, 1);

        const ComparisonPlan plan = planOf(arguments);
        std::optional<OutputFile> csv;
        if (arguments.isSet("csv"))
            csv.emplace(arguments.value("csv"),
                        QStringList{plan.base.site, readSite(plan.base).inventory} + plan.base.traceInput().paths);
        ComparisonJob job(plan);
        const Comparison comparison = withProgress(tr("Simulating"), job, [&] { return job.run(); });
        for (const QString& note : comparison.notes)
            Arguments::printError(note);
        if (csv) {
            csv->write(comparisonAsCsv(comparison));
            csv->commit();
        }
        if (arguments.isSet("json"))
            printJson(comparisonAsJson(comparison));
        else
            QTextStream(stdout) << table(comparison, plan);
        const auto isShort = [](const ComparisonRow& row) {
            return row.estimate(Measure::called("unserved").of).mean > 0;
        };
        return std::ranges::any_of(comparison.rows, isShort) ? Failed : Done;
    }

private:
    static ComparisonPlan planOf(const Arguments& arguments)
    {
        ComparisonPlan plan{arguments.runOptions()};
        for (const QString& policy : arguments.value("policies").split(u',', Qt::SkipEmptyParts))
            plan.policies << policy.trimmed();
        plan.policies.removeDuplicates();
        for (const QString& change : arguments.values("change"))
            plan.changes << located("--change", [&] { return SiteChange::parse(change); });
        if (arguments.isSet("loads"))
            plan.loads = located("--loads", [&] { return SiteChange::parseLoads(arguments.value("loads")); });
        if (arguments.isSet("seeds")) {
            plan.seeds = static_cast<int>(located("--seeds", [&] {
                return Quantity::wholeNumber(arguments.value("seeds").toStdString(), 1, ComparisonPlan::mostSeeds);
            }));
        }
        if (plan.policies.isEmpty() && plan.changes.isEmpty() && plan.loads.size() == 1 && plan.seeds == 1)
            throw InputError(tr("Say what to compare, with --policies, --change or --loads."));
        return plan;
    }

    static QString section(const Comparison& comparison, const QString& heading, const QList<Measure>& measures,
                           bool showsLoad)
    {
        QList<QStringList> rows{{heading}};
        for (const Measure& measure : measures)
            rows.front() << (measure.unit == Measure::Unit::Seconds ? measure.title.section(", ", -1) : measure.title);
        for (const ComparisonRow& row : comparison.rows) {
            rows << QStringList{showsLoad ? tr("%1, load %L2×").arg(row.variant()).arg(row.load) : row.variant()};
            for (const Measure& measure : measures)
                rows.back() << measure.format(row.estimate(measure.of));
        }
        return u'\n' + formatTable(rows, 1);
    }

    static QString table(const Comparison& comparison, const ComparisonPlan& plan)
    {
        const auto seeds = static_cast<int>(comparison.rows.front().trials.size());
        QString text = tr("%1 (simulated)").arg(comparison.siteName);
        if (seeds > 1)
            text += u'\n' + tr("Means of %Ln seed(s), with 95 % confidence intervals.", nullptr, seeds);
        const bool showsLoad = plan.loads != std::vector{1.0};
        const QList<Measure> response = Measure::forTable(comparison, "response");
        constexpr int times = 4;
        return text + u'\n' + section(comparison, tr("Response, seconds"), response.first(times), showsLoad) +
               section(comparison, tr("First byte, seconds"), Measure::forTable(comparison, "first_byte").first(times),
                       showsLoad) +
               section(comparison, {}, response.sliced(times), showsLoad);
    }
};

} // namespace

ExitStatus compare(const QStringList& arguments)
{
    return CompareCommand::run(arguments);
}

} // namespace tapeyard::cli

#include "commands.h"
#include "output.h"
#include "request_log.h"

#include "control/outcome.h"

#include <QLocale>
#include <QTextStream>

namespace tapeyard::cli {

namespace {

class SimulateCommand {
    Q_DECLARE_TR_FUNCTIONS(SimulateCommand)

public:
    ExitStatus run(const QStringList& words)
    {
        Arguments arguments;
        arguments.setApplicationDescription(tr("Runs a trace, or the site's generated workload, in virtual time."));
        arguments.addPositionalArgument(tr("SITE"), tr("The site file."), "simulate " + tr("SITE"));
        arguments.addRunOptions();
        arguments.addOptions({{"requests-out", tr("Write a row for each request to this CSV file."), tr("FILE")},
                              {"json", tr("Print one JSON object.")}});
        arguments.read(words, 1, 1);

        Progress progress;
        run_ = withProgress(tr("Reading"), progress,
                            [&] { return loadRunWithRequests(arguments.runOptions(), &progress); });
        std::optional<RequestLog> log;
        std::function<void(Time, const Output&)> observe;
        if (arguments.isSet("requests-out")) {
            log.emplace(OutputFile(arguments.value("requests-out"),
                                   QStringList{run_.options.site, run_.inventory} + run_.options.traceInput().paths),
                        *run_.scenario);
            observe = [&](Time now, const Output& output) { log->record(now, output); };
        }
        for (const QString& note : run_.notes)
            Arguments::printError(note);
        outcome_ =
            withProgress(tr("Simulating"), progress, [&] { return simulateToEnd(run_.scenario, &progress, observe); });
        warnOfUnserved();
        if (log)
            log->save();
        if (arguments.isSet("json"))
            printJson(json());
        else
            QTextStream(stdout) << table();
        return outcome_.completed == std::ssize(run_.scenario->demands) ? Done : Failed;
    }

private:
    void warnOfUnserved() const
    {
        const auto refused = static_cast<int>(outcome_.totals.refused);
        if (refused > 0)
            Arguments::printError(
                tr("%Ln request(s) could not be served: no cassette had room for the file.", nullptr, refused));
        if (const auto stranded = static_cast<int>(std::ssize(run_.scenario->demands) - outcome_.completed) - refused) {
            Arguments::printError(
                tr("%Ln request(s) could not be served: no working drive could be reached.", nullptr, stranded));
        }
    }

    QJsonObject json() const
    {
        QJsonObject object = outcome_.toJson();
        object["policy"] = run_.policyName;
        object["cassettes_added"] = run_.cassettesAdded;
        return object;
    }

    static QStringList row(const QString& label, const Distribution& times)
    {
        QStringList cells{label};
        for (const Duration time : {times.mean, times.p50, times.p95, times.p99, times.max})
            cells << QLocale().toString(toSeconds(time), 'f', 1);
        return cells;
    }

    QString table() const
    {
        const auto preset = std::ranges::find(policyPresets(), run_.policyName.toStdString(), &PolicyPreset::name);
        const bool isChanged = preset != policyPresets().end() && preset->policy != run_.scenario->policy;
        const QString title =
            (isChanged ? tr("%1, policy %2 with changes (simulated)") : tr("%1, policy %2 (simulated)"))
                .arg(QString::fromStdString(run_.scenario->site->name()), run_.policyName);
        const QString times = formatTable({{tr("Seconds"), tr("mean"), tr("p50"), tr("p95"), tr("p99"), tr("max")},
                                           row(tr("First byte"), outcome_.firstByte),
                                           row(tr("Response"), outcome_.response)},
                                          1);
        const Statistics& totals = outcome_.totals;
        QList<QStringList> counts{{tr("Requests"), Figure::count(totals.requests)},
                                  {tr("Completed"), Figure::count(outcome_.completed)},
                                  {tr("Completed an hour"), QLocale().toString(outcome_.completedPerHour, 'f', 2)},
                                  {tr("Mounts"), Figure::count(totals.mounts)},
                                  {tr("Foreground migrations"), Figure::count(totals.foregroundMigrations)},
                                  {tr("Background migrations"), Figure::count(totals.backgroundMigrations)}};
        if (run_.scenario->site->disk().cache.size > Bytes{}) {
            counts << QStringList{tr("Cache hits"), Figure::count(totals.cacheHits)}
                   << QStringList{tr("Replicas written"), Figure::count(totals.replicas)}
                   << QStringList{tr("Replicas recycled"), Figure::count(totals.replicasRecycled)};
        }
        counts << QStringList{tr("Stalls"), Figure::count(totals.stalls)};
        if (outcome_.peakBuffer > Bytes{})
            counts << QStringList{tr("Peak buffer"), Figure::size(outcome_.peakBuffer)};
        return title + "\n\n" + times + u'\n' + formatTable(counts, 1);
    }

    Run run_;
    Outcome outcome_;
};

} // namespace

ExitStatus simulate(const QStringList& arguments)
{
    return SimulateCommand().run(arguments);
}

} // namespace tapeyard::cli

#include "commands.h"
#include "output.h"
#include "request_log.h"

#include "input/input_error.h"
#include "sim/simulation.h"
#include "sim/statistics.h"

#include <QFileInfo>
#include <QLocale>
#include <QTextStream>

#include <future>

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

        load(arguments.runOptions());
        if (arguments.isSet("requests-out"))
            openLog(arguments.value("requests-out"));
        simulate();
        if (log_)
            log_->save();
        if (arguments.isSet("json"))
            printJson(json());
        else
            QTextStream(stdout) << table();
        return totals_.completed() == totals_.requests ? Done : Failed;
    }

private:
    void load(const RunOptions& options)
    {
        Progress progress;
        ProgressLine line(tr("Reading"));
        std::future<Run> loading = std::async(std::launch::async, loadRun, options, &progress);
        while (loading.wait_for(100ms) != std::future_status::ready)
            line.show(progress.fraction());
        run_ = loading.get();
        if (run_.scenario->demands.empty()) {
            throw InputError(options.site, tr("there are no requests to simulate. Give --trace FILE, or generate some "
                                              "with --set workload.rate=100/h"));
        }
    }

    void openLog(const QString& path)
    {
        for (const QString& input : {run_.options.site, run_.options.trace, run_.inventory}) {
            if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(input))
                throw InputError("--requests-out",
                                 tr("%1 is an input of this run, and would be overwritten").arg(path));
        }
        log_.emplace(path, *run_.scenario);
    }

    void simulate()
    {
        for (const QString& note : run_.notes)
            Arguments::printError(note);
        ProgressLine line(tr("Simulating"));
        Simulation simulation(run_.scenario);
        Output output;
        while (simulation.nextEventTime()) {
            simulation.step(output);
            totals_.record(simulation.now(), output);
            if (log_)
                log_->record(simulation.now(), output);
            if (simulation.steps() % 65536 == 0)
                line.show(static_cast<double>(totals_.completed()) /
                          static_cast<double>(run_.scenario->demands.size()));
        }
        if (const auto unserved = static_cast<int>(totals_.requests - totals_.completed())) {
            Arguments::printError(
                tr("%Ln request(s) could not be served: the cassette cannot reach any drive.", nullptr, unserved));
        }
    }

    static QJsonObject json(const Distribution& times)
    {
        return {{"mean", toSeconds(times.mean)},
                {"p50", toSeconds(times.p50)},
                {"p95", toSeconds(times.p95)},
                {"p99", toSeconds(times.p99)},
                {"max", toSeconds(times.max)}};
    }

    QJsonObject json() const
    {
        const auto count = [](std::int64_t value) { return QJsonValue(static_cast<qint64>(value)); };
        return {{"policy", run_.policyName},
                {"requests", count(totals_.requests)},
                {"completed", count(totals_.completed())},
                {"response_s", json(summarise(totals_.responses))},
                {"first_byte_s", json(summarise(totals_.firstBytes))},
                {"mounts", count(totals_.mounts)},
                {"migrations", QJsonObject{{"foreground", count(totals_.foregroundMigrations)},
                                           {"background", count(totals_.backgroundMigrations)}}},
                {"replicas", 0}, // None of the policies replicates.
                {"stalls", count(totals_.stalls)},
                {"cassettes_added", run_.cassettesAdded}};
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
        const QString title =
            tr("%1, policy %2 (simulated)").arg(QString::fromStdString(run_.scenario->site->name()), run_.policyName);
        const QString times = formatTable({{tr("Seconds"), tr("mean"), tr("p50"), tr("p95"), tr("p99"), tr("max")},
                                           row(tr("First byte"), summarise(totals_.firstBytes)),
                                           row(tr("Response"), summarise(totals_.responses))},
                                          1);
        const QString counts = formatTable({{tr("Requests"), Figure::count(totals_.requests)},
                                            {tr("Completed"), Figure::count(totals_.completed())},
                                            {tr("Mounts"), Figure::count(totals_.mounts)},
                                            {tr("Foreground migrations"), Figure::count(totals_.foregroundMigrations)},
                                            {tr("Background migrations"), Figure::count(totals_.backgroundMigrations)},
                                            {tr("Stalls"), Figure::count(totals_.stalls)}},
                                           1);
        return title + "\n\n" + times + u'\n' + counts;
    }

    Run run_;
    Statistics totals_;
    std::optional<RequestLog> log_;
};

} // namespace

ExitStatus simulate(const QStringList& arguments)
{
    return SimulateCommand().run(arguments);
}

} // namespace tapeyard::cli

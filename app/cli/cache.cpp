#include "commands.h"
#include "output.h"

#include "input/quantities.h"
#include "sim/cache_study.h"
#include "site/policy_keys.h"
#include "trace/trace_reader.h"

#include <QTextStream>

namespace tapeyard::cli {

namespace {

class CacheCommand {
    Q_DECLARE_TR_FUNCTIONS(CacheCommand)

public:
    ExitStatus run(const QStringList& words)
    {
        QStringList policies;
        for (const std::string_view name : cachePolicyNames)
            policies << QString::fromUtf8(name);
        Arguments arguments;
        arguments.setApplicationDescription(tr("Runs a trace through a disk cache alone."));
        arguments.addPositionalArgument(tr("TRACE"), tr("The requests, with their files' sizes."),
                                        "cache " + tr("TRACE…"));
        arguments.addOptions(
            {{"policy", tr("One of %1.").arg(policies.join(", ")), tr("NAME")},
             {"size", tr("The cache's size, as in 128MiB."), tr("SIZE")},
             {"exponent", tr("For weighted: the c of P·S^c, from 0 to 1."), tr("NUMBER")},
             {"residency", tr("For residency: how long a file stays after each request."), tr("DURATION")},
             {"json", tr("Print one JSON object.")}});
        arguments.addTraceOptions();
        arguments.read(words, 1, std::numeric_limits<int>::max());
        readSpec(arguments);

        Progress progress;
        const Trace trace = withProgress(tr("Reading"), progress, [&] {
            return readTrace(arguments.traceInput(arguments.positionalArguments()), &progress);
        });
        for (const QString& note : trace.notes)
            Arguments::printError(note);
        requireSizes(trace);
        const std::vector<Bytes> sizes = trace.requestedSizes();
        outcome_ = withProgress(tr("Simulating"), progress, [&] {
            return runCache(spec_, trace.demands, sizes, [&](double fraction) { progress.report(fraction); });
        });
        if (spec_.policy == CachePolicy::Residency)
            needed_ = spaceForResidency(spec_.residency, trace.demands, sizes);

        const QString& policy = policies[static_cast<int>(spec_.policy)];
        if (arguments.isSet("json"))
            printJson(json(trace, policy));
        else
            QTextStream(stdout) << table(trace, policy);
        return Done;
    }

private:
    /// The options are the site file's cache keys.
    void readSpec(const Arguments& arguments)
    {
        SiteSettings settings;
        for (const QString option : {"policy", "size", "exponent", "residency"}) {
            if (arguments.isSet(option))
                settings.override("cache." + option + u'=' + arguments.value(option), "--" + option);
        }
        SectionReader keys(settings.general);
        spec_ = readDiskKeys(keys, {}).cache;
        if (spec_.size == Bytes{})
            throw InputError(tr("Give the cache's size, as in --size 128MiB."));
    }

    static void requireSizes(const Trace& trace)
    {
        for (const TraceFile& file : trace.files) {
            if (!file.size)
                throw InputError(trace.placeOf(file), tr("a cache needs the file's size, from the column size"));
        }
    }

    QJsonObject json(const Trace& trace, const QString& policy) const
    {
        const auto count = [](std::int64_t value) { return QJsonValue(static_cast<qint64>(value)); };
        QJsonObject object{{"policy", policy},
                           {"size_bytes", count(spec_.size.count)},
                           {"requests", count(outcome_.requests())},
                           {"files", trace.files.size()},
                           {"skipped", trace.skipped},
                           {"hits", count(outcome_.hits)},
                           {"misses", count(outcome_.misses)},
                           {"not_kept", count(outcome_.notKept)},
                           {"fetched_bytes", count(outcome_.fetched.count)}};
        if (needed_)
            object["residency_needs_bytes"] = count(needed_->count);
        return object;
    }

    QString table(const Trace& trace, const QString& policy) const
    {
        QList<QStringList> rows{{tr("Requests"), Figure::count(outcome_.requests())},
                                {tr("Files"), Figure::count(trace.files.size())},
                                {tr("Hits"), Figure::count(outcome_.hits)},
                                {tr("Misses"), Figure::count(outcome_.misses)},
                                {tr("Hit rate"), tr("%1 %").arg(QLocale().toString(100 * outcome_.hitRate(), 'f', 1))},
                                {tr("Fetched from tape"), Figure::size(outcome_.fetched)},
                                {tr("Not kept, for lack of room"), Figure::count(outcome_.notKept)}};
        if (needed_)
            rows << QStringList{tr("Room to keep all for %1").arg(Figure::duration(spec_.residency)),
                                Figure::size(*needed_)};
        return tr("A cache of %1, policy %2 (simulated)").arg(Figure::size(spec_.size), policy) + "\n\n" +
               formatTable(rows, 1);
    }

    CacheSpec spec_;
    CacheOutcome outcome_;
    std::optional<Bytes> needed_;
};

} // namespace

ExitStatus cache(const QStringList& arguments)
{
    return CacheCommand().run(arguments);
}

} // namespace tapeyard::cli

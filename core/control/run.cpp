#include "control/run.h"

#include "engine/queue/orders.h"
#include "input/quantities.h"
#include "sim/foresight.h"
#include "sim/satellite.h"
#include "site/inventory.h"
#include "site/mtx_status.h"
#include "site/site_file.h"
#include "trace/placement.h"
#include "trace/trace_reader.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

namespace {

class RunLoader {
    Q_DECLARE_TR_FUNCTIONS(RunLoader)

public:
    RunLoader(const RunOptions& options, Progress* progress) : progress_(progress), run_{.options = options} {}

    Run load()
    {
        const SiteFile file = readSite(run_.options);
        if (file.hardware)
            throw InputError(run_.options.site,
                             tr("this is a live site, and traces run on simulated ones. `tapeyard-cli export-trace` "
                                "writes a simulated copy of it"));
        scenario_.site = std::make_shared<const Site>(file.spec);
        scenario_.policy = file.policy;
        scenario_.seed = file.seed;
        if (!file.inventory.isEmpty())
            scenario_.catalogue =
                readInventory(file.inventory, *scenario_.site, progress_, run_.options.reading, &run_.notes);
        if (run_.options.trace.isEmpty())
            generate(file);
        else
            takeTrace(file);
        pace(file.workload);
        foresee(file);
        scenario_.events = file.events;
        if (file.policy.replication == Replication::On && !file.workload.replicated)
            explainIdleReplication(file);

        run_.policyName = file.policyName;
        run_.oversight = file.oversight;
        run_.workload = file.workload;
        run_.inventory = file.inventory;
        run_.scenario = std::make_shared<const Scenario>(std::move(scenario_));
        return std::move(run_);
    }

private:
    void explainIdleReplication(const SiteFile& file)
    {
        if (file.spec.disk.cache.size == Bytes{})
            run_.notes << tr("Hot files are copied from the cache, and the site has none (cache.size).");
        else if (file.spec.cassette.originals == file.spec.cassette.capacity)
            run_.notes << tr("No hot file is copied, as the cassettes have no replica zone (cassette.originals).");
        else if (file.policy.dismount == Dismount::AtOnce)
            run_.notes << tr(
                "Hot files are copied to cassettes that rest in drives, and with dismount at-once none does.");
    }

    void pace(const WorkloadSpec& workload)
    {
        const double load = run_.options.load;
        if (workload.clients > 0)
            scenario_.clients = std::max(1, static_cast<int>(std::lround(workload.clients * load)));
        const double stretch = workload.clients > 0 ? 0 : workload.slowdown / load;
        if (stretch == 1 || scenario_.demands.empty())
            return;
        if (toSeconds(scenario_.demands.back().arrival.time_since_epoch()) * stretch >
            toSeconds(Quantity::longestDuration))
            throw InputError(run_.options.site, tr("slowed down so much, the requests take more than 100 years"));
        for (Demand& demand : scenario_.demands)
            demand.arrival = Time(fromSeconds(toSeconds(demand.arrival.time_since_epoch()) * stretch));
        // The trace's dates no longer hold.
        run_.calendar = {};
    }

    void foresee(const SiteFile& file)
    {
        const bool generatorKnewHotFiles = run_.options.trace.isEmpty() && file.workload.filesAreHot &&
                                           file.workload.kind == WorkloadSpec::Kind::Poisson;
        if (file.workload.replicated && !generatorKnewHotFiles)
            replicateHotFiles(*scenario_.site, scenario_.demands, file.policy.hotAfter, scenario_.catalogue);
        if (file.spec.disk.cache.policy == CachePolicy::Gopt)
            scenario_.nextUses = findNextUses(scenario_.demands, scenario_.catalogue.files.size());
    }

    void generate(const SiteFile& file)
    {
        Catalogue& catalogue = scenario_.catalogue;
        if (file.workload.kind == WorkloadSpec::Kind::Satellite) {
            if (!file.inventory.isEmpty())
                throw InputError(file.inventory,
                                 tr("the satellite archive brings its own cassettes, and takes no inventory"));
            scenario_.demands = satellite::generate(*scenario_.site, file.workload.requests, file.seed, catalogue);
            return;
        }
        if (file.inventory.isEmpty())
            stockArchivers(*scenario_.site, file.workload, file.seed, catalogue);
        if (file.workload.requestsPerHour == 0 && file.workload.clients == 0)
            return;
        if (std::ranges::all_of(catalogue.cassettes, &CassetteRecord::cleaning))
            throw InputError(file.inventory, tr("there is no data cassette to generate requests for"));
        scenario_.demands =
            generateDemands(*scenario_.site, file.workload, file.seed, catalogue, [this](double fraction) {
                if (progress_)
                    progress_->report(fraction);
            });
    }

    void takeTrace(const SiteFile& file)
    {
        Trace trace = readTrace(run_.options.traceInput(), progress_);
        const Assumptions assumed = placeTrace(trace, *scenario_.site, file.workload.fileSize, scenario_.catalogue);
        scenario_.demands = std::move(trace.demands);
        run_.notes << trace.notes;
        run_.calendar = Calendar(trace.origin);
        run_.cassettesAdded = assumed.cassettesAdded;
        if (assumed.cassettesAdded > 0) {
            run_.notes << tr("%Ln cassette(s) had no place in an inventory, and got a free slot.", nullptr,
                             assumed.cassettesAdded);
        }
        if (assumed.sizesAssumed > 0) {
            run_.notes << tr("%Ln file(s) with no size counted as %1 (workload.file_size).", nullptr,
                             assumed.sizesAssumed)
                              .arg(Figure::size(file.workload.fileSize));
        }
    }

    Progress* progress_;
    Run run_;
    Scenario scenario_;
};

QString RunOptions::*roleOf(const QString& path)
{
    if (path.endsWith(".toml", Qt::CaseInsensitive) || readMtxStatus(path))
        return &RunOptions::site;
    return looksLikeInventory(path) ? &RunOptions::inventory : &RunOptions::trace;
}

} // namespace

TraceInput RunOptions::traceInput() const
{
    return {trace.isEmpty() ? QStringList() : QStringList{trace} + moreTraces, columns, reading};
}

void RunOptions::setTraceInput(const TraceInput& input)
{
    trace = input.paths.value(0);
    moreTraces = input.paths.mid(1);
    columns = input.columns;
    reading = input.options;
}

bool namesAnOrder(const QString& policy)
{
    const std::string name = policy.toLower().toStdString();
    return std::ranges::count(orderNames(), name) > std::ranges::count(policyPresets(), name, &PolicyPreset::name);
}

SiteFile readSite(const RunOptions& options)
{
    SiteSettings settings = readSiteSettings(options.site, options.reading);
    for (const QString& assignment : options.settings) {
        // An address can hold a secret, which must not come back in a message.
        const bool isAddress = assignment.contains("iscsi:", Qt::CaseInsensitive);
        settings.override(assignment, "--set " + (isAddress ? assignment.section(u'=', 0, 0) : assignment));
    }
    const auto take = [&](const QString& option, const QString& key, const QString& value) {
        if (!value.isEmpty())
            settings.override(key + u'=' + value, option);
    };
    take("--inventory", "inventory", options.inventory);
    const bool isOrder = namesAnOrder(options.policy);
    take("--policy", "policy.preset", isOrder ? "plain" : options.policy);
    take("--policy", "policy.order", isOrder ? options.policy : QString());
    take("--seed", "seed", options.seed);
    SiteFile site = interpretSite(settings, options.site);
    if (isOrder)
        site.policyName = options.policy.toLower();
    return site;
}

RunOptions withFile(RunOptions options, QString RunOptions::*role, const QString& path)
{
    if (role == &RunOptions::site)
        options = {};
    // The site file may still need the encoding.
    if (role == &RunOptions::trace)
        options.setTraceInput({.options = {.encoding = options.reading.encoding}});
    options.*role = path;
    return options;
}

RunOptions withFiles(RunOptions options, const QStringList& paths)
{
    RunOptions given;
    for (const QString& path : paths) {
        QString& taken = given.*roleOf(path);
        if (&taken == &given.trace && !taken.isEmpty()) {
            given.moreTraces << path;
            continue;
        }
        if (!taken.isEmpty())
            throw InputError(path,
                             RunLoader::tr("this is the same kind of file as %1; give one of each kind").arg(taken));
        taken = path;
    }
    for (const auto role : {&RunOptions::site, &RunOptions::inventory, &RunOptions::trace}) {
        if (!(given.*role).isEmpty())
            options = withFile(options, role, given.*role);
    }
    options.moreTraces << given.moreTraces;
    return options;
}

Run loadRun(const RunOptions& options, Progress* progress)
{
    return RunLoader(options, progress).load();
}

Run loadRunWithRequests(const RunOptions& options, Progress* progress)
{
    Run run = loadRun(options, progress);
    if (run.scenario->demands.empty()) {
        throw InputError(options.site,
                         RunLoader::tr("there are no requests to simulate. Give --trace FILE, or generate "
                                       "some with --set workload.rate=100/h"));
    }
    return run;
}

} // namespace tapeyard

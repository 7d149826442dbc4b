#include "control/run.h"

#include "input/line_reader.h"
#include "site/inventory.h"
#include "site/mtx_status.h"
#include "site/site_file.h"
#include "trace/placement.h"
#include "trace/trace_reader.h"

#include <algorithm>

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
            throw InputError(run_.options.site, tr("its archivers are real changers, so it cannot be simulated"));
        scenario_.site = std::make_shared<const Site>(file.spec);
        scenario_.policy = file.policy;
        scenario_.seed = file.seed;
        if (!file.inventory.isEmpty())
            scenario_.catalogue = readInventory(file.inventory, *scenario_.site, progress_);
        if (run_.options.trace.isEmpty())
            generate(file);
        else
            takeTrace(file);

        run_.policyName = file.policyName;
        run_.workload = file.workload;
        run_.inventory = file.inventory;
        run_.scenario = std::make_shared<const Scenario>(std::move(scenario_));
        return std::move(run_);
    }

private:
    void generate(const SiteFile& file)
    {
        Catalogue& catalogue = scenario_.catalogue;
        if (file.inventory.isEmpty())
            stockArchivers(*scenario_.site, file.workload, file.seed, catalogue);
        if (file.workload.requestsPerHour == 0)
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
        Trace trace = readTrace(run_.options.trace, run_.options.columns, progress_);
        const Assumptions assumed = placeTrace(trace, *scenario_.site, file.workload.fileSize, scenario_.catalogue);
        scenario_.demands = std::move(trace.demands);
        run_.notes = trace.notes;
        run_.calendar = Calendar(trace.origin);
        run_.cassettesAdded = assumed.cassettesAdded;
        if (assumed.cassettesAdded > 0) {
            run_.notes << tr("%Ln cassette(s) that the inventory lacks went to archivers with room.", nullptr,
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
    LineReader lines(path);
    const QString header = QString::fromUtf8(lines.next().value_or("")).toLower();
    return header.contains("archiver") && !header.contains("time") ? &RunOptions::inventory : &RunOptions::trace;
}

} // namespace

SiteFile readSite(const RunOptions& options)
{
    SiteSettings settings = readSiteSettings(options.site);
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
    take("--policy", "policy.preset", options.policy);
    take("--seed", "seed", options.seed);
    return interpretSite(settings, options.site);
}

RunOptions withFile(RunOptions options, QString RunOptions::*role, const QString& path)
{
    if (role == &RunOptions::site)
        options = {};
    if (role == &RunOptions::trace)
        options.columns.clear();
    options.*role = path;
    return options;
}

RunOptions withFiles(RunOptions options, const QStringList& paths)
{
    RunOptions given;
    for (const QString& path : paths) {
        QString& taken = given.*roleOf(path);
        if (!taken.isEmpty())
            throw InputError(path,
                             RunLoader::tr("this is the same kind of file as %1; give one of each kind").arg(taken));
        taken = path;
    }
    for (const auto role : {&RunOptions::site, &RunOptions::inventory, &RunOptions::trace}) {
        if (!(given.*role).isEmpty())
            options = withFile(options, role, given.*role);
    }
    return options;
}

Run loadRun(const RunOptions& options, Progress* progress)
{
    return RunLoader(options, progress).load();
}

} // namespace tapeyard

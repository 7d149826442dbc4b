#pragma once

#include "input/progress.h"
#include "sim/generator.h"
#include "sim/scenario.h"
#include "site/site_file.h"
#include "trace/trace_input.h"
#include "words/figures.h"

#include <QStringList>

#include <memory>

namespace tapeyard {

/// What a person gives to start a simulated run. Empty strings leave the choice to the site file.
struct RunOptions {
    QString site;
    QString trace;
    QString columns;
    QString inventory;
    QString policy;
    QString seed;
    QStringList settings;   ///< SECTION.KEY=VALUE
    double load = 1;        ///< Makes the requests come so many times as fast.
    QStringList moreTraces; ///< Further files of the trace.
    ReadOptions reading;    ///< For the trace, and as far as they apply the site file and the inventory.

    TraceInput traceInput() const;
    void setTraceInput(const TraceInput& input);

    bool operator==(const RunOptions&) const = default;
};

/// A scenario, ready to run, and what is needed to present it.
struct Run {
    RunOptions options;
    std::shared_ptr<const Scenario> scenario;
    QString policyName;
    Oversight oversight;
    QString inventory; ///< The file that was read, if any.
    WorkloadSpec workload;
    int cassettesAdded = 0;
    Calendar calendar;
    QStringList notes; ///< What had to be assumed.
};

/// Puts a file in the role of site, trace or inventory, and drops the options that belonged to the one it replaces.
RunOptions withFile(RunOptions options, QString RunOptions::*role, const QString& path);
/// The same for several files, whose roles are told from their first lines; a trace can have many. Throws an
/// InputError.
RunOptions withFiles(RunOptions options, const QStringList& paths);

/// As a policy, the name of an order stands for `plain` with that order.
bool namesAnOrder(const QString& policy);

/// The site file, with the options' overrides. Throws an InputError.
SiteFile readSite(const RunOptions& options);

/// Reads the site, its inventory and the trace, or generates the requests. Throws InputError or Cancelled.
Run loadRun(const RunOptions& options, Progress* progress = nullptr);
/// The same, but a run with no requests is an error too.
Run loadRunWithRequests(const RunOptions& options, Progress* progress = nullptr);

} // namespace tapeyard

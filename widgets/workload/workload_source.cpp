#include "widgets/workload/workload_source.h"

#include "analysis/scenario_trace.h"
#include "input/byte_source.h"
#include "live/trace_export.h"
#include "trace/trace_reader.h"

#include <QFileInfo>
#include <QTemporaryDir>

#include <cmath>

namespace tapeyard {

namespace {

QString nameOfTrace(const TraceInput& trace)
{
    const QString first = QFileInfo(ByteSource::nameOf(trace.paths.front())).fileName();
    const auto others = static_cast<int>(trace.paths.size()) - 1;
    return others > 0 ? WorkloadSource::tr("%1 and %Ln more file(s)", nullptr, others).arg(first) : first;
}

/// The files stay until the program ends, as a comparison, or a run that was opened from one, reads them again.
QString historyPath(const SiteFile& site, const QString& suffix)
{
    static const QTemporaryDir folder;
    return folder.filePath(QString("history-%1%2").arg(qHash(site.hardware->state) % 1'000'000).arg(suffix));
}

} // namespace

WorkloadSource::WorkloadSource(const Run& run) : trace_(run.options.traceInput()), run_(run.options)
{
    if (trace_.paths.isEmpty())
        generated_ = run.scenario;
    name_ =
        generated_ ? tr("%1, generated").arg(QString::fromStdString(generated_->site->name())) : nameOfTrace(trace_);
}

WorkloadSource::WorkloadSource(const SiteFile& realSite)
    : name_(tr("%1, from its history").arg(QString::fromStdString(realSite.spec.name))),
      run_(RunOptions{.site = historyPath(realSite, ".site.toml"), .trace = historyPath(realSite, ".csv")}),
      realSite_(std::make_shared<const SiteFile>(realSite))
{
    if (const QString here = QString::fromUtf8(QTimeZone::systemTimeZoneId()); Zone::named(here))
        run_->reading.timeZone = here;
}

WorkloadSource::WorkloadSource(TraceInput trace, const std::optional<RunOptions>& site)
    : name_(nameOfTrace(trace)), trace_(std::move(trace))
{
    // A bundled example has nothing to do with the operator's trace.
    if (site && !site->site.startsWith(u':')) {
        run_ = site;
        run_->setTraceInput(trace_);
        if (trace_.options.encoding.isEmpty())
            run_->reading.encoding = site->reading.encoding;
    }
}

QString WorkloadSource::obstacle() const
{
    if (generated_ && generated_->demands.empty())
        return tr("This site has no requests. Open a trace here, or generate requests from the File menu.");
    return {};
}

TraceTable WorkloadSource::read(Progress& progress) const
{
    if (realSite_ && live::exportTrace(*realSite_, run_->trace).requests == 0)
        throw NoRequests(tr("Nothing has been archived or recalled at this site yet."));
    if (!generated_)
        return readTraceTable(realSite_ ? run_->traceInput() : trace_, &progress);
    TraceTable table = analysis::traceOf(*generated_, &progress);
    if (generated_->clients > 0)
        table.notes << tr("These clients ask again when they are served, so their requests have no times.");
    return table;
}

RunOptions WorkloadSource::runFor(const analysis::Analysis& analysis) const
{
    if (run_)
        return *run_;
    constexpr int archivers = 4;
    // Files that fill an LTO-9 cassette badly, and the blank ones for writes, are allowed for.
    constexpr double bytesOnCassette = 9e12;
    const analysis::Summary& summary = analysis.summary;
    const double bytes = summary.writes > 0 ? summary.bytes : summary.distinctBytes;
    const double cassettes = static_cast<double>(summary.cassettes) + bytes / bytesOnCassette;
    double drivesBusy = 0;
    for (const analysis::Series& series : analysis.chart("load_by_hour").series) {
        for (const double value : series.values)
            drivesBusy = std::fmax(drivesBusy, series.key == "drives_busy" ? value : 0);
    }
    const auto each = [](const char* key, double inAll, double least, double most) {
        return QString("archiver.%1=%2")
            .arg(key)
            .arg(std::lround(std::clamp(std::ceil(inAll / archivers), least, most)));
    };
    RunOptions options{.site = ":/stand-in.toml",
                       .settings = {QString("archiver.count=%1").arg(archivers),
                                    each("slots", 1.2 * cassettes, 100, 500'000),
                                    each("drives", 2 * drivesBusy, 2, 900)}};
    options.setTraceInput(trace_);
    return options;
}

} // namespace tapeyard

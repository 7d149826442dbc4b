#pragma once

#include "analysis/analysis.h"
#include "control/run.h"

namespace tapeyard {

/// There is nothing to analyse, which is no fault.
class NoRequests : public InputError {
public:
    using InputError::InputError;
};

/// Requests that can be analysed: a run's, a trace by itself, or what a real site was asked for.
class WorkloadSource {
    Q_DECLARE_TR_FUNCTIONS(WorkloadSource)

public:
    explicit WorkloadSource(const Run& run);
    explicit WorkloadSource(const SiteFile& realSite);
    /// `site` is the simulated one that is open, if any.
    WorkloadSource(TraceInput trace, const std::optional<RunOptions>& site);

    /// Takes long. Throws a std::runtime_error or Cancelled.
    TraceTable read(Progress& progress) const;

    const QString& name() const { return name_; }
    bool isHistory() const { return realSite_ != nullptr; }
    /// Why there is nothing to read; empty if there may be.
    QString obstacle() const;
    /// With no paths, unless the requests are in the operator's files.
    const TraceInput& trace() const { return trace_; }
    /// The run on which advice is tested. Without a site of the operator's own, it has one that is made to fit.
    RunOptions runFor(const analysis::Analysis& analysis) const;

private:
    QString name_;
    TraceInput trace_;
    std::optional<RunOptions> run_;
    std::shared_ptr<const Scenario> generated_;
    std::shared_ptr<const SiteFile> realSite_;
};

} // namespace tapeyard

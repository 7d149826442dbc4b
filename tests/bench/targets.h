#pragma once

#include <benchmark/benchmark.h>

namespace tapeyard::bench {

/// Prints each benchmark beside its targets, and then those that are furthest from them. A benchmark states its
/// targets in its label, as in "ms<=1500 peak_MB<=300" or "MB_per_s>=400": `ms` is its time, and the rest are counters.
class TargetReporter : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& context) override;
    void ReportRuns(const std::vector<Run>& runs) override;
    void Finalize() override;

private:
    /// Above 1, the target is missed.
    std::multimap<double, std::string, std::greater<>> shortfalls_;
};

} // namespace tapeyard::bench

#pragma once

#include "analysis/advice.h"
#include "analysis/chart.h"
#include "input/progress.h"
#include "trace/trace_table.h"

#include <map>

/// The analyses of Johnson's paper, and two of Nemoto and Kitsuregawa's, for any trace.
namespace tapeyard::analysis {

enum class Period { Minute, Hour, Day, Week, Month, Quarter, Year };

/// In the order of Period, as --period takes them.
QStringList periodNames();

struct Effort {
    std::size_t dots = 40'000;           ///< How many requests the plot of files against time shows at most.
    std::size_t cacheRequests = 300'000; ///< Beyond so many, caches are tried on a sample of the files.
};

/// Zero stands for what the trace does not say.
struct Summary {
    std::int64_t requests = 0;
    std::int64_t writes = 0;
    std::int64_t files = 0;
    std::int64_t cassettes = 0;
    std::int64_t users = 0;
    std::int64_t skipped = 0;
    std::int64_t hoursWithRequests = 0;
    double bytes = 0;
    double distinctBytes = 0;
    Duration length{};
    QString firstDay;
    QString zone;
};

struct Analysis {
    Q_DECLARE_TR_FUNCTIONS(Analysis)

public:
    Summary summary;
    QList<Chart> charts; ///< Always the same ones, by topic.
    QList<Advice> advice;
    QStringList notes;
    Period period = Period::Day;
    /// The charts that count by period, for each period that gives a readable number of bars.
    std::map<Period, QList<Chart>> byPeriod;

    /// The key must exist.
    const Chart& chart(const QString& key) const;
    /// One of `byPeriod`.
    void usePeriod(Period chosen);
    /// The summary as pairs of a name and a figure.
    QList<QStringList> overview() const;
};

/// Throws Cancelled.
Analysis analyze(const TraceTable& trace, Progress* progress = nullptr, Effort effort = {});

} // namespace tapeyard::analysis

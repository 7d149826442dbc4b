#pragma once

#include "control/outcome.h"

#include <atomic>
#include <deque>
#include <mutex>
#include <optional>

namespace tapeyard {

/// A what-if: keys of the site file set otherwise, or another load.
struct SiteChange {
    Q_DECLARE_TR_FUNCTIONS(SiteChange)

public:
    QString name; ///< Empty for the site as it is.
    QStringList settings;
    double load = 1;

    /// Reads `[NAME:] KEY=VALUE [; KEY=VALUE…]`, where the key `load` is a factor. Throws an InputError.
    static SiteChange parse(const QString& text);
    /// Reads factors such as `0.5,1,2`, and returns them rising. Throws an InputError.
    static std::vector<double> parseLoads(const QString& text);
};

/// One workload under every policy, for the site as it is and with each change, at every load and seed.
struct ComparisonPlan {
    static constexpr int mostSeeds = 100;
    static constexpr int mostRuns = 10'000;

    RunOptions base;
    QStringList policies; ///< If empty, the base's.
    QList<SiteChange> changes;
    std::vector<double> loads{1};
    int seeds = 1;
};

/// A mean over seeds.
struct Estimate {
    double mean = 0;
    std::optional<double> margin; ///< Half the width of its 95 % confidence interval, by Student's t.

    static Estimate of(std::span<const double> samples);
};

struct ComparisonRow {
    struct Trial {
        RunOptions options; ///< These make exactly this run again.
        Outcome outcome;
    };

    QString policy;
    QString change;
    double load = 1;
    std::vector<Trial> trials;

    /// The same for the rows that differ only in load.
    QString variant() const;
    Estimate estimate(const std::function<double(const Outcome&)>& measure) const;
};

struct Comparison {
    QString siteName;
    std::vector<ComparisonRow> rows; ///< The loads of one variant stand together, rising.
    QStringList notes;
};

/// Makes a comparison on all the processor's cores. One thread calls run(), and any other may watch or cancel.
class ComparisonJob {
    Q_DECLARE_TR_FUNCTIONS(ComparisonJob)

public:
    explicit ComparisonJob(ComparisonPlan plan) : plan_(std::move(plan)) {}

    /// Throws InputError or Cancelled.
    Comparison run();

    void cancel();
    double fraction() const;
    int runsDone() const { return done_; }
    int runCount() const;

private:
    struct Task {
        ComparisonRow::Trial* trial = nullptr;
        QString change;
        Progress reading;
        Progress simulating;
    };

    void addRows(const QString& policy, const SiteChange& change);
    void layOut();
    void work();
    void perform(Task& task);

    ComparisonPlan plan_;
    Comparison result_;
    mutable std::mutex mutex_;
    std::deque<Task> tasks_;
    std::exception_ptr failure_;
    std::atomic<int> next_ = 0;
    std::atomic<int> done_ = 0;
    std::atomic<bool> cancelled_ = false;
};

} // namespace tapeyard

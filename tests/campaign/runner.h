#pragma once

#include "campaign/record.h"
#include "model/units.h"

#include <QTemporaryDir>

namespace tapeyard::campaign {

struct Plan {
    std::uint64_t firstSeed = 1;
    int seeds = 100;
    int jobs = 12;
    Duration patience = 60s;
    bool isVerbose = false;
    bool stopsAtFailure = false;
};

/// Runs each seed in a process of its own, several at a time, and prints the failures and the totals.
class Runner {
public:
    explicit Runner(const Plan& plan);

    /// True if every seed was run, and passed. After Ctrl+C it lets the running ones end.
    bool run();

private:
    QString folderOf(std::uint64_t seed) const { return scratch_.filePath(QString::number(seed)); }
    void runTrial(std::uint64_t seed) const;
    void collectOne();
    void printTotals(Duration elapsed) const;

    Plan plan_;
    QTemporaryDir scratch_;
    std::map<pid_t, std::uint64_t> running_;
    int ended_ = 0;
    QStringList failed_;
    Counts faults_;
    Counts requests_;
};

} // namespace tapeyard::campaign

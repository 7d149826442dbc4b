#pragma once

#include "campaign/attendant.h"
#include "campaign/faults.h"
#include "campaign/oracle.h"
#include "campaign/workload.h"

namespace tapeyard::campaign {

/// All that one seed does, in three parts that must be called in order. What is wrong goes into the record.
class Trial {
public:
    /// `patience` is how long a request may take once no fault is left.
    Trial(std::uint64_t seed, const QString& folder, Duration patience, Record& record);

    /// Requests and faults.
    void provoke();
    /// Lifts the faults, lets the operator bring the site to rest, and recalls every archived file.
    void recover();
    /// Closes the program, and looks at the tapes and the disk.
    void judge();

    /// What shows that the site has not come to rest.
    Findings unrest(const QJsonObject& status) const;

    const TrialSite& site() const { return site_; }
    Program& program() { return program_; }
    Oracle& oracle() { return oracle_; }
    Promises& promises() { return promises_; }

private:
    void ensureRunning();
    void takeStep(Dice dice, double faultShare);
    void strike(Dice dice);
    /// Until nothing is left to answer, or the libraries have got so many more commands.
    void letWork(int commands);
    void pause(Duration length);
    /// False if it does not come to rest.
    bool settle();
    void recallEverything();

    Record& record_;
    Dice dice_;
    TrialSite site_;
    Promises promises_;
    Oracle oracle_;
    Program program_;
    Attendant attendant_;
    Workload workload_;
    Faults faults_;
    bool isConsole_;
};

} // namespace tapeyard::campaign

#pragma once

#include "live/instruction.h"
#include "live/live_site.h"

#include <list>

namespace tapeyard::live {

/// Takes errands for a live site, from the window and the command line alike: checks that they are allowed, writes
/// them to the audit trail, and sees that each is answered once.
class FrontDesk {
    Q_DECLARE_TR_FUNCTIONS(FrontDesk)

public:
    explicit FrontDesk(LiveSite& site)
        : site_(site), plant_(site.plant()), picture_(plant_.picture), startedAt_(picture_.now())
    {
    }

    void take(const Errand& errand, const Asker& asker);
    /// Waits for the first readings, unless it can be carried out without those that are slow to come.
    void take(const Instruction& instruction, const Reply& reply);
    /// Call after LiveSite::advance().
    void advance();

    bool isBusy() const { return !waiting_.empty(); }

private:
    /// Returns true once it has answered.
    using Waiter = std::function<bool()>;
    /// Empty if the asker is answered later.
    using Outcome = std::optional<Answer>;

    bool isFeasible(const Errand& errand) const;
    Outcome admit(const Errand& errand, const Asker& asker);
    Outcome run(const Action& action, const Asker& asker);
    Outcome run(const ReportStatus& report, const Asker& asker);
    Outcome run(const ScanInventory& scan, const Asker& asker);
    Outcome run(const SetService& service, const Asker& asker);
    Outcome run(const StopMovement& stop, const Asker& asker);
    Outcome run(const GiveUp& giveUp, const Asker& asker);
    Outcome run(const StartJob& job, const Asker& asker);
    Outcome run(const CancelJob& cancel, const Asker& asker);
    Outcome run(const ListJobs& list, const Asker& asker);
    Outcome run(const ResumeJobs& resume, const Asker& asker);
    Outcome run(const ReturnCassettes& wish, const Asker& asker);
    Outcome run(const HandleAlarms& wish, const Asker& asker);
    Outcome run(const ReportAlarms& report, const Asker& asker);
    Outcome run(const ReportMetrics& report, const Asker& asker);
    Outcome run(const ChangeSettings& wish, const Asker& asker);
    Outcome balance(const Asker& asker);
    Outcome replicate(const Replicate& wish, const Asker& asker);
    /// Why an archiver that the engine will not plan with is so.
    QString whyUnusable(ArchiverId archiver) const;
    /// Answers once every archiver has been read since `since`, or has failed to be.
    void answerAfterReading(const Reply& reply, Time since, const std::function<Answer()>& answer);
    Answer saved(const QString& message);

    LiveSite& site_;
    const Plant& plant_;
    Picture& picture_;
    Time startedAt_;
    std::list<Waiter> waiting_;
};

} // namespace tapeyard::live

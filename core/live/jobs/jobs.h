#pragma once

#include "live/data/data_path.h"
#include "live/jobs/job.h"

#include <list>

namespace tapeyard::live {

/// A live site's jobs: starts and resumes them, gives them their turns, and answers for each once its cassettes are
/// back in their slots.
class Jobs {
    Q_DECLARE_TR_FUNCTIONS(Jobs)

public:
    Jobs(const Plant& plant, DataPath& data);
    /// What is not done stays in the queue.
    ~Jobs();
    Q_DISABLE_COPY_MOVE(Jobs)

    /// These return an answer if there is one at once; otherwise the asker is answered later.
    std::optional<Answer> start(const StartJob& wish, const Asker& asker);
    std::optional<Answer> cancel(const CancelJob& wish, const Asker& asker);
    std::optional<Answer> resume(const Asker& asker);
    void returnKept(const Reply& reply);
    /// Takes up those that earlier programs left open, once. Returns why it cannot, if it cannot.
    std::optional<QString> takeUp();

    void advance();
    bool isBusy() const;
    std::vector<JobStatus> statuses() const;
    void addConcerns(std::vector<Concern>& concerns) const;

private:
    struct Active {
        std::unique_ptr<Job> job;
        Reply reply;
        bool returnsCassettes = false;
        bool hasTurn = false;
        bool withdrawn = false;
        JobStatus status;
        std::deque<std::pair<Time, Bytes>> samples;
    };

    static std::optional<QString> objectionTo(const StartJob& wish);
    void refresh(Active& active);
    void measure(Active& active);
    void giveTurns();
    /// Returns true once it has been answered for.
    bool finish(Active& active);
    /// Whether any job gets on without a person's help.
    bool isWorking() const;
    void putAwayKept();
    void readHistory();
    void answerResumers();

    Plant plant_;
    DataPath& data_;
    bool takenUp_ = false;
    bool puttingAway_ = false;
    std::list<Active> active_; ///< Oldest first.
    std::map<qlonglong, JobStatus> history_;
    Time nextHistory_;
    std::set<stored::JobKey> kept_; ///< Ended jobs whose cassettes stay mounted until `keepUntil_`.
    Time keepUntil_;
    std::vector<Reply> returners_;
    std::vector<Reply> resumers_;
    std::vector<JobStatus> endedForResumers_;
    Worker clerk_;
};

} // namespace tapeyard::live

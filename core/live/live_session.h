#pragma once

#include "control/session.h"
#include "control/task_queue.h"
#include "live/instruction.h"
#include "live/ledger.h"

#include <atomic>
#include <thread>

namespace tapeyard::live {

class FrontDesk;
class LiveSite;
class RelayServer;

/// A live site, run on a thread of its own. While it is in control, it also takes the command line's instructions.
/// Replies and signals arrive on this object's thread.
class LiveSession final : public Session {
    Q_OBJECT

public:
    /// In a console, a wagon's command runs only after approve(), and taking control is audited.
    LiveSession(std::shared_ptr<Ledger> ledger, bool isConsole);

    ~LiveSession() override;
    Q_DISABLE_COPY_MOVE(LiveSession)

    const SiteFile& file() const { return ledger_->site(); }

    void perform(const Action& action) override;
    void inspect(const Subject& subject) override;
    void follow(const Interest& interest) override;
    void order(const MoveCassette& wish, const MoveEnded& ended) override;
    void handle(const HandleAlarms& wish, const QString& why) override { ask(wish, why); }
    void retune(const Tuning::Keys& changes, const QString& why) override { ask(ChangeSettings{changes}, why); }
    std::shared_future<LogReader> log() override;

    /// For the window: the outcome comes as a notice.
    void ask(const Errand& errand, const QString& why = {}, bool force = false);
    void instruct(const Instruction& instruction, const Reply& reply);
    void approve(WagonId wagon);

    /// Whether ending now would leave a machine, or another program's instruction, half-way.
    bool isBusy() const;

signals:
    /// The errand would be done if it were asked for again with `force`.
    void forceNeeded(const tapeyard::live::Errand& errand, const QString& reason);
    /// isBusy() may have changed.
    void progressed();

private:
    void run(const std::stop_token& stop, bool isConsole);
    /// For work that uses ids from the last snapshot: it is dropped if the site has changed shape since.
    void postForShownSite(const std::function<void()>& work);
    /// Tells this program, and those that are waiting for it.
    void announce(const QString& text, bool isProblem);
    void announceNewRequests(const LiveState& state);

    std::shared_ptr<Ledger> ledger_;
    RelayServer* relay_ = nullptr;
    TaskQueue<> mailbox_;
    std::atomic<bool> busy_ = true;

    // These belong to the site's thread.
    LiveSite* site_ = nullptr;
    FrontDesk* desk_ = nullptr;
    Subject subject_;
    QStringList requestsAnnounced_;
    std::vector<std::pair<MoveEnded, QString>> endedOrders_;

    std::jthread thread_; ///< Last, so that it ends before what it uses.
};

} // namespace tapeyard::live

#pragma once

#include "control/run.h"
#include "control/session.h"
#include "control/task_queue.h"
#include "control/timeline.h"

#include <thread>

namespace tapeyard {

class Player;

/// How a replay opens.
struct Cue {
    Time at;
    Speed speed{30};
    bool playing = true;
};

/// A simulated run, played on a thread of its own.
class ReplaySession final : public Session {
    Q_OBJECT

public:
    ReplaySession(Run run, Cue cue);

    const Run& run() const { return run_; }

    void perform(const Action& action) override;
    void inspect(const Subject& subject) override;
    void follow(const Interest& interest) override;
    void order(const MoveCassette& wish, const MoveEnded& ended) override;
    void handle(const HandleAlarms& wish, const QString& why) override;
    void retune(const Tuning::Keys& changes, const QString& why) override;
    std::shared_future<LogReader> log() override;

    void setPlaying(bool playing);
    void setSpeed(Speed speed);
    void seek(Time time);
    /// Pauses, and goes on or back by one event.
    void step(bool forwards);
    void discardActions();

private:
    struct Order {
        MovePlan plan;
        Moment ordered;
        MoveEnded ended;
    };

    void play(const std::stop_token& stop, Cue cue);
    /// Does `work`, which returns what to say or throws an InputError.
    void attempt(const std::function<QString(Player&)>& work);
    void tellOfDropped(std::size_t actionsBefore, const Player& player);
    void settleOrders(const Timeline& timeline);

    std::vector<Order> orders_; ///< Belongs to the playing thread.
    const Run run_;
    TaskQueue<Player&> tasks_;
    std::jthread thread_; ///< Last, so that it ends before what it uses.
};

} // namespace tapeyard

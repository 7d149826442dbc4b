#pragma once

#include "control/run.h"
#include "control/session.h"
#include "control/task_queue.h"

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

    void setPlaying(bool playing);
    void setSpeed(Speed speed);
    void seek(Time time);
    /// Pauses, and goes on or back by one event.
    void step(bool forwards);
    void discardActions();

private:
    void play(const std::stop_token& stop, Cue cue);

    const Run run_;
    TaskQueue<Player&> tasks_;
    std::jthread thread_; ///< Last, so that it ends before what it uses.
};

} // namespace tapeyard

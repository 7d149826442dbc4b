#include "control/replay_session.h"

#include "control/player.h"

#include <utility>

namespace tapeyard {

ReplaySession::ReplaySession(Run run, Cue cue)
    : run_(std::move(run)), thread_([this, cue](const std::stop_token& stop) { play(stop, cue); })
{
}

void ReplaySession::perform(const Action& action)
{
    post([this, action](Player& player) {
        const std::optional<Refusal> refusal = player.perform(action);
        const SnapshotPtr outcome = player.snapshot();
        publish(outcome);
        answer(action, refusal ? outcome->narrator().refusal(*refusal) : QString());
    });
}

void ReplaySession::inspect(const Subject& subject)
{
    post([subject](Player& player) { player.inspect(subject); });
}

void ReplaySession::setPlaying(bool playing)
{
    post([playing](Player& player) { player.setPlaying(playing); });
}

void ReplaySession::setSpeed(Speed speed)
{
    post([speed](Player& player) { player.setSpeed(speed); });
}

void ReplaySession::seek(Time time)
{
    post([time](Player& player) { player.seek(time); });
}

void ReplaySession::step(bool forwards)
{
    post([forwards](Player& player) { player.step(forwards); });
}

void ReplaySession::discardActions()
{
    post([](Player& player) { player.discardActions(); });
}

void ReplaySession::post(Task task)
{
    const std::scoped_lock lock(mutex_);
    tasks_.push_back(std::move(task));
    posted_.notify_one();
}

void ReplaySession::play(const std::stop_token& stop, Cue cue)
{
    using Clock = Player::Clock;
    Player player(run_);
    player.setSpeed(cue.speed);
    player.seek(cue.at);
    player.setPlaying(cue.playing);

    std::vector<Task> tasks;
    for (Clock::time_point previous = Clock::now(); !stop.stop_requested();) {
        const Clock::time_point start = Clock::now();
        for (const Task& task : tasks)
            task(player);
        // After a stall, such as a suspended computer, play carries on where it was.
        player.work(std::min<Clock::duration>(start - previous, 250ms), start + player.frameTime() * 3 / 4);
        publish(player.snapshot());
        previous = start;

        std::unique_lock lock(mutex_);
        const auto hasTasks = [this] { return !tasks_.empty(); };
        if (player.hasWork()) {
            posted_.wait_until(lock, stop, start + player.frameTime(), hasTasks);
        } else {
            posted_.wait(lock, stop, hasTasks);
            previous = Clock::now();
        }
        tasks = std::exchange(tasks_, {});
    }
}

} // namespace tapeyard

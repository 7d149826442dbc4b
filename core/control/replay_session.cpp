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
    tasks_.post([this, action](Player& player) {
        const std::size_t before = player.actionCount();
        const std::optional<Refusal> refusal = player.perform(action);
        const SnapshotPtr outcome = player.snapshot();
        publish(outcome);
        answer(action, refusal ? outcome->narrator().refusal(*refusal) : QString());
        if (const auto dropped = static_cast<int>(before + 1 - player.actionCount()); !refusal && dropped > 0)
            tell(tr("The run branches here, so your %Ln later action(s) no longer happen.", nullptr, dropped), false);
    });
}

void ReplaySession::inspect(const Subject& subject)
{
    tasks_.post([subject](Player& player) { player.inspect(subject); });
}

void ReplaySession::setPlaying(bool playing)
{
    tasks_.post([playing](Player& player) { player.setPlaying(playing); });
}

void ReplaySession::setSpeed(Speed speed)
{
    tasks_.post([speed](Player& player) { player.setSpeed(speed); });
}

void ReplaySession::seek(Time time)
{
    tasks_.post([time](Player& player) { player.seek(time); });
}

void ReplaySession::step(bool forwards)
{
    tasks_.post([forwards](Player& player) { player.step(forwards); });
}

void ReplaySession::discardActions()
{
    tasks_.post([](Player& player) { player.discardActions(); });
}

void ReplaySession::play(const std::stop_token& stop, Cue cue)
{
    using Clock = Player::Clock;
    Player player(run_);
    player.setSpeed(cue.speed);
    player.seek(cue.at);
    player.setPlaying(cue.playing);

    std::vector<TaskQueue<Player&>::Task> tasks;
    for (Clock::time_point previous = Clock::now(); !stop.stop_requested();) {
        const Clock::time_point start = Clock::now();
        for (const auto& task : tasks)
            task(player);
        // After a stall, such as a suspended computer, play carries on where it was.
        player.work(std::min<Clock::duration>(start - previous, 250ms), start + player.frameTime() * 3 / 4);
        publish(player.snapshot());

        const bool hasWork = player.hasWork();
        tasks = tasks_.take(stop, hasWork ? std::optional(start + player.frameTime()) : std::nullopt);
        previous = hasWork ? start : Clock::now();
    }
}

} // namespace tapeyard

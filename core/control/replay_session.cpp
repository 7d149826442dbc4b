#include "control/replay_session.h"

#include "control/player.h"
#include "control/run_log.h"
#include "input/input_error.h"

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
        if (!refusal)
            tellOfDropped(before, player);
    });
}

void ReplaySession::tellOfDropped(std::size_t actionsBefore, const Player& player)
{
    if (const auto dropped = static_cast<int>(actionsBefore + 1 - player.actionCount()); dropped > 0)
        tell(tr("The run branches here, so your %Ln later action(s) no longer happen.", nullptr, dropped), false);
}

void ReplaySession::order(const MoveCassette& wish, const MoveEnded& ended)
{
    tasks_.post([this, wish, ended](Player& player) {
        const std::optional<Refusal> refusal = player.perform(wish);
        const SnapshotPtr outcome = player.snapshot();
        publish(outcome);
        if (refusal)
            return finish(ended, outcome->narrator().refusal(*refusal));
        orders_.push_back({outcome->yard.findMove(outcome->yard.cassettes[wish.cassette].move)->plan,
                           player.timeline().now(), ended});
    });
}

void ReplaySession::settleOrders(const Timeline& timeline)
{
    const Log<History::Entry>& entries = timeline.history().entries();
    std::erase_if(orders_, [&](const Order& order) {
        if (timeline.now().step < order.ordered.step) {
            finish(order.ended, tr("The replay went back to before this move."));
            return true;
        }
        for (std::size_t index = entries.countUpTo(order.ordered.step), end = entries.countUpTo(timeline.now().step);
             index < end; ++index) {
            if (entries[index].kind == History::Entry::Kind::Moved && entries[index].cassette == order.plan.cassette) {
                finish(order.ended, entries[index].to == order.plan.to ? QString() : tr("The move had to turn back."));
                return true;
            }
        }
        const bool goesOn = static_cast<bool>(timeline.current().yard().cassettes[order.plan.cassette].move);
        if (!goesOn)
            finish(order.ended, tr("The move was cancelled."));
        return !goesOn;
    });
}

void ReplaySession::attempt(const std::function<QString(Player&)>& work)
{
    tasks_.post([this, work](Player& player) {
        try {
            const QString outcome = work(player);
            publish(player.snapshot());
            tell(outcome, false);
        } catch (const InputError& error) {
            tell(error.message(), true);
        }
    });
}

void ReplaySession::handle(const HandleAlarms& wish, const QString& why)
{
    attempt([wish, why](Player& player) {
        player.handle(wish, why);
        return AlarmBook::done(wish);
    });
}

void ReplaySession::retune(const Tuning::Keys& changes, const QString& why)
{
    attempt([changes, why](Player& player) {
        player.retune(changes, why);
        return tr("The settings are changed from this moment of the run.");
    });
}

std::shared_future<LogReader> ReplaySession::log()
{
    const auto promise = std::make_shared<std::promise<LogReader>>();
    std::shared_future<LogReader> future = promise->get_future();
    tasks_.post([promise](Player& player) { promise->set_value(logOfRun(player.timeline())); });
    return future;
}

void ReplaySession::follow(const Interest& interest)
{
    tasks_.post([interest](Player& player) { player.follow(interest); });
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
        player.work(std::min<Clock::duration>(start - previous, 2 * Player::longestFrame), start + 12ms);
        publish(player.snapshot());
        settleOrders(player.timeline());

        const bool hasWork = player.hasWork();
        tasks = tasks_.take(stop, hasWork ? std::optional(start + player.frameTime()) : std::nullopt);
        previous = hasWork ? start : Clock::now();
    }
}

} // namespace tapeyard

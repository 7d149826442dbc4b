#include "control/player.h"

#include <algorithm>

namespace tapeyard {

namespace {

constexpr int stepsBetweenClockReadings = 256;

Duration trendWindowFor(Time end)
{
    const Duration length = end.time_since_epoch();
    return length > 3 * oneDay ? oneDay : (length > 12h ? Duration(6h) : Duration(1h));
}

} // namespace

Player::Player(Run run)
    : run_(std::move(run)), timeline_(run_.scenario, run_.policyName, run_.oversight),
      trendWindow_(trendWindowFor(timeline_.end()))
{
}

/// A site with no requests has no end of its own: its clock runs on while the operator works.
Time Player::end() const
{
    return hasRequests() ? timeline_.end() : std::max(timeline_.end(), furthest_);
}

void Player::setPlaying(bool playing)
{
    if (playing && hasRequests() && timeline_.isIndexed() && timeline_.now().time >= end() && !target_)
        target_ = Time();
    playing_ = playing;
}

void Player::step(bool forwards)
{
    playing_ = false;
    target_.reset();
    if (forwards)
        timeline_.stepForward();
    else
        timeline_.stepBack();
}

void Player::inspect(const Subject& subject)
{
    subject_ = subject;
    details_.reset();
}

void Player::follow(const Interest& interest)
{
    interest_ = interest;
    details_.reset();
}

void Player::handle(const HandleAlarms& wish, const QString& why)
{
    timeline_.alarms().handle(timeline_.now(), wish, Timeline::operatorName(), why);
}

void Player::retune(const Tuning::Keys& changes, const QString& why)
{
    target_.reset();
    timeline_.retune(changes, why);
    overviewIsFinal_ = false;
}

Player::Clock::duration Player::frameTime() const
{
    if (speed_.factor > 2 || target_ || !timeline_.isIndexed())
        return 16ms;
    const Yard& yard = timeline_.current().yard();
    if (std::ranges::any_of(yard.moves, &Move::carrying) || std::ranges::any_of(yard.wagons, &WagonState::travelling))
        return 50ms;
    // A drive's bar grows by a pixel in much more than this.
    const Clock::duration still = std::ranges::any_of(yard.drives, &DriveState::isBusy) ? 250ms : longestFrame;
    const std::optional<Time> next = timeline_.current().nextEventTime();
    return next ? std::clamp<Clock::duration>(
                      fromSeconds(std::min(1.0, toSeconds(*next - timeline_.now().time) / speed_.factor)), 50ms, still)
                : still;
}

std::optional<Refusal> Player::perform(const Action& action)
{
    // The operator acted on what the window showed, not on where a seek was heading.
    target_.reset();
    const std::optional<Refusal> refusal = timeline_.perform(action);
    overviewIsFinal_ = overviewIsFinal_ && refusal;
    details_.reset();
    return refusal;
}

void Player::discardActions()
{
    target_ = timeline_.now().time;
    timeline_.discardActions();
    overviewIsFinal_ = false;
}

bool Player::reach(Time time, Clock::time_point deadline)
{
    while (!timeline_.covers(time) && Clock::now() < deadline)
        timeline_.index(stepsBetweenClockReadings);
    if (!timeline_.covers(time))
        return false;
    timeline_.seek(hasRequests() ? std::min(time, end()) : time);
    furthest_ = std::max(furthest_, timeline_.now().time);
    return true;
}

void Player::playOn(Clock::duration elapsed, Clock::time_point deadline)
{
    if (speed_ == Speed::flatOut()) {
        bool more = true;
        do {
            for (int steps = 0; more && steps < stepsBetweenClockReadings; ++steps)
                more = timeline_.stepForward();
        } while (more && Clock::now() < deadline);
        playing_ = more || !hasRequests();
        return;
    }
    const double seconds = std::chrono::duration<double>(elapsed).count();
    if (!reach(timeline_.now().time + fromSeconds(seconds * speed_.factor), deadline))
        timeline_.seek(std::max(timeline_.now().time, timeline_.indexedUntil().time));
    if (hasRequests() && timeline_.isIndexed() && timeline_.now().time >= end())
        playing_ = false;
}

void Player::work(Clock::duration elapsed, Clock::time_point deadline)
{
    if (target_) {
        if (reach(*target_, deadline))
            target_.reset();
    } else if (playing_) {
        playOn(elapsed, deadline);
    }
    while (!timeline_.isIndexed() && Clock::now() < deadline)
        timeline_.index(stepsBetweenClockReadings);
}

Playback Player::playback()
{
    constexpr int overviewPoints = 360;
    const bool indexed = timeline_.isIndexed();
    if (!overviewIsFinal_ && (!overview_ || indexed || Clock::now() - overviewMade_ > 250ms)) {
        Overview overview =
            Overview::of(timeline_.history(), timeline_.indexedUntil(), timeline_.end(), overviewPoints);
        overview.alarms = timeline_.alarms().raisings();
        if (const History& history = timeline_.history(); indexed && history.responses().size() > 0) {
            std::vector<Duration> responses(history.responses().size());
            for (std::size_t index = 0; index < responses.size(); ++index)
                responses[index] = fromSeconds(history.responseSeconds(index, index + 1));
            overview.response = summarise(std::move(responses));
        }
        overview_ = std::make_shared<const Overview>(std::move(overview));
        overviewMade_ = Clock::now();
        overviewIsFinal_ = indexed;
    }
    return {.playing = playing_,
            .speed = speed_,
            .end = std::max(end(), timeline_.now().time),
            .indexed = indexed,
            .indexedUntil = timeline_.indexedUntil().time,
            .seeking = target_.has_value(),
            .hasRequests = hasRequests(),
            .actions = timeline_.actionTimes(),
            .overview = overview_};
}

SnapshotPtr Player::snapshot()
{
    const Scenario& scenario = *run_.scenario;
    const Yard& yard = timeline_.current().yard();
    const Moment now = timeline_.now();
    // Each pass over the moment of an addition makes the site anew, but the window takes a new one for news.
    const std::shared_ptr<const Site>& site = timeline_.current().engine().site();
    const bool siteChanged = Shared(site) != shownSite_;
    if (siteChanged)
        shownSite_ = site;
    if (!details_ || !playing_ || siteChanged || Clock::now() - detailsMade_ > 200ms) {
        details_ = std::make_shared<const Details>(
            Details::of(subject_, timeline_.current().engine(), timeline_.history(), now, 3 * trendWindow_));
        digest_ = std::make_shared<const Digest>(
            Digest::of(interest_, timeline_.current().engine(), timeline_.history(), now));
        detailsMade_ = Clock::now();
    }
    heatScaleTop_ = chooseHeatScaleTop(yard, now.time, heatScaleTop_);
    return std::make_shared<const Snapshot>(
        Snapshot{.mode = run_.options.trace.isEmpty() ? Mode::Simulated : Mode::Replay,
                 .site = shownSite_.pointer(),
                 .catalogue = {run_.scenario, &scenario.catalogue},
                 .policyName = timeline_.tuning().policyName,
                 .calendar = run_.calendar,
                 .now = now.time,
                 .yard = yard,
                 .figures = KeyFigures::of(timeline_.history(), yard, now, trendWindow_),
                 .heatScaleTop = heatScaleTop_,
                 .details = details_,
                 .digest = digest_,
                 .alarms = timeline_.alarms().at(now),
                 .tuning = timeline_.tuning(),
                 .playback = playback()});
}

} // namespace tapeyard

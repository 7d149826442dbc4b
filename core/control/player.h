#pragma once

#include "control/run.h"
#include "control/snapshot.h"
#include "control/timeline.h"

#include <chrono>

namespace tapeyard {

/// Plays a timeline against real time, and makes the snapshots. It does its long work in short slices, and has no
/// thread of its own.
class Player {
public:
    using Clock = std::chrono::steady_clock;

    explicit Player(Run run);

    /// At the end of a run, playing starts it again.
    void setPlaying(bool playing);
    void setSpeed(Speed speed) { speed_ = speed; }
    /// Takes effect once the run is indexed that far.
    void seek(Time time) { target_ = time; }
    void step(bool forwards);
    void inspect(const Subject& subject);
    void follow(const Interest& interest);
    std::optional<Refusal> perform(const Action& action);
    /// These two throw an InputError.
    void handle(const HandleAlarms& wish, const QString& why);
    void retune(const Tuning::Keys& changes, const QString& why);
    const Timeline& timeline() const { return timeline_; }
    std::size_t actionCount() const { return timeline_.actionTimes().size(); }
    void discardActions();

    /// Plays on by `elapsed` of real time, then indexes until `deadline`.
    void work(Clock::duration elapsed, Clock::time_point deadline);
    bool hasWork() const { return playing_ || target_ || !timeline_.isIndexed(); }
    /// How long a frame should last. Slow play needs fewer frames to look smooth, and a still floor hardly any.
    Clock::duration frameTime() const;
    static constexpr Clock::duration longestFrame = 1s;

    SnapshotPtr snapshot();

private:
    bool hasRequests() const { return !run_.scenario->demands.empty(); }
    Time end() const;
    bool reach(Time time, Clock::time_point deadline);
    void playOn(Clock::duration elapsed, Clock::time_point deadline);
    Playback playback();

    Run run_;
    Timeline timeline_;
    Duration trendWindow_;
    bool playing_ = false;
    Speed speed_;
    std::optional<Time> target_;
    Time furthest_;
    Shared<Site> shownSite_;
    Subject subject_;
    Interest interest_;
    Heat heatScaleTop_;

    // These take too long to make for every frame.
    std::shared_ptr<const Details> details_;
    std::shared_ptr<const Digest> digest_;
    Clock::time_point detailsMade_;
    std::shared_ptr<const Overview> overview_;
    Clock::time_point overviewMade_;
    bool overviewIsFinal_ = false;
};

} // namespace tapeyard

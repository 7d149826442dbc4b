#pragma once

#include "control/alarms/alarm_book.h"
#include "control/details.h"
#include "control/digest.h"
#include "control/live_state.h"
#include "control/trends.h"
#include "model/yard.h"
#include "words/figures.h"
#include "words/narrator.h"

#include <memory>
#include <optional>

namespace tapeyard {

/// Site seconds for each real second.
struct Speed {
    double factor = 1;

    static constexpr Speed flatOut() { return {std::numeric_limits<double>::infinity()}; }
    auto operator<=>(const Speed&) const = default;
};

/// Where a simulated run stands.
struct Playback {
    bool playing = false;
    Speed speed;
    Time end;
    bool indexed = false;
    Time indexedUntil;
    bool seeking = false; ///< Waiting for the index to reach a moment that was asked for.
    bool hasRequests = false;
    std::vector<Time> actions;
    std::shared_ptr<const Overview> overview;
};

enum class Mode { Simulated, Replay, Live };

/// Everything that the window draws for one frame. It never changes once it is published.
struct Snapshot {
    Mode mode = Mode::Simulated;
    std::shared_ptr<const Site> site;
    std::shared_ptr<const Catalogue> catalogue;
    QString policyName;
    Calendar calendar;
    Time now;
    Yard yard;
    KeyFigures figures;
    Heat heatScaleTop; ///< The heat that gets the brightest colour.
    std::shared_ptr<const Details> details;
    std::shared_ptr<const Digest> digest;
    std::shared_ptr<const Alarms> alarms;
    Tuning tuning;
    bool isPast = false;              ///< A live site as its database says it was.
    std::optional<Playback> playback; ///< Unless it is live.
    std::optional<LiveState> live;    ///< If it is.

    Narrator narrator() const { return {*site, *catalogue}; }
    HeatReader heatReader() const { return yard.heatClock.reader(now); }
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

/// A round figure that nearly all warm cassettes lie below. It stays at `previous` while that is close, so that the
/// floor's colours do not flicker.
Heat chooseHeatScaleTop(const Yard& yard, Time now, Heat previous);

} // namespace tapeyard

#include "control/activity.h"

#include <algorithm>

namespace tapeyard {

namespace {

Activity activityOf(const DriveState& drive)
{
    using enum Activity;
    // In the order of DriveActivity.
    constexpr std::array activities{Resting, Mounting, Holding, Winding, Reading, Writing, Winding, Mounting};
    return drive.isWorking() || drive.isBusy() ? activities[static_cast<int>(drive.activity)] : Down;
}

Activity transportActivity(bool moves, bool failed)
{
    if (moves)
        return Activity::Carrying;
    return failed ? Activity::Down : Activity::Resting;
}

} // namespace

std::vector<Place> ActivityChart::unitsOf(const Site& site)
{
    std::vector<Place> units;
    for (const ArchiverId archiver : site.archivers().ids()) {
        for (const DriveId drive : site.archiver(archiver).drives)
            units.emplace_back(drive);
        units.push_back(Place::gripperOf(archiver));
        for (const WagonId wagon : site.archiver(archiver).wagons) {
            if (site.wagon(wagon).ends[0] == archiver)
                units.emplace_back(wagon);
        }
    }
    return units;
}

void ActivityLog::Track::note(const Change& change)
{
    if (change.activity == latest.activity && change.cassette == latest.cassette)
        return;
    if (!changes.empty() && changes.back().at == change.at)
        changes.pop_back();
    changes.push_back(latest = change);
}

void ActivityLog::record(Time now, const Yard& yard)
{
    drives_.resize(std::max(drives_.size(), yard.drives.size()));
    robots_.resize(std::max(robots_.size(), yard.archivers.size()));
    wagons_.resize(std::max(wagons_.size(), yard.wagons.size()));
    for (const DriveId id : yard.drives.ids())
        drives_[id].note({now, yard.drives[id].cassette, activityOf(yard.drives[id])});
    for (const ArchiverId id : yard.archivers.ids()) {
        const RobotState& robot = yard.archivers[id].robot;
        robots_[id].note({now, robot.move ? robot.cassette : CassetteId(),
                          transportActivity(static_cast<bool>(robot.move), yard.archivers[id].robotFailed)});
    }
    for (const WagonId id : yard.wagons.ids()) {
        const WagonState& wagon = yard.wagons[id];
        wagons_[id].note(
            {now, wagon.travelling ? wagon.cassette : CassetteId(), transportActivity(wagon.travelling, wagon.failed)});
    }
}

template <typename Visit>
void ActivityLog::forEachTrack(Visit visit)
{
    std::ranges::for_each(drives_, visit);
    std::ranges::for_each(robots_, visit);
    std::ranges::for_each(wagons_, visit);
}

void ActivityLog::dropAfter(Time time)
{
    forEachTrack([&](Track& track) {
        track.changes.erase(std::ranges::upper_bound(track.changes, time, {}, &Change::at), track.changes.end());
        track.latest = track.changes.empty() ? Change{} : track.changes.back();
    });
}

void ActivityLog::dropBefore(Time time)
{
    forEachTrack([&](Track& track) {
        while (track.changes.size() > 1 && track.changes[1].at <= time)
            track.changes.pop_front();
    });
}

/// Where changes are closer together than a column, what went on at the start of each column stands for them.
std::vector<ActivityChart::Bar> ActivityLog::Track::bars(Span span, Duration column) const
{
    std::vector<ActivityChart::Bar> found;
    for (Time time = span.start; time < span.end;) {
        const auto next = std::ranges::upper_bound(changes, time, {}, &Change::at);
        const Time end = next == changes.end() ? span.end : std::min(span.end, std::max(next->at, time + column));
        if (next != changes.begin() && std::prev(next)->activity != Activity::Resting)
            found.push_back({{time, end}, std::prev(next)->activity, std::prev(next)->cassette});
        time = end;
    }
    return found;
}

const ActivityLog::Track* ActivityLog::trackOf(Place unit) const
{
    if (drives_.contains(unit.drive()))
        return &drives_[unit.drive()];
    if (wagons_.contains(unit.wagon()))
        return &wagons_[unit.wagon()];
    return robots_.contains(unit.gripper()) ? &robots_[unit.gripper()] : nullptr;
}

ActivityChart ActivityLog::chart(const Site& site, const ActivityChart::Query& query, Time now) const
{
    const Duration column = std::max<Duration>(1us, query.length / std::max(1, query.columns));
    const Time end = std::min(now, query.end.value_or(now));
    ActivityChart chart{{end - query.length, end}, query.firstRow};
    // On a fixed grid, so that a chart that is thinned scrolls and does not shimmer.
    const Time start(chart.span.start.time_since_epoch() / column * column);
    const std::vector<Place> units = ActivityChart::unitsOf(site);
    for (int row = query.firstRow; row < std::min<std::int64_t>(std::ssize(units), query.firstRow + query.rows);
         ++row) {
        const Track* track = trackOf(units[row]);
        chart.rows.push_back(
            {units[row], track ? track->bars({start, end}, column) : std::vector<ActivityChart::Bar>()});
    }
    return chart;
}

} // namespace tapeyard

#include "live/oversight/past_floor.h"

#include "live/oversight/alarm_keeper.h"
#include "live/oversight/chronicler.h"
#include "live/stored_yard.h"
#include "words/place_syntax.h"

namespace tapeyard::live {

namespace {

/// The last time up to `time` at which the site was being watched.
std::optional<Time> lastWatched(const std::vector<Span>& watches, Time time, Time now)
{
    const auto later = std::ranges::upper_bound(watches, time, {}, &Span::start);
    if (later == watches.begin())
        return {};
    const Time end = std::prev(later)->end;
    return later == watches.end() && now - end < Past::longestPause ? time : std::min(time, end);
}

void restoreDrive(Snapshot& snapshot, DriveId id, const QStringList& words)
{
    DriveState& drive = snapshot.yard.drives[id];
    if (words.contains("failed") || words.contains("offline")) {
        drive.condition = words.contains("failed") ? DriveCondition::Failed : DriveCondition::Offline;
        --snapshot.yard.archivers[snapshot.site->archiverOf(id)].workingDrives;
    }
    if (const qsizetype activity = Chronicler::activityWords().indexOf(words.back()); activity > 0 && drive.cassette)
        drive.activity = static_cast<DriveActivity>(activity);
    snapshot.live->drives.add({.foreign = words.contains("foreign"),
                               .unread = QCoreApplication::translate("PastFloor", "Not kept for the past")});
}

} // namespace

SnapshotPtr pastFloor(const Snapshot& present, Time time)
{
    Store store(present.live->database, StateDatabase::Damage::Disregarded);
    Past past = store.past();
    const Site& site = *present.site;
    const auto wordsOf = [&](const QString& machine) { return past.machineAt(machine, time).split(u' '); };

    Table<CassetteId, stored::Cassette> cassettes = past.cassettesAt(time, present.yard.cassettes.size());
    for (const CassetteId id : cassettes.ids())
        cassettes[id].cleaning = present.yard.cassettes[id].cleaning;

    Snapshot snapshot = present;
    snapshot.isPast = true;
    snapshot.now = time;
    snapshot.yard = restoreYard(site, cassettes, present.tuning.policy.halfLife, time);
    snapshot.yard.migrationPaused = wordsOf(Chronicler::wholeSite).contains("paused");
    snapshot.details = std::make_shared<Details>();
    snapshot.digest = std::make_shared<Digest>(Digest{present.digest->used});
    snapshot.alarms = std::make_shared<Alarms>(alarmBookOf(past.alarmsUpTo(time)).listed(time));

    LiveState& live = *snapshot.live;
    live.stopped = wordsOf(Chronicler::wholeSite).contains("stopped");
    live.concerns.clear();
    live.drives = {};
    const std::optional<Time> watchedAt = lastWatched(past.watches(), time, present.now);
    for (const ArchiverId id : site.archivers().ids()) {
        const QStringList words = wordsOf(PlaceSyntax::write(site, {id}));
        LiveState::Archiver& archiver = live.archivers[id];
        archiver = {archiver.address, archiver.model, watchedAt, watchedAt != time || words.contains("stale")};
        if (words.contains("stale"))
            archiver.problem = QCoreApplication::translate("PastFloor", "It could not be read then");
        if (words.contains("held"))
            archiver.hold = QString();
    }
    for (const DriveId id : site.driveIds())
        restoreDrive(snapshot, id, wordsOf(PlaceSyntax::write(site, site.target(id))));
    snapshot.figures = {.gauges = Gauges::of(snapshot.yard)};
    return std::make_shared<const Snapshot>(std::move(snapshot));
}

PastOverview PastOverview::of(const Snapshot& present, Duration length)
{
    constexpr int intervals = 240;
    Store store(present.live->database, StateDatabase::Damage::Disregarded);
    Past past = store.past();
    PastOverview overview{.watched = past.watches()};
    if (!overview.watched.empty() && present.now - overview.watched.back().end < Past::longestPause)
        overview.watched.back().end = present.now;

    const Duration recorded = overview.watched.empty() ? Duration{} : present.now - overview.watched.front().start;
    overview.span = {present.now - std::clamp<Duration>(recorded, 1s, length), present.now};
    overview.moves = past.count(Past::Counted::Moves, overview.span, intervals);
    overview.requests = past.count(Past::Counted::Requests, overview.span, intervals);
    overview.alarms = past.count(Past::Counted::Raisings, overview.span, intervals);
    return overview;
}

} // namespace tapeyard::live

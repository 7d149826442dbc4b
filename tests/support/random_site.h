#pragma once

#include "engine/planning.h"
#include "support/test_site.h"

#include <QtGlobal>

#include <rapidcheck.h>

/// Random sites, workloads and operator actions, drawn from RapidCheck so that a failure shrinks.
namespace tapeyard::test {

inline int pick(int least, int most)
{
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

inline bool coin()
{
    return pick(0, 1) == 1;
}

/// Runs repeat unless RC_PARAMS says otherwise, as in RC_PARAMS="seed=7 max_success=100000".
inline void seedProperties(int cases)
{
    if (qEnvironmentVariableIsEmpty("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1 max_success=" + QByteArray::number(cases));
}

/// Any graph: with rings, parallel wagons, islands, and archivers that have no drives.
inline SiteSpec randomSpec()
{
    const int count = pick(1, 7);
    SiteSpec spec = chainOf(count, 1, 1);
    for (ArchiverSpec& archiver : spec.archivers)
        archiver = {archiver.name, pick(1, 9), pick(0, 3), pick(0, 1)};
    if (coin())
        spec.wagons.clear();
    for (int extra = count > 1 ? pick(0, 9) : 0; extra > 0; --extra) {
        const int one = pick(0, count - 1);
        spec.wagons.push_back({{ArchiverId(one), ArchiverId((one + pick(1, count - 1)) % count)}});
    }
    spec.transport = {pick(0, 3) * 1s, pick(0, 20) * 1s, pick(0, 60) * 1s};
    spec.drive.rewind = static_cast<Rewind>(pick(0, 2));
    spec.cassette.capacity = spec.cassette.originals + megabytes(100) * pick(0, 3);
    // Every policy but the one that needs the future.
    spec.disk = {{megabytes(150) * pick(0, 3), static_cast<CachePolicy>(pick(0, 4))}, megabytes(70) * pick(0, 2)};
    return spec;
}

inline Policy randomPolicy()
{
    if (pick(0, 3) == 0)
        return defaultPolicyPreset().policy;
    return {.order = static_cast<Order>(pick(0, 6)),
            .dismount = static_cast<Dismount>(pick(0, 2)),
            .efficiency = coin() ? 0.1 : 0.4,
            .foreground = coin(),
            .destination = static_cast<DestinationRule>(pick(0, 4)),
            .foregroundLimit = pick(0, 5),
            .background = coin(),
            .emphasis = static_cast<Emphasis>(pick(0, 2)),
            .heatThreshold = pick(0, 5) / 10.0,
            .slotThreshold = pick(1, 4),
            .backgroundLimit = pick(1, 3),
            .replication = static_cast<Replication>(pick(0, 2)),
            .hotAfter = pick(1, 3),
            .halfLife = coin() ? Duration(1min) : oneDay};
}

/// Half the sites are full to the last slot.
inline void fillAtRandom(TestSite& site)
{
    const bool full = coin();
    for (const ArchiverId id : site.site().archivers().ids()) {
        const int room = site.site().archiver(id).storage.size();
        const int count = full ? room : pick(1, room);
        const int blanks = std::min(count - 1, pick(0, 1));
        site.stock(static_cast<int>(id.index()), count - blanks);
        if (blanks > 0)
            site.stockBlank(static_cast<int>(id.index()));
    }
    const Catalogue& catalogue = site.scenario()->catalogue;
    const int longestGap = coin() ? 20 : 400;
    const bool somePlay = pick(0, 2) == 0;
    Duration time{};
    for (int left = pick(0, 60); left > 0; --left, time += pick(0, longestGap) * 1s) {
        const CassetteId cassette(pick(0, catalogue.cassettes.size() - 1));
        if (catalogue.cassettes[cassette].blank)
            site.write(time);
        else if (!catalogue.files.empty() && coin())
            site.again(time, FileId(pick(0, catalogue.files.size() - 1)));
        else
            site.request(time, cassette, megabytes(pick(0, 47) * 100)).playback = {somePlay ? pick(0, 3) * 5e4 : 0};
    }
}

/// After this, every request whose cassette has a way to a drive can end.
inline void repairEverything(TestSite& site)
{
    for (const WagonId wagon : site.yard().wagons.ids())
        site.perform(SetWagonFailed{wagon, false});
    for (const ArchiverId archiver : site.yard().archivers.ids())
        site.perform(SetRobotFailed{archiver, false});
    for (const DriveId drive : site.yard().drives.ids())
        site.perform(SetDriveCondition{drive});
}

inline Action randomAction(const Site& site, const Yard& yard)
{
    const CassetteId cassette(pick(0, yard.cassettes.size() - 1));
    const DriveId drive(pick(0, std::max(0, yard.drives.size() - 1)));
    const ArchiverId archiver(pick(0, yard.archivers.size() - 1));
    switch (pick(0, 18)) {
    case 15: return CancelRequest{RequestId(pick(0, 30))};
    case 16:
    case 17: return RaiseRequest{RequestId(pick(0, 30))};
    case 18: return ChangePolicy{randomPolicy()};
    case 10: return SetRobotFailed{archiver, pick(0, 2) == 0};
    case 11: return SetWagonFailed{WagonId(pick(0, yard.wagons.size())), coin()};
    case 12: return DrainArchiver{archiver, coin()};
    case 13:
        return AddArchiver{{std::string(1, static_cast<char>('R' + pick(0, 1))), pick(1, 4), pick(0, 2)}, archiver};
    case 14: return Replicate{cassette, coin() ? FileId(pick(0, 20)) : FileId()};
    case 0: return MoveCassette{cassette, {archiver}};
    case 1: return MoveCassette{cassette, site.target(SlotId(pick(0, yard.slotOwners.size() - 1)))};
    case 2: return wishToUnload(site, yard, cassette);
    case 3: return CancelMove{yard.moves.empty() ? MoveId() : yard.moves.back().id};
    case 4: return PinCassette{cassette, coin()};
    case 5: return coin() ? Action(BalanceNow{}) : Action(PauseMigration{coin()});
    case 6:
    case 7: return SetDriveCondition{drive, static_cast<DriveCondition>(pick(0, 2))};
    default: return MoveCassette{cassette, yard.drives.empty() ? Target{} : site.target(drive), coin()};
    }
}

} // namespace tapeyard::test

#include "live/stored_yard.h"

#include "input/input_error.h"
#include "words/place_syntax.h"

namespace tapeyard::live {

Target storedTarget(const Site& site, const QString& text)
{
    try {
        return text.isEmpty() ? Target{} : PlaceSyntax::parse(site, text);
    } catch (const InputError&) {
        return {};
    }
}

Yard restoreYard(const Site& site, const Table<CassetteId, stored::Cassette>& cassettes, Duration halfLife, Time now)
{
    Yard yard(site, {}, halfLife);
    yard.keepHeatInRange(now);
    const auto giveHome = [&](CassetteId id, SlotId home) {
        yard.setSlotOwner(site, home, id);
        yard.setHome(site, id, home);
    };
    for (const stored::Cassette& record : cassettes) {
        const double perWeight = yard.heatClock.reader(std::min(record.heatAt, now)).perDayPerWeight;
        const CassetteId id = yard.cassettes.add({.heat = {record.heat.perDay / perWeight},
                                                  .lastUse = record.lastUse,
                                                  .pinned = record.pinned,
                                                  .cleaning = record.cleaning});
        const Place place = storedTarget(site, record.place).place;
        if (!place || yard.cassetteAt(place))
            continue;
        if (place.slot())
            giveHome(id, place.slot());
        yard.setPlace(id, place, now);
    }

    for (const CassetteId id : yard.cassettes.ids()) {
        const CassetteState& cassette = yard.cassettes[id];
        const SlotId home = cassette.home ? SlotId() : storedTarget(site, cassettes[id].home).place.slot();
        if (home && !yard.slotOwners[home] && site.archiverOf(home) == site.archiverOf(cassette.place))
            giveHome(id, home);
    }
    return yard;
}

} // namespace tapeyard::live

#include "live/reconciler.h"

#include "live/addresses.h"
#include "scsi/barcode.h"

#include <algorithm>
#include <map>
#include <set>

namespace tapeyard::live {

bool couldBe(const scsi::Element& element, const QString& barcode)
{
    return element.full &&
           (element.barcode.isEmpty() || barcode.isEmpty() || scsi::sameBarcode(element.barcode, barcode));
}

/// Hands out known cassettes to strangers, each only once.
class Reconciler::Matcher {
public:
    explicit Matcher(const Picture& picture) : picture_(picture), count_(picture.yard().cassettes.size()) {}

    std::set<CassetteId> missing;
    std::vector<std::pair<CassetteId, QString>> labels;

    /// Those with this barcode that no stranger has taken.
    std::vector<CassetteId> namesakes(const QString& barcode)
    {
        if (bySerial_.empty()) {
            for (const CassetteId id : picture_.yard().cassettes.ids())
                bySerial_.emplace(scsi::volumeSerial(picture_.barcodeOf(id)), id);
        }
        std::vector<CassetteId> found;
        const auto [first, last] = bySerial_.equal_range(scsi::volumeSerial(barcode));
        for (auto entry = first; entry != last; ++entry) {
            const QString known = picture_.barcodeOf(entry->second);
            if (!taken_.contains(entry->second) && (known == barcode || scsi::sameBarcode(known, barcode)))
                found.push_back(entry->second);
        }
        return found;
    }

    /// One that has just gone missing comes before one that is on a wagon, and that before one that left long ago.
    CassetteId unaccountedFor(const std::vector<CassetteId>& candidates) const
    {
        const auto rank = [&](CassetteId id) {
            const Place place = picture_.yard().cassettes[id].place;
            return missing.contains(id) ? 0 : (place.wagon() ? 1 : (!place ? 2 : 3));
        };
        const auto best = std::ranges::min_element(candidates, {}, rank);
        return best != candidates.end() && rank(*best) < 3 ? *best : CassetteId();
    }

    /// For a cassette with no barcode to go by: the one missing from where it came from, or the only one missing.
    CassetteId byElimination(Place cameFrom, bool isOnlyStranger) const
    {
        if (const CassetteId hinted = picture_.yard().cassetteAt(cameFrom); missing.contains(hinted))
            return hinted;
        return isOnlyStranger && missing.size() == 1 ? *missing.begin() : CassetteId();
    }

    /// A null id asks for a new cassette.
    CassetteId take(CassetteId cassette, const QString& barcode)
    {
        if (!cassette)
            labels.emplace_back(cassette = CassetteId(count_++), barcode);
        else
            improveLabel(cassette, barcode);
        missing.erase(cassette);
        taken_.insert(cassette);
        return cassette;
    }

    void improveLabel(CassetteId cassette, const QString& barcode)
    {
        if (barcode.size() > picture_.barcodeOf(cassette).size())
            labels.emplace_back(cassette, barcode);
    }

private:
    const Picture& picture_;
    int count_;
    std::multimap<QString, CassetteId> bySerial_;
    std::set<CassetteId> taken_;
};

Reconciler::Reconciler(Picture& picture, Changers& changers)
    : picture_(picture), changers_(changers), comparedAt_(picture.hardware().archivers.size())
{
}

void Reconciler::reset()
{
    strangers_.clear();
    std::ranges::fill(comparedAt_, std::nullopt);
}

bool Reconciler::isCurrent(ArchiverId archiver, Time since) const
{
    return comparedAt_[archiver] >= since && std::ranges::none_of(strangers_, [&](const Stranger& stranger) {
               return picture_.site().archiverOf(stranger.place) == archiver;
           });
}

/// The ports of the wagon that a cassette is on, or is boarding, show it coming and going, and the engine knows of that
/// already. In any other port of its route it was put by hand.
bool Reconciler::isInTransit(Place place, const scsi::Element& element) const
{
    const WagonId wagon = place.slot() ? picture_.site().wagonOf(place.slot()) : WagonId();
    const Move* move = wagon ? picture_.yard().findMove(picture_.yard().wagons[wagon].bookedBy) : nullptr;
    if (!move)
        return false;
    const Route& route = move->plan.route;
    const bool isOnIt = move->leg > 0 && route[move->leg - 1].wagon == wagon;
    const bool boardsIt = move->carrying && !move->onLastLeg() && route[move->leg].wagon == wagon;
    if (!isOnIt && !boardsIt)
        return false;
    // One that an earlier move left in the port is no part of this move, and must be missed if it goes.
    if (const CassetteId known = picture_.yard().cassetteAt(place); known && known != move->plan.cassette)
        return false;
    return !element.full || couldBe(element, picture_.barcodeOf(move->plan.cassette));
}

void Reconciler::survey(ArchiverId archiver, Matcher& matcher)
{
    const Changers::Status& status = changers_.status(archiver);
    std::map<Place, Time> seenBefore;
    std::erase_if(strangers_, [&](const Stranger& stranger) {
        return picture_.site().archiverOf(stranger.place) == archiver &&
               seenBefore.emplace(stranger.place, stranger.firstSeen).second;
    });

    // An element that the changer leaves out, or doubts, is neither full nor empty: what we knew of it stands.
    for (const scsi::Element& element : status.inventory->elements) {
        const Place place = placeAt(picture_.site(), archiver, status.inventory->geometry, element.address);
        if (!place || (element.abnormal && !element.full) || isInTransit(place, element))
            continue;
        const CassetteId known = picture_.yard().cassetteAt(place);
        if (known && couldBe(element, picture_.barcodeOf(known))) {
            matcher.improveLabel(known, element.barcode);
            continue;
        }
        if (known)
            matcher.missing.insert(known);
        if (element.full)
            strangers_.push_back({place, element, seenBefore.try_emplace(place, picture_.now()).first->second});
    }
    comparedAt_[archiver] = status.readAt;
}

bool Reconciler::mustWait(const Stranger& stranger, const std::vector<CassetteId>& namesakes)
{
    // Either sighting may be the older one, so a barcode counts as a duplicate only once both have been repeated.
    std::set<ArchiverId> witnesses;
    for (const CassetteId namesake : namesakes) {
        witnesses.insert({picture_.site().archiverOf(picture_.yard().cassettes[namesake].place),
                          picture_.site().archiverOf(stranger.place)});
    }
    bool waits = false;
    for (const ArchiverId there : witnesses) {
        if (comparedAt_[there] < stranger.firstSeen && !changers_.status(there).error) {
            changers_.readSoon(there);
            waits = true;
        }
    }
    return waits;
}

/// One that was last seen in an archiver that cannot be read has more likely left it than got a twin.
CassetteId Reconciler::outOfSight(const Stranger& stranger, const std::vector<CassetteId>& namesakes) const
{
    const auto found = std::ranges::find_if(namesakes, [&](CassetteId namesake) {
        const ArchiverId there = picture_.site().archiverOf(picture_.yard().cassettes[namesake].place);
        return there != picture_.site().archiverOf(stranger.place) && comparedAt_[there] < stranger.firstSeen;
    });
    return found == namesakes.end() ? CassetteId() : *found;
}

Sighting Reconciler::sightingOf(CassetteId cassette, const Stranger& stranger) const
{
    const Site& site = picture_.site();
    const ArchiverId archiver = site.archiverOf(stranger.place);
    const scsi::Geometry& geometry = changers_.status(archiver).inventory->geometry;
    Sighting sighting{cassette, stranger.place, {}, stranger.element.cleaner};
    if (stranger.element.source)
        sighting.cameFrom = placeAt(site, archiver, geometry, *stranger.element.source).slot();
    if (picture_.yard().cassettes.contains(cassette)) {
        // Our own memory of its slot is worth more than the changer's.
        const SlotId home = picture_.notes(cassette).lastHome;
        if (home && site.archiverOf(home) == archiver && !picture_.yard().slotOwners[home])
            sighting.cameFrom = home;
        sighting.cleaning = sighting.cleaning || picture_.yard().cassettes[cassette].cleaning;
    }
    return sighting;
}

std::vector<Sighting> Reconciler::compare(ArchiverId archiver)
{
    Matcher matcher(picture_);
    survey(archiver, matcher);
    // Those with a barcode choose first.
    std::ranges::stable_sort(strangers_, {},
                             [](const Stranger& stranger) { return stranger.element.barcode.isEmpty(); });
    const bool oneIsUnlabelled =
        std::ranges::count_if(strangers_, [](const Stranger& one) { return one.element.barcode.isEmpty(); }) == 1;

    std::vector<Sighting> sightings;
    std::erase_if(strangers_, [&](const Stranger& stranger) {
        // What a trip has changed since is not in that archiver's inventory.
        if (const ArchiverId there = picture_.site().archiverOf(stranger.place);
            there != archiver && !changers_.status(there).isCurrent())
            return true;
        const QString& barcode = stranger.element.barcode;
        CassetteId cassette;
        if (barcode.isEmpty())
            cassette = matcher.byElimination(sightingOf({}, stranger).cameFrom, oneIsUnlabelled);
        if (!cassette && !barcode.isEmpty()) {
            const std::vector<CassetteId> namesakes = matcher.namesakes(barcode);
            cassette = matcher.unaccountedFor(namesakes);
            if (!cassette && mustWait(stranger, namesakes))
                return false;
            if (!cassette)
                cassette = outOfSight(stranger, namesakes);
        }
        sightings.push_back(sightingOf(matcher.take(cassette, barcode), stranger));
        return true;
    });
    for (const CassetteId gone : matcher.missing)
        sightings.push_back({.cassette = gone, .cleaning = picture_.yard().cassettes[gone].cleaning});
    picture_.label(matcher.labels);
    return sightings;
}

} // namespace tapeyard::live

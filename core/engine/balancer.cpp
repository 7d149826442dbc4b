#include "engine/balancer.h"

#include "engine/moves.h"
#include "engine/planning.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace tapeyard {

namespace {

constexpr Duration quietTime = 10min;
constexpr int mostDoublings = 4;
constexpr double infinite = std::numeric_limits<double>::infinity();

double heatGapBetween(const ArchiverState& one, const ArchiverState& other)
{
    const double hotter = std::max(one.heatPerDrive(), other.heatPerDrive()).weight;
    const double colder = std::min(one.heatPerDrive(), other.heatPerDrive()).weight;
    if (hotter == colder)
        return 0;
    return colder > 0 ? hotter / colder - 1 : infinite;
}

/// The hottest cassette worth sending. One of twice the heat that would level the two would only swap their roles.
HeatScore mostWorthSending(const ArchiverState& hot, const ArchiverState& cold)
{
    const double level = (hot.heat.weight * cold.workingDrives - cold.heat.weight * hot.workingDrives) /
                         (hot.workingDrives + cold.workingDrives);
    return {1.5 * level};
}

/// True if the difference is more than chance would make, and costs the hotter archiver's requests enough waiting that
/// foreground migration would often be needed.
bool isWorthMending(const Turn& turn, const LoadForecast& load, const ArchiverState& one, const ArchiverState& other)
{
    // Of a decaying count, the variance is half the mean.
    const double unit = turn.yard.heatClock.access(turn.now).weight;
    const auto variance = [&](const ArchiverState& archiver) {
        return archiver.heatPerDrive().weight * unit / 2 / archiver.workingDrives;
    };
    const double gap = one.heatPerDrive().weight - other.heatPerDrive().weight;
    constexpr double deviations = 3;
    if (gap * gap < deviations * deviations * (variance(one) + variance(other)))
        return false;
    // Where other programs make the mounts, their length is not known.
    if (load.secondsPerRequest() == 0)
        return true;
    const ArchiverState& hot = gap > 0 ? one : other;
    const double busy =
        turn.yard.heatClock.reader(turn.now)(hot.heatPerDrive()).perDay * load.secondsPerRequest() / toSeconds(oneDay);
    // Sakasegawa's approximation of the wait for one of several servers.
    const double drives = hot.workingDrives;
    const auto waitsLong = [&](double chanceToWait) {
        return load.secondsPerRequest() * chanceToWait / drives / (1 - busy) >
               toSeconds(turn.site.transport().hop()) / 4;
    };
    // The chance is at most `busy`, which mostly saves taking the power.
    return busy >= 1 || (waitsLong(busy) && waitsLong(std::pow(busy, std::sqrt(2 * drives + 2) - 1)));
}

bool isBalancing(const Turn& turn, ArchiverId archiver)
{
    return std::ranges::any_of(turn.yard.moves, [&](const Move& move) {
        return move.reason.isBackground() && !move.plan.route.empty() &&
               (move.plan.route.front().from == archiver || move.plan.route.back().to == archiver);
    });
}

bool wayIsIdle(const Turn& turn, ArchiverId from, ArchiverId to)
{
    const auto robotRests = [&](ArchiverId archiver) { return !turn.yard.archivers[archiver].robot.move; };
    if (!robotRests(from) || !robotRests(to) || isBalancing(turn, from) || isBalancing(turn, to))
        return false;
    return isWayClear(turn.site, turn.yard, from, to) &&
           std::ranges::all_of(findRoute(turn.site, turn.yard, from, to), robotRests, &Hop::to);
}

} // namespace

Balancer::Balancer(const Site& site, const Policy& policy)
{
    for (const ArchiverId one : site.archivers().ids()) {
        for (const ArchiverId other : site.archivers().ids()) {
            if (one < other && site.distance(one, other) <= policy.backgroundLimit)
                pairs_.push_back({one, other});
        }
    }
}

void Balancer::wake()
{
    noteChange();
    for (Pair& pair : pairs_)
        pair.quietUntil = {};
}

bool Balancer::balance(const Turn& turn, const LoadForecast& load, bool asked)
{
    const bool migrating =
        std::ranges::any_of(turn.yard.moves, [](const Move& move) { return !move.plan.route.empty(); });
    if (settledInRound_ == round_ && !migrating)
        return false;
    // A stream migrates by the paper's rule, which needs a free slot and an idle archiver, and so an even site.
    const bool weighsCost =
        turn.policy.emphasis == Emphasis::Cost && !load.isMostlyStreams() && !asked && !turn.yard.balancingOnRequest;
    std::vector<Imbalance> imbalances;
    for (Pair& pair : pairs_) {
        if (pair.quietUntil > turn.now)
            continue;
        if (const std::optional<Imbalance> imbalance = measure(turn, pair, weighsCost ? &load : nullptr))
            imbalances.push_back(*imbalance);
    }
    std::ranges::sort(imbalances, {}, [&](const Imbalance& imbalance) {
        const double slotGap = imbalance.slotGap;
        return turn.policy.emphasis == Emphasis::Heat ? std::tuple(-imbalance.heatGap, -slotGap, imbalance.pair)
                                                      : std::tuple(-slotGap, -imbalance.heatGap, imbalance.pair);
    });

    bool unfinished = false;
    for (const Imbalance& imbalance : imbalances) {
        if (!wayIsIdle(turn, imbalance.source, imbalance.destination))
            unfinished = true;
        else if (!mend(turn, imbalance))
            imbalance.pair->quietUntil =
                turn.now + quietTime * (1 << std::min(imbalance.pair->fruitless++, mostDoublings));
    }
    unfinished = unfinished || std::ranges::any_of(turn.yard.moves, &Reason::isBackground, &Move::reason);
    settledInRound_ = unfinished || migrating ? 0 : round_;
    return unfinished;
}

std::optional<Balancer::Imbalance> Balancer::measure(const Turn& turn, Pair& pair, const LoadForecast* load)
{
    const auto& archivers = turn.yard.archivers;
    if (archivers[pair.one].draining || archivers[pair.other].draining ||
        (turn.yard.detours && turn.yard.distance(turn.site, pair.one, pair.other) > turn.policy.backgroundLimit))
        return {};
    // Cassettes go from the fuller archiver to the emptier, and between equals from the hotter.
    const auto fullness = [&](ArchiverId id) {
        return std::pair(-archivers[id].freeSlots, archivers[id].heatPerDrive());
    };
    Imbalance imbalance{&pair, pair.one, pair.other};
    if (fullness(pair.one) < fullness(pair.other))
        std::swap(imbalance.source, imbalance.destination);

    const bool sourceReads = archivers[imbalance.source].workingDrives > 0;
    const bool destinationReads = archivers[imbalance.destination].workingDrives > 0;
    if (sourceReads != destinationReads) {
        // Warm cassettes leave the archiver without a drive, however empty it is, as long as there is room for them.
        const ArchiverId driveless = sourceReads ? imbalance.destination : imbalance.source;
        const ArchiverId reader = sourceReads ? imbalance.source : imbalance.destination;
        const bool readerIsCrowded = archivers[reader].freeSlots <= turn.policy.slotThreshold;
        const int gap = archivers[driveless].freeSlots - archivers[reader].freeSlots;
        if (readerIsCrowded && gap > turn.policy.slotThreshold)
            return Imbalance{&pair, reader, driveless, 0, gap};
        if (archivers[reader].freeSlots > 0 && archivers[driveless].heat > HeatScore{})
            return Imbalance{&pair, driveless, reader, infinite, std::numeric_limits<int>::max()};
        return {};
    }

    const ArchiverState& source = archivers[imbalance.source];
    const ArchiverState& destination = archivers[imbalance.destination];
    imbalance.heatGap = heatGapBetween(source, destination);
    imbalance.slotGap = destination.freeSlots - source.freeSlots;
    imbalance.heatIsUneven = imbalance.heatGap > turn.policy.heatThreshold &&
                             (!load || (sourceReads && isWorthMending(turn, *load, source, destination)));
    // Free slots matter only where they run out.
    imbalance.slotsAreUneven =
        imbalance.slotGap > turn.policy.slotThreshold && (!load || source.freeSlots <= turn.policy.slotThreshold);
    const bool uneven = imbalance.heatIsUneven || imbalance.slotsAreUneven;
    return uneven && destination.freeSlots > 0 ? std::optional(imbalance) : std::nullopt;
}

std::optional<Balancer::Choice> Balancer::choose(const Turn& turn, const Imbalance& imbalance)
{
    const ArchiverState& source = turn.yard.archivers[imbalance.source];
    const ArchiverState& destination = turn.yard.archivers[imbalance.destination];
    const auto heatOf = [&](CassetteId cassette) { return turn.yard.cassettes[cassette].heat; };
    const auto choice = [](CassetteId cassette, Reason reason) {
        return cassette ? std::optional(Choice{cassette, reason}) : std::nullopt;
    };
    const Reason fuller{.kind = Reason::Kind::Fuller, .amount = static_cast<float>(imbalance.slotGap)};
    const auto heatGap = static_cast<float>(imbalance.heatGap);

    if (destination.workingDrives == 0) {
        const CassetteId cold = coldest(turn, imbalance.source);
        return cold && heatOf(cold) < turn.yard.heatClock.warmFrom(turn.now) ? choice(cold, fuller) : std::nullopt;
    }
    if (source.workingDrives == 0)
        return choice(hottestBelow(turn, imbalance.source, {infinite}), {Reason::Kind::Stranded});

    const bool sourceIsHotter = source.heatPerDrive() > destination.heatPerDrive();
    if (sourceIsHotter) {
        if (const CassetteId hot = hottestBelow(turn, imbalance.source, mostWorthSending(source, destination)))
            return Choice{hot,
                          imbalance.heatIsUneven ? Reason{.kind = Reason::Kind::Hotter, .amount = heatGap} : fuller};
    }
    if (imbalance.slotsAreUneven)
        return choice(coldest(turn, imbalance.source), fuller);
    if (sourceIsHotter)
        return {};

    // A cold cassette goes to the hotter archiver only to make that the fuller one, so that a hot one comes back.
    const CassetteId hot = hottestBelow(turn, imbalance.destination, mostWorthSending(destination, source));
    const CassetteId cold = hot ? coldest(turn, imbalance.source) : CassetteId();
    if (!cold || heatOf(hot) <= heatOf(cold) * 2)
        return {};
    return Choice{cold, {.kind = Reason::Kind::Colder, .amount = heatGap}};
}

CassetteId Balancer::hottestBelow(const Turn& turn, ArchiverId archiver, HeatScore ceiling)
{
    CassetteId best;
    HeatScore bestHeat = turn.yard.heatClock.warmFrom(turn.now);
    if (std::min(ceiling, turn.yard.archivers[archiver].heat * 2) <= bestHeat)
        return {};
    for (const CassetteId cassette : warmIn(turn, archiver)) {
        const CassetteState& state = turn.yard.cassettes[cassette];
        if (state.heat > bestHeat && state.heat < ceiling && state.home &&
            turn.site.archiverOf(state.home) == archiver && mayMove(turn.yard, cassette, state.home)) {
            best = cassette;
            bestHeat = state.heat;
        }
    }
    return best;
}

/// No cassette can turn warm or arrive without changing its archiver's heat, so only then is the rack searched.
const std::vector<CassetteId>& Balancer::warmIn(const Turn& turn, ArchiverId archiver)
{
    warm_.resize(turn.yard.archivers.size());
    Warm& warm = warm_[archiver];
    if (std::exchange(warm.listedAt, turn.yard.archivers[archiver].heat) == turn.yard.archivers[archiver].heat)
        return warm.cassettes;
    const HeatScore least = turn.yard.heatClock.warmFrom(turn.now);
    warm.cassettes.clear();
    for (const SlotId slot : turn.site.archiver(archiver).storage) {
        if (const CassetteId id = turn.yard.slotOwners[slot]; id && turn.yard.cassettes[id].heat > least)
            warm.cassettes.push_back(id);
    }
    return warm.cassettes;
}

CassetteId Balancer::coldest(const Turn& turn, ArchiverId archiver) const
{
    CassetteId best;
    HeatScore bestHeat{infinite};
    for (const SlotId slot : turn.site.archiver(archiver).storage) {
        const CassetteId cassette = turn.yard.slotOwners[slot];
        if (cassette && turn.yard.cassettes[cassette].heat < bestHeat && mayMove(turn.yard, cassette, slot)) {
            best = cassette;
            bestHeat = turn.yard.cassettes[cassette].heat;
            if (bestHeat == HeatScore{})
                break;
        }
    }
    return best;
}

bool Balancer::mayMove(const Yard& yard, CassetteId cassette, SlotId slot) const
{
    const CassetteState& state = yard.cassettes[cassette];
    const bool justMoved = movedInRound_.contains(cassette) && movedInRound_[cassette] == round_;
    return state.place == slot && !state.move && !state.pinned && !state.cleaning && state.waiting == 0 && !justMoved;
}

bool Balancer::mend(const Turn& turn, const Imbalance& imbalance)
{
    const std::optional<Choice> choice = choose(turn, imbalance);
    if (!choice || !moves::order(turn, planMove(turn.site, turn.yard, {choice->cassette, {imbalance.destination}}),
                                 choice->reason))
        return false;

    imbalance.pair->fruitless = 0;
    movedInRound_.resize(turn.yard.cassettes.size());
    movedInRound_[choice->cassette] = round_;
    for (Pair& pair : pairs_) {
        const auto touches = [&](ArchiverId archiver) { return pair.one == archiver || pair.other == archiver; };
        if (touches(imbalance.source) || touches(imbalance.destination))
            pair.quietUntil = {};
    }
    return true;
}

} // namespace tapeyard

#include "engine/cache/tournament.h"

#include <algorithm>
#include <utility>

namespace tapeyard {

void Tournament::set(CacheEntryId entry, double slope, double anchor)
{
    while (!players_.contains(entry))
        grow();
    players_[entry] = {slope, anchor};
    seat(entry, entry);
}

void Tournament::remove(CacheEntryId entry)
{
    seat(entry, {});
}

void Tournament::grow()
{
    const std::size_t seats = players_.size();
    std::vector<Match> matches(2 * seats, {{}, -endless});
    matches.insert(matches.end(), matches_.begin() + static_cast<std::ptrdiff_t>(seats), matches_.end());
    matches.resize(4 * seats);
    matches_ = std::move(matches);
    players_.resize(2 * seats);
}

void Tournament::seat(CacheEntryId entry, CacheEntryId occupant)
{
    std::size_t match = players_.size() + entry.index();
    matches_[match].winner = occupant;
    for (match /= 2; match > 0 && matches_[match].holdsUntil != -endless; match /= 2)
        matches_[match].holdsUntil = -endless;
}

CacheEntryId Tournament::highest(double now)
{
    play(1, now);
    return matches_[1].winner;
}

void Tournament::play(std::size_t match, double now)
{
    if (matches_[match].holdsUntil >= now)
        return;
    ++matchesPlayed_;
    play(2 * match, now);
    play(2 * match + 1, now);
    CacheEntryId winner = matches_[2 * match].winner;
    CacheEntryId loser = matches_[2 * match + 1].winner;
    double holdsUntil = std::min(matches_[2 * match].holdsUntil, matches_[2 * match + 1].holdsUntil);

    const auto standing = [&](CacheEntryId id) { return std::pair(players_[id].at(now), players_[id].slope); };
    if (!winner || (loser && standing(loser) > standing(winner)))
        std::swap(winner, loser);
    if (loser && players_[loser].slope > players_[winner].slope) {
        const double lead = players_[winner].at(now) - players_[loser].at(now);
        // A little early, so that rounding never keeps a result too long.
        holdsUntil = std::min(holdsUntil, now + 0.999'999 * lead / (players_[loser].slope - players_[winner].slope));
    }
    matches_[match] = {winner, holdsUntil};
}

} // namespace tapeyard

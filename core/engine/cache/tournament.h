#pragma once

#include "engine/cache/recency_lists.h"

#include <cstdint>
#include <limits>
#include <vector>

namespace tapeyard {

/// Finds the highest of many values that each change linearly with time, without looking at them all: a kinetic
/// tournament (Basch, Guibas and Hershberger). Each match remembers until when its result holds, and is played again
/// only after that, or when a player below it has changed.
class Tournament {
public:
    /// The entry's value at time t is slope × (t − anchor).
    void set(CacheEntryId entry, double slope, double anchor);
    void remove(CacheEntryId entry);
    /// `now` never goes back. Null if there is no entry.
    CacheEntryId highest(double now);

    /// A measure of the work done so far.
    std::int64_t matchesPlayed() const { return matchesPlayed_; }

    bool operator==(const Tournament&) const = default;

private:
    static constexpr double endless = std::numeric_limits<double>::infinity();

    struct Player {
        double slope = 0;
        double anchor = 0;

        double at(double time) const { return slope * (time - anchor); }
        bool operator==(const Player&) const = default;
    };

    struct Match {
        CacheEntryId winner;
        double holdsUntil = endless;
        bool operator==(const Match&) const = default;
    };

    void grow();
    void seat(CacheEntryId entry, CacheEntryId occupant);
    void play(std::size_t match, double now);

    Table<CacheEntryId, Player> players_{1};
    std::vector<Match> matches_{2}; ///< A binary tree from index 1, whose leaves are the players' seats.
    std::int64_t matchesPlayed_ = 0;
};

} // namespace tapeyard

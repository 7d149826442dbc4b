#pragma once

#include "model/random.h"

#include <iterator>
#include <vector>

namespace tapeyard::campaign {

/// A seeded generator, with the draws that the campaign makes.
class Dice : public Random {
public:
    using Random::Random;

    /// However many draws are made from it, those from this one stay the same.
    Dice branch() { return Dice(next()); }
    int between(int least, int most) { return least + below(most - least + 1); }

    template <typename Range>
    auto pick(const Range& range)
    {
        return *std::next(std::begin(range), below(static_cast<int>(std::size(range))));
    }

    template <typename Value>
    Value pick(std::initializer_list<Value> values)
    {
        return pick<std::initializer_list<Value>>(values);
    }

    /// A bag to pick from, in which each kind that is not left out lies `weight` times. Leaving some out lets the
    /// others meet far more often than they would in an even mix.
    template <typename Kind>
    std::vector<const Kind*> mix(const std::vector<Kind>& kinds, double share)
    {
        std::vector<const Kind*> bag;
        while (bag.empty()) {
            for (const Kind& kind : kinds)
                bag.insert(bag.end(), chance(share) ? kind.weight : 0, &kind);
        }
        return bag;
    }
};

} // namespace tapeyard::campaign

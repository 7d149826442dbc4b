#include "model/random.h"

#include <cmath>

namespace tapeyard {

std::uint64_t Random::next()
{
    state_ += 0x9E3779B97F4A7C15;
    std::uint64_t mixed = state_;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
    return mixed ^ (mixed >> 31);
}

int Random::below(int bound)
{
    return static_cast<int>(fraction() * bound);
}

double Random::fraction()
{
    return static_cast<double>(next() >> 11) * 0x1.0p-53;
}

Duration Random::exponential(Duration mean)
{
    return fromSeconds(-std::log(1 - fraction()) * toSeconds(mean));
}

} // namespace tapeyard

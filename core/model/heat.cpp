#include "model/heat.h"

#include <cmath>
#include <numbers>

namespace tapeyard {

HeatClock::HeatClock(Duration halfLife) : meanLifeSeconds_(toSeconds(halfLife) / std::numbers::ln2) {}

HeatScore HeatClock::access(Time now) const
{
    return {std::exp(growth(now))};
}

HeatReader HeatClock::reader(Time now) const
{
    return {std::exp(-growth(now)) * toSeconds(oneDay) / meanLifeSeconds_};
}

double HeatClock::rebase(Time now)
{
    const double factor = std::exp(-growth(now));
    epoch_ = now;
    return factor;
}

} // namespace tapeyard

#pragma once

#include "model/catalogue.h"
#include "model/policy.h"
#include "model/request.h"
#include "model/site.h"

#include <memory>
#include <vector>

namespace tapeyard {

/// Everything that a simulated run starts from. The same scenario always gives the same run.
struct Scenario {
    std::shared_ptr<const Site> site;
    Catalogue catalogue;
    std::vector<Demand> demands; ///< In order of arrival, the first at time zero.
    Policy policy;
    std::uint64_t seed = 1;
};

} // namespace tapeyard

#pragma once

#include "model/catalogue.h"
#include "model/policy.h"
#include "model/request.h"
#include "model/site.h"
#include "sim/timed_event.h"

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
    /// If above zero, the demands' times count for nothing: each client makes the next one when its last has ended.
    int clients = 0;
    std::vector<TimedEvent> events; ///< In order of time.
    std::vector<Time> nextUses;     ///< For each demand, if the cache needs to know.
};

} // namespace tapeyard

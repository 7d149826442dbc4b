#pragma once

#include "model/policy.h"
#include "model/request.h"
#include "model/site.h"

namespace tapeyard {

/// What waits for one cassette, as an order sees it.
struct CassetteQueue {
    const Request& first;
    int count = 0;
    Duration transfer{}; ///< Of them all.
    bool mounted = false;
};

/// How a drive is shared between requests whose clients play the data as it comes.
enum class Slicing { None, EachRound, EachSlice, LeastSlack, Adaptive };

/// One value of `policy.order`. Lower keys go first, and equal ones in order of arrival.
struct OrderRule {
    std::string_view name;
    /// Among the requests for one cassette. Never negative.
    std::int64_t (*requestKey)(const Site& site, const Request& request);
    /// Among the cassettes of an archiver. Never below `lowestKey`.
    std::int64_t (*cassetteKey)(const Site& site, const CassetteQueue& queue);
    /// Serves all that waits for a mounted cassette in one pass along the tape.
    bool makesPasses = false;
    Slicing slicing = Slicing::None;
    /// A request that has waited far longer than is usual goes before all later ones.
    bool ages = false;

    static constexpr std::int64_t lowestKey = std::numeric_limits<std::int32_t>::min();
};

const OrderRule& ruleOf(Order order);
/// In the order of Order.
std::span<const std::string_view> orderNames();

/// True for a request that is served as a stream: in slices, or through the buffer.
bool isStream(const Policy& policy, const Request& request);

} // namespace tapeyard

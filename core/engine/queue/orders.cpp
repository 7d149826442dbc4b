#include "engine/queue/orders.h"

#include <algorithm>

#include <array>

namespace tapeyard {

namespace {

constexpr auto alike = [](const Site& /*site*/, const auto& /*waiting*/) -> std::int64_t { return 0; };

std::int64_t serviceTime(const Site& site, const Request& request)
{
    // Data is appended in the order in which it was given its place, and before anyone reads it.
    if (request.demand.operation == Operation::Write)
        return 0;
    const DriveTiming& drive = site.drive();
    return (drive.timeToSeek({}, request.data.offset) + request.transferTime(drive.rate) +
            drive.timeToRewind(request.data.end()))
        .count();
}

std::int64_t shortestFirst(const Site& site, const CassetteQueue& queue)
{
    return serviceTime(site, queue.first);
}

std::int64_t busiestFirst(const Site& /*site*/, const CassetteQueue& queue)
{
    return -queue.count;
}

/// Smith's rule, which gives the lowest mean: the least drive time for each request served.
std::int64_t cheapestFirst(const Site& site, const CassetteQueue& queue)
{
    Duration cost = queue.transfer;
    if (!queue.mounted)
        cost += site.exchangeTime() + site.drive().timeToRewind(queue.first.data.end());
    return cost.count() / queue.count;
}

/// In the order of Order. A new one goes at the end.
constexpr auto rules = std::to_array<OrderRule>({
    {"fcfs", alike, alike},
    {"busiest", alike, busiestFirst, true},
    {"sjf", serviceTime, shortestFirst},
    {"rr1", alike, alike, false, Slicing::EachRound},
    {"rr2", alike, alike, false, Slicing::EachSlice},
    {"least-slack", alike, alike, false, Slicing::LeastSlack},
    {"adaptive", alike, cheapestFirst, true, Slicing::Adaptive, true},
});

} // namespace

const OrderRule& ruleOf(Order order)
{
    return rules[static_cast<std::size_t>(order)];
}

std::span<const std::string_view> orderNames()
{
    static constexpr auto names = [] {
        std::array<std::string_view, rules.size()> all;
        std::ranges::transform(rules, all.begin(), &OrderRule::name);
        return all;
    }();
    return names;
}

bool isStream(const Policy& policy, const Request& request)
{
    if (request.demand.operation == Operation::Write || request.purpose != Purpose::Client)
        return false;
    const Slicing slicing = ruleOf(policy.order).slicing;
    return request.demand.playback > ByteRate{} || (slicing != Slicing::None && slicing != Slicing::Adaptive);
}

} // namespace tapeyard

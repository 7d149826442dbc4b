#include "sim/simulated_hardware.h"

#include "model/overloaded.h"

#include <algorithm>
#include <tuple>

namespace tapeyard {

bool SimulatedHardware::isLater(const Pending& one, const Pending& other)
{
    return std::tie(one.due, one.sequence) > std::tie(other.due, other.sequence);
}

void SimulatedHardware::start(Time now, const Command& command)
{
    const auto schedule = [&](Completion completion) {
        heap_.push_back({now + expectedDuration(*site_, command), started_++, completion});
        std::ranges::push_heap(heap_, isLater);
    };
    std::visit(Overloaded{[&](const CarryCassette& carry) { schedule(RobotFinished{carry.archiver}); },
                          [&](const SendWagon& send) { schedule(WagonArrived{send.wagon}); },
                          [&](const OperateDrive& operation) { schedule(DriveFinished{operation.drive}); },
                          [&](const ReadCache& read) { schedule(CacheFinished{read.request}); },
                          [&](const AbortDrive& abort) {
                              std::erase_if(heap_, [&](const Pending& pending) {
                                  return pending.completion == Completion(DriveFinished{abort.drive});
                              });
                              std::ranges::make_heap(heap_, isLater);
                          }},
               command);
}

std::optional<Time> SimulatedHardware::nextCompletionTime() const
{
    return heap_.empty() ? std::nullopt : std::optional(heap_.front().due);
}

Completion SimulatedHardware::takeNextCompletion()
{
    std::ranges::pop_heap(heap_, isLater);
    const Completion completion = heap_.back().completion;
    heap_.pop_back();
    return completion;
}

} // namespace tapeyard

#include "sim/simulated_hardware.h"

#include "model/overloaded.h"

#include <algorithm>

namespace tapeyard {

void SimulatedHardware::start(Time now, const Command& command)
{
    const auto schedule = [&](auto completion) {
        const Time due = now + expectedDuration(*site_, command);
        // Built in place: copying what has just been written field by field stalls the processor.
        heap_.emplace_back(due, started_++, completion);
        if (heap_.size() > 1)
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

Completion SimulatedHardware::takeNextCompletion()
{
    std::ranges::pop_heap(heap_, isLater);
    const Completion completion = heap_.back().completion;
    heap_.pop_back();
    return completion;
}

} // namespace tapeyard

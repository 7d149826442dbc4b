#include "engine/hardware.h"

#include "model/overloaded.h"

namespace tapeyard {

namespace {

Duration driveTime(const DriveTiming& timing, const OperateDrive& operation)
{
    switch (operation.activity) {
    case DriveActivity::Loading: return timing.load;
    case DriveActivity::Seeking: return timing.timeToSeek(operation.from, operation.to);
    case DriveActivity::Reading:
    case DriveActivity::Writing:
        return operation.busy ? *operation.busy : (operation.to - operation.from) / timing.rate;
    case DriveActivity::Rewinding: return timing.timeToRewind(operation.from);
    case DriveActivity::Ejecting: return timing.eject;
    case DriveActivity::Empty:
    case DriveActivity::Idle: break;
    }
    return {};
}

} // namespace

Duration expectedDuration(const Site& site, const Command& command)
{
    return std::visit(Overloaded{[&](const CarryCassette&) { return site.transport().robotTrip(); },
                                 [&](const SendWagon&) { return site.transport().wagonTravel; },
                                 [&](const OperateDrive& operation) { return driveTime(site.drive(), operation); },
                                 [&](const ReadCache& read) { return read.size / site.disk().cache.rate; },
                                 [](const AbortDrive&) { return Duration{}; }},
                      command);
}

} // namespace tapeyard

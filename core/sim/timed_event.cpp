#include "sim/timed_event.h"

namespace tapeyard {

std::optional<Action> TimedEvent::actionOn(const Site& site) const
{
    const ArchiverId id = site.findArchiver(archiver);
    if (!id)
        return {};
    if (verb == Verb::Add)
        return AddArchiver{added, id};
    const bool fails = verb == Verb::Fail;
    switch (unit) {
    case Unit::Archiver: return DrainArchiver{id, verb == Verb::Drain};
    case Unit::Robot: return SetRobotFailed{id, fails};
    case Unit::Drive:
        if (drive >= site.archiver(id).drives.size())
            return {};
        return SetDriveCondition{site.archiver(id).drives[drive],
                                 fails ? DriveCondition::Failed : DriveCondition::Working};
    case Unit::Wagon: break;
    }
    for (const WagonId wagon : site.archiver(id).wagons) {
        if (site.archiver(site.wagon(wagon).otherEnd(id)).name == otherEnd)
            return SetWagonFailed{wagon, fails};
    }
    return {};
}

} // namespace tapeyard

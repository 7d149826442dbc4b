#pragma once

#include "model/overloaded.h"
#include "model/yard.h"

#include <variant>

namespace tapeyard {

/// What an operator can select and inspect. A slot stands here only while no cassette lies in it.
using Subject = std::variant<std::monostate, CassetteId, SlotId, DriveId, WagonId, ArchiverId>;

/// The id, or a null one if the subject is of another kind.
template <typename IdType>
IdType idOf(const Subject& subject)
{
    const IdType* id = std::get_if<IdType>(&subject);
    return id ? *id : IdType();
}

/// An archiver's gripper stands for the archiver.
inline Subject subjectOf(const Target& target)
{
    if (target.place.drive())
        return target.place.drive();
    if (target.place.wagon())
        return target.place.wagon();
    return target.place.slot() ? Subject(target.place.slot()) : Subject(target.archiver);
}

/// A watcher can lose cassettes that only it had seen, when it takes up what the program in control has written. A
/// replay loses an archiver when it goes back to before that was added.
inline bool isIn(const Subject& subject, const Yard& yard)
{
    return std::visit(Overloaded{[](std::monostate) { return true; },
                                 [&](CassetteId id) { return !id || yard.cassettes.contains(id); },
                                 [&](SlotId id) { return yard.slotOwners.contains(id); },
                                 [&](DriveId id) { return yard.drives.contains(id); },
                                 [&](WagonId id) { return yard.wagons.contains(id); },
                                 [&](ArchiverId id) { return yard.archivers.contains(id); }},
                      subject);
}

/// The cassette that is meant, or that lies in the drive or wagon that is.
inline CassetteId cassetteOf(const Subject& subject, const Yard& yard)
{
    if (const auto cassette = idOf<CassetteId>(subject))
        return cassette;
    const auto drive = idOf<DriveId>(subject);
    return yard.cassetteAt(drive ? Place(drive) : Place(idOf<WagonId>(subject)));
}

} // namespace tapeyard

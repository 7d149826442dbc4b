#pragma once

#include "scsi/discovery.h"

namespace tapeyard::scsi {

struct DrivePairing {
    ElementAddress element;
    QString address; ///< Of the drive in that element. Empty if it is not known for certain.
    QString problem; ///< Why not.
};

/// Finds each element's drive among `candidates` by its serial number. Never guesses, by order or by elimination:
/// a wrong pair would eject somebody else's tape.
std::vector<DrivePairing> pairDrives(const std::vector<DriveIdentifier>& elements,
                                     const std::vector<FoundDevice>& candidates);

/// Takes a site's own list, in the changer's order. Refuses a list of the wrong length, a drive listed twice, and a
/// drive that the changer, by its serial number, puts in another element. Identities may be left empty.
std::vector<DrivePairing> pairDrivesAsListed(const std::vector<DriveIdentifier>& elements,
                                             const std::vector<FoundDevice>& listed);

} // namespace tapeyard::scsi

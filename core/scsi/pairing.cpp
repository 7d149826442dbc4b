#include "scsi/pairing.h"

#include "scsi/transport/transport.h"

#include <QCoreApplication>

namespace tapeyard::scsi {

namespace {

struct Pairing {
    Q_DECLARE_TR_FUNCTIONS(Pairing)
};

bool names(const DriveIdentifier& element, const FoundDevice& device)
{
    const Identity& drive = device.identity;
    if (drive.kind != DeviceKind::Drive || drive.serial.isEmpty())
        return false;
    // A T10 identifier has 8 characters of vendor and 16 of product before the serial number.
    return element.text == drive.serial || element.text.endsWith(u' ' + drive.serial) ||
           element.text.mid(24) == drive.serial;
}

DrivePairing pairBySerial(const DriveIdentifier& element, const std::vector<DriveIdentifier>& elements,
                          const std::vector<FoundDevice>& candidates)
{
    const auto unpaired = [&](const QString& problem) { return DrivePairing{element.address, {}, problem}; };
    if (element.text.isEmpty())
        return unpaired(Pairing::tr("The changer gives no serial number for this drive; list it in tape_drives"));
    const auto isNamed = [&](const FoundDevice& device) { return names(element, device); };
    const auto drive = std::ranges::find_if(candidates, isNamed);
    if (drive == candidates.end())
        return unpaired(Pairing::tr("No drive that was found is \"%1\"").arg(element.text.simplified()));
    if (std::ranges::count_if(candidates, isNamed) > 1 ||
        std::ranges::count_if(elements, [&](const DriveIdentifier& other) { return names(other, *drive); }) > 1)
        return unpaired(Pairing::tr("The serial number %1 appears more than once; list the drives in tape_drives")
                            .arg(drive->identity.serial));
    return {element.address, drive->address};
}

QString objectionTo(const FoundDevice& drive, const DriveIdentifier& element,
                    const std::vector<DriveIdentifier>& elements, const std::vector<FoundDevice>& listed)
{
    if (std::ranges::count(listed, drive.address, &FoundDevice::address) > 1)
        return Pairing::tr("tape_drives lists %1 twice").arg(redacted(drive.address));
    if (drive.identity.kind == DeviceKind::Changer)
        return Pairing::tr("%1 is a changer, not a drive").arg(redacted(drive.address));
    const auto actual =
        std::ranges::find_if(elements, [&](const DriveIdentifier& other) { return names(other, drive); });
    if (actual != elements.end() && !names(element, drive))
        return Pairing::tr("The changer says that %1 is its drive %2")
            .arg(redacted(drive.address), QString::number(actual - elements.begin()));
    return {};
}

} // namespace

std::vector<DrivePairing> pairDrives(const std::vector<DriveIdentifier>& elements,
                                     const std::vector<FoundDevice>& candidates)
{
    std::vector<DrivePairing> pairs;
    pairs.reserve(elements.size());
    for (const DriveIdentifier& element : elements)
        pairs.push_back(pairBySerial(element, elements, candidates));
    return pairs;
}

std::vector<DrivePairing> pairDrivesAsListed(const std::vector<DriveIdentifier>& elements,
                                             const std::vector<FoundDevice>& listed)
{
    std::vector<DrivePairing> pairs;
    for (std::size_t i = 0; i < elements.size(); ++i) {
        const QString problem =
            listed.size() == elements.size()
                ? objectionTo(listed[i], elements[i], elements, listed)
                : Pairing::tr("Drives in tape_drives: %1; in the changer: %2").arg(listed.size()).arg(elements.size());
        pairs.push_back({elements[i].address, problem.isEmpty() ? listed[i].address : QString(), problem});
    }
    return pairs;
}

} // namespace tapeyard::scsi

#include "live/survey.h"

#include "input/input_error.h"
#include "scsi/changer.h"
#include "scsi/virtual/virtual_library.h"
#include "site/site_writer.h"

#include <QDir>

namespace tapeyard::live {

namespace {

Survey::Changer examine(const scsi::FoundDevice& device, const std::vector<scsi::FoundDevice>& drives)
{
    Survey::Changer found{device};
    if (!device.problem.isEmpty())
        return found;
    try {
        scsi::Changer changer(device.address, scsi::Access::Watch, {.status = 20s, .ready = 20s});
        found.geometry = changer.geometry();
        found.drives = scsi::pairDrives(changer.driveIdentifiers(), drives);
    } catch (const scsi::DeviceError& error) {
        found.device.problem = error.cause();
    }
    return found;
}

} // namespace

Survey Survey::of(const QString& address, const QString& root)
{
    Survey survey;
    std::vector<scsi::FoundDevice> devices;
    try {
        devices = address.isEmpty() ? scsi::findLocalDevices(root) : scsi::findDevices(address);
    } catch (const scsi::DeviceError& error) {
        survey.problems << error.message();
    }
    for (const scsi::FoundDevice& device : devices) {
        if (device.identity.kind == scsi::DeviceKind::Drive)
            survey.drives.push_back(device);
        if (device.identity.kind != scsi::DeviceKind::Changer && !device.problem.isEmpty())
            survey.problems << device.problem;
    }
    for (const scsi::FoundDevice& device : devices) {
        if (device.identity.kind == scsi::DeviceKind::Changer)
            survey.changers.push_back(examine(device, survey.drives));
    }
    survey.problems.removeDuplicates();
    return survey;
}

QString prepareVirtualSite(const QString& folder)
{
    using scsi::VirtualLibrary;
    QString path = QDir(folder).filePath("virtual.toml");
    if (QFileInfo::exists(path))
        return path;
    try {
        for (const char* name : {"west", "east"})
            VirtualLibrary::createIfEmpty(QDir(folder).filePath(name), scsi::VirtualSpec::starter());
    } catch (const scsi::DeviceError& error) {
        throw InputError(error.message());
    }
    writeSiteFile(path, {QCoreApplication::translate("Survey", "Virtual libraries"),
                         Control::Manual,
                         {{"West", {"virtual:west"}}, {"East", {"virtual:east"}}},
                         {{"West", "East", {{2, 2}, Carrier::Automatic}}},
                         "lto-8"});
    return path;
}

} // namespace tapeyard::live

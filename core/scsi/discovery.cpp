#include "scsi/discovery.h"

#include "scsi/changer.h"
#include "scsi/transport/iscsi_transport.h"
#include "scsi/transport/sg_transport.h"
#include "scsi/virtual/address.h"
#include "scsi/virtual/virtual_library.h"

#include <QDir>

#include <map>

namespace tapeyard::scsi {

namespace {

Buffer contents(const QString& path)
{
    QFile file(path);
    const QByteArray bytes = file.open(QFile::ReadOnly) ? file.read(4096) : QByteArray();
    return {bytes.begin(), bytes.end()};
}

/// From each generic node to the link that names it best.
std::map<QString, QString> stablePaths(const QString& root)
{
    std::map<QString, QString> paths;
    const QDir links(QDir(root).filePath("dev/tape/by-id"));
    for (const QString& name : links.entryList(QDir::Files | QDir::System, QDir::Name)) {
        QString& best = paths[genericNode(links.filePath(name), root)];
        // Other programs may be given the same path, so prefer one that does not rewind.
        if (best.isEmpty() || name.endsWith(u"-nst"))
            best = links.filePath(name);
    }
    return paths;
}

Timeouts within(Duration timeout)
{
    return {.status = timeout, .ready = timeout};
}

void addIfTapeDevice(std::vector<FoundDevice>& found, const QString& address, Duration timeout)
{
    try {
        const Identity identity = Device(address, Access::Watch, within(timeout)).identify();
        if (identity.kind != DeviceKind::Other)
            found.push_back({address, identity});
    } catch (const DeviceError& failed) {
        found.push_back({address, {}, failed.message()});
    }
}

/// LUN 0 of a target. It goes unguarded because it can send just one command, which consumes no unit attention.
class LunDirectory : private Device {
public:
    LunDirectory(const QString& address, Duration timeout) : Device(address, Access::Control, within(timeout)) {}

    std::vector<int> list() { return replies::luns(ask(commands::reportLuns())); }
};

void addTarget(std::vector<FoundDevice>& found, IscsiAddress address, Duration timeout)
{
    address.lun = 0;
    for (const int lun : LunDirectory(address.toString(), timeout).list()) {
        address.lun = lun;
        addIfTapeDevice(found, address.toString(), timeout);
    }
}

std::vector<FoundDevice> findIscsiDevices(const QString& text, Duration timeout)
{
    std::vector<FoundDevice> found;
    std::optional<IscsiAddress> address = IscsiAddress::parse(text);
    if (address && !address->target.isEmpty()) {
        addTarget(found, *address, timeout);
        return found;
    }
    // We stay with the portal that we were given, whichever others it advertises.
    for (const QString& target : IscsiTransport(text).targets(timeout)) {
        address->target = target;
        try {
            addTarget(found, *address, timeout);
        } catch (const DeviceError& failed) {
            found.push_back({address->toString(), {}, failed.message()});
        }
    }
    return found;
}

} // namespace

std::vector<FoundDevice> findLocalDevices(const QString& root)
{
    const std::map<QString, QString> stable = stablePaths(root);
    const QDir generic(QDir(root).filePath("sys/class/scsi_generic"));
    QStringList names = generic.entryList({"sg*"}, QDir::Dirs);
    std::ranges::sort(names, {}, [](const QString& name) { return name.mid(2).toInt(); });

    std::vector<FoundDevice> found;
    for (const QString& name : names) {
        const auto attribute = [&](const char* file) { return contents(generic.filePath(name + "/device/" + file)); };
        const auto text = [&](const char* file) { return Wire(attribute(file)).text(); };
        const Identity identity{replies::deviceKind(text("type").toInt()), text("vendor"), text("model"), text("rev"),
                                replies::serialNumber(attribute("vpd_pg80")).value_or(QString())};
        if (identity.kind == DeviceKind::Other)
            continue;
        const QString node = QDir(root).filePath("dev/" + name);
        const QFileInfo file(node);
        const bool denied = file.exists() && !(file.isReadable() && file.isWritable());
        found.push_back({stable.contains(node) ? stable.at(node) : node, identity,
                         denied ? SgTransport::permissionAdvice(node) : QString()});
    }
    return found;
}

std::vector<FoundDevice> findDevices(const QString& address, Duration timeout)
{
    if (address.startsWith(u"iscsi:", Qt::CaseInsensitive))
        return findIscsiDevices(address, timeout);
    if (!isVirtual(address))
        return findLocalDevices();

    const VirtualLibrary library(VirtualAddress::parse(address).folder);
    Changer changer(library.address(), Access::Watch, within(timeout));
    std::vector<FoundDevice> found{{library.address(), changer.identify()}};
    const int drives = int(library.state().drives.size());
    for (int drive = 0; drive < drives; ++drive)
        addIfTapeDevice(found, library.address(VirtualUnit{drive}), timeout);
    return found;
}

} // namespace tapeyard::scsi

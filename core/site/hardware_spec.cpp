#include "site/hardware_spec.h"

#include "input/quantities.h"
#include "scsi/virtual/address.h"
#include "site/section_reader.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

namespace tapeyard {

namespace {

struct HardwareKeys {
    Q_DECLARE_TR_FUNCTIONS(HardwareKeys)
};

/// Named after the site file's whole path, so that two files of one name do not share it.
QString defaultState(const QFileInfo& siteFile)
{
    const QByteArray hash = QCryptographicHash::hash(siteFile.canonicalFilePath().toUtf8(), QCryptographicHash::Sha256);
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/tapeyard/" +
           siteFile.completeBaseName() + u'-' + hash.toHex().left(12) + ".sqlite";
}

Duration positiveTime(std::string_view text)
{
    const Duration time = Quantity::duration(text);
    if (time < 1ms || time > 30 * oneDay)
        throw InputError(HardwareKeys::tr("%1 is not from 1ms to 30d").arg(inQuotes(text)));
    return time;
}

QString resolved(const std::string& given, const QString& folder)
{
    QString address = QString::fromStdString(given);
    if (scsi::isVirtual(address)) {
        const QString library = address.mid(scsi::virtualScheme.size());
        return scsi::virtualAddressOf(QDir::cleanPath(QDir(folder).absoluteFilePath(library)));
    }
    return address.contains("://") ? address : QDir(folder).absoluteFilePath(address);
}

void checkPlaceholders(SectionReader& keys, const QStringList& command)
{
    static const QRegularExpression placeholder(R"(\{([a-z_]+)\})");
    const QStringList known{"from", "to", "from_address", "to_address", "barcode"};
    for (const QString& argument : command) {
        for (const QRegularExpressionMatch& match : placeholder.globalMatch(argument)) {
            // A shell's ${name} is not ours.
            if (!known.contains(match.captured(1)) && !argument.left(match.capturedStart()).endsWith(u'$')) {
                keys.fail("wagon.command", HardwareKeys::tr("nothing fills in %1; the nearest is {%2}")
                                               .arg(match.captured(), nearestWord(match.captured(1), known)));
            }
        }
    }
}

} // namespace

HardwareSpec readHardwareKeys(SectionReader& keys, const QFileInfo& siteFile)
{
    HardwareSpec hardware{.folder = siteFile.absolutePath()};
    keys.path("state", hardware.state, siteFile.path());
    hardware.state = hardware.state.isEmpty() ? defaultState(siteFile) : QFileInfo(hardware.state).absoluteFilePath();
    keys.path("cache.folder", hardware.cacheFolder, siteFile.path());
    hardware.cacheFolder =
        hardware.cacheFolder.isEmpty() ? hardware.state + ".cache" : QFileInfo(hardware.cacheFolder).absoluteFilePath();
    keys.choose("control", hardware.control,
                {{"watch", Control::Watch}, {"manual", Control::Manual}, {"automatic", Control::Automatic}});
    keys.read("watch.interval", hardware.pollInterval, positiveTime);
    keys.flag("watch.drives", hardware.pollsDrivesWhileWatching);
    keys.number("cassette.cleanings", hardware.cleanerUses, 1, 10'000);

    using scsi::Timeouts;
    for (const auto& [name, timeout] : {std::pair("status", &Timeouts::status),
                                        {"move", &Timeouts::move},
                                        {"scan", &Timeouts::scan},
                                        {"load", &Timeouts::load},
                                        {"unload", &Timeouts::unload},
                                        {"ready", &Timeouts::ready},
                                        {"access", &Timeouts::access},
                                        {"settle", &Timeouts::settle},
                                        {"quiet", &Timeouts::quiet},
                                        {"transfer", &Timeouts::transfer},
                                        {"position", &Timeouts::position}})
        keys.read(QString("timeout.") + name, hardware.timeouts.*timeout, positiveTime);
    keys.read("timeout.wagon", hardware.wagonTimeout, positiveTime);
    keys.read("timeout.rest", hardware.restAfterFailures, positiveTime);
    if (hardware.timeouts.quiet >= hardware.timeouts.settle)
        keys.fail("timeout.settle", HardwareKeys::tr("it must be longer than timeout.quiet"));
    hardware.timeouts.poll = std::min(hardware.timeouts.poll, hardware.pollInterval);
    return hardware;
}

bool readArchiverHardware(SectionReader& keys, HardwareSpec& hardware)
{
    std::string changer;
    const bool isReal = keys.text("archiver.changer", changer);
    const std::optional<std::vector<std::string>> drives = keys.list("archiver.tape_drives");
    if (isReal ? changer.empty() || QString::fromStdString(changer) == scsi::virtualScheme : drives.has_value())
        keys.fail("archiver.changer", HardwareKeys::tr("give a device path, an iscsi:// address or virtual:DIR"));
    if (!isReal)
        return false;

    ArchiverHardware archiver{resolved(changer, hardware.folder)};
    if (std::ranges::count(hardware.archivers, archiver.changer, &ArchiverHardware::changer) > 0)
        keys.fail("archiver.changer", HardwareKeys::tr("another archiver has the same changer"));
    for (const std::string& drive : drives.value_or(std::vector<std::string>()))
        archiver.tapeDrives << resolved(drive, hardware.folder);
    hardware.archivers.push_back(archiver);
    return true;
}

WagonHardware readWagonHardware(SectionReader& keys)
{
    WagonHardware wagon;
    if (const std::optional<std::vector<std::string>> ports = keys.list("wagon.ports")) {
        if (ports->size() != 2)
            keys.fail("wagon.ports", HardwareKeys::tr("give the number of the port at each end, as in [1, 1]"));
        for (const int end : {0, 1}) {
            wagon.ports[end] = located(keys.placeOf("wagon.ports"), [&] {
                return static_cast<int>(Quantity::wholeNumber((*ports)[end], 1, 65'535));
            });
        }
    }
    for (const std::string& argument : keys.list("wagon.command").value_or(std::vector<std::string>()))
        wagon.command << QString::fromStdString(argument);
    checkPlaceholders(keys, wagon.command);
    keys.choose("wagon.carrier", wagon.carrier,
                {{"operator", Carrier::Operator}, {"automatic", Carrier::Automatic}, {"command", Carrier::Program}});
    if (wagon.carrier == Carrier::Program && wagon.command.value(0).isEmpty())
        keys.fail("wagon.command",
                  HardwareKeys::tr(R"(give the program and its arguments, as in ["carry", "{barcode}"])"));
    return wagon;
}

QString keywordOf(Control control)
{
    return std::array{"watch", "manual", "automatic"}[static_cast<int>(control)];
}

} // namespace tapeyard

#include "site/machines.h"

#include "site/section_reader.h"

#include <algorithm>
#include <set>

namespace tapeyard {

namespace {

class MachineReader {
    Q_DECLARE_TR_FUNCTIONS(MachineReader)

public:
    MachineReader(SiteSpec& spec, HardwareSpec& hardware) : spec_(spec), hardware_(hardware) {}

    void readArchivers(const Section& section)
    {
        SectionReader keys(section);
        ArchiverSpec archiver;
        int count = 1;
        keys.text("archiver.name", archiver.name);
        const bool hasSlots = keys.number("archiver.slots", archiver.storage, 1, mostSlots);
        const bool hasDrives = keys.number("archiver.drives", archiver.drives, 0, mostDrivesEach);
        keys.number("archiver.ports", archiver.ports, 0, mostSlots);
        const bool numbered = keys.number("archiver.count", count, 1, mostArchivers);
        const bool isReal = readArchiverHardware(keys, hardware_);
        keys.refuseUnknownKeys();

        if (hardware_.archivers.size() != (isReal ? spec_.archivers.size() + 1 : 0))
            keys.fail("archiver.changer", tr("either every archiver has a changer, or none has"));
        if (isReal && numbered)
            keys.fail("archiver.count", tr("each changer needs an [[archiver]] of its own"));
        if (isReal)
            archiver = {archiver.name};
        if (archiver.name.empty() || archiver.name.find('/') != std::string::npos)
            keys.fail("archiver.name", tr("every archiver needs a name, without a slash"));
        if (!isReal && (!hasSlots || !hasDrives))
            keys.fail(hasSlots ? "archiver.drives" : "archiver.slots", tr("this key is missing"));

        const QString stem = QString::fromStdString(archiver.name);
        const auto digits = std::max<qsizetype>(2, QString::number(count).size());
        for (int number = 1; number <= count; ++number) {
            const QString name = numbered ? stem + QString::number(number).rightJustified(digits, u'0') : stem;
            if (names_.contains(name))
                keys.fail("archiver.name", tr("there is already an archiver %1").arg(inQuotes(name)));
            names_ << name;
            archiver.name = name.toStdString();
            spec_.archivers.push_back(archiver);
            slotCount_ += archiver.storage + archiver.ports;
            if (names_.size() > mostArchivers || slotCount_ > mostSlots) {
                throw InputError(
                    section.place,
                    tr("a site has at most %L1 archivers and %L2 slots").arg(mostArchivers).arg(mostSlots));
            }
        }
    }

    void readWagon(const Section& section)
    {
        const QString key = "wagon.between";
        SectionReader keys(section);
        const std::optional<std::vector<std::string>> ends = keys.list(key);
        const WagonHardware real = readWagonHardware(keys);
        keys.refuseUnknownKeys();
        if (!ends || ends->size() != 2 || ends->front() == ends->back())
            keys.fail(key, tr(R"(name two different archivers, as in ["A01", "A02"])"));
        if (std::ssize(spec_.wagons) == mostWagons)
            throw InputError(section.place, tr("a site has at most %L1 wagons").arg(mostWagons));

        const auto find = [&](const std::string& given) {
            const QString name = QString::fromStdString(given);
            if (!names_.contains(name)) {
                keys.fail(
                    key,
                    tr("there is no archiver %1; the nearest is %2").arg(inQuotes(name), nearestWord(name, names_)));
            }
            return ArchiverId(names_.indexOf(name));
        };
        const Wagon wagon{{find(ends->front()), find(ends->back())}};
        spec_.wagons.push_back(wagon);
        if (hardware_.archivers.empty())
            return;
        hardware_.wagons.push_back(real);
        for (const int end : {0, 1}) {
            if (!portsTaken_.emplace(wagon.ends[end], real.ports[end]).second) {
                keys.fail("wagon.ports", tr("another wagon already uses port %1 of %2")
                                             .arg(QString::number(real.ports[end]), names_[wagon.ends[end].index()]));
            }
        }
    }

private:
    SiteSpec& spec_;
    HardwareSpec& hardware_;
    std::set<std::pair<ArchiverId, int>> portsTaken_;
    QStringList names_;
    int slotCount_ = 0;
};

} // namespace

void readMachines(const SiteSettings& settings, SiteSpec& spec, HardwareSpec& hardware)
{
    if (settings.archivers.empty())
        throw InputError(settings.general.place, MachineReader::tr("a site needs at least one [[archiver]]"));
    MachineReader reader(spec, hardware);
    for (const Section& section : settings.archivers)
        reader.readArchivers(section);
    for (const Section& section : settings.wagons)
        reader.readWagon(section);
    const bool formsChain = settings.wagons.empty() && hardware.archivers.empty();
    for (std::size_t next = 1; formsChain && next < spec.archivers.size(); ++next)
        spec.wagons.push_back({{ArchiverId(next - 1), ArchiverId(next)}});
}

QStringList machineKeys()
{
    return {"archiver.name",  "archiver.slots",   "archiver.drives",      "archiver.ports",
            "archiver.count", "archiver.changer", "archiver.tape_drives", "wagon.between",
            "wagon.ports",    "wagon.carrier",    "wagon.command"};
}

} // namespace tapeyard

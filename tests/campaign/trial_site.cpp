#include "campaign/trial_site.h"

#include "campaign/disk.h"
#include "scsi/barcode.h"
#include "scsi/virtual/state_format.h"
#include "scsi/virtual/tape_image.h"

namespace tapeyard::campaign {

using scsi::Quirk;
using scsi::VirtualLibrary;

namespace {

/// On a busy machine these may run out with nothing wrong, which is only one more fault.
constexpr auto briskKeys = R"(
state = "state.sqlite"
cache.folder = "cache"
watch.interval = "100ms"
[timeout]
status = "250ms"
move = "200ms"
scan = "250ms"
load = "400ms"
unload = "200ms"
ready = "150ms"
access = "400ms"
transfer = "150ms"
position = "150ms"
quiet = "250ms"
settle = "700ms"
wagon = "700ms"
rest = "1s"
)";

constexpr auto foreignSerial = "FOR001";

std::set<Quirk> drawQuirks(Dice& dice)
{
    using enum Quirk;
    std::set<Quirk> quirks;
    const double share = dice.pick({0.0, 0.1, 0.3});
    for (const Quirk quirk : {TwoByteAllocationLength,
                              CapsElementCount,
                              RefusesDriveIdsWithBarcodes,
                              NeverSetsAccess,
                              DrivesInReverseOrder,
                              NeedsEject,
                              BarcodesWithoutSuffix,
                              NoSourceSlot,
                              WrongSourceSlot,
                              CleaningAdvice,
                              NoAlertResponsePage,
                              NoLogPages,
                              NoReservations,
                              DescriptorSense,
                              NoLocate,
                              WritesPastEnd,
                              SpacesBackTooFar,
                              SpaceWithoutBlankCheck,
                              NoResidual,
                              DefersWriteErrors}) {
        if (dice.chance(share))
            quirks.insert(quirk);
    }
    if (dice.chance(share))
        quirks.insert(dice.pick({LongDescriptors, ShortDescriptors, FewerDescriptors}));
    // With both, nothing could show that a tape has been changed; the tape format's page says so.
    if (dice.chance(2 * share))
        quirks.insert(dice.pick({ConstantPosition, NoAttentionOnLoad}));
    return quirks;
}

void writeForeignData(const Library& library)
{
    const QString barcode = QString(foreignSerial) + "L8";
    scsi::TapeImage tape(library.folder, barcode, 0, 0);
    tape.write(scsi::Buffer(10'240, 'x'));
    tape.write({});
    tape.flush(false);
    library.machine.changeMedium(barcode, [&](scsi::VirtualMedium& medium) { medium.image = barcode; });
}

} // namespace

QString Spot::text() const
{
    for (const auto& [first, word, number] : {std::tuple(VirtualLibrary::slot(1), "slot", 1),
                                              {VirtualLibrary::drive(0), "drive", 0},
                                              {VirtualLibrary::port(1), "port", 1}}) {
        if (address >= first)
            return QString("%1/%2/%3").arg(library->name, word).arg(address.value - first.value + number);
    }
    return library->name + "/gripper";
}

TrialSite::TrialSite(QString ownFolder, Dice dice) : folder(std::move(ownFolder))
{
    buildLibraries(dice.branch());
    QString text = drawKeys(dice.branch()) + briskKeys;
    for (const Library& library : libraries)
        text += QString("[[archiver]]\nname = '%1'\nchanger = 'virtual:%1'\n").arg(library.name);
    writeWhole(siteFile(), (text + buildWagons(dice.branch())).toUtf8());
}

void TrialSite::buildLibraries(Dice dice)
{
    std::vector<scsi::VirtualSpec> specs(dice.pick({1, 1, 2, 2, 3}));
    for (int number = dice.between(4, 6); number > 0; --number)
        blanks.prepend(QString("TAP00%1").arg(number));
    cassettes = blanks + QStringList{"CLN001"};
    if (dice.chance(0.3))
        cassettes << foreignSerial;
    for (const QString& serial : cassettes)
        specs[dice.below(int(specs.size()))].barcodes << serial + (scsi::isCleaningBarcode(serial) ? "CU" : "L8");

    for (scsi::VirtualSpec& spec : specs) {
        // Any library has room for all, so that an operator can always clear its ports and drives.
        spec.slotCount = int(cassettes.size()) + dice.below(3);
        spec.driveCount = libraries.empty() || dice.chance(0.85) ? dice.between(1, 2) : 0;
        spec.portCount = 3;
        spec.quirks = drawQuirks(dice);
        spec.timing.move = dice.pick({0ms, 0ms, 5ms, 20ms});
        spec.timing.load = dice.pick({0ms, 0ms, 0ms, 10ms});
        spec.timing.access = spec.quirks.contains(Quirk::NeverSetsAccess) ? 0ms : dice.pick({0ms, 0ms, 0ms, 10ms});
        spec.capacity = dice.chance(0.25) ? Bytes{dice.between(1'900'000, 3'000'000)} : megabytes(100);
        const QString name(QChar(u'A' + int(libraries.size())));
        libraries.push_back({name, path(name), VirtualLibrary::create(path(name), spec), spec});
        if (spec.barcodes.contains(QString(foreignSerial) + "L8"))
            writeForeignData(libraries.back());
    }
}

QString TrialSite::drawKeys(Dice dice)
{
    makesHeatReplicas = dice.chance(0.2);
    const bool isAutomatic = makesHeatReplicas || dice.chance(0.4);
    const auto set = [this](const char* key, const QString& value) { keys_ << QString("%1 = %2").arg(key, value); };
    set("control", isAutomatic ? "'automatic'" : "'manual'");
    set("policy.preset", dice.pick({"'plain'", "'foreground'", "'declustering'", "'replication'", "'adaptive'"}));
    set("policy.slot_threshold", QString::number(dice.between(1, 3)));
    if (makesHeatReplicas) {
        // The first archive fills a cassette's originals, and one or two replicas its zone.
        set("cassette.originals", "'1.5MB'");
        set("cassette.capacity", dice.pick({"'2MB'", "'2MB'", "'2.3MB'"}));
        set("policy.replication", "true");
        set("policy.hot_after", "2");
        set("policy.dismount", "'on-demand'");
    } else {
        set("cassette.capacity", dice.pick({"'2MB'", "'4MB'", "'100MB'"}));
    }
    if (makesHeatReplicas || dice.chance(0.4))
        set("cache.size", makesHeatReplicas ? "'10MB'" : dice.pick({"'5kB'", "'10MB'"}));
    return keys_.join(u'\n');
}

QString TrialSite::buildWagons(Dice dice)
{
    QString text;
    const std::size_t count = libraries.size() == 3 && dice.chance(0.4) ? 3 : libraries.size() - 1;
    for (std::size_t index = 0; index < count; ++index) {
        const Spot near{&libraries[index], VirtualLibrary::port(2)};
        const Spot far{&libraries[(index + 1) % libraries.size()], VirtualLibrary::port(3)};
        const Carrier carrier = dice.pick({Carrier::Operator, Carrier::Automatic, Carrier::Program});
        const QString name = near.library->name + far.library->name;
        wagons.push_back({{near, far}, carrier, path(name + ".call"), path(name + ".jam")});

        const QString word =
            carrier == Carrier::Operator ? "operator" : (carrier == Carrier::Program ? "command" : "automatic");
        keys_ << QString("wagon %1 = %2").arg(name, word);
        text += QString("[[wagon]]\nbetween = ['%1', '%2']\nports = [2, 3]\ncarrier = '%3'\n")
                    .arg(near.library->name, far.library->name, word);
        if (carrier == Carrier::Program)
            text += QString("command = ['sh', '-c', 'test ! -e %1.jam && echo {from} >%1.call']\n").arg(name);
        if (carrier == Carrier::Automatic)
            near.library->machine.link(near.address, far.library->machine, far.address, dice.pick({0ms, 20ms}));
    }
    return text;
}

QString TrialSite::describe() const
{
    QStringList lines{keys_.join(", ")};
    for (const Library& library : libraries) {
        QStringList quirks;
        for (const Quirk quirk : library.spec.quirks)
            quirks << scsi::quirkName(quirk);
        lines << QString("%1: %2 slots, %3 drives, tapes of %4 bytes; %5; %6")
                     .arg(library.name)
                     .arg(library.spec.slotCount)
                     .arg(library.spec.driveCount)
                     .arg(library.spec.capacity.count)
                     .arg(library.spec.barcodes.join(u' '), quirks.join(u' '));
    }
    return lines.join("\n           ");
}

const Library& TrialSite::drawLibrary(Dice& dice, const Library* except) const
{
    const std::size_t index = dice.below(int(libraries.size()));
    return libraries[&libraries[index] == except ? (index + 1) % libraries.size() : index];
}

std::map<QString, Spot> TrialSite::whereabouts() const
{
    std::map<QString, Spot> spots;
    for (const Library& library : libraries) {
        for (const auto& [address, cassette] : library.machine.state().cassettes)
            spots[scsi::volumeSerial(cassette.barcode)] = {&library, address};
    }
    return spots;
}

} // namespace tapeyard::campaign

#include "scsi/virtual/virtual_library.h"

#include "scsi/barcode.h"
#include "scsi/virtual/address.h"
#include "scsi/virtual/wagons.h"

#include <QDir>
#include <QRandomGenerator>
#include <QRegularExpression>

namespace tapeyard::scsi {

namespace {

QString randomLetters(int count)
{
    QString letters;
    while (letters.size() < count)
        letters += QChar(u'A' + QRandomGenerator::system()->bounded(26));
    return letters;
}

VirtualCassette labelled(const QString& barcode, const VirtualFolder& folder)
{
    if (barcode.size() > 32 || std::ranges::any_of(barcode, [](QChar one) { return one <= u' ' || one > u'~'; }))
        throw folder.error(VirtualLibrary::tr("a barcode is up to 32 ASCII characters without spaces"),
                           Failure::Mismatch);
    return {barcode, isCleaningBarcode(barcode)};
}

void noticeHand(VirtualState& state, ElementAddress address)
{
    state.raiseAttention(virtualChanger, 0x28, state.geometry.ports.contains(address) ? 0x01 : 0x00);
}

} // namespace

VirtualAddress VirtualAddress::parse(const QString& address)
{
    const QString rest = address.section(u':', 1);
    const QRegularExpressionMatch drive = QRegularExpression("#drive(\\d{1,4})$").match(rest);
    if (!drive.hasMatch())
        return {rest};
    return {rest.left(drive.capturedStart()), {drive.captured(1).toInt()}};
}

VirtualSpec VirtualSpec::starter()
{
    VirtualSpec spec{.timing = {.move = 1s, .load = 500ms, .access = 200ms}};
    QString prefix = randomLetters(4);
    while (isCleaningBarcode(prefix))
        prefix = randomLetters(4);
    for (int number = 1; number <= 16; ++number)
        spec.barcodes << prefix + QString::asprintf("%02dL8", number);
    spec.barcodes.resize(spec.slotCount - 1);
    spec.barcodes << "CLN" + prefix.left(3) + "CU";
    return spec;
}

bool VirtualLibrary::createIfEmpty(const QString& folder, const VirtualSpec& spec)
{
    VirtualFolder files(folder);
    const int mostPorts = drive(0).value - port(1).value;
    const int mostDrives = slot(1).value - drive(0).value;
    const int mostSlots = 0x10000 - slot(1).value;
    if (spec.slotCount < 1 || spec.slotCount > mostSlots || spec.driveCount < 0 || spec.driveCount > mostDrives ||
        spec.portCount < 0 || spec.portCount > mostPorts || spec.barcodes.size() > spec.slotCount)
        throw files.error(tr("a library has 1 to %1 slots, up to %2 drives and %3 ports, and a slot for each cassette")
                              .arg(mostSlots)
                              .arg(mostDrives)
                              .arg(mostPorts),
                          Failure::Mismatch);

    VirtualState state{
        randomLetters(8),
        {{gripper, 1}, {slot(1), spec.slotCount}, {port(1), spec.portCount}, {drive(0), spec.driveCount}},
        spec.timing,
        spec.quirks};
    state.capacity = spec.capacity;
    for (int number = 0; number < spec.driveCount; ++number)
        state.drives.push_back({state.serial + u'D' + QString::number(number)});
    for (int offset = 0; offset < spec.barcodes.size(); ++offset) {
        if (!spec.barcodes[offset].isEmpty())
            state.put(state.geometry.storage[offset], labelled(spec.barcodes[offset], files));
    }
    return files.createIfEmpty(state);
}

VirtualLibrary VirtualLibrary::create(const QString& folder, const VirtualSpec& spec)
{
    if (!createIfEmpty(folder, spec))
        throw VirtualFolder(folder).error(tr("the folder already holds a library"), Failure::Mismatch);
    return VirtualLibrary(folder);
}

QString VirtualLibrary::address(VirtualUnit unit) const
{
    return virtualAddressOf(folder_) + (unit.isChanger() ? QString() : "#drive" + QString::number(unit.drive));
}

void VirtualLibrary::change(const std::function<void(VirtualState&)>& edit) const
{
    VirtualFolder folder(folder_);
    runWagons(folder);
    folder.change(edit);
}

VirtualState VirtualLibrary::state() const
{
    VirtualState copy;
    change([&](VirtualState& now) { copy = now; });
    return copy;
}

std::optional<QString> VirtualLibrary::peek(ElementAddress address) const
{
    const VirtualState now = state();
    require(now.geometry.typeOf(address).has_value(), tr("it has no element %1"), address);
    return now.cassettes.contains(address) ? std::optional(now.cassettes.at(address).barcode) : std::nullopt;
}

void VirtualLibrary::require(bool condition, const QString& complaint, ElementAddress address) const
{
    if (!condition)
        throw VirtualFolder(folder_).error(complaint.arg(address.value), Failure::Mismatch);
}

QString VirtualLibrary::pathTo(const VirtualLibrary& other) const
{
    return QDir(folder_).relativeFilePath(other.folder_);
}

void VirtualLibrary::insert(ElementAddress address, const QString& barcode) const
{
    VirtualCassette cassette = labelled(barcode, VirtualFolder(folder_));
    cassette.placedByHand = true;
    change([&](VirtualState& now) {
        require(now.geometry.typeOf(address).has_value(), tr("it has no element %1"), address);
        require(!now.cassettes.contains(address), tr("element %1 is full"), address);
        if (const auto kept = std::ranges::find(now.shelf, barcode, &VirtualCassette::barcode);
            kept != now.shelf.end()) {
            cassette.medium = kept->medium;
            now.shelf.erase(kept);
        }
        now.put(address, cassette);
        noticeHand(now, address);
    });
}

QString VirtualLibrary::remove(ElementAddress address) const
{
    QString barcode;
    change([&](VirtualState& now) {
        require(now.cassettes.contains(address), tr("element %1 is empty"), address);
        const VirtualCassette cassette = now.take(address);
        barcode = cassette.barcode;
        if (cassette.medium != VirtualMedium{})
            now.shelf.push_back(cassette);
        noticeHand(now, address);
    });
    return barcode;
}

void VirtualLibrary::carry(ElementAddress ownPort, const VirtualLibrary& other, ElementAddress otherPort) const
{
    const VirtualState far = other.state();
    other.require(far.geometry.ports.contains(otherPort), tr("element %1 is not a port"), otherPort);
    other.require(!far.cassettes.contains(otherPort), tr("element %1 is full"), otherPort);
    change([&](VirtualState& now) {
        require(now.geometry.ports.contains(ownPort), tr("element %1 is not a port"), ownPort);
        require(now.cassettes.contains(ownPort), tr("element %1 is empty"), ownPort);
        dispatch(now, ownPort, pathTo(other), otherPort);
    });
    VirtualFolder folder(folder_);
    runWagons(folder);
}

void VirtualLibrary::link(ElementAddress ownPort, const VirtualLibrary& other, ElementAddress otherPort,
                          Duration delay) const
{
    const auto addEnd = [](const VirtualLibrary& library, const VirtualLink& end) {
        library.change([&](VirtualState& now) {
            std::erase_if(now.links, [&](const VirtualLink& old) { return old.port == end.port; });
            now.links.push_back(end);
        });
    };
    require(state().geometry.ports.contains(ownPort), tr("element %1 is not a port"), ownPort);
    other.require(other.state().geometry.ports.contains(otherPort), tr("element %1 is not a port"), otherPort);
    addEnd(*this, {ownPort, pathTo(other), otherPort, delay});
    addEnd(other, {otherPort, other.pathTo(*this), ownPort, delay});
}

void VirtualLibrary::set(Quirk quirk, bool on) const
{
    change([&](VirtualState& now) {
        if (on)
            now.quirks.insert(quirk);
        else if (now.spend(quirk) && quirk == Quirk::MagazineOut)
            now.raiseAttention(virtualChanger, 0x28, 0x00);
    });
}

void VirtualLibrary::setHung(VirtualUnit unit, bool hung) const
{
    change([&](VirtualState& now) {
        if (hung)
            now.hung.insert(unit);
        else
            now.hung.erase(unit);
    });
}

void VirtualLibrary::inject(const VirtualFault& fault) const
{
    change([&](VirtualState& now) { now.faults.push_back(fault); });
}

void VirtualLibrary::reset(VirtualUnit drive) const
{
    change([&](VirtualState& now) {
        if (drive.isChanger() || drive.drive >= int(now.drives.size()))
            throw VirtualFolder(folder_).error(tr("it has no drive %1").arg(drive.drive), Failure::Mismatch);
        VirtualDrive& unit = now.drives[now.mirrored(drive.drive)];
        unit.losePosition();
        unit.reserved = false;
        now.raiseAttention(drive, 0x29, 0x00);
    });
}

void VirtualLibrary::changeMedium(const QString& barcode, const std::function<void(VirtualMedium&)>& edit) const
{
    change([&](VirtualState& now) {
        bool found = false;
        for (auto& [address, cassette] : now.cassettes) {
            if (cassette.barcode == barcode) {
                edit(cassette.medium);
                found = true;
            }
        }
        if (!found)
            throw VirtualFolder(folder_).error(tr("it holds no cassette %1").arg(barcode), Failure::Mismatch);
    });
}

void VirtualLibrary::raiseAlert(VirtualUnit drive, int flag) const
{
    change([&](VirtualState& now) {
        if (drive.isChanger() || drive.drive >= int(now.drives.size()))
            throw VirtualFolder(folder_).error(tr("it has no drive %1").arg(drive.drive), Failure::Mismatch);
        now.drives[now.mirrored(drive.drive)].alerts.insert(flag);
    });
}

} // namespace tapeyard::scsi

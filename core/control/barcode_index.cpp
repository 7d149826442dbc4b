#include "control/barcode_index.h"

#include "scsi/barcode.h"

namespace tapeyard {

BarcodeIndex::BarcodeIndex(const Snapshot& snapshot) : snapshot_(snapshot)
{
    for (const CassetteId id : snapshot.yard.cassettes.ids()) {
        if (const std::string& barcode = snapshot.catalogue->cassettes[id].barcode; !barcode.empty())
            bySerial_.insert(scsi::volumeSerial(QString::fromStdString(barcode).toUpper()), id);
    }
}

std::vector<CassetteId> BarcodeIndex::find(const QString& barcode) const
{
    const QString wanted = barcode.trimmed().toUpper();
    const auto nameOf = [&](CassetteId id) { return snapshot_.narrator().name(id).toUpper(); };
    std::vector<CassetteId> found;
    for (const CassetteId id : bySerial_.values(scsi::volumeSerial(wanted))) {
        if (nameOf(id) == wanted || scsi::sameBarcode(nameOf(id), wanted))
            found.push_back(id);
    }
    const auto prefer = [&](auto holds) {
        if (std::ranges::any_of(found, holds))
            std::erase_if(found, std::not_fn(holds));
    };
    prefer([&](CassetteId id) { return nameOf(id) == wanted; });
    prefer([&](CassetteId id) { return static_cast<bool>(snapshot_.yard.cassettes[id].place); });
    std::ranges::sort(found);
    return found;
}

} // namespace tapeyard

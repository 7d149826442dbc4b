#include "scsi/barcode.h"

namespace tapeyard::scsi {

QString volumeSerial(const QString& barcode)
{
    // LTO uses L, M for type M and C for cleaners; 3592 uses J; T10000 uses T.
    const bool hasSuffix = barcode.size() == 8 && QStringView(u"LMCJT").contains(barcode[6]);
    return hasSuffix ? barcode.left(6) : barcode;
}

bool sameBarcode(const QString& one, const QString& other)
{
    return !one.isEmpty() && (one == other || volumeSerial(one) == other || one == volumeSerial(other));
}

bool isCleaningBarcode(const QString& barcode)
{
    return barcode.startsWith(u"CLN");
}

} // namespace tapeyard::scsi

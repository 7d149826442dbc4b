#pragma once

#include <QString>

namespace tapeyard::scsi {

/// The six characters before a media suffix such as `L8`, `M8` or `JD`; any other barcode whole.
QString volumeSerial(const QString& barcode);

/// Whether two readings can be of one label: equal, or equal but for a suffix that one of them lacks.
/// An unreadable (empty) barcode equals nothing.
bool sameBarcode(const QString& one, const QString& other);

bool isCleaningBarcode(const QString& barcode);

} // namespace tapeyard::scsi

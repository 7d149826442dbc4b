#pragma once

#include "control/snapshot.h"

#include <QMultiHash>

namespace tapeyard {

/// Finds cassettes by what a person types or a scanner reads: in any letter case, with or without the media suffix.
class BarcodeIndex {
public:
    explicit BarcodeIndex(const Snapshot& snapshot);

    /// Exact matches if there are any, and of those the ones in the library if there are any.
    std::vector<CassetteId> find(const QString& barcode) const;

private:
    const Snapshot& snapshot_;
    QMultiHash<QString, CassetteId> bySerial_;
};

} // namespace tapeyard

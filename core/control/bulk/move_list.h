#pragma once

#include "control/snapshot.h"
#include "input/row_reader.h"

namespace tapeyard {

/// One line of a list of moves.
struct ListedMove {
    /// Stands for the nearest free port.
    static constexpr const char* anyPort = "export";
    static constexpr int most = 100'000;

    QString barcode;     ///< As it was written.
    QString destination; ///< A place as it is typed, or `anyPort`.
    CassetteId cassette;
    QString problem; ///< With its line, if the line cannot be understood.
};

/// Reads barcodes, each with or without a place, with or without a header. A line with no place gets `otherwise`.
/// Throws an InputError if it is no such list at all.
std::vector<ListedMove> readMoveList(RowReader& rows, const Snapshot& snapshot, const QString& otherwise);

} // namespace tapeyard

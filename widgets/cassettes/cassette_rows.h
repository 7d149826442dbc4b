#pragma once

#include "widgets/floor/cassette_colours.h"

namespace tapeyard {

/// Which cassettes the table lists, and in which order.
struct CassetteQuery {
    enum class Column { Barcode, Place, Heat, Fill, LastUse, Waiting, State };
    enum class Group { InLibrary, InDrives, InPorts, Pinned, Troubled, Outside };

    QString text; ///< Part of a barcode, or an archiver's name.
    Group group = Group::InLibrary;
    Column column = Column::Barcode;
    bool descending = false;

    std::vector<CassetteId> rowsOf(const Snapshot& snapshot) const;
};

} // namespace tapeyard

#pragma once

#include "layout/column_order.h"

#include <QCoreApplication>

namespace tapeyard::columnar {

using layout::ColumnId;

struct Chunk {
    int rowGroup = 0;
    ColumnId column;
    Bytes offset;
    Bytes size;
};

/// What a Parquet footer says of where things lie. Nothing in it has been checked against the file.
struct Footer {
    /// Where a column's page index or bloom filter begins.
    struct Annex {
        Bytes offset;
        ColumnId column;
    };

    /// Takes the Thrift structure alone. Throws an InputError with the cause.
    static Footer decode(QByteArrayView bytes);

    Table<ColumnId, QString> columns; ///< The leaves, with their paths joined by dots.
    std::int64_t rows = 0;
    std::vector<Chunk> chunks;
    std::vector<Annex> annexes;

    Q_DECLARE_TR_FUNCTIONS(Footer)
};

} // namespace tapeyard::columnar

#pragma once

#include "input/row_reader.h"

#include <QStringList>

namespace tapeyard {

/// For each column, the headings that mean it, the best first. Letter case, spaces and punctuation do not count.
using Synonyms = QList<QStringList>;

/// Which field of a table holds which column.
class TableHeader {
    Q_DECLARE_TR_FUNCTIONS(TableHeader)

public:
    static constexpr int mostTitleRows = 50;

    /// Looks for the header among the first rows, below any title. It is the row that names most columns, of those
    /// that `suffices`, which by default asks for the first column. Afterwards `rows.next()` gives the first row of
    /// data; or, if there is no header, the first row. Throws an InputError for a heading that stands twice.
    static std::optional<TableHeader> find(RowReader& rows, const Synonyms& synonyms,
                                           const std::function<bool(const TableHeader&)>& suffices = {});

    TableHeader(const QStringList& rowTexts, const Synonyms& synonyms);

    /// The position of the column with this index in the synonyms, or -1.
    int operator[](int column) const { return positions_[column]; }
    bool has(int column) const { return positions_[column] >= 0; }
    /// For a position: the unit in a heading such as `Size (MB)` or `busy_ms`, or in a row below; in lower case.
    QString unitAt(int position) const { return units_.value(position); }
    /// The headings that were not taken for a column.
    QStringList unused() const;

    QStringList headings;
    std::int64_t line = 0;

private:
    int named() const;
    void passOverUnitRow(RowReader& rows);

    std::vector<int> positions_;
    QStringList units_;
    QString repeated_;
};

/// Words that name the same column in every kind of table.
namespace headings {

QStringList cassette();
QStringList archiver();
QStringList slot();

} // namespace headings

} // namespace tapeyard

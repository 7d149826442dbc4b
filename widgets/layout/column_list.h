#pragma once

#include "layout/column_study.h"

#include <QAbstractTableModel>

namespace tapeyard {

/// A dataset's columns, to tick. Those that were ticked at the start come first.
class ColumnList : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setColumns(layout::ColumnSet set);
    const layout::ColumnSet& columns() const { return set_; }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(rows_.size()); }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 2; }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    void selectionChanged();

private:
    layout::ColumnSet set_;
    Bytes total_;
    std::vector<layout::ColumnId> rows_;
};

} // namespace tapeyard

#include "widgets/layout/column_list.h"

#include "widgets/layout/wrap_lane.h"
#include "widgets/shared/parts.h"
#include "words/figures.h"

#include <numeric>

namespace tapeyard {

namespace {

const layout::ColumnSizes& sizesOf(const layout::ColumnSet& set)
{
    return set.sizes.at(std::size_t(layout::Arrangement::WrapAware));
}

} // namespace

void ColumnList::setColumns(layout::ColumnSet set)
{
    beginResetModel();
    set_ = std::move(set);
    total_ = std::reduce(sizesOf(set_).begin(), sizesOf(set_).end());
    rows_ = set_.selected;
    const std::set first(rows_.begin(), rows_.end());
    for (const layout::ColumnId column : set_.names.ids()) {
        if (!first.contains(column))
            rows_.push_back(column);
    }
    endResetModel();
    emit selectionChanged();
}

QVariant ColumnList::data(const QModelIndex& index, int role) const
{
    const layout::ColumnId column = rows_[index.row()];
    if (index.column() == 1) {
        if (role == Qt::TextAlignmentRole)
            return int(Qt::AlignRight | Qt::AlignVCenter);
        // The model scales the sizes, so only the shares are the dataset's own.
        const double share = double(sizesOf(set_)[column].count) / double(std::max(total_, Bytes{1}).count);
        return role == Qt::DisplayRole ? tr("%1 %").arg(Figure::brief(share * 100)) : QVariant();
    }
    const auto rank = std::size_t(std::ranges::find(set_.selected, column) - set_.selected.begin());
    const bool isSelected = rank < set_.selected.size();
    switch (role) {
    case Qt::DisplayRole: return QString::fromStdString(set_.names[column]);
    case Qt::ToolTipRole: return parts::tooltip(QString::fromStdString(set_.names[column]));
    case Qt::CheckStateRole: return isSelected ? Qt::Checked : Qt::Unchecked;
    case Qt::DecorationRole: return isSelected ? WrapLane::colourOf(rank) : QVariant();
    default: return {};
    }
}

bool ColumnList::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::CheckStateRole)
        return false;
    std::erase(set_.selected, rows_[index.row()]);
    if (value.toInt() == Qt::Checked)
        set_.selected.push_back(rows_[index.row()]);
    // The others' colours follow their ranks.
    emit dataChanged(this->index(0, 0), this->index(rowCount() - 1, 0), {Qt::CheckStateRole, Qt::DecorationRole});
    emit selectionChanged();
    return true;
}

Qt::ItemFlags ColumnList::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index) | (index.column() == 0 ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

} // namespace tapeyard

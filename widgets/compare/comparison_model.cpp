#include "widgets/compare/comparison_model.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/plot.h"
#include "widgets/shared/theme.h"

namespace tapeyard {

namespace {

QPixmap sampleOf(int style)
{
    constexpr int sharpness = 2;
    QPixmap sample(QSize(theme::scaled(26), theme::scaled(10)) * sharpness);
    sample.setDevicePixelRatio(sharpness);
    sample.fill(Qt::transparent);
    QPainter painter(&sample);
    painter.setPen(Plot::penOf(style));
    painter.drawLine(0, theme::scaled(5), theme::scaled(26), theme::scaled(5));
    return sample;
}

} // namespace

QStringList variantsOf(const Comparison& comparison)
{
    QStringList variants;
    for (const ComparisonRow& row : comparison.rows)
        variants << row.variant();
    variants.removeDuplicates();
    return variants;
}

void ComparisonModel::show(std::shared_ptr<const Comparison> comparison, const QString& times)
{
    beginResetModel();
    comparison_ = std::move(comparison);
    measures_ = comparison_ ? Measure::forTable(*comparison_, times) : QList<Measure>();
    variants_ = comparison_ ? variantsOf(*comparison_) : QStringList();
    endResetModel();
}

int ComparisonModel::rowCount(const QModelIndex& parent) const
{
    return comparison_ && !parent.isValid() ? static_cast<int>(comparison_->rows.size()) : 0;
}

int ComparisonModel::columnCount(const QModelIndex& parent) const
{
    return comparison_ && !parent.isValid() ? leadingColumns + static_cast<int>(measures_.size()) : 0;
}

bool ComparisonModel::isLowest(const ComparisonRow& row, const Measure& measure) const
{
    const double own = row.estimate(measure.of).mean;
    return variants_.size() > 1 && std::ranges::none_of(comparison_->rows, [&](const ComparisonRow& other) {
               return other.load == row.load && other.estimate(measure.of).mean < own;
           });
}

QVariant ComparisonModel::data(const QModelIndex& index, int role) const
{
    const ComparisonRow& row = comparison_->rows[index.row()];
    if (index.column() == 0) {
        switch (role) {
        case Qt::DisplayRole: return row.variant();
        case Qt::ToolTipRole: return parts::tooltip(row.variant());
        case Qt::DecorationRole: return sampleOf(static_cast<int>(variants_.indexOf(row.variant())));
        case sortRole: return index.row();
        default: return {};
        }
    }
    if (role == Qt::TextAlignmentRole)
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    if (index.column() == 1)
        return role == Qt::DisplayRole ? tr("%L1×").arg(row.load) : (role == sortRole ? row.load : QVariant());

    const Measure& measure = measures_[index.column() - leadingColumns];
    switch (role) {
    case Qt::DisplayRole: return measure.format(row.estimate(measure.of));
    case sortRole: return row.estimate(measure.of).mean;
    case Qt::FontRole:
        if (measure.unit == Measure::Unit::Seconds && isLowest(row, measure))
            return theme::font(theme::scaled(13), QFont::Bold);
        return {};
    default: return {};
    }
}

QVariant ComparisonModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return QVariant::fromValue((section == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignBottom);
    if (role != Qt::DisplayRole)
        return {};
    if (section < leadingColumns)
        return section == 0 ? tr("Policy") : tr("Load");
    const Measure& measure = measures_[section - leadingColumns];
    QString title = measure.unit == Measure::Unit::Seconds ? tr("%1, s").arg(measure.title) : measure.title;
    // Two lines keep the columns narrow.
    const qsizetype comma = title.indexOf(", ");
    const qsizetype space = comma >= 0 ? comma + 1 : title.indexOf(u' ');
    return space < 0 ? title : title.replace(space, 1, u'\n');
}

} // namespace tapeyard

#pragma once

#include "control/measures.h"

#include <QAbstractTableModel>

namespace tapeyard {

/// A comparison's figures: a row for each variant and load.
class ComparisonModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int sortRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    /// `times` is "response" or "first_byte".
    void show(std::shared_ptr<const Comparison> comparison, const QString& times);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    static constexpr int leadingColumns = 2;

    bool isLowest(const ComparisonRow& row, const Measure& measure) const;

    std::shared_ptr<const Comparison> comparison_;
    QList<Measure> measures_;
    QStringList variants_;
};

/// Each once, in the order of the rows. A variant's place here is its style in the plots.
QStringList variantsOf(const Comparison& comparison);

} // namespace tapeyard

#pragma once

#include "control/comparison.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSortFilterProxyModel;
class QTableView;

namespace tapeyard {

class ComparisonModel;
class Plot;

/// A finished comparison: its charts, and its table, which is also their key.
class ComparisonView : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonView(QWidget* parent = nullptr);

    /// `watchesFirstByte` is for workloads that are played as they are read.
    void setComparison(std::shared_ptr<const Comparison> comparison, bool watchesFirstByte);
    /// Chooses the last chart's figure, by its key.
    void count(const QString& measure);
    const Comparison* comparison() const { return comparison_.get(); }
    /// Null if there is none.
    const ComparisonRow* selectedRow() const;
    /// The charts with their key, as one picture.
    QImage picture();

signals:
    void selectionChanged();
    void rowActivated();

private:
    QString times() const;
    void refill();
    void redraw();
    void select(int row);

    std::shared_ptr<const Comparison> comparison_;
    QLabel* caption_;
    QComboBox* times_;
    QComboBox* counted_;
    QWidget* charts_;
    std::array<Plot*, 4> plots_{};
    ComparisonModel* model_;
    QSortFilterProxyModel* sorted_;
    QTableView* table_;
    QLabel* notes_;
};

} // namespace tapeyard

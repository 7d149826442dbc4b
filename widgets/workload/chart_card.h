#pragma once

#include "analysis/chart.h"

#include <QFrame>

class QLabel;

namespace tapeyard {

class Plot;

/// One analysis: its chart, what that shows in words, and its exports.
class ChartCard : public QFrame {
    Q_OBJECT

public:
    explicit ChartCard(QWidget* parent = nullptr);

    /// Null hides the card.
    void setChart(const analysis::Chart* chart);

signals:
    void exported(const QString& fileName, const QByteArray& contents);

private:
    analysis::Chart chart_;
    Plot* plot_;
    QLabel* reading_;
};

} // namespace tapeyard

#pragma once

#include "analysis/analysis.h"

#include <QWidget>

class QActionGroup;
class QComboBox;
class QGridLayout;
class QMenu;
class QScrollArea;
class QStackedLayout;

namespace tapeyard {

class ChartCard;

/// A finished analysis: the charts of one topic at a time, and the advice.
class AnalysisView : public QWidget {
    Q_OBJECT

public:
    explicit AnalysisView(QWidget* parent = nullptr);

    void setAnalysis(std::optional<analysis::Analysis> analysis);
    const std::optional<analysis::Analysis>& analysis() const { return analysis_; }
    void fillMenu(QMenu& menu);

signals:
    void exported(const QString& fileName, const QByteArray& contents);
    void testWanted(const tapeyard::analysis::Advice& advice);
    /// One of its actions was used, perhaps from another screen.
    void wantsToShow();

private:
    QLayout* makeTopicBar();
    void showTopic();
    void listAdvice();

    std::optional<analysis::Analysis> analysis_;
    QActionGroup* topics_;
    QComboBox* period_;
    QStackedLayout* pages_;
    QGridLayout* grid_;
    std::array<ChartCard*, 4> cards_{};
    QScrollArea* advice_;
};

} // namespace tapeyard

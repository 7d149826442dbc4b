#pragma once

#include "plans/second_layout_plan.h"
#include "widgets/shared/background.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableWidget;

namespace tapeyard {

class DataActions;
class Desk;
class PlanForm;
class Plot;

/// Plans which categories to copy to cassettes of their own, and has that done.
class SecondLayoutView : public QWidget {
    Q_OBJECT

public:
    SecondLayoutView(Desk& desk, DataActions& jobs);

    /// Reads the site's catalogue again.
    void reload();

private:
    QWidget* makeSidePanel();
    void adoptSource();
    void replan();
    void present(const QString& problem);
    void refresh();

    Desk& desk_;
    DataActions& jobs_;
    QComboBox* source_;
    QComboBox* way_;
    PlanForm* form_;
    QLabel* verdict_;
    QTableWidget* table_;
    std::array<Plot*, 3> plots_{};
    QAction* apply_;
    Background* reading_;
    Background* planning_;
    std::optional<plans::CatalogueShares> catalogue_;
    QString whyNoCatalogue_;
    bool isSourceChosen_ = false;
    std::optional<plans::SecondLayoutPlan> plan_;
};

} // namespace tapeyard

#pragma once

#include "plans/striping_plan.h"
#include "widgets/shared/background.h"

#include <QWidget>

class QLabel;

namespace tapeyard {

class DiskPattern;
class PlanForm;

/// Stripes an object over a disk array, and shows how its upload and its playback keep out of each other's way.
class StripingView : public QWidget {
    Q_OBJECT

public:
    StripingView();

    void replan();

private:
    QWidget* makeSidePanel();
    void fail(const QString& problem);
    void exportOrder(const QString& path);
    void say(const QString& text, bool isProblem);
    void refresh();

    PlanForm* form_;
    QLabel* names_;
    QLabel* figures_;
    QLabel* order_;
    QLabel* status_;
    DiskPattern* upload_;
    DiskPattern* retrieval_;
    QAction* export_;
    Background* planning_;
    Background* exporting_;
    std::optional<plans::StripingPlan> plan_;
};

} // namespace tapeyard

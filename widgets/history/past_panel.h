#pragma once

#include "widgets/shared/desk.h"

#include <QFrame>
#include <QTimer>

class QComboBox;
class QMenu;

namespace tapeyard {

class Background;
class PastTimeline;

/// Below the floor of a real site: its timeline, and the way back to now.
class PastPanel : public QFrame {
    Q_OBJECT

public:
    explicit PastPanel(Desk& desk, QWidget* parent = nullptr);

    void fillMenu(QMenu& menu) const;
    /// Whether the screen that shows can show the past.
    void setAvailable(bool available);
    /// Empty for now.
    void goTo(std::optional<Time> time);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void readOverview();
    void readFloor();
    void askForTime();
    void refresh();

    Desk& desk_;
    Background* readingOverview_;
    Background* readingFloor_;
    std::optional<Time> wanted_;
    bool available_ = true;
    QAction* toTime_;
    QAction* toNow_;
    QComboBox* length_;
    PastTimeline* timeline_;
    QTimer timer_;
};

} // namespace tapeyard

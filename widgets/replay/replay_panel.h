#pragma once

#include "control/replay_session.h"
#include "widgets/shared/desk.h"

#include <QFrame>
#include <QPointer>

class QComboBox;
class QLabel;
class QLayout;
class QMenu;
class QPushButton;

namespace tapeyard {

class TimelineView;

/// The controls of a simulated run: play, step, speed and policy, above the timeline.
class ReplayPanel : public QFrame {
    Q_OBJECT

public:
    explicit ReplayPanel(Desk& desk, QWidget* parent = nullptr);

    void attach(ReplaySession* session) { session_ = session; }
    void showTimeline(bool shown);
    void fillMenu(QMenu& menu);

signals:
    /// The operator wants the same run under another policy.
    void policyChosen(const QString& name);

private:
    const Playback* playback() const;
    QLayout* makeControls();
    void connectActions();
    void refresh();
    QString status() const;
    void takeSpeed(const QString& text);
    void changeSpeed(int steps);
    void askForMoment();

    Desk& desk_;
    QPointer<ReplaySession> session_;
    QAction* play_;
    QAction* stepBack_;
    QAction* stepOn_;
    QAction* slower_;
    QAction* faster_;
    QAction* toStart_;
    QAction* toEnd_;
    QAction* toMoment_;
    QAction* discard_;
    QComboBox* speed_;
    QComboBox* policy_;
    QLabel* status_;
    QPushButton* discardButton_;
    TimelineView* timeline_;
    bool showsTimeline_ = true;
    std::optional<Speed> shownSpeed_;
};

} // namespace tapeyard

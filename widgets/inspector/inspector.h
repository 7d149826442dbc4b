#pragma once

#include "widgets/shared/desk.h"

#include <QFrame>
#include <QTimer>

class QGridLayout;
class QLabel;

namespace tapeyard {

class FloorActions;
class LineList;
class MovePanel;
class OrderList;
class TapePanel;

/// Everything about the selection, with what can be done to it.
class Inspector : public QFrame {
    Q_OBJECT

public:
    Inspector(Desk& desk, const FloorActions& actions, QWidget* parent = nullptr);

private:
    QWidget* makeBody();
    QList<QAction*> fittingActions() const;
    void showButtons(const QList<QAction*>& actions);
    void takeSnapshot();
    void refresh();

    Desk& desk_;
    QLabel* title_;
    QLabel* subtitle_;
    LineList* facts_;
    TapePanel* tape_;
    QLabel* historyHeading_;
    LineList* history_;
    OrderList* orders_;
    MovePanel* movePanel_;
    const FloorActions& actions_;
    QGridLayout* buttons_;
    QList<QAction*> buttonsShown_;
    QTimer pace_;
};

} // namespace tapeyard

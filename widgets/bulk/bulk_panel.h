#pragma once

#include "control/bulk/move_queue.h"
#include "widgets/shared/desk.h"

#include <QFrame>

class QLabel;
class QMenu;
class QProgressBar;

namespace tapeyard {

/// The actions that start a list of moves, and the strip that shows how it is getting on.
class BulkPanel : public QFrame {
    Q_OBJECT

public:
    /// `window` gets the dialogs, as the strip is hidden until there is a list.
    BulkPanel(Desk& desk, QWidget* window);

    MoveQueue& queue() { return queue_; }
    QList<QAction*> starters() const { return {moveSelected_, moveList_}; }
    void fillMenu(QMenu& menu) const;

private:
    void ask(const QString& title, std::vector<ListedMove> given);
    void showDetails();
    QString describe() const;
    void refresh();
    void refreshStarters();

    Desk& desk_;
    QWidget* window_;
    MoveQueue queue_;
    QAction* moveSelected_;
    QAction* moveList_;
    QAction* pause_;
    QAction* cancel_;
    QAction* back_;
    QAction* details_;
    QAction* close_;
    QLabel* status_;
    QProgressBar* progress_;
};

} // namespace tapeyard

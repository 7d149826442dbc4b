#pragma once

#include "widgets/shared/desk.h"

#include <QAction>

namespace tapeyard {

/// What an operator can make happen to a simulated site: failures, repairs, and archivers that come and go.
class WhatIfActions : public QObject {
    Q_OBJECT

public:
    /// `owner` gets the shortcuts, and the dialogs.
    WhatIfActions(Desk& desk, QWidget* owner);

    QList<QAction*> all() const { return {fail_, drain_, add_}; }
    QList<QAction*> forSelection() const;

private:
    void refresh();
    /// What would fail, or repair, the selected drive, wagon, or archiver's robot; and whether it has failed.
    std::optional<std::pair<Action, bool>> failureToggle() const;
    void toggleDraining();
    void addArchiver();

    Desk& desk_;
    QWidget* owner_;
    QAction* fail_;
    QAction* drain_;
    QAction* add_;
};

} // namespace tapeyard

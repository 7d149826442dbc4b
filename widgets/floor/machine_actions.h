#pragma once

#include "widgets/shared/desk.h"

#include <QAction>

namespace tapeyard {

/// What an operator can do to the selected drive or archiver. Most of it is for real machines only.
class MachineActions : public QObject {
    Q_OBJECT

public:
    /// `owner` gets the shortcuts, and the dialogs.
    MachineActions(Desk& desk, QWidget* owner);

    QList<QAction*> all() const { return {service_, clean_, scan_}; }
    QList<QAction*> forSelection() const;

private:
    void refresh();
    /// The selected drive or archiver, or a null target.
    Target unit() const;
    bool isOutOfService() const;
    QString obstacleToCleaning() const;
    void toggleService();

    Desk& desk_;
    QWidget* owner_;
    QAction* service_;
    QAction* clean_;
    QAction* scan_;
};

} // namespace tapeyard

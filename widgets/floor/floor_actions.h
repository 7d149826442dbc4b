#pragma once

#include "widgets/shared/desk.h"

#include <QAction>
#include <QMenu>

namespace tapeyard {

/// What an operator can do to the selection and to the site. Menus, buttons and keys all share these actions.
class FloorActions : public QObject {
    Q_OBJECT

public:
    /// `owner` gets the shortcuts.
    FloorActions(Desk& desk, QWidget* owner);

    void fillCassetteMenu(QMenu& menu) const;
    void fillSiteMenu(QMenu& menu) const;
    /// Only what applies to the selection.
    void fillContextMenu(QMenu& menu) const;

    QAction* const move;
    QAction* const load;
    QAction* const unload;
    QAction* const pin;
    QAction* const cancelMove;
    QAction* const takeOffline;
    QAction* const failDrive;
    QAction* const balance;
    QAction* const pauseMigration;

private:
    void refresh();
    void refreshCassetteActions(const Snapshot& snapshot);
    void refreshDriveActions(const Snapshot& snapshot);
    void addDestinations(QMenu& menu, const QString& title, bool drives) const;
    void listDestinations(QMenu& menu, bool drives) const;
    /// The free drive that is nearest to the cassette, or null.
    DriveId nearestFreeDrive(CassetteId cassette) const;
    void toggleCondition(DriveCondition condition);

    Desk& desk_;
};

} // namespace tapeyard

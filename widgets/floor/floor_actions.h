#pragma once

#include "widgets/files/data_actions.h"
#include "widgets/floor/machine_actions.h"
#include "widgets/floor/what_if_actions.h"

#include <QAction>
#include <QMenu>

namespace tapeyard {

/// What an operator can do to the selected cassette, and about migration. Menus, buttons and keys all share these
/// actions.
class FloorActions : public QObject {
    Q_OBJECT

public:
    /// `owner` gets the shortcuts.
    FloorActions(Desk& desk, const DataActions& dataActions, QWidget* owner);

    /// What may help against an alarm whose subject is selected.
    QList<QAction*> remediesFor(Cause cause) const;
    /// What can be done with the data on the selected cassette.
    QList<QAction*> forData() const;

    void fillCassetteMenu(QMenu& menu) const;
    void fillSiteMenu(QMenu& menu) const;
    /// Only what applies to the selection.
    void fillContextMenu(QMenu& menu) const;

    QAction* const move;
    QAction* const load;
    QAction* const unload;
    QAction* const importIt;
    QAction* const exportIt;
    QAction* const pin;
    QAction* const replicate;
    QAction* const cancelMove;
    QAction* const balance;
    QAction* const pauseMigration;
    MachineActions* const machines;
    WhatIfActions* const whatIfs;

private:
    void refresh();
    void refreshCassetteActions(const Snapshot& snapshot);
    void addDestinations(QMenu& menu, const QString& title, bool drives) const;
    void listDestinations(QMenu& menu, bool drives) const;
    /// The free drive that is nearest to the cassette, or null.
    DriveId driveFor(CassetteId cassette) const;
    QString obstacleToReplicating() const;

    Desk& desk_;
    const DataActions& data_;
};

} // namespace tapeyard

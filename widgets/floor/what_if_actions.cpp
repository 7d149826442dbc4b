#include "widgets/floor/what_if_actions.h"

#include "engine/drainer.h"
#include "widgets/floor/add_archiver_dialog.h"
#include "widgets/shared/parts.h"

namespace tapeyard {

WhatIfActions::WhatIfActions(Desk& desk, QWidget* owner)
    : QObject(owner), desk_(desk), owner_(owner),
      fail_(parts::action(owner, "fail", tr("Simulate &failure"), Qt::Key_F)),
      drain_(parts::action(owner, "drain", tr("&Drain archiver"))),
      add_(parts::action(owner, "addArchiver", tr("&Add archiver…")))
{
    add_->setStatusTip(tr("Add an empty archiver, with a wagon to one that is there"));
    connect(fail_, &QAction::triggered, this, [this] {
        if (const auto toggle = failureToggle())
            desk_.perform(toggle->first);
    });
    connect(drain_, &QAction::triggered, this, &WhatIfActions::toggleDraining);
    connect(add_, &QAction::triggered, this, &WhatIfActions::addArchiver);
    connect(&desk, &Desk::snapshotChanged, this, &WhatIfActions::refresh);
    connect(&desk, &Desk::subjectChanged, this, &WhatIfActions::refresh);
    refresh();
}

QList<QAction*> WhatIfActions::forSelection() const
{
    if (desk_.liveSession())
        return {};
    if (idOf<ArchiverId>(desk_.subject()))
        return all();
    if (failureToggle())
        return {fail_};
    return desk_.subject() == Subject() ? QList{add_} : QList<QAction*>();
}

std::optional<std::pair<Action, bool>> WhatIfActions::failureToggle() const
{
    const Yard& yard = desk_.snapshot()->yard;
    if (const auto drive = idOf<DriveId>(desk_.subject())) {
        const bool failed = yard.drives[drive].condition == DriveCondition::Failed;
        return {{SetDriveCondition{drive, failed ? DriveCondition::Working : DriveCondition::Failed}, failed}};
    }
    if (const auto wagon = idOf<WagonId>(desk_.subject()))
        return {{SetWagonFailed{wagon, !yard.wagons[wagon].failed}, yard.wagons[wagon].failed}};
    if (const auto archiver = idOf<ArchiverId>(desk_.subject()))
        return {
            {SetRobotFailed{archiver, !yard.archivers[archiver].robotFailed}, yard.archivers[archiver].robotFailed}};
    return {};
}

void WhatIfActions::refresh()
{
    if (const QString obstacle = desk_.liveSession() ? tr("This is for simulated sites.") : desk_.obstacle();
        !obstacle.isEmpty()) {
        for (QAction* action : all())
            parts::enableUnless(*action, obstacle);
        return;
    }
    const Yard& yard = desk_.snapshot()->yard;
    const auto archiver = idOf<ArchiverId>(desk_.subject());
    const auto toggle = failureToggle();
    const bool failed = toggle && toggle->second;
    fail_->setText(failed ? tr("Simulate &repair") : tr("Simulate &failure"));
    if (archiver)
        fail_->setIconText(failed ? tr("Repair robot") : tr("Fail robot"));
    else
        fail_->setIconText(failed ? tr("Repair") : tr("Simulate failure"));
    parts::enableUnless(*fail_, toggle ? QString() : tr("Select a drive, a wagon or an archiver first."));

    const bool draining = archiver && yard.archivers[archiver].draining;
    drain_->setText(draining ? tr("Stop &draining") : tr("&Drain archiver"));
    drain_->setIconText(draining ? tr("Stop draining") : tr("Drain"));
    drain_->setStatusTip(draining ? tr("Let the archiver take cassettes again")
                                  : tr("Move all its cassettes to other archivers"));
    const QString alone = archiver && desk_.snapshot()->site->archiver(archiver).wagons.empty()
                              ? tr("No wagon leads from this archiver.")
                              : QString();
    parts::enableUnless(*drain_, archiver ? alone : tr("Select an archiver first."));
    parts::enableUnless(*add_, {});
}

void WhatIfActions::toggleDraining()
{
    const Snapshot& snapshot = *desk_.snapshot();
    const auto archiver = idOf<ArchiverId>(desk_.subject());
    const DrainArchiver action{archiver, !snapshot.yard.archivers[archiver].draining};
    const int staying = action.draining ? cassettesThatWouldStay(*snapshot.site, snapshot.yard, archiver) : 0;
    if (staying == 0)
        return desk_.perform(action);
    parts::confirm(owner_, tr("Drain archiver"),
                   tr("%Ln cassette(s) will stay in %1, being pinned or having no free slot to go to. Add an archiver "
                      "to make room.",
                      nullptr, staying)
                       .arg(snapshot.narrator().name(archiver)),
                   tr("Drain anyway"), [this, action] { desk_.perform(action); });
}

void WhatIfActions::addArchiver()
{
    auto* dialog = new AddArchiverDialog(*desk_.snapshot(), idOf<ArchiverId>(desk_.subject()), owner_);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { desk_.perform(dialog->addition()); });
    dialog->open();
}

} // namespace tapeyard

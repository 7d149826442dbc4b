#include "widgets/floor/machine_actions.h"

#include "live/instruction.h"
#include "widgets/shared/parts.h"

#include <QWidget>

namespace tapeyard {

MachineActions::MachineActions(Desk& desk, QWidget* owner)
    : QObject(owner), desk_(desk), owner_(owner),
      service_(parts::action(owner, "service", tr("Take &out of service"), Qt::Key_O)),
      clean_(parts::action(owner, "clean", tr("C&lean drive…"))),
      scan_(parts::action(owner, "scan", tr("&Inventory scan")))
{
    service_->setIconText(tr("Take offline"));
    clean_->setIconText(tr("Clean…"));
    clean_->setStatusTip(tr("Load a cleaning cassette, and return it when the drive is done"));
    scan_->setStatusTip(
        tr("Have the robot look at every slot of the selected archiver, or of all. This can take minutes."));
    connect(service_, &QAction::triggered, this, &MachineActions::toggleService);
    connect(clean_, &QAction::triggered, this, [this] {
        desk_.setDraft(Draft{live::chooseCleaner(*desk_.snapshot(), unit().place.drive()), unit()});
    });
    connect(scan_, &QAction::triggered, this,
            [this] { desk_.liveSession()->ask(live::ScanInventory{idOf<ArchiverId>(desk_.subject())}); });
    connect(&desk, &Desk::snapshotChanged, this, &MachineActions::refresh);
    connect(&desk, &Desk::subjectChanged, this, &MachineActions::refresh);
    refresh();
}

QList<QAction*> MachineActions::forSelection() const
{
    const bool isReal = desk_.liveSession() != nullptr;
    if (idOf<DriveId>(desk_.subject()))
        return isReal ? QList{service_, clean_} : QList{service_};
    if (isReal && idOf<ArchiverId>(desk_.subject()))
        return {service_, scan_};
    return {};
}

Target MachineActions::unit() const
{
    if (const auto drive = idOf<DriveId>(desk_.subject()))
        return desk_.snapshot()->site->target(drive);
    return {idOf<ArchiverId>(desk_.subject())};
}

bool MachineActions::isOutOfService() const
{
    const Snapshot& snapshot = *desk_.snapshot();
    const DriveId drive = unit().place.drive();
    if (!snapshot.live)
        return drive && snapshot.yard.drives[drive].condition == DriveCondition::Offline;
    return drive ? snapshot.live->drives[drive].hold.has_value()
                 : unit().archiver && snapshot.live->archivers[unit().archiver].hold;
}

QString MachineActions::obstacleToCleaning() const
{
    const DriveId drive = unit().place.drive();
    if (!drive)
        return tr("Select a drive first.");
    if (desk_.snapshot()->yard.drives[drive].cassette)
        return tr("Unload the drive first.");
    return live::chooseCleaner(*desk_.snapshot(), drive) ? QString()
                                                         : tr("No cleaning cassette with a use left can reach it.");
}

void MachineActions::refresh()
{
    if (const QString obstacle = desk_.obstacle(); !obstacle.isEmpty()) {
        for (QAction* action : all())
            parts::enableUnless(*action, obstacle);
        return;
    }
    const Snapshot& snapshot = *desk_.snapshot();
    const bool isReal = snapshot.live.has_value();
    const DriveId drive = unit().place.drive();
    const QString noDrive = drive ? QString() : tr("Select a drive first.");
    const QString realOnly = tr("This is for real libraries.");

    const bool isOut = isOutOfService();
    service_->setText(isOut ? tr("Put back int&o service")
                            : (isReal ? tr("Take &out of service…") : tr("Take &out of service")));
    service_->setIconText(isOut ? tr("Put online") : (isReal ? tr("Take offline…") : tr("Take offline")));
    if (isReal)
        parts::enableUnless(*service_, unit().archiver ? QString() : tr("Select a drive or an archiver first."));
    else
        parts::enableUnless(*service_, noDrive);

    parts::enableUnless(*clean_, isReal ? obstacleToCleaning() : realOnly);
    parts::enableUnless(*scan_, isReal ? QString() : realOnly);
}

void MachineActions::toggleService()
{
    const QPointer session = desk_.liveSession();
    if (!session)
        return desk_.perform(SetDriveCondition{unit().place.drive(),
                                               isOutOfService() ? DriveCondition::Working : DriveCondition::Offline});
    if (isOutOfService())
        return session->ask(live::SetService{unit(), true});

    const QString prompt = tr("Why is %1 to be taken out of service?").arg(desk_.snapshot()->narrator().name(unit()));
    parts::askForText(owner_, tr("Take out of service"), prompt, {},
                      [session, chosen = unit(), site = desk_.snapshot()->site](const QString& why) {
                          if (why.trimmed().isEmpty())
                              return tr("Give a reason, for whoever has the next shift.");
                          if (!session || session->snapshot()->site != site)
                              return tr("The site has changed meanwhile. Cancel, and select it again.");
                          session->ask(live::SetService{chosen, false}, why);
                          return QString();
                      });
}

} // namespace tapeyard

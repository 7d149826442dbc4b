#include "widgets/floor/floor_actions.h"

#include "widgets/inspector/replicate_dialog.h"
#include "widgets/shared/parts.h"

namespace tapeyard {

namespace {

QString obstacleTo(const Snapshot& snapshot, const MoveCassette& wish)
{
    const PlanOrRefusal planned = planMove(*snapshot.site, snapshot.yard, wish);
    const auto* refusal = std::get_if<Refusal>(&planned);
    return refusal ? snapshot.narrator().refusal(*refusal) : QString();
}

} // namespace

FloorActions::FloorActions(Desk& desk, const DataActions& dataActions, QWidget* owner)
    : QObject(owner), move(parts::action(owner, "move", tr("&Move to any place…"), Qt::Key_M)),
      load(parts::action(owner, "load", tr("&Load into the nearest drive…"), Qt::Key_L)),
      unload(parts::action(owner, "unload", tr("&Unload"), Qt::Key_U)),
      importIt(parts::action(owner, "import", tr("Im&port…"), Qt::Key_I)),
      exportIt(parts::action(owner, "export", tr("E&xport…"), Qt::Key_X)),
      pin(parts::action(owner, "pin", tr("&Pin"), Qt::Key_P)),
      replicate(parts::action(owner, "replicate", tr("&Replicate…"), Qt::Key_R)),
      cancelMove(parts::action(owner, "cancelMove", tr("&Cancel move"), Qt::Key_Delete)),
      balance(parts::action(owner, "balance", tr("&Balance now"), Qt::CTRL | Qt::Key_B)),
      pauseMigration(parts::action(owner, "pauseMigration", tr("&Pause automatic migration"), Qt::CTRL | Qt::Key_M)),
      machines(new MachineActions(desk, owner)), whatIfs(new WhatIfActions(desk, owner)), desk_(desk),
      data_(dataActions)
{
    move->setIconText(tr("Move…"));
    load->setIconText(tr("Load…"));
    pauseMigration->setIconText(tr("Pause migration"));
    importIt->setIconText(tr("Import…"));
    exportIt->setIconText(tr("Export…"));
    importIt->setStatusTip(tr("Move the cassette from its port to a slot"));
    exportIt->setStatusTip(tr("Move the cassette to a port, to be taken out"));
    move->setStatusTip(tr("Choose a slot, drive or archiver to move the cassette to"));
    load->setStatusTip(tr("Load the cassette into the nearest free drive"));
    unload->setStatusTip(tr("Return the cassette to its slot"));
    pin->setStatusTip(tr("A pinned cassette keeps its slot: it is still read, but never migrated"));
    replicate->setIconText(tr("Replicate…"));
    replicate->setStatusTip(tr("Copy one of its files, or all the hot ones, to other cassettes"));
    balance->setStatusTip(tr("Move cassettes until heat and free slots are even"));

    const auto yard = [this]() -> const Yard& { return desk_.snapshot()->yard; };
    const auto on = [this](QAction* action, auto perform) {
        connect(action, &QAction::triggered, this, [this, action, perform] {
            // A menu stays open while the site moves on, so the action's state may be stale.
            refresh();
            if (action->isEnabled())
                perform();
        });
    };
    on(move, [this] { desk_.setDraft(Draft{desk_.cassette()}); });
    on(load, [this] {
        desk_.setDraft(Draft{desk_.cassette(), desk_.snapshot()->site->target(driveFor(desk_.cassette()))});
    });
    on(unload, [this, yard] { desk_.perform(wishToUnload(*desk_.snapshot()->site, yard(), desk_.cassette())); });
    on(importIt, [this, yard] {
        desk_.setDraft(Draft{desk_.cassette(),
                             Target{desk_.snapshot()->site->archiverOf(yard().cassettes[desk_.cassette()].place)}});
    });
    on(exportIt, [this, yard] {
        desk_.setDraft(Draft{desk_.cassette(), wishToExport(*desk_.snapshot()->site, yard(), desk_.cassette()).target});
    });
    on(pin, [this, yard] { desk_.perform(PinCassette{desk_.cassette(), !yard().cassettes[desk_.cassette()].pinned}); });
    on(replicate, [this, owner] {
        auto* dialog = new ReplicateDialog(*desk_.snapshot(), owner);
        connect(dialog, &ReplicateDialog::chosen, this, [this](const Replicate& wish) { desk_.perform(wish); });
        dialog->open();
    });
    on(cancelMove, [this, yard] { desk_.perform(CancelMove{yard().cassettes[desk_.cassette()].move}); });
    on(balance, [this] { desk_.perform(BalanceNow{}); });
    on(pauseMigration, [this, yard] { desk_.perform(PauseMigration{!yard().migrationPaused}); });

    connect(&desk, &Desk::snapshotChanged, this, &FloorActions::refresh);
    connect(&desk, &Desk::subjectChanged, this, &FloorActions::refresh);
    refresh();
}

QList<QAction*> FloorActions::remediesFor(Cause cause) const
{
    switch (cause) {
    case Cause::HeatImbalance:
    case Cause::LongQueue: return {balance};
    case Cause::WornMedia: return {data_.evacuate, exportIt};
    case Cause::CleanerUsedUp:
    case Cause::UnreadableBarcode:
    case Cause::DuplicateBarcode: return {exportIt};
    case Cause::NoFreeSlots:
    case Cause::Database:
    case Cause::WaitsForOperator: return {};
    default: return machines->forSelection() + whatIfs->forSelection();
    }
}

QList<QAction*> FloorActions::forData() const
{
    const Snapshot& snapshot = *desk_.snapshot();
    if (snapshot.yard.cassettes[desk_.cassette()].cleaning)
        return {};
    if (!snapshot.live)
        return {replicate};
    return snapshot.live->volumes.contains(desk_.cassette()) ? QList{replicate, data_.verifyOne, data_.evacuate}
                                                             : QList{data_.label};
}

DriveId FloorActions::driveFor(CassetteId cassette) const
{
    const Snapshot& snapshot = *desk_.snapshot();
    return nearestFreeDrive(*snapshot.site, snapshot.yard,
                            snapshot.site->archiverOf(snapshot.yard.cassettes[cassette].place));
}

QString FloorActions::obstacleToReplicating() const
{
    const Details& details = *desk_.snapshot()->details;
    const auto canBeCopied = [](const Details::File& file) { return !file.isReplica && file.record.size > Bytes{}; };
    return details.cassette == desk_.cassette() && std::ranges::any_of(details.files, canBeCopied)
               ? QString()
               : tr("No file is known on this cassette.");
}

void FloorActions::refresh()
{
    const Snapshot* snapshot = desk_.snapshot();
    if (const QString obstacle = desk_.obstacle(); !obstacle.isEmpty()) {
        for (QAction* action :
             {move, load, unload, importIt, exportIt, pin, replicate, cancelMove, balance, pauseMigration})
            parts::enableUnless(*action, obstacle);
        return;
    }
    refreshCassetteActions(*snapshot);

    const Yard& yard = snapshot->yard;
    const QString noWagons = yard.wagons.empty() ? tr("The site has no wagons, so nothing can migrate.") : QString();
    parts::enableUnless(*balance, yard.balancingOnRequest ? tr("Balancing is under way.") : noWagons);
    pauseMigration->setText(yard.migrationPaused ? tr("&Resume automatic migration")
                                                 : tr("&Pause automatic migration"));
    pauseMigration->setIconText(yard.migrationPaused ? tr("Resume migration") : tr("Pause migration"));
    const bool nothingToPause = snapshot->live && snapshot->live->control != Control::Automatic &&
                                !yard.migrationPaused && !yard.balancingOnRequest;
    parts::enableUnless(*pauseMigration, nothingToPause && noWagons.isEmpty()
                                             ? tr("Nothing migrates by itself unless control is automatic.")
                                             : noWagons);
}

void FloorActions::refreshCassetteActions(const Snapshot& snapshot)
{
    const CassetteId cassette = desk_.cassette();
    if (!cassette) {
        for (QAction* action : {move, load, unload, importIt, exportIt, pin, replicate, cancelMove})
            parts::enableUnless(*action, tr("Select a cassette first."));
        return;
    }
    const Narrator narrator = snapshot.narrator();
    const CassetteState& state = snapshot.yard.cassettes[cassette];
    const std::optional<Refusal> immobile = checkMovable(*snapshot.site, snapshot.yard, cassette);
    const auto unlessImmobile = [&](auto obstacle) { return immobile ? narrator.refusal(*immobile) : obstacle(); };

    // A move can be ordered for a cassette that is outside; it then waits for it.
    parts::enableUnless(*move, state.place ? unlessImmobile([] { return QString(); }) : QString());
    const bool inPort = state.place.slot() && snapshot.site->isPort(state.place.slot());
    parts::enableUnless(*importIt, unlessImmobile([&] { return inPort ? QString() : tr("It is not in a port."); }));
    parts::enableUnless(*exportIt, unlessImmobile([&] {
        if (inPort)
            return tr("It is already in a port.");
        return wishToExport(*snapshot.site, snapshot.yard, cassette).target.archiver ? QString()
                                                                                     : tr("No port can be reached.");
    }));
    parts::enableUnless(*load, unlessImmobile([&] {
        if (state.place.drive())
            return tr("It is already in a drive.");
        return driveFor(cassette) ? QString() : tr("No drive is free.");
    }));
    parts::enableUnless(*unload, unlessImmobile([&] {
        return state.place.drive() ? obstacleTo(snapshot, wishToUnload(*snapshot.site, snapshot.yard, cassette))
                                   : tr("It is not in a drive.");
    }));
    pin->setText(state.pinned ? tr("Un&pin") : tr("&Pin"));
    parts::enableUnless(*pin, {});
    parts::enableUnless(*replicate, obstacleToReplicating());
    const std::optional<Refusal> committed = checkCancel(snapshot.yard, state.move, snapshot.live.has_value());
    parts::enableUnless(*cancelMove, !state.move ? tr("It is not being moved.")
                                                 : (committed ? narrator.refusal(*committed) : QString()));
}

void FloorActions::addDestinations(QMenu& menu, const QString& title, bool drives) const
{
    QMenu* destinations = menu.addMenu(title);
    destinations->setToolTipsVisible(true);
    const auto follow = [this, destinations] {
        destinations->menuAction()->setEnabled(move->isEnabled());
        destinations->menuAction()->setToolTip(move->isEnabled() ? QString() : move->toolTip());
    };
    follow();
    connect(move, &QAction::changed, destinations, follow);
    connect(destinations, &QMenu::aboutToShow, this,
            [this, destinations, drives] { listDestinations(*destinations, drives); });
}

void FloorActions::listDestinations(QMenu& menu, bool drives) const
{
    menu.clear();
    if (!move->isEnabled())
        return;
    const Snapshot& snapshot = *desk_.snapshot();
    const Site& site = *snapshot.site;
    const CassetteId cassette = desk_.cassette();
    const auto offer = [&](const Target& target, const QString& detail) {
        QAction* action = menu.addAction(parts::menuText(snapshot.narrator().name(target)) + u'\t' + detail);
        connect(action, &QAction::triggered, this, [this, cassette, target] {
            desk_.setDraft(Draft{cassette, target});
        });
        const QString obstacle = obstacleTo(snapshot, {cassette, target, true});
        action->setEnabled(obstacle.isEmpty());
        action->setToolTip(parts::tooltip(obstacle));
    };
    if (!drives) {
        for (const ArchiverId archiver : site.archivers().ids())
            offer({archiver}, tr("%Ln free", nullptr, snapshot.yard.archivers[archiver].freeSlots));
        return;
    }
    const ArchiverId here = site.archiverOf(snapshot.yard.cassettes[cassette].place);
    for (const DriveId drive : here ? site.archiver(here).drives : IdRange<DriveId>())
        offer(site.target(drive), Narrator::state(snapshot.yard.drives[drive]));
    if (menu.isEmpty())
        menu.addAction(tr("This archiver has no drives"))->setEnabled(false);
}

void FloorActions::fillCassetteMenu(QMenu& menu) const
{
    menu.addActions({move, load});
    addDestinations(menu, tr("Load int&o drive"), true);
    addDestinations(menu, tr("Mi&grate to archiver"), false);
    menu.addActions({unload, importIt, exportIt, pin, replicate, cancelMove});
}

void FloorActions::fillSiteMenu(QMenu& menu) const
{
    menu.addActions({balance, pauseMigration});
    menu.addSeparator();
    menu.addActions(machines->all());
    menu.addSeparator();
    menu.addActions(whatIfs->all());
}

void FloorActions::fillContextMenu(QMenu& menu) const
{
    if (desk_.cassette()) {
        fillCassetteMenu(menu);
        for (QAction* action : forData()) {
            if (action != replicate)
                menu.addAction(action);
        }
    }
    if (!desk_.cassette() && !idOf<DriveId>(desk_.subject()))
        menu.addActions({balance, pauseMigration});
    menu.addSeparator();
    menu.addActions(machines->forSelection() + whatIfs->forSelection());
}

} // namespace tapeyard

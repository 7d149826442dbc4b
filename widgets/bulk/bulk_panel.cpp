#include "widgets/bulk/bulk_panel.h"

#include "widgets/bulk/bulk_dialog.h"
#include "widgets/shared/list_view.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QDialogButtonBox>
#include <QProgressBar>

namespace tapeyard {

using ItemState = MoveQueue::Item::State;

BulkPanel::BulkPanel(Desk& desk, QWidget* window)
    : desk_(desk), window_(window),
      moveSelected_(parts::action(this, "moveSelected", tr("Move the &selected cassettes…"))),
      moveList_(parts::action(this, "moveList", tr("Move a &list…"), Qt::CTRL | Qt::Key_L)),
      pause_(parts::action(this, "bulkPause", {})), cancel_(parts::action(this, "bulkCancel", tr("&Cancel the rest"))),
      back_(parts::action(this, "bulkBack", tr("Move &back…"))),
      details_(parts::action(this, "bulkDetails", tr("&Details…"))),
      close_(parts::action(this, "bulkClose", tr("Dis&miss"))), status_(parts::paragraph()), progress_(new QProgressBar)
{
    setObjectName("bulkPanel");
    moveSelected_->setIconText(tr("Move selected…"));
    moveList_->setIconText(tr("Move a list…"));
    back_->setIconText(tr("Move back…"));
    details_->setIconText(tr("Details…"));
    moveList_->setStatusTip(tr("Paste, scan or open a list of barcodes"));
    back_->setStatusTip(tr("Return what was moved to where it came from"));
    progress_->setAccessibleName(tr("Progress of the list"));
    auto* state = new QVBoxLayout;
    state->setSpacing(3);
    state->addWidget(status_);
    state->addWidget(progress_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(state, 1);
    layout->addSpacing(12);
    for (QAction* action : {pause_, cancel_, back_, details_, close_})
        layout->addWidget(parts::button(action, "slim"));

    connect(moveList_, &QAction::triggered, this, [this] { ask(tr("Move a list of cassettes"), {}); });
    connect(moveSelected_, &QAction::triggered, this, [this] {
        std::vector<ListedMove> moves;
        for (const CassetteId cassette : desk_.marked())
            moves.push_back({desk_.snapshot()->narrator().name(cassette), {}, cassette});
        ask(tr("Move the selected cassettes"), std::move(moves));
    });
    connect(back_, &QAction::triggered, this, [this] { ask(tr("Move the cassettes back"), queue_.wayBack()); });
    connect(pause_, &QAction::triggered, this, [this] { queue_.setPaused(!queue_.isPaused()); });
    connect(cancel_, &QAction::triggered, &queue_, &MoveQueue::cancel);
    connect(close_, &QAction::triggered, this, [this] { queue_.start({}); });
    connect(details_, &QAction::triggered, this, &BulkPanel::showDetails);
    connect(&queue_, &MoveQueue::changed, this, &BulkPanel::refresh);
    connect(&queue_, &MoveQueue::needsOperator, this, [this] { QApplication::alert(window_); });
    for (const auto signal : {&Desk::snapshotChanged, &Desk::subjectChanged})
        connect(&desk, signal, this, &BulkPanel::refreshStarters);
    refresh();
}

void BulkPanel::fillMenu(QMenu& menu) const
{
    menu.addActions(starters());
    QMenu* running = menu.addMenu(tr("The list &being moved"));
    running->setToolTipsVisible(true);
    running->addActions({pause_, cancel_, back_, details_, close_});
}

void BulkPanel::ask(const QString& title, std::vector<ListedMove> given)
{
    auto* dialog = new BulkDialog(desk_, title, std::move(given), window_);
    connect(dialog, &BulkDialog::planned, &queue_, &MoveQueue::start);
    dialog->open();
}

QString BulkPanel::describe() const
{
    QStringList facts{tr("%L1 of %L2 moved").arg(queue_.count(ItemState::Done)).arg(queue_.items().size())};
    for (const auto& [state, text] : {std::pair(ItemState::Skipped, tr("%L1 left out")),
                                      {ItemState::Failed, tr("%L1 failed")},
                                      {ItemState::Cancelled, tr("%L1 cancelled")}}) {
        if (const int count = queue_.count(state); count > 0)
            facts << text.arg(count);
    }
    if (queue_.isActive()) {
        const MoveQueue::Item& item = queue_.items()[queue_.ended()];
        if (item.state == ItemState::Moving)
            facts << tr("%1 is going to %2").arg(item.step.move.barcode, item.step.to);
        facts << (queue_.isPaused() ? tr("paused") : tr("about %1 to go").arg(Figure::duration(queue_.timeLeft())));
        if (const Snapshot* snapshot = desk_.present(); snapshot && snapshot->playback && !snapshot->playback->playing)
            facts << tr("the clock is paused; press Space to play");
    }
    return (queue_.holdup().isEmpty() ? QString() : queue_.holdup() + u'\n') + facts.join(" · ");
}

void BulkPanel::refresh()
{
    const bool hasList = !queue_.items().empty();
    const QString ended = hasList ? tr("The list has ended.") : tr("No list has been started.");
    const QString unlessActive = queue_.isActive() ? QString() : ended;
    setVisible(hasList);
    pause_->setText(queue_.isPaused() ? tr("&Resume") : tr("&Pause"));
    parts::enableUnless(*pause_, unlessActive);
    parts::enableUnless(*cancel_, unlessActive);
    parts::enableUnless(*details_, hasList ? QString() : ended);
    parts::enableUnless(*close_, queue_.isActive() ? tr("Let the list end, or cancel the rest.")
                                                   : (hasList ? QString() : ended));
    progress_->setRange(0, std::max(1, static_cast<int>(queue_.items().size())));
    progress_->setValue(queue_.ended());
    parts::setRole(*status_, queue_.holdup().isEmpty() ? "" : "request");
    refreshStarters();
}

void BulkPanel::refreshStarters()
{
    const QString obstacle = queue_.isActive() ? tr("Let the list end, or cancel the rest.") : desk_.obstacle();
    const auto unless = [&](QAction* action, bool lacks, const QString& text) {
        parts::enableUnless(*action, obstacle.isEmpty() && lacks ? text : obstacle);
    };
    unless(moveList_, false, {});
    unless(moveSelected_, desk_.marked().empty(),
           tr("Select cassettes first, on the Cassettes screen or with Ctrl and a click."));
    unless(back_, queue_.count(ItemState::Done) == 0, tr("Nothing has been moved."));
    if (!queue_.items().empty())
        status_->setText(describe());
}

void BulkPanel::showDetails()
{
    auto* dialog = new QDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("The list of moves"));
    dialog->resize(theme::scaled(900), theme::scaled(560));
    const QStringList states{tr("waiting"), tr("moving"), tr("done"), tr("left out"), tr("failed"), tr("cancelled")};
    const auto of = [this](const auto& text) { return [this, text](int row) { return text(queue_.items()[row]); }; };
    using Item = const MoveQueue::Item&;
    auto* list = new ListView(
        "bulkItems", dialog->windowTitle(),
        {{tr("Barcode"), "MMM000L8", of([](Item item) { return item.step.move.barcode; })},
         {tr("From"), QString(17, u'n'), of([](Item item) { return item.step.from; })},
         {tr("To"), QString(17, u'n'), of([](Item item) { return item.step.to; })},
         {tr("State"), QString(12, u'n'), of([states](Item item) { return states[static_cast<int>(item.state)]; }),
          Qt::AlignLeft, of([](Item item) { return item.state == ItemState::Failed ? theme::alarm : QColor(); })},
         {tr("Remark"), {}, of([](Item item) { return item.step.remark; })}});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(list);
    layout->addWidget(buttons);
    const auto follow = [this, list] { list->setRowCount(static_cast<int>(queue_.items().size())); };
    follow();
    connect(&queue_, &MoveQueue::changed, list, follow);
    connect(this, &QObject::destroyed, list, [list] { list->setRowCount(0); });
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->show();
}

} // namespace tapeyard

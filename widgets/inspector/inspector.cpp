#include "widgets/inspector/inspector.h"

#include "widgets/floor/floor_actions.h"
#include "widgets/inspector/line_list.h"
#include "widgets/inspector/move_panel.h"
#include "widgets/inspector/order_list.h"
#include "widgets/inspector/tape_panel.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace tapeyard {

Inspector::Inspector(Desk& desk, const FloorActions& actions, QWidget* parent)
    : QFrame(parent), desk_(desk), title_(parts::paragraph("title")), subtitle_(parts::paragraph("quiet")),
      facts_(new LineList(LineList::Form::Facts)), tape_(new TapePanel(desk)), historyHeading_(parts::label("quiet")),
      history_(new LineList(LineList::Form::Events)), orders_(new OrderList(desk)), movePanel_(new MovePanel(desk)),
      actions_(actions), buttons_(new QGridLayout)
{
    setObjectName("inspector");
    setAccessibleName(tr("Inspector"));
    title_->setObjectName("inspectorTitle");
    title_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    title_->setFocusPolicy(Qt::NoFocus);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeBody(), 1);
    layout->addWidget(orders_);
    layout->addWidget(movePanel_);
    layout->addLayout(buttons_);

    // Words that changed with every frame could not be read.
    pace_.setSingleShot(true);
    pace_.setInterval(150ms);
    connect(&pace_, &QTimer::timeout, this, &Inspector::refresh);
    connect(&desk, &Desk::snapshotChanged, this, &Inspector::takeSnapshot);
    connect(&desk, &Desk::subjectChanged, this, &Inspector::refresh);
    connect(&desk, &Desk::draftChanged, this, &Inspector::refresh);
    tape_->hide();
}

QWidget* Inspector::makeBody()
{
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (const auto& [part, spaceAfter] : std::initializer_list<std::pair<QWidget*, int>>{
             {title_, 2}, {subtitle_, 10}, {facts_, 12}, {tape_, 10}, {historyHeading_, 0}, {history_, 0}}) {
        column->addWidget(part);
        column->addSpacing(spaceAfter);
    }
    column->addStretch();

    QScrollArea* scroller = parts::scroller(body, Qt::TabFocus);
    // A bar that came and went would re-wrap the text each time.
    scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    return scroller;
}

QList<QAction*> Inspector::fittingActions() const
{
    if (desk_.draft())
        return {};
    const Snapshot& snapshot = *desk_.snapshot();
    const bool isDrive = static_cast<bool>(idOf<DriveId>(desk_.subject()));
    QList<QAction*> actions;
    if (isDrive) {
        actions = {actions_.move, actions_.unload};
    } else if (const CassetteId cassette = idOf<CassetteId>(desk_.subject())) {
        actions = {actions_.move, actions_.load, actions_.unload, actions_.pin};
        const SlotId slot = snapshot.yard.cassettes[cassette].place.slot();
        if (std::ranges::any_of(snapshot.site->archivers(), [](const Archiver& one) { return !one.ports.empty(); }))
            actions << (slot && snapshot.site->isPort(slot) ? actions_.importIt : actions_.exportIt);
        actions << actions_.forData();
    } else if (!snapshot.yard.wagons.empty()) {
        actions = {actions_.balance, actions_.pauseMigration};
    }
    return actions + actions_.machines->forSelection() + actions_.whatIfs->forSelection();
}

void Inspector::showButtons(const QList<QAction*>& actions)
{
    if (std::exchange(buttonsShown_, actions) == actions)
        return;
    while (const std::unique_ptr<QLayoutItem> item{buttons_->takeAt(0)}) {
        // This may be running inside the button's own click.
        item->widget()->setObjectName({});
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    // Two to a row, but in some languages a button needs a whole one.
    const QFontMetrics metrics(theme::font(theme::scaled(14), QFont::Medium));
    int cell = 0;
    for (QAction* action : actions) {
        QPushButton* button = parts::button(action);
        const int span = metrics.horizontalAdvance(button->text()) > theme::scaled(120) ? 2 : 1;
        cell += span == 2 ? cell % 2 : 0;
        buttons_->addWidget(button, cell / 2, cell % 2, 1, span);
        cell += span;
    }
}

void Inspector::takeSnapshot()
{
    const Snapshot& snapshot = *desk_.snapshot();
    const bool isMoving = !snapshot.playback || snapshot.playback->playing;
    const bool detailsJustCame = history_->isHidden() && snapshot.details->subject == desk_.subject();
    if (!isMoving || detailsJustCame)
        refresh();
    else if (!pace_.isActive())
        pace_.start();
}

void Inspector::refresh()
{
    const Snapshot* snapshot = desk_.snapshot();
    if (!snapshot)
        return showButtons({});
    const Subject& subject = desk_.subject();
    const Description description = Description::of(*snapshot, subject);
    title_->setText(description.title);
    subtitle_->setText(description.subtitle);
    facts_->setLines(description.facts);

    // The details follow a new selection by a frame.
    const Details& details = *snapshot->details;
    const bool hasDetails = details.subject == subject;
    tape_->setVisible(hasDetails && details.cassette && !snapshot->yard.cassettes[details.cassette].cleaning);
    tape_->update();
    historyHeading_->setText(hasDetails ? historyHeading(subject) : QString());
    history_->setLines(hasDetails ? describeHistory(*snapshot, details) : QList<Description::Line>());

    orders_->refresh();
    movePanel_->refresh();
    showButtons(fittingActions());
}

} // namespace tapeyard

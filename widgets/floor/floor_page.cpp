#include "widgets/floor/floor_page.h"

#include "input/input_error.h"
#include "widgets/floor/colour_legend.h"
#include "widgets/floor/finder.h"
#include "widgets/floor/floor_actions.h"
#include "widgets/floor/floor_view.h"

#include "widgets/inspector/inspector.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/summary_label.h"
#include "widgets/shared/toast.h"
#include <QActionGroup>
#include <QComboBox>

#include <QBoxLayout>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>

namespace tapeyard {

FloorPage::FloorPage(Desk& desk, const DataActions& dataActions, QWidget* parent)
    : QWidget(parent), desk_(desk), actions_(new FloorActions(desk, dataActions, this)), view_(new FloorView(desk)),
      legend_(new ColourLegend(desk)), colouring_(new QComboBox), colourings_(new QActionGroup(this)),
      summary_(new SummaryLabel), search_(new Finder(desk)),
      zoomIn_(parts::action(this, "zoomIn", tr("Zoom &in"), Qt::Key_Plus)),
      zoomOut_(parts::action(this, "zoomOut", tr("Zoom &out"), Qt::Key_Minus)),
      fit_(parts::action(this, "fit", tr("&Fit"), Qt::CTRL | Qt::Key_0))
{
    makeColourings();
    zoomIn_->setIconText("+");
    zoomOut_->setIconText("−");
    zoomIn_->setShortcuts({Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn});
    zoomOut_->setShortcuts({Qt::Key_Minus, QKeySequence::ZoomOut});

    auto* inspector = new Inspector(desk, *actions_);
    auto* floorPane = new QWidget;
    auto* floor = new QVBoxLayout(floorPane);
    floor->setContentsMargins({});
    floor->addLayout(makeToolbar());
    floor->addWidget(view_, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(floorPane, 1);
    layout->addWidget(inspector);
    setFocusProxy(view_);

    auto* toast = new Toast(floorPane);
    toast->lieOver(summary_);
    toast->keepClearOf(search_);
    connect(&desk, &Desk::notice, toast, &Toast::say);
    connect(&desk, &Desk::snapshotChanged, this, &FloorPage::refresh);
    inspector->findChild<QLineEdit*>("destination")->installEventFilter(this);
    connect(&desk, &Desk::draftChanged, this, [this] {
        if (!desk_.draft())
            view_->setFocus();
    });
    connect(zoomIn_, &QAction::triggered, view_, [this] { view_->zoomBy(1.5); });
    connect(zoomOut_, &QAction::triggered, view_, [this] { view_->zoomBy(1 / 1.5); });
    connect(fit_, &QAction::triggered, view_, &FloorView::fit);
    connect(view_, &FloorView::cameraChanged, this, &FloorPage::refreshZoomActions);
    connect(view_, &FloorView::menuRequested, this, [this](QPoint position) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->setToolTipsVisible(true);
        actions_->fillContextMenu(*menu);
        menu->popup(position);
    });
    connect(search_, &Finder::found, this, &FloorPage::reveal);
    connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, this, &FloorPage::goBack);
}

QLayout* FloorPage::makeToolbar()
{
    auto* toolbar = new QHBoxLayout;
    toolbar->addWidget(summary_, 1);
    toolbar->addWidget(colouring_);
    toolbar->addWidget(legend_);
    toolbar->addSpacing(12);
    toolbar->addWidget(search_);
    for (QAction* action : {fit_, zoomOut_, zoomIn_})
        toolbar->addWidget(parts::button(action, "flat"));
    return toolbar;
}

void FloorPage::fillMenus(QMenu& cassette, QMenu& site, QMenu& view)
{
    actions_->fillCassetteMenu(cassette);
    actions_->fillSiteMenu(site);
    view.addActions({zoomIn_, zoomOut_, fit_});
    view.addMenu(tr("Colou&r by"))->addActions(colourings_->actions());
}

void FloorPage::refresh()
{
    const Snapshot& snapshot = *desk_.snapshot();
    int freeSlots = 0;
    for (const ArchiverState& archiver : snapshot.yard.archivers)
        freeSlots += archiver.freeSlots;
    const auto present = std::ranges::count_if(snapshot.yard.cassettes,
                                               [](const CassetteState& one) { return static_cast<bool>(one.place); });
    QStringList facts{tr("%Ln archiver(s)", nullptr, snapshot.yard.archivers.size()),
                      tr("%Ln cassette(s)", nullptr, static_cast<int>(present)),
                      tr("%Ln free slot(s)", nullptr, freeSlots)};
    if (snapshot.yard.migrationPaused)
        facts.prepend(tr("Migration is paused"));
    summary_->setText(facts.join(" · "));
}

void FloorPage::refreshZoomActions()
{
    const QString fitted = view_->camera().isFitted() ? tr("The whole floor is in view.") : QString();
    parts::enableUnless(*fit_, fitted);
    parts::enableUnless(*zoomOut_, fitted);
    parts::enableUnless(*zoomIn_, view_->camera().isClosest() ? tr("This is as close as it goes.") : QString());
}

void FloorPage::makeColourings()
{
    colouring_->setObjectName("colouring");
    colouring_->setAccessibleName(tr("Colour by"));
    colouring_->setFocusPolicy(Qt::TabFocus);
    colouring_->addItems({tr("Heat, requests / day"), tr("Fill"), tr("Last use"), tr("Health")});
    for (int index = 0; index < colouring_->count(); ++index) {
        QAction* choice = colourings_->addAction(colouring_->itemText(index));
        choice->setCheckable(true);
        choice->setChecked(index == 0);
        choice->setShortcut(Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + index));
        connect(choice, &QAction::triggered, this,
                [this, index] { desk_.setColouring(static_cast<Colouring>(index)); });
    }
    connect(colouring_, &QComboBox::activated, this,
            [this](int index) { desk_.setColouring(static_cast<Colouring>(index)); });
    connect(&desk_, &Desk::colouringChanged, this, [this] {
        const auto index = static_cast<int>(desk_.colouring());
        colouring_->setCurrentIndex(index);
        colourings_->actions().at(index)->setChecked(true);
    });
}

void FloorPage::reveal(const Subject& subject)
{
    desk_.setDraft({});
    if (subject != desk_.subject())
        desk_.select(subject);
    view_->reveal(subject);
    view_->setFocus();
}

/// In the destination field, the keys that cannot be meant for its text go to the floor, and choose a place there.
bool FloorPage::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    const bool isSideways = key == Qt::Key_Left || key == Qt::Key_Right;
    const bool isUpOrDown =
        key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown;
    if (!isUpOrDown && !(isSideways && static_cast<QLineEdit*>(watched)->text().isEmpty()))
        return false;
    view_->setFocus();
    return QCoreApplication::sendEvent(view_, event);
}

/// Escape undoes the latest thing first: typing, then the draft, then the selection.
void FloorPage::goBack()
{
    if (desk_.draft())
        desk_.setDraft({});
    else if (!search_->hasFocus())
        desk_.select({});
    view_->setFocus();
}

} // namespace tapeyard

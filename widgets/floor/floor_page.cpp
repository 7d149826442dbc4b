#include "widgets/floor/floor_page.h"

#include "input/input_error.h"
#include "widgets/floor/floor_actions.h"
#include "widgets/floor/floor_view.h"
#include "widgets/floor/heat_legend.h"
#include "widgets/inspector/inspector.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/toast.h"
#include "words/place_syntax.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>

namespace tapeyard {

namespace {

/// The cassette with this barcode or, failing that, the first whose barcode contains the text.
CassetteId findCassette(const Catalogue& catalogue, const QString& text)
{
    CassetteId partial;
    for (const CassetteId id : catalogue.cassettes.ids()) {
        const QString barcode = QString::fromStdString(catalogue.cassettes[id].barcode);
        if (barcode.compare(text, Qt::CaseInsensitive) == 0)
            return id;
        if (!partial && barcode.contains(text, Qt::CaseInsensitive))
            partial = id;
    }
    return partial;
}

Subject findPlace(const Site& site, const QString& text)
{
    try {
        const Target target = PlaceSyntax::parse(site, text);
        if (target.place.drive())
            return target.place.drive();
        return target.place ? Subject(target.place.slot()) : Subject(target.archiver);
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

FloorPage::FloorPage(Desk& desk, const DataActions& dataActions, QWidget* parent)
    : QWidget(parent), desk_(desk), actions_(new FloorActions(desk, dataActions, this)), view_(new FloorView(desk)),
      legend_(new HeatLegend), summary_(parts::label("quiet")), search_(new QLineEdit),
      find_(parts::action(this, "find", tr("&Find…"), QKeySequence::Find)),
      zoomIn_(parts::action(this, "zoomIn", tr("Zoom &in"), Qt::Key_Plus)),
      zoomOut_(parts::action(this, "zoomOut", tr("Zoom &out"), Qt::Key_Minus)),
      fit_(parts::action(this, "fit", tr("&Fit"), Qt::Key_0))
{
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

    connect(&desk, &Desk::notice, this, [this, toast = new Toast(floorPane)](const QString& text, bool isProblem) {
        // It lies over the summary, and must not leave the end of that showing.
        toast->setMinimumWidth(std::min(summary_->sizeHint().width(), summary_->width()));
        toast->say(text, isProblem);
    });
    connect(&desk, &Desk::snapshotChanged, this, &FloorPage::refresh);
    connect(&desk, &Desk::siteChanged, search_, &QLineEdit::clear);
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
    connect(find_, &QAction::triggered, this, &FloorPage::findWanted);
    connect(search_, &QLineEdit::returnPressed, this, &FloorPage::find);
    connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, this, &FloorPage::goBack);
}

QLayout* FloorPage::makeToolbar()
{
    search_->setObjectName("search");
    search_->setPlaceholderText(tr("Find barcode or place"));
    search_->setAccessibleName(search_->placeholderText());
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    summary_->setIndent(4);

    auto* toolbar = new QHBoxLayout;
    toolbar->addWidget(summary_, 1);
    toolbar->addWidget(parts::label("quiet", tr("Heat, requests / day")));
    toolbar->addWidget(legend_);
    toolbar->addSpacing(12);
    toolbar->addWidget(search_);
    for (QAction* action : {fit_, zoomOut_, zoomIn_})
        toolbar->addWidget(parts::button(action, "flat"));
    return toolbar;
}

void FloorPage::fillMenus(QMenu& cassette, QMenu& site, QMenu& view)
{
    cassette.addAction(find_);
    cassette.addSeparator();
    actions_->fillCassetteMenu(cassette);
    actions_->fillSiteMenu(site);
    view.addActions({zoomIn_, zoomOut_, fit_});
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
    legend_->setTop(snapshot.heatScaleTop);
}

void FloorPage::refreshZoomActions()
{
    const QString fitted = view_->camera().isFitted() ? tr("The whole floor is in view.") : QString();
    parts::enableUnless(*fit_, fitted);
    parts::enableUnless(*zoomOut_, fitted);
    parts::enableUnless(*zoomIn_, view_->camera().isClosest() ? tr("This is as close as it goes.") : QString());
}

void FloorPage::beginFinding()
{
    search_->setFocus();
    search_->selectAll();
}

void FloorPage::find()
{
    const QString text = search_->text().trimmed();
    if (!desk_.snapshot() || text.isEmpty())
        return;
    Subject found = findPlace(*desk_.snapshot()->site, text);
    if (found == Subject()) {
        if (const CassetteId cassette = findCassette(*desk_.snapshot()->catalogue, text))
            found = cassette;
    }
    if (found == Subject()) {
        emit desk_.notice(tr("No barcode or place matches %1.").arg(inQuotes(text)), true);
        return;
    }
    desk_.setDraft({});
    desk_.select(found);
    view_->reveal(found);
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

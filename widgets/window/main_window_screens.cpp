#include "widgets/alarms/alarms_page.h"
#include "widgets/alarms/metrics_writer.h"
#include "widgets/bulk/bulk_panel.h"
#include "widgets/cassettes/cassettes_page.h"
#include "widgets/compare/compare_page.h"
#include "widgets/files/data_actions.h"
#include "widgets/files/files_page.h"
#include "widgets/floor/finder.h"
#include "widgets/floor/floor_page.h"
#include "widgets/header/header_bar.h"
#include "widgets/history/history_page.h"
#include "widgets/history/past_panel.h"
#include "widgets/layout/layout_page.h"
#include "widgets/live/live_panel.h"
#include "widgets/replay/replay_panel.h"
#include "widgets/requests/requests_page.h"
#include "widgets/settings/settings_dialog.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/preferences.h"
#include "widgets/window/file_menu.h"
#include "widgets/window/help.h"
#include "widgets/window/look_menu.h"
#include "widgets/window/main_window.h"
#include "widgets/window/run_opener.h"
#include "widgets/window/scanner_keys.h"
#include "widgets/window/screens.h"
#include "widgets/window/start_page.h"
#include "widgets/workload/workload_page.h"

#include <QMenuBar>

namespace tapeyard {

QMenu& MainWindow::addMenu(const QString& title)
{
    QMenu* menu = menuBar()->addMenu(title);
    menu->setToolTipsVisible(true);
    return *menu;
}

void MainWindow::addScreens()
{
    using enum Screens::Panels;
    const auto add = [this](const char* name, const QString& title, auto* page, Screens::Panels panels = Shown,
                            const QString& menu = {}) {
        using Page = std::remove_pointer_t<decltype(page)>;
        screens_->add(name, title, page, panels);
        if constexpr (requires { &Page::fillMenu; })
            page->fillMenu(addMenu(menu));
        if constexpr (requires { &Page::searchField; })
            searches_[name].field = page->searchField();
        if constexpr (requires { Page::searchTakesBarcodes; })
            searches_[name].takesBarcodes = Page::searchTakesBarcodes;
        if constexpr (requires { &Page::wantsToShow; })
            connect(page, &Page::wantsToShow, this, [this, name] { screens_->showScreen(name); });
    };
    add("floor", tr("&Floor"), floor_);
    add("requests", tr("Re&quests"), new RequestsPage(desk_), Shown, tr("Re&quests"));
    add("cassettes", tr("C&assettes"), new CassettesPage(desk_, floor_->floorActions(), bulk_->starters()));
    add("files", tr("Fil&es"), files_);
    add("alarms", tr("Alar&ms"), new AlarmsPage(desk_, floor_->floorActions()), Shown, tr("&Alarms"));
    add("history", tr("&History"), history_);
    add("compare", tr("&Compare"), compare_, Hidden, tr("Co&mpare"));
    add("workload", tr("W&orkload"), workload_, Hidden, tr("&Workload"));
    add("layout", tr("La&yout"), new LayoutPage(desk_, *data_), Hidden, tr("&Layout"));
    add("start", tr("&Start"), new StartPage(*fileMenu_), Hidden);
}

void MainWindow::makeMenus()
{
    QMenu& file = addMenu(tr("&File"));
    fileMenu_ = new FileMenu(file, this);
    file.addSeparator();
    file.addAction(history_->exportAction());
    QAction* settings = file.addAction(tr("Settin&gs…"), Qt::CTRL | Qt::Key_Comma, this, [this] {
        auto* dialog = new SettingsDialog(desk_, *notifier_, this);
        connect(dialog, &QDialog::accepted, this,
                [this] { metrics_->setPreferredFile(preferences::get(preferences::metricsFile).toString()); });
        dialog->open();
    });
    const auto refreshSettings = [this, settings] {
        parts::enableUnless(*settings, desk_.present() ? QString() : tr("Open a site first."));
    };
    for (const auto signal : {&Desk::siteChanged, &Desk::subjectChanged})
        connect(&desk_, signal, this, refreshSettings);
    refreshSettings();
    file.addSeparator();
    file.addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QMenu& cassette = addMenu(tr("&Cassette"));
    cassette.addAction(tr("&Find…"), QKeySequence::Find, this, [this] {
        QLineEdit* field = searchField(false);
        field->setFocus();
        field->selectAll();
    });
    cassette.addSeparator();
    QMenu& site = addMenu(tr("&Site"));
    data_->fillMenu(addMenu(tr("&Data")));
    QMenu& time = addMenu(tr("&Replay"));
    replay_->fillMenu(time);
    time.addSeparator();
    past_->fillMenu(time);
    addScreens();
    QMenu& view = addMenu(tr("&View"));

    screens_->fillMenu(view);
    view.addSeparator();
    floor_->fillMenus(cassette, site, view);
    cassette.addSeparator();
    bulk_->fillMenu(cassette);
    site.addSeparator();
    live_->fillMenu(site);
    view.addSeparator();
    lookMenu_ = new LookMenu(view, desk_, this);

    QMenu& help = addMenu(tr("&Help"));
    help.addAction(tr("&Using the floor"), QKeySequence::HelpContents, this, [this] { Help::showGuide(this); });
    help.addAction(tr("&Keyboard shortcuts"), Qt::SHIFT | Qt::Key_F1, this,
                   [this] { Help::showShortcuts(*menuBar(), this); });
    help.addAction(tr("&About Tapeyard"), this, [this] { Help::showAbout(this); });
}

void MainWindow::arrange()
{
    for (QWidget* panel : std::initializer_list<QWidget*>{bulk_, replay_, past_, live_})
        screens_->addPanel(panel);

    auto* header = new HeaderBar(desk_);
    // The floor is where a site that is being opened will show, and should not jump when it does.
    const auto showHeader = [this, header] { header->setVisible(desk_.snapshot() || screens_->current() == "floor"); };
    connect(screens_, &Screens::shown, header, showHeader);
    connect(&desk_, &Desk::snapshotChanged, header, showHeader);
    auto* central = new QWidget;
    auto* layout = new QVBoxLayout(central);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(header);
    layout->addWidget(screens_, 1);
    setCentralWidget(central);
    setFocusProxy(screens_);
    connect(header, &HeaderBar::alarmsWanted, this, [this] { screens_->showScreen("alarms"); });
}

void MainWindow::connectScreens()
{
    new ScannerKeys(this, [this] { return searchField(true); });
    connect(screens_, &Screens::shown, this, &MainWindow::heedScreen);
    connect(&desk_, &Desk::floorWanted, this, &MainWindow::showFloor);
    connect(data_, &DataActions::jobStarted, this, [this] {
        // The floor shows a job too, in its own panel.
        if (!floor_->isVisible())
            screens_->showScreen("files");
    });
    connect(compare_, &ComparePage::runChosen, this, [this](const RunOptions& options) {
        screens_->showScreen("floor");
        open(options, {.speed = {600}});
    });
    connect(opener_, &RunOpener::outgrewExample, this, [this](const TraceInput& trace, const QString& cause) {
        screens_->showScreen("workload");
        workload_->openTrace(
            trace, tr("This trace does not fit the example site, so it is analysed and not replayed.\n\n%1.\n\n"
                      "To replay it, first open its own site, or make one with File > New simulated site.")
                       .arg(cause));
    });
    connect(workload_, &WorkloadPage::testWanted, compare_, &ComparePage::test);
    // What is done through the menus is answered on the floor.
    connect(&desk_, &Desk::draftChanged, this, [this] {
        if (desk_.draft() && !floor_->isVisible())
            screens_->showScreen("floor");
    });
}

void MainWindow::heedScreen(const QString& name)
{
    replay_->showTimeline(name == "floor");
    // Only these two can show the past.
    const bool hasPast = name == "floor" || name == "cassettes";
    past_->setAvailable(hasPast);
    if (!hasPast)
        past_->goTo({});
}

void MainWindow::showFloor(const Subject& subject, std::optional<Time> time)
{
    screens_->showScreen("floor");
    if (auto* replay = qobject_cast<ReplaySession*>(session_.get()); replay && time) {
        replay->setPlaying(false);
        replay->seek(*time);
    } else if (time) {
        past_->goTo(time);
    }
    if (desk_.snapshot() && isIn(subject, desk_.snapshot()->yard))
        floor_->reveal(subject);
}

QLineEdit* MainWindow::searchField(bool forBarcode)
{
    const Search search = searches_.value(screens_->current());
    if (search.field && search.field->isEnabled() && (search.takesBarcodes || !forBarcode))
        return search.field;
    screens_->showScreen("floor");
    return floor_->findChild<Finder*>();
}

} // namespace tapeyard

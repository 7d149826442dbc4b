#include "widgets/window/main_window.h"

#include "widgets/compare/compare_page.h"
#include "widgets/files/data_actions.h"
#include "widgets/files/files_page.h"
#include "widgets/floor/floor_page.h"
#include "widgets/header/header_bar.h"
#include "widgets/import/import_dialog.h"
#include "widgets/live/connect_dialog.h"
#include "widgets/live/live_panel.h"
#include "widgets/replay/replay_panel.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"
#include "widgets/window/generate_dialog.h"
#include "widgets/window/help.h"
#include "widgets/window/run_opener.h"
#include "widgets/window/screens.h"
#include "widgets/workload/workload_page.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QMimeData>

namespace tapeyard {

namespace {

QStringList localFiles(const QMimeData& dropped)
{
    QStringList paths;
    for (const QUrl& url : dropped.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

bool isAtWork(const Snapshot* snapshot)
{
    if (!snapshot || !snapshot->live)
        return false;
    return !snapshot->yard.moves.empty() || (snapshot->live->control != Control::Watch &&
                                             !std::ranges::all_of(snapshot->live->jobs, &JobStatus::hasEnded));
}

} // namespace

MainWindow::MainWindow()
    : opener_(new RunOpener(this)), data_(new DataActions(desk_, this)), files_(new FilesPage(desk_, *data_)),
      floor_(new FloorPage(desk_, *data_)), replay_(new ReplayPanel(desk_)), live_(new LivePanel(desk_)),
      compare_(new ComparePage), workload_(new WorkloadPage), screens_(new Screens)
{
    setWindowTitle(tr("Tapeyard"));
    setWindowIcon(QIcon(":/icons/tapeyard.svg"));
    setAcceptDrops(true);

    auto* floorScreen = new QWidget;
    floorScreen->setFocusProxy(floor_);
    auto* body = new QVBoxLayout(floorScreen);
    body->setContentsMargins({});
    body->setSpacing(6);
    body->addWidget(floor_, 1);
    body->addWidget(replay_);
    body->addWidget(live_);
    screens_->add("floor", tr("&Floor"), floorScreen);
    screens_->add("compare", tr("&Compare"), compare_);
    screens_->add("workload", tr("&Workload"), workload_);
    screens_->add("files", tr("F&iles"), files_);
    auto* central = new QWidget;
    auto* layout = new QVBoxLayout(central);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new HeaderBar(desk_));
    layout->addWidget(screens_, 1);
    setCentralWidget(central);
    setFocusProxy(screens_);
    makeMenus();
    theme::apply(*this, theme::scaleFor(size()));
    floor_->setFocus();

    connect(opener_, &RunOpener::opened, this,
            [this](const Run& run, Cue cue) { start(std::make_unique<ReplaySession>(run, cue), run.options); });
    connect(opener_, &RunOpener::connected, this,
            [this](const std::shared_ptr<live::Ledger>& ledger, const RunOptions& options) {
                start(std::make_unique<live::LiveSession>(ledger, true), options);
            });
    connect(live_, &LivePanel::controlChosen, this, &MainWindow::changeControl);
    connect(opener_, &RunOpener::failed, this, [this](const QString& message) {
        emit openFailed(message);
        parts::showMessage(this, tr("Cannot open"), message);
    });
    connect(data_, &DataActions::jobStarted, this, [this] {
        // The floor shows a job too, in its own panel.
        if (!floor_->isVisible())
            screens_->showScreen("files");
    });
    connect(floor_, &FloorPage::findWanted, this, [this] {
        if (files_->isVisible())
            return files_->find();
        screens_->showScreen("floor");
        floor_->beginFinding();
    });
    connect(compare_, &ComparePage::wantsToShow, this, [this] { screens_->showScreen("compare"); });
    connect(compare_, &ComparePage::runChosen, this, [this](const RunOptions& options) {
        screens_->showScreen("floor");
        open(options, {.speed = {600}});
    });
    connect(workload_, &WorkloadPage::wantsToShow, this, [this] { screens_->showScreen("workload"); });
    connect(workload_, &WorkloadPage::testWanted, compare_, &ComparePage::test);
    // What is done through the menus is answered on the floor.
    connect(&desk_, &Desk::draftChanged, this, [this] {
        if (desk_.draft() && !floor_->isVisible())
            screens_->showScreen("floor");
    });
    connect(replay_, &ReplayPanel::policyChosen, this, &MainWindow::changePolicy);
}

/// The screens refer to the desk, so they go first.
MainWindow::~MainWindow()
{
    delete takeCentralWidget();
    delete data_;
}

RunOptions MainWindow::demoOptions()
{
    return {.site = ":/examples/sixteen.toml"};
}

Cue MainWindow::demoCue()
{
    return {.at = Time(3 * oneDay + 9h), .speed = {10}};
}

void MainWindow::makeMenus()
{
    const auto addMenu = [this](const QString& title) -> QMenu& {
        QMenu* menu = menuBar()->addMenu(title);
        menu->setToolTipsVisible(true);
        return *menu;
    };
    fillFileMenu(addMenu(tr("&File")));
    QMenu& cassette = addMenu(tr("&Cassette"));
    QMenu& site = addMenu(tr("&Site"));
    data_->fillMenu(addMenu(tr("&Data")));
    replay_->fillMenu(addMenu(tr("&Replay")));
    compare_->fillMenu(addMenu(tr("Co&mpare")));
    workload_->fillMenu(addMenu(tr("&Workload")));
    QMenu& view = addMenu(tr("&View"));
    screens_->fillMenu(view);
    view.addSeparator();
    floor_->fillMenus(cassette, site, view);
    site.addSeparator();
    live_->fillMenu(site);
    view.addSeparator();
    view.addAction(tr("Full &screen"), Qt::Key_F11, this,
                   [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); });
    QMenu& help = addMenu(tr("&Help"));
    help.addAction(tr("&Using the floor"), QKeySequence::HelpContents, this, [this] { Help::showGuide(this); });
    help.addAction(tr("&About Tapeyard"), this, [this] { Help::showAbout(this); });
}

void MainWindow::fillFileMenu(QMenu& menu)
{
    const QString tables = tr("Tables (*.csv *.tsv *.txt *.gz *.bz2 *.xz *.zst);;All files (*)");
    menu.addAction(tr("Open &site…"), QKeySequence::Open, this,
                   [this] {
                       chooseFile(tr("Open a site"), tr("Sites and mtx status output (*.toml *.txt);;All files (*)"),
                                  &RunOptions::site);
                   })
        ->setObjectName("openSite");
    menu.addAction(tr("&Connect to a library…"), Qt::CTRL | Qt::Key_K, this, &MainWindow::connectToLibrary);
    QMenu* examples = menu.addMenu(tr("Open &example"));
    for (const auto& [name, file] : {std::pair(tr("&Sixteen archivers in a row"), "sixteen"),
                                     {tr("A &ring of six, unevenly loaded"), "ring"},
                                     {tr("An &autoloader with eight slots"), "autoloader"},
                                     {tr("&Failures, a new archiver and a drained one"), "failures"},
                                     {tr("A satellite archi&ve (synthetic)"), "satellite"},
                                     {tr("A vi&deo server"), "video"}}) {
        const QString path = QString(":/examples/%1.toml").arg(file);
        examples->addAction(name, this, [this, path] { open({.site = path}, demoCue()); });
    }
    menu.addSeparator();
    needingSimulation_ = {menu.addAction(tr("Open &trace…"), Qt::CTRL | Qt::Key_T, this, &MainWindow::chooseTrace),
                          menu.addAction(tr("Open &inventory…"), this,
                                         [this, tables] {
                                             chooseFile(tr("Open an inventory for this site"), tables,
                                                        &RunOptions::inventory);
                                         }),
                          menu.addAction(tr("&Generate requests…"), this, &MainWindow::generateRequests)};
    needingSimulation_.front()->setObjectName("openTrace");
    needingSimulation_.back()->setObjectName("generate");
    for (QAction* action : needingSimulation_)
        parts::enableUnless(*action, tr("Open a site first."));
    menu.addSeparator();
    menu.addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::chooseFile(const QString& title, const QString& filter, QString RunOptions::*role)
{
    const QString site = options_.site;
    auto* dialog = new QFileDialog(this, title, site.startsWith(u':') ? QString() : QFileInfo(site).path(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, role](const QString& path) { open(withFile(options_, role, path), {}); });
    dialog->open();
}

void MainWindow::chooseTrace()
{
    const QString folder = options_.site.startsWith(u':') ? QString() : QFileInfo(options_.site).path();
    ImportDialog::chooseFiles(this, folder, [this](TraceInput trace) {
        // The site file may need it.
        if (trace.options.encoding.isEmpty())
            trace.options.encoding = options_.reading.encoding;
        RunOptions options = options_;
        options.setTraceInput(trace);
        open(options);
    });
}

void MainWindow::generateRequests()
{
    auto* dialog = new GenerateDialog(static_cast<ReplaySession&>(*session_).run(), this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { open(dialog->options()); });
    dialog->open();
}

void MainWindow::connectToLibrary()
{
    auto* dialog = new ConnectDialog(this);
    connect(dialog, &ConnectDialog::siteReady, this, [this](const QString& path) { open({.site = path}); });
    dialog->open();
}

void MainWindow::changePolicy(const QString& name)
{
    const Snapshot* snapshot = desk_.snapshot();
    if (!snapshot || !snapshot->playback || name == snapshot->policyName)
        return;
    RunOptions options = options_;
    options.policy = name;
    const auto rerun = [this, options,
                        cue = Cue{snapshot->now, snapshot->playback->speed, snapshot->playback->playing}] {
        open(options, cue);
    };
    if (snapshot->playback->actions.empty())
        return rerun();
    parts::confirm(this, tr("Change the policy"),
                   tr("The whole run is made again under %1, without your actions.").arg(name), tr("Run again"), rerun);
}

void MainWindow::changeControl(Control control)
{
    RunOptions options = options_;
    options.settings << "control=" + keywordOf(control);
    open(options);
}

void MainWindow::whenFreeToLeave(const std::function<void()>& leave)
{
    const Snapshot* snapshot = desk_.snapshot();
    if (!isAtWork(snapshot))
        return leave();
    if (snapshot->yard.moves.empty()) {
        return parts::confirm(this, tr("A job is under way"),
                              tr("It stops, and what it has finished is kept. Whichever program next controls this "
                                 "site will go on with it."),
                              tr("Leave anyway"), leave);
    }
    parts::confirm(
        this, tr("Cassettes are being moved"),
        tr("A robot will finish the trip that it is on. Whichever program next controls this site will finish or "
           "report the rest."),
        tr("Leave anyway"), leave);
}

void MainWindow::open(const RunOptions& options, Cue cue, const QStringList& files)
{
    whenFreeToLeave([this, options, cue, files] {
        // Otherwise this window would be the other program that keeps itself from taking control.
        if (const live::LiveSession* current = desk_.liveSession();
            current && files.isEmpty() && QFileInfo(options.site) == QFileInfo(options_.site) &&
            options.trace.isEmpty()) {
            desk_.attach(nullptr);
            session_.reset();
        }
        opener_->open(options, cue, files);
    });
}

void MainWindow::start(std::unique_ptr<Session> session, const RunOptions& options)
{
    starting_ = std::move(session);
    connect(
        starting_.get(), &Session::snapshotChanged, this, [this, options] { takeOver(options); },
        Qt::SingleShotConnection);
}

void MainWindow::takeOver(const RunOptions& options)
{
    const std::unique_ptr<Session> former = std::exchange(session_, std::move(starting_));
    options_ = options;
    auto* replay = qobject_cast<ReplaySession*>(session_.get());
    replay_->attach(replay);
    compare_->setRun(replay ? &replay->run() : nullptr);
    if (replay)
        workload_->setSite(WorkloadSource(replay->run()), options, true);
    else
        workload_->setSite(WorkloadSource(static_cast<live::LiveSession&>(*session_).file()), options, false);
    desk_.attach(session_.get());
    setWindowTitle(tr("%1 – Tapeyard").arg(QString::fromStdString(desk_.snapshot()->site->name())));
    for (QAction* action : needingSimulation_)
        parts::enableUnless(*action, replay ? QString() : tr("This is for simulated sites."));
    if (replay && !replay->run().notes.isEmpty())
        emit desk_.notice(replay->run().notes.join(u' '), false);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (mayClose_ || !isAtWork(desk_.snapshot()))
        return QMainWindow::closeEvent(event);
    event->ignore();
    whenFreeToLeave([this] {
        mayClose_ = true;
        QTimer::singleShot(0, this, &QWidget::close);
    });
}

void MainWindow::resizeEvent(QResizeEvent* event)
{
    if (const double scale = theme::scaleFor(event->size()); scale != theme::scale())
        theme::apply(*this, scale);
    QMainWindow::resizeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFiles(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    if (files_->isVisible() && data_->archive->isEnabled())
        data_->askToArchive(localFiles(*event->mimeData()));
    else
        open(options_, {}, localFiles(*event->mimeData()));
    // The files are only read, so a file manager must not take the drop for a move.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace tapeyard

#include "widgets/window/main_window.h"

#include "widgets/floor/floor_page.h"
#include "widgets/header/header_bar.h"
#include "widgets/replay/replay_panel.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"
#include "widgets/window/generate_dialog.h"
#include "widgets/window/help.h"
#include "widgets/window/run_opener.h"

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

} // namespace

MainWindow::MainWindow() : opener_(new RunOpener(this)), floor_(new FloorPage(desk_)), replay_(new ReplayPanel(desk_))
{
    setWindowTitle(tr("Tapeyard"));
    setWindowIcon(QIcon(":/icons/tapeyard.svg"));
    setAcceptDrops(true);

    auto* body = new QVBoxLayout;
    body->setContentsMargins(10, 8, 10, 8);
    body->setSpacing(6);
    body->addWidget(floor_, 1);
    body->addWidget(replay_);
    auto* central = new QWidget;
    auto* layout = new QVBoxLayout(central);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new HeaderBar(desk_));
    layout->addLayout(body, 1);
    setCentralWidget(central);
    setFocusProxy(floor_);
    makeMenus();
    theme::apply(*this, theme::scaleFor(size()));
    floor_->setFocus();

    connect(opener_, &RunOpener::opened, this, &MainWindow::play);
    connect(opener_, &RunOpener::failed, this, [this](const QString& message) {
        emit openFailed(message);
        parts::showMessage(this, tr("Cannot open"), message);
    });
    connect(replay_, &ReplayPanel::policyChosen, this, &MainWindow::changePolicy);
}

/// The screens refer to the desk, so they go first.
MainWindow::~MainWindow()
{
    delete takeCentralWidget();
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
    replay_->fillMenu(addMenu(tr("&Replay")));
    QMenu& view = addMenu(tr("&View"));
    floor_->fillMenus(cassette, site, view);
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
    QMenu* examples = menu.addMenu(tr("Open &example"));
    for (const auto& [name, file] : {std::pair(tr("&Sixteen archivers in a row"), "sixteen"),
                                     {tr("A &ring of six, unevenly loaded"), "ring"},
                                     {tr("An &autoloader with eight slots"), "autoloader"}}) {
        const QString path = QString(":/examples/%1.toml").arg(file);
        examples->addAction(name, this, [this, path] { opener_->open({.site = path}, demoCue()); });
    }
    menu.addSeparator();
    needingSite_ = {
        menu.addAction(tr("Open &trace…"), Qt::CTRL | Qt::Key_T, this,
                       [this, tables] { chooseFile(tr("Open a trace for this site"), tables, &RunOptions::trace); }),
        menu.addAction(
            tr("Open &inventory…"), this,
            [this, tables] { chooseFile(tr("Open an inventory for this site"), tables, &RunOptions::inventory); }),
        menu.addAction(tr("&Generate requests…"), this, &MainWindow::generateRequests)};
    needingSite_.front()->setObjectName("openTrace");
    needingSite_.back()->setObjectName("generate");
    for (QAction* action : needingSite_)
        parts::enableUnless(*action, tr("Open a site first."));
    menu.addSeparator();
    menu.addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

RunOptions MainWindow::currentOptions() const
{
    return session_ ? session_->run().options : demoOptions();
}

void MainWindow::chooseFile(const QString& title, const QString& filter, QString RunOptions::*role)
{
    const QString site = currentOptions().site;
    auto* dialog = new QFileDialog(this, title, site.startsWith(u':') ? QString() : QFileInfo(site).path(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, role](const QString& path) { opener_->open(withFile(currentOptions(), role, path), {}); });
    dialog->open();
}

void MainWindow::generateRequests()
{
    auto* dialog = new GenerateDialog(session_->run(), this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { opener_->open(dialog->options(), {}); });
    dialog->open();
}

void MainWindow::changePolicy(const QString& name)
{
    const Snapshot* snapshot = desk_.snapshot();
    if (!snapshot || name == snapshot->policyName)
        return;
    RunOptions options = currentOptions();
    options.policy = name;
    opener_->open(options, {snapshot->now, snapshot->playback->speed, snapshot->playback->playing});
}

void MainWindow::play(const Run& run, Cue cue)
{
    starting_ = std::make_unique<ReplaySession>(run, cue);
    connect(starting_.get(), &Session::snapshotChanged, this, &MainWindow::takeOver, Qt::SingleShotConnection);
}

void MainWindow::takeOver()
{
    const std::unique_ptr<ReplaySession> former = std::exchange(session_, std::move(starting_));
    replay_->attach(session_.get());
    desk_.attach(session_.get());
    const Run& run = session_->run();
    setWindowTitle(tr("%1 – Tapeyard").arg(QString::fromStdString(run.scenario->site->name())));
    for (QAction* action : needingSite_)
        parts::enableUnless(*action, {});
    if (!run.notes.isEmpty())
        emit desk_.notice(run.notes.join(u' '), false);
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
    opener_->open(currentOptions(), {}, localFiles(*event->mimeData()));
    // The files are only read, so a file manager must not take the drop for a move.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace tapeyard

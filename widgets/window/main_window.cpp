#include "widgets/window/main_window.h"

#include "widgets/alarms/alarm_notifier.h"
#include "widgets/alarms/metrics_writer.h"
#include "widgets/bulk/bulk_panel.h"
#include "widgets/compare/compare_page.h"
#include "widgets/files/data_actions.h"
#include "widgets/files/files_page.h"
#include "widgets/floor/floor_page.h"
#include "widgets/history/history_page.h"
#include "widgets/history/past_panel.h"
#include "widgets/live/live_panel.h"
#include "widgets/replay/replay_panel.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/preferences.h"
#include "widgets/shared/theme.h"
#include "widgets/window/file_menu.h"
#include "widgets/window/look_menu.h"
#include "widgets/window/run_opener.h"
#include "widgets/window/screens.h"
#include "widgets/workload/workload_page.h"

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

MainWindow::MainWindow(QSize firstSize)
    : opener_(new RunOpener(this)), notifier_(new AlarmNotifier(desk_, this)), metrics_(new MetricsWriter(desk_, this)),
      data_(new DataActions(desk_, this)), floor_(new FloorPage(desk_, *data_)), bulk_(new BulkPanel(desk_, this)),
      files_(new FilesPage(desk_, *data_)), compare_(new ComparePage), workload_(new WorkloadPage),
      history_(new HistoryPage(desk_)), replay_(new ReplayPanel(desk_)), past_(new PastPanel(desk_)),
      live_(new LivePanel(desk_)), screens_(new Screens)
{
    setWindowTitle(tr("Tapeyard"));
    setWindowIcon(QIcon(":/icons/tapeyard.svg"));
    setAcceptDrops(true);
    makeMenus();
    arrange();
    connectScreens();
    if (firstSize.isValid())
        resize(firstSize);
    theme::apply(*this, theme::scaleFor(size()));
    floor_->setFocus();

    connect(fileMenu_, &FileMenu::chosen, this, [this](const RunOptions& options, Cue cue) { open(options, cue); });
    connect(opener_, &RunOpener::opened, this,
            [this](const Run& run, Cue cue) { start(std::make_unique<ReplaySession>(run, cue), run.options); });
    connect(opener_, &RunOpener::connected, this,
            [this](const std::shared_ptr<live::Ledger>& ledger, const RunOptions& options) {
                start(std::make_unique<live::LiveSession>(ledger, true), options);
            });
    connect(opener_, &RunOpener::failed, this, [this](const QString& message) {
        emit openFailed(message);
        if (!session_)
            screens_->showScreen("start");
        parts::showMessage(this, tr("Cannot open"), message);
    });
    connect(live_, &LivePanel::controlChosen, this, &MainWindow::changeControl);
    connect(replay_, &ReplayPanel::policyChosen, this, &MainWindow::changePolicy);
}

/// All of these refer to the desk, so they go first.
MainWindow::~MainWindow()
{
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    qDeleteAll(std::initializer_list<QObject*>{lookMenu_, data_, metrics_, notifier_});
}

RunOptions MainWindow::demoOptions()
{
    return {.site = ":/examples/sixteen.toml"};
}

Cue MainWindow::demoCue()
{
    return {.at = Time(3 * oneDay + 9h), .speed = {10}};
}

void MainWindow::restore()
{
    remembers_ = true;
    restoreGeometry(preferences::get(preferences::geometry).toByteArray());
    desk_.setColouring(static_cast<Colouring>(
        std::clamp(preferences::get(preferences::colouring).toInt(), 0, static_cast<int>(Colouring::Health))));
    if (const QString name = preferences::get(preferences::screen).toString();
        screens_->names().contains(name) && name != "start")
        screens_->showScreen(name);
    metrics_->setPreferredFile(preferences::get(preferences::metricsFile).toString());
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

QStringList MainWindow::workUnderWay() const
{
    const Snapshot* snapshot = desk_.present();
    if (!snapshot || !snapshot->live)
        return {};
    if (bulk_->queue().isActive())
        return {tr("A list is being moved"),
                tr("The move that is under way is finished, and the rest of the list is dropped.")};
    if (!snapshot->yard.moves.empty()) {
        return {tr("Cassettes are being moved"), tr("A robot will finish the trip that it is on. Whichever program "
                                                    "next controls this site will finish or report the rest.")};
    }
    if (snapshot->live->control != Control::Watch && !std::ranges::all_of(snapshot->live->jobs, &JobStatus::hasEnded))
        return {tr("A job is under way"), tr("It stops, and what it has finished is kept. Whichever program next "
                                             "controls this site will go on with it.")};
    return {};
}

void MainWindow::whenFreeToLeave(const std::function<void()>& leave)
{
    if (const QStringList work = workUnderWay(); work.isEmpty())
        leave();
    else
        parts::confirm(this, work.front(), work.back(), tr("Leave anyway"), leave);
}

void MainWindow::open(const RunOptions& options, Cue cue, const QStringList& files)
{
    whenFreeToLeave([this, options, cue, files] {
        if (desk_.liveSession())
            bulk_->queue().cancel();
        // Otherwise this window would be the other program that keeps itself from taking control.
        if (const live::LiveSession* current = desk_.liveSession();
            current && files.isEmpty() && QFileInfo(options.site) == QFileInfo(options_.site) &&
            options.trace.isEmpty()) {
            attach(nullptr);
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

void MainWindow::attach(Session* session)
{
    bulk_->queue().attach(session);
    desk_.attach(session);
    lookMenu_->followSession();
}

void MainWindow::takeOver(const RunOptions& options)
{
    const std::unique_ptr<Session> former = std::exchange(session_, std::move(starting_));
    const bool isAnother = std::exchange(options_, options).site != options.site;
    auto* replay = qobject_cast<ReplaySession*>(session_.get());
    replay_->attach(replay);
    compare_->setRun(replay ? &replay->run() : nullptr);
    if (replay)
        workload_->setSite(WorkloadSource(replay->run()), options, true);
    else
        workload_->setSite(WorkloadSource(static_cast<live::LiveSession&>(*session_).file()), options, false);
    attach(session_.get());
    fileMenu_->noteOpened(options, replay);
    setWindowTitle(tr("%1 – Tapeyard").arg(QString::fromStdString(desk_.snapshot()->site->name())));
    if (former && screens_->current() == "start")
        screens_->showScreen("floor");
    if (replay && !replay->run().notes.isEmpty())
        emit desk_.notice(replay->run().notes.join(u' '), false);
    // The command line needs it, and a virtual library's is made unasked.
    if (!replay && former && isAnother)
        emit desk_.notice(tr("The site file is %1").arg(QFileInfo(options.site).absoluteFilePath()), false);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!mayClose_ && !workUnderWay().isEmpty()) {
        event->ignore();
        return whenFreeToLeave([this] {
            mayClose_ = true;
            bulk_->queue().cancel();
            QTimer::singleShot(0, this, &QWidget::close);
        });
    }
    if (remembers_) {
        preferences::set(preferences::geometry, saveGeometry());
        preferences::set(preferences::screen, screens_->current());
        preferences::set(preferences::colouring, static_cast<int>(desk_.colouring()));
    }
    lookMenu_->closeWall();
    QMainWindow::closeEvent(event);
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

#include "widgets/window/file_menu.h"

#include "input/input_error.h"
#include "widgets/import/import_dialog.h"
#include "widgets/live/connect_dialog.h"
#include "widgets/settings/site_editor.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/preferences.h"
#include "widgets/window/generate_dialog.h"
#include "widgets/window/main_window.h"

namespace tapeyard {

namespace {

/// What of a run's options is remembered: its files, and how to read them. After these come whether bad rows are
/// skipped, and the trace's further files.
std::array<QString*, 8> rememberedOf(RunOptions& options)
{
    ReadOptions& reading = options.reading;
    return {&options.site,     &options.trace,   &options.inventory, &options.columns,
            &reading.encoding, &reading.decimal, &reading.dates,     &reading.timeZone};
}

QString absolute(const QString& path)
{
    return path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
}

QStringList recentEntryOf(RunOptions options)
{
    for (QString* path : {&options.site, &options.trace, &options.inventory})
        *path = absolute(*path);
    QStringList entry;
    for (const QString* text : rememberedOf(options))
        entry << *text;
    entry << (options.reading.skipBadRows ? "skip" : "");
    for (const QString& path : options.moreTraces)
        entry << absolute(path);
    return entry;
}

RunOptions optionsOfRecent(const QStringList& entry)
{
    RunOptions options;
    qsizetype index = 0;
    for (QString* text : rememberedOf(options))
        *text = entry.value(index++);
    options.reading.skipBadRows = !entry.value(index++).isEmpty();
    options.moreTraces = entry.mid(index);
    return options;
}

} // namespace

FileMenu::FileMenu(QMenu& menu, QWidget* window)
    : QObject(window), window_(window), options_(MainWindow::demoOptions()),
      connect_(parts::action(window, "connect", tr("&Connect to a library…"), Qt::CTRL | Qt::Key_K)),
      openSite_(parts::action(window, "openSite", tr("Open &site…"), QKeySequence::Open)),
      newSite_(parts::action(window, "newSite", tr("&New simulated site…"), QKeySequence::New)),
      openTrace_(parts::action(window, "openTrace", tr("Open &trace…"), Qt::CTRL | Qt::Key_T))
{
    connect_->setStatusTip(tr("Find real changers, or make a virtual one. Nothing moves until you take control."));
    openSite_->setStatusTip(tr("A site file, or saved mtx status output. Files can also be dropped on the window."));
    newSite_->setStatusTip(tr("Lay out archivers, drives and wagons, and see how they cope."));
    openTrace_->setStatusTip(tr("Replay a table or a log of requests on the open simulated site, or else an example."));
    connect(openTrace_, &QAction::triggered, this, &FileMenu::chooseTrace);
    connect(connect_, &QAction::triggered, this, [this] {
        auto* dialog = new ConnectDialog(window_);
        connect(dialog, &ConnectDialog::siteReady, this,
                [this](const QString& path) { emit chosen({.site = path}, {}); });
        dialog->open();
    });
    connect(openSite_, &QAction::triggered, this, [this] {
        chooseFile(tr("Open a site"), tr("Sites and mtx status output (*.toml *.txt);;All files (*)"),
                   &RunOptions::site);
    });
    connect(newSite_, &QAction::triggered, this, [this] { editSite({}); });
    menu.addActions({openSite_, connect_, newSite_});
    recent_ = menu.addMenu(tr("Open &recent"));
    recent_->setToolTipsVisible(true);
    addExamples(*menu.addMenu(tr("Open &example")));
    menu.addSeparator();

    const auto add = [&](const char* name, const QString& text, const QKeySequence& key, const auto& perform) {
        QAction* action = needingSimulation_.emplace_back(parts::action(window, name, text, key));
        connect(action, &QAction::triggered, this, perform);
        parts::enableUnless(*action, tr("Open a site first."));
        menu.addAction(action);
    };
    const QString tables = tr("Tables (*.csv *.tsv *.txt *.gz *.bz2 *.xz *.zst);;All files (*)");
    menu.addAction(openTrace_);
    add("openInventory", tr("Open &inventory…"), {},
        [this, tables] { chooseFile(tr("Open an inventory for this site"), tables, &RunOptions::inventory); });
    add("generate", tr("&Generate requests…"), {}, &FileMenu::generateRequests);
    add("editSite", tr("E&dit this site…"), {}, [this] { editSite(options_.site); });
    listRecent();
}

void FileMenu::addExamples(QMenu& menu)
{
    for (const auto& [file, name, remark] :
         {std::tuple("sixteen", tr("&Sixteen archivers in a row"),
                     tr("The site of Nemoto and Kitsuregawa's paper, with its hot cassettes in the middle.")),
          {"ring", tr("A &ring of six, unevenly loaded"),
           tr("Archivers of different sizes, whose wagons form a ring.")},
          {"autoloader", tr("An &autoloader with eight slots"), tr("One drive and no wagons.")},
          {"failures", tr("&Failures, a new archiver and a drained one"),
           tr("Machines fail and are repaired, and the site rebalances.")},
          {"satellite", tr("A satellite archi&ve (synthetic)"),
           tr("Daily ingest and bursts of reads, 489,000 requests in all.")},
          {"video", tr("A vi&deo server"),
           tr("One drive, shared in time slices between clients that play as they read.")}}) {
        const QString path = QString(":/examples/%1.toml").arg(file);
        QAction* example = examples_.emplace_back(
            menu.addAction(name, this, [this, path] { emit chosen({.site = path}, MainWindow::demoCue()); }));
        example->setObjectName(QString(file) + "Example");
        example->setStatusTip(remark);
    }
}

void FileMenu::noteOpened(const RunOptions& options, const ReplaySession* replay)
{
    options_ = options;
    replay_ = replay;
    for (QAction* action : needingSimulation_)
        parts::enableUnless(*action, replay ? QString() : tr("This is for simulated sites."));
    if ((options.site.startsWith(u':') && options.trace.isEmpty()) || options.traceInput().paths.contains("-"))
        return;

    constexpr int mostRecent = 6;
    const QVariant entry = recentEntryOf(options);
    QVariantList entries = preferences::get(preferences::recent).toList();
    // With other options, such as another policy, it would look the same.
    entries.removeIf([newest = optionsOfRecent(entry.toStringList())](const QVariant& other) {
        const RunOptions earlier = optionsOfRecent(other.toStringList());
        return earlier.site == newest.site && earlier.trace == newest.trace;
    });
    entries.prepend(entry);
    preferences::set(preferences::recent, entries.mid(0, mostRecent));
    listRecent();
}

QList<QAction*> FileMenu::recent() const
{
    return recent_->actions();
}

void FileMenu::listRecent()
{
    // One of them may be what is being answered.
    for (QAction* former : recent_->actions()) {
        recent_->removeAction(former);
        former->deleteLater();
    }
    for (const QVariant& entry : preferences::get(preferences::recent).toList()) {
        const RunOptions options = optionsOfRecent(entry.toStringList());
        const QString site = QFileInfo(options.site).fileName();
        const QString name =
            options.trace.isEmpty() ? site : tr("%1 on %2").arg(QFileInfo(options.trace).fileName(), site);
        QAction* action =
            recent_->addAction(parts::menuText(name), this, [this, options] { emit chosen(options, {}); });
        action->setObjectName("recent");
        action->setStatusTip(QFileInfo(options.trace.isEmpty() ? options.site : options.trace).path());
        parts::enableUnless(*action, {});
    }
    parts::enableUnless(*recent_->menuAction(), recent_->isEmpty() ? tr("No file has been opened yet.") : QString());
    emit recentChanged();
}

void FileMenu::chooseFile(const QString& title, const QString& filter, QString RunOptions::*role)
{
    parts::askWhatToOpen(window_, title, filter, folder(),
                         [this, role](const QString& path) { emit chosen(withFile(options_, role, path), {}); });
}

QString FileMenu::folder() const
{
    return options_.site.startsWith(u':') ? QString() : QFileInfo(options_.site).path();
}

void FileMenu::chooseTrace()
{
    const bool usesExample = !replay_ || options_.site == MainWindow::demoOptions().site;
    const QString remark =
        tr("It will be replayed on the example site of sixteen archivers, whose drives are old and slow. "
           "For times like your own, first make a site with File > New simulated site.");
    const auto replay = [this](TraceInput trace) {
        // The site file may need it.
        if (trace.options.encoding.isEmpty())
            trace.options.encoding = options_.reading.encoding;
        RunOptions options = replay_ ? options_ : MainWindow::demoOptions();
        options.setTraceInput(trace);
        emit chosen(options, {});
    };
    ImportDialog::chooseFiles(window_, folder(), replay, usesExample ? remark : QString());
}

void FileMenu::generateRequests()
{
    auto* dialog = new GenerateDialog(replay_->run(), window_);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { emit chosen(dialog->options(), {}); });
    dialog->open();
}

void FileMenu::editSite(const QString& path)
{
    try {
        auto* editor = new SiteEditor(path, window_);
        connect(editor, &SiteEditor::saved, this, [this, isNew = path.isEmpty()](const QString& file) {
            RunOptions options = isNew ? RunOptions() : options_;
            options.site = file;
            options.policy.clear();
            options.settings.clear();
            emit chosen(options, {});
        });
        editor->open();
    } catch (const InputError& error) {
        parts::showMessage(window_, tr("Cannot open"), error.message());
    }
}

} // namespace tapeyard

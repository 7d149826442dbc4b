#include "widgets/files/data_actions.h"

#include "live/trace_export.h"
#include "widgets/files/archive_dialog.h"
#include "widgets/files/label_dialog.h"
#include "widgets/files/recall_dialog.h"
#include "widgets/shared/parts.h"

#include <QFileDialog>

namespace tapeyard {

DataActions::DataActions(Desk& desk, QWidget* owner)
    : QObject(owner), archive(parts::action(owner, "archive", tr("&Archive…"), Qt::CTRL | Qt::SHIFT | Qt::Key_A)),
      recall(parts::action(owner, "recall", tr("&Recall…"), Qt::CTRL | Qt::Key_R)),
      replicate(parts::action(owner, "replicateFiles", tr("Re&plicate the selected files"))),
      label(parts::action(owner, "label", tr("&Label cassettes…"))),
      verifyOne(parts::action(owner, "verifyOne", tr("&Verify the selected cassette"))),
      evacuate(parts::action(owner, "evacuate", tr("&Evacuate the selected cassette…"))),
      verifyAll(parts::action(owner, "verifyAll", tr("Verify every &cassette…"))),
      rebuild(parts::action(owner, "rebuild", tr("Re&build the catalogue…"))),
      exportTrace(parts::action(owner, "exportTrace", tr("Export the requests as a &trace…"))), desk_(desk),
      owner_(owner)
{
    for (const auto& [action, text] : {std::pair(archive, tr("Archive…")),
                                       {recall, tr("Recall…")},
                                       {replicate, tr("Replicate")},
                                       {label, tr("Label…")},
                                       {verifyOne, tr("Verify")},
                                       {evacuate, tr("Evacuate…")}})
        action->setIconText(text);
    replicate->setStatusTip(tr("Make a lasting copy of each selected file on another cassette"));
    verifyOne->setStatusTip(tr("Read the cassette back against the catalogue"));

    const auto on = [this](QAction* action, auto perform) { connect(action, &QAction::triggered, this, perform); };
    on(archive, [this] { askToArchive({}); });
    on(recall, [this] { ask(new RecallDialog(selection_.names, selection_.versions, lastTarget_, owner_)); });
    on(replicate, [this] { start({JobKind::Replicate, selection_.names}); });
    on(label, [this] { ask(new LabelDialog(selectedBarcode().split(u'\n', Qt::SkipEmptyParts), owner_)); });
    on(verifyOne, [this] { start({JobKind::Verify, {selectedBarcode()}}); });
    on(evacuate, [this] {
        confirm(tr("Evacuate"),
                tr("The files on %1 are copied to other cassettes, and it is then no longer written.")
                    .arg(selectedBarcode()),
                {JobKind::Evacuate, {selectedBarcode()}});
    });
    on(verifyAll, [this] {
        confirm(tr("Verify"), tr("Every labelled cassette is read from end to end, which can take hours for each."),
                {JobKind::Verify});
    });
    on(rebuild, [this] {
        confirm(tr("Rebuild"),
                tr("Every cassette in the library is read from end to end, and what is found is added to the "
                   "catalogue. Nothing is written to tape."),
                {JobKind::Rebuild});
    });
    on(exportTrace, &DataActions::chooseTraceFile);
    connect(&desk, &Desk::snapshotChanged, this, &DataActions::refresh);
    connect(&desk, &Desk::subjectChanged, this, &DataActions::refresh);
    refresh();
}

void DataActions::fillMenu(QMenu& menu) const
{
    for (const QList<QAction*>& group : {QList{archive, recall, replicate}, QList{label, verifyOne, evacuate},
                                         QList{verifyAll, rebuild, exportTrace}}) {
        menu.addActions(group);
        menu.addSeparator();
    }
}

void DataActions::setSelection(Selection selection)
{
    selection_ = std::move(selection);
    refresh();
}

QString DataActions::selectedBarcode() const
{
    const CassetteId cassette = desk_.cassette();
    return cassette ? QString::fromStdString(desk_.snapshot()->catalogue->cassettes[cassette].barcode) : QString();
}

void DataActions::refresh()
{
    const LiveState* live = desk_.snapshot() && desk_.snapshot()->live ? &*desk_.snapshot()->live : nullptr;
    const QString obstacle = live ? desk_.obstacle() : tr("This is for real libraries.");
    const auto unless = [&](QAction* action, const QString& own) {
        parts::enableUnless(*action, obstacle.isEmpty() ? own : obstacle);
    };
    const QString noVolumes = live && live->volumes.empty() ? tr("No cassette is labelled yet.") : QString();
    QString noVolume = tr("Select a cassette on the Floor first.");
    if (live && desk_.cassette())
        noVolume = live->volumes.contains(desk_.cassette()) ? QString() : tr("It is not labelled.");
    obstacleToData_ = obstacle.isEmpty() ? noVolumes : obstacle;
    for (QAction* action : {archive, recall, verifyAll})
        unless(action, noVolumes);
    for (QAction* action : {verifyOne, evacuate})
        unless(action, noVolume);
    for (QAction* action : {label, rebuild})
        unless(action, {});
    unless(replicate, selection_.names.isEmpty() ? tr("Select files in the catalogue first.") : QString());
    parts::enableUnless(
        *exportTrace, !live ? obstacle : (exporting_.valid() ? tr("The last one is still being written.") : QString()));
}

void DataActions::askToArchive(const QStringList& paths)
{
    ask(new ArchiveDialog(paths, owner_));
}

void DataActions::start(const live::StartJob& job)
{
    if (live::LiveSession* session = desk_.liveSession()) {
        lastTarget_ = job.kind == JobKind::Recall ? job.folder : lastTarget_;
        session->ask(job);
        emit jobStarted();
    }
}

void DataActions::ask(JobDialog* dialog)
{
    connect(dialog, &JobDialog::jobReady, this, &DataActions::start);
    dialog->open();
}

void DataActions::confirm(const QString& title, const QString& text, const live::StartJob& job)
{
    parts::confirm(owner_, title, text, title, [this, job] { start(job); });
}

void DataActions::chooseTraceFile()
{
    auto* dialog = new QFileDialog(owner_, tr("Export the requests"), {}, tr("Tables (*.csv)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("csv");
    connect(dialog, &QFileDialog::fileSelected, this, [this, site = desk_.liveSession()->file()](const QString& path) {
        exporting_ = std::async(std::launch::async, [this, site, path] {
            QString outcome;
            bool failed = false;
            try {
                const live::TraceExport written = live::exportTrace(site, path);
                outcome = tr("Wrote %Ln request(s). To replay them, open %1 and then the trace.", nullptr,
                             static_cast<int>(written.requests))
                              .arg(QFileInfo(written.site).fileName());
            } catch (const std::runtime_error& error) {
                outcome = QString::fromUtf8(error.what());
                failed = true;
            }
            QMetaObject::invokeMethod(this, [this, outcome, failed] {
                exporting_.get();
                emit desk_.notice(outcome, failed);
                refresh();
            });
        });
        refresh();
    });
    dialog->open();
}

} // namespace tapeyard

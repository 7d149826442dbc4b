#include "live_console.h"
#include "support/test_main.h"
#include "widgets/files/archive_dialog.h"
#include "widgets/files/catalogue_model.h"
#include "widgets/files/job_list.h"
#include "widgets/files/label_dialog.h"
#include "widgets/files/recall_dialog.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTableView>

using namespace tapeyard;
using test::Console;
using test::VirtualSite;

class FilesTest : public QObject {
    Q_OBJECT

    /// Opens the dialog by its button, types into the named fields, and presses Start.
    template <typename Dialog>
    static Dialog* fillIn(Console& console, const char* button, const QList<std::pair<const char*, QString>>& fields)
    {
        if (button)
            console.clickButton(button);
        if (!Console::waitFor([&] { return console.shown<Dialog>(); }))
            qFatal("No dialog came of %s", button);
        auto* dialog = console.shown<Dialog>();
        for (const auto& [name, text] : fields) {
            auto* field = dialog->template findChild<QWidget*>(name);
            QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
            for (const QChar letter : text)
                letter == u'\n' ? QTest::keyClick(field, Qt::Key_Return) : QTest::keyClicks(field, letter);
        }
        return dialog;
    }

    /// Returns how the job that this starts has ended.
    static JobStatus startAndAwait(Console& console, const std::function<void()>& start)
    {
        const auto newest = [&] {
            const std::vector<JobStatus>& jobs = console.snapshot().live->jobs;
            return jobs.empty() ? JobStatus() : jobs.front();
        };
        const qlonglong before = newest().id;
        start();
        console.refocus();
        Console::waitFor([&] { return newest().id != before && newest().hasEnded(); });
        return newest();
    }

    static JobStatus submit(Console& console, QDialog* dialog)
    {
        return startAndAwait(console,
                             [&] { QTest::mouseClick(dialog->findChild<QPushButton*>("start"), Qt::LeftButton); });
    }

    static void clickRow(Console& console, int row)
    {
        auto& table = console.part<QTableView>("catalogue");
        Console::settle();
        console.click(
            table.viewport()->mapTo(&console.window, table.visualRect(table.model()->index(row, 0)).center()));
    }

private slots:
    void labelsArchivesSearchesAndRecalls()
    {
        using State = JobStatus::State;
        const VirtualSite site;
        const test::Scratch disk;
        QVERIFY(QDir(disk.path()).mkpath("run/deep"));
        disk.write("run/<b>one.dat", "first");
        disk.write("run/deep/two.dat", QByteArray(700'000, 'x'));
        Console console;
        QVERIFY(test::openLive(console, site.path));
        console.clickButton("filesScreenButton");
        auto& model = console.part<CatalogueModel>();
        const QAbstractItemModelTester tester(&model);
        TRY_VERIFY_SHOWS(console, "filesPage", "Label a blank cassette");
        VERIFY_CONTAINS(console.part<QPushButton>("archiveButton").toolTip(), "No cassette is labelled yet");

        QCOMPARE(
            submit(console, fillIn<LabelDialog>(console, "labelButton", {{"barcodes", "AAA001L8\nBBB001L8"}})).state,
            State::Done);
        auto* archive = fillIn<ArchiveDialog>(console, "archiveButton", {{"paths", disk.path("run")}});
        TRY_VERIFY_SHOWS(console, "preview", "known as “run”");
        QCOMPARE(submit(console, archive).state, State::Done);
        TRY_VERIFY_SHOWS(console, "jobList", "2 of 2 files");
        QTRY_COMPARE(model.rowCount(), 2);

        disk.write("run/<b>one.dat", "second");
        QCOMPARE(submit(console, fillIn<ArchiveDialog>(console, "archiveButton",
                                                       {{"paths", disk.path("run/<b>one.dat")}, {"base", disk.path()}}))
                     .state,
                 State::Done);
        console.key(Qt::Key_F, Qt::ControlModifier);
        console.type("ONE");
        QTRY_VERIFY(model.rowCount() == 1 && model.rowAt(0).versions.size() == 2);
        QCOMPARE(model.index(0, 0).data(), "run/<b>one.dat");

        clickRow(console, 0);
        auto* recall = fillIn<RecallDialog>(console, "recallButton", {{"target", disk.path("back")}});
        QTest::keyClick(recall->findChild<QComboBox*>("version"), Qt::Key_Down);
        QCOMPARE(submit(console, recall).state, State::Done);
        QCOMPARE(test::contentOf(disk.path("back/run/<b>one.dat")), "first");

        // The newest does not replace it unless that is asked for.
        QCOMPARE(submit(console, fillIn<RecallDialog>(console, "recallButton", {})).state, State::Failed);
        QCOMPARE(test::contentOf(disk.path("back/run/<b>one.dat")), "first");
        console.clickButton("jobProblems");
        QTRY_VERIFY(console.shown<QDialog>());
        VERIFY_CONTAINS(console.shown<QDialog>()->findChild<QPlainTextEdit*>()->toPlainText(), "run/<b>one.dat");
        QTest::keyClick(console.shown<QDialog>(), Qt::Key_Escape);
        console.refocus();
        clickRow(console, 0);
        recall = fillIn<RecallDialog>(console, "recallButton", {});
        QTest::keyClick(recall->findChild<QCheckBox*>("overwrite"), Qt::Key_Space);
        QCOMPARE(submit(console, recall).state, State::Done);
        QCOMPARE(test::contentOf(disk.path("back/run/<b>one.dat")), "second");

        clickRow(console, 0);
        QCOMPARE(startAndAwait(console, [&] { console.clickButton("replicateFilesButton"); }).state, State::Done);
        QTRY_VERIFY(model.rowCount() == 1 && model.index(0, 4).data().toString().contains("(copy)"));

        console.key(Qt::Key_1, Qt::ControlModifier);
        QTRY_VERIFY(console.yard().moves.empty());
        console.desk().select(console.cassette("AAA001L8"));
        TRY_VERIFY_SHOWS(console, "inspector", " file");
        QCOMPARE(startAndAwait(console, [&] { console.clickButton("verifyOneButton"); }).state, State::Done);
    }

    void erasingNeedsTheBarcodeTypedAgainAndAJobCanBeCancelled()
    {
        const VirtualSite site;
        Console console;
        QVERIFY(test::openLive(console, site.path));
        console.clickButton("filesScreenButton");
        auto* dialog = fillIn<LabelDialog>(console, "labelButton", {{"barcodes", "AAA001L8"}, {"again", "AAA002L8"}});
        QTest::mouseClick(dialog->findChild<QPushButton*>("start"), Qt::LeftButton);
        TRY_VERIFY_SHOWS(console, "complaint", "type it again exactly");
        QVERIFY(console.snapshot().live->jobs.empty());

        // With no drive in service, the job waits.
        for (const DriveId drive : console.site().driveIds())
            console.desk().liveSession()->ask(live::SetService{console.site().target(drive), false}, "test");
        fillIn<LabelDialog>(console, nullptr, {{"again", "AAA001L8"}});
        QTest::mouseClick(dialog->findChild<QPushButton*>("start"), Qt::LeftButton);
        console.refocus();
        QTRY_VERIFY(console.window.findChild<QPushButton*>("cancelJob"));
        console.clickButton("cancelJob");
        QTRY_COMPARE(console.snapshot().live->jobs.front().state, JobStatus::State::Cancelled);
    }

    void watchingOffersNothingThatWrites()
    {
        const VirtualSite site("watch");
        Console console;
        QVERIFY(test::openLive(console, site.path, Control::Watch));
        for (const char* name : {"label", "archive", "recall", "rebuild"})
            QVERIFY(!console.part<QAction>(name).isEnabled());
    }

    void progressGivesRateAndTimeLeft()
    {
        const Console console;
        QCOMPARE(describeProgress({.state = JobStatus::State::Running,
                                   .filesDone = 12,
                                   .filesTotal = 40,
                                   .bytesDone = megabytes(1200),
                                   .bytesTotal = megabytes(4400),
                                   .rate = {310e6},
                                   .timeLeft = 10s}),
                 "12 of 40 files · 1.2 GB of 4.4 GB · 310.0 MB/s · 10s left");
    }
};

TAPEYARD_TEST(FilesTest);
#include "files_test.moc"

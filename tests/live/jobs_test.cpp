#include "support/data_site.h"
#include "support/test_main.h"

#include <csignal>

using namespace tapeyard;
using test::DataSite;

/// Jobs as the engine schedules them and the window sees them.
class JobsTest : public QObject {
    Q_OBJECT

    static live::Instruction into(const DataSite& site)
    {
        return {.options = {{"folder", site.scratch.path("out")}, {"overwrite", true}}};
    }

    static JobStatus newest(const test::Controller& controller)
    {
        const SnapshotPtr snapshot = controller.session.snapshot();
        return snapshot && !snapshot->live->jobs.empty() ? snapshot->live->jobs.front() : JobStatus();
    }

    static QStringList replicated(const DataSite& site)
    {
        QStringList names;
        for (const QJsonValue file : site.files()) {
            for (const QJsonValue copy : file["copies"].toArray()) {
                if (copy["kind"] == "replica")
                    names << file["name"].toString();
            }
        }
        return names;
    }

    /// Archives "f", and takes its cassette out of the library.
    static void archiveAndRemove(DataSite& site)
    {
        site.write("f", 1000);
        VERIFY_EMPTY(site.label(1));
        VERIFY_EMPTY(site.failureOf("archive f"));
        site.library->remove(scsi::VirtualLibrary::slot(1));
    }

private slots:
    void mountsEachCassetteOnceForABatch()
    {
        DataSite site(false, "cassette.capacity = \"4MB\"\n");
        QStringList interleaved;
        for (int number = 0; number < 9; ++number) {
            site.write("in/" + QString::number(number), 900'000);
            interleaved << "in/" + QString::number(8 - (number % 3 * 3 + number / 3));
        }
        VERIFY_EMPTY(site.label(3));
        VERIFY_EMPTY(site.failureOf("archive in"));
        site.library->forgetReceived();
        VERIFY_EMPTY(site.differenceIn(interleaved));
        QCOMPARE(site.count(scsi::Opcode::MoveMedium), 6);
        for (int slot = 1; slot <= 3; ++slot)
            QCOMPARE(site.library->peek(scsi::VirtualLibrary::slot(slot)).value_or(""), DataSite::barcodes[slot - 1]);
        VERIFY_CONTAINS(site.run("audit").output, "move 010003L8 A/slot/3");
    }

    void readsSmallFilesInOnePass()
    {
        DataSite site;
        for (int number = 0; number < 400; ++number)
            site.write("in/" + QString::number(number), 5000);
        VERIFY_EMPTY(site.label(1));
        VERIFY_EMPTY(site.failureOf("archive in"));
        site.library->forgetReceived();
        VERIFY_EMPTY(site.differenceIn({"in"}));
        // They take 13 blocks.
        QVERIFY2(site.count(scsi::Opcode::Read) <= 16, qPrintable(QString::number(site.count(scsi::Opcode::Read))));
    }

    void servesFromTheCacheAcrossRestarts_data() { DataSite::addBothLibraries(); }
    void servesFromTheCacheAcrossRestarts()
    {
        QFETCH(bool, onTgt);
        DataSite site(onTgt, "cache.size = \"250kB\"\n");
        for (const char* name : {"x", "y", "z"})
            site.write(name, 100'000);
        VERIFY_EMPTY(site.label(1));
        VERIFY_EMPTY(site.failureOf("archive x y z"));
        const auto hits = [&](const QString& name) {
            return site.run("recall " + name + " --to out --overwrite --json").json().value("cache_hits").toInt();
        };
        const auto cached = [&] {
            QStringList paths;
            for (QDirIterator file(site.scratch.path("state.sqlite.cache"), QDir::Files, QDirIterator::Subdirectories);
                 file.hasNext();)
                paths << file.next();
            return paths;
        };
        QCOMPARE(QList({hits("x"), hits("y"), hits("x"), hits("z"), hits("x"), hits("y")}), QList({0, 0, 1, 0, 1, 0}));
        QCOMPARE(cached().size(), 2);

        for (const QString& path : cached()) {
            QFile file(path);
            QVERIFY(file.open(QIODevice::ReadWrite) && file.write("rotten") > 0);
        }
        VERIFY_EMPTY(site.differenceIn({"x", "y"}));
    }

    void showsRequestsDrivesAndHeatInTheSnapshot()
    {
        DataSite site;
        for (const char* name : {"in/a", "in/b", "in/c"})
            site.write(name, 1000);
        VERIFY_EMPTY(site.label(1));
        VERIFY_EMPTY(site.failureOf("archive in"));
        test::Controller controller(site.path);
        const double before = controller.cassette("010001L8")["heat_per_day"].toDouble();
        const auto latest = [&] { return controller.session.snapshot(); };
        QTRY_VERIFY(latest() && !latest()->live->volumes.empty());
        const CassetteId cassette = latest()->catalogue->findCassette("010001L8");
        const HeatScore cold = latest()->yard.cassettes[cassette].heat;

        site.library->change([](scsi::VirtualState& state) { state.timing.move = 200ms; });
        controller.session.ask(live::StartJob{JobKind::Recall, {"in"}, site.scratch.path("out")});
        QTRY_COMPARE(latest()->yard.cassettes[cassette].waiting, 3);
        QCOMPARE(newest(controller).title, "Recall in");
        QTRY_COMPARE(newest(controller).state, JobStatus::State::Done);
        QCOMPARE(newest(controller).bytesDone, Bytes{3000});
        QCOMPARE(qRound((latest()->yard.cassettes[cassette].heat.weight - cold.weight) /
                        latest()->yard.heatClock.access(latest()->now).weight),
                 3);
        QVERIFY(controller.cassette("010001L8")["heat_per_day"].toDouble() > before);

        QCOMPARE(latest()->live->volumes.size(), 1);
        QCOMPARE(latest()->live->volumes.at(cassette).files, 3);
        controller.session.inspect(cassette);
        QTRY_COMPARE(latest()->details->files.size(), 3);
        QCOMPARE(latest()->details->files.front().accesses, 1);
        QCOMPARE(latest()->catalogue->fileNames[latest()->details->files.front().id], "in/a");
        QVERIFY(latest()->details->used > Bytes{3000});
    }

    void fetchesThroughAWagonAndReturnsHome()
    {
        test::VirtualSite site("manual", "carrier = \"automatic\"\n");
        site.a.link(scsi::VirtualLibrary::port(2), site.b, scsi::VirtualLibrary::port(2));
        for (const char* policy : {"plain", "adaptive"}) {
            test::Controller controller(site.path, {QString("policy.preset=") + policy});
            VERIFY_DONE(controller, "offline B/drive/0", {.why = "worn"});
            VERIFY_DONE(controller, "offline B/drive/1", {.why = "worn"});
            site.a.forgetReceived();
            VERIFY_DONE(controller, "rebuild BBB001L8");
            QCOMPARE(test::VirtualSite::count(site.a, scsi::Opcode::MoveMedium), 2);
            QCOMPARE(controller.placeOf("BBB001L8"), "B/slot/1");
        }
    }

    void waitsForACassetteThatIsOutside()
    {
        DataSite site;
        archiveAndRemove(site);
        VERIFY_CONTAINS(site.differenceIn({"f"}), "010001L8 is wanted, and is outside the library");

        test::Controller controller(site.path);
        controller.session.ask(live::StartJob{JobKind::Recall, {"f"}, site.scratch.path("out")});
        QTRY_COMPARE(newest(controller).state, JobStatus::State::Waiting);
        TRY_VERIFY_CONCERN(controller, "010001L8 is wanted");
        site.library->insert(scsi::VirtualLibrary::port(1), "010001L8");
        QTRY_COMPARE(newest(controller).state, JobStatus::State::Done);
        QCOMPARE(test::contentOf(site.scratch.path("out/f")), site.contents["f"]);
    }

    void resumesOrCancelsAfterAKill()
    {
        DataSite site;
        archiveAndRemove(site);
        for (const char* folder : {"first", "second"}) {
            QProcess process;
            site.start(process, QString("recall f --wait --to ") + folder);
            QTRY_VERIFY(site.run("jobs").output.count("is wanted") == (folder == QString("first") ? 1 : 2));
            process.kill();
            process.waitForFinished();
        }
        const QJsonValue second = site.run("jobs --json").json().value("jobs")[0];
        QCOMPARE(second["state"].toString(), "queued");
        VERIFY_EMPTY(site.failureOf("jobs --cancel " + QString::number(second["id"].toInt())));
        VERIFY_CONTAINS(site.failureOf("jobs --resume"), "Not every job was done");

        site.library->insert(scsi::VirtualLibrary::slot(1), "010001L8");
        VERIFY_EMPTY(site.failureOf("jobs --resume"));
        QCOMPARE(test::contentOf(site.scratch.path("first/f")), site.contents["f"]);
        QVERIFY(!QFile::exists(site.scratch.path("second/f")));
    }

    void goesOnAfterTheWindowCloses()
    {
        DataSite site;
        site.write("f", 1000);
        VERIFY_EMPTY(site.label(1));
        VERIFY_EMPTY(site.failureOf("load 010001L8 A/drive/0"));
        {
            test::Controller window(site.path);
            VERIFY_DONE(window, "health");
            site.library->setHung({0});
            window.session.ask(live::StartJob{JobKind::Archive, {"f"}, site.scratch.path()});
            QTRY_VERIFY(std::ranges::any_of(window.session.snapshot()->yard.drives, [](const DriveState& drive) {
                return drive.activity == DriveActivity::Writing;
            }));
        }
        site.library->setHung({0}, false);
        QCOMPARE(site.files().size(), 0);
        test::Controller window(site.path, {"control=automatic"});
        QTRY_COMPARE(newest(window).state, JobStatus::State::Done);
        VERIFY_EMPTY(site.differenceIn({"f"}));
    }

    void outlastsAChangeOfShape()
    {
        DataSite site;
        archiveAndRemove(site);
        test::Controller window(site.path);
        window.session.ask(live::StartJob{JobKind::Recall, {"f"}, site.scratch.path("out")});
        QTRY_COMPARE(newest(window).state, JobStatus::State::Waiting);
        site.library->change([](scsi::VirtualState& state) {
            state.geometry.storage.count += 4;
            state.raiseAttention(scsi::virtualChanger, 0x2A, 0x01);
        });
        QTRY_COMPARE(window.session.snapshot()->site->slotIds().size(), 14);
        site.library->insert(scsi::VirtualLibrary::slot(12), "010001L8");
        QTRY_COMPARE(newest(window).state, JobStatus::State::Done);
        QCOMPARE(test::contentOf(site.scratch.path("out/f")), site.contents["f"]);
    }

    void leavesAFailedDriveForAnother()
    {
        DataSite site;
        site.library->raiseAlert({0}, 30);
        VERIFY_EMPTY(site.label(2));
        VERIFY_CONTAINS(site.run("audit").output, "move 010002L8 A/drive/1");
        QCOMPARE(site.mounted(), QStringList());
    }

    void cancelsAtCtrlC_data()
    {
        QTest::addColumn<bool>("relayed");
        QTest::newRow("by itself") << false;
        QTest::newRow("relayed") << true;
    }
    void cancelsAtCtrlC()
    {
        QFETCH(bool, relayed);
        DataSite site;
        site.write("f", 1000);
        VERIFY_EMPTY(site.label(1));
        std::optional<test::Controller> window;
        if (relayed)
            window.emplace(site.path);
        site.library->change([](scsi::VirtualState& state) { state.timing.load = 1800ms; });

        QProcess process;
        site.start(process, "archive f --json");
        QByteArray progress;
        QTRY_VERIFY(progress.append(process.readAllStandardError()).contains("files: 0 of 1"));
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        const test::Outcome outcome = DataSite::await(process);
        QCOMPARE(outcome.status, 1);
        QCOMPARE(outcome.json().value("state").toString(), "cancelled");
        QCOMPARE(site.library->peek(scsi::VirtualLibrary::slot(1)).value_or(""), "010001L8");
        QCOMPARE(site.files().size(), 0);

        site.library->change([](scsi::VirtualState& state) { state.timing.load = {}; });
        VERIFY_EMPTY(site.failureOf("archive f"));
        VERIFY_EMPTY(site.differenceIn({"f"}));
        if (relayed)
            QTRY_COMPARE(newest(*window).title, "Recall f");
    }

    void runsManyJobsAtOnce()
    {
        DataSite site(false, "cassette.capacity = \"6MB\"\ncache.size = \"1MB\"\n");
        VERIFY_EMPTY(site.label(5));
        for (int number = 0; number < 20; ++number)
            site.write(QString("%1/%2").arg(number < 12 ? "old" : "new").arg(number), 400'000);
        VERIFY_EMPTY(site.failureOf("archive old"));

        test::Controller controller(site.path, {"control=automatic"});
        std::vector<std::shared_ptr<std::optional<live::Answer>>> answers;
        for (const char* words :
             {"recall old", "archive new", "recall old", "replicate old", "verify", "recall old/3"}) {
            const QString folder = words == QString("archive new") ? "" : "out" + QString::number(answers.size());
            answers.push_back(controller.begin(words, {.options = {{"folder", site.scratch.path(folder)}}}));
        }
        for (const auto& answer : answers)
            QVERIFY2(test::Controller::await(answer).status == live::Answer::Status::Done,
                     qPrintable(site.run("jobs").output));
        QCOMPARE(test::contentOf(site.scratch.path("out2/old/11")), site.contents["old/11"]);
        VERIFY_EMPTY(site.differenceIn({"old", "new"}));
        QCOMPARE(site.mounted(), QStringList());
    }

    void makesAndRecyclesHeatReplicas_data() { DataSite::addBothLibraries(); }
    void makesAndRecyclesHeatReplicas()
    {
        QFETCH(bool, onTgt);
        DataSite site(onTgt, test::zonedKeys);
        // An empty file is never cached, so recalling it mounts its cassette.
        site.write("cold/empty", 0);
        for (const char* name : {"cold/1", "cold/2", "cold/3", "cold/4", "hot/a", "hot/b", "hot/c", "hot/d"})
            site.write(name, test::zonedFileSize);
        VERIFY_EMPTY(site.label(2));
        VERIFY_EMPTY(site.failureOf("archive cold"));
        VERIFY_EMPTY(site.failureOf("archive hot"));
        for (const char* name : {"hot/a hot/b hot/c", "hot/a hot/b hot/c", "cold/empty"})
            VERIFY_EMPTY(site.failureOf(QString("recall --to out --overwrite ") + name));
        QCOMPARE(replicated(site), QStringList());

        test::Controller controller(site.path, {"control=automatic"});
        VERIFY_DONE(controller, "recall cold/empty", into(site));
        QCOMPARE(replicated(site), QStringList({"hot/a", "hot/b", "hot/c"}));

        VERIFY_DONE(controller, "offline A/drive/1", {.why = "one is enough"});
        for (int time = 0; time < 7; ++time)
            VERIFY_DONE(controller, "recall hot/d", into(site));
        VERIFY_DONE(controller, "recall cold/empty", into(site));
        QCOMPARE(site.copiesOf("hot/d"), QStringList({"010001L8 replica good", "010002L8 original good"}));
        const QStringList kept = replicated(site);
        QCOMPARE(kept.size(), 3);

        // With their originals gone, the replicas are the last copies, however hot another file gets.
        VERIFY_EMPTY(site.failureOf("label 010002L8 --force 010002L8"));
        for (int time = 0; time < 20; ++time)
            VERIFY_DONE(controller, "recall cold/1", into(site));
        VERIFY_DONE(controller, "recall cold/empty", into(site));
        QCOMPARE(replicated(site), kept);
        VERIFY_EMPTY(site.failureOf("verify"));
        QVERIFY(QDir(site.scratch.path("state.sqlite.cache")).removeRecursively());
        VERIFY_EMPTY(site.differenceIn(kept + QStringList{"cold"}));
    }
};

TAPEYARD_TEST(JobsTest);
#include "jobs_test.moc"

#include "support/data_site.h"
#include "support/test_main.h"

using namespace tapeyard;
using test::DataSite;

/// Seeded kills, media errors and full tapes. A seed fixes the files, the flaws and where the kills are aimed; the
/// threads' timing is not fixed.
class DataFaultsTest : public QObject {
    Q_OBJECT

    QRandomGenerator random_;
    int kills_ = 0;
    int replicas_ = 0;
    int recycled_ = 0;

    /// Kills it at a database commit, or after a while, or not at all.
    int runRoughly(const DataSite& site, const QString& words, int commits, const QString& program = test::cliPath)
    {
        const int fate = random_.bounded(4);
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        if (fate < 2) {
            environment.insert("LD_PRELOAD", KILL_AT_COMMIT);
            environment.insert("ASAN_OPTIONS", "verify_asan_link_order=0");
            environment.insert("KILL_AT_COMMIT", QString::number(random_.bounded(1, 2 * commits)));
        }
        process.setProcessEnvironment(environment);
        site.start(process, words, program);
        if (fate == 2 && !process.waitForFinished(random_.bounded(10, 4 * commits)))
            process.kill();
        const test::Outcome outcome = test::outcomeOf(process);
        kills_ += outcome.status == -1 ? 1 : 0;
        // Qt gives the signal as the exit code. Any other than ours is a crash.
        return outcome.status == -1 && process.exitCode() != 9 ? 2 : outcome.status;
    }

    void flaw(const DataSite& site)
    {
        for (const QString& barcode : DataSite::barcodes) {
            site.library->changeMedium(barcode, [this](scsi::VirtualMedium& medium) {
                medium.capacity = megabytes(random_.bounded(2) == 0 ? 14 : random_.bounded(4, 12));
                if (random_.bounded(3) == 0)
                    medium.badWrites = {random_.bounded(2, 45)};
            });
        }
        site.library->set(scsi::Quirk::DefersWriteErrors, random_.bounded(3) == 0);
        site.library->set(scsi::Quirk::NoLocate, random_.bounded(3) == 0);
        site.library->inject({{random_.bounded(2)},
                              {scsi::SenseKey::UnitAttention, 0x29, 0},
                              1,
                              scsi::Opcode::Write,
                              random_.bounded(60)});
    }

    static QStringList namesWith(const QJsonArray& files, const QString& kind)
    {
        QStringList names;
        for (const QJsonValue file : files) {
            for (const QJsonValue copy : file["copies"].toArray()) {
                if (copy["kind"] == kind)
                    names << file["name"].toString();
            }
        }
        names.removeDuplicates();
        return names;
    }

    void heat(const DataSite& site, int round)
    {
        // The first round fills a replica zone, and the later ones bring files that are far hotter.
        QStringList recalls;
        for (const QString& name :
             round == 0 ? QStringList{"one/0", "one/1", "one/2", "two/3"} : QStringList{round == 1 ? "two/2" : "one/3"})
            recalls << QStringList(2 + 5 * round, name);
        const QStringList before = namesWith(site.files(), "replica");
        QVERIFY(runRoughly(site, "out " + recalls.join(u' ') + " one/empty", 120, RECALL_AUTOMATICALLY) != 2);
        const QStringList after = namesWith(site.files(), "replica");
        replicas_ += int(std::ranges::count_if(after, [&](const QString& name) { return !before.contains(name); }));
        recycled_ += int(std::ranges::count_if(before, [&](const QString& name) { return !after.contains(name); }));
    }

    /// Makes one cassette hard to read, and returns the files that have a good copy on another.
    QStringList wearOneOut(const DataSite& site)
    {
        const QString& worn = DataSite::barcodes.at(random_.bounded(2));
        site.library->changeMedium(worn, [this](scsi::VirtualMedium& medium) {
            medium.badReadOneIn = 4;
            medium.errorSeed = random_.bounded(1000);
        });
        QStringList safe;
        for (const QJsonValue file : site.files()) {
            for (const QJsonValue copy : file["copies"].toArray()) {
                if (copy["barcode"] != worn && copy["condition"] == "good")
                    safe << file["name"].toString();
            }
        }
        // Of a file that was archived twice, only the newest version is recalled.
        safe.removeIf([&](const QString& name) { return site.files(name).size() > 1; });
        return safe;
    }

private slots:
    void keepsEveryAcknowledgedFile_data()
    {
        QTest::addColumn<bool>("onTgt");
        QTest::addColumn<int>("seed");
        const int seeds =
            qEnvironmentVariableIsSet("TAPEYARD_SEEDS") ? qEnvironmentVariableIntValue("TAPEYARD_SEEDS") : 5;
        for (int seed = 1; seed <= seeds; ++seed)
            QTest::addRow("%s %d", seed % 5 == 0 ? "tgt" : "virtual", seed) << (seed % 5 == 0) << seed;
    }
    void keepsEveryAcknowledgedFile()
    {
        QFETCH(bool, onTgt);
        QFETCH(int, seed);
        random_.seed(seed);
        DataSite site(onTgt, test::zonedKeys, random_.bounded(5, 14));
        VERIFY_EMPTY(site.label(5));
        if (!onTgt)
            flaw(site);

        QStringList acknowledged;
        site.write("one/empty", 0);
        for (const QString folder : {"one", "two"}) {
            for (int number = 0; number < 4; ++number)
                site.write(folder + u'/' + QString::number(number), test::zonedFileSize - random_.bounded(100'000));
            const int status = runRoughly(site, "archive " + folder, 20);
            QVERIFY(status != 2);
            acknowledged += namesWith(site.files(), "original");
            QVERIFY(status != 0 || acknowledged.contains(folder + "/3"));
            // If it was killed before it had listed its files, a person would ask again.
            if (site.run("jobs --json").json().value("jobs")[0]["title"] != "Archive " + folder ||
                site.run("jobs --json").json().value("jobs")[0]["total"] == 0)
                site.run("archive " + folder);
        }
        QVERIFY(runRoughly(site, "replicate two/0 two/1", 30) != 2);
        site.run("jobs --resume");
        acknowledged += namesWith(site.files(), "original");
        acknowledged.removeDuplicates();
        QVERIFY(!acknowledged.isEmpty());
        for (int round = 0; round < 3; ++round)
            heat(site, round);

        site.run("jobs --resume");
        QVERIFY(!site.run("jobs --json").output.contains("\"queued\""));
        QCOMPARE(site.mounted(), QStringList());
        QDir(site.scratch.path("state.sqlite.cache")).removeRecursively();
        VERIFY_EMPTY(site.differenceIn(acknowledged));

        // The tapes alone must hold them too.
        site.loseDatabase();
        site.run("rebuild");
        VERIFY_EMPTY(site.differenceIn(acknowledged));

        QDir(site.scratch.path("state.sqlite.cache")).removeRecursively();
        if (const QStringList safe = onTgt ? QStringList() : wearOneOut(site); !safe.isEmpty())
            VERIFY_EMPTY(site.differenceIn(safe));
    }

    void cleanupTestCase() { qInfo("%d kills, %d heat replicas, %d recycled", kills_, replicas_, recycled_); }
};

TAPEYARD_TEST(DataFaultsTest);
#include "data_faults_test.moc"

#include "column_site.h"
#include "columnar/datasets.h"
#include "live/jobs/job_words.h"
#include "rig/tgt_rig.h"
#include "support/test_main.h"
#include "tape/wraps.h"

#include <sys/stat.h>

#include <csignal>

using namespace tapeyard;
using test::ColumnSite;

/// Datasets on their way to tape and back.
class WrapsTest : public QObject {
    Q_OBJECT

    /// For each wrap, its columns by their first letters, in their order on tape.
    static QStringList ordersOn(const ColumnSite& site)
    {
        StateDatabase database(site.scratch.path("state.sqlite"));
        columnar::Datasets datasets(database);
        QStringList orders;
        for (const auto& [key, wrap] : datasets.get("cars").wraps) {
            std::map<Bytes, QString> byPlace;
            for (const columnar::PieceId piece : wrap.pieces.ids()) {
                const auto copies = FileCatalogue(database).copiesOf(datasets.memberNamed(wrap.nameOf(piece))->key);
                byPlace[copies.front().member.position.along()] = wrap.pieces[piece].column.left(1);
            }
            orders << QString();
            for (const auto& [place, letter] : byPlace)
                orders.back() += letter;
        }
        return orders;
    }

    static QList<qint64> wrapsBegun(const ColumnSite& site, qint64 size = ColumnSite::wrap)
    {
        QList<qint64> numbers;
        for (const QJsonValue wrap : site.wraps()) {
            const qint64 start = wrap["start"].toInteger();
            numbers << (start % size <= tape::leadOf({size}).count ? start / size : -1);
        }
        return numbers;
    }

    static bool spoil(ColumnSite& site, const QByteArray& bytes)
    {
        site.contents["spoiled"] = bytes;
        const bool found = site.corrupt(ColumnSite::barcodes[0], "spoiled");
        site.contents.erase("spoiled");
        return found;
    }

private slots:
    void makesTheRoundTrip_data() { ColumnSite::addBothLibraries(); }
    void makesTheRoundTrip()
    {
        QFETCH(bool, onTgt);
        ColumnSite site(onTgt);
        VERIFY_EMPTY(site.writeAll(10));
        QCOMPARE(wrapsBegun(site), (QList<qint64>{0, 1, 2, 3}));
        QCOMPARE(ordersOn(site), (QStringList{"tsne", "enst", "tsne", "enst"}));
        VERIFY_EMPTY(site.differenceInRead());
        VERIFY_EMPTY(site.differenceInRead({"speed", "east"}));
        VERIFY_CONTAINS(site.failureOf("columnar read cars --to out"), "already exists");

        site.loseDatabase();
        VERIFY_EMPTY(site.failureOf("rebuild"));
        QCOMPARE(wrapsBegun(site), (QList<qint64>{0, 1, 2, 3}));
        VERIFY_EMPTY(site.differenceInRead());
        VERIFY_EMPTY(site.failureOf("verify"));
        QVERIFY(site.mounted().isEmpty());
    }

    void restoresOtherWritersFiles()
    {
        SKIP_WITHOUT_SHARED_DATA();
        ColumnSite site(false, "cassette.capacity = \"200MB\"\ncassette.wrap = \"100kB\"\n");
        QStringList paths;
        for (const QFileInfo& file : QDir(test::sharedPath("data/parquet")).entryInfoList({"*.parquet"})) {
            site.contents[file.fileName()] = test::contentOf(file.filePath());
            paths << file.filePath();
        }
        VERIFY_EMPTY(site.label(1));
        QCOMPARE(test::cli(QStringList{"columnar", "write", site.path, "cars"} + paths).status, 0);
        VERIFY_EMPTY(site.differenceInRead());

        SKIP_WITHOUT_HYPARQUET();
        VERIFY_EMPTY(site.failureOf("columnar read cars --select id,string_col,String,int64_list --to some"));
        for (const auto& [name, columns] : {std::pair("alltypes_tiny_pages", "id,string_col"),
                                            {"list_columns", "int64_list"},
                                            {"data_index_bloom_encoding_with_length", "String"}}) {
            const QString leaf = QString("/%1.parquet").arg(name);
            const test::Outcome read = test::readIndependently(
                {test::sharedPath("data/parquet") + leaf, site.scratch.path("some") + leaf}, columns);
            const QJsonArray both = read.json().value("files").toArray();
            QVERIFY2(!both[0].toArray().isEmpty() && both[0] == both[1], qPrintable(read.errors));
        }
    }

    void readsOnlyWhatIsSelectedInOnePass()
    {
        ColumnSite site;
        VERIFY_EMPTY(site.writeAll(9));
        site.library->forgetReceived();
        VERIFY_EMPTY(site.differenceInRead({"north"}));
        QCOMPARE(site.count(scsi::Opcode::MoveMedium), 2);
        // Each of the three pieces takes four blocks, and reaches into a fifth.
        QVERIFY(site.count(scsi::Opcode::Read) <= 15);
        struct stat status {};
        QCOMPARE(stat(qPrintable(site.scratch.path("out/0.parquet")), &status), 0);
        QVERIFY(status.st_blocks * 512 < status.st_size / 3);

        const test::Outcome unknown = site.run("columnar read cars --select sped --to other");
        QCOMPARE(unknown.status, 2);
        VERIFY_CONTAINS(unknown.errors, "speed");
        VERIFY_CONTAINS(site.failureOf("columnar read car --to other"), "the nearest is");
    }

    void placesColumnsByTheirUse()
    {
        ColumnSite site;
        VERIFY_EMPTY(site.writeAll(3));
        for (const QStringList& columns : {QStringList{"east"}, {"east", "speed"}, {"east"}, {"north"}})
            VERIFY_EMPTY(site.differenceInRead(columns));
        site.add(6);
        VERIFY_EMPTY(site.failureOf("columnar write cars in"));
        QCOMPARE(ordersOn(site), (QStringList{"tsne", "tnse", "esnt"}));
        VERIFY_EMPTY(site.differenceInRead());
    }

    void padsByTheDrivesOwnWord()
    {
        ColumnSite site;
        // Its wraps are longer than the site file says, so counting bytes would stop short.
        site.library->changeMedium(ColumnSite::barcodes[0],
                                   [](scsi::VirtualMedium& medium) { medium.wrap = megabytes(8); });
        VERIFY_EMPTY(site.writeAll(9));
        QCOMPARE(wrapsBegun(site), (QList<qint64>{0, 1, 2}));
        StateDatabase database(site.scratch.path("state.sqlite"));
        const columnar::Wrap last = columnar::Datasets(database).get("cars").wraps.rbegin()->second;
        QVERIFY(last.start - last.drift >= megabytes(16));
        VERIFY_EMPTY(site.differenceInRead({"time"}));
    }

    void turnsCompressionOffAndOnAgain()
    {
        ColumnSite site;
        site.add(4);
        VERIFY_EMPTY(site.label(1));
        site.library->change(
            [](scsi::VirtualState& state) { state.drives[0].compresses = state.drives[1].compresses = true; });
        site.library->forgetReceived();
        VERIFY_EMPTY(site.failureOf("columnar write cars in"));
        QString events;
        for (const scsi::ReceivedCommand& one : site.library->received()) {
            const scsi::Opcode opcode = one.command.opcode();
            const QChar event = opcode == scsi::Opcode::ModeSelect ? u'M' : u'W';
            if ((opcode == scsi::Opcode::ModeSelect || opcode == scsi::Opcode::Write) && !events.endsWith(event))
                events += event;
        }
        QCOMPARE(events, "MWM");
        QVERIFY(site.library->state().drives[0].compresses && site.library->state().drives[1].compresses);
    }

    void takesTheWrapFromTheModelOrTheDriveOrGoesUnpadded()
    {
        ColumnSite unknown(false, {});
        unknown.add(2);
        VERIFY_EMPTY(unknown.label(1));
        VERIFY_CONTAINS(unknown.run("columnar write cars in").output, "without padding");
        QCOMPARE(unknown.wraps().at(0)["wrap_size"], 0);
        VERIFY_EMPTY(unknown.differenceInRead({"speed"}));

        unknown.library->changeMedium(ColumnSite::barcodes[0],
                                      [](scsi::VirtualMedium& medium) { medium.density = 0x5E; });
        unknown.add(1);
        VERIFY_EMPTY(unknown.failureOf("columnar write cars in"));
        unknown.add(1);
        VERIFY_EMPTY(unknown.failureOf("columnar write cars in --set drive.model=lto-7"));
        QCOMPARE(unknown.wraps().at(1)["wrap_size"].toInteger(), 57'700'000'000);
        QCOMPARE(unknown.wraps().at(2)["wrap_size"].toInteger(), 54'000'000'000);
        VERIFY_EMPTY(unknown.differenceInRead());
    }

    void refusesBeforeAnythingIsWritten()
    {
        ColumnSite site;
        VERIFY_EMPTY(site.writeAll(1));
        site.add(1);
        site.library->forgetReceived();
        site.scratch.write("in/cut.parquet", site.contents["0.parquet"].chopped(9));
        site.scratch.write("in/secret.parquet", test::ParquetSample{.isEncrypted = true}.build());
        site.scratch.write("in/notes.txt", "hello");
        site.scratch.write("in/0.parquet", test::ParquetSample().build());
        const test::Outcome outcome = site.run("columnar write cars in");
        QCOMPARE(outcome.status, 2);
        for (const char* cause : {"cut.parquet: it is truncated", "secret.parquet: it is encrypted",
                                  "notes.txt: it is not", "another file named 0.parquet"})
            VERIFY_CONTAINS(outcome.errors, cause);
        QCOMPARE(site.count(scsi::Opcode::MoveMedium), 0);
        QCOMPARE(site.run("columnar write ../up in/1.parquet").status, 2);

        VERIFY_EMPTY(site.failureOf("columnar write cars in/0.parquet in/1.parquet --overwrite"));
        site.contents["0.parquet"] = test::ParquetSample().build();
        VERIFY_EMPTY(site.differenceInRead());
    }

    void writesAgainWhatItCannotGiveBack()
    {
        ColumnSite site;
        VERIFY_EMPTY(site.writeAll(2));
        const auto damaged = [&] { return site.run("columnar list --json").json()["datasets"][0]["damaged_files"]; };
        QVERIFY(spoil(site, site.contents["1.parquet"].mid(site.samples["1.parquet"].ranges[1].offset + 100, 64)));
        QCOMPARE(site.run("verify").status, 1);
        QCOMPARE(damaged(), QJsonArray({"0.parquet", "1.parquet"}));

        VERIFY_EMPTY(site.failureOf("columnar write cars in"));
        QCOMPARE(damaged(), QJsonArray());
        VERIFY_EMPTY(site.differenceInRead());
    }

    void neverTakesSomeColumnsForTheWholeFile()
    {
        ColumnSite site;
        VERIFY_EMPTY(site.writeAll(2));
        VERIFY_EMPTY(site.differenceInRead({"time"}));
        VERIFY_CONTAINS(site.failureOf("columnar write cars out --overwrite"),
                        "0.parquet: its column “speed” is blank");
        VERIFY_EMPTY(site.failureOf("columnar read cars --to out --select speed --overwrite"));
        VERIFY_EMPTY(site.differenceAt("out", {"speed"}));

        site.scratch.write("in/1.parquet", site.contents["1.parquet"] = test::ParquetSample().build());
        const QString failure = site.failureOf("columnar read cars --to in --select time --overwrite");
        VERIFY_CONTAINS(failure, "1.parquet: a whole file is there");
        VERIFY_EMPTY(site.differenceAt("in"));
    }

    void keepsEveryFileWithinReach()
    {
        ColumnSite site;
        VERIFY_EMPTY(site.writeAll(2));
        const QByteArray other = test::ParquetSample().build();
        QDir().mkpath(site.scratch.path("more/0.parquet"));
        site.scratch.write("more/0.parquet/part", other);
        VERIFY_CONTAINS(site.failureOf("columnar write cars more"), "the other's folder");

        QDir().mkpath(site.scratch.path("in/_year=2026"));
        site.scratch.write("in/_year=2026/part", other);
        site.scratch.write("in/0.parquet", other);
        VERIFY_EMPTY(site.failureOf("columnar write cars in --overwrite"));
        VERIFY_EMPTY(site.failureOf("columnar read cars 0.parquet _year=2026 --file-version 1 --to out"));
        QCOMPARE(QDir(site.scratch.path("out")).entryList(QDir::Files), {"0.parquet"});
        QCOMPARE(test::contentOf(site.scratch.path("out/0.parquet")), site.contents["0.parquet"]);
        QCOMPARE(test::contentOf(site.scratch.path("out/_year=2026/part")), other);
        // As after a read that was cancelled.
        VERIFY_EMPTY(site.failureOf("columnar read cars --file-version 1 --to out"));
        VERIFY_CONTAINS(site.failureOf("columnar read cars 7.parquet --to out"), "no file or folder of this name");
    }

    void aWriteThatWaitedDoesNotReplaceTheOneBefore()
    {
        ColumnSite site;
        site.add(1);
        VERIFY_EMPTY(site.label(1));
        QDir().mkpath(site.scratch.path("other"));
        site.scratch.write("other/0.parquet", test::ParquetSample().build());
        site.library->change([](scsi::VirtualState& state) { state.timing.move = 500ms; });
        test::Controller controller(site.path);
        const auto write = [&](const QString& folder) {
            const live::StartJob job{.kind = JobKind::WriteColumns, .folder = site.scratch.path(), .dataset = "cars"};
            return controller.begin("columnar-write " + folder, {.options = live::JobWords::options(job)});
        };
        const auto first = write("in");
        const auto second = write("other");
        QCOMPARE(test::Controller::await(first).data["state"], "done");
        VERIFY_CONTAINS(test::Controller::await(second).data["problems"][0]["cause"].toString(), "another file named");
        VERIFY_EMPTY(site.differenceInRead());
    }

    void goesOnToFurtherCassettes_data()
    {
        QTest::addColumn<bool>("endsUnannounced");
        QTest::newRow("by the site file") << false;
        QTest::newRow("by overflow") << true;
    }
    void goesOnToFurtherCassettes()
    {
        QFETCH(bool, endsUnannounced);
        ColumnSite site(false, ColumnSite::wrapKeys + (endsUnannounced ? "" : "cassette.originals = \"15MB\"\n"));
        site.library->changeMedium(ColumnSite::barcodes[0],
                                   [](scsi::VirtualMedium& medium) { medium.capacity = megabytes(15); });
        site.add(1, {.rowsInGroup = 200'000});
        VERIFY_EMPTY(site.writeAll(9));
        site.loseDatabase();
        VERIFY_EMPTY(site.failureOf("rebuild"));
        VERIFY_EMPTY(site.differenceInRead());
        VERIFY_EMPTY(site.differenceInRead({"east"}));
    }

    void outlastsDamageWhereThereIsACopy()
    {
        ColumnSite site;
        VERIFY_EMPTY(site.writeAll(4));
        QVERIFY(spoil(site, "tapeyard-columnar 1\nwrap "));
        site.loseDatabase();
        VERIFY_CONTAINS(site.failureOf("rebuild"), "manifest-1");
        VERIFY_EMPTY(site.differenceInRead());

        site.run("replicate .columnar/cars");
        const test::ParquetSample::Range speed = site.samples["3.parquet"].ranges[1];
        QVERIFY(spoil(site, site.contents["3.parquet"].mid(speed.offset + 100, 64)));
        VERIFY_EMPTY(site.differenceInRead({"speed"}));
        site.library->remove(scsi::VirtualLibrary::slot(2));
        VERIFY_CONTAINS(site.differenceInRead({"speed"}), "3.parquet: column speed");
        QVERIFY(QFile::exists(site.scratch.path("out/2.parquet")) &&
                !QFile::exists(site.scratch.path("out/3.parquet")));
        VERIFY_EMPTY(site.differenceInRead({"time"}));

        site.library->insert(scsi::VirtualLibrary::slot(2), ColumnSite::barcodes[1]);
        site.library->remove(scsi::VirtualLibrary::slot(1));
        VERIFY_EMPTY(site.differenceInRead());
    }

    void isWholeAfterAKillAtAnyCommit()
    {
        int kills = 0;
        for (int point = 1;; point += 3) {
            ColumnSite site;
            site.add(4);
            VERIFY_EMPTY(site.label(1));
            QProcess process;
            process.setEnvironment(QProcess::systemEnvironment()
                                   << "LD_PRELOAD=" KILL_AT_COMMIT << "ASAN_OPTIONS=verify_asan_link_order=0"
                                   << "KILL_AT_COMMIT=" + QString::number(point));
            site.start(process, "columnar write cars in");
            const test::Outcome outcome = test::outcomeOf(process);
            if (outcome.status == 0)
                break;
            QVERIFY2(outcome.status == -1, qPrintable(outcome.errors));
            ++kills;
            VERIFY_EMPTY(site.failureOf("columnar write cars in"));
            VERIFY_EMPTY(site.differenceInRead());
        }
        QVERIFY(kills > 5);
    }

    void theDocumentedCommandsPutTheFilesTogether()
    {
        ColumnSite site(true);
        VERIFY_EMPTY(site.writeAll(4));
        VERIFY_EMPTY(site.failureOf("load 010001L8 A/drive/0"));
        const QStringList blocks = QString(test::contentOf(test::sourcePath("docs/tape-format.md"))).split("```sh\n");
        QProcess guest;
        guest.setWorkingDirectory(site.scratch.path());
        guest.start(test::TgtRig::script("with-sg"),
                    {site.rig->folder(), "--", "sh", "-c", blocks[1].section("```", 0, 0)});
        QVERIFY(!test::outcomeOf(guest).output.contains("FAILED"));

        guest.start("sh", {"-c", blocks[2].section("```", 0, 0)});
        const test::Outcome outcome = test::outcomeOf(guest);
        QVERIFY2(outcome.status == 0 && outcome.output.count(": OK") == 4, qPrintable(outcome.errors));
        QVERIFY(test::contentOf(site.scratch.path("1/2.parquet")) == site.contents["2.parquet"]);
        QVERIFY(test::contentOf(site.scratch.path("3/3.parquet")) == site.contents["3.parquet"]);
    }

    void watchesASpoolFolder()
    {
        ColumnSite site;
        site.add(2);
        VERIFY_EMPTY(site.label(1));
        QProcess watcher;
        site.start(watcher, "columnar write cars --spool in --settle 0.1s");
        site.scratch.write("in/half.parquet", "PAR1 and no more");
        site.scratch.write("in/next.parquet.tmp", "still being written");
        QFile::link("0.parquet", site.scratch.path("in/linked.parquet"));
        site.add(3);
        QTRY_COMPARE_WITH_TIMEOUT(site.wraps().size(), 1, 30'000);
        kill(pid_t(watcher.processId()), SIGINT);
        const test::Outcome outcome = ColumnSite::await(watcher);
        QCOMPARE(outcome.errors.count("half.parquet"), 1);
        QCOMPARE(outcome.errors.count("linked.parquet: passed over"), 1);
        VERIFY_CONTAINS(outcome.errors, "Files written: 5; refused: 1.");
        QCOMPARE(outcome.status, 1);

        QFile::remove(site.scratch.path("in/half.parquet"));
        site.scratch.write("in/0.parquet", site.contents["0.parquet"]);
        site.add(1);
        site.start(watcher, "columnar write cars --spool in --settle 0.1s --flush-after 0.2s");
        QTRY_COMPARE_WITH_TIMEOUT(site.wraps().size(), 3, 30'000);
        watcher.terminate();
        VERIFY_CONTAINS(ColumnSite::await(watcher).output, "Files written: 1; refused: 0.");
        VERIFY_EMPTY(site.differenceInRead());
    }

    /// A database of format 4 and a tape with two wraps, of manifest format 1, with padding between them.
    void opensTheFixture()
    {
        for (const bool rebuilds : {false, true}) {
            ColumnSite site;
            QDir(site.scratch.path("a")).removeRecursively();
            QCOMPARE(test::runProgram("tar", {"-xzf", test::sourcePath("tests/columnar/formats/dataset-1.tar.gz"), "-C",
                                              site.scratch.path()})
                         .status,
                     0);
            if (rebuilds) {
                site.loseDatabase();
                VERIFY_EMPTY(site.failureOf("rebuild"));
            }
            site.add(2, {});
            VERIFY_EMPTY(site.differenceInRead());
            VERIFY_EMPTY(site.differenceInRead({"north"}));
        }
    }
};

TAPEYARD_TEST(WrapsTest);
#include "wraps_test.moc"

#include "column_site.h"
#include "support/test_main.h"

#include <future>

using namespace tapeyard;
using test::ColumnSite;

class MountTest : public QObject {
    Q_OBJECT

    /// A dataset of three wraps at `mnt`.
    struct Mounted {
        explicit Mounted(const QString& options = {}, bool onTgt = false) : site(onTgt)
        {
            failure = site.writeAll(9);
            if (site.library)
                site.library->forgetReceived();
            site.start(process, ("columnar mount cars mnt " + options).trimmed());
            if (!QTest::qWaitFor([&] { return QFile::exists(site.scratch.path("mnt/0.parquet")); }, 30'000))
                failure += process.readAllStandardError() + "It was not mounted.";
        }
        ~Mounted() { end(); }
        Q_DISABLE_COPY_MOVE(Mounted)

        test::Outcome end()
        {
            process.terminate();
            return test::outcomeOf(process);
        }

        /// Empty if the read fails.
        QByteArray read(int number, qsizetype offset, qsizetype size) const
        {
            QFile file(site.scratch.path(QString("mnt/%1.parquet").arg(number)));
            return file.open(QIODevice::ReadOnly | QIODevice::Unbuffered) && file.seek(offset) ? file.read(size)
                                                                                               : QByteArray();
        }

        bool readsChunk(int number, int column) const
        {
            const QString name = QString("%1.parquet").arg(number);
            const test::ParquetSample::Range chunk = site.samples.at(name).ranges[column];
            return read(number, chunk.offset, chunk.size) == site.contents.at(name).mid(chunk.offset, chunk.size);
        }

        ColumnSite site;
        QProcess process;
        QString failure;
    };

private slots:
    void initTestCase()
    {
        if (!QFileInfo("/dev/fuse").isWritable())
            QSKIP("This user cannot mount with FUSE.");
    }

    void footersCostNoTapeMovement()
    {
        Mounted mounted;
        VERIFY_EMPTY(mounted.failure);
        QCOMPARE(QDir(mounted.site.scratch.path("mnt")).entryList(QDir::Files).size(), 9);
        const QString path = mounted.site.scratch.path("mnt/4.parquet");
        QCOMPARE(test::cli({"columnar", "inspect", path}).output,
                 test::cli({"columnar", "inspect", mounted.site.scratch.path("in/4.parquet")}).output);
        QCOMPARE(QFileInfo(path).size(), mounted.site.contents["4.parquet"].size());
        QVERIFY(!QFile(path).open(QIODevice::WriteOnly));
        QVERIFY(mounted.site.library->received().empty());

        QCOMPARE(test::runProgram("fusermount3", {"-u", mounted.site.scratch.path("mnt")}).status, 0);
        QCOMPARE(test::outcomeOf(mounted.process).status, 0);
    }

    void gathersParallelReadersAndKeepsTheCassette()
    {
        Mounted mounted("--gather 1s --json");
        VERIFY_EMPTY(mounted.failure);
        std::vector<std::future<bool>> readers(18);
        for (int index = 0; index < 18; ++index)
            readers[index] =
                std::async(std::launch::async, [&, index] { return mounted.readsChunk(index / 2, 1 + index % 2); });
        QVERIFY(std::ranges::all_of(readers, &std::future<bool>::get));
        // The first reader of a column fetches it for all the files.
        QVERIFY(mounted.readsChunk(0, 3) && mounted.readsChunk(8, 3));
        QCOMPARE(mounted.site.count(scsi::Opcode::MoveMedium), 1);

        const QJsonObject result = mounted.end().json();
        QCOMPARE(result["passes"], 2);
        QVERIFY(result["bytes_done"].toInteger() < 9 * mounted.site.contents["0.parquet"].size() * 0.76);
        QVERIFY(mounted.site.mounted().isEmpty());
        QVERIFY(QDir(mounted.site.scratch.path("mnt")).isEmpty());
    }

    void aCopyGetsEveryByteInLittleRoom_data() { ColumnSite::addBothLibraries(); }
    void aCopyGetsEveryByteInLittleRoom()
    {
        QFETCH(bool, onTgt);
        Mounted mounted("--room 5MB --gather 0.02s --json", onTgt);
        VERIFY_EMPTY(mounted.failure);
        VERIFY_EMPTY(mounted.site.differenceAt("mnt"));
        QVERIFY(mounted.readsChunk(0, 0));
        QCOMPARE(mounted.end().json().value("passes"), 4);
    }

    void aSelectionIsFetchedAtOnce()
    {
        Mounted mounted("--select time,east --gather 0.02s --json");
        VERIFY_EMPTY(mounted.failure);
        QVERIFY(mounted.readsChunk(0, 0));
        VERIFY_EMPTY(mounted.site.differenceAt("mnt", {"time", "east"}));
        QCOMPARE(mounted.end().json().value("passes"), 1);
    }

    void aMissingCassetteFailsTheReadUntilItIsBack()
    {
        Mounted mounted("--gather 0.02s");
        VERIFY_EMPTY(mounted.failure);
        mounted.site.library->remove(scsi::VirtualLibrary::slot(1));
        QVERIFY(mounted.read(0, 1000, 10).isEmpty());
        mounted.site.library->insert(scsi::VirtualLibrary::slot(1), ColumnSite::barcodes[0]);
        QTRY_VERIFY_WITH_TIMEOUT(mounted.readsChunk(0, 0), 30'000);
        const test::Outcome outcome = mounted.end();
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, "010001L8");
    }

    void worksThroughTheProgramInControl()
    {
        Mounted mounted("--gather 0.02s");
        VERIFY_EMPTY(mounted.failure);
        test::Controller controller(mounted.site.path);
        auto reader = std::async(std::launch::async, [&] { return mounted.readsChunk(5, 2); });
        QTRY_VERIFY_WITH_TIMEOUT(reader.wait_for(0s) == std::future_status::ready, 30'000);
        QVERIFY(reader.get());
        mounted.process.terminate();
        QCOMPARE(ColumnSite::await(mounted.process).status, 0);
        QCOMPARE(controller.placeOf("010001L8"), "A/slot/1");
    }

    void anIndependentReaderGetsTheRightValues()
    {
        SKIP_WITHOUT_HYPARQUET();
        Mounted mounted;
        VERIFY_EMPTY(mounted.failure);
        VERIFY_EMPTY(mounted.site.failureOf("columnar read cars --select north --to out"));
        const test::Outcome read = test::readIndependently(
            {mounted.site.scratch.path("mnt/7.parquet"), mounted.site.scratch.path("out/7.parquet")}, "north");
        QVERIFY2(read.status == 0, qPrintable(read.errors));
        const QJsonArray files = read.json().value("files").toArray();
        QVERIFY(files[0] == files[1]);
        const QJsonArray rows = files[0].toArray();
        QCOMPARE(rows.size(), 84'000);
        for (int row = 0; row < rows.size(); row += 97)
            QCOMPARE(rows[row]["north"].toInt(), mounted.site.samples["7.parquet"].valueAt(2, row));
    }
};

TAPEYARD_TEST(MountTest);
#include "mount_test.moc"

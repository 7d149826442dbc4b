#include "columnar/batch.h"
#include "columnar/naming.h"
#include "support/files.h"
#include "support/parquet_sample.h"
#include "support/programs.h"
#include "support/test_main.h"

#include <QBuffer>
#include <QJsonArray>
#include <QRandomGenerator>

using namespace tapeyard;
using namespace tapeyard::columnar;
using test::ParquetSample;

class ParquetTest : public QObject {
    Q_OBJECT

    ParquetFile parse(const QByteArray& bytes) const
    {
        return ParquetFile::read(scratch_.write("f.parquet", bytes).toUtf8());
    }
    QString refusalOf(const QByteArray& bytes) const
    {
        return test::errorOf([&] { parse(bytes); });
    }

    static QString errorInManifest(QByteArray text)
    {
        QBuffer input(&text);
        input.open(QIODevice::ReadOnly);
        return test::errorOf([&] {
            for (Manifest manifest(input); manifest.next();) {
            }
        });
    }

    test::Scratch scratch_;

private slots:
    void chunksAreWhereOtherReadersFindThem()
    {
        SKIP_WITHOUT_SHARED_DATA();
        std::map<QString, QStringList> expected;
        for (const QString& line :
             QString(test::contentOf(test::sharedPath("data/parquet/chunks.tsv"))).trimmed().split(u'\n').mid(1)) {
            const QStringList cells = line.split(u'\t');
            expected[cells[0]]
                << QStringList{cells[1], cells[2], cells[3], cells[cells[4].toInt() > 0 ? 4 : 5], cells[6]}.join(u' ');
        }
        QCOMPARE(expected.size(), 10U);
        for (const auto& [name, chunks] : expected) {
            const QJsonObject json =
                test::cli({"columnar", "inspect", test::sharedPath("data/parquet/" + name), "--json"}).json();
            QStringList found;
            for (const QJsonValue chunk : json["chunks"].toArray()) {
                const auto text = [&](const char* key) { return QString::number(chunk[key].toInteger()); };
                found << QStringList{text("row_group"), text("column"),
                                     json["columns"][chunk["column"].toInt()].toString(), text("offset"), text("size")}
                             .join(u' ');
            }
            QCOMPARE(found, chunks);
        }
    }

    void aColumnHasItsIndexesToo()
    {
        ParquetSample sample;
        const ParquetFile file = parse(sample.build());
        QCOMPARE(file.parts.size(), std::size_t(sample.ranges.size() + 2));
        QVERIFY(!file.parts.front().column && !file.parts.back().column);
        QCOMPARE(file.parts.back().size, file.footerSize);
        for (qsizetype index = 0; index < sample.ranges.size(); ++index) {
            QCOMPARE(file.parts[index + 1].column, ColumnId(sample.ranges[index].column));
            QCOMPARE(file.parts[index + 1].size.count, sample.ranges[index].size);
        }
        QCOMPARE(parse(ParquetSample{.groups = 0}.build()).footer.columns.size(), 4);
    }

    void refusesByNameAndCause()
    {
        const QByteArray good = ParquetSample().build();
        VERIFY_CONTAINS(refusalOf({}), "f.parquet: it is empty");
        VERIFY_CONTAINS(refusalOf("time,speed\n1,2\n"), "f.parquet: it is not a Parquet file");
        VERIFY_CONTAINS(refusalOf("PAR1"), "truncated");
        VERIFY_CONTAINS(refusalOf(good.chopped(1)), "truncated");
        VERIFY_CONTAINS(refusalOf(good.left(100) + good.mid(2000)), "truncated or damaged");
        VERIFY_CONTAINS(refusalOf("PARE" + good.mid(4).chopped(4) + "PARE"), "encrypted");
        VERIFY_CONTAINS(refusalOf(ParquetSample{.isEncrypted = true}.build()), "encrypted");
        VERIFY_CONTAINS(refusalOf(ParquetSample{.misreport = [](auto& chunk) { chunk.size += 1; }}.build()),
                        "overlaps");
        VERIFY_CONTAINS(test::errorOf([&] { ParquetFile::read(scratch_.path().toUtf8()); }), "not a regular file");
        VERIFY_CONTAINS(test::errorOf([&] { ParquetFile::read("/missing.parquet"); }),
                        "/missing.parquet: No such file");
    }

    void anyFooterIsRefusedOrCoversEveryByte()
    {
        ParquetSample sample{.rowsInGroup = 3};
        const QByteArray good = sample.build();
        QRandomGenerator random(1);
        int refused = 0;
        constexpr int trials = 4000;
        for (int trial = 0; trial < trials; ++trial) {
            QByteArray bytes = good;
            for (int flips = 1 + trial % 3; flips > 0; --flips)
                bytes[random.bounded(int(sample.footerStart), int(bytes.size()) - 4)] = char(random.bounded(256));
            Bytes covered;
            const QString refusal = test::errorOf([&] {
                for (const Part& part : parse(bytes).parts)
                    covered += std::max(part.size, Bytes{});
            });
            refused += refusal.isEmpty() ? 0 : 1;
            QVERIFY(!refusal.isEmpty() || covered.count == bytes.size());
        }
        QVERIFY(refused > trials / 4 && refused < trials);
    }

    void aManifestKeepsAnyNameAndNoticesDamage()
    {
        const tape::Name name = "a b/\\ \n\xFF観測.parquet";
        Batch batch("my cars");
        batch.add(name, parse(ParquetSample{.columns = {"", "x y", "\n"}}.build()), {});
        batch.hash({});
        Bytes size;
        for (const tape::Source& source : batch.lay({}, {}, scratch_.path("manifest")))
            size += source.file.size;
        QVERIFY(size < batch.room());

        QByteArray text = test::contentOf(scratch_.path("manifest"));
        QBuffer input(&text);
        input.open(QIODevice::ReadOnly);
        Manifest manifest(input);
        QCOMPARE(manifest.wrap().dataset, "my cars");
        QCOMPARE(manifest.wrap().pieces[PieceId(3)].column, "\n");
        QCOMPARE(manifest.next()->info.name, name);
        QVERIFY(!manifest.next());

        VERIFY_CONTAINS(errorInManifest(QByteArray(text).replace("columnar 1", "columnar 2")), "upgrade Tapeyard");
        VERIFY_CONTAINS(errorInManifest(QByteArray(text).replace("part 00001 0 ", "part 00009 0 ")), "line 9");
        VERIFY_CONTAINS(errorInManifest(QByteArray(text).replace("part 00001 0 ", "part 00001 9999 ")), "line 9");
        VERIFY_CONTAINS(errorInManifest(text.chopped(4)), "damaged");
    }

    void aFileThatChangesIsBlamed()
    {
        Batch batch("cars");
        for (const char* name : {"one", "two"})
            batch.add(name, ParquetFile::read(scratch_.write(name, ParquetSample().build()).toUtf8()), megabytes(9));
        batch.hash({});
        const std::vector<tape::Source> sources = batch.lay({}, {}, scratch_.path("manifest"));
        scratch_.write("two", ParquetSample{.groups = 3}.build());
        QVERIFY_THROWS_EXCEPTION(tape::TapeError, sources[1].feed({}, sources[1].file.size));
        QCOMPARE(batch.culprit(), 1U);
    }

    void namesFilesFromTheFolderThatHoldsThem()
    {
        const auto namesOf = [&](const QByteArrayList& paths) {
            QByteArrayList names;
            for (const tape::Source& source : nameFiles(paths, scratch_.path().toUtf8()).sources)
                names << source.file.name;
            return names.join(' ');
        };
        for (const char* name : {"set/day=1/a", "set/day=2/a", "set/_SUCCESS", "set/day=2/.a.crc"}) {
            QDir().mkpath(QFileInfo(scratch_.path(name)).path());
            scratch_.write(name, "x");
        }
        QCOMPARE(namesOf({"set/day=1/a"}), "a");
        QCOMPARE(namesOf({"set/day=1/a", scratch_.path("set/./day=2/a").toUtf8()}), "day=1/a day=2/a");
        QCOMPARE(namesOf({"set/"}), "day=1/a day=2/a");
    }
};

TAPEYARD_TEST(ParquetTest);
#include "parquet_test.moc"

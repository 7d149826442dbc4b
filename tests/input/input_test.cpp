#include "input/quantities.h"
#include "input/row_reader.h"
#include "input/table_header.h"
#include "input/timestamps.h"
#include "support/files.h"
#include "support/test_main.h"

#include <QProcess>
#include <QStringEncoder>

using namespace tapeyard;
using test::errorOf;

class InputTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

    static QList<QStringList> rowsOf(const QString& path)
    {
        QList<QStringList> rows;
        for (RowReader reader(path); reader.next();)
            rows << reader.texts();
        return rows;
    }

    static QByteArray packed(const QByteArray& content, const char* program = "gzip")
    {
        QProcess packer;
        packer.start(program, {"-c"});
        packer.write(content);
        packer.closeWriteChannel();
        packer.waitForFinished();
        return packer.readAll();
    }

private slots:
    void readsQuantities()
    {
        QCOMPARE(Quantity::duration("35s"), Duration(35s));
        QCOMPARE(Quantity::duration("1.5 min"), Duration(90s));
        QCOMPARE(Quantity::duration("3d12h"), Duration(84h));
        QCOMPARE(Quantity::seconds("0.25"), Duration(250ms));
        QCOMPARE(Quantity::size("4.8GB").count, 4'800'000'000);
        QCOMPARE(Quantity::size("128MiB").count, 134'217'728);
        QCOMPARE(Quantity::bytes("512").count, 512);
        QCOMPARE(Quantity::rate("0.5MB/s").bytesPerSecond, 5e5);
        QCOMPARE(Quantity::perHour("3/min"), 180.0);
        QCOMPARE(Quantity::share("20 %"), 0.2);
    }

    void refusesWhatItWouldHaveToGuess()
    {
        for (const char* text : {"35", "", "-1s", "s", "nan s", "1e400s", "5 parsecs", "1s2"})
            VERIFY_CONTAINS(errorOf([&] { Quantity::duration(text); }), "is not a time with a unit");
        VERIFY_CONTAINS(errorOf([] { Quantity::duration("1e9d"); }), "too large");
        VERIFY_CONTAINS(errorOf([] { Quantity::size("100Mb"); }), "“100Mb” is not a size");
        VERIFY_CONTAINS(errorOf([] { Quantity::bytes("1.5"); }), "not a whole number of bytes");
        VERIFY_CONTAINS(errorOf([] { Quantity::bytes("-4"); }), "negative");
        VERIFY_CONTAINS(errorOf([] { Quantity::rate("0MB/s"); }), "above zero");
        VERIFY_CONTAINS(errorOf([] { Quantity::share("20"); }), "such as 20%");
    }

    void readsTimestamps()
    {
        const Duration expected = 1'313'712'958s;
        for (const char* text : {"20110819T001558", "2011-08-19T00:15:58Z", "2011-08-19 00:15:58", "1313712958",
                                 "2011-08-19T02:15:58+02:00", "2011-08-18 19:15:58 -0500"})
            QCOMPARE(parseTimestamp(text).value().sinceEpoch, expected);
        QCOMPARE(parseTimestamp("2011-08-19T00:15:58.25").value().sinceEpoch, expected + 250ms);
        for (const char* text :
             {"2011-02-30", "2011-08-19T25:00", "03/04/2024", "20110819001558", "1313712958000", "", "inf"})
            QVERIFY2(!parseTimestamp(text), text);
    }

    void readsATableHoweverItWasSaved_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QByteArray plain = "a,b\n1,é x\n";
        QTest::newRow("plain") << plain;
        QTest::newRow("no last line end") << QByteArray("a,b\n1,é x");
        QTest::newRow("Windows") << QByteArray("\xEF\xBB\xBF"
                                               "a,b\r\n1,é x\r\n");
        QTest::newRow("old Mac") << QByteArray("a,b\r1,é x\r");
        QTest::newRow("semicolons and empty rows") << QByteArray("\na;b\n;\n\n1 ; é x\n");
        QTest::newRow("tabs") << QByteArray("a\tb\n1\té x\n");
        QTest::newRow("quotes") << QByteArray("\"a\",\"b\"\n1, \"é x\"\n");
        for (const char* program : {"gzip", "bzip2", "xz", "zstd"})
            QTest::newRow(program) << packed("a,b\n", program) + packed("1,é x\n", program);
        QTest::newRow("Windows-1252") << QByteArray("a,b\n1,\xE9 x\n");
        QTest::newRow("macOS and the web") << QByteArray("```csv\na|b\n1|e\u0301\u00A0x\n```\n");
        QTest::newRow("Excel's separator") << QByteArray("sep=:\na:b\n1:é x\n");
        QStringEncoder unmarked(QStringEncoder::Utf16LE);
        QTest::newRow("UTF-16 with no mark") << QByteArray(unmarked(QString::fromUtf8(plain)));
        QStringEncoder utf16(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom);
        QTest::newRow("UTF-16") << QByteArray(utf16(QString::fromUtf8(plain)));
    }

    void readsATableHoweverItWasSaved()
    {
        QFETCH(const QByteArray, content);
        QCOMPARE(rowsOf(scratch_.write("table", content)), QList<QStringList>({{"a", "b"}, {"1", "é x"}}));
    }

    void keepsSeparatorsAndQuotesInsideQuotes()
    {
        QCOMPARE(rowsOf(scratch_.write("table", "\"x;y;z\",\"say \"\"a, b\"\"\"\n")).front(),
                 QStringList({"x;y;z", "say \"a, b\""}));
        QCOMPARE(rowsOf(scratch_.write("table", "a,\"two\r\nlines\"\r\nb,c\r\n")),
                 QList<QStringList>({{"a", "two\nlines"}, {"b", "c"}}));
    }

    void findsAHeaderBelowATitle()
    {
        const Synonyms synonyms{headings::cassette(), {"place", "destination"}};
        RowReader rows(TextInMemory{"list", "Cassettes\n\nNote; Destination ;BAR-CODE\n-;-;-\nx;A01;T1\n"});
        const std::optional<TableHeader> header = TableHeader::find(rows, synonyms);
        QVERIFY(header && rows.next());
        QVERIFY(rows[(*header)[0]] == "T1" && rows[(*header)[1]] == "A01");
        QCOMPARE(header->unused(), QStringList{"Note"});
        QCOMPARE(rows.place(2), "list, line 5, column 3");

        RowReader bare(TextInMemory{"list", "T1\nT2,A01\n"});
        QVERIFY(!TableHeader::find(bare, synonyms));
        QVERIFY(bare.next() && bare[0] == "T1" && bare.next() && bare[1] == "A01");
    }

    void countsLinesAcrossBlocks()
    {
        LineReader lines(scratch_.write("long", QByteArray("x\r\n").repeated(100'000)));
        while (const std::optional<std::string_view> line = lines.next())
            QVERIFY(*line == "x");
        QCOMPARE(lines.lineNumber(), 100'000);
    }

    void namesWhatIsWrongWithAFile()
    {
        const auto problem = [&](const QByteArray& content) {
            return errorOf([&] { rowsOf(scratch_.write("bad", content)); });
        };
        VERIFY_CONTAINS(problem("a,b\n1,\"open\n"), "bad, line 2, column 2: the quote is not closed");
        VERIFY_CONTAINS(problem(QByteArray("a\nb\0c", 5)), "bad, line 2: this is not a text file");
        VERIFY_CONTAINS(problem(QByteArray(2 << 20, 'x')), "longer than 1 MiB");
        QByteArray numbers;
        for (int number = 0; number < 50'000; ++number)
            numbers += QByteArray::number(number * 7919) + '\n';
        for (const char* program : {"gzip", "bzip2", "xz", "zstd"})
            VERIFY_CONTAINS(problem(packed(numbers, program).chopped(2000)), "damaged or cut short");
        QByteArray wrongSum = packed(numbers);
        wrongSum[wrongSum.size() - 6] ^= 1;
        VERIFY_CONTAINS(problem(wrongSum), "damaged or cut short");
        VERIFY_CONTAINS(problem("PK\3\4"), "this is a workbook");
        VERIFY_CONTAINS(problem(QByteArray(20'000, ',')), "more than 16");
        VERIFY_CONTAINS(problem(packed((QByteArray(50'000, ' ') + '\n').repeated(20), "zstd").repeated(100)),
                        "unpacks to more than 500 times");
        VERIFY_CONTAINS(errorOf([&] { rowsOf(scratch_.path("absent")); }), "absent: No such file");
        VERIFY_CONTAINS(errorOf([&] { rowsOf(scratch_.path()); }), "is a folder");
    }

    void stopsWhenCancelled()
    {
        Progress progress;
        progress.cancel();
        LineReader lines(scratch_.write("table", "a\n"), &progress);
        QVERIFY_THROWS_EXCEPTION(Cancelled, lines.next());
    }
};

TAPEYARD_TEST(InputTest);
#include "input_test.moc"

#include "support/files.h"
#include "support/test_main.h"
#include "trace/trace_preview.h"
#include "trace/trace_reader.h"

using namespace tapeyard;
using test::errorOf;

Q_DECLARE_METATYPE(ReadOptions)

class SavedFormsTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

    TraceInput inputOf(const QByteArray& text, const ReadOptions& options = {}) const
    {
        return {{scratch_.write("trace", text)}, {}, options};
    }

    static QStringList rowsOf(const TraceInput& input)
    {
        const TraceTable table = readTraceTable(input);
        QStringList rows;
        for (std::size_t row = 0; row < table.size(); ++row) {
            const Duration time = table.origin.value_or(0s) + table.times[row].time_since_epoch();
            rows << QStringList{QDateTime::fromMSecsSinceEpoch(time / 1ms, Qt::UTC).toString(Qt::ISODate),
                                QString::fromUtf8(table.fileNames[table.files[table.fileIds[row]].name]),
                                QString::number(table.sizeAt(row).count),
                                QString::number(table.busy[row] / 1ms),
                                table.operations[row] == Operation::Read ? "read" : "write",
                                QString::fromUtf8(table.userNames[table.users[row]])}
                        .join(u' ');
        }
        return rows;
    }

private slots:
    void everyFormGivesTheSameRequests_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<ReadOptions>("options");
        const auto form = [](const char* name, const QByteArray& text, const ReadOptions& options = {}) {
            QTest::newRow(name) << text << options;
        };
        const auto times = [&](const QByteArray& one, const QByteArray& other, const ReadOptions& options = {}) {
            form(one, "time,file,size,busy\n\"" + one + "\",é,1500000,1.25\n\"" + other + "\",b,2048,90.5\n", options);
        };
        const auto numbers = [&](const QByteArray& head, const QByteArray& one, const QByteArray& other,
                                 const ReadOptions& options = {}) {
            form((head + one).simplified(),
                 "time;file;" + head + "\n2024-03-04T10:00;é;" + one + "\n2024-03-14T13:30;b;" + other, options);
        };
        times("2024-03-04T10:00:00Z", "2024-03-14T13:30");
        times("20240304100000", "20240314133000");
        times("2024年3月4日 10時00分", "2024年3月14日 13時30分00秒");
        form("psql", " time | file | size | busy\n------+---+---+---\n 2024-03-04 10:00 | é | 1500000 | 1.25\n "
                     "2024-03-14 13:30 | b | 2048 | 90.5\n(2 rows)\n");
        form("times of day in digits",
             "date,time,file,SizeKB,busy\n20240304,1000,é,1500,1.25\n2024-03-14,133000,b,2.048,90.5\n");
        form("volume",
             "Request Date,file,Volume (MB),busy\n2024-03-04 10:00,é,1.5,1.25\n2024-03-14 13:30,b,0.002048,90.5\n");
        form("unit alone", "time,file,kbytes,busy\n2024-03-04 10:00,é,1500,1.25\n2024-03-14 13:30,b,2.048,90.5\n");
        times("1709546400", "1710423000.0");
        times("1709546400000", "1710423000000");
        times("1709546400000000000", "1710423000000000000");
        times("04/03/2024 10:00", "14/03/2024 13:30");
        times("3/4/2024 10:00:00 AM", "3/14/2024 1:30:00 PM");
        times("04.03.24 10:00", "14.3.24 13:30");
        times("2024/03/04 10:00", "2024年3月14日 13:30");
        times("24-03-04 10:00", "24-03-14 13:30", {.dates = "ymd"});
        times("4 Mar 2024 10:00", "March 14th, 2024 at 1:30 pm");
        times("Mon Mar  4 11:00:00 CET 2024", "Thu, 14 Mar 2024 09:30:00 -0400 (EDT)");
        times("4. März 2024 19:00 GMT+9", "2024-03-14 14:30 Europe/Berlin");
        times("2024-03-04 05:00", "2024-03-14 09:30", {.timeZone = "America/New_York"});
        times("2024-03-04 04:00 CST", "2024-03-14 08:30 CDT", {.timeZone = "America/Chicago"});
        times("45355.4166666667", "45365.5625", {.dates = "spreadsheet"});
        numbers("size;busy", "1.500.000;1,25", "2.048;90,5");
        numbers("size;busy", "1 500 000;1,250", "2\u00A0048;90,500");
        numbers("size;busy", "1,500,000;1.25E0", "２０４８;90.500");
        numbers("size;busy", "1,5 MB;1250 ms", "2K;0:01:30,5");
        numbers("Size (kB);busy_ms", "1500;1.250", "2,048;90.500,0");
        numbers("Size (kB);busy_ms", "1,500;1,250", "2.048;90,500", {.decimal = "point"});
        numbers("size;busy\n;;MB;sec", "1.5;1.25", "0.002048;90.5");
        form("a title, synonyms and totals",
             "Recalls, March\nExported,2024-04-01\n\nDURATION,File name,Note,Bytes,Timestamp\n"
             "1.25,é,,1500000,2024-03-04 10:00\n,,,,\n90.5,b,x,2048,2024-03-14 13:30\nTotal,,,1502048,\n");
        form("out of order, and joined", "time,file,size,busy\n2024-03-14T13:30,b,2048,90.5\n\xEF\xBB\xBF"
                                         "time,file,size,busy\n2024-03-04T10:00,\xE9,1500000,1.25\n");
        form("date apart",
             "Date\tTime "
             "(JST)\tfile\tsize\tbusy\n2024-03-04\t19:00\té\t1500000\t1.25\n2024-03-14\t22:30\tb\t2048\t90.5");
        form("an old Mac", "time,file,size,busy\r2024-03-04T10:00,\x8E,1500000,1.25\r2024-03-14T13:30,b,2048,90.5",
             {.encoding = "macintosh"});
    }

    void everyFormGivesTheSameRequests()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const ReadOptions, options);
        QCOMPARE(errorOf([&] { rowsOf(inputOf(text, options)); }), "");
        QCOMPARE(rowsOf(inputOf(text, options)),
                 QStringList({"2024-03-04T10:00:00Z é 1500000 1250 read ", "2024-03-14T13:30:00Z b 2048 90500 read "}));
    }

    void namesTheOptionThatSettlesADoubt()
    {
        const auto problem = [&](const QByteArray& rows, const ReadOptions& options = {}) {
            return errorOf([&] { rowsOf(inputOf("time,file,busy\n" + rows, options)); });
        };
        VERIFY_CONTAINS(problem("01/01/2024,a,\n03/04/2024,a,\n"), "line 3: no date shows which part of “03/04/2024”");
        VERIFY_CONTAINS(problem("24/03/04,a,\n"), "--dates ymd");
        VERIFY_CONTAINS(problem("13/04/2024,a,\n04/13/2024,a,\n"),
                        "line 3, column 1: “04/13/2024” has its day and month");
        VERIFY_CONTAINS(problem("45352.41,a,\n"), "--dates spreadsheet");
        VERIFY_CONTAINS(problem("20240301,a,\n"), "--dates ymd or --dates seconds");
        VERIFY_CONTAINS(problem("2024030110,a,\n"), "--dates ymd or --dates seconds");
        QCOMPARE(rowsOf(inputOf("time,file\n2024030110,a\n", {.dates = "ymd"})).front().left(16), "2024-03-01T10:00");
        VERIFY_CONTAINS(errorOf([&] { rowsOf(inputOf("date;time;file\n04.03.2024;9.30;a\n")); }), "beside a date");
        VERIFY_CONTAINS(problem("1,a,\"\n2,b,\"\n3,c,4\n"), "line 2, column 3: the quote is not closed");
        VERIFY_CONTAINS(problem("2024-03-01 10:00 IST,a,\n"), "--time-zone");
        VERIFY_CONTAINS(problem("1,a,\"1,234\"\n"), "line 2: the comma in “1,234” could mark decimals or thousands");
        VERIFY_CONTAINS(problem("1,a,\"1,5\"\n", {.decimal = "point"}), "not a number with a decimal point");
        VERIFY_CONTAINS(problem("1,a,\n", {.timeZone = "Mars"}), "--time-zone: “Mars”");
        VERIFY_CONTAINS(problem("1,a,\n", {.encoding = "morse"}), "--encoding: “morse”");
        QCOMPARE(rowsOf(inputOf("Date (MM/DD/YYYY),file\n03/04/2024,a\n")).front().left(10), "2024-03-04");
        QCOMPARE(rowsOf(inputOf("time,file\n03/04/2024,a\n", {.dates = "mdy"})).front().left(10), "2024-03-04");
    }

    void keepsTheRepeatedHourOfAutumnInOrder()
    {
        QByteArray text = "time,file\n";
        for (const char* time : {"02:10", "02:50", "02:05", "02:40", "03:10"})
            text += QByteArray("2024-10-27 ") + time + ",a\n";
        QCOMPARE(readTraceTable(inputOf(text, {.timeZone = "Europe/Berlin"})).times,
                 (std::vector{Time(), Time(40min), Time(55min), Time(90min), Time(120min)}));
    }

    void skipsBadRowsOnlyWhenAsked()
    {
        const QByteArray text = "time,file,size\n1,a,1\n2,\"stray,2\n3,c,big\n4,\"d\",4\n";
        VERIFY_CONTAINS(errorOf([&] { rowsOf(inputOf(text)); }),
                        "line 3, column 2: the quote is not closed (--skip-bad-rows");
        const TraceTable table = readTraceTable(inputOf(text, {.skipBadRows = true}));
        QCOMPARE(table.times, (std::vector{Time(), Time(3s)}));
        QCOMPARE(table.skipped, 2);
        VERIFY_CONTAINS(table.notes.value(1), "line 4, column 3: “big”");
    }

    void joinsLogsOfEveryFormat()
    {
        const QString web =
            scratch_.write("web", "site:80 h - - [04/Mar/2024:11:00:02 +0100] \"GET /a HTTP/1.1\" 200 5 \"-\" \"x\"\n");
        const QString ftp = scratch_.write("ftp", "Mon Mar  4 10:00:01 2024 3 h 20 /a b b _ o r ann ftp 0 * c\n"
                                                  "Mon Mar  4 10:00:03 2024 1 far 7 /up a _ i a x@y ftp 0 * c\n"
                                                  "Mon Mar  4 10:00:04 2024 1 h 3 /cut b _ o r ann ftp 0 * i\n"
                                                  "Mon Mar  4 10:00:05 2024 0 h 0 /gone b _ d r ann ftp 0 * c\n");
        QCOMPARE(rowsOf({{web, ftp}}),
                 QStringList({"2024-03-04T10:00:01Z /a b 20 0 read ann", "2024-03-04T10:00:02Z /a 5 0 read h",
                              "2024-03-04T10:00:03Z /up 7 0 write far"}));
        QCOMPARE(readTraceTable({{web, ftp}}).skipped, 2);
        VERIFY_CONTAINS(errorOf([&] { rowsOf({{web, ftp, web}}); }), "given twice");
    }

    void guessesColumnsFromTheirValues()
    {
        const auto guess = [&](const QByteArray& text) { return previewTrace(inputOf(text)).columns.join(u','); };
        QCOMPARE(guess("CB1172;20110819T001558;304\nWB2950;20110819T001601;188\n"), "cassette,time,busy");
        QCOMPARE(guess("ann,5,/a/b,123456,GET\nbob,9,/c,7000,PUT\n"), "user,time,file,size,op");
        QCOMPARE(guess("version,time,op,size,lbn\n1,5,2a,512,7\n1,6,2a,512,8\n1,6,28,512,9\n"), "_,time,_,size,file");
        const TracePreview named = previewTrace(inputOf("Title\nTape,When\nT1,5\n"));
        QVERIFY(named.namedByHeader && named.problem.isEmpty());
        QCOMPARE(named.rows, QList<QStringList>({{"T1", "5"}}));
    }
};

TAPEYARD_TEST(SavedFormsTest);
#include "saved_forms_test.moc"

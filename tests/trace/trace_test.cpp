#include "support/files.h"
#include "support/test_main.h"
#include "support/test_site.h"
#include "trace/placement.h"
#include "trace/trace_reader.h"

using namespace tapeyard;
using test::errorOf;

class TraceTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

    Trace traceOf(const QByteArray& text, const QString& columns = {}) const
    {
        return readTrace(scratch_.write("trace.csv", text), columns);
    }

private slots:
    void readsEveryColumn()
    {
        const Trace trace = traceOf("Time,note,file,size,cassette,offset,busy,op,playback,user\n"
                                    "100.5,x,a,1000,T1,50,2.5,WRITE,400,me\n"
                                    "103,y,a,9999,T1,,,,,\n");
        QCOMPARE(trace.files.size(), 1);
        const TraceFile& file = trace.files[FileId(0)];
        QVERIFY(file.name == "a" && file.cassette == "T1" && file.size == Bytes{1000} && file.offset == Bytes{50});
        QVERIFY((trace.demands[0] == Demand{Time(), FileId(0), Operation::Write, 2500ms, {400}}));
        QVERIFY((trace.demands[1] == Demand{Time(2500ms), FileId(0)}));
        QVERIFY(!trace.origin);
    }

    void keepsEachRowsOwnSizeThroughSorting()
    {
        QCOMPARE(traceOf("time,file,size\n3,a,10\n4,b,5\n1,a,20\n2,a,\n").requestedSizes(),
                 (std::vector<Bytes>{{20}, {20}, {10}, {5}}));
    }

    void nameWithoutItsCassetteIsTheSameFile()
    {
        QCOMPARE(traceOf("time,file,cassette\n0,a,T1\n1,a,\n2,a,T2\n").files.size(), 2);
    }

    void readsAWebLog()
    {
        const QByteArray first = "\nh - - [01/Jul/1995:00:00:01 -0400] \"GET /a, b.gif HTTP/1.0\" 200 60\r\n";
        const Trace trace =
            traceOf(first + "h - me [01/Dec/1995:04:00:01 +0000] \"GET /\"q\" x\" 200 7 \"http://x/\" \"A [b] 404 1\"\n"
                            "h - - [01/Jul/1995:00:00:03 -0400] \"GET /a, b.gif HTTP/1.0\" 304 0\n"
                            "h - - [01/Jul/1995:00:00:04 -0400] \"POST /form HTTP/1.0\" 200 5\n"
                            "h - - [01/Jul/1995:00:00:05 -0400] \"GET /empty HTTP/1.0\" 200 -\n");
        QCOMPARE(trace.skipped, 3);
        QCOMPARE(trace.demands.back().arrival, Time(153 * oneDay));
        QVERIFY(trace.files[FileId(0)].name == "/a," && trace.files[FileId(0)].size == Bytes{60});
        QVERIFY(trace.files[FileId(1)].name == "/\"q\"" && trace.files[FileId(1)].size == Bytes{7});
        VERIFY_CONTAINS(errorOf([&] { traceOf(first + "h - - [31/Foo/1995:00:00:01 -0400] \"GET /\" 200 1\n"); }),
                        "line 3: “31/Foo/1995:00:00:01 -0400” is not a time");
        VERIFY_CONTAINS(errorOf([&] { traceOf(first + "rubbish\n"); }), "line 3: this is not in the Common Log Format");
    }

    void takesColumnsByPositionWithOrWithoutAHeader()
    {
        for (const char* header : {"", "tape;when;x;used\n"}) {
            const Trace trace = traceOf(header + QByteArray("T1;20110819T001558;?;304\nT2;20110819T001601;?;188\n"),
                                        "cassette,time,_,busy");
            QCOMPARE(trace.demands.size(), 2U);
            QVERIFY(trace.demands[1].arrival == Time(3s) && trace.demands[1].busy == 188s);
            QVERIFY(trace.origin == 1'313'712'958s);
        }
    }

    void saysWhatItPassedOverOrHadToAssume()
    {
        QVERIFY(traceOf("time,file\n0,a\n50000,b\n").notes.isEmpty());
        VERIFY_CONTAINS(traceOf("time,file,ofset\n0,a,5\n").notes.value(0), "passed over: “ofset”");
        VERIFY_CONTAINS(traceOf("time,file\n45352,a\n45364,b\n").notes.value(0), "read as seconds");
    }

    void putsRowsInOrder()
    {
        const Trace trace = traceOf("time,file\n30,late\n10,early\n10,also\n");
        QCOMPARE(trace.demands.back().arrival, Time(20s));
        for (const auto& [index, name] : {std::pair(0, "early"), {1, "also"}, {2, "late"}}) {
            QVERIFY(trace.demands[index].file == FileId(index));
            QCOMPARE(trace.files[FileId(index)].name, name);
        }
    }

    void namesThePlaceAndTheCause()
    {
        const auto problem = [&](const QByteArray& text, const QString& columns = {}) {
            return errorOf([&] { traceOf(text, columns); });
        };
        VERIFY_CONTAINS(problem("time,file\n1,a\nsoon,b\n"), "trace.csv, line 3, column 1: “soon” is neither seconds");
        VERIFY_CONTAINS(problem("time,file\n1,a\n2011-08-19,b\n"), "not written like the first time");
        VERIFY_CONTAINS(problem("time,file,size\n1,a,big\n"), "line 2, column 3: “big” is not a size");
        VERIFY_CONTAINS(problem("time,file,op\n1,a,2a\n"), "“2a” is neither read nor write");
        VERIFY_CONTAINS(problem("time,file,size\n1,a\n"), "line 2: the row has 2 of the 3 columns");
        VERIFY_CONTAINS(problem("time,file\n1,\n"), "neither a file nor a cassette");
        VERIFY_CONTAINS(problem("time,cassette,busy\n0,C1,1,5\n"), "line 2, column 4: the row has more fields");
        VERIFY_CONTAINS(problem("C1,bad,4\nC1,5,4\n", "cassette,time,busy"), "line 1, column 2");
        VERIFY_CONTAINS(problem("time,file\n"), "holds no requests");
        VERIFY_CONTAINS(problem(""), "holds no requests");
        VERIFY_CONTAINS(problem("T1;5\n"), "--columns cassette,time,busy");
        VERIFY_CONTAINS(problem("T1;5\n", "casette,time"), "did you mean cassette?");
        VERIFY_CONTAINS(problem("T1;5\n", "cassette,busy"), "needs the column time");
        VERIFY_CONTAINS(problem("T1;2011-13-01\nT1;2011-12-01\n", "cassette,time"), "line 1, column 2");
    }

    void laysFilesOnCassettesInOrderOfFirstRequest()
    {
        test::TestSite site(test::chainOf(2, 2, 1));
        site.stockBlank(0);
        Catalogue catalogue = site.scenario()->catalogue;
        const Trace trace = traceOf("time,file,size\n1,a,3GB\n2,b,1GB\n3,a,1GB\n4,c,1GB\n5,d,\n");
        const Assumptions assumed = placeTrace(trace, site.site(), megabytes(100), catalogue);
        QVERIFY((catalogue.files[FileId(1)] == FileRecord{CassetteId(0), megabytes(3000), megabytes(1000)}));
        QVERIFY((catalogue.files[FileId(3)] == FileRecord{CassetteId(1), megabytes(1000), megabytes(100)}));
        QCOMPARE(assumed.cassettesAdded, 1);
        QCOMPARE(assumed.sizesAssumed, 1);
        QVERIFY(catalogue.cassettes[CassetteId(1)].barcode != catalogue.cassettes[CassetteId(0)].barcode);
    }

    void putsUnknownCassettesWhereThereAreDrivesAndRoom()
    {
        SiteSpec spec = test::chainOf(2, 1, 1);
        spec.archivers[0] = {"Vault", 2, 0};
        const Site site(spec);
        Catalogue catalogue;
        placeTrace(traceOf("time,cassette,busy\n1,X,5\n2,Y,5\n"), site, megabytes(100), catalogue);
        QVERIFY(site.archiverOf(catalogue.cassettes[catalogue.findCassette("X")].start) == ArchiverId(1));
        QVERIFY(catalogue.files[FileId(0)].size == Bytes{});

        const auto problem = [&](const QByteArray& text) {
            Catalogue empty;
            return errorOf([&] { placeTrace(traceOf(text), site, megabytes(100), empty); });
        };
        VERIFY_CONTAINS(problem("time,cassette\n1,A\n2,B\n3,C\n4,D\n"), "line 5: cassette “D” needs a slot");
        VERIFY_CONTAINS(problem("time,file,size\n1,a,8GB\n"), "line 2: the file would end at byte");
    }
};

TAPEYARD_TEST(TraceTest);
#include "trace_test.moc"

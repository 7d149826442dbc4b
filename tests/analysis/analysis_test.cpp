#include "analysis/analysis.h"
#include "analysis/chart_text.h"
#include "model/random.h"
#include "support/files.h"
#include "support/test_main.h"
#include "trace/trace_builder.h"
#include "trace/trace_reader.h"

#include <cmath>

using namespace tapeyard;
using namespace tapeyard::analysis;

class AnalysisTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

    // From a Wednesday in January to a Sunday in February.
    const Analysis small_ = of("time,file,size,cassette,user,busy\n"
                               "2024-01-31T10:00:00,a,1000,T2,ann,1800\n"
                               "2024-01-31T10:00:05,b,3000,T1,ann,1800\n"
                               "2024-01-31T10:00:30,a,1000,T2,ann,3600\n"
                               "2024-01-31T12:00:00,a,1000,T2,bob,0\n"
                               "2024-02-01T10:30:00,c,600,T2,bob,0\n"
                               "2024-02-04T09:00:00,b,3000,T1,=cy,360\n");

    Analysis of(const QByteArray& text, const ReadOptions& options = {}) const
    {
        return analyze(readTraceTable({{scratch_.write("trace.csv", text)}, {}, options}));
    }

    /// Its rows as "name: value value", without those whose first value is missing or zero.
    static QString listed(const Analysis& analysis, const char* key)
    {
        const Chart& chart = analysis.chart(key);
        QStringList rows;
        for (std::size_t row = 0; row < chart.rowCount(); ++row) {
            QString line = rowName(chart, row) + u':';
            for (const Series& series : chart.series)
                line += u' ' + QString::number(series.values[row], 'g', 4);
            if (chart.series.front().values[row] > 0)
                rows << line;
        }
        return rows.join("; ");
    }

    static QStringList adviceOf(const Analysis& analysis)
    {
        QStringList keys;
        for (const Advice& advice : analysis.advice)
            keys << advice.key;
        return keys;
    }

private slots:
    void countsReferences()
    {
        const Summary& summary = small_.summary;
        QVERIFY(summary.requests == 6 && summary.files == 3 && summary.users == 3 && summary.cassettes == 2);
        QVERIFY(summary.bytes == 9600 && summary.distinctBytes == 4600);
        Analysis counted = small_;
        counted.usePeriod(Period::Day);
        QCOMPARE(listed(counted, "references_by_period"), "2024-01-31: 4 2; 2024-02-01: 1 1; 2024-02-04: 1 1");
        QCOMPARE(counted.chart("references_by_period").rowCount(), 5U);
        counted.usePeriod(Period::Month);
        QCOMPARE(listed(counted, "users_by_period"), "2024-01: 2 2; 2024-02: 2 1");
        counted.usePeriod(Period::Quarter);
        QCOMPARE(listed(counted, "references_by_period"), "2024 Q1: 6 3");
        QCOMPARE(listed(small_, "reference_gaps"), "10s to under 1min: 1; 1h to under 6h: 1; 3d to under 4d: 1");
    }

    void drawsLocalityAndFilesAgainstTime()
    {
        // The files have 3, 2 and 1 requests, and the cassettes 4 and 2.
        QCOMPARE(small_.chart("locality").values("files")[50], 4.0 / 6);
        QCOMPARE(small_.chart("locality").values("cassettes")[25], 2.0 / 6);
        QCOMPARE(small_.chart("locality").values("files")[100], 1.0);
        QCOMPARE(listed(small_, "files_against_time"), "a: 2; b: 1; a: 2; a: 2; c: 3; b: 1");
        QCOMPARE(small_.chart("files_against_time").x.values[3], 2.0 / 24);
    }

    void classesSizes()
    {
        QCOMPARE(listed(small_, "sizes_by_count"), "512 B to under 1 KiB: 4; 2 KiB to under 4 KiB: 2");
        QCOMPARE(listed(small_, "sizes_by_bytes"), "512 B to under 1 KiB: 3600; 2 KiB to under 4 KiB: 6000");
        QCOMPARE(listed(small_, "reaccess_by_size"), "512 B to under 1 KiB: 0.5 4; 2 KiB to under 4 KiB: 0.5 2");
    }

    void followsUsers()
    {
        QCOMPARE(listed(small_, "requests_per_user"), "1: 1; 2: 1; 3–4: 1");
        QCOMPARE(listed(small_, "user_gaps"), "1s to under 10s: 1; 10s to under 1min: 1; 6h to under 1d: 1");
        QCOMPARE(listed(small_, "same_user_repeats"), "10s to under 1min: 1 1");
        VERIFY_CONTAINS(small_.chart("same_user_repeats").reading, "33.3 %");
    }

    void followsCassettes()
    {
        QCOMPARE(listed(small_, "files_against_cassettes"), "1: 1 3; 2: 2 1");
        QCOMPARE(listed(small_, "requests_per_cassette"), "2: 1; 3–4: 1");
        QCOMPARE(listed(small_, "hottest_cassettes"), "T2: 4; T1: 2");
        QCOMPARE(listed(small_, "cassette_gaps"),
                 "10s to under 1min: 1; 1h to under 6h: 1; 6h to under 1d: 1; 3d to under 4d: 1");
    }

    void dividesLoadByTheTimeThatPassed()
    {
        // Each hour of the day passes four times. Wednesday, and January, have 14 hours; Sunday 10; February 82.
        QCOMPARE(listed(small_, "load_by_hour"), "09:00: 0.25 0.025 750; 10:00: 1 0.4979 1400; 12:00: 0.25 0 250");
        QCOMPARE(listed(small_, "load_by_weekday"),
                 "Wednesday: 0.2857 0.1429 428.6; Thursday: 0.04167 0 25; Sunday: 0.1 0.01 300");
        QCOMPARE(listed(small_, "load_by_month"), "January: 0.2857 0.1429 428.6; February: 0.02439 0.00122 43.9");
        const Chart lasting =
            of("time,cassette,busy\n2024-03-04 10:00,T1,9000\n2024-03-04 13:00,T2,360\n").chart("load_by_hour");
        QCOMPARE(std::vector(&lasting.values("drives_busy")[10], &lasting.values("drives_busy")[14]),
                 (std::vector{1.0, 1.0, 0.5, 0.1}));
        QCOMPARE(listed(of("time,file\n2024-07-01T22:30Z,a\n", {.timeZone = "Europe/Berlin"}), "load_by_weekday"),
                 "Tuesday: 1");
    }

    void sweepsEveryCachePolicy()
    {
        // At 2 kB, b is never kept; at 5 kB everything is.
        QCOMPARE(listed(small_, "cache_hit_rate").section("; ", -2),
                 "2 kB:" + QString(" 0.3333").repeated(6) + "; 5 kB:" + QString(" 0.5").repeated(6));
        QCOMPARE(small_.chart("cache_bytes_moved").values("lru").end()[-2], 7600);
        QCOMPARE(listed(small_, "residency_space"), "1h: 4000; 6h: 4000; 1d: 4000; 3d: 4600; 7d: 4600; 30d: 4600");
        QCOMPARE(listed(small_, "residency_hit_rate"),
                 "1h: 0.1667; 6h: 0.3333; 1d: 0.3333; 3d: 0.3333; 7d: 0.5; 30d: 0.5");

        // In 1 kB, lru gives up the small file for the third, and stws the large one.
        const Analysis mixed = of("time,file,size\n0,small,100\n1,large,800\n2,third,200\n3,small,100\n");
        QCOMPARE(mixed.chart("cache_hit_rate").values("lru").end()[-2], 0);
        QCOMPARE(mixed.chart("cache_hit_rate").values("stws").end()[-2], 0.25);
        VERIFY_CONTAINS(adviceOf(mixed).join(u' '), "cache_policy");
    }

    void aSampleComesCloseToTheWholeTrace()
    {
        TraceBuilder builder;
        builder.startSource("random");
        Random random(1);
        for (int row = 0; row < 60'000; ++row) {
            const auto file = static_cast<int>(std::pow(random.fraction(), 3) * 30'000);
            builder.add({.time = row * 1min, .file = std::to_string(file), .size = {1000 + file % 7 * 500}});
        }
        const TraceTable trace = builder.finish(false);
        const Chart whole = analyze(trace).chart("cache_hit_rate");
        const Chart sampled = analyze(trace, nullptr, {.cacheRequests = 15'000}).chart("cache_hit_rate");
        QVERIFY(!whole.reading.contains("Estimated") && sampled.reading.contains("Estimated"));
        for (std::size_t row = 0; row < whole.rowCount(); ++row)
            QVERIFY(std::abs(whole.values("lru")[row] - sampled.values("lru")[row]) < 0.03);
        QCOMPARE(sampled.values("lru").back(), whole.values("lru").back());
    }

    void saysWhichColumnIsMissing()
    {
        const Analysis bare = of("time,cassette\n0,=T1\n5,=T1\n");
        QCOMPARE(bare.charts.size(), small_.charts.size());
        for (const auto& [key, needs] : {std::pair("sizes_by_count", "size"),
                                         {"user_gaps", "user"},
                                         {"load_by_month", "time"},
                                         {"cache_hit_rate", "file size"},
                                         {"files_against_cassettes", "user"}}) {
            QCOMPARE(bare.chart(key).needs.join(u' '), needs);
            QCOMPARE(bare.chart(key).rowCount(), 0U);
        }
        QCOMPARE(asCsv(bare.chart("hottest_cassettes")), "label,rank,requests\n\"'=T1\",1,2\n");
    }

    void advisesOnlyWhatTheNumbersSupport()
    {
        QCOMPARE(adviceOf(small_), QStringList({"cache_size", "residency"}));
        QCOMPARE(small_.advice.front().headline, "The cache stops helping at about 4.6 kB.");
        QByteArray fewSmall = "time,file,size\n";
        QByteArray daily = "time,cassette,busy\n";
        for (int row = 0; row < 500; ++row) {
            fewSmall += QString("%1,small%2,1MB\n%1,large%1,100GB\n").arg(row).arg(row % 5).toUtf8();
            daily += QString("%1,T%1,%2\n").arg(row * 3600).arg(row % 24 == 9 ? 3000 : 60).toUtf8();
        }
        QCOMPARE(of(fewSmall).advice.front().headline, "The cache stops helping at about 5.0 MB.");
        QCOMPARE(adviceOf(of(daily)), QStringList{"peak"});
        QCOMPARE(adviceOf(of("time,file,size\n0,a,5\n1,b,5\n")), QStringList{"no_cache"});
        QByteArray even = "time,cassette\n";
        for (int row = 0; row < 20; ++row)
            even += QByteArray::number(row * 1000) + ",T" + QByteArray::number(row % 10) + '\n';
        QCOMPARE(adviceOf(of(even)), QStringList());
        QCOMPARE(adviceOf(of(even + QByteArray("0,T0\n").repeated(20))), QStringList({"declustering", "keep_mounted"}));
    }

    void stopsWhenCancelled()
    {
        Progress progress;
        progress.cancel();
        const TraceTable trace = readTraceTable({{scratch_.write("trace.csv", "time,file\n0,a\n")}});
        QVERIFY_THROWS_EXCEPTION(Cancelled, analyze(trace, &progress));
    }

    void countsTheNasaLog()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const Summary nasa = analyze(readTraceTable({{test::sharedPath("data/nasa/july-1995.log")}})).summary;
        QVERIFY(nasa.requests == 6394 && nasa.files == 762 && nasa.skipped == 690);
    }
};

TAPEYARD_TEST(AnalysisTest);
#include "analysis_test.moc"

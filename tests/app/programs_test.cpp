#include "support/files.h"
#include "support/programs.h"
#include "support/test_main.h"

#include <QFileInfo>
#include <QImage>
#include <QJsonArray>

using namespace tapeyard;
using test::cli;
using test::Outcome;

class ProgramsTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;
    const QString site_ = test::sourcePath("resources/examples/sixteen.toml");
    const QString trace_ = scratch_.write("trace.csv", "time,file,size\n0,=cmd(),100MB\n1000,\"b,c\",100MB\n");

    static Outcome console(const QStringList& arguments)
    {
        return test::runProgram(TAPEYARD_BIN_DIR "/tapeyard", arguments);
    }

    /// What bash offers for the last of the words.
    static QStringList completionsOf(const QStringList& words)
    {
        const QString script =
            R"(source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _tapeyard; printf '%s\n' "${COMPREPLY[@]}")";
        const QStringList start{"-c", script, test::sourcePath("resources/package/completion.bash"), test::cliPath};
        return test::runProgram("bash", start + words).output.split(u'\n', Qt::SkipEmptyParts);
    }

private slots:
    void bashCompletesCommandsBarcodesAndPlaces()
    {
        QByteArray text = test::contentOf(test::sourcePath("resources/package/virtual.toml"));
        const QString site = scratch_.write("two libraries.toml", text.replace("\"East\"", "\"Far $(east)\""));
        const QString barcode = cli({"status", site, "--json"}).json()["cassettes"][0]["barcode"].toString();
        QCOMPARE(completionsOf({"mov"}), QStringList{"move"});
        QCOMPARE(completionsOf({"columnar", "in"}), QStringList{"inspect"});
        QCOMPARE(completionsOf({"move", site, "--dry"}), QStringList{"--dry-run"});
        QCOMPARE(completionsOf({"move", site, barcode.chopped(1)}), QStringList{barcode});
        QCOMPARE(completionsOf({"export", "--reason", "why", site, "X", barcode.chopped(1)}), QStringList{barcode});
        QCOMPARE(completionsOf({"move", QString(site).replace(" ", "\\ "), barcode, "West/p"}),
                 QStringList({"West/port/1", "West/port/2"}));
        QCOMPARE(completionsOf({"move", site, barcode, "West/slot/2"}),
                 QStringList({"West/slot/20", "West/slot/21", "West/slot/22", "West/slot/23"}));
        QCOMPARE(completionsOf({"clean", site, "W"}), QStringList({"West/drive/0", "West/drive/1"}));
        QCOMPARE(completionsOf({"scan", site, "Far\\ "}), QStringList{R"(Far\ \$\(east\))"});
        QCOMPARE(completionsOf({"archive", site, ""}), QStringList());
        QCOMPARE(cli({"load", site, barcode}).status, 0);
        QCOMPARE(completionsOf({"unload", site, ""}), QStringList({barcode, "West/drive/0"}));
    }

    void thePackagesTraceIsServed()
    {
        const QString trace = test::sourcePath("resources/package/requests.csv");
        QCOMPARE(cli({"simulate", site_, "--trace", trace, "--json"}).json()["completed"], 16);
    }

    void thePackagesVirtualSiteCarriesByWagon()
    {
        const test::Scratch folder;
        const QString site =
            folder.write("site.toml", test::contentOf(test::sourcePath("resources/package/virtual.toml")));
        QCOMPARE(cli({"move", site, "West/slot/1", "East", "--json"}).json()["place"], "East/slot/17");
    }

    void simulatePrintsTheContractsKeys()
    {
        const Outcome outcome = cli({"simulate", site_, "--trace", trace_, "--policy", "plain", "--json"});
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.errors, "1 cassette had no place in an inventory");
        const QJsonObject json = outcome.json();
        for (const auto& [key, value] :
             {std::pair("requests", 2), {"completed", 2}, {"mounts", 1}, {"replicas", 0}, {"stalls", 0}})
            QCOMPARE(json[key], QJsonValue(value));
        QCOMPARE(json["migrations"].toObject(), QJsonObject({{"foreground", 0}, {"background", 0}}));
        QCOMPARE(json["response_s"].toObject(),
                 QJsonObject({{"mean", 225.5}, {"p50", 200}, {"p95", 251}, {"p99", 251}, {"max", 251}}));
        QCOMPARE(json["first_byte_s"].toObject(),
                 QJsonObject({{"mean", 25.5}, {"p50", 0}, {"p95", 51}, {"p99", 51}, {"max", 51}}));
    }

    void plansASecondLayout()
    {
        const auto plan = [](const QString& more) {
            return cli(("plan second-layout --days 14 --exchange 2min --read-medium 93min " + more).split(u' '));
        };
        const QJsonObject json = plan("--shares 0.01,2.6%,0.028,0.032,0.175,0.208 --replicate 4 --json").json();
        QCOMPARE(qRound(json["latency_reduction"].toDouble() * 1000), 310);
        QCOMPARE(qRound(json["capacity_efficiency"].toDouble() * 1000), 912);
        VERIFY_CONTAINS(plan("--shares 50%,50% --safety-copy").output, "2 to 3 times as likely");
        for (const auto& [options, cause] : {std::pair("--shares 60%,60%", "--shares: each must be above 0"),
                                             {"--shares 1% --replicate 2", "--replicate"},
                                             {"--shares 1% --frequencies 1,2", "one for each share"},
                                             {"--json", "--shares: this must be given"}}) {
            QCOMPARE(plan(options).status, 2);
            VERIFY_CONTAINS(plan(options).errors, cause);
        }
        VERIFY_CONTAINS(cli({"plan"}).errors, "plan second-layout, plan columns, plan striping");
    }

    void plansStripingAndExportsTheOrder()
    {
        const QStringList example =
            QString("plan striping --disk-rate 2.5MB/s --tape-rate 7.5MB/s --playback 5MB/s --exchange 0s --stride 1")
                .split(u' ');
        const QString order = scratch_.path("order.csv");
        const Outcome outcome =
            cli(example + QStringList{"--disks", "5", "--size", "4MB", "--order-out", order, "--json"});
        QCOMPARE(outcome.json().value("start_delay_units").toInt(), 2);
        QCOMPARE(test::contentOf(order), "unit,disk,subobject,part\n0,0,0,0\n0,1,0,1\n0,2,1,1\n1,1,1,0\n");
        VERIFY_CONTAINS(cli(example + QStringList{"--disks", "4"}).errors, "at least 5 disks");
    }

    void analyzeJoinsFilesAndStandardInput()
    {
        const QString first = scratch_.write("first.csv", "time,file,user\n03/04/2024 10:00,a,ann\nsoon,a,bob\n");
        const auto analyze = [&](const QStringList& options) {
            QProcess process;
            process.start(test::cliPath, QStringList{"analyze", first, "-"} + options);
            process.write("User;When;Path\nbob;03/14/2024 10:00;a\nbob;03/15/2024 10:00;b\n");
            process.closeWriteChannel();
            return test::outcomeOf(process);
        };
        const Outcome refused = analyze({});
        QCOMPARE(refused.status, 2);
        VERIFY_CONTAINS(refused.errors, "first.csv, line 3, column 1");
        const QJsonObject json = analyze({"--skip-bad-rows", "--json"}).json();
        for (const auto& [key, value] :
             {std::pair("requests", 3), {"files", 2}, {"users", 2}, {"skipped", 1}, {"length_s", 11 * 86'400}})
            QCOMPARE(json[key], QJsonValue(value));
        const QString tables = analyze({"--skip-bad-rows", "--period", "week"}).output;
        VERIFY_CONTAINS(tables, "week of 2024-03-11      2             2");
        VERIFY_CONTAINS(tables, "This needs the column “size”");
    }

    void sameInputGivesTheSameOutput()
    {
        const auto run = [&](const QString& seed) {
            return cli({"simulate", site_, "--set", "workload.requests=3000", "--set", "policy.destination=random",
                        "--seed", seed})
                .output;
        };
        VERIFY_CONTAINS(run("5"), "Sixteen archivers, policy adaptive with changes (simulated)");
        QCOMPARE(run("5"), run("5"));
        QVERIFY(run("5") != run("6"));
    }

    void writesARowForEachRequest()
    {
        const QString path = scratch_.path("requests.csv");
        QCOMPARE(cli({"simulate", site_, "--trace", trace_, "--requests-out", path}).status, 0);
        QCOMPARE(test::contentOf(path), "time,file,cassette,offset,size,op,drive,first_byte_s,response_s\n"
                                        "0.000,\"'=cmd()\",N00001,0,100000000,read,A01/drive/0,51.000,251.000\n"
                                        "1000.000,\"b,c\",N00001,100000000,100000000,read,A01/drive/0,0.000,200.000\n");
    }

    void writesIntoAPipeInsteadOfReplacingIt()
    {
        const QString pipe = scratch_.path("pipe");
        QCOMPARE(test::runProgram("mkfifo", {pipe}).status, 0);
        QProcess reader;
        reader.start("cat", {pipe});
        QCOMPARE(cli({"simulate", site_, "--trace", trace_, "--requests-out", pipe}).status, 0);
        QVERIFY(!QFileInfo(pipe).isFile());
        VERIFY_CONTAINS(test::outcomeOf(reader).output, "first_byte_s");
    }

    void failsIfRequestsCannotBeServed()
    {
        const Outcome outcome = cli({"simulate", site_, "--trace", trace_, "--set", "archiver.drives=0", "--json"});
        QCOMPARE(outcome.status, 1);
        QCOMPARE(outcome.json()["completed"], 0);
        VERIFY_CONTAINS(outcome.errors, "2 requests could not be served");
    }

    void neverWritesOverItsInput()
    {
        const QByteArray before = test::contentOf(trace_);
        QCOMPARE(cli({"simulate", site_, "--trace", trace_, "--requests-out", trace_}).status, 2);
        QCOMPARE(test::contentOf(trace_), before);
    }

    void compareAgreesWithSimulateAndWritesCsv()
    {
        const QStringList run{site_, "--set", "workload.requests=500", "--json"};
        const Outcome outcome = cli(
            QStringList{"compare", "--policies", "plain,adaptive", "--seeds", "2", "--csv", scratch_.path("c.csv")} +
            run);
        QCOMPARE(outcome.status, 0);
        const QJsonValue adaptive = outcome.json()["results"].toArray().at(1);
        QCOMPARE(adaptive["policy"], "adaptive");
        QVERIFY(adaptive["ci95"]["response_mean_s"].toDouble() > 0);
        QCOMPARE(adaptive["runs"][1]["response_s"],
                 cli(QStringList{"simulate", "--seed", "2"} + run).json()["response_s"]);
        QCOMPARE(test::contentOf(scratch_.path("c.csv")).count('\n'), 3);
    }

    void cacheCountsHitsAndMisses()
    {
        const QString trace = scratch_.write("cache.csv", "time,file,size\n0,a,60\n1,b,30\n2,a,60\n3,c,30\n4,b,30\n");
        const QJsonObject json = cli({"cache", trace, "--policy", "lru", "--size", "100B", "--json"}).json();
        for (const auto& [key, value] : {std::pair("requests", 5), {"hits", 1}, {"misses", 4}, {"fetched_bytes", 150}})
            QCOMPARE(json[key], QJsonValue(value));
        QCOMPARE(
            cli({"cache", trace, "--policy", "residency", "--size", "100B", "--json"}).json()["residency_needs_bytes"],
            120);
    }

    void cacheMatchesTheReferenceOnRealTraces()
    {
        SKIP_WITHOUT_SHARED_DATA();
        for (const auto& [size, misses] : {std::pair("16MiB", 95'032), {"128MiB", 93'151}, {"1GiB", 71'702}}) {
            QCOMPARE(cli({"cache", test::sharedPath("data/cloudphysics/requests.csv"), "--columns",
                          "_,time,_,size,file", "--policy", "lru", "--size", size, "--json"})
                         .json()["misses"],
                     misses);
        }
        const QJsonObject nasa =
            cli({"cache", test::sharedPath("data/nasa/july-1995.log"), "--size", "1GB", "--json"}).json();
        QCOMPARE(nasa["requests"], 6394);
        QCOMPARE(nasa["misses"], 762);
    }

    void badUsageExitsWith2_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("message");
        const auto row = [](const QStringList& arguments, const char* message) {
            QTest::newRow(message) << arguments << message;
        };
        row({}, "Usage:");
        row({"simualte"}, "the nearest is simulate");
        row({"simulate"}, "An argument is missing. See --help.\nUsage: tapeyard-cli simulate SITE");
        row({"simulate", site_, "--sede", "1"}, "Unknown option 'sede'");
        row({"simulate", "absent.toml"}, "absent.toml: No such file");
        row({"simulate", site_, "--policy", "best"}, "--policy: “best” is not one of: plain");
        row({"compare", site_}, "Say what to compare");
        row({"compare", site_, "--policies", "plain,best"}, "“best” is not one of: plain");
        row({"compare", site_, "--change", "more"}, "--change: “more” is not a change");
        row({"cache", trace_}, "Give the cache's size");
        row({"cache", trace_, "--size", "1GB", "--policy", "fifo"}, "--policy: “fifo” is not one of: lru");
        row({"cache", scratch_.write("bare.csv", "time,file\n0,a\n"), "--size", "1GB"},
            "line 2: a cache needs the file's size");
        row({"simulate", site_, "--seed", "x"}, "--seed: “x” is not a whole number");
        row({"simulate", site_, "--set", "workload.rate=0/h"}, "no requests to simulate");
    }

    void badUsageExitsWith2()
    {
        QFETCH(const QStringList, arguments);
        QFETCH(const QString, message);
        const Outcome outcome = cli(arguments);
        QCOMPARE(outcome.status, 2);
        QCOMPARE(outcome.output, "");
        VERIFY_CONTAINS(outcome.errors, message);
    }

    void consoleTakesAPictureOfTheMomentAskedFor()
    {
        const auto picture = [&](const QString& at) {
            const QString path = scratch_.path("picture.png");
            QFile::remove(path);
            console({site_, "--set", "workload.requests=2000", "--at", at, "--page", "floor", "--size", "1366x768",
                     "--lang", "en", "--screenshot", path});
            return QImage(path);
        };
        const QImage early = picture("2h");
        QCOMPARE(early.size(), QSize(1366, 768));
        QCOMPARE(picture("120min"), early);
        QVERIFY(picture("9h") != early);
    }

    void consoleAnswersBadArgumentsOnTheCommandLine()
    {
        for (const auto& [arguments, message] : {std::pair(QStringList{"absent.toml"}, "absent.toml: No such file"),
                                                 {{"--at", "noon"}, "--at: “noon”"},
                                                 {{"--size", "big"}, "--size: “big”"},
                                                 {{"--page", "attic"}, "--page: “attic”"}}) {
            const Outcome outcome = console(arguments);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, message);
        }
        QCOMPARE(console({"--screenshot", scratch_.path("absent/picture.png")}).status, 1);
    }
};

TAPEYARD_TEST(ProgramsTest);
#include "programs_test.moc"

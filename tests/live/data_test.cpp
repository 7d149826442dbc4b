#include "support/data_site.h"
#include "support/test_main.h"

using namespace tapeyard;
using test::DataSite;

/// What a person does with data, through the real tapeyard-cli.
class DataTest : public QObject {
    Q_OBJECT

private slots:
    void bringsBackEveryKindOfFile_data() { DataSite::addBothLibraries(); }
    void bringsBackEveryKindOfFile()
    {
        QFETCH(bool, onTgt);
        DataSite site(onTgt);
        site.write("in/empty", 0);
        site.write("in/large", 40'000'001);
        site.write("in/" + QString(200, u'd') + u'/' + QString(250, u'n'), 1000);
        site.write(QString::fromUtf8("in/観測/データ ü.bin"), 300'000);
        VERIFY_EMPTY(site.label(1));
        VERIFY_EMPTY(site.failureOf("archive in"));
        QCOMPARE(site.mounted(), QStringList());
        VERIFY_EMPTY(site.differenceIn({"in"}));
        QCOMPARE(site.mounted(), QStringList());
        QCOMPARE(site.files(QString::fromUtf8("データ")).size(), 1);
    }

    void recallsANameThatIsNotUtf8AsItIsShown()
    {
        DataSite site;
        const auto shell = [&](const QString& script) {
            return test::runProgram("sh", {"-c", "cd \"$0\" && " + script, site.scratch.path()}).status;
        };
        QCOMPARE(shell(R"x(mkdir in && echo text >"$(printf 'in/caf\351')")x"), 0);
        VERIFY_EMPTY(site.label(1));
        VERIFY_EMPTY(site.failureOf("archive in"));
        VERIFY_EMPTY(site.failureOf("recall " + site.files().at(0)["name"].toString() + " --to out"));
        QCOMPARE(shell("diff -r in out/in && rm -r in out"), 0);
    }

    void keepsVersionsAndOverwritesOnlyWhenAsked()
    {
        DataSite site;
        VERIFY_EMPTY(site.label(1));
        site.write("f", 1000);
        const QByteArray first = site.contents["f"];
        VERIFY_EMPTY(site.failureOf("archive f"));
        site.write("f", 2000);
        VERIFY_EMPTY(site.failureOf("archive f"));
        QCOMPARE(site.files().size(), 2);

        VERIFY_EMPTY(site.failureOf("recall f --file-version 1 --to out"));
        VERIFY_CONTAINS(site.failureOf("recall f --to out"), "exit 1: tapeyard-cli: f: it already exists");
        QCOMPARE(test::contentOf(site.scratch.path("out/f")), first);
        VERIFY_EMPTY(site.failureOf("recall f --to out --overwrite"));
        QCOMPARE(test::contentOf(site.scratch.path("out/f")), site.contents["f"]);
        VERIFY_CONTAINS(site.failureOf("recall f --file-version 3 --to other"), "no version 3");
    }

    void saysWhatIsWrongWithACommand()
    {
        DataSite site;
        site.write("f", 10);
        VERIFY_CONTAINS(site.failureOf("archive f"), "f: no labelled cassette can take it");
        VERIFY_EMPTY(site.label(1));
        VERIFY_CONTAINS(site.failureOf("archive f missing"), "exit 1: tapeyard-cli: missing: ");
        VERIFY_EMPTY(site.differenceIn({"f"}));
        VERIFY_CONTAINS(site.failureOf("recall nothing --to out"), "nothing: the catalogue has no file");
        VERIFY_CONTAINS(site.failureOf("label NOSUCHL8"), "NOSUCHL8 is wanted, and is outside");
        VERIFY_CONTAINS(site.failureOf("jobs --cancel 99"), "exit 1");
        for (const char* usage : {"recall f", "recall f --to f", "archive", "recall f --to out --file-version x",
                                  "label 010002L8 --force 010001L8", "export-trace no/such/folder.csv"})
            VERIFY_CONTAINS(site.failureOf(usage), "exit 2");
    }

    void goesOnToAnotherCassette_data() { DataSite::addBothLibraries(); }
    void goesOnToAnotherCassette()
    {
        QFETCH(bool, onTgt);
        DataSite site(onTgt, "cassette.capacity = \"20MB\"\n", 8);
        for (int number = 0; number < 12; ++number)
            site.write("in/" + QString::number(number), 1'500'000);
        site.write("huge", 21'000'000);
        VERIFY_EMPTY(site.label(5));
        const QJsonObject answer = site.run("archive in huge --json").json();
        QCOMPARE(answer["done"].toInt(), 12);
        QCOMPARE(answer["problems"][0]["name"].toString(), "huge");
        VERIFY_CONTAINS(answer["problems"][0]["cause"].toString(), "fits no cassette");
        QVERIFY(site.copiesOf("in/0") != site.copiesOf("in/9"));
        VERIFY_EMPTY(site.differenceIn({"in"}));
    }

    void rebuildsALostDatabase_data() { DataSite::addBothLibraries(); }
    void rebuildsALostDatabase()
    {
        QFETCH(bool, onTgt);
        DataSite site(onTgt);
        VERIFY_EMPTY(site.label(2));
        site.write("in/a", 5'000'000);
        site.write("in/b", 0);
        VERIFY_EMPTY(site.failureOf("archive in"));
        site.write("in/a", 70);
        VERIFY_EMPTY(site.failureOf("archive in/a"));
        VERIFY_EMPTY(site.failureOf("replicate in"));
        const QJsonArray before = site.files();

        site.loseDatabase();
        VERIFY_CONTAINS(site.label(1), "a rebuild takes it in");
        VERIFY_EMPTY(site.failureOf("rebuild"));
        QCOMPARE(site.files(), before);
        site.write("in/c", 9);
        VERIFY_EMPTY(site.failureOf("archive in/c"));
        VERIFY_EMPTY(site.differenceIn({"in"}));
    }

    void destroysNothingWithAnOutdatedDatabase_data() { DataSite::addBothLibraries(); }
    void destroysNothingWithAnOutdatedDatabase()
    {
        QFETCH(bool, onTgt);
        DataSite site(onTgt);
        VERIFY_EMPTY(site.label(1));
        site.write("early", 1000);
        VERIFY_EMPTY(site.failureOf("archive early"));
        const QByteArray backup = test::contentOf(site.scratch.path("state.sqlite"));
        site.write("forgotten", 600'000);
        site.write("twice", 10);
        VERIFY_EMPTY(site.failureOf("archive forgotten twice"));

        site.loseDatabase();
        site.scratch.write("state.sqlite", backup);
        QCOMPARE(site.files().size(), 1);
        site.write("twice", 20);
        VERIFY_EMPTY(site.failureOf("archive twice"));
        VERIFY_EMPTY(site.differenceIn({"early", "forgotten", "twice"}));
        QCOMPARE(site.files("twice").at(0)["version"].toInt(), 2);
    }

    void fallsBackFromABadCopy_data() { DataSite::addBothLibraries(); }
    void fallsBackFromABadCopy()
    {
        QFETCH(bool, onTgt);
        DataSite site(onTgt);
        VERIFY_EMPTY(site.label(1));
        site.write("in/one", 400'000);
        site.write("in/two", 400'000);
        VERIFY_EMPTY(site.failureOf("archive in"));
        VERIFY_CONTAINS(site.failureOf("replicate in/one"), "no other labelled cassette");
        VERIFY_EMPTY(site.failureOf("label 010002L8"));
        VERIFY_EMPTY(site.failureOf("replicate in/one"));
        VERIFY_EMPTY(site.failureOf("replicate in/one"));
        QCOMPARE(site.copiesOf("in/one"), QStringList({"010001L8 original good", "010002L8 lasting good"}));
        VERIFY_EMPTY(site.failureOf("verify"));

        // The engine reads the copy that is mounted.
        QVERIFY(site.corrupt("010001L8", "in/one") && site.corrupt("010001L8", "in/two"));
        VERIFY_EMPTY(site.failureOf("load 010001L8"));
        VERIFY_EMPTY(site.differenceIn({"in/one"}));
        QCOMPARE(site.copiesOf("in/one"), QStringList({"010001L8 original bad", "010002L8 lasting good"}));
        VERIFY_CONTAINS(site.failureOf("drop-copy in/one 010002L8"), "no other good one would last");
        VERIFY_CONTAINS(site.run("check").output, "WARNING - 1 file on 010001L8 cannot be read.");

        const QString verdict = site.failureOf("verify");
        VERIFY_CONTAINS(verdict, "in/one: its copy on 010001L8 is bad; the one on 010002L8 is good");
        VERIFY_CONTAINS(verdict, "in/two: its copy on 010001L8 is bad, and no good one is known");
        VERIFY_CONTAINS(site.failureOf("recall in/two --to out"), "the checksum of in/two is wrong");
        QCOMPARE(QDir(site.scratch.path("out/in")).entryList(QDir::Files | QDir::Hidden), QStringList());
        VERIFY_CONTAINS(site.failureOf("evacuate 010001L8"), "it is not retired, as in/two has no good copy");
        VERIFY_CONTAINS(site.run("check").output, "CRITICAL - 1 file on 010001L8 cannot be read, and no good copy");

        VERIFY_EMPTY(site.failureOf("archive in/two"));
        VERIFY_CONTAINS(site.run("check").output, "WARNING - 2 files on 010001L8 cannot be read.");
    }

    void evacuatesAndDropsCopies_data() { DataSite::addBothLibraries(); }
    void evacuatesAndDropsCopies()
    {
        QFETCH(bool, onTgt);
        DataSite site(onTgt);
        VERIFY_EMPTY(site.label(3));
        site.write("in/one", 5'000'000);
        site.write("in/two", 0);
        VERIFY_EMPTY(site.failureOf("archive in"));
        VERIFY_EMPTY(site.failureOf("replicate in/one"));
        VERIFY_CONTAINS(site.failureOf("drop-copy in/one 010001L8"), "Originals and heat replicas are not dropped");
        VERIFY_EMPTY(site.failureOf("evacuate 010001L8"));
        QCOMPARE(site.copiesOf("in/one").size(), 3);
        VERIFY_EMPTY(site.failureOf("drop-copy in/one 010003L8"));
        VERIFY_CONTAINS(site.failureOf("drop-copy in/one 010002L8"), "no other good one would last");

        VERIFY_CONTAINS(site.run("label 010001L8 --force 010001L8").output, "copies destroyed: 2");
        QCOMPARE(site.copiesOf("in/one"), QStringList{"010002L8 lasting good"});
        VERIFY_EMPTY(site.differenceIn({"in"}));
    }

    void exportsATraceThatReplays()
    {
        DataSite site(false, "cache.size = \"1MB\"\n");
        VERIFY_EMPTY(site.label(1));
        site.write("in/a, \"quoted\"", 5000);
        site.write("in/empty", 0);
        VERIFY_EMPTY(site.failureOf("archive in"));
        site.write("in/a, \"quoted\"", 7000);
        VERIFY_EMPTY(site.failureOf("archive in"));
        VERIFY_EMPTY(site.differenceIn({"in"}));
        QCOMPARE(site.run("export-trace day.csv --json").json().value("requests").toInt(), 6);
        for (const char* policy : {"plain", "adaptive"}) {
            const test::Outcome replay = test::cli({"simulate", site.scratch.path("day.site.toml"), "--trace",
                                                    site.scratch.path("day.csv"), "--policy", policy, "--json"});
            QVERIFY2(replay.json().value("completed").toInt() == 6, qPrintable(replay.errors));
        }
        VERIFY_EMPTY(site.failureOf("export-trace day.csv"));
        site.scratch.write("mine.site.toml", "name = \"mine\"\n");
        VERIFY_CONTAINS(site.failureOf("export-trace mine.csv"), "which no export wrote");
    }

    void worksOverSgAndTarReadsTheTape()
    {
        DataSite site(true);
        site.write("in/large", 700'000);
        site.write("in/empty", 0);
        site.write("in/" + QString(200, u'n'), 10);
        site.write(QString::fromUtf8("in/データ"), 1000);
        site.scratch.write("sg.toml",
                           "state = \"/run/state.sqlite\"\ncontrol = \"manual\"\n[[archiver]]\nname = \"A\"\n"
                           "changer = \"/dev/sg0\"\ntape_drives = [\"/dev/sg1\", \"/dev/sg2\"]\n");
        const QString script = R"(set -e
            "$0" label sg.toml 010001L8
            "$0" archive sg.toml in
            "$0" recall sg.toml in --to out
            diff -r in out/in
            mtx -f /dev/sg0 load 1 0
            mkdir by-tar && cd by-tar
            mt -f /dev/nst0 setblk 0 && mt -f /dev/nst0 rewind && mt -f /dev/nst0 fsf 1
            tar -b 512 -xf /dev/nst0
            diff -r ../in in)";
        QProcess guest;
        guest.setWorkingDirectory(site.scratch.path());
        guest.start(test::TgtRig::script("with-sg"), {site.rig->folder(), "--", "sh", "-c", script, test::cliPath});
        const test::Outcome outcome = test::outcomeOf(guest);
        QVERIFY2(outcome.status == 0, qPrintable(outcome.output + outcome.errors));
        QCOMPARE(test::contentOf(site.scratch.path("by-tar/in/large")), site.contents["in/large"]);
    }
};

TAPEYARD_TEST(DataTest);
#include "data_test.moc"

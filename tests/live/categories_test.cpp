#include "support/data_site.h"
#include "support/test_main.h"

using namespace tapeyard;
using test::DataSite;

/// A second layout, from its plan to the recalls that it spares mounts.
class CategoriesTest : public QObject {
    Q_OBJECT

    /// Each of three days fills a cassette, with much video and a small log.
    static void archiveDays(DataSite& site)
    {
        VERIFY_EMPTY(site.label(3));
        for (int day = 1; day <= 3; ++day) {
            for (const auto& [category, size] : {std::pair("video", 2'400'000), {"log", 300'000}}) {
                const QString name = QString("%1/%2").arg(category).arg(day);
                site.write(name, size);
                VERIFY_EMPTY(site.failureOf(
                    QString("archive %1 --category %2 --time 2026-03-0%3T12:00").arg(name, category).arg(day)));
            }
        }
    }

    /// The mounts that it took, and what it said.
    static std::pair<int, QJsonObject> recallLogs(DataSite& site, const QString& period = {})
    {
        QDir(site.scratch.path("out")).removeRecursively();
        site.library->forgetReceived();
        const QJsonObject answer = site.run("recall --category log --to out --json" + period).json();
        return {site.count(scsi::Opcode::MoveMedium) / 2, answer};
    }

private slots:
    void copiesByCategorySpareMounts()
    {
        DataSite site(false, "cassette.capacity = \"4.7MB\"\n");
        archiveDays(site);
        QCOMPARE(recallLogs(site).first, 3);

        const QString plan = "plan second-layout --days 2 --budget 20% --json";
        const QJsonObject planned = site.run(plan).json();
        QCOMPARE(planned["categories"][0]["name"], "log");
        QCOMPARE(planned["categories"][0]["share"].toDouble(), 1.0 / 9);
        QCOMPARE(planned["capacity_efficiency"].toDouble(), 0.9);
        VERIFY_CONTAINS(site.failureOf(plan + " --apply"), "cassettes of its own");
        VERIFY_EMPTY(site.failureOf("label 010004L8 010005L8"));
        VERIFY_EMPTY(site.failureOf(plan + " --apply"));
        QCOMPARE(site.copiesOf("log/2"), (QStringList{"010002L8 original good", "010004L8 lasting good"}));

        const auto [mounts, answer] = recallLogs(site);
        QCOMPARE(mounts, 1);
        QVERIFY(answer["cassettes"] == 1 && answer["cassettes_in_time_order"] == 3);
        QVERIFY(test::contentOf(site.scratch.path("out/log/3")) == site.contents["log/3"]);
        QCOMPARE(recallLogs(site, " --from 2026-03-02 --before 2026-03-03T12:00").second["done"], 1);
        QCOMPARE(QDir(site.scratch.path("out/log")).entryList(QDir::Files), QStringList{"2"});

        // The tapes alone tell which cassette is the category's, and other data keeps off it.
        site.loseDatabase();
        VERIFY_EMPTY(site.failureOf("rebuild"));
        site.write("log/4", 300'000);
        VERIFY_EMPTY(site.failureOf("archive log/4 --category log --time 2026-03-04"));
        QCOMPARE(site.copiesOf("log/4"), QStringList{"010005L8 original good"});
        QCOMPARE(recallLogs(site).first, 2);
        VERIFY_EMPTY(site.failureOf("regroup log"));
        QCOMPARE(site.copiesOf("log/2").size(), 2);
        QCOMPARE(recallLogs(site).first, 1);

        site.library->remove(scsi::VirtualLibrary::slot(4));
        QCOMPARE(recallLogs(site).first, 4);
    }

    void aPeriodHasTheVersionsOfItsTime()
    {
        DataSite site;
        VERIFY_EMPTY(site.label(1));
        site.write("app.log", 10);
        const QByteArray first = site.contents["app.log"];
        VERIFY_EMPTY(site.failureOf("archive app.log --category app --time 2026-03-05"));
        site.write("app.log", 20);
        VERIFY_EMPTY(site.failureOf("archive app.log --category app --time 2026-03-06"));

        VERIFY_EMPTY(site.failureOf("recall --category app --before 2026-03-06 --to fifth"));
        QCOMPARE(test::contentOf(site.scratch.path("fifth/app.log")), first);
        const test::Outcome both = site.run("recall --category app --to both");
        VERIFY_CONTAINS(both.output + both.errors, "version 1 is left out");
        QCOMPARE(test::contentOf(site.scratch.path("both/app.log")), site.contents["app.log"]);
    }

    void refusesWhatMakesNoSense()
    {
        DataSite site;
        site.write("f", 10);
        VERIFY_EMPTY(site.label(1));
        VERIFY_CONTAINS(site.failureOf("plan second-layout --days 2"), "No archived file has a category");
        VERIFY_CONTAINS(site.failureOf("archive f --time yesterday"), "exit 2");
        VERIFY_EMPTY(site.failureOf("archive f --category it's"));
        VERIFY_CONTAINS(site.failureOf("recall f --category it's --to out"), "either");
        VERIFY_CONTAINS(site.failureOf("recall --category it's --before 2001-01-01 --to out"), "in that period");
        VERIFY_CONTAINS(site.failureOf("recall --category it's --from 2002-01-01 --before 2001-01-01 --to out"),
                        "exit 2");
        VERIFY_CONTAINS(site.failureOf("regroup other"), "no file of this category");
        VERIFY_EMPTY(site.failureOf("recall --category it's --from 2001-01-01 --to out"));
    }
};

TAPEYARD_TEST(CategoriesTest);
#include "categories_test.moc"
